//! The workers and messages, without a context.

use std::cell::Cell;

use leptos::prelude::*;

use crate::app::components::{Toasts, use_toasts};
use crate::app::workers::{Client, Pool, use_workers};
use crate::worker::{FindCandidate, ListWorker, Question, Reply};

#[derive(Clone, Copy)]
pub struct Services {
    pub keeper: Keeper,
    pub pool: Pool,
    pub toasts: Toasts,
}

#[derive(Clone, Copy)]
pub struct Keeper(Client<ListWorker>);

type Answer = Result<Reply, String>;

impl Keeper {
    pub async fn ask(
        self,
        Question::Candidate {
            order,
            number,
            seek,
        }: Question,
    ) -> Answer {
        let result = self
            .0
            .ask(FindCandidate {
                order,
                number,
                seek,
            })
            .await;
        result
            .map(Reply::Candidate)
            .map_err(|error| error.to_string())
    }

    pub fn watch(
        self,
        question: impl Fn() -> Option<Question> + 'static,
    ) -> Signal<Option<((), Answer)>> {
        let answer = self.0.watch(move || {
            question().map(
                |Question::Candidate {
                     order,
                     number,
                     seek,
                 }| FindCandidate {
                    order,
                    number,
                    seek,
                },
            )
        });
        Signal::derive(move || {
            Some((
                (),
                answer
                    .get()?
                    .result
                    .map(Reply::Candidate)
                    .map_err(|error| error.to_string()),
            ))
        })
    }
}

thread_local! {
    static SERVICES: Cell<Option<Services>> = const { Cell::new(None) };
}

pub fn remember() {
    let workers = use_workers();
    SERVICES.set(Some(Services {
        keeper: Keeper(workers.lists),
        pool: workers.pool,
        toasts: use_toasts(),
    }));
}

pub fn services() -> Services {
    SERVICES.get().expect("a page has been made")
}

pub fn say(message: impl Into<String>) {
    services().toasts.say(message);
}
