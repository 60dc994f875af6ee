//! Keyboard shortcuts.

use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, KeyboardEvent};

/// Calls `handler` for each key pressed, for as long as the present component is mounted.
pub fn on_shortcut(handler: impl Fn(KeyboardEvent) + 'static) {
    let listener = window_event_listener(ev::keydown, move |event| {
        if !belongs_elsewhere(&event) {
            handler(event);
        }
    });
    on_cleanup(move || listener.remove());
}

/// The name of a key, with a letter in lower case. A letter of another alphabet is taken by its place on the
/// keyboard.
pub fn latin_key(event: &KeyboardEvent) -> String {
    let key = event.key();
    match event.code().strip_prefix("Key") {
        Some(letter) if !key.is_ascii() => letter.to_ascii_lowercase(),
        _ if key.len() == 1 => key.to_ascii_lowercase(),
        _ => key,
    }
}

/// Whether a key belongs to a field, a dialog or the browser.
fn belongs_elsewhere(event: &KeyboardEvent) -> bool {
    belongs_to_field(event)
        || event.ctrl_key()
        || event.meta_key()
        || event.alt_key()
        || event.default_prevented()
}

pub fn belongs_to_field(event: &KeyboardEvent) -> bool {
    let field = event.target().and_then(|target| {
        let element = target.dyn_into::<Element>().ok()?;
        element
            .closest("input[type=text], select, textarea, dialog")
            .ok()?
    });
    field.is_some()
}
