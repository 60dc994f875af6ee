//! The field for every typed value.

use gloo::events::EventListener;
use leptos::html::Input;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, MouseEvent};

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
) -> impl IntoView {
    let input = NodeRef::<Input>::new();
    let refusal = RwSignal::new(None::<String>);
    // Only a real change of the value may overwrite what is being typed.
    let value = Memo::new(move |_| value.get());
    let reset = Trigger::new();
    Effect::new(move || {
        reset.track();
        refusal.set(None);
        input.get().inspect(|input| input.set_value(&value.read()));
    });
    let commit = after_any_press(move || {
        let text = input
            .get_untracked()
            .map(|it| it.value())
            .unwrap_or_default();
        let is_cleared = text.trim().is_empty();
        match untrack(|| on_change(text)) {
            Err(reason) if !is_cleared => refusal.set(Some(reason)),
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
                on:change=move |_| commit()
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
