//! The loop that answers the page.

use gloo::worker::{HandlerId, Registrable, Worker, WorkerScope};

use super::keeper::Keeper;
use super::tasks::Labourer;
use super::{Input, Output};

#[derive(Default)]
pub struct Actor {
    keeper: Keeper,
    labourer: Labourer,
}

impl Worker for Actor {
    type Message = ();
    type Input = Input;
    type Output = Output;

    fn create(_: &WorkerScope<Self>) -> Actor {
        Actor::default()
    }

    fn update(&mut self, _: &WorkerScope<Self>, (): ()) {}

    fn received(&mut self, scope: &WorkerScope<Self>, input: Input, page: HandlerId) {
        let output = match input {
            Input::Ask(question) => self.keeper.answer(question).map(Output::Reply),
            Input::Do(task) => self
                .labourer
                .perform(task, |done| scope.respond(page, Output::Progress(done)))
                .map(Output::Found),
        };
        scope.respond(page, output.unwrap_or_else(|error| Output::Failed(error.to_string())));
    }
}

/// Starts answering the page that spawned this worker.
pub fn main() {
    Actor::registrar().register();
}
