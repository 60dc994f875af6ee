//! Open: reading a code, a file of codes or an exported figure.

mod arranging;
mod errors;
mod findings;
mod listing;

use findings::ReadingResult;
use leptos::prelude::*;

use crate::app::components::{Input, OpenedInput, Select, choices};
use crate::app::models::text::counted;
use crate::app::route::{Link, OpenRoute, QuiltRoute, QuiltTab, Route};
use crate::app::router::{CurrentRoute, use_router};
use crate::app::workers::use_workers;
use crate::notation::InputNotation;
use crate::support::keyword::Keyword;
use crate::worker::{Offer, OpenFile, Opened};

/// Longer text stays in the page, but not in its link.
const MAX_LINKED_TEXT: usize = 4_000;

/// Past this many dissections in a text that is being typed, its box makes room for the gallery.
const LONG_LIST: usize = 12;

/// Spellings to try, by name. Each is an input like any other.
const EXAMPLES: [(&str, &str); 6] = [
    ("Tablecode", "8 5 5 3 2 2 2 1 1 1 1"),
    ("Bouwkamp", "(18,15)(7,8)(14,4)(10,1)(9)"),
    (
        "Sizes alone",
        "50, 35, 27, 8, 19, 15, 17, 11, 6, 24, 29, 25, 9, 2, 7, 18, 16, 42, 4, 37, 33",
    ),
    ("Letters", "aab\naac\ndef"),
    (
        "Drawing",
        "+---+-+\n|   | |\n|   +-+\n|   | |\n+-+-+-+\n| | | |\n+-+-+-+",
    ),
    ("Any order", "1, 1, 2, 2, 2, 3, 3, 4, 6, 6, 7"),
];

/// Where an exported figure opens again, with its settings.
fn reopened(opened: &Opened) -> Option<Link> {
    if let Some(link) = &opened.step_link {
        return Some(Link::parse(link).link);
    }
    let settings = opened.settings.as_ref().filter(|_| opened.bad == 0)?;
    let first = opened.first.as_ref()?.dissection();
    // A pasted link has no version, and stays on this page.
    form_urlencoded::parse(settings.as_bytes()).find(|(key, _)| key == "v")?;
    let mut link = Link::parse(&format!("plate?{settings}")).link;
    // Only a plate can show a name.
    if matches!(&link.route, Route::Plate(plate) if opened.good == 1 && plate.panels[0].name.is_none())
    {
        link.route = QuiltRoute::on_tab(first, QuiltTab::Export).into();
    }
    Some(link)
}

#[component]
pub fn OpenPage(route: CurrentRoute<OpenRoute>) -> impl IntoView {
    let router = use_router();
    let opening = expect_context::<OpenedInput>();
    let linked_text = route.select(|route| route.text.clone());
    let input = Memo::new(move |_| match linked_text.get() {
        text if text.is_empty() => opening.input.get(),
        text => Input::Text(text),
    });
    let set_text = move |text: String| {
        let linked = Some(text.clone()).filter(|text| text.len() <= MAX_LINKED_TEXT);
        route.replace(|route| {
            *route = OpenRoute {
                from: route.from,
                ..OpenRoute::of_text(linked.unwrap_or_default())
            }
        });
        opening.input.set(Input::Text(text));
    };
    let is_blank =
        Memo::new(move |_| matches!(&*input.read(), Input::Text(text) if text.trim().is_empty()));
    let from = route.select(|route| route.from);
    let set_from = move |from| {
        route.replace(|route| {
            route.from = from;
            route.selected = None;
        })
    };
    let answer = use_workers().lists.watch(
        move || (!is_blank.get()).then(|| (input.get(), from.get())),
        |(input, from)| OpenFile {
            bytes: input.into_bytes().into(),
            from,
        },
    );
    let opened = Memo::new(move |_| answer.read(|reply| reply.clone().ok()));
    Effect::new(move || {
        if let Some(link) = opened.with(|opened| reopened(opened.as_ref()?)) {
            opening.input.set(Input::Text(String::new()));
            router.replace(link);
        }
    });

    let text = move || match input.get() {
        Input::Text(text) => text,
        // A file's text is the same in every notation.
        Input::File { .. } => answer
            .read_while_same(
                |(input, _)| input,
                |_, reply| reply.as_ref().ok()?.text.clone(),
            )
            .unwrap_or_default(),
    };
    let status = move || {
        let from = match &*input.read() {
            Input::File { name, .. } => format!(" from {name}"),
            Input::Text(_) => String::new(),
        };
        let opened = opened.read();
        let notations = opened.iter().flat_map(|opened| &opened.notations);
        let names = Vec::from_iter(notations.map(|notation| notation.name()));
        match opened.as_ref().map(|opened| opened.good) {
            None if !is_blank.get() => Some("Reading…".to_owned()),
            None | Some(0) => None,
            Some(good) => Some(format!(
                "Read {}{from}. Notation: {}.",
                counted(good, "dissection", "dissections"),
                names.join("; ")
            )),
        }
    };
    let choose_file = move |event| {
        let field: web_sys::HtmlInputElement = event_target(&event);
        if let Some(file) = field.files().and_then(|files| files.get(0)) {
            opening.open_file(file);
        }
        field.set_value("");
    };
    let example = move |(name, text): (&'static str, &'static str)| {
        // Back returns to the user's own text.
        let try_it = move |_| route.push(|route| *route = OpenRoute::of_text(text.to_owned()));
        view! { <button type="button" on:click=try_it>{name}</button> }
    };
    let notations = InputNotation::all().map(|notation| (Some(notation), notation.name()));
    let notations = choices(
        [(None, "Automatic".to_owned())]
            .into_iter()
            .chain(notations),
    );
    let choose_notation = Callback::new(move |notation| set_from(Some(notation)));
    let accept = Callback::new(move |offer: Offer| {
        let read = opened.with_untracked(|opened| opened.as_ref()?.text.clone());
        if let Some((mut text, range)) = read.zip(offer.range) {
            text.replace_range(range, &offer.right.to_string());
            set_text(text);
        }
    });
    // A link holds the selection, but never a file.
    let without_its_file = move || {
        let selected = route
            .with(|route| route.selected.clone())
            .filter(|_| is_blank.get())?;
        let href = Link::to(QuiltRoute::new(selected)).href();
        Some(
            view! { <p>"This link was made with a file. Open that again, or see " <a href=href>"the dissection that was selected"</a> "."</p> },
        )
    };
    let has_list = move || {
        let good = opened.read().as_ref().map_or(0, |it| it.good);
        good > LONG_LIST || good > 1 && matches!(*input.read(), Input::File { .. })
    };
    view! {
        <div class="page-title">
            <h1>"Open a dissection"</h1>
        </div>
        <div class="open" class:has-list=has_list>
            <section aria-label="The code">
                <label class="field">
                    <span>"Paste a code, or many, in any of the usual notations"</span>
                    <textarea
                        rows="6"
                        spellcheck="false"
                        placeholder="Any name: (18,15)(7,8)(14,4)(10,1)(9)"
                        prop:value=text
                        on:input=move |event| set_text(event_target_value(&event))
                    ></textarea>
                </label>
                <div class="row open-sources">
                    <Select label="Notation" options=notations value=from on_change=set_from />
                    <label class="file-button">"Open a file…" <input type="file" on:change=choose_file /></label>
                    <span class="hint">"or drop one on the page. An exported figure opens with its settings."</span>
                </div>
                <div class="row examples">
                    <span class="hint">"Try"</span>
                    {EXAMPLES.map(example)}
                </div>
                <p role="status">{status}</p>
                {without_its_file}
            </section>
            <ShowLet some=opened let:opened>
                <ReadingResult route opened choose_notation accept />
            </ShowLet>
        </div>
    }
}
