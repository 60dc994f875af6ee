//! Markup that is drawn from a string, and parts of a page that light one another.

use leptos::html::Div;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event};

use crate::app::reactive::{derived, effect, memo};

fn closest(event: &Event, attribute: &str) -> Option<String> {
    let target: Element = event.target()?.dyn_into().ok()?;
    target
        .closest(&format!("[{attribute}]"))
        .ok()??
        .get_attribute(attribute)
}

fn each(root: &Element, selector: &str, mut act: impl FnMut(Element)) {
    if let Ok(found) = root.query_selector_all(selector) {
        (0..found.length())
            .filter_map(|index| found.item(index))
            .for_each(|node| act(node.unchecked_into()));
    }
}

/// Gives a class to just those elements that are one of the keys.
fn light(root: &Element, class: &str, keys: &str) {
    each(root, &format!(".{class}"), |element| {
        drop(element.class_list().remove_1(class))
    });
    let selectors: Vec<String> = keys
        .split_whitespace()
        .map(|key| format!("[data-is~=\"{key}\"]"))
        .collect();
    if !selectors.is_empty() {
        each(root, &selectors.join(","), |element| {
            drop(element.class_list().add_1(class))
        });
    }
}

/// Within this, pointing at or focusing an element lights all that it names. See `figure::keys`.
pub fn linked(class: &'static str, contents: impl IntoView + 'static) -> AnyView {
    fn build(class: &'static str, contents: AnyView) -> AnyView {
        let root = NodeRef::<Div>::new();
        let show = move |keys: Option<String>| {
            if let Some(root) = root.try_get_untracked().flatten() {
                light(&root, "lit", &keys.unwrap_or_default());
            }
        };
        view! {
            <div
                class=class
                node_ref=root
                on:pointerover=move |event| show(closest(&event, "data-lights"))
                on:focusin=move |event| show(closest(&event, "data-lights"))
                // A finger leaves as soon as it lifts, but what it touched should stay lit.
                on:pointerleave=move |event| {
                    if event.pointer_type() == "mouse" {
                        show(None)
                    }
                }
                on:focusout=move |_| show(None)
            >
                {contents}
            </div>
        }
        .into_any()
    }
    build(class, contents.into_any())
}

/// HTML or SVG of our own making.
pub struct Markup {
    html: Signal<String>,
    pinned: Option<Signal<String>>,
    on_action: Option<Callback<usize>>,
}

impl Markup {
    pub fn new(html: impl Fn() -> String + Send + Sync + 'static) -> Markup {
        Markup {
            html: derived(html),
            pinned: None,
            on_action: None,
        }
    }

    /// Keeps some keys lit.
    pub fn pinned(self, keys: impl Fn() -> String + Send + Sync + 'static) -> Markup {
        Markup {
            pinned: Some(derived(keys)),
            ..self
        }
    }

    /// Hears of a click, Enter or Space on an element that has an action.
    pub fn on_action(self, act: impl Fn(usize) + Send + Sync + 'static) -> Markup {
        Markup {
            on_action: Some(Callback::new(act)),
            ..self
        }
    }

    pub fn view(self, class: &'static str) -> AnyView {
        let Markup {
            html,
            pinned,
            on_action,
        } = self;
        let (root, html) = (NodeRef::<Div>::new(), memo(move || html.get()));
        effect(move || {
            let Some(root) = root.get() else { return };
            let focused = root
                .query_selector(":focus")
                .ok()
                .flatten()
                .and_then(|element| element.get_attribute("data-action"));
            root.set_inner_html(&html.read());
            if let Some(keys) = pinned {
                light(&root, "pinned", &keys.get());
            }
            // The keyboard keeps its place through a redrawing.
            if let Some(action) = focused {
                each(&root, &format!("[data-action=\"{action}\"]"), |element| {
                    drop(element.unchecked_into::<web_sys::SvgElement>().focus())
                });
            }
        });
        let act = move |event: &Event| {
            if let Some((action, on_action)) = closest(event, "data-action")
                .and_then(|action| action.parse().ok())
                .zip(on_action)
            {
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
                        act(&event)
                    }
                }
            ></div>
        }
        .into_any()
    }
}
