//! The controls of a short series of frames: back, forward, a slider, and the arrow keys.

use leptos::ev::KeyboardEvent;
use leptos::prelude::*;

use super::transport::is_on;
use crate::app::components::{Icon, IconButton, on_shortcut};

#[component]
pub fn FrameControls(
    /// Counted from 0, and clamped to `last`.
    #[prop(into)]
    frame: Signal<usize>,
    #[prop(into)] last: Signal<usize>,
    on_frame: Callback<usize>,
) -> impl IntoView {
    let frame = move || frame.get().min(last.get());
    let back = move || on_frame.run(untrack(frame).saturating_sub(1));
    let forward = move || on_frame.run(last.get_untracked().min(untrack(frame) + 1));
    on_shortcut(move |event| {
        match &*event.key() {
            _ if is_on(&event, ".scroller") => return,
            "ArrowLeft" => back(),
            "ArrowRight" => forward(),
            _ => return,
        }
        // Without this, the slider would take a second step of its own.
        event.prevent_default();
    });
    // A presenter's remote sends PageUp and PageDown, which work once these controls have the focus.
    // The Learn page handles those keys itself.
    let turn_page = move |event: KeyboardEvent| {
        match &*event.key() {
            _ if is_on(&event, ".lesson *") => return,
            "PageUp" => back(),
            "PageDown" => forward(),
            _ => return,
        }
        event.prevent_default();
    };
    view! {
        <div class="transport" on:keydown=turn_page>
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
                    prop:value=frame
                    on:input=move |event| on_frame.run(event_target_value(&event).parse().unwrap_or(0))
                />
            </div>
            <span class="position">{move || format!("{} of {}", frame() + 1, last.get() + 1)}</span>
        </div>
    }
}
