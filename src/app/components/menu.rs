//! A button that opens a panel of controls over the page.

use leptos::prelude::*;
use leptos::{ev, html};
use wasm_bindgen::JsCast;

#[component]
pub fn Menu(label: &'static str, children: Children) -> impl IntoView {
    let root = NodeRef::<html::Details>::new();
    let elsewhere = window_event_listener(ev::pointerdown, move |event| {
        let target = event
            .target()
            .and_then(|it| it.dyn_into::<web_sys::Node>().ok());
        if let Some(root) = root
            .get_untracked()
            .filter(|root| !root.contains(target.as_ref()))
        {
            root.set_open(false);
        }
    });
    on_cleanup(move || elsewhere.remove());
    let on_key = move |event: ev::KeyboardEvent| {
        let is_in_dialog = matches!(
            event_target::<web_sys::Element>(&event).closest("dialog"),
            Ok(Some(_))
        );
        if let Some(root) = root
            .get_untracked()
            .filter(|_| event.key() == "Escape" && !is_in_dialog)
        {
            root.set_open(false);
        }
    };
    view! {
        <details class="menu" node_ref=root on:keydown=on_key>
            <summary>{label}</summary>
            <div>{children()}</div>
        </details>
    }
}
