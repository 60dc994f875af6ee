//! The preview of an export: the file itself where a browser can show it, and otherwise its SVG.

use gloo::file::ObjectUrl;
use leptos::html::Img;
use leptos::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};

use super::blob;
use crate::app::components::{Segmented, choices};
use crate::app::models::export::{next_label, toggle_shade};
use crate::app::router::use_router;
use crate::figure::Format;
use crate::worker::{Hotspot, WrittenFile};

/// Past this many squares, tabbing through them would be a trap. They can still be named.
const MAX_FOCUSABLE: usize = 60;

/// What a click on a square does.
#[derive(Clone, Copy, PartialEq)]
enum Tool {
    Shade,
    Label,
}

#[component]
pub fn Sheet(
    preview: Memo<Option<WrittenFile>>,
    png: Memo<Option<Vec<u8>>>,
    is_current: Memo<bool>,
) -> impl IntoView {
    let pages = Memo::new(move |_| {
        preview
            .read()
            .as_ref()
            .map_or(0, |preview| preview.pages.len())
    });
    let hotspots = Memo::new(move |_| {
        preview
            .read()
            .as_ref()
            .map(|p| p.hotspots.clone())
            .unwrap_or_default()
    });
    let tool = RwSignal::new(Tool::Shade);
    view! {
        <div class="sheet" aria-busy=move || (!is_current.get()).to_string()>
            <For each=move || 0..pages.get() key=|&index| index let:index>
                <Page preview png index>
                    <For each=move || 0..hotspots.read().len() key=|&index| index let:index>
                        <SquareButton hotspots index tool />
                    </For>
                </Page>
            </For>
            <Show when=move || !hotspots.read().is_empty()>
                <div class="hint">
                    "Click a square to"
                    <Segmented
                        label="What a click on a square does"
                        options=choices([(Tool::Shade, "shade it"), (Tool::Label, "label it")])
                        value=tool
                        on_change=move |chosen| tool.set(chosen)
                    />
                </div>
            </Show>
        </div>
    }
}

#[component]
fn Page(
    preview: Memo<Option<WrittenFile>>,
    png: Memo<Option<Vec<u8>>>,
    index: usize,
    children: Children,
) -> impl IntoView {
    let page = Memo::new(move |_| preview.read().as_ref()?.pages.get(index).cloned());
    // An object's address works only while it is kept.
    let address = StoredValue::new_local(None::<ObjectUrl>);
    let img = NodeRef::<Img>::new();
    Effect::new(move |_| {
        let img = img.get()?;
        let image = match &*png.read() {
            Some(png) => blob(png, Format::Png),
            None => blob(page.read().as_ref()?.svg.as_bytes(), Format::Svg),
        };
        let url = ObjectUrl::from(image);
        img.set_src(&url);
        address.set_value(Some(url.clone()));
        // The page may be gone before the browser has fetched the image.
        let decoded = JsFuture::from(img.decode());
        spawn_local(async move { drop((decoded.await, url)) });
        Some(())
    });
    let aspect = move || page.read().as_ref().map(|page| page.aspect.to_string());
    view! {
        <div class="paper" style=("--aspect", aspect)>
            <div class="printed">
                <img node_ref=img alt="A preview of the exported figure" />
                {children()}
            </div>
        </div>
    }
}

/// An unseen button over one square.
#[component]
fn SquareButton(hotspots: Memo<Vec<Hotspot>>, index: usize, tool: RwSignal<Tool>) -> impl IntoView {
    let router = use_router();
    let hotspot = move || hotspots.read().get(index).copied();
    let square = move || hotspot().map(|hotspot| hotspot.subsquare);
    let place =
        move |share: fn(Hotspot) -> f64| move || Some(format!("{}%", 100.0 * share(hotspot()?)));
    let label = move || match tool.get() {
        Tool::Shade => Some(format!("Shade square {}", square()?)),
        Tool::Label => Some(format!("Change the label of square {}", square()?)),
    };
    let is_shaded =
        move || square().is_some_and(|square| router.style.read().shade.contains(&square.index()));
    let click = move |_| {
        if let Some(square) = square() {
            router.restyle(|style| match tool.get_untracked() {
                Tool::Shade => toggle_shade(style, square),
                Tool::Label => next_label(style, square),
            });
        }
    };
    view! {
        <button
            type="button"
            class="hotspot"
            style:left=place(|hotspot| hotspot.left)
            style:top=place(|hotspot| hotspot.top)
            style:width=place(|hotspot| hotspot.width)
            style:height=place(|hotspot| hotspot.height)
            title=label
            aria-label=label
            aria-pressed=move || (tool.get() == Tool::Shade).then(|| is_shaded().to_string())
            tabindex=move || (hotspots.read().len() > MAX_FOCUSABLE).then_some("-1")
            on:click=click
        ></button>
    }
}
