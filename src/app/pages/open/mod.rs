//! Open: reading a code, a file of codes or an exported figure.

mod arranging;
mod errors;

use arranging::{ArrangePanel, Arranging};
use errors::{BadCodes, Meanings};
use leptos::prelude::*;

use crate::app::components::{
    BrokenTiling, Gallery, GalleryState, Input, Linked, Opening, PlateButton, QuiltActions,
    QuiltCanvas, QuiltCodes, QuiltSummary, Select, ShowSome, choices,
};
use crate::app::models::screen::screen_style;
use crate::app::models::text::counted;
use crate::app::route::{Link, OpenRoute, QuiltRoute, QuiltTab};
use crate::app::router::{CurrentRoute, use_router};
use crate::app::workers::use_workers;
use crate::notation::InputNotation;
use crate::tiling::Dissection;
use crate::worker::{BadCode, OpenFile, Opened, Source};

/// Longer text stays in the page, but not in its link.
const MAX_LINKED_TEXT: usize = 4_000;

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
    let settings = opened.settings.as_ref().filter(|_| opened.bad == 0)?;
    let first = opened.first.as_ref()?.dissection();
    // A pasted link has no version, and stays on this page.
    form_urlencoded::parse(settings.as_bytes()).find(|(key, _)| key == "v")?;
    let mut link = Link::parse(&format!("plate?{settings}")).link;
    if opened.good == 1 {
        link.route = QuiltRoute::on_tab(first, QuiltTab::Export).into();
    }
    Some(link)
}

#[component]
pub fn OpenPage(route: CurrentRoute<OpenRoute>) -> impl IntoView {
    let router = use_router();
    let opening = expect_context::<Opening>();
    let input = opening.input;
    let linked_text = route.select(|route| route.text.clone());
    Effect::new(move || {
        let linked = Input::Text(linked_text.get());
        if !linked_text.read().is_empty() && *input.read_untracked() != linked {
            input.set(linked);
        }
    });
    let set_text = move |text: String| {
        let linked = if text.len() > MAX_LINKED_TEXT {
            String::new()
        } else {
            text.clone()
        };
        route.replace(|route| route.text = linked);
        input.set(Input::Text(text));
    };
    let is_blank =
        Memo::new(move |_| matches!(&*input.read(), Input::Text(text) if text.trim().is_empty()));
    let from = route.select(|route| route.from);
    let set_from = move |from| route.replace(|route| route.from = from);
    let arranging = Arranging::new();
    let answer = use_workers().lists.watch(move || {
        // Its tilings are about to be replaced.
        arranging.clear();
        let bytes = match &*input.read() {
            Input::Text(text) => text.clone().into_bytes(),
            Input::File { bytes, .. } => bytes.to_vec(),
        };
        (!is_blank.get()).then(|| OpenFile {
            bytes: bytes.into(),
            from: from.get(),
        })
    });
    let opened = Memo::new(move |_| {
        let opened = answer.read().as_ref()?.result.clone().ok();
        opened.filter(|_| !is_blank.get())
    });

    let revision = RwSignal::new(0u64);
    let chosen = RwSignal::new(None::<Dissection>);
    let broken = RwSignal::new(None::<BadCode>);
    Effect::new(move || {
        answer.track();
        let opened = opened.get().unwrap_or_default();
        *revision.write() += 1;
        chosen.set(opened.first.as_ref().map(|code| code.dissection()));
        broken.set(
            opened
                .errors
                .iter()
                .find(|error| error.can_be_drawn())
                .cloned(),
        );
        if let Some(link) = reopened(&opened) {
            input.set(Input::Text(String::new()));
            router.replace(link);
        }
    });
    let choose = Callback::new(move |quilt| {
        chosen.set(Some(quilt));
        broken.set(None);
    });
    let arranged = Memo::new(move |_| arranging.found());
    Effect::new(move |earlier: Option<usize>| {
        *revision.write() += 1;
        if arranged.get() == 0 || earlier == Some(0) {
            let arrangement = arranging.arrangement.get_untracked();
            let first = arrangement.and_then(|so_far| so_far.first);
            match first {
                Some(code) => choose.run(code.dissection()),
                None if earlier > Some(0) => chosen.set(None),
                None => {}
            }
        }
        arranged.get()
    });
    let is_arranging = Memo::new(move |_| arranging.arrangement.read().is_some());
    let sizes = Memo::new(move |_| opened.read().as_ref()?.sizes.clone());
    let shown = Memo::new(move |_| chosen.get().filter(|_| broken.read().is_none()));

    let text = move || match input.get() {
        Input::Text(text) => text,
        Input::File { .. } => opened
            .get()
            .and_then(|opened| opened.text)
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
        let try_it = move |_| {
            set_from(None);
            set_text(text.to_owned());
        };
        view! { <button type="button" on:click=try_it>{name}</button> }
    };
    let with_errors = move || {
        let is_arranging = is_arranging.get();
        opened
            .get()
            .filter(|opened| opened.bad > 0 && !is_arranging)
    };
    let notations = InputNotation::all().map(|notation| (Some(notation), notation.name()));
    let notations = choices(
        [(None, "Automatic".to_owned())]
            .into_iter()
            .chain(notations),
    );
    let choose_notation = Callback::new(move |notation| set_from(Some(notation)));
    let has_many =
        move || arranged.get() > 1 || opened.read().as_ref().is_some_and(|opened| opened.good > 1);
    view! {
        <div class="page-title">
            <h1>"Open a dissection"</h1>
        </div>
        <div class="open">
            <section aria-label="The code">
                <label class="field">
                    <span>"Paste a code, or many, in any of the usual notations"</span>
                    <textarea
                        rows="6"
                        spellcheck="false"
                        placeholder="(18,15)(7,8)(14,4)(10,1)(9)"
                        prop:value=text
                        on:input=move |event| set_text(event_target_value(&event))
                    ></textarea>
                </label>
                <div class="row open-sources">
                    <Select label="Notation" options=notations value=from on_change=set_from />
                    <label class="file-button">"Open a file…" <input type="file" on:change=choose_file /></label>
                    <span class="hint">"or drop one on the page. An exported figure opens with its settings."</span>
                </div>
                <div class="row">
                    <span class="hint">"Try"</span>
                    {EXAMPLES.map(example)}
                </div>
                <p role="status">{status}</p>
                <ShowLet some=with_errors let:opened>
                    <BadCodes opened shown=broken />
                </ShowLet>
                <ShowSome value=sizes let:sizes>
                    <ArrangePanel sizes arranging />
                </ShowSome>
                <Show when=has_many>
                    <OpenedGallery chosen choose revision />
                </Show>
            </section>
            <section class="open-result" aria-label="The dissection">
                <ShowLet some=broken let:error>
                    {error.tiling.map(|error| view! { <BrokenTiling error /> })}
                    <Meanings meanings=error.meanings choose_notation choose />
                </ShowLet>
                <ShowSome value=shown let:quilt>
                    <Chosen quilt />
                </ShowSome>
            </section>
        </div>
    }
}

#[component]
fn OpenedGallery(
    chosen: RwSignal<Option<Dissection>>,
    choose: Callback<Dissection>,
    revision: RwSignal<u64>,
) -> impl IntoView {
    let gallery = GalleryState::new(Signal::stored(Some(Source::Opened)), chosen.into(), choose);
    view! {
        <Gallery state=gallery revision />
        <div class="row">
            <PlateButton gallery />
        </div>
    }
}

#[component]
fn Chosen(quilt: Signal<Dissection>) -> impl IntoView {
    let style = use_router().style;
    let own_page = move || {
        Link::to(QuiltRoute::new(quilt.get()))
            .with_style(style.get())
            .href()
    };
    view! {
        <Linked class="open-figure">
            <QuiltCanvas quilt style=move || screen_style(&style.read()) />
        </Linked>
        <div class="details">
            <QuiltSummary quilt />
            <QuiltCodes quilt />
            <div class="row">
                <QuiltActions quilt />
                <a href=own_page>"Open its page"</a>
            </div>
        </div>
    }
}
