//! Undo, redo, remove and fill.

use leptos::ev::keydown;
use leptos::prelude::*;

use super::Game;
use crate::app::components::{Icon, IconButton, belongs_to_field, latin_key};
use crate::app::models::play::{History, PlayedBoard};

#[component]
pub fn GameControls(game: Game) -> impl IntoView {
    let keys = window_event_listener(keydown, move |event| {
        if !(event.ctrl_key() || event.meta_key()) || belongs_to_field(&event) {
            return;
        }
        match (&*latin_key(&event), event.shift_key()) {
            ("z", false) => game.move_in_history(History::undo),
            ("z", true) | ("y", _) => game.move_in_history(History::redo),
            _ => return,
        }
        event.prevent_default();
    });
    on_cleanup(move || keys.remove());
    let is_covered = move || game.board.read().bare_cells().next().is_none();
    let fill_or_clear = move |_| match untrack(is_covered) {
        true => game.play(|board| PlayedBoard::empty(board.extent())),
        false => game.play(PlayedBoard::filled),
    };
    // A button that is truly disabled would drop the keyboard's place.
    let unless = |is_able: bool| (!is_able).to_string();
    view! {
        <span class="cluster">
            <IconButton
                icon=Icon::UNDO
                label="Undo"
                on_click=move || game.move_in_history(History::undo)
                attr:aria-disabled=move || unless(game.history.read().can_undo())
            />
            <IconButton
                icon=Icon::REDO
                label="Redo"
                on_click=move || game.move_in_history(History::redo)
                attr:aria-disabled=move || unless(game.history.read().can_redo())
            />
            <button type="button" aria-disabled=move || unless(game.selected().is_some()) on:click=move |_| game.remove()>
                "Remove"
            </button>
            <button type="button" on:click=fill_or_clear>
                {move || if is_covered() { "Clear" } else { "Fill the rest" }}
            </button>
        </span>
    }
}
