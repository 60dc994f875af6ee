//! What lasts for the whole visit, whichever page is open.

use std::cell::OnceCell;

use gloo::timers::callback::Timeout;
use leptos::prelude::*;

use super::workers::{Keeper, Pool};

/// How long a brief message stays, in milliseconds.
const TOAST_TIME: u32 = 3_500;

#[derive(Clone, Copy)]
pub struct Services {
    pub keeper: Keeper,
    pub pool: Pool,
    /// What the user has pasted or dropped.
    pub input: RwSignal<Input>,
    pub toast: RwSignal<String>,
    toast_timer: StoredValue<Option<Timeout>, LocalStorage>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Input {
    Text(String),
    File {
        name: String,
        bytes: std::sync::Arc<Vec<u8>>,
    },
}

thread_local! {
    static SERVICES: OnceCell<Services> = const { OnceCell::new() };
}

/// The first call must come from the root component, which then owns the signals.
pub fn services() -> Services {
    SERVICES.with(|services| {
        *services.get_or_init(|| {
            let keeper = Keeper::new();
            let (input, toast) = (
                RwSignal::new(Input::Text(String::new())),
                RwSignal::default(),
            );
            Services {
                keeper,
                pool: Pool::new(keeper),
                input,
                toast,
                toast_timer: StoredValue::new_local(None),
            }
        })
    })
}

/// Shows a brief message, which is also announced.
pub fn say(message: impl Into<String>) {
    let Services {
        toast, toast_timer, ..
    } = services();
    toast.set(message.into());
    toast_timer.set_value(Some(Timeout::new(TOAST_TIME, move || {
        toast.set(String::new())
    })));
}
