//! Plate: several dissections as one figure.

use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

use super::link::{Link, Place, Router};
use super::reactive::{derived, live, memo};
use super::services::{say, services};
use super::widgets::text::{counted, grouped};
use super::widgets::{Exported, Gallery, button, export_panel};
use crate::figure::MAX_PLATE_FIGURES;
use crate::worker::{Question, Reply, Source};

/// Makes a plate of all that a gallery holds.
pub fn plate_button(router: Router, gallery: Gallery, source: Signal<Option<Source>>) -> AnyView {
    button("Plate…", move || {
        match (source.get_untracked(), untrack(|| gallery.count())) {
            (None, _) | (_, 0) => say("There is nothing to put on a plate."),
            (_, count) if count > MAX_PLATE_FIGURES => say(format!(
                "A plate holds at most {MAX_PLATE_FIGURES} figures, and this list has {}.",
                grouped(count)
            )),
            (Some(source), _) => spawn_local(async move {
                if let Ok(Reply::Query(query)) =
                    services().keeper.ask(Question::Plate(source)).await
                {
                    router.push(Link::parse(&format!(
                        "plate?width=160&overlay=none&{query}"
                    )));
                }
            }),
        }
    })
}

pub fn page(place: Place) -> AnyView {
    let subjects = memo(move || {
        place
            .link
            .get()
            .keeping(|key, _| key == "quilt" || key == "name")
    });
    view! {
        <div class="page-title">
            <h1>
                "A plate of "
                {live(move || counted(subjects.read().all("quilt").count(), "dissection", "dissections"))}
            </h1>
        </div>
        {export_panel(
            place,
            derived(move || Some(Exported::Plate(subjects.read().query()))),
            Signal::stored("plate".to_owned()),
        )}
    }
    .into_any()
}
