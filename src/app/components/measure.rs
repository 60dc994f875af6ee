//! Lengths that the browser reports: the size of an element, and the turn of a wheel.

use kurbo::Size;
use leptos::ev::WheelEvent;
use leptos::html::Div;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;

/// Keeps `size` at that of an element inside its borders and scrollbars, in whole pixels.
pub fn measure(element: NodeRef<Div>, size: RwSignal<Size>) {
    let observer = StoredValue::new_local(None);
    Effect::new(move || {
        let Some(element) = element.get() else {
            return;
        };
        let measured = element.clone();
        observer.set_value(SizeObserver::new(&element, move || {
            let now = Size::new(
                measured.client_width().into(),
                measured.client_height().into(),
            );
            size.try_maybe_update(|size| (std::mem::replace(size, now) != now, ()));
        }));
    });
}

/// How far a wheel has turned, in pixels.
pub fn wheel_pixels(event: &WheelEvent) -> f64 {
    /// The pixels to a line, where a wheel counts in lines.
    const LINE: f64 = 32.0;
    match event.delta_mode() {
        WheelEvent::DOM_DELTA_PIXEL => event.delta_y(),
        _ => event.delta_y() * LINE,
    }
}

/// Calls back when an element's size changes, until it is dropped.
struct SizeObserver {
    observer: web_sys::ResizeObserver,
    _callback: Closure<dyn Fn()>,
}

impl SizeObserver {
    fn new(element: &web_sys::Element, on_resize: impl Fn() + 'static) -> Option<SizeObserver> {
        let callback = Closure::<dyn Fn()>::new(on_resize);
        let observer = web_sys::ResizeObserver::new(callback.as_ref().unchecked_ref()).ok()?;
        observer.observe(element);
        Some(SizeObserver {
            observer,
            _callback: callback,
        })
    }
}

impl Drop for SizeObserver {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}
