//! What surrounds every page: the header, the keyboard sheet, messages, and the choice of page.

use leptos::html::Dialog;
use leptos::prelude::*;

use super::link::{Place, Router};
use super::quilt::{self, open};
use super::reactive::{deferred, effect, keyed, live, memo, on_key};
use super::services::services;
use super::widgets::text::sentence;
use super::widgets::{button, dialog_title, is_typing, notice};
use super::{browse, learn, numbers, plate, search};
use crate::figure::Style;

/// The name of each section, its first page, and its others.
const SECTIONS: [(&str, &str, &[&str]); 5] = [
    ("Browse", "order", &[]),
    ("Quilt", "open", &["quilt", "plate"]),
    ("Search", "search", &[]),
    ("Learn", "learn", &[]),
    ("Numbers", "numbers", &[]),
];

const SHORTCUTS: [(&str, &[(&str, &str)]); 4] = [
    (
        "Everywhere",
        &[
            ("?", "This sheet"),
            ("Tab", "Move through controls, squares and crosses"),
            ("Esc", "Close a sheet"),
        ],
    ),
    (
        "Gallery",
        &[
            ("← → ↑ ↓", "Select a neighbour"),
            ("PgUp PgDn", "A screenful"),
            ("Home End", "The first or last quilt"),
        ],
    ),
    (
        "Figure",
        &[
            ("r", "Rotate"),
            ("f", "Reflect"),
            ("g", "Show or hide the graph"),
            ("+ -", "Zoom"),
            ("Enter", "Resolve the focused cross"),
        ],
    ),
    (
        "Search",
        &[
            ("Space", "Play or pause"),
            ("← →", "One step"),
            ("↓", "Skip the arithmetic"),
            ("b", "Next backtrack"),
            ("s", "Next solution"),
            ("Home End", "The start or the end"),
        ],
    ),
];

fn page(name: &str, place: Place) -> AnyView {
    match name {
        "order" => browse::page(place),
        "quilt" => quilt::page(place),
        "open" => open::page(place),
        "plate" => plate::page(place),
        "search" => search::page(place),
        "learn" => learn::page(place),
        "numbers" => numbers::page(place),
        _ => view! {
            <h1>"Not found"</h1>
            {notice(
                true,
                "This link leads nowhere",
                &format!("There is no page called “{name}”."),
                view! { <a href="#/">"Browse the quilts"</a> },
            )}
        }
        .into_any(),
    }
}

fn keyboard_sheet(sheet: NodeRef<Dialog>) -> AnyView {
    let shortcut = |&(keys, effect): &(&'static str, &'static str)| {
        view! {
            <dt>{keys.split(' ').map(|key| view! { <kbd>{key}</kbd> }).collect_view()}</dt>
            <dd>{effect}</dd>
        }
    };
    let group = move |(title, shortcuts): (&'static str, &'static [_])| {
        view! {
            <section>
                <h3>{title}</h3>
                <dl>{shortcuts.iter().map(shortcut).collect_view()}</dl>
            </section>
        }
    };
    view! {
        <dialog node_ref=sheet class="shortcuts" aria-label="Keyboard">
            {dialog_title("Keyboard", sheet)}
            <div class="shortcut-groups">{SHORTCUTS.map(group).collect_view()}</div>
            <p class="aside">
                "After E. Wynn, "
                <cite>
                    "Exhaustive generation of ‘Mrs Perkins’s quilt’ square dissections for low orders"
                </cite>
                ", Discrete Mathematics 334 (2014). Every quilt and count here is computed in your browser."
            </p>
        </dialog>
    }
    .into_any()
}

#[component]
pub fn Shell() -> impl IntoView {
    let (services, router, sheet) = (services(), Router::new(), NodeRef::<Dialog>::new());
    let name = memo(move || router.link.read().page().to_owned());
    let is_embedded = memo(move || router.link.read().get("embed").is_some());
    let is_in = move |&(_, first, others): &(&str, &str, &[&str])| {
        name.with(|name| name == first || others.contains(&name.as_str()))
    };
    let show_sheet = move || drop(sheet.get_untracked().map(|sheet| sheet.show_modal()));
    on_key(move |event| {
        if event.key() == "?" && !is_typing(&event) {
            show_sheet();
        }
    });
    open::accept_drops(router);
    effect(move || {
        let section = SECTIONS
            .iter()
            .find(|section| is_in(section))
            .map_or("Not found", |section| section.0);
        document().set_title(&format!("{section} · Mrs Perkins’s quilts"));
        window().scroll_to_with_x_and_y(0.0, 0.0);
    });

    let tab = move |section: (&'static str, &'static str, &'static [&'static str])| {
        view! {
            <a href=format!("#/{}", section.1) aria-current=move || is_in(&section).then_some("page")>
                {section.0}
            </a>
        }
    };
    let header = move || {
        if is_embedded.get() {
            let whole = move || router.link.get().with("embed", "").url();
            return view! {
                <footer class="credit">
                    <a href=whole target="_blank">
                        "Open in Mrs Perkins’s quilts"
                    </a>
                </footer>
            }
            .into_any();
        }
        view! {
            <header class="masthead">
                <a class="brand" href="#/">
                    <img src="icon.svg" alt="" width="24" height="24" />
                    <span>"Mrs Perkins’s quilts"</span>
                </a>
                <nav aria-label="Pages">{SECTIONS.map(tab).collect_view()}</nav>
                <button
                    type="button"
                    class="square"
                    aria-label="Keyboard shortcuts"
                    title="Keyboard shortcuts"
                    on:click=move |_| show_sheet()
                >
                    "?"
                </button>
            </header>
        }
        .into_any()
    };
    let worker_failure = move || {
        let ways_on = (
            button("Try again", move || services.keeper.failure.set(None)),
            button("Reload the page", || drop(window().location().reload())),
        );
        services
            .keeper
            .failure
            .get()
            .map(|cause| notice(true, "The web worker is not running", cause, ways_on))
    };
    let bad_settings = memo(move || Style::from_query(&router.link.read().query()).err());
    let bad_settings = move || {
        let reset = button("Use the default settings", move || {
            router.replace(router.link.get_untracked().with_style(&Style::default()))
        });
        bad_settings.get().map(|error| {
            notice(
                true,
                "This link has a bad figure setting",
                &sentence(&error.to_string()),
                reset,
            )
        })
    };
    view! {
        {live(header)}
        <main class=move || {
            format!(
                "page-{}{}",
                name.read().replace(' ', ""),
                if is_embedded.get() { " embedded" } else { "" },
            )
        }>
            {live(worker_failure)}
            {live(bad_settings)}
            {deferred(move || keyed(move || name.get(), move |name| page(&name, Place::new(router))))}
            <div class="toast" role="status">
                {live(move || services.toast.get())}
            </div>
        </main>
        {deferred(move || keyboard_sheet(sheet))}
    }
}
