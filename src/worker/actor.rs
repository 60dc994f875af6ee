//! The loop that answers the page, whatever the worker's role.

use gloo::worker::{Codec, HandlerId, Registrable, Worker, WorkerScope};
use js_sys::Uint8Array;
use serde::{Deserialize, Serialize};
use wasm_bindgen::JsValue;

use super::{Report, Role};

pub struct Actor<R>(R);

impl<R: Role> Worker for Actor<R> {
    type Message = ();
    type Input = R::Request;
    type Output = Report<R::Result>;

    fn create(_: &WorkerScope<Self>) -> Self {
        Actor(R::default())
    }

    fn update(&mut self, _: &WorkerScope<Self>, (): ()) {}

    fn received(&mut self, scope: &WorkerScope<Self>, request: R::Request, page: HandlerId) {
        let outcome = self
            .0
            .handle(request, &|done| scope.respond(page, Report::Progress(done)));
        scope.respond(
            page,
            Report::Done(outcome.map_err(|error| error.to_string())),
        );
    }
}

/// Starts answering the page that spawned this worker.
pub fn serve<R: Role>() {
    Actor::<R>::registrar().encoding::<Postcard>().register();
}

/// An encoding that takes much less code than gloo's own.
pub struct Postcard;

impl Codec for Postcard {
    fn encode<I: Serialize>(message: I) -> JsValue {
        Uint8Array::from(&postcard::to_allocvec(&message).expect("our messages serialise")[..])
            .into()
    }

    fn decode<O: for<'de> Deserialize<'de>>(message: JsValue) -> O {
        postcard::from_bytes(&Uint8Array::from(message).to_vec())
            .expect("both ends are of one release")
    }
}
