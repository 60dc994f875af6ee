//! Choosing one of several values, of any type.

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, KeyboardEvent};

const MAX_TAB_STOPS: usize = 8;

#[derive(Clone, PartialEq)]
pub struct SelectOption<T> {
    pub value: T,
    pub name: String,
}

/// Options that never change, from values and their names.
pub fn choices<T: Send + Sync + 'static>(
    options: impl IntoIterator<Item = (T, impl ToString)>,
) -> Signal<Vec<SelectOption<T>>> {
    let choice = |(value, name): (T, _)| SelectOption {
        value,
        name: ToString::to_string(&name),
    };
    Signal::stored(options.into_iter().map(choice).collect())
}

/// The options with their type erased, so that the views below are compiled only once.
#[derive(Clone, Copy)]
struct IndexedOptions {
    names: Memo<Vec<String>>,
    chosen: Memo<Option<usize>>,
    choose: UnsyncCallback<usize>,
}

impl IndexedOptions {
    fn new<T>(
        options: Signal<Vec<SelectOption<T>>>,
        value: Signal<T>,
        on_change: impl Fn(T) + 'static,
    ) -> IndexedOptions
    where
        T: Clone + PartialEq + Send + Sync + 'static,
    {
        IndexedOptions {
            names: Memo::new(move |_| {
                options
                    .read()
                    .iter()
                    .map(|option| option.name.clone())
                    .collect()
            }),
            chosen: Memo::new(move |_| {
                let value = value.get();
                options
                    .read()
                    .iter()
                    .position(|option| option.value == value)
            }),
            choose: UnsyncCallback::new(move |index: usize| {
                let option = options.read_untracked().get(index).cloned();
                if let Some(option) = option {
                    on_change(option.value);
                }
            }),
        }
    }

    fn indices(self) -> std::ops::Range<usize> {
        0..self.names.read().len()
    }

    fn name(self, index: usize) -> Option<String> {
        self.names.read().get(index).cloned()
    }

    fn is_chosen(self, index: usize) -> bool {
        self.chosen.get() == Some(index)
    }
}

/// A drop-down list.
#[component]
pub fn Select<T>(
    label: &'static str,
    options: Signal<Vec<SelectOption<T>>>,
    #[prop(into)] value: Signal<T>,
    on_change: impl Fn(T) + 'static,
) -> impl IntoView
where
    T: Clone + PartialEq + Send + Sync + 'static,
{
    view! { <IndexedSelect label options=IndexedOptions::new(options, value, on_change) /> }
}

#[component]
fn IndexedSelect(label: &'static str, options: IndexedOptions) -> impl IntoView {
    let choose = move |event| {
        let select: web_sys::HtmlSelectElement = event_target(&event);
        options.choose.run(select.selected_index() as usize);
    };
    view! {
        <label class="field">
            <span>{label}</span>
            <select aria-label=label on:change=choose>
                <For each=move || options.indices() key=|&index| index let:index>
                    <option prop:selected=move || options.is_chosen(index)>{move || options.name(index)}</option>
                </For>
                // Without this, a value that is not on offer would show as the first that is.
                <Show when=move || options.chosen.get().is_none()>
                    <option hidden selected></option>
                </Show>
            </select>
        </label>
    }
}

/// A row of buttons, of which one is pressed.
#[component]
pub fn Segmented<T>(
    label: &'static str,
    options: Signal<Vec<SelectOption<T>>>,
    #[prop(into)] value: Signal<T>,
    on_change: impl Fn(T) + 'static,
) -> impl IntoView
where
    T: Clone + PartialEq + Send + Sync + 'static,
{
    view! { <IndexedButtons label options=IndexedOptions::new(options, value, on_change) /> }
}

#[component]
fn IndexedButtons(label: &'static str, options: IndexedOptions) -> impl IntoView {
    // A long row is one tab stop, within which the arrows move.
    let is_long = move || options.indices().len() > MAX_TAB_STOPS;
    let is_skipped = move |index| is_long() && index != options.chosen.get().unwrap_or(0);
    let on_key = move |event: KeyboardEvent| {
        let focused = Some(event_target::<Element>(&event)).filter(|_| is_long())?;
        let next = match &*event.key() {
            "ArrowLeft" => focused.previous_element_sibling(),
            "ArrowRight" => focused.next_element_sibling(),
            "Home" => focused.parent_element()?.first_element_child(),
            "End" => focused.parent_element()?.last_element_child(),
            _ => return None,
        };
        event.prevent_default();
        next?.unchecked_into::<HtmlElement>().focus().ok()
    };
    view! {
        <div class="segmented" role="group" aria-label=label on:keydown=move |event| _ = on_key(event)>
            <For each=move || options.indices() key=|&index| index let:index>
                <button
                    type="button"
                    tabindex=move || is_skipped(index).then_some("-1")
                    aria-pressed=move || options.is_chosen(index).to_string()
                    on:click=move |_| options.choose.run(index)
                >
                    {move || options.name(index)}
                </button>
            </For>
        </div>
    }
}
