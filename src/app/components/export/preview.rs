//! The preview of an export: the file itself where a browser can show it, and otherwise its SVG.

use gloo::file::ObjectUrl;
use leptos::html::Img;
use leptos::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};

use super::clicking::{ClickTargets, SquareTools};
use super::{PanelEditing, blob};
use crate::figure::Format;
use crate::worker::{PageImage, WrittenFile};

#[component]
pub fn ExportPreview(
    preview: Memo<Option<WrittenFile>>,
    png: Memo<Option<Vec<u8>>>,
    is_current: Memo<bool>,
    panels: Option<PanelEditing>,
) -> impl IntoView {
    let pages = Memo::new(move |_| preview.read().as_ref().map_or(0, |it| it.pages.len()));
    let tools = SquareTools::new(panels);
    let has_squares = Memo::new(move |_| {
        let preview = preview.read();
        let mut pages = preview.iter().flat_map(|it| &it.pages);
        pages.any(|page| !tools.clickable(page).is_empty())
    });
    let page = move |index: usize| {
        let page = Memo::new(move |_| preview.read().as_ref()?.pages.get(index).cloned());
        view! {
            <PreviewPage page png>
                <ClickTargets page tools />
            </PreviewPage>
        }
    };
    view! {
        <div class="sheet" aria-busy=move || (!is_current.get()).to_string()>
            <For each=move || 0..pages.get() key=|&index| index children=page />
            <Show when=move || { pages.get() > 0 }>{tools.controls(has_squares)}</Show>
        </div>
    }
}

#[component]
fn PreviewPage(
    page: Memo<Option<PageImage>>,
    png: Memo<Option<Vec<u8>>>,
    children: Children,
) -> impl IntoView {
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
