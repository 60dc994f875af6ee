//! The quilts of each side, as bars that can be clicked or dragged over to filter.

use std::ops::RangeInclusive;

use leptos::ev::PointerEvent;
use leptos::html::Div;
use leptos::prelude::*;

use crate::app::models::conditions::counted_cards;
use crate::app::models::histogram::{HistogramBars, dragged};
use crate::catalogue::Summary;
use crate::relations::Grouping;

#[component]
pub fn Histogram(
    summary: Memo<Option<Summary>>,
    /// What the bars count, if not quilts.
    grouping: Memo<Option<Grouping>>,
    sides: Memo<Option<RangeInclusive<u64>>>,
    set_sides: Callback<Option<RangeInclusive<u64>>>,
) -> impl IntoView {
    // While another filter is being counted, only what no filter changes stays on show.
    let bars = Memo::new(move |last: Option<&HistogramBars>| {
        match summary.read().as_ref().filter(|it| it.unfinished.is_none()) {
            Some(summary) => HistogramBars::new(&summary.by_side),
            None => last.cloned().unwrap_or_default().with_none_kept(),
        }
    });
    let root = NodeRef::<Div>::new();
    // The side where a drag began, and the side under the pointer.
    let pressed = RwSignal::new(None);
    let pointed = RwSignal::new(None);
    let chosen = Memo::new(move |_| match (pressed.get(), pointed.get()) {
        (Some(from), Some(to)) => dragged(from, to, None),
        _ => sides.get(),
    });

    let side_at = move |event: &PointerEvent| {
        let bounds = root.get()?.get_bounding_client_rect();
        bars.read()
            .side_at((f64::from(event.client_x()) - bounds.left()) / bounds.width())
    };
    let press = move |event: PointerEvent| {
        if event.button() != 0 {
            return;
        }
        pointed.set(side_at(&event));
        pressed.set(side_at(&event));
        if let Some(root) = root.get() {
            // Capturing the pointer lets the drag go on outside the bars.
            let _ = root.set_pointer_capture(event.pointer_id());
        }
    };
    let release = move |_| {
        if let (Some(from), Some(to)) = (pressed.get(), pointed.get()) {
            pressed.set(None);
            set_sides.run(dragged(from, to, sides.get()));
        }
    };
    let readout = move || match pointed.get().filter(|_| summary.read().is_some()) {
        Some(side) => format!(
            "Side {side}: {}",
            counted_cards(bars.read().count(side).kept, grouping.get())
        ),
        None => "By side. Click or drag to filter.".to_owned(),
    };
    view! {
        <div class="histogram" hidden=move || bars.read().sides().is_empty()>
            <div
                class="bars"
                role="img"
                aria-label="A histogram of the quilts by side. The Side field filters in the same way."
                node_ref=root
                on:pointerdown=press
                on:pointermove=move |event| pointed.set(side_at(&event))
                on:pointerup=release
                on:pointercancel=move |_| pressed.set(None)
                on:pointerleave=move |_| pointed.set(None)
            >
                <For each=move || bars.read().sides() key=|&side| side let:side>
                    <HistogramBar side bars chosen />
                </For>
            </div>
            <p>{readout}</p>
        </div>
    }
}

/// All the quilts of a side, behind those that pass the other filters.
#[component]
fn HistogramBar(
    side: u64,
    bars: Memo<HistogramBars>,
    chosen: Memo<Option<RangeInclusive<u64>>>,
) -> impl IntoView {
    let count = move || bars.read().count(side);
    let height = move |count| format!("{}%", bars.read().height(count));
    view! {
        <div class:chosen=move || chosen.get().is_none_or(|sides| sides.contains(&side))>
            <i style:height=move || height(count().all)></i>
            <b style:height=move || height(count().kept)></b>
            <span>{move || bars.read().is_labelled(side).then_some(side)}</span>
        </div>
    }
}
