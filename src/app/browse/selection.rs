//! The selected quilt, beside the gallery.

use leptos::prelude::*;

use super::request::FILTERS;
use crate::app::link::{Link, Place};
use crate::app::quilt::{codes, summary, ways_on};
use crate::app::reactive::{live, memo};
use crate::app::services::say;
use crate::app::widgets::{button, linked, quilt_figure};
use crate::figure::MAX_PLATE_FIGURES;
use crate::tiling::Dissection;

/// The quilts picked for a plate are in the link, and so last from order to order.
fn picking(place: Place, quilt: &Dissection) -> AnyView {
    let picks = memo(move || {
        place
            .link
            .read()
            .all("pick")
            .map(str::to_owned)
            .collect::<Vec<String>>()
    });
    let slug = StoredValue::new(quilt.slug());
    let is_picked = move || picks.read().contains(&slug.read_value());
    let toggle = move |_| match untrack(is_picked) {
        true => place
            .adjust(|link| link.keeping(|key, value| key != "pick" || value != *slug.read_value())),
        false if picks.read_untracked().len() >= MAX_PLATE_FIGURES => say(format!(
            "A plate holds at most {MAX_PLATE_FIGURES} figures."
        )),
        false => place.adjust(|link| link.and("pick", &slug.read_value())),
    };
    let plate = move || {
        let link = picks
            .read()
            .iter()
            .fold(Link::to(&["plate"]), |link, slug| link.and("quilt", slug))
            .with("width", "160");
        (!picks.read().is_empty())
            .then(|| view! { <a href=link.href()>{format!("Plate of {} picked", picks.read().len())}</a> })
    };
    view! {
        <button type="button" aria-pressed=move || is_picked().to_string() on:click=toggle>
            "Pick for a plate"
        </button>
        {live(plate)}
    }
    .into_any()
}

pub fn selection(place: Place, selected: Signal<Option<Dissection>>) -> AnyView {
    let details = move || {
        let quilt = selected.get()?;
        let (slug, side) = (quilt.slug(), quilt.width().to_string());
        let sizes = quilt
            .sorted_sizes()
            .iter()
            .map(u64::to_string)
            .collect::<Vec<_>>()
            .join(",");
        let same_sizes = move || {
            place.go(|link| {
                link.keeping(|key, _| !FILTERS.contains(&key))
                    .with("side", &side)
                    .with("sizes", &sizes)
                    .with("quilt", &slug)
            });
        };
        Some(view! {
            {summary(&quilt)}
            {codes(&quilt)}
            <div class="row">{ways_on(place, &quilt)}</div>
            <div class="row">{button("Others with the same sizes", same_sizes)}{picking(place, &quilt)}</div>
        })
    };
    view! {
        <section
            class="browse-selection"
            class:vacant=move || selected.read().is_none()
            aria-label="The selected quilt"
        >
            {linked("browse-figure", quilt_figure(place, selected))}
            <div class="details">{live(details)}</div>
        </section>
    }
    .into_any()
}
