//! The player's buttons, scrubber and keys.

use leptos::ev::keydown;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, KeyboardEvent};

use super::Player;
use crate::app::components::{Icon, IconButton, Select, choices, latin_key, on_shortcut};
use crate::app::models::clicker::PageTurn;
use crate::app::models::text::grouped;
use crate::walkthrough::{EventKind, StepTarget};

/// Where to go from a given step.
type Jump = fn(usize) -> StepTarget;

const START: Jump = |_| StepTarget::Step(0);
const END: Jump = |_| StepTarget::Step(usize::MAX);
const END_OF_MOVE: Jump = |step| StepTarget::EndOfMove(step + 1);
const NEXT_DEAD_END: Jump = |step| StepTarget::Next(EventKind::DeadEnd, step);
const NEXT_SOLUTION: Jump = |step| StepTarget::Next(EventKind::Solution, step);

/// In presses a second.
const SPEEDS: [(u32, &str); 5] = [
    (1, "slow"),
    (2, "steady"),
    (6, "brisk"),
    (25, "fast"),
    (150, "very fast"),
];

/// Listens for PageUp and PageDown, which presenters' clickers send. Unlike other shortcuts they work while a
/// field has the focus, as the presenter is not there to move it.
pub fn on_page_turn(turn: impl Fn(PageTurn) + 'static) {
    let listener = window_event_listener(keydown, move |event| {
        let direction = match &*event.key() {
            "PageUp" => PageTurn::Back,
            "PageDown" => PageTurn::Forward,
            _ => return,
        };
        let is_modified = event.ctrl_key() || event.meta_key() || event.alt_key();
        if !is_modified && !is_on(&event, "dialog, dialog *") {
            event.prevent_default();
            turn(direction);
        }
    });
    on_cleanup(move || listener.remove());
}

pub(super) fn is_on(event: &KeyboardEvent, selector: &str) -> bool {
    let target = event
        .target()
        .and_then(|target| target.dyn_into::<Element>().ok());
    target.is_some_and(|target| target.matches(selector) == Ok(true))
}

fn listen_to_keys(player: Player) {
    on_shortcut(move |event| {
        match &*latin_key(&event) {
            // Space belongs to a button that the keyboard is on.
            " " if is_on(
                &event,
                ":is(button, summary, [type=checkbox]):not(.transport *)",
            ) =>
            {
                return;
            }
            " " => player.toggle(),
            "ArrowLeft" => player.back(),
            "ArrowRight" => player.forward(),
            "ArrowDown" => player.jump(END_OF_MOVE),
            "Home" => player.jump(START),
            "End" => player.jump(END),
            "b" => player.jump(NEXT_DEAD_END),
            "s" => player.jump(NEXT_SOLUTION),
            _ => return,
        }
        event.prevent_default();
    });
}

/// The children stand among the transport's buttons.
#[component]
pub fn Transport(
    player: Player,
    /// Called for a PageUp at the first step.
    on_leave: impl Fn() + 'static,
    children: Children,
) -> impl IntoView {
    listen_to_keys(player);
    on_page_turn(move |turn| match turn {
        PageTurn::Back if untrack(|| player.step()) == 0 => on_leave(),
        PageTurn::Back => player.back(),
        PageTurn::Forward => player.forward(),
    });
    let is_playing = player.is_playing;
    view! {
        <div class="transport">
            <span class="cluster">
                <IconButton icon=Icon::START label="Back to the start" on_click=move || player.jump(START) />
                <IconButton icon=Icon::BACK label="Step back" on_click=move || player.back() />
                <span class="play">
                    <IconButton
                        icon=move || if is_playing.get() { Icon::PAUSE } else { Icon::PLAY }
                        label=move || if is_playing.get() { "Pause" } else { "Play" }.to_owned()
                        on_click=move || player.toggle()
                    />
                </span>
                <IconButton icon=Icon::FORWARD label="Step forward" on_click=move || player.forward() />
            </span>
            <span class="cluster jumps">
                <button
                    type="button"
                    title="Go to the next dead end, just before the search takes it back"
                    on:click=move |_| player.jump(NEXT_DEAD_END)
                >
                    "Next backtrack"
                </button>
                <button type="button" on:click=move |_| player.jump(NEXT_SOLUTION)>
                    "Next solution"
                </button>
                {children()}
            </span>
            <Scrubber player />
        </div>
    }
}

#[component]
pub fn SpeedSelect(player: Player) -> impl IntoView {
    let on_change = move |speed| player.speed.set(speed);
    view! { <Select label="Speed" options=choices(SPEEDS) value=player.speed on_change /> }
}

#[component]
fn Scrubber(player: Player) -> impl IntoView {
    let last_step = move || player.timeline.read().last_step.max(player.step());
    let position = move || {
        let more = if player.timeline.read().is_complete {
            ""
        } else {
            "+"
        };
        let (noun, now, last) = match player.moves_made() {
            Some(moves) => ("Move", moves, player.timeline.read().moves.max(moves)),
            None => ("Step", player.step(), last_step()),
        };
        format!("{noun} {} of {}{more}", grouped(now), grouped(last))
    };
    let ticks = move |landmark: EventKind| {
        let timeline = player.timeline.read();
        let markers = timeline
            .markers
            .iter()
            .filter(|marker| marker.landmark == landmark);
        let share = |step: usize| step as f64 / timeline.last_step.max(1) as f64;
        markers
            .map(|marker| format!("M{:.4} 0v1", share(marker.step)))
            .collect::<String>()
    };
    view! {
        <div class="scrubber">
            <svg class="marks" viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
                <path class="dead-ends" d=move || ticks(EventKind::DeadEnd) />
                <path class="solutions" d=move || ticks(EventKind::Solution) />
            </svg>
            <input
                type="range"
                aria-label="Step"
                aria-valuetext=position
                min="0"
                max=last_step
                // The browser cuts a value down to the old `max`, so it is set again when that grows.
                prop:value=move || player.step().min(last_step())
                on:input=move |event| {
                    player.jump(|_| player.stop_from(event_target_value(&event).parse().unwrap_or(0)))
                }
            />
        </div>
        <span class="position" class:busy=move || player.is_busy() aria-busy=move || player.is_busy().to_string()>
            {move || if player.is_busy() { "Searching…".to_owned() } else { position() }}
        </span>
    }
}
