//! Making a plate of all that a gallery holds.

use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

use super::GalleryState;
use crate::app::components::{Explained, Glossary, use_toasts};
use crate::app::models::text::{grouped, sentence};
use crate::app::route::{Link, PlateRoute};
use crate::app::router::use_router;
use crate::figure::{MAX_PLATE_FIGURES, Panel, Setting};
use crate::worker::GetCodes;

/// A plate of a group's members as the gallery shows them: untinted, and shaded where they differ from one.
fn comparison(mut panels: Vec<Panel>, compared_with: usize) -> Link {
    if let Some(model) = panels.get(compared_with).cloned() {
        for panel in &mut panels {
            let moved = panel.dissection.moved_squares(&model.dissection);
            panel
                .settings
                .extend((!moved.is_empty()).then_some(Setting::Shade(moved)));
        }
    }
    let mut link = PlateRoute::link(panels);
    link.figure.style.fills = false;
    link
}

#[component]
pub fn PlateButton(gallery: GalleryState) -> impl IntoView {
    let router = use_router();
    let toasts = use_toasts();
    let make_plate = move |_| match (gallery.source.get(), gallery.count()) {
        (None, _) | (_, 0) => toasts.say("There is nothing to put on a plate."),
        (_, count) if count > MAX_PLATE_FIGURES => toasts.say(format!(
            "A plate holds at most {MAX_PLATE_FIGURES} figures, and this list has {}.",
            grouped(count)
        )),
        (Some(source), count) => spawn_local(async move {
            let is_one_group = source.filter.only.is_some();
            let selected = gallery.cursor.get_untracked().unwrap_or(0);
            let positions = 0..count;
            match gallery.lists.ask(GetCodes { source, positions }).await {
                Ok(entries) => {
                    let panels =
                        Vec::from_iter(entries.into_iter().map(|it| it.named.subject().into()));
                    router.push(match is_one_group {
                        true => comparison(panels, selected),
                        false => PlateRoute::link(panels),
                    });
                }
                Err(error) => toasts.say(sentence(error)),
            }
        }),
    };
    view! {
        <Explained of=Glossary::Plate>
            <button type="button" on:click=make_plate>"Plate…"</button>
        </Explained>
    }
}
