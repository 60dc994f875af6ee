//! Words and controls that explain themselves on hover, focus or touch.

use leptos::prelude::*;
use leptos::{ev, html};
use web_sys::{DomRect, Element};

use super::Glossary;

/// In pixels.
const TALLEST_TOOLTIP: f64 = 110.0;

/// A word of the field, within text.
#[component]
pub fn GlossaryTerm(of: Glossary, children: Children) -> impl IntoView {
    view! {
        <Explained of>
            <span class="term" tabindex="0" aria-description=of.meaning()>
                {children()}
            </span>
        </Explained>
    }
}

/// Shows a meaning beside its children while they are pointed at or focused.
#[component]
pub fn Explained(of: Glossary, children: Children) -> impl IntoView {
    let root = NodeRef::<html::Span>::new();
    let is_shown = RwSignal::new(false);
    // A touch focuses a term. A control that is clicked or touched is being used, and needs no tip.
    let on_focus = move |event: ev::FocusEvent| {
        let target: Element = event_target(&event);
        is_shown.set(
            target
                .matches(".term, :focus-visible:not(select)")
                .unwrap_or(false),
        );
    };
    let on_pointer = move |event: ev::PointerEvent, is_over: bool| {
        if event.pointer_type() == "mouse" {
            is_shown.set(is_over);
        }
    };
    view! {
        <span
            class="explained"
            node_ref=root
            on:pointerenter=move |event| on_pointer(event, true)
            on:pointerleave=move |event| on_pointer(event, false)
            on:focusin=on_focus
            on:focusout=move |_| {
                // Focus also leaves an element that is being removed.
                is_shown.try_set(false);
            }
        >
            {children()}
            <Show when=move || is_shown.get()>
                <Tooltip text=of.meaning() beside=root is_shown />
            </Show>
        </span>
    }
}

/// The tooltip is fixed to the window, so that the style sheet can keep it on screen.
#[component]
fn Tooltip(
    text: &'static str,
    beside: NodeRef<html::Span>,
    is_shown: RwSignal<bool>,
) -> impl IntoView {
    let scrolled = Trigger::new();
    let on_scroll = window_event_listener(ev::scroll, move |_| scrolled.notify());
    let on_escape = window_event_listener(ev::keydown, move |event| {
        if event.key() == "Escape" {
            is_shown.set(false);
        }
    });
    on_cleanup(move || {
        on_scroll.remove();
        on_escape.remove();
    });
    let bounds = move || {
        scrolled.track();
        Some(beside.get()?.get_bounding_client_rect())
    };
    let lacks_room_above = move || bounds().is_some_and(|bounds| bounds.top() < TALLEST_TOOLTIP);
    let place = move |length: fn(DomRect) -> f64| move || Some(format!("{}px", length(bounds()?)));
    view! {
        <span
            class="tooltip"
            class:below=lacks_room_above
            role="tooltip"
            style=("--middle", place(|bounds| bounds.left() + bounds.width() / 2.0))
            style=("--top", place(|bounds| bounds.top()))
            style=("--bottom", place(|bounds| bounds.bottom()))
        >
            {text}
        </span>
    }
}
