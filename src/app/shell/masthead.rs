//! The site's name and sections, and what stands for them in an embedded page.

use leptos::prelude::*;

use crate::app::components::use_picks;
use crate::app::route::{BrowseRoute, Link, Section};
use crate::app::router::{site_address, use_router};

pub const SITE_NAME: &str = "Mrs Perkins’s quilts";

/// `current` is the name of the page on show, as a link has it.
#[component]
pub fn Masthead(current: Memo<Option<&'static str>>, shows_keys: RwSignal<bool>) -> impl IntoView {
    let router = use_router();
    let tab = move |section: Section| {
        let page = section.first_page.name();
        let is_current = move || current.get() == Some(page);
        let first = Link::to(section.first_page);
        let href = move || router.last_link_or(first.clone()).href();
        view! {
            <a href=href aria-current=move || is_current().then_some("page")>
                {section.name}
                <span>{section.rest_of_name}</span>
            </a>
        }
    };
    view! {
        <header class="masthead">
            <a class="brand" href=Link::to(BrowseRoute::default()).href()>
                <img src="icon.svg" alt="" width="24" height="24" />
                <span>{SITE_NAME}</span>
            </a>
            <nav aria-label="Pages">{Section::all().map(tab)} <PlateTab /></nav>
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

/// This tab leads to the plate of the picks, once there are any.
#[component]
fn PlateTab() -> impl IntoView {
    let (router, picks) = (use_router(), use_picks());
    view! {
        <Show when=move || { picks.count() > 0 }>
            <a class="plate-tab" href=move || picks.link().href() aria-current=move || router.is_marked().then_some("page")>
                "Plate " <b>{move || picks.count()}</b>
            </a>
        </Show>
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
