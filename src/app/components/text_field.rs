//! The field for every typed value.

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use leptos::html::Input;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, MouseEvent};

use crate::app::router::use_router;

/// How long a pause in typing must be to put a live field's text in force, in milliseconds.
const PAUSE: u32 = 500;

/// A line of text, which takes effect on Enter or on leaving it. A text that is refused stays, marked and with
/// the reason beside it, until it is mended or cleared. Its parent must be a grid, or a row that wraps.
#[component]
pub fn TextField(
    label: &'static str,
    /// What is in force.
    #[prop(into)]
    value: Signal<String>,
    /// Puts a text in force, or gives the sentence that says why not.
    on_change: impl Fn(String) -> Result<(), String> + 'static,
    #[prop(default = "text")] inputmode: &'static str,
    #[prop(optional)] placeholder: &'static str,
    /// Whether the text also takes effect at each pause in typing. That suits prose, any start of which is valid.
    #[prop(optional)]
    is_live: bool,
) -> impl IntoView {
    let input = NodeRef::<Input>::new();
    let refusal = RwSignal::new(None::<String>);
    let router = use_router();
    let typed_at = StoredValue::new(None);
    // Back leaves a field only once the link is another, which its text was not meant for.
    let is_typing = move || typed_at.get_value() == Some(router.browser_moves());
    let pause = StoredValue::new_local(None);
    // Only a real change of the value may overwrite a text that was refused, and none may overwrite typing.
    let value = Memo::new(move |_| value.get());
    let reset = Trigger::new();
    Effect::new(move || {
        reset.track();
        let value = value.read();
        if let Some(input) = input.get().filter(|_| !is_typing()) {
            refusal.set(None);
            input.set_value(&value);
        }
    });
    let text = move || {
        input
            .get_untracked()
            .map(|it| it.value())
            .unwrap_or_default()
    };
    let put_in_force = UnsyncCallback::new(move |()| match is_typing() {
        true => untrack(|| on_change(text())),
        false => Ok(()),
    });
    let on_input = move |_| {
        typed_at.set_value(Some(router.browser_moves()));
        pause.set_value(is_live.then(|| Timeout::new(PAUSE, move || _ = put_in_force.run(()))));
    };
    let commit = after_any_press(move || {
        if typed_at.get_value().is_none() {
            return;
        }
        let outcome = put_in_force.run(());
        typed_at.set_value(None);
        match outcome {
            Err(reason) if !text().trim().is_empty() => refusal.set(Some(reason)),
            _ => reset.notify(),
        }
    });
    view! {
        <label class="field">
            <span>{label}</span>
            <input
                type="text"
                node_ref=input
                inputmode=inputmode
                placeholder=placeholder
                autocomplete="off"
                aria-invalid=move || refusal.read().is_some().then_some("true")
                on:input=on_input
                on:change=move |_| commit()
                on:blur=move |_| commit()
            />
        </label>
        <ShowLet some=refusal let:reason>
            <p class="refusal" role="alert">{reason}</p>
        </ShowLet>
    }
}

/// Gives a way to do something at once or, if a press is under way, at its end. A press elsewhere is what
/// leaves a field, and if the page moved under it, it would be no click.
fn after_any_press(act: impl Fn() + 'static) -> impl Fn() + Copy {
    let act = UnsyncCallback::new(move |()| act());
    let [is_pressed, is_due] = [false; 2].map(StoredValue::new);
    let press = move |event: &Event| {
        // The list that a `select` opens swallows the end of the press, as a context menu does.
        let target = event.target().and_then(|it| it.dyn_into::<Element>().ok());
        let opens_list = target.is_some_and(|it| it.tag_name() == "SELECT");
        is_pressed.set_value(!opens_list && event.unchecked_ref::<MouseEvent>().button() == 0);
    };
    let release = move |_: &Event| {
        is_pressed.set_value(false);
        if std::mem::take(&mut *is_due.write_value()) {
            act.run(());
        }
    };
    // Stored, so that unmounting removes them.
    StoredValue::new_local([
        EventListener::new(&window(), "mousedown", press),
        EventListener::new(&window(), "mouseup", release),
        EventListener::new(&window(), "dragend", release),
    ]);
    move || match is_pressed.try_get_value() {
        Some(true) => is_due.set_value(true),
        Some(false) => act.run(()),
        // Removing a field also leaves it.
        None => {}
    }
}
