//! The Undo and Redo buttons, and their keys.

use leptos::ev::keydown;
use leptos::prelude::*;

use super::{Icon, IconButton, belongs_to_field, latin_key};
use crate::app::models::history::History;

#[component]
pub fn UndoButtons<T: Clone + PartialEq + Send + Sync + 'static>(
    history: RwSignal<History<T>>,
    /// Puts an earlier or a later state in force.
    restore: Callback<T>,
) -> impl IntoView {
    let go = move |step: fn(&mut History<T>) -> Option<T>| {
        if let Some(state) = history.try_update(step).flatten() {
            restore.run(state);
        }
    };
    let keys = window_event_listener(keydown, move |event| {
        if !(event.ctrl_key() || event.meta_key()) || belongs_to_field(&event) {
            return;
        }
        match (&*latin_key(&event), event.shift_key()) {
            ("z", false) => go(History::undo),
            ("z", true) | ("y", _) => go(History::redo),
            _ => return,
        }
        event.prevent_default();
    });
    on_cleanup(move || keys.remove());
    // A button that is truly disabled would drop the keyboard's place.
    let unless = |is_able: bool| (!is_able).to_string();
    view! {
        <IconButton
            icon=Icon::UNDO
            label="Undo"
            on_click=move || go(History::undo)
            attr:aria-disabled=move || unless(history.read().can_undo())
        />
        <IconButton
            icon=Icon::REDO
            label="Redo"
            on_click=move || go(History::redo)
            attr:aria-disabled=move || unless(history.read().can_redo())
        />
    }
}
