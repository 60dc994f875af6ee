//! Two kinds of control flow that Leptos lacks.

use gloo::timers::callback::Timeout;
use leptos::prelude::*;

/// Makes its children in a later task, so that no one task holds up the browser for long.
#[component]
pub fn Deferred(children: ChildrenFn) -> impl IntoView {
    let is_due = RwSignal::new(false);
    // Stored, so that unmounting cancels it.
    StoredValue::new_local(Timeout::new(0, move || is_due.set(true)));
    view! { <Show when=move || is_due.get()>{children()}</Show> }
}

/// Like `<ShowLet>`, but its children get the value as a signal. So they are not made again when it changes,
/// and keep their state and the keyboard's focus.
#[component]
pub fn ShowSome<T, V>(
    value: Memo<Option<T>>,
    children: impl Fn(Signal<T>) -> V + Send + Sync + 'static,
) -> impl IntoView
where
    T: Clone + PartialEq + Send + Sync + 'static,
    V: IntoView + 'static,
{
    let is_some = Memo::new(move |_| value.read().is_some());
    move || {
        if !is_some.get() {
            return None;
        }
        let first = value.get_untracked()?;
        // The children may run once more after the value has gone.
        let latest = Memo::new(move |last: Option<&T>| {
            value
                .get()
                .unwrap_or_else(|| last.unwrap_or(&first).clone())
        });
        Some(untrack(|| children(latest.into())))
    }
}
