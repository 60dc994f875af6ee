//! The loop that answers the page, whatever the program.

use js_sys::{Array, Uint8Array};
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

use super::Program;

#[wasm_bindgen]
extern "C" {
    type Scope;
    type MessageEvent;

    #[wasm_bindgen(method, js_name = postMessage)]
    fn post_message_with_transfer(this: &Scope, message: &JsValue, transfer: &Array);
    #[wasm_bindgen(method, setter)]
    fn set_onmessage(this: &Scope, listener: &JsValue);
    #[wasm_bindgen(method, getter)]
    fn data(this: &MessageEvent) -> JsValue;
}

/// What a worker tells the page. Each request gets one `Reply` or one `Error`, in the order of asking.
pub enum WorkerMessage {
    Started,
    Progress(f64),
    Reply(Uint8Array),
    Error(String),
}

impl WorkerMessage {
    /// Each variant travels as a JavaScript type of its own, so a large reply needs no wrapping.
    pub fn from_message(message: JsValue) -> WorkerMessage {
        if let Some(done) = message.as_f64() {
            WorkerMessage::Progress(done)
        } else if let Some(cause) = message.as_string() {
            WorkerMessage::Error(cause)
        } else {
            message
                .dyn_into()
                .map_or(WorkerMessage::Started, WorkerMessage::Reply)
        }
    }

    fn post(self) {
        let moved = Array::new();
        let message = match self {
            WorkerMessage::Started => JsValue::NULL,
            WorkerMessage::Progress(done) => done.into(),
            WorkerMessage::Error(cause) => cause.into(),
            WorkerMessage::Reply(bytes) => {
                moved.push(&bytes.buffer());
                bytes.into()
            }
        };
        scope().post_message_with_transfer(&message, &moved);
    }
}

fn scope() -> Scope {
    js_sys::global().unchecked_into()
}

/// A request or a reply, as bytes.
pub fn encode(value: &impl Serialize) -> Vec<u8> {
    postcard::to_allocvec(value).expect("our messages serialise")
}

/// The inverse of [`encode`].
pub fn decode<T: DeserializeOwned>(bytes: &Uint8Array) -> T {
    postcard::from_bytes(&bytes.to_vec()).expect("both ends are of one release")
}

/// Starts answering the page that started this worker.
pub fn serve<P: Program>() {
    let mut program = P::default();
    let answer = Closure::<dyn FnMut(MessageEvent)>::new(move |event: MessageEvent| {
        let message = decode(&event.data().unchecked_into());
        match program.dispatch(message, &|done| WorkerMessage::Progress(done).post()) {
            Ok(reply) => WorkerMessage::Reply(Uint8Array::from(&reply[..])).post(),
            Err(error) => WorkerMessage::Error(error.to_string()).post(),
        }
    });
    scope().set_onmessage(answer.into_js_value().unchecked_ref());
    WorkerMessage::Started.post();
}
