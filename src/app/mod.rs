//! The page: state and views. The mathematics is all in the floors below.

mod browse;
mod learn;
mod link;
mod numbers;
mod plate;
mod quilt;
mod reactive;
mod search;
mod services;
mod shell;
mod widgets;
mod workers;

use gloo::timers::callback::Timeout;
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
    // In a task of its own: this one has had the module to compile.
    Timeout::new(0, || {
        document()
            .get_element_by_id("loading")
            .iter()
            .for_each(web_sys::Element::remove);
        mount_to_body(shell::Shell);
    })
    .forget();
}
