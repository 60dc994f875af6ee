//! Writing the browser's address, no more often than the [`Throttle`] allows.
//!
//! A change in place may wait, and is overtaken by later ones. A new entry is a step for Back, so it is never
//! overtaken, and waits only if the browser refuses it.

use std::collections::VecDeque;

use gloo::timers::callback::Timeout;
use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::JsValue;

use crate::app::models::throttle::{Throttle, WRITE_INTERVAL};

struct PendingWrite {
    href: String,
    /// Whether it adds an entry to the history.
    is_new_entry: bool,
    /// The entry's state: see [`Router::mark`](super::Router::mark).
    is_marked: bool,
}

#[derive(Default)]
struct AddressBarState {
    throttle: Throttle,
    pending: VecDeque<PendingWrite>,
    retry: Option<Timeout>,
}

#[derive(Clone, Copy)]
pub struct AddressBar(StoredValue<AddressBarState, LocalStorage>);

impl AddressBar {
    pub fn new() -> AddressBar {
        let bar = AddressBar(StoredValue::new_local(AddressBarState::default()));
        // The user may be about to follow a link or copy the address, which must not be stale.
        window_event_listener(ev::click, move |_| bar.flush(true));
        window_event_listener(ev::blur, move |_| bar.flush(true));
        bar
    }

    pub fn push(self, href: String) {
        self.0.write_value().pending.push_back(PendingWrite {
            href,
            is_new_entry: true,
            is_marked: false,
        });
        self.flush(true);
    }

    pub fn replace(self, href: String, is_marked: bool) {
        self.0.update_value(|state| {
            let is_new_entry = state
                .pending
                .pop_back()
                .is_some_and(|write| write.is_new_entry);
            state.pending.push_back(PendingWrite {
                href,
                is_new_entry,
                is_marked,
            });
        });
        self.flush(false);
    }

    /// Whether the entry that the browser is at was written with a mark.
    pub fn is_marked(self) -> bool {
        window().history().and_then(|it| it.state()) == Ok(JsValue::TRUE)
    }

    pub fn discard_pending(self) {
        self.0.write_value().pending.clear();
    }

    fn flush(self, is_urgent: bool) {
        let state = &mut *self.0.write_value();
        let now = window().performance().map_or(0.0, |clock| clock.now());
        while let Some(write) = state.pending.front() {
            let admitted = match state.pending.iter().any(|write| write.is_new_entry) {
                true => Ok(()),
                false => state.throttle.admit(now, is_urgent),
            };
            if let Err(wait) = admitted.and_then(|()| write.apply().ok_or(WRITE_INTERVAL)) {
                state.retry = Some(Timeout::new(wait.ceil() as u32, move || self.flush(false)));
                return;
            }
            state.pending.pop_front();
        }
    }
}

impl PendingWrite {
    /// Nothing if the browser refuses: Safari throws, and Chrome leaves the address as it was.
    fn apply(&self) -> Option<()> {
        let history = window().history().ok()?;
        let before = location().hash().ok()?;
        let state = JsValue::from(self.is_marked);
        let written = if self.is_new_entry {
            history.push_state_with_url(&state, "", Some(&self.href))
        } else {
            history.replace_state_with_url(&state, "", Some(&self.href))
        };
        written
            .ok()
            .filter(|()| before == self.href || location().hash().as_ref() != Ok(&before))
    }
}
