//! Small figures of a dissection, and what goes under any figure.

use kurbo::Size;
use leptos::prelude::*;

use super::{Glossary, GlossaryTerm, SceneView};
use crate::app::models::screen::{ScreenFigure, in_pixels, next_resolution, screen_style};
use crate::app::router::use_router;
use crate::figure::{Dimension, Style, broken_tiling, markup};
use crate::tiling::{Dissection, Resolution, TilingError};

/// A dissection alone.
#[component]
pub fn QuiltCanvas(
    #[prop(into)] quilt: Signal<Dissection>,
    #[prop(into)] style: Signal<Style>,
    #[prop(default = "canvas")] class: &'static str,
    /// Keys that stay lit.
    #[prop(optional, into)]
    pinned: Signal<String>,
    /// Gets all the resolutions after a click on a cross. Without it, they go into the link.
    #[prop(optional)]
    on_resolve: Option<Callback<Vec<Resolution>>>,
    #[prop(optional, into)] dimensions: Signal<Vec<Dimension>>,
) -> impl IntoView {
    let figure = Memo::new(move |_| ScreenFigure::new(quilt.get(), style.get()));
    let room = RwSignal::new(Size::ZERO);
    let width = Memo::new(move |_| room.get().width);
    let drawn = Memo::new(move |_| {
        figure
            .read()
            .draw_in_square(width.get(), &dimensions.read())
    });
    let remarks = Memo::new(move |_| drawn.with(|it| it.remarks(it.size.to_rect())));
    let on_action = cross_click_handler(quilt, style, on_resolve);
    view! {
        <div class=class class:grey=move || style.read().preset.is_grey()>
            <SceneView markup=move || drawn.read().markup.clone() class="fitted" pinned on_action room />
            <Remarks remarks />
        </div>
    }
}

/// What a click on a cross does.
pub fn cross_click_handler(
    quilt: Signal<Dissection>,
    style: Signal<Style>,
    on_resolve: Option<Callback<Vec<Resolution>>>,
) -> Callback<usize> {
    let router = use_router();
    Callback::new(move |cross| {
        let crosses = next_resolution(&quilt.read_untracked(), &style.read_untracked(), cross);
        match on_resolve {
            Some(on_resolve) => on_resolve.run(crosses),
            None => router.restyle(|style| style.crosses = crosses),
        }
    })
}

/// The line under a figure.
#[component]
pub fn Remarks(remarks: Memo<Vec<String>>) -> impl IntoView {
    /// A line of more characters may need scrolling, so the keyboard must be able to reach it.
    const MAX_UNSCROLLED: usize = 40;
    let text = Memo::new(move |_| remarks.read().join(" · "));
    view! {
        <p class="remarks" tabindex=move || (text.read().len() > MAX_UNSCROLLED).then_some("0")>
            {text}
        </p>
    }
}

/// A code that does not tile, drawn as far as it goes.
#[component]
pub fn BrokenTiling(error: TilingError) -> impl IntoView {
    let title = "The tiling as far as it got, with the first square that does not fit marked";
    let room = RwSignal::new(Size::ZERO);
    let offender = error.offender;
    let scene = move || {
        let style = in_pixels(&screen_style(&Style::default()), room.get().width);
        markup::markup(&broken_tiling(&error, &style), title)
    };
    view! {
        <figure class="broken">
            <SceneView markup=scene class="fitted" room />
            <figcaption>
                "The tiling as far as it got" {offender.map(|_| ", with the first square that does not fit in red")}
            </figcaption>
        </figure>
    }
}

/// The key to the two kinds of edge.
#[component]
pub fn Legend() -> impl IntoView {
    view! {
        <span class="key">
            <i class="swatch north-south"></i>
            <GlossaryTerm of=Glossary::NorthSouth>"North-South"</GlossaryTerm>
        </span>
        <span class="key">
            <i class="swatch west-east"></i>
            <GlossaryTerm of=Glossary::WestEast>"West-East"</GlossaryTerm>
        </span>
    }
}
