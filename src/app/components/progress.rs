//! How the pool's work is going.

use leptos::prelude::*;

use super::Notice;
use crate::app::models::schedule::time_left;
use crate::app::models::text::sentence;
use crate::app::workers::{Status, use_workers};

/// A bar with Cancel while work runs, and a way to go on once it has stopped short.
#[component]
pub fn PoolProgress(on_resume: impl Fn() + Send + Sync + 'static) -> impl IntoView {
    let pool = use_workers().pool;
    let resume = Callback::new(move |()| on_resume());
    let share_done = move || match pool.status.get() {
        Status::Running { done, .. } => done,
        _ => 1.0,
    };
    let estimate = move || match pool.status.get() {
        Status::Running { done, elapsed } => Some(time_left(done, elapsed)),
        _ => None,
    };
    let failure = Memo::new(move |_| match pool.status.get() {
        Status::Failed(error) => Some(sentence(error)),
        _ => None,
    });
    view! {
        <Show when=move || matches!(*pool.status.read(), Status::Running { .. })>
            <div class="progress">
                <progress aria-label="Progress" value=share_done></progress>
                <span>{estimate}</span>
                <button type="button" on:click=move |_| pool.cancel()>"Cancel"</button>
            </div>
        </Show>
        <Show when=move || *pool.status.read() == Status::Cancelled>
            <div class="progress">
                <span>"Stopped before the end."</span>
                <button type="button" on:click=move |_| resume.run(())>"Resume"</button>
            </div>
        </Show>
        <ShowLet some=failure let:message>
            <Notice error=true title="The computation stopped" message>
                <button type="button" on:click=move |_| resume.run(())>"Try again"</button>
            </Notice>
        </ShowLet>
    }
}

/// The sign of a wait of unknown length. It shows only once the wait can be noticed.
#[component]
pub fn Waiting(text: &'static str) -> impl IntoView {
    view! { <p class="waiting hint busy" aria-live="polite">{text}</p> }
}
