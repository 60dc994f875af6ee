//! What lasts for the life of the tab, through any reload.

use leptos::prelude::window;
use serde::Serialize;
use serde::de::DeserializeOwned;
use web_sys::Storage;

/// The quickest, as a file may be megabytes long.
const COMPRESSION_LEVEL: u8 = 1;

pub struct TooLarge;

/// A browser may give a page in a frame none.
fn storage() -> Option<Storage> {
    window().session_storage().ok()?
}

pub fn load<T: DeserializeOwned>(key: &str) -> Option<T> {
    let text = storage()?.get_item(key).ok()??;
    let packed = Vec::from_iter(text.chars().map(|it| it as u8));
    postcard::from_bytes(&miniz_oxide::inflate::decompress_to_vec(&packed).ok()?).ok()
}

/// Whatever the key held is gone, even if this fails.
pub fn keep(key: &str, value: &impl Serialize) -> Result<(), TooLarge> {
    let Some(storage) = storage() else {
        return Ok(());
    };
    let bytes = crate::worker::encode(value);
    let packed = miniz_oxide::deflate::compress_to_vec(&bytes, COMPRESSION_LEVEL);
    let text = String::from_iter(packed.into_iter().map(char::from));
    let kept = storage.remove_item(key).and(storage.set_item(key, &text));
    kept.map_err(|_| TooLarge)
}
