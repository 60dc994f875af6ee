//! Writing the browser's address, no more often than the [`Throttle`] allows.
//!
//! A write that must wait is overtaken by later ones, and the last is always made.

use gloo::timers::callback::Timeout;
use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::JsValue;

use crate::app::models::throttle::Throttle;

struct PendingWrite {
    href: String,
    /// Whether it adds an entry to the history.
    is_new_entry: bool,
}

#[derive(Default)]
struct State {
    throttle: Throttle,
    pending: Option<PendingWrite>,
    retry: Option<Timeout>,
}

#[derive(Clone, Copy)]
pub struct AddressBar(StoredValue<State, LocalStorage>);

impl AddressBar {
    pub fn new() -> AddressBar {
        let bar = AddressBar(StoredValue::new_local(State::default()));
        // The user may be about to follow a link or copy the address, which must not be stale.
        window_event_listener(ev::click, move |_| bar.flush(true));
        window_event_listener(ev::blur, move |_| bar.flush(true));
        bar
    }

    pub fn push(self, href: String) {
        // The entry that is left behind gets its last state.
        self.flush(true);
        self.0.write_value().pending = Some(PendingWrite {
            href,
            is_new_entry: true,
        });
        self.flush(true);
    }

    pub fn replace(self, href: String) {
        self.0.update_value(|state| {
            let is_new_entry = state.pending.take().is_some_and(|write| write.is_new_entry);
            state.pending = Some(PendingWrite { href, is_new_entry });
        });
        self.flush(false);
    }

    pub fn discard_pending(self) {
        self.0.write_value().pending = None;
    }

    fn flush(self, is_urgent: bool) {
        let mut state = self.0.write_value();
        let Some(write) = state.pending.take() else {
            return;
        };
        let now = window().performance().map_or(0.0, |clock| clock.now());
        match state.throttle.admit(now, is_urgent) {
            Ok(()) => {
                // If the browser refuses all the same, the page still works from its signals.
                let _ = write.apply();
            }
            Err(wait) => {
                state.pending = Some(write);
                state.retry = Some(Timeout::new(wait.ceil() as u32, move || self.flush(false)));
            }
        }
    }
}

impl PendingWrite {
    fn apply(&self) -> Result<(), JsValue> {
        let history = window().history()?;
        if self.is_new_entry {
            history.push_state_with_url(&JsValue::NULL, "", Some(&self.href))
        } else {
            history.replace_state_with_url(&JsValue::NULL, "", Some(&self.href))
        }
    }
}
