//! Open: reading a code, a file of codes or an exported figure.

use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

use super::properties::{codes, summary, ways_on};
use crate::app::link::{Link, Place, Router};
use crate::app::plate::plate_button;
use crate::app::reactive::{effect, live, memo};
use crate::app::services::{Input, say, services};
use crate::app::widgets::text::{counted, sentence};
use crate::app::widgets::{Gallery, button, linked, quilt_markup, screen_style};
use crate::figure::{Style, broken_tiling, markup};
use crate::notation::{MAX_BYTES, ReadError};
use crate::tiling::{Dissection, TilingError};
use crate::worker::{Opened, Question, Reply, Source};

/// Longer text stays in the page, but not in its link.
const MAX_LINKED_TEXT: usize = 4_000;

/// Spellings to try. Each is an input like any other.
const EXAMPLES: [(&str, &str); 4] = [
    ("Tablecode", "8 5 5 3 2 2 2 1 1 1 1"),
    ("Bouwkamp code", "(18,15)(7,8)(14,4)(10,1)(9)"),
    (
        "Sizes alone",
        "50, 35, 27, 8, 19, 15, 17, 11, 6, 24, 29, 25, 9, 2, 7, 18, 16, 42, 4, 37, 33",
    ),
    ("Letters", "aab\naac\ndef"),
];

pub fn broken_figure(error: &TilingError) -> AnyView {
    let markup = markup::markup(
        &broken_tiling(error),
        "The tiling as far as it got, with the square at fault marked",
    );
    view! {
        <figure class="broken">
            <div inner_html=markup></div>
            <figcaption>
                "The tiling as far as it got"{error.offender.map(|_| ", with the square at fault in red")}
            </figcaption>
        </figure>
    }
    .into_any()
}

fn open_file(router: Router, file: web_sys::File) {
    if file.size() > MAX_BYTES as f64 {
        return say(sentence(&ReadError::too_large().to_string()));
    }
    spawn_local(async move {
        let name = file.name();
        match gloo::file::futures::read_as_bytes(&file.into()).await {
            Ok(bytes) => {
                services().input.set(Input::File {
                    name,
                    bytes: bytes.into(),
                });
                router.push(Link::to(&["open"]));
            }
            Err(_) => say(format!("{name} could not be read.")),
        }
    });
}

/// A file may be dropped on any page.
pub fn accept_drops(router: Router) {
    let has_files = |event: &web_sys::DragEvent| {
        event
            .data_transfer()
            .is_some_and(|data| data.types().includes(&"Files".into(), 0))
    };
    window_event_listener(ev::dragover, move |event| {
        if has_files(&event) {
            event.prevent_default();
        }
    });
    window_event_listener(ev::drop, move |event| {
        if let Some(file) = event.data_transfer().and_then(|data| data.files()?.get(0)) {
            event.prevent_default();
            open_file(router, file);
        }
    });
}

/// Where an exported figure opens again, with its settings.
fn reopened(opened: &Opened) -> Option<Link> {
    let (settings, first) = (
        opened.settings.as_ref().filter(|_| opened.bad == 0)?,
        opened.first.as_ref()?.dissection()?,
    );
    // A pasted link has no version, and stays on this page.
    let link =
        Some(Link::parse(&format!("plate?{settings}"))).filter(|link| link.get("v").is_some())?;
    let link = Style::from_query(settings).map_or(link.clone(), |style| link.with_style(&style));
    Some(if opened.good > 1 {
        link
    } else {
        link.with("quilt", "")
            .with_quilt(&first)
            .with("tab", "export")
    })
}

/// `shown` is the broken tiling on show.
fn errors(opened: &Opened, shown: RwSignal<Option<TilingError>>) -> Option<AnyView> {
    let has_several = opened.good + opened.bad > 1;
    let error = |(message, tiling): (String, Option<TilingError>)| {
        let show = tiling
            .filter(|_| has_several)
            .map(|tiling| button("Show", move || shown.set(Some(tiling.clone()))));
        view! { <li>{sentence(&message)}" "{show}</li> }
    };
    let more = (opened.bad > opened.errors.len())
        .then(|| view! { <li>{format!("And {} more.", opened.bad - opened.errors.len())}</li> });
    let title = if opened.good + opened.bad == 1 {
        "This could not be read".to_owned()
    } else {
        counted(opened.bad, "code", "codes") + " could not be read"
    };
    (opened.bad > 0).then(|| {
        view! {
            <div class="notice error" role="alert">
                <p class="notice-title">{title}</p>
                <ul tabindex="0">{opened.errors.iter().cloned().map(error).collect_view()}{more}</ul>
            </div>
        }
        .into_any()
    })
}

pub fn page(place: Place) -> AnyView {
    let (input, linked_text) = (services().input, place.param("text"));
    effect(move || {
        let text = linked_text.get();
        if !text.is_empty()
            && input.with_untracked(|input| !matches!(input, Input::Text(own) if *own == text))
        {
            input.set(Input::Text(text));
        }
    });
    let set_text = move |text: String| {
        place.adjust(|link| {
            link.with(
                "text",
                if text.len() > MAX_LINKED_TEXT {
                    ""
                } else {
                    &text
                },
            )
        });
        input.set(Input::Text(text));
    };
    let is_blank =
        memo(move || matches!(&*input.read(), Input::Text(text) if text.trim().is_empty()));
    let answered = services().keeper.watch(move || {
        let bytes = input.with(|input| match input {
            Input::Text(text) => text.clone().into_bytes(),
            Input::File { bytes, .. } => bytes.to_vec(),
        });
        (!is_blank.get()).then(|| Question::Open(bytes.into()))
    });
    let (revision, chosen) = (RwSignal::new(0), RwSignal::new(None::<Dissection>));
    let broken = RwSignal::new(None::<TilingError>);
    let opened = memo(move || match &*answered.read() {
        Some((_, Ok(Reply::Opened(opened)))) if !is_blank.get() => Some(opened.clone()),
        _ => None,
    });
    effect(move || {
        answered.track();
        revision.update(|revision| *revision += 1);
        chosen.set(
            opened
                .read()
                .as_ref()
                .and_then(|opened| opened.first.as_ref()?.dissection()),
        );
        broken.set(
            opened
                .read()
                .as_ref()
                .and_then(|opened| opened.errors.iter().find_map(|(_, tiling)| tiling.clone())),
        );
        if let Some(link) = opened.read().as_ref().and_then(reopened) {
            input.set(Input::Text(String::new()));
            place.adjust(|_| link);
        }
    });

    let text = move || match &*input.read() {
        Input::Text(text) => text.clone(),
        Input::File { .. } => opened
            .get()
            .and_then(|opened| opened.text)
            .unwrap_or_default(),
    };
    let status = move || {
        let from = if let Input::File { name, .. } = &*input.read() {
            format!(" from {name}")
        } else {
            String::new()
        };
        match opened.read().as_ref().map(|opened| opened.good) {
            None if !is_blank.get() => "Reading…".to_owned(),
            None | Some(0) => String::new(),
            Some(good) => format!("Read {}{from}.", counted(good, "dissection", "dissections")),
        }
    };
    let choose_file = move |event: web_sys::Event| {
        let field: web_sys::HtmlInputElement = event_target(&event);
        field
            .files()
            .and_then(|files| files.get(0))
            .into_iter()
            .for_each(|file| open_file(place.router, file));
        field.set_value("");
    };
    let has_many = memo(move || opened.read().as_ref().is_some_and(|opened| opened.good > 1));
    let many = move || {
        let source = Signal::stored(Some(Source::Opened));
        let gallery = Gallery::new(
            source,
            chosen.into(),
            Callback::new(move |quilt| {
                chosen.set(Some(quilt));
                broken.set(None);
            }),
        );
        view! {
            {gallery.view(revision.into(), Signal::stored(true), Signal::stored(false))}
            <div class="row">{plate_button(place.router, gallery, source)}</div>
        }
    };
    let details = move || {
        let quilt = chosen.get()?;
        let page = Link::default()
            .with_path(&["quilt", &quilt.slug()])
            .with_style(&place.style.read())
            .href();
        Some(view! {
            {summary(&quilt)}
            {codes(&quilt)}
            <div class="row">{ways_on(place, &quilt)}<a href=page>"Open its page"</a></div>
        })
    };
    let figure = quilt_markup(
        chosen.into(),
        move || screen_style(&place.style.read()),
        move |crosses| place.restyle(|style| style.crosses = crosses),
    );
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
                <div class="row">
                    <label class="file-button">
                        "Open a file…"<input type="file" on:change=choose_file />
                    </label>
                    <span class="hint">
                        "or drop one on the page. An exported figure opens with its settings."
                    </span>
                </div>
                <div class="row">
                    <span class="hint">"Try"</span>
                    {EXAMPLES.map(|(name, text)| button(name, move || set_text(text.to_owned())))}
                </div>
                <p role="status">{live(status)}</p>
                {live(move || opened.read().as_ref().and_then(|opened| errors(opened, broken)))}
                {live(move || has_many.get().then(|| untrack(many)))}
            </section>
            <section class="open-result" aria-label="The dissection">
                {live(move || broken.read().as_ref().map(broken_figure))}
                <div hidden=move || {
                    chosen.read().is_none() || broken.read().is_some()
                }>
                    {linked("open-figure", figure.view("canvas"))}
                    <div class="details">{live(details)}</div>
                </div>
            </section>
        </div>
    }
    .into_any()
}
