//! The controls that narrow and sort the list.

use leptos::prelude::*;

use super::request::{FILTERS, SORTS, range, sizes};
use crate::app::link::Place;
use crate::app::reactive::{live, memo};
use crate::app::services::say;
use crate::app::widgets::{button, choice, switch, text_field};
use crate::tiling::SymmetryClass;

/// Changes one filter. The selected quilt may not pass it, so the selection goes back to the first.
pub fn set_filter(place: Place, key: &str, value: &str) {
    place.go(|link| link.with(key, value).with("quilt", "").with("crosses", ""));
}

pub fn clear_button(place: Place) -> AnyView {
    button("Clear filters", move || {
        place.go(|link| link.keeping(|key, _| !FILTERS.contains(&key)))
    })
}

pub fn filters(place: Place) -> AnyView {
    let get = move |key: &'static str| {
        let value = place.param(key);
        move || value.get()
    };
    let set = move |key: &'static str| move |value: String| set_filter(place, key, &value);
    let typed = move |label, key, hint, is_valid: fn(&str) -> bool| {
        text_field(label, ("text", "any"), get(key), move |value| {
            match value.trim() {
                value if is_valid(value) => set_filter(place, key, value),
                value => say(format!(
                    "“{value}” was not understood. Write something like {hint}."
                )),
            }
        })
    };
    let classes = [("", "any")]
        .into_iter()
        .chain(SymmetryClass::ALL.map(|class| (class.key(), class.description())));
    let is_optimal = get("optimal");
    let is_filtered = memo(move || {
        FILTERS
            .iter()
            .any(|key| place.link.read().get(key).is_some())
    });
    view! {
        <div class="filters" role="group" aria-label="Filters">
            {typed("Side", "side", "13 or 10-13", |text| range(text).is_some())}
            {choice("Symmetry", classes, get("symmetry"), set("symmetry"))}
            {typed("Crosses", "cross-count", "0 or 2-4", |text| range(text).is_some())}
            {choice(
                "Kind",
                [("", "any"), ("simple", "simple"), ("compound", "compound")],
                get("kind"),
                set("kind"),
            )}
            {typed("Has sizes", "sizes", "5, 3, 3", |text| sizes(text).is_some())}
            {choice("Sort by", SORTS.map(|sort| (sort.0, sort.1)), get("sort"), set("sort"))}
        </div>
        <div class="filter-extras">
            {switch(
                "Optimal only: no lower order has that side",
                move || !is_optimal().is_empty(),
                move |on| set_filter(place, "optimal", if on { "1" } else { "" }),
            )}
            {live(move || is_filtered.get().then(|| clear_button(place)))}
        </div>
    }
    .into_any()
}
