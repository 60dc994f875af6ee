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

fn copy(
    toasts: Toasts,
    name: &str,
    write: impl FnOnce(web_sys::Clipboard) -> Result<Promise, JsValue>,
) {
    // There is no clipboard on a page that is neither local nor served over HTTPS.
    let clipboard =
        Some(window().navigator().clipboard()).filter(|clipboard| !clipboard.is_undefined());
    let writing = clipboard.and_then(|clipboard| write(clipboard).ok());
    let name = name.to_owned();
    spawn_local(async move {
        match writing {
            Some(writing) if JsFuture::from(writing.clone()).await.is_ok() => {
                toasts.say(format!("Copied the {name}."))
            }
            _ => toasts.say(
                "The browser would not let the page copy. Select the text, or download the file.",
            ),
        }
    });
}

pub fn copy_text(toasts: Toasts, text: &str, name: &str) {
    copy(toasts, name, |clipboard| {
        Ok(clipboard.write_text(text).unchecked_into())
    });
}

pub fn copy_image(toasts: Toasts, png: &Blob) {
    copy(toasts, "image", |clipboard| {
        let record = Object::new();
        Reflect::set(&record, &"image/png".into(), png.as_ref())?;
        let constructor: js_sys::Function =
            Reflect::get(&window(), &"ClipboardItem".into())?.dyn_into()?;
        let item = Reflect::construct(&constructor, &Array::of1(&record))?;
        Ok(clipboard.write(&Array::of1(&item)).unchecked_into())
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
