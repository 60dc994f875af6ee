//! The work that a list must do before it can show a filter, such as finding its families.

use leptos::prelude::*;

use super::GalleryState;
use crate::app::components::Notice;
use crate::app::models::text::sentence;
use crate::catalogue::Unfinished;

/// A bar with Cancel while that goes on, or the reason why it cannot be done.
#[component]
pub fn GroupingProgress(gallery: GalleryState) -> impl IntoView {
    let unfinished = Memo::new(move |_| gallery.summary.read().as_ref()?.unfinished.clone());
    let share_done = move || match unfinished.get()? {
        Unfinished::Working { done, total } => Some(done as f64 / total.max(1) as f64),
        Unfinished::Refused(_) => None,
    };
    let refusal = move || match unfinished.get()? {
        Unfinished::Working { .. } => None,
        Unfinished::Refused(reason) => Some(sentence(reason)),
    };
    let is_paused = gallery.is_paused;
    view! {
        <Show when=move || share_done().is_some()>
            <div class="progress">
                <Show when=move || !is_paused.get() fallback=|| view! { <span>"Stopped before the end."</span> }>
                    <progress aria-label="Progress" value=share_done></progress>
                </Show>
                <button type="button" on:click=move |_| is_paused.set(!is_paused.get_untracked())>
                    {move || if is_paused.get() { "Resume" } else { "Cancel" }}
                </button>
            </div>
        </Show>
        <ShowLet some=refusal let:message>
            <Notice title="The families cannot be shown" message />
        </ShowLet>
    }
}
