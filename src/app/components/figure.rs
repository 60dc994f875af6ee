//! A dissection on the screen, and the controls that change how it is seen.

use leptos::html::Div;
use leptos::prelude::*;

use super::tween::tweened;
use super::{Explained, Glossary, Icon, IconButton, SceneView, Switch, Term, on_shortcut};
use crate::app::models::export::follow_turn;
use crate::app::models::screen::{
    DrawnFigure, ScreenFigure, next_resolution, scroll_after_zoom, zoomed_style,
};
use crate::app::route::MAX_ZOOM;
use crate::app::router::use_router;
use crate::figure::{Dimension, Labels, Spread, Style, broken_tiling, markup};
use crate::tiling::{Dissection, Resolution, Symmetry, TilingError};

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
    let drawn = Memo::new(move |_| figure.read().draw(&dimensions.read()));
    let on_action = resolver(style, on_resolve);
    view! {
        <div class=class>
            <SceneView markup=move || drawn.read().markup.clone() pinned on_action />
            <Show when=move || figure.read().needs_remarks()>
                <p class="remarks"><Remarks drawn /></p>
            </Show>
        </div>
    }
}

/// What a click on a cross does.
fn resolver(
    style: Signal<Style>,
    on_resolve: Option<Callback<Vec<Resolution>>>,
) -> Callback<usize> {
    let router = use_router();
    Callback::new(move |cross| {
        let crosses = next_resolution(style.get_untracked().crosses, cross);
        match on_resolve {
            Some(on_resolve) => on_resolve.run(crosses),
            None => router.restyle(|style| style.crosses = crosses),
        }
    })
}

#[component]
fn Remarks(drawn: Memo<DrawnFigure>) -> impl IntoView {
    view! {
        <For each=move || drawn.read().remarks.clone() key=Clone::clone let:remark>
            <em class="remark">{remark}</em>
        </For>
    }
}

/// A code that does not tile, drawn as far as it goes.
#[component]
pub fn BrokenTiling(error: TilingError) -> impl IntoView {
    let title = "The tiling as far as it got, with the first square that does not fit marked";
    view! {
        <figure class="broken">
            <SceneView markup=markup::markup(&broken_tiling(&error), title) />
            <figcaption>
                "The tiling as far as it got" {error.offender.map(|_| ", with the first square that does not fit in red")}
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
            <Term of=Glossary::NorthSouth>"North-South"</Term>
        </span>
        <span class="key">
            <i class="swatch west-east"></i>
            <Term of=Glossary::WestEast>"West-East"</Term>
        </span>
    }
}

/// A dissection, large, with its key and its toolbar. The layers and the zoom are kept in the link.
#[component]
pub fn QuiltFigure(
    #[prop(into)] quilt: Signal<Dissection>,
    /// Gets the dissection after the user has rotated or reflected it.
    on_turn: impl Fn(Dissection) + Send + Sync + 'static,
) -> impl IntoView {
    let router = use_router();
    let zoom = Memo::new(move |_| router.link.read().figure.zoom);
    let turn = Callback::new(move |symmetry: Symmetry| {
        let quilt = quilt.get_untracked();
        router.restyle(|style| follow_turn(style, &quilt, symmetry));
        on_turn(quilt.transformed(symmetry));
    });
    let figure = Memo::new(move |_| {
        ScreenFigure::new(quilt.get(), zoomed_style(&router.style.read(), zoom.get()))
    });
    let shown = tweened(figure);
    let drawn = Memo::new(move |_| shown.read().draw(&[]));
    let is_spread = Signal::derive(move || figure.read().is_spread());
    let has_graph = move || figure.read().has_graph();
    let has_crosses = move || quilt.read().cross_count() > 0;
    view! {
        <figure class="quilt-figure">
            <Viewport drawn zoom />
            <figcaption>
                <Remarks drawn />
                <Show when=has_graph>
                    <Legend />
                    <Show when=has_crosses>
                        <span class="key">
                            <i class="swatch cross"></i>
                            <span>
                                "a " <Term of=Glossary::Cross>"cross"</Term> ": click to resolve it another way"
                            </span>
                        </span>
                    </Show>
                </Show>
            </figcaption>
            <Toolbar turn is_spread />
        </figure>
    }
}

#[component]
fn Viewport(drawn: Memo<DrawnFigure>, zoom: Memo<u32>) -> impl IntoView {
    let router = use_router();
    let viewport = NodeRef::<Div>::new();
    let on_action = resolver(router.style.into(), None);
    let keep_middle = move |&now: &u32, before: Option<&u32>, _| {
        if let (Some(viewport), Some(&before)) = (viewport.get_untracked(), before) {
            let factor = f64::from(now) / f64::from(before);
            let x = scroll_after_zoom(viewport.scroll_left(), viewport.client_width(), factor);
            let y = scroll_after_zoom(viewport.scroll_top(), viewport.client_height(), factor);
            request_animation_frame(move || viewport.scroll_to_with_x_and_y(x, y));
        }
    };
    Effect::watch(move || zoom.get(), keep_middle, false);
    let is_zoomed = move || zoom.get() > 1;
    view! {
        <div
            class="viewport"
            node_ref=viewport
            class:zoomed=is_zoomed
            tabindex=move || is_zoomed().then_some("0")
            style=("--zoom", move || zoom.get().to_string())
        >
            <SceneView markup=move || drawn.read().markup.clone() class="canvas" on_action />
        </div>
    }
}

#[component]
fn Toolbar(turn: Callback<Symmetry>, is_spread: Signal<bool>) -> impl IntoView {
    let router = use_router();
    let rotate = move || turn.run(Symmetry::QUARTER_TURN);
    let reflect = move || turn.run(Symmetry::MIRROR);
    let zoom_in =
        move || router.update(|link| link.figure.zoom = (link.figure.zoom * 2).min(MAX_ZOOM));
    let zoom_out = move || router.update(|link| link.figure.zoom = (link.figure.zoom / 2).max(1));
    let set_letters = move |on| {
        router.restyle(|style| style.labels = if on { Labels::Letters } else { Labels::Sizes });
    };
    let set_spread =
        move |on| router.restyle(|style| style.spread = if on { Spread::On } else { Spread::Off });
    on_shortcut(move |event| match &*event.key() {
        "r" => rotate(),
        "f" => reflect(),
        "g" => router.restyle(|style| style.graph = !style.graph),
        "s" => set_spread(!is_spread.get_untracked()),
        "+" | "=" => zoom_in(),
        "-" => zoom_out(),
        _ => {}
    });
    view! {
        <div class="toolbar">
            <Explained of=Glossary::Graph>
                <Switch
                    label="Graph"
                    checked=move || router.style.read().graph
                    on_change=move |on| router.restyle(|style| style.graph = on)
                />
            </Explained>
            <Explained of=Glossary::Network>
                <Switch
                    label="Network"
                    checked=move || router.style.read().network
                    on_change=move |on| router.restyle(|style| style.network = on)
                />
            </Explained>
            <Switch
                label="Letters"
                checked=move || router.style.read().labels == Labels::Letters
                on_change=set_letters
            />
            <Explained of=Glossary::Spread>
                <Switch label="Spread" checked=is_spread on_change=set_spread />
            </Explained>
            <span class="cluster">
                <IconButton icon=Icon::ROTATE label="Rotate" on_click=rotate />
                <IconButton icon=Icon::REFLECT label="Reflect" on_click=reflect />
                <IconButton icon=Icon::ZOOM_OUT label="Zoom out" on_click=zoom_out />
                <IconButton icon=Icon::ZOOM_IN label="Zoom in" on_click=zoom_in />
            </span>
        </div>
    }
}
