//! Buttons and switches.

use leptos::prelude::*;

use super::transfer::copy_text;
use super::{Icon, IconImage, use_toasts};

/// A code longer than this may need scrolling, so the keyboard must be able to reach it.
const MAX_UNSCROLLED_CODE: usize = 200;

#[component]
pub fn IconButton(
    #[prop(into)] icon: Signal<Icon>,
    #[prop(into)] label: Signal<String>,
    on_click: impl Fn() + 'static,
) -> impl IntoView {
    view! {
        <button type="button" class="square" title=label aria-label=label on:click=move |_| on_click()>
            <IconImage icon />
        </button>
    }
}

#[component]
pub fn Switch(
    label: &'static str,
    #[prop(into)] checked: Signal<bool>,
    on_change: impl Fn(bool) + 'static,
) -> impl IntoView {
    view! {
        <label class="switch">
            <input
                type="checkbox"
                prop:checked=checked
                on:change=move |event| on_change(event_target_checked(&event))
            />
            {label}
        </label>
    }
}

/// Text to be copied, with a button that copies it.
#[component]
pub fn CodeLine(name: &'static str, #[prop(into)] text: Signal<String>) -> impl IntoView {
    let toasts = use_toasts();
    let tabindex = move || (text.read().len() > MAX_UNSCROLLED_CODE).then_some("0");
    view! {
        <div class="code-line">
            <code tabindex=tabindex>{text}</code>
            <IconButton
                icon=Icon::COPY
                label=format!("Copy the {name}")
                on_click=move || copy_text(toasts, &text.read_untracked(), name)
            />
        </div>
    }
}
