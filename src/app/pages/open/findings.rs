//! What one reading gave. It is made afresh for each, so no choice or search outlives its text.

use leptos::prelude::*;

use super::arranging::{ArrangePanel, Arranging};
use super::errors::{BadCodes, Meanings, Offers};
use super::listing::OpenedListing;
use crate::app::components::{
    BrokenTiling, Distinction, GalleryState, Linked, QuiltActions, QuiltCodes, QuiltFigure,
    QuiltSummary, ShowSome,
};
use crate::app::models::export::captioned;
use crate::app::models::text::grouped;
use crate::app::route::{Link, OpenRoute, QuiltRoute};
use crate::app::router::{CurrentRoute, use_router};
use crate::app::workers::{ListVersion, use_workers};
use crate::catalogue::Filter;
use crate::notation::InputNotation;
use crate::tiling::Dissection;
use crate::worker::{
    BadCode, Code, FindEntry, FindPosition, ListSource, ListedCode, Offer, Opened,
};

/// What is drawn large.
#[derive(Clone, PartialEq)]
enum LargeFigure {
    Good(Dissection),
    Bad(BadCode),
}

#[component]
pub fn ReadingResult(
    route: CurrentRoute<OpenRoute>,
    opened: Opened,
    choose_notation: Callback<InputNotation>,
    accept: Callback<Offer>,
) -> impl IntoView {
    let arranging = Arranging::new();
    let selected = route.select(|route| route.selected.clone());
    let shown_fault = RwSignal::new(None);
    let choose = Callback::new(move |quilt| {
        shown_fault.set(None);
        route.replace(|route| route.selected = Some(quilt));
    });
    let on_show = Callback::new(move |error| shown_fault.set(Some(error)));
    let is_list = opened.sizes.is_some();
    // Sizes that tile in no order may be a code with a slip in it after all.
    let may_be_code = opened.errors.iter().any(BadCode::can_be_drawn);
    let has_errors =
        Memo::new(move |_| opened.bad > 0 && (!is_list || may_be_code && arranging.has_failed()));
    let good = opened.good;
    let count = Memo::new(move |_| good + arranging.found());
    let filter = route.select(|route| route.filter.clone());
    // Arranged tilings are only ever added at the end, so positions are settled from the start.
    let list = Signal::derive(move || {
        Some(ListVersion {
            source: ListSource {
                key: None,
                filter: filter.get(),
            },
            revision: count.get() as u64,
            is_complete: true,
        })
    });
    let gallery = GalleryState::new(list, selected.into(), choose);
    let first_fault = opened
        .errors
        .iter()
        .find(|error| error.can_be_drawn())
        .cloned();
    let drawn = Memo::new(move |_| {
        // A fault comes before any good code, until the list is used.
        let is_untouched = selected.read().is_none() && *filter.read() == Filter::default();
        let first_fault = first_fault
            .clone()
            .filter(|_| has_errors.get() && is_untouched);
        let fault = shown_fault.get().or(first_fault).map(LargeFigure::Bad);
        fault.or_else(|| gallery.selected.get().map(LargeFigure::Good))
    });
    let quilt = Memo::new(move |_| match drawn.get()? {
        LargeFigure::Good(quilt) => Some(quilt),
        LargeFigure::Bad(_) => None,
    });
    // While a fault is drawn, none is selected.
    let gallery = gallery.selecting(quilt);
    let fault = move || match drawn.get()? {
        LargeFigure::Good(_) => None,
        LargeFigure::Bad(error) => Some(error),
    };

    let arrange =
        (opened.sizes.clone()).map(|list| view! { <ArrangePanel route list arranging /> });
    let bad = if is_list { 0 } else { opened.bad };
    let has_many = move || count.get() > 0 && count.get() + bad > 1;
    let entry = listed_entry(gallery, Signal::derive(has_many));
    view! {
        <section class="open-findings" aria-label="What was read">
            {arrange}
            <Show when=move || has_errors.get()>
                <BadCodes opened=opened.clone() on_show />
            </Show>
            <Show when=has_many>
                <OpenedListing route gallery count has_lines=!is_list />
            </Show>
        </section>
        <section class="open-result" aria-label="The dissection">
            <ShowLet some=fault let:error>
                {error.tiling.filter(|_| error.offers.is_empty()).map(|error| view! { <BrokenTiling error /> })}
                <Offers offers=error.offers accept />
                <Meanings meanings=error.meanings choose_notation choose />
            </ShowLet>
            <ShowSome value=quilt let:quilt>
                <SelectedDissection route quilt entry />
            </ShowSome>
        </section>
    }
}

/// Nothing until the list has answered. Then the name and the line of the selected dissection, if it has either.
fn listed_entry(gallery: GalleryState, has_many: Signal<bool>) -> Memo<Option<Option<ListedCode>>> {
    let question = move || {
        Some(FindPosition {
            source: gallery.source.get()?,
            quilt: Code::new(&gallery.selected.get()?.canonical()),
            expected: gallery.cursor.get(),
        })
    };
    let answer = use_workers().lists.watch(question, FindEntry);
    Memo::new(move |_| {
        let entry = answer.read_while_same(
            |it| &it.quilt,
            |_, reply| Some(reply.clone().ok().flatten()),
        )?;
        Some(entry.and_then(|mut entry| {
            entry.line.take_if(|_| !has_many.get());
            Some(entry).filter(|it| it.line.is_some() || it.named.name.is_some())
        }))
    })
}

#[component]
fn SelectedDissection(
    route: CurrentRoute<OpenRoute>,
    quilt: Signal<Dissection>,
    entry: Memo<Option<Option<ListedCode>>>,
) -> impl IntoView {
    let listed = Memo::new(move |_| entry.get().flatten());
    let style = use_router().style;
    let name = Memo::new(move |_| listed.get()?.named.name);
    let are_others_listed =
        route.select(move |route| route.text == OpenRoute::arranging(&quilt.read()).text);
    let own_page = move || {
        Link::to(QuiltRoute::new(quilt.get()))
            .with_style(captioned(style.get(), name.read().as_deref()))
            .href()
    };
    let heading = move || {
        let line = listed
            .get()?
            .line
            .map(|line| format!("line {}", grouped(line)));
        Some(view! { <h2>{name} " " <span class="hint">{line}</span></h2> })
    };
    view! {
        <Linked class="open-figure">
            <QuiltFigure
                quilt
                on_turn=move |turned| route.replace(|route| route.selected = Some(turned))
                link_of=move |quilt| route.link(|route| route.selected = Some(quilt))
            />
        </Linked>
        <div class="details">
            {heading}
            <QuiltSummary quilt />
            <Distinction quilt are_others_listed />
            // A figure that was saved before its name had come would lack it.
            <fieldset class="row figure-actions" disabled=move || entry.read().is_none()>
                <QuiltActions quilt name />
                <a href=own_page>"Open its page"</a>
            </fieldset>
            <QuiltCodes quilt />
        </div>
    }
}
