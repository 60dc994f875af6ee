//! Buttons, fields and notices.

use std::rc::Rc;

use leptos::html::Dialog;
use leptos::prelude::*;
use wasm_bindgen::JsCast;

use super::transfer::copy_text;
use crate::app::reactive::{derived, memo};

/// A small drawing, as the data of an SVG path in a 20 × 20 box.
#[derive(Clone, Copy, PartialEq)]
pub struct Icon(&'static str);

impl Icon {
    pub const ROTATE: Icon = Icon("M16 10a6 6 0 1 1-2-4.5M14.5 2v4h-4");
    pub const REFLECT: Icon = Icon("M10 2v16M7 5l-5 10h5zM13 5l5 10h-5z");
    pub const ZOOM_IN: Icon =
        Icon("M3 8.5a5.5 5.5 0 1 0 11 0a5.5 5.5 0 1 0-11 0M12.5 12.5l5 5M6 8.5h5M8.5 6v5");
    pub const ZOOM_OUT: Icon =
        Icon("M3 8.5a5.5 5.5 0 1 0 11 0a5.5 5.5 0 1 0-11 0M12.5 12.5l5 5M6 8.5h5");
    pub const COPY: Icon = Icon("M7 7h10v10H7zM4 13H3V3h10v1");
    pub const START: Icon = Icon("M5 4v12M15 4l-7 6l7 6z");
    pub const BACK: Icon = Icon("M13 4l-6 6l6 6");
    pub const FORWARD: Icon = Icon("M7 4l6 6l-6 6");
    pub const PLAY: Icon = Icon("M6 3.5l10 6.5l-10 6.5z");
    pub const PAUSE: Icon = Icon("M7 4v12M13 4v12");
    pub const CLOSE: Icon = Icon("M5 5l10 10M15 5L5 15");

    pub fn view(self) -> AnyView {
        view! {
            <svg class="icon" viewBox="0 0 20 20" aria-hidden="true">
                <path d=self.0 />
            </svg>
        }
        .into_any()
    }
}

// The handlers are boxed, so that each control is compiled once and not once for each use.
type Action<T> = Rc<dyn Fn(T)>;

pub fn button(label: &str, act: impl Fn() + 'static) -> AnyView {
    fn build(label: String, act: Action<()>) -> AnyView {
        view! {
            <button type="button" on:click=move |_| act(())>
                {label}
            </button>
        }
        .into_any()
    }
    build(label.to_owned(), Rc::new(move |()| act()))
}

pub fn icon_button(icon: Icon, label: &str, act: impl Fn() + 'static) -> AnyView {
    fn build(icon: Icon, label: String, act: Action<()>) -> AnyView {
        view! {
            <button
                type="button"
                class="square"
                title=label.clone()
                aria-label=label
                on:click=move |_| act(())
            >
                {icon.view()}
            </button>
        }
        .into_any()
    }
    build(icon, label.to_owned(), Rc::new(move |()| act()))
}

pub fn switch(
    label: &'static str,
    is_on: impl Fn() -> bool + Send + Sync + 'static,
    set: impl Fn(bool) + 'static,
) -> AnyView {
    fn build(label: &'static str, is_on: Signal<bool>, set: Action<bool>) -> AnyView {
        view! {
            <label class="switch">
                <input
                    type="checkbox"
                    prop:checked=is_on
                    on:change=move |event| set(event_target_checked(&event))
                />
                {label}
            </label>
        }
        .into_any()
    }
    build(label, derived(is_on), Rc::new(set))
}

/// The heading of a dialog, with the button that closes it.
pub fn dialog_title(title: &'static str, dialog: NodeRef<Dialog>) -> AnyView {
    let close = move || {
        dialog
            .get_untracked()
            .iter()
            .for_each(|dialog| dialog.close())
    };
    view! {
        <div class="dialog-title">
            <h2>{title}</h2>
            {icon_button(Icon::CLOSE, "Close", close)}
        </div>
    }
    .into_any()
}

type Options = Vec<(String, String)>;

fn options<A: ToString, B: ToString>(pairs: impl IntoIterator<Item = (A, B)>) -> Options {
    pairs
        .into_iter()
        .map(|(value, text)| (value.to_string(), text.to_string()))
        .collect()
}

/// A drop-down list of values and their names.
pub fn choice<A: ToString, B: ToString>(
    label: &'static str,
    pairs: impl IntoIterator<Item = (A, B)>,
    value: impl Fn() -> String + Send + Sync + 'static,
    set: impl Fn(String) + 'static,
) -> AnyView {
    fn build(
        label: &'static str,
        options: Options,
        current: Signal<String>,
        set: Action<String>,
    ) -> AnyView {
        let option = |(value, text): (String, String)| {
            let own = value.clone();
            view! {
                <option value=value prop:selected=move || current.get() == own>
                    {text}
                </option>
            }
        };
        view! {
            <label class="field">
                <span>{label}</span>
                <select aria-label=label on:change=move |event| set(event_target_value(&event))>
                    {options.into_iter().map(option).collect_view()}
                </select>
            </label>
        }
        .into_any()
    }
    build(label, options(pairs), derived(value), Rc::new(set))
}

/// A row of buttons, of which one is pressed.
pub fn segmented<A: ToString, B: ToString>(
    label: &'static str,
    pairs: impl IntoIterator<Item = (A, B)>,
    value: impl Fn() -> String + Send + Sync + 'static,
    set: impl Fn(String) + 'static,
) -> AnyView {
    fn build(
        label: &'static str,
        options: Options,
        current: Signal<String>,
        set: Action<String>,
    ) -> AnyView {
        let option = |(value, text): (String, String)| {
            let (own, set) = (value.clone(), set.clone());
            let is_pressed = move || (current.get() == own).to_string();
            view! {
                <button type="button" aria-pressed=is_pressed on:click=move |_| set(value.clone())>
                    {text}
                </button>
            }
        };
        view! {
            <div class="segmented" role="group" aria-label=label>
                {options.into_iter().map(option).collect_view()}
            </div>
        }
        .into_any()
    }
    build(label, options(pairs), derived(value), Rc::new(set))
}

/// A line of text, which takes effect on Enter or on leaving it. `mode` is its `inputmode`.
pub fn text_field(
    label: &'static str,
    (mode, hint): (&'static str, &'static str),
    value: impl Fn() -> String + Send + Sync + 'static,
    set: impl Fn(String) + 'static,
) -> AnyView {
    fn build(
        label: &'static str,
        mode: &'static str,
        hint: &'static str,
        value: Memo<String>,
        set: Action<String>,
    ) -> AnyView {
        view! {
            <label class="field">
                <span>{label}</span>
                <input
                    type="text"
                    inputmode=mode
                    placeholder=hint
                    autocomplete="off"
                    prop:value=value
                    on:change=move |event| set(event_target_value(&event))
                />
            </label>
        }
        .into_any()
    }
    let value = derived(value);
    build(label, mode, hint, memo(move || value.get()), Rc::new(set))
}

/// Text to be copied, with a button that copies it.
pub fn code_line(name: &str, text: String) -> AnyView {
    let (copied, name) = (text.clone(), name.to_owned());
    let label = format!("Copy the {name}");
    view! {
        <div class="code-line">
            <code tabindex=(text.len() > 200).then_some("0")>{text.clone()}</code>
            {icon_button(Icon::COPY, &label, move || copy_text(&copied, &name))}
        </div>
    }
    .into_any()
}

/// Something that went wrong or needs explaining, and the ways on from it.
pub fn notice(
    is_error: bool,
    title: &str,
    message: &str,
    ways_on: impl IntoView + 'static,
) -> AnyView {
    fn build(is_error: bool, title: String, message: String, ways_on: AnyView) -> AnyView {
        view! {
            <div class="notice" class:error=is_error role=if is_error { "alert" } else { "note" }>
                <p class="notice-title">{title}</p>
                <p>{message}</p>
                <div class="row">{ways_on}</div>
            </div>
        }
        .into_any()
    }
    build(
        is_error,
        title.to_owned(),
        message.to_owned(),
        ways_on.into_any(),
    )
}

/// Whether a key belongs to a field, a dialog or the browser, and is no shortcut of ours.
pub fn is_typing(event: &web_sys::KeyboardEvent) -> bool {
    let target = event
        .target()
        .and_then(|target| target.dyn_into::<web_sys::Element>().ok());
    let fields = "input[type=text], select, textarea, dialog";
    let in_field =
        target.is_some_and(|target| target.closest(fields).is_ok_and(|field| field.is_some()));
    in_field || event.ctrl_key() || event.meta_key() || event.alt_key() || event.default_prevented()
}
