//! Taking the filtered list away: as a file of codes, or as a plate.

use gloo::file::Blob;
use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

use crate::app::components::transfer::save;
use crate::app::components::{Explained, GalleryState, Glossary, PlateButton, use_toasts};
use crate::app::models::text::sentence;
use crate::app::workers::{Client, WorkerError, use_workers};
use crate::notation::Notation;
use crate::worker::{ListWorker, Source, WriteCodes};

/// Quilts in one message: few enough that handling it never holds up the page.
const STRETCH: usize = 8_000;

/// Collects the file stretch by stretch. Clearing `percent`, or unmounting it, abandons the download.
async fn collect(
    lists: Client<ListWorker>,
    source: Source,
    count: usize,
    notation: Notation,
    percent: RwSignal<Option<u64>>,
) -> Result<Option<Blob>, WorkerError> {
    let stretches = js_sys::Array::new();
    // Even an empty list has one stretch, for its header.
    let count = count.max(1);
    for start in (0..count).step_by(STRETCH) {
        let bytes = lists
            .ask(WriteCodes {
                source: source.clone(),
                positions: start..start + STRETCH,
                notation,
            })
            .await?;
        stretches.push(Blob::new(&bytes[..]).as_ref());
        if percent.try_get_untracked().flatten().is_none() {
            return Ok(None);
        }
        percent.set(Some(100 * start as u64 / count as u64));
    }
    Ok(web_sys::Blob::new_with_blob_sequence(&stretches)
        .ok()
        .map(Blob::from))
}

#[component]
pub fn Downloads(
    gallery: GalleryState,
    is_complete: Memo<bool>,
    order: Memo<usize>,
) -> impl IntoView {
    let lists = use_workers().lists;
    let toasts = use_toasts();
    let percent = RwSignal::new(None);
    let download = move |notation: Notation, ending: &str| {
        let Some(source) = gallery.source.get() else {
            return;
        };
        let name = format!("quilts-order-{}.{ending}", order.get());
        let count = gallery.count();
        percent.set(Some(0));
        spawn_local(async move {
            match collect(lists, source, count, notation, percent).await {
                Ok(Some(file)) => save(&name, file),
                Ok(None) => {}
                Err(error) => toasts.say(sentence(error)),
            }
            percent.try_set(None);
        });
    };
    let writing = move || {
        view! {
            <span>"Writing, " {move || percent.get()} "%"</span>
            <button type="button" on:click=move |_| percent.set(None)>"Stop"</button>
        }
    };
    view! {
        // A list cut short must not pass for a whole one.
        <fieldset class="cluster" aria-label="Download the list" disabled=move || !is_complete.get()>
            <span class="hint">"This list, as"</span>
            <Show when=move || percent.read().is_none() fallback=writing>
                <Explained of=Glossary::Tablecode>
                    <button type="button" on:click=move |_| download(Notation::Tablecode, "txt")>"Tablecodes"</button>
                </Explained>
                <button type="button" on:click=move |_| download(Notation::Json, "json")>"JSON"</button>
                <button type="button" on:click=move |_| download(Notation::Csv, "csv")>"CSV"</button>
                <PlateButton gallery />
            </Show>
        </fieldset>
    }
}
