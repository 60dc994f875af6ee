//! Some chosen steps of a search, one after another.

use leptos::prelude::*;

use super::clicker::use_beat;
use crate::app::components::stepper::{StepState, StepView};
use crate::app::components::{Icon, IconButton, on_shortcut};
use crate::walkthrough::Board;

#[component]
pub fn Tour(boards: Vec<Board>) -> impl IntoView {
    let last = boards.len() - 1;
    let beat = use_beat(boards.len());
    let board = Signal::derive(move || boards[beat.get()].clone());
    let back = move || beat.set(beat.get_untracked().saturating_sub(1));
    let forward = move || beat.set(last.min(beat.get_untracked() + 1));
    on_shortcut(move |event| match &*event.key() {
        "ArrowLeft" => back(),
        "ArrowRight" => forward(),
        _ => {}
    });
    view! {
        <StepView state=StepState::of_boards(board)>
            <div class="transport">
                <span class="cluster">
                    <IconButton icon=Icon::BACK label="Step back" on_click=back />
                    <span class="play">
                        <IconButton icon=Icon::FORWARD label="Step forward" on_click=forward />
                    </span>
                </span>
                <div class="scrubber">
                    <input
                        type="range"
                        aria-label="Step"
                        min="0"
                        max=last
                        prop:value=beat
                        on:input=move |event| beat.set(event_target_value(&event).parse().unwrap_or(0))
                    />
                </div>
                <span class="position">{move || format!("{} of {}", beat.get() + 1, last + 1)}</span>
            </div>
        </StepView>
    }
}
