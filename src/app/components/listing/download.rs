//! Taking the filtered list away: as a file of codes, or as a plate.

use futures::future::{AbortHandle, abortable};
use gloo::file::Blob;
use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

use crate::app::components::transfer::save;
use crate::app::components::{Explained, GalleryState, Glossary, PlateButton, use_toasts};
use crate::app::models::text::sentence;
use crate::app::workers::{Client, WorkerError, use_workers};
use crate::notation::Notation;
use crate::worker::{ListSource, ListWorker, WriteCodes};

/// Quilts in one message: few enough that handling it never holds up the page.
const QUILTS_PER_MESSAGE: usize = 8_000;

/// Has the list worker write a file, stretch by stretch, and sets `percent` as it goes.
async fn write_file(
    lists: Client<ListWorker>,
    source: ListSource,
    count: usize,
    notation: Notation,
    percent: RwSignal<u64>,
) -> Result<Blob, WorkerError> {
    // The stretches are kept by the browser, outside the page's WebAssembly memory.
    let stretches = js_sys::Array::new();
    // Even an empty list has one stretch, for its header.
    let count = count.max(1);
    for start in (0..count).step_by(QUILTS_PER_MESSAGE) {
        percent.set(100 * start as u64 / count as u64);
        let request = WriteCodes {
            source: source.clone(),
            positions: start..start + QUILTS_PER_MESSAGE,
            notation,
        };
        let bytes = lists.ask(request).await?;
        stretches.push(Blob::new(&bytes[..]).as_ref());
    }
    let file = web_sys::Blob::new_with_blob_sequence(&stretches).expect("blobs can be joined");
    Ok(file.into())
}

#[component]
pub fn Downloads(gallery: GalleryState, file_name: Signal<String>) -> impl IntoView {
    let lists = use_workers().lists;
    let toasts = use_toasts();
    let percent = RwSignal::new(0);
    // While a file is being written, the way to stop that.
    let job = RwSignal::new(None::<AbortHandle>);
    let stop = move || {
        if let Some(job) = job.try_update(Option::take).flatten() {
            job.abort();
        }
    };
    on_cleanup(stop);
    let download = move |notation: Notation, ending: &str| {
        let Some(source) = gallery.source.get() else {
            return;
        };
        let name = format!("{}.{ending}", file_name.get());
        let (file, handle) = abortable(write_file(
            lists,
            source,
            gallery.count(),
            notation,
            percent,
        ));
        job.set(Some(handle));
        spawn_local(async move {
            let Ok(result) = file.await else {
                return;
            };
            job.set(None);
            match result {
                Ok(file) => save(&name, file),
                Err(error) => toasts.say(sentence(error)),
            }
        });
    };
    let writing = move || {
        view! {
            <span>"Writing, " {percent} "%"</span>
            <button type="button" on:click=move |_| stop()>"Stop"</button>
        }
    };
    view! {
        // A list cut short must not pass for a whole one.
        <fieldset class="cluster" aria-label="Download the list" disabled=move || !gallery.is_complete.get()>
            <span class="hint">"This list, as"</span>
            <Show when=move || job.read().is_none() fallback=writing>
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
