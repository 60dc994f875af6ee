//! Something that went wrong or needs explaining.

use leptos::prelude::*;

/// The children are the ways on from it.
#[component]
pub fn Notice(
    #[prop(into)] title: Signal<String>,
    #[prop(into)] message: Signal<String>,
    #[prop(optional)] error: bool,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    view! {
        <div class="notice" class:error=error role=if error { "alert" } else { "note" }>
            <p class="notice-title">{title}</p>
            <p>{message}</p>
            {children.map(|children| view! { <div class="row">{children()}</div> })}
        </div>
    }
}
