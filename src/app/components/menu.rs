//! A button that opens a panel of controls.

use gloo::events::EventListener;
use leptos::html;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, KeyboardEvent};

use super::{Icon, IconImage};

/// The label of the one that is open, among some menus.
pub type OpenMenu = RwSignal<Option<&'static str>>;

/// Esc closes it. Its controls are hidden and not unmounted, so that their work goes on.
#[component]
pub fn Menu(
    label: &'static str,
    /// For a row of menus whose panels push the page down, and stay while it is used. A menu on its own lies
    /// over the page, until a press elsewhere.
    #[prop(optional)]
    among: Option<OpenMenu>,
    children: Children,
) -> impl IntoView {
    let open = among.unwrap_or_default();
    let is_open = move || open.get() == Some(label);
    let (root, button) = (NodeRef::<html::Div>::new(), NodeRef::<html::Button>::new());
    let target = |event: &Event| event.target()?.dyn_into::<Element>().ok();
    let is_inside = move |element: &Element| {
        let root = root.get_untracked();
        root.is_some_and(|root| root.contains(Some(element)))
    };
    let on_press = move |event: &Event| {
        if among.is_none() && !target(event).is_some_and(|it| is_inside(&it)) {
            open.set(None);
        }
    };
    let on_key = move |event: &Event| {
        let is_escape = event.dyn_ref::<KeyboardEvent>()?.key() == "Escape";
        let target = target(event).filter(|it| matches!(it.closest("dialog"), Ok(None)))?;
        (is_escape && untrack(is_open)).then(|| open.set(None))?;
        is_inside(&target).then(|| button.get_untracked()?.focus().ok())?
    };
    // Stored, so that unmounting removes them.
    StoredValue::new_local([
        EventListener::new(&window(), "pointerdown", on_press),
        EventListener::new(&window(), "keydown", move |event| _ = on_key(event)),
    ]);
    view! {
        <div class="menu" class:floating=among.is_none() node_ref=root>
            <button
                type="button"
                node_ref=button
                aria-expanded=move || is_open().to_string()
                on:click=move |_| open.set((!is_open()).then_some(label))
            >
                {label}
                <IconImage icon=Icon::DOWN />
            </button>
            <div hidden=move || !is_open()>{children()}</div>
        </div>
    }
}
