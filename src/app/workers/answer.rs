//! The answer to a question that depends on signals, and takes time.
//!
//! Invariant: an answer is kept with its question, and is read only through the question that is being
//! asked now. So no view can show one request's result under another's heading.

use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

pub struct Answer<Q: Send + Sync + 'static, A: 'static> {
    question: Memo<Option<Q>>,
    /// Counts the askings, as a question may be a whole file, or be asked twice.
    asking: Memo<u64>,
    latest: ReadSignal<Option<Answered<Q, A>>>,
}

struct Answered<Q, A> {
    asking: u64,
    question: Q,
    answer: A,
}

// Deriving these would ask for `Q: Copy`.
impl<Q: Send + Sync, A> Copy for Answer<Q, A> {}

impl<Q: Send + Sync, A> Clone for Answer<Q, A> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Q: Clone + PartialEq + Send + Sync, A: Send + Sync> Answer<Q, A> {
    /// Asks whenever the question changes, or `again` is notified.
    /// One is asked at a time, and those overtaken meanwhile are never asked.
    pub fn new<F: Future<Output = A> + 'static>(
        question: impl Fn() -> Option<Q> + Send + Sync + 'static,
        again: impl Track + Send + Sync + 'static,
        ask: impl Fn(Q) -> F + Copy + 'static,
    ) -> Answer<Q, A> {
        let question = Memo::new(move |_| question());
        let asking = Memo::new(move |before: Option<&u64>| {
            // Read, and not merely tracked: a memo that has never run notifies nobody.
            question.with(|_| again.track());
            before.map_or(0, |before| before + 1)
        });
        let (latest, set_latest) = signal(None);
        let next = StoredValue::new(None);
        let is_asking = StoredValue::new(false);
        Effect::new(move || {
            let asking = asking.get();
            next.set_value(question.get().map(|question| (asking, question)));
            if is_asking.get_value() {
                return;
            }
            is_asking.set_value(true);
            spawn_local(async move {
                // The component may be gone by the time of any answer.
                while let Some((asking, question)) = next.try_update_value(Option::take).flatten() {
                    let answer = ask(question.clone()).await;
                    set_latest.try_set(Some(Answered {
                        asking,
                        question,
                        answer,
                    }));
                }
                is_asking.try_set_value(false);
            });
        });
        Answer {
            question,
            asking,
            latest,
        }
    }

    /// Reads the answer to the present question, once it has come.
    pub fn read<T>(self, read: impl FnOnce(&A) -> Option<T>) -> Option<T> {
        let asking = self.asking.get();
        let latest = self.latest.read();
        read(
            &latest
                .as_ref()
                .filter(|latest| latest.asking == asking)?
                .answer,
        )
    }

    /// Reads the latest answer and its question, if that had the same `subject` as the present one.
    /// It is for what would otherwise flicker, such as a list that is scrolled or still growing.
    pub fn read_while_same<S: PartialEq, T>(
        self,
        subject: impl Fn(&Q) -> &S,
        read: impl FnOnce(&Q, &A) -> Option<T>,
    ) -> Option<T> {
        let question = self.question.read();
        let latest = self.latest.read();
        let latest = latest.as_ref()?;
        (subject(&latest.question) == subject(question.as_ref()?))
            .then(|| read(&latest.question, &latest.answer))?
    }
}
