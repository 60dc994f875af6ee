//! The site's name and sections, and what stands for them in an embedded page.

use leptos::prelude::*;

use crate::app::pages::{SECTIONS, Section};
use crate::app::route::Link;
use crate::app::router::{site_address, use_router};

#[component]
pub fn Masthead(
    /// The title of the section that is open.
    current: Memo<Option<&'static str>>,
    shows_keys: RwSignal<bool>,
) -> impl IntoView {
    let tab = move |section: Section| {
        let is_current = move || current.get() == Some(section.title);
        view! {
            <a href=format!("#/{}", section.pages[0]) aria-current=move || is_current().then_some("page")>
                {section.title}
            </a>
        }
    };
    view! {
        <header class="masthead">
            <a class="brand" href="#/">
                <img src="icon.svg" alt="" width="24" height="24" />
                <span>"Mrs Perkins’s quilts"</span>
            </a>
            <nav aria-label="Pages">{SECTIONS.map(tab)}</nav>
            <button
                type="button"
                class="square"
                aria-label="Keyboard shortcuts"
                title="Keyboard shortcuts"
                on:click=move |_| shows_keys.set(true)
            >
                "?"
            </button>
        </header>
    }
}

#[component]
pub fn Credit() -> impl IntoView {
    let router = use_router();
    let whole_page = move || {
        site_address()
            + &Link {
                embed: false,
                ..router.link.get()
            }
            .href()
    };
    view! {
        <footer class="credit">
            <a href=whole_page target="_blank">"Open in Mrs Perkins’s quilts"</a>
        </footer>
    }
}
