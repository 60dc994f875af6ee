//! The player's buttons, scrubber and keys.

use leptos::prelude::*;
use wasm_bindgen::JsCast;

use super::Player;
use crate::app::reactive::{live, on_key};
use crate::app::widgets::text::grouped;
use crate::app::widgets::{Icon, button, choice, icon_button, is_typing};
use crate::walkthrough::{Goal, Landmark};

type Move = fn(usize) -> Goal;

const START: Move = |_| Goal::Step(0);
const BACK: Move = |step| Goal::Step(step.saturating_sub(1));
const FORWARD: Move = |step| Goal::Step(step + 1);
const NEXT_BACKTRACK: Move = |step| Goal::Next(Landmark::Backtrack, step);
const NEXT_SOLUTION: Move = |step| Goal::Next(Landmark::Solution, step);

fn listen_to_keys(player: Player) {
    on_key(move |event| {
        let is_on = |selector: &str| {
            event
                .target()
                .and_then(|target| target.dyn_into::<web_sys::Element>().ok())
                .is_some_and(|target| target.matches(selector) == Ok(true))
        };
        match &*event.key() {
            _ if is_typing(&event) => return,
            // Space belongs to a button that the keyboard is on, and the arrows to a matrix being scrolled.
            " " if is_on(":is(button, summary, [type=checkbox]):not(.transport *)") => return,
            "ArrowLeft" | "ArrowRight" | "ArrowDown" if is_on(".scroller.is-large") => return,
            " " => player.toggle(),
            "ArrowLeft" => player.jump(BACK),
            "ArrowRight" => player.jump(FORWARD),
            "ArrowDown" => player.jump(Goal::PastArithmetic),
            "Home" => player.jump(START),
            "End" => player.jump(|_| Goal::Step(usize::MAX)),
            "b" => player.jump(NEXT_BACKTRACK),
            "s" => player.jump(NEXT_SOLUTION),
            _ => return,
        }
        event.prevent_default();
    });
}

pub fn transport(player: Player) -> AnyView {
    listen_to_keys(player);
    let go = move |goal: Move| move || player.jump(goal);
    let last = move || player.extent.read().last.max(player.step());
    let marks = move || {
        let extent = player.extent.read();
        let ticks = |kind: Landmark| {
            let of_kind = extent.marks.iter().filter(|mark| mark.1 == kind);
            of_kind
                .map(|mark| {
                    format!(
                        "M{} 0v10",
                        (mark.0 as u64 * 2000 / extent.last.max(1) as u64)
                    )
                })
                .collect::<String>()
        };
        format!(
            r#"<svg viewBox="0 0 2000 10" preserveAspectRatio="none" aria-hidden="true"><path class="backtracks" d="{}"/><path class="solutions" d="{}"/></svg>"#,
            ticks(Landmark::Backtrack),
            ticks(Landmark::Solution)
        )
    };
    let position = move || {
        format!(
            "Step {} of {}{}",
            grouped(player.step()),
            grouped(last()),
            if player.extent.read().is_final {
                ""
            } else {
                "+"
            }
        )
    };
    let play_label = move || {
        if player.is_playing.get() {
            "Pause"
        } else {
            "Play"
        }
    };
    let speeds = [
        (1, "slow"),
        (2, "steady"),
        (6, "brisk"),
        (25, "fast"),
        (150, "very fast"),
    ];
    view! {
        <div class="transport">
            <span class="cluster">
                {icon_button(Icon::START, "Back to the start", go(START))}
                {icon_button(Icon::BACK, "Step back", go(BACK))}
                <span class="primary">
                    <button
                        type="button"
                        class="square"
                        aria-label=play_label
                        title=play_label
                        on:click=move |_| player.toggle()
                    >
                        {live(move || if player.is_playing.get() { Icon::PAUSE } else { Icon::PLAY }.view())}
                    </button>
                </span> {icon_button(Icon::FORWARD, "Step forward", go(FORWARD))}
            </span>
            <span class="cluster jumps">
                {button("Skip the arithmetic", go(Goal::PastArithmetic))}
                {button("Next backtrack", go(NEXT_BACKTRACK))}
                {button("Next solution", go(NEXT_SOLUTION))}
            </span>
            <div class="scrubber">
                <div class="marks" inner_html=marks></div>
                <input
                    type="range"
                    aria-label="Step"
                    aria-valuetext=position
                    min="0"
                    max=last
                    prop:value=move || (last(), player.step()).1
                    on:input=move |event| {
                        player.jump(|_| Goal::Step(event_target_value(&event).parse().unwrap_or(0)))
                    }
                />
            </div>
            <span class="position">{live(position)}</span>
            {choice(
                "Speed",
                speeds,
                move || player.speed.get().to_string(),
                move |speed| player.speed.set(speed.parse().unwrap_or(2)),
            )}
        </div>
    }
    .into_any()
}
