//! Brief messages, which are also announced to screen readers.

use gloo::timers::callback::Timeout;
use leptos::prelude::*;

/// How long a message stays, in milliseconds.
const DURATION: u32 = 3_500;

#[derive(Clone, Copy)]
pub struct Toasts {
    message: RwSignal<Option<String>>,
    timer: StoredValue<Option<Timeout>, LocalStorage>,
}

pub fn use_toasts() -> Toasts {
    expect_context()
}

impl Toasts {
    pub fn new() -> Toasts {
        Toasts {
            message: RwSignal::new(None),
            timer: StoredValue::new_local(None),
        }
    }

    pub fn say(self, message: impl Into<String>) {
        self.message.set(Some(message.into()));
        let timer = Timeout::new(DURATION, move || self.message.set(None));
        self.timer.set_value(Some(timer));
    }
}

/// Where the messages appear.
#[component]
pub fn Toast() -> impl IntoView {
    let toasts = use_toasts();
    view! {
        <div class="toast" role="status">
            {move || toasts.message.get()}
        </div>
    }
}
