//! What the user has pasted or dropped. A file may be dropped on any page, so this lasts for the life of the tab.

use std::sync::Arc;

use leptos::ev;
use leptos::prelude::*;
use serde::{Deserialize, Serialize};
use wasm_bindgen_futures::spawn_local;

use super::{Toasts, tab_storage};
use crate::app::models::text::sentence;
use crate::app::route::{Link, OpenRoute};
use crate::app::router::Router;
use crate::notation::{MAX_BYTES, ReadError};

const STORAGE_KEY: &str = "perkins-input";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Input {
    Text(String),
    File { name: String, bytes: Arc<[u8]> },
}

impl Input {
    pub fn into_bytes(self) -> Vec<u8> {
        match self {
            Input::Text(text) => text.into_bytes(),
            Input::File { bytes, .. } => bytes.to_vec(),
        }
    }
}

#[derive(Clone, Copy)]
pub struct OpenedInput {
    /// A text in the link comes before this.
    pub input: RwSignal<Input>,
    router: Router,
    toasts: Toasts,
}

impl OpenedInput {
    /// Starts accepting dropped files.
    pub fn new(router: Router, toasts: Toasts) -> OpenedInput {
        let input =
            RwSignal::new(tab_storage::load(STORAGE_KEY).unwrap_or(Input::Text(String::new())));
        Effect::watch(
            move || input.get(),
            move |input, _, _| {
                if tab_storage::keep(STORAGE_KEY, input).is_err() {
                    toasts.say("This is too large for the browser to keep through a reload.");
                }
            },
            false,
        );
        let opening = OpenedInput {
            input,
            router,
            toasts,
        };
        window_event_listener(ev::dragover, |event| {
            let data = event.data_transfer();
            if data.is_some_and(|data| data.types().includes(&"Files".into(), 0)) {
                event.prevent_default();
            }
        });
        window_event_listener(ev::drop, move |event| {
            if let Some(file) = event.data_transfer().and_then(|data| data.files()?.get(0)) {
                event.prevent_default();
                opening.open_file(file);
            }
        });
        opening
    }

    /// Reads a file, and goes to the page that shows it.
    pub fn open_file(self, file: web_sys::File) {
        if file.size() > MAX_BYTES as f64 {
            return self.toasts.say(sentence(ReadError::too_large()));
        }
        spawn_local(async move {
            let name = file.name();
            match gloo::file::futures::read_as_bytes(&file.into()).await {
                Ok(bytes) => {
                    self.input.set(Input::File {
                        name,
                        bytes: bytes.into(),
                    });
                    self.router.push(Link::to(OpenRoute::default()));
                }
                Err(_) => self.toasts.say(format!("{name} could not be read.")),
            }
        });
    }
}
