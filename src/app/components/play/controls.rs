//! Undo, redo, remove and fill.

use leptos::prelude::*;

use super::Game;
use crate::app::components::UndoButtons;
use crate::app::models::play::PlayedBoard;

#[component]
pub fn GameControls(game: Game) -> impl IntoView {
    let is_covered = move || game.board.read().bare_cells().next().is_none();
    let fill_or_clear = move |_| match untrack(is_covered) {
        true => game.play(|board| PlayedBoard::empty(board.extent())),
        false => game.play(PlayedBoard::filled),
    };
    view! {
        <span class="cluster">
            <UndoButtons history=game.history restore=game.on_change />
            <button type="button" aria-disabled=move || game.selected().is_none().to_string() on:click=move |_| game.remove()>
                "Remove"
            </button>
            <button type="button" on:click=fill_or_clear>
                {move || if is_covered() { "Clear" } else { "Fill the rest" }}
            </button>
        </span>
    }
}
