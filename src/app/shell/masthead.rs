//! The site's name and sections, and what stands for them in an embedded page.

use leptos::prelude::*;

use crate::app::route::{BrowseRoute, Link, Section};
use crate::app::router::{site_address, use_router};

#[component]
pub fn Masthead(current: Memo<Option<Section>>, shows_keys: RwSignal<bool>) -> impl IntoView {
    let tab = move |section: Section| {
        let is_current = move || current.get() == Some(section);
        view! {
            <a href=Link::to(section.first_page()).href() aria-current=move || is_current().then_some("page")>
                {section.title()}
            </a>
        }
    };
    view! {
        <header class="masthead">
            <a class="brand" href=Link::to(BrowseRoute::default()).href()>
                <img src="icon.svg" alt="" width="24" height="24" />
                <span>"Mrs Perkins’s quilts"</span>
            </a>
            <nav aria-label="Pages">{Section::ALL.map(tab)}</nav>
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

#[component]
pub fn LicencesLink() -> impl IntoView {
    view! { <a href="notices.txt" target="_blank">"Licences"</a> }
}
