//! A modal dialog.

use leptos::html;
use leptos::prelude::*;

use super::{Icon, IconButton};

/// The dialog's contents exist only while it is open.
#[component]
pub fn Dialog(
    title: &'static str,
    open: RwSignal<bool>,
    #[prop(optional)] class: &'static str,
    children: ChildrenFn,
) -> impl IntoView {
    let dialog = NodeRef::<html::Dialog>::new();
    Effect::new(move || match dialog.get() {
        // `show_modal` fails only if the dialog is open already.
        Some(dialog) if open.get() => drop(dialog.show_modal()),
        Some(dialog) => dialog.close(),
        None => {}
    });
    view! {
        <dialog node_ref=dialog class=class aria-label=title on:close=move |_| open.set(false)>
            <div class="dialog-title">
                <h2>{title}</h2>
                <IconButton icon=Icon::CLOSE label="Close" on_click=move || open.set(false) />
            </div>
            <Show when=move || open.get()>{children()}</Show>
        </dialog>
    }
}
