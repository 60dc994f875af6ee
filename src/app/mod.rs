//! The page: state and views. The mathematics is all in the floors below.

mod browse;
mod learn;
mod link;
mod numbers;
mod open;
mod plate;
mod quilt;
mod reactive;
mod search;
mod services;
mod shell;
mod widgets;
mod workers;

use leptos::prelude::*;

/// Mounts the page or, in a web worker, serves as its keeper.
pub fn main() {
    if web_sys::window().is_none() {
        return crate::worker::serve::<crate::worker::Keeper>();
    }
    // A panic stops the page for good, so `boot.js` is told, and says so.
    std::panic::set_hook(Box::new(|panic| {
        leptos::logging::error!("{panic}");
        if let Ok(event) = web_sys::Event::new("perkins-failed") {
            let _ = window().dispatch_event(&event);
        }
    }));
    if let Some(placeholder) = document().get_element_by_id("loading") {
        placeholder.remove();
    }
    mount_to_body(shell::Shell);
}
