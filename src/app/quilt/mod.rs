//! Quilt: one dissection, with its properties, its equations and its export.

mod electrical;
pub mod open;
mod properties;
mod systems;

use leptos::prelude::*;

pub use electrical::potentials;
pub use properties::{codes, embed_line, summary, ways_on};
pub use systems::local_equations;

use super::link::Place;
use super::reactive::{derived, keyed, live, memo};
use super::widgets::text::sentence;
use super::widgets::{export_panel, linked, notice, quilt_figure, segmented};
use crate::tiling::Dissection;

/// Why a link names no dissection, with the tiling as far as it got.
pub fn unreadable(slug: &str, error: &crate::notation::ReadError) -> AnyView {
    let mend = super::link::Link::to(&["open"])
        .with("text", &slug.replace('-', " "))
        .href();
    let ways_on = view! {
        <a href=mend>"Mend the code"</a>
        <a href="#/">"Browse the quilts"</a>
    };
    (
        notice(
            true,
            "This link does not name a dissection",
            &sentence(&error.to_string()),
            ways_on,
        ),
        error.tiling().map(open::broken_figure),
    )
        .into_any()
}

pub fn page(place: Place) -> AnyView {
    let slug = place.part(1);
    let read = memo(move || slug.read().as_deref().map(Dissection::from_slug));
    let quilt = derived(move || read.get()?.ok());
    let failure = memo(move || {
        read.read()
            .as_ref()
            .map(|read| read.as_ref().err().cloned())
    });
    keyed(
        move || failure.get(),
        move |failure| match failure {
            None => open::page(place),
            Some(Some(error)) => (
                view! { <h1>"Quilt"</h1> },
                unreadable(&slug.get().unwrap_or_default(), &error),
            )
                .into_any(),
            Some(None) => dissection(place, quilt),
        },
    )
}

fn dissection(place: Place, quilt: Signal<Option<Dissection>>) -> AnyView {
    let title = move || quilt.read().as_ref().map(Dissection::description);
    if place.link.read_untracked().get("embed").is_some() {
        return view! {
            <h1 class="unseen">{live(title)}</h1>
            {linked("lone-figure", quilt_figure(place, quilt))}
        }
        .into_any();
    }
    let tab = place.param("tab");
    let set_tab = move |tab: String| place.go(|link| link.with("tab", &tab));
    let body = keyed(
        move || tab.get(),
        move |tab| match &*tab {
            "equations" => systems::systems(place, quilt),
            "export" => {
                let name = derived(move || {
                    quilt
                        .read()
                        .as_ref()
                        .map(properties::file_name)
                        .unwrap_or_default()
                });
                export_panel(
                    place,
                    derived(move || quilt.read().as_ref().map(properties::exported)),
                    name,
                )
            }
            _ => linked(
                "quilt-overview",
                (
                    quilt_figure(place, quilt),
                    live(move || {
                        quilt
                            .get()
                            .map(|quilt| properties::properties(place, &quilt))
                    }),
                ),
            ),
        },
    );
    view! {
        <div class="page-title">
            <h1>{live(title)}</h1>
            {segmented(
                "View",
                [("", "Figure"), ("equations", "Equations"), ("export", "Export")],
                move || tab.get(),
                set_tab,
            )}
        </div>
        {body}
    }
    .into_any()
}
