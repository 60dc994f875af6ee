//! Asking questions of the worker that keeps the lists.

use std::collections::VecDeque;

use futures::channel::oneshot;
use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

use super::line::{Line, News};
use crate::app::reactive::effect;
use crate::worker::{self, Question, Reply, Report};

/// A reply, or the reason why there is none.
pub type Answer = Result<Reply, String>;

#[derive(Default)]
struct Connection {
    line: Option<Line<worker::Keeper>>,
    /// Questions are answered in order.
    waiting: VecDeque<oneshot::Sender<Answer>>,
}

#[derive(Clone, Copy)]
pub struct Keeper {
    connection: StoredValue<Connection, LocalStorage>,
    /// Why the worker is gone, along with all that it kept. Clearing this starts a new one.
    pub failure: RwSignal<Option<&'static str>>,
}

impl Keeper {
    pub fn new() -> Keeper {
        Keeper {
            connection: StoredValue::new_local(Connection::default()),
            failure: RwSignal::new(None),
        }
    }

    /// Sends a question now. The answer comes later.
    pub fn ask(self, question: Question) -> impl Future<Output = Answer> {
        let (sender, receiver) = oneshot::channel();
        if self.failure.get_untracked().is_none() && self.connection.read_value().line.is_none() {
            match Line::open(move |news| self.hear(news)) {
                Ok(line) => self.connection.write_value().line = Some(line),
                Err(cause) => self.hear(Err(cause)),
            }
        }
        self.connection
            .update_value(|Connection { line, waiting }| {
                if let Some(line) = line {
                    line.send(question);
                    waiting.push_back(sender);
                }
            });
        async move {
            receiver
                .await
                .unwrap_or_else(|_| Err("the web worker is not running".to_owned()))
        }
    }

    fn hear(self, news: News<Reply>) {
        let answer = match news {
            Ok(Report::Done(answer)) => answer,
            Ok(Report::Progress(_)) => return,
            Err(cause) => {
                self.connection.set_value(Connection::default());
                return self.failure.set(Some(cause));
            }
        };
        let asker = self.connection.write_value().waiting.pop_front();
        // The asker may have lost interest.
        let _ = asker.map(|asker| asker.send(answer));
    }

    /// The latest answer to a question that changes, with the question that it answers.
    /// One is asked at a time, and those overtaken meanwhile are never asked.
    pub fn watch(
        self,
        question: impl Fn() -> Option<Question> + 'static,
    ) -> ReadSignal<Option<(Question, Answer)>> {
        self.watch_boxed(Box::new(question))
    }

    fn watch_boxed(
        self,
        question: Box<dyn Fn() -> Option<Question>>,
    ) -> ReadSignal<Option<(Question, Answer)>> {
        let (answered, set_answered) = signal(None);
        let (next, is_busy) = (StoredValue::new(None), StoredValue::new(false));
        effect(move || {
            next.set_value(question().filter(|_| self.failure.get().is_none()));
            if is_busy.get_value() {
                return;
            }
            is_busy.set_value(true);
            spawn_local(async move {
                // The component may be gone by the time of any answer.
                while let Some(question) = next.try_update_value(Option::take).flatten() {
                    let answer = self.ask(question.clone()).await;
                    set_answered.try_set(Some((question, answer)));
                }
                is_busy.try_set_value(false);
            });
        });
        answered
    }
}
