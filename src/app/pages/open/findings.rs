//! What one reading gave. It is made afresh for each, so no choice or search outlives its text.

use leptos::prelude::*;

use super::arranging::{ArrangePanel, Arranging};
use super::errors::{BadCodes, Meanings, Offers};
use crate::app::components::{
    BrokenTiling, Gallery, GalleryState, Linked, PlateButton, QuiltActions, QuiltCanvas,
    QuiltCodes, QuiltSummary, ShowSome,
};
use crate::app::models::screen::screen_style;
use crate::app::route::{Link, OpenRoute, QuiltRoute};
use crate::app::router::{CurrentRoute, use_router};
use crate::app::workers::ListVersion;
use crate::notation::InputNotation;
use crate::tiling::Dissection;
use crate::worker::{BadCode, Code, Offer, Opened, Source};

/// What is drawn large.
#[derive(Clone, PartialEq)]
enum Drawn {
    Good(Dissection),
    Bad(BadCode),
}

impl Drawn {
    fn good(code: &Code) -> Drawn {
        Drawn::Good(code.dissection())
    }

    /// A fault comes before any good code.
    fn first_of(opened: &Opened) -> Option<Drawn> {
        let bad = opened.errors.iter().find(|error| error.can_be_drawn());
        (bad.cloned().map(Drawn::Bad)).or_else(|| opened.first.as_ref().map(Drawn::good))
    }
}

#[component]
pub fn Findings(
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
    let on_show = Callback::new(move |error| shown_fault.set(Some(Drawn::Bad(error))));
    let first = Drawn::first_of(&opened);
    let is_list = opened.sizes.is_some();
    // Sizes that tile in no order may be a code with a slip in it after all.
    let may_be_code = opened.errors.iter().any(BadCode::can_be_drawn);
    let has_errors =
        Memo::new(move |_| opened.bad > 0 && (!is_list || may_be_code && arranging.has_failed()));
    let drawn = Memo::new(move |_| {
        let chosen = shown_fault.get().or(selected.get().map(Drawn::Good));
        chosen.or_else(|| match is_list && !has_errors.get() {
            true => arranging
                .arrangement
                .read()
                .as_ref()?
                .first
                .as_ref()
                .map(Drawn::good),
            false => first.clone(),
        })
    });
    let quilt = Memo::new(move |_| match drawn.get()? {
        Drawn::Good(quilt) => Some(quilt),
        Drawn::Bad(_) => None,
    });
    let fault = move || match drawn.get()? {
        Drawn::Good(_) => None,
        Drawn::Bad(error) => Some(error),
    };

    let good = opened.good;
    let count = Memo::new(move |_| good + arranging.found());
    let arrange =
        (opened.sizes.clone()).map(|list| view! { <ArrangePanel route list arranging /> });
    let bad = if is_list { 0 } else { opened.bad };
    let has_many = move || count.get() > 0 && count.get() + bad > 1;
    view! {
        <section class="open-findings" aria-label="What was read">
            {arrange}
            <Show when=move || has_errors.get()>
                <BadCodes opened=opened.clone() on_show />
            </Show>
            <Show when=has_many>
                <OpenedGallery count quilt choose />
            </Show>
        </section>
        <section class="open-result" aria-label="The dissection">
            <ShowLet some=fault let:error>
                {error.tiling.filter(|_| error.offers.is_empty()).map(|error| view! { <BrokenTiling error /> })}
                <Offers offers=error.offers accept />
                <Meanings meanings=error.meanings choose_notation choose />
            </ShowLet>
            <ShowSome value=quilt let:quilt>
                <Chosen quilt />
            </ShowSome>
        </section>
    }
}

#[component]
fn OpenedGallery(
    count: Memo<usize>,
    quilt: Memo<Option<Dissection>>,
    choose: Callback<Dissection>,
) -> impl IntoView {
    // Tilings are only ever added at the end, so positions are settled from the start.
    let list = move || {
        Some(ListVersion {
            source: Source::Opened,
            revision: count.get() as u64,
            is_complete: true,
        })
    };
    // While a fault is drawn, none is selected.
    let gallery = GalleryState::new(Signal::derive(list), quilt.into(), choose).selecting(quilt);
    view! {
        <Gallery state=gallery />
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
