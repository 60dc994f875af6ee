//! Making a plate of all that a gallery holds.

use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

use super::GalleryState;
use crate::app::components::{Explained, Glossary, use_toasts};
use crate::app::models::text::{grouped, sentence};
use crate::app::route::PlateRoute;
use crate::app::router::use_router;
use crate::figure::MAX_PLATE_FIGURES;
use crate::worker::GetCodes;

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
            match gallery
                .lists
                .ask(GetCodes {
                    source,
                    positions: 0..count,
                })
                .await
            {
                Ok(entries) => {
                    let panels = entries.into_iter().map(|it| it.named.subject().into());
                    router.push(PlateRoute::link(panels.collect()));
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
