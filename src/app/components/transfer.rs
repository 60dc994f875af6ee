//! Getting things out of the page: the clipboard and downloads.

use gloo::file::{Blob, ObjectUrl};
use gloo::timers::callback::Timeout;
use js_sys::{Array, Object, Promise, Reflect};
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};

use super::Toasts;

/// How long the browser is given to start a download, in milliseconds.
const DOWNLOAD_GRACE: u32 = 60_000;

/// Whether the browser allowed it. The writing starts at once, while the click that asked for it is fresh.
fn copy(
    write: impl FnOnce(web_sys::Clipboard) -> Result<Promise, JsValue>,
) -> impl Future<Output = bool> {
    // There is no clipboard on a page that is neither local nor served over HTTPS.
    let clipboard =
        Some(window().navigator().clipboard()).filter(|clipboard| !clipboard.is_undefined());
    let writing = clipboard.and_then(|clipboard| write(clipboard).ok());
    async move {
        match writing {
            Some(writing) => JsFuture::from(writing).await.is_ok(),
            None => false,
        }
    }
}

pub fn copy_text(toasts: Toasts, text: &str, name: &str) {
    let text = text.to_owned();
    let copied = copy(move |clipboard| Ok(clipboard.write_text(&text).unchecked_into()));
    let name = name.to_owned();
    spawn_local(async move {
        if copied.await {
            toasts.say(format!("Copied the {name}."));
        } else {
            toasts.say(
                "The browser would not let the page copy. Select the text, or download the file.",
            );
        }
    });
}

/// Where the browser cannot copy an image, as Firefox before 127 cannot, it is downloaded.
pub fn copy_image(toasts: Toasts, png: Blob, file_name: String) {
    let image = JsValue::from(png.clone());
    let copied = copy(move |clipboard| {
        let record = Object::new();
        Reflect::set(&record, &"image/png".into(), &image)?;
        let constructor: js_sys::Function =
            Reflect::get(&window(), &"ClipboardItem".into())?.dyn_into()?;
        let item = Reflect::construct(&constructor, &Array::of1(&record))?;
        Ok(clipboard.write(&Array::of1(&item)).unchecked_into())
    });
    spawn_local(async move {
        if copied.await {
            toasts.say("Copied the image.");
        } else {
            save(&file_name, png);
            toasts.say("This browser would not copy the image, so it was downloaded instead.");
        }
    });
}

pub fn save(name: &str, contents: Blob) {
    let url = ObjectUrl::from(contents);
    if let Ok(anchor) = document().create_element("a") {
        let _ = anchor.set_attribute("href", &url);
        let _ = anchor.set_attribute("download", name);
        anchor.unchecked_into::<web_sys::HtmlElement>().click();
    }
    Timeout::new(DOWNLOAD_GRACE, move || drop(url)).forget();
}

pub fn save_text(name: &str, text: &str) {
    save(
        name,
        Blob::new_with_options(text, Some("application/octet-stream")),
    );
}
