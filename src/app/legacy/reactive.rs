//! Leptos's primitives, taking their closures boxed.
//!
//! Leptos compiles its machinery afresh for every closure that it is given. Behind a box the closures
//! are all one type, which keeps the page within its size.

use gloo::timers::callback::Timeout;
use leptos::prelude::*;

type Derivation<T> = Box<dyn Fn() -> T + Send + Sync>;

pub fn memo<T: PartialEq + Send + Sync + 'static>(
    derive: impl Fn() -> T + Send + Sync + 'static,
) -> Memo<T> {
    #[inline(never)]
    fn build<T: PartialEq + Send + Sync + 'static>(derive: Derivation<T>) -> Memo<T> {
        Memo::new(move |_| derive())
    }
    build(Box::new(derive))
}

pub fn derived<T: Send + Sync + 'static>(
    derive: impl Fn() -> T + Send + Sync + 'static,
) -> Signal<T> {
    Signal::derive(Box::new(derive) as Derivation<T>)
}

pub fn effect(run: impl FnMut() + 'static) {
    #[inline(never)]
    fn build(mut run: Box<dyn FnMut()>) {
        Effect::new(move |_: Option<()>| run());
    }
    build(Box::new(run));
}

/// A part of the page that is made again whenever a signal that it reads changes.
pub fn live<V: IntoView + 'static>(render: impl Fn() -> V + Send + Sync + 'static) -> AnyView {
    #[inline(never)]
    fn build(render: Derivation<AnyView>) -> AnyView {
        (move || render()).into_any()
    }
    build(Box::new(move || render().into_any()))
}

/// Makes a part of the page afresh for each value of a key, and for nothing else that it reads.
pub fn keyed<K>(
    key: impl Fn() -> K + Send + Sync + 'static,
    render: impl Fn(K) -> AnyView + Send + Sync + 'static,
) -> AnyView {
    live(move || {
        let key = key();
        untrack(|| render(key))
    })
}

/// Listens to the window for as long as the present component lasts.
pub fn on_key(hear: impl Fn(web_sys::KeyboardEvent) + 'static) {
    #[inline(never)]
    fn build(hear: Box<dyn Fn(web_sys::KeyboardEvent)>) {
        let listener = window_event_listener(leptos::ev::keydown, hear);
        on_cleanup(move || listener.remove());
    }
    build(Box::new(hear));
}

/// Makes a part of the page in a later task, so that no one task holds up the browser for long.
pub fn deferred(render: impl Fn() -> AnyView + Send + Sync + 'static) -> AnyView {
    let is_due = RwSignal::new(false);
    StoredValue::new_local(Timeout::new(0, move || is_due.set(true)));
    live(move || is_due.get().then(|| untrack(&render)))
}
