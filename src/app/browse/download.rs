//! Taking the current selection away: as a file of codes, or as a plate.

use gloo::file::Blob;
use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

use crate::app::link::Place;
use crate::app::plate::plate_button;
use crate::app::reactive::{live, memo};
use crate::app::services::{say, services};
use crate::app::widgets::text::sentence;
use crate::app::widgets::transfer::save;
use crate::app::widgets::{Gallery, button};
use crate::notation::Notation;
use crate::worker::{Question, Reply, Source};

/// Quilts in one message: few enough that handling it never holds up the page.
const STRETCH: usize = 8_000;

const FILES: [(&str, Notation, &str); 3] = [
    ("Tablecodes", Notation::Tablecode, "txt"),
    ("JSON", Notation::Json, "json"),
    ("CSV", Notation::Csv, "csv"),
];

/// Collects the file stretch by stretch. `done` is the percentage; clearing it abandons the download.
async fn collect(
    source: Source,
    count: usize,
    notation: Notation,
    done: RwSignal<Option<usize>>,
) -> Option<Blob> {
    let stretches = js_sys::Array::new();
    for start in (0..count.max(1)).step_by(STRETCH) {
        match services()
            .keeper
            .ask(Question::Write {
                source: source.clone(),
                positions: start..start + STRETCH,
                notation,
            })
            .await
        {
            Ok(Reply::Bytes(bytes)) => stretches.push(Blob::new(&bytes[..]).as_ref()),
            answer => {
                say(sentence(&answer.err()?));
                return None;
            }
        };
        done.try_get_untracked()??;
        done.set(Some((100 * start as u64 / count.max(1) as u64) as usize));
    }
    web_sys::Blob::new_with_blob_sequence(&stretches)
        .ok()
        .map(Blob::from)
}

pub fn downloads(
    place: Place,
    gallery: Gallery,
    source: Signal<Option<Source>>,
    is_complete: Signal<bool>,
    order: usize,
) -> AnyView {
    let done = RwSignal::new(None);
    let file = move |(label, notation, ending): (&'static str, Notation, &'static str)| {
        button(label, move || {
            let Some(source) = source.get_untracked() else {
                return;
            };
            done.set(Some(0));
            spawn_local(async move {
                if let Some(file) =
                    collect(source, untrack(|| gallery.count()), notation, done).await
                {
                    save(&format!("quilts-order-{order}.{ending}"), file);
                }
                done.try_set(None);
            });
        })
    };
    let is_busy = memo(move || done.get().is_some());
    let controls = move || match is_busy.get() {
        true => view! {
            <span>"Writing, "{live(move || done.get())}"%"</span>
            {button("Stop", move || done.set(None))}
        }
        .into_any(),
        false => (FILES.map(file), plate_button(place.router, gallery, source)).into_any(),
    };
    // A list cut short must not pass for a whole one.
    view! {
        <fieldset class="cluster" aria-label="Download the selection" disabled=move || !is_complete.get()>
            <span class="hint">"Download"</span>
            {live(controls)}
        </fieldset>
    }
    .into_any()
}
