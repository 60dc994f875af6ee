//! Drawn scenes, and parts of a page that light one another. See [`keys`](crate::figure::keys).

use kurbo::Size;
use leptos::html::Div;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, SvgElement};

use super::measure::measure;

/// The value of an attribute on the event's target, or on the nearest ancestor that has it.
pub fn closest_attribute(event: &Event, attribute: &str) -> Option<String> {
    let target: Element = event.target()?.dyn_into().ok()?;
    let owner = target.closest(&format!("[{attribute}]")).ok()??;
    owner.get_attribute(attribute)
}

fn find_all(root: &Element, selector: &str) -> Vec<Element> {
    let Ok(found) = root.query_selector_all(selector) else {
        return Vec::new();
    };
    (0..found.length())
        .filter_map(|index| found.item(index))
        .map(JsCast::unchecked_into)
        .collect()
}

/// Gives a class to just those elements that are one of the keys.
fn light(root: &Element, class: &str, keys: &str) {
    for element in find_all(root, &format!(".{class}")) {
        let _ = element.class_list().remove_1(class);
    }
    let selectors: Vec<String> = keys
        .split_whitespace()
        .map(|key| format!("[data-is~=\"{key}\"]"))
        .collect();
    if !selectors.is_empty() {
        for element in find_all(root, &selectors.join(",")) {
            let _ = element.class_list().add_1(class);
        }
    }
}

/// Within this, pointing at or focusing an element lights all that it names.
#[component]
pub fn Linked(
    #[prop(optional)] class: &'static str,
    /// The keys that are lit.
    #[prop(optional)]
    lit: RwSignal<String>,
    children: Children,
) -> impl IntoView {
    let root = NodeRef::<Div>::new();
    Effect::new(move || {
        if let Some(root) = root.get() {
            light(&root, "lit", &lit.read());
        }
    });
    // Focus also leaves an element that is being removed.
    let show = move |keys: Option<String>| drop(lit.try_set(keys.unwrap_or_default()));
    view! {
        <div
            class=class
            node_ref=root
            on:pointerover=move |event| show(closest_attribute(&event, "data-lights"))
            on:focusin=move |event| show(closest_attribute(&event, "data-lights"))
            on:pointerleave=move |event| {
                // A finger leaves as soon as it lifts, but what it touched should stay lit.
                if event.pointer_type() == "mouse" {
                    show(None);
                }
            }
            on:focusout=move |_| show(None)
        >
            {children()}
        </div>
    }
}

/// A scene, as [`figure::markup`](crate::figure::markup) writes it. No other markup is set from a string.
#[component]
pub fn SceneView(
    #[prop(into)] markup: Signal<String>,
    #[prop(optional)] class: &'static str,
    /// Keys that stay lit.
    #[prop(optional, into)]
    pinned: Signal<String>,
    /// Called for a click, Enter or Space on an element that has an action.
    #[prop(optional)]
    on_action: Option<Callback<usize>>,
    /// Gets the room that the scene is given, for drawing it at that size.
    #[prop(optional)]
    room: Option<RwSignal<Size>>,
) -> impl IntoView {
    let root = NodeRef::<Div>::new();
    if let Some(room) = room {
        measure(root, room);
    }
    let markup = Memo::new(move |_| markup.get());
    Effect::new(move || {
        let Some(root) = root.get() else { return };
        let focused = root.query_selector(":focus").ok().flatten();
        let focused_action = focused.and_then(|element| element.get_attribute("data-action"));
        root.set_inner_html(&markup.read());
        light(&root, "pinned", &pinned.read());
        // The keyboard keeps its place through a redrawing.
        if let Some(action) = focused_action {
            for element in find_all(&root, &format!("[data-action=\"{action}\"]")) {
                let _ = element.unchecked_into::<SvgElement>().focus();
            }
        }
    });
    let act = move |event: &Event| {
        let action = closest_attribute(event, "data-action").and_then(|action| action.parse().ok());
        if let (Some(action), Some(on_action)) = (action, on_action) {
            event.prevent_default();
            on_action.run(action);
        }
    };
    view! {
        <div
            class=class
            node_ref=root
            on:click=move |event| act(&event)
            on:keydown=move |event| {
                if matches!(&*event.key(), "Enter" | " ") {
                    act(&event);
                }
            }
        ></div>
    }
}
