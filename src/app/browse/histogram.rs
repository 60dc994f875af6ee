//! The quilts of each side, as bars that can be clicked or dragged over to filter.

use leptos::html::Div;
use leptos::prelude::*;

use super::filters::set_filter;
use super::request::{Refusal, Request};
use crate::app::link::Place;
use crate::app::reactive::{live, memo};
use crate::app::widgets::text::counted;
use crate::catalogue::Summary;

pub fn histogram(
    place: Place,
    summary: Signal<Option<Summary>>,
    request: Memo<Result<Request, Refusal>>,
) -> AnyView {
    // Every side from the least to the greatest, with its quilts and those that pass the other filters.
    let bars = memo(move || {
        let by_side = summary
            .get()
            .map(|summary| summary.by_side)
            .unwrap_or_default();
        let sides = by_side
            .first()
            .zip(by_side.last())
            .map(|(first, last)| first.0..=last.0);
        let bar = |side| {
            by_side
                .iter()
                .copied()
                .find(|bar| bar.0 == side)
                .unwrap_or((side, 0, 0))
        };
        sides
            .into_iter()
            .flatten()
            .map(bar)
            .collect::<Vec<(u64, usize, usize)>>()
    });
    let (root, pressed, pointed) = (
        NodeRef::<Div>::new(),
        RwSignal::new(None::<u64>),
        RwSignal::new(None::<u64>),
    );
    let filtered = memo(move || {
        request
            .read()
            .as_ref()
            .ok()
            .and_then(|request| request.filter.sides)
    });
    let chosen = move || {
        pressed
            .get()
            .zip(pointed.get())
            .map(|(a, b)| (a.min(b), a.max(b)))
            .or(filtered.get())
    };
    let side_at = move |event: &web_sys::PointerEvent| {
        let (bounds, bars) = (
            root.get_untracked()?.get_bounding_client_rect(),
            bars.read_untracked(),
        );
        let index = ((f64::from(event.client_x()) - bounds.left()) / bounds.width()
            * bars.len() as f64) as usize;
        bars.get(index).or(bars.last()).map(|bar| bar.0)
    };
    let release = move |_| {
        let range = untrack(chosen).filter(|_| pressed.get_untracked().is_some());
        pressed.set(None);
        match range {
            Some(_) if range == filtered.get_untracked() => set_filter(place, "side", ""),
            Some((least, greatest)) if least == greatest => {
                set_filter(place, "side", &least.to_string())
            }
            Some((least, greatest)) => set_filter(place, "side", &format!("{least}-{greatest}")),
            None => {}
        }
    };
    let markup = move || {
        let (bars, chosen) = (bars.read(), chosen());
        let tallest = bars.iter().map(|bar| bar.1).max().unwrap_or(1) as f64;
        // By square root, or the rare sides, which are the interesting ones, would not show.
        let height = |count: usize| {
            if count == 0 {
                0
            } else {
                (100.0 * (count as f64 / tallest).sqrt()).max(4.0) as u32
            }
        };
        let every = [1, 2, 5, 10]
            .into_iter()
            .find(|every| bars.len() as u64 <= 16 * every)
            .unwrap_or(10);
        let bar = |&(side, all, kept): &(u64, usize, usize)| {
            let class = if chosen.is_none_or(|(least, greatest)| (least..=greatest).contains(&side))
            {
                "chosen"
            } else {
                ""
            };
            let label = if side % every == 0 {
                side.to_string()
            } else {
                String::new()
            };
            format!(
                r#"<div class="{class}"><i style="height:{}%"></i><b style="height:{}%"></b><span>{label}</span></div>"#,
                height(all),
                height(kept)
            )
        };
        bars.iter().map(bar).collect::<String>()
    };
    let readout = move || match pointed
        .get()
        .and_then(|side| bars.read().iter().copied().find(|bar| bar.0 == side))
    {
        Some((side, _, kept)) => format!("Side {side}: {}", counted(kept, "quilt", "quilts")),
        None => "By side. Click or drag to filter.".to_owned(),
    };
    let description = move || {
        let bars = bars.read();
        let (first, last) = bars
            .first()
            .zip(bars.last())
            .map_or((0, 0), |(first, last)| (first.0, last.0));
        format!(
            "A histogram of the quilts by side, from {first} to {last}. The Side field filters in the same way."
        )
    };
    view! {
        <div class="histogram">
            <div
                class="bars"
                role="img"
                aria-label=description
                node_ref=root
                inner_html=markup
                on:pointerdown=move |event| {
                    pointed.set(side_at(&event));
                    pressed.set(side_at(&event));
                    drop(root.get_untracked().map(|root| root.set_pointer_capture(event.pointer_id())));
                }
                on:pointermove=move |event| {
                    pointed.maybe_update(|side| std::mem::replace(side, side_at(&event)) != *side)
                }
                on:pointerup=release
                on:pointercancel=move |_| pressed.set(None)
                on:pointerleave=move |_| pointed.set(None)
            ></div>
            <p>{live(readout)}</p>
        </div>
    }
    .into_any()
}
