//! A dissection, large, with its key and the controls that change how it is seen.

use kurbo::Point;
use leptos::prelude::*;

use super::blocks::{BlockControls, BlockOutlines, BlockTurner, TurnBlockButton};
use super::figure::{Remarks, cross_click_handler};
use super::tween::tweened;
use super::viewport::{Viewport, ViewportState};
use super::{
    Explained, Glossary, GlossaryTerm, Icon, IconButton, Legend, Switch, latin_key, on_shortcut,
};
use crate::app::models::export::{
    show_layers, shown_layers, turn_as_drawn, without_export_settings,
};
use crate::app::models::screen::ScreenFigure;
use crate::app::route::{Camera, Link};
use crate::app::router::use_router;
use crate::figure::{Labels, Spread};
use crate::tiling::{Dissection, Symmetry};

/// The remarks have a line for every so many squares. Their height must not follow their length, as the
/// figure takes the height that they leave.
const SQUARES_PER_LINE: usize = 26;

/// The figure shows all that the link's settings say, as an export would. The zoom is kept in the link too.
#[component]
pub fn QuiltFigure(
    #[prop(into)] quilt: Signal<Dissection>,
    /// Gets the dissection after the user has rotated or reflected it.
    on_turn: impl Fn(Dissection) + Send + Sync + 'static,
    /// The link of the dissection that turning a block gives.
    link_of: impl Fn(Dissection) -> Link + Send + Sync + 'static,
) -> impl IntoView {
    let router = use_router();
    let style = router.style;
    let figure = Memo::new(move |_| ScreenFigure::new(quilt.get(), style.get()));
    let shown = tweened(figure);
    let viewport_state =
        ViewportState::new(move |window, zoom| shown.read().draw_in_window(window, zoom));
    let remarks = Memo::new(move |_| viewport_state.drawn().read().remarks(viewport_state.view()));
    let turn = Callback::new(move |symmetry: Symmetry| {
        let mut turned = quilt.get_untracked();
        router.update(|link| {
            turned = turn_as_drawn(&mut link.figure.style, &turned, symmetry);
            link.figure.camera = turned_camera(link.figure.camera, symmetry);
        });
        on_turn(turned);
    });
    let drawn_quilt = Memo::new(move |_| style.read().oriented(&quilt.read()));
    let turner = BlockTurner::new(
        drawn_quilt,
        Callback::new(move |turned: Dissection| {
            let as_given =
                turned.transformed(style.get_untracked().orientation.symmetry().inverse());
            router.push(untrack(|| link_of(as_given)).without_crosses());
        }),
    );
    let is_spread = Signal::derive(move || figure.read().is_spread());
    let lines = move || 1 + quilt.read().order() / SQUARES_PER_LINE;
    let spare_below = Memo::new(move |_| viewport_state.spare_below());
    let caption = Memo::new(move |_| style.read().caption.clone());
    view! {
        <div class="quilt-figure" class:grey=move || style.read().preset.is_grey()>
            <figure>
                <Viewport viewport_state on_action=cross_click_handler(quilt, style.into(), None)>
                    <BlockOutlines turner drawn=viewport_state.drawn() />
                </Viewport>
                <div
                    class="under"
                    style=("--lines", move || lines().to_string())
                    style:bottom=move || format!("{:.0}px", spare_below.get())
                >
                    <Remarks remarks />
                    <Show when=move || !caption.read().is_empty()>
                        <p class="caption">{caption}</p>
                    </Show>
                </div>
                <div class="toolbar">
                    <Show when=move || !turner.is_turning() fallback=move || view! { <BlockControls turner /> }>
                        <Tools turn is_spread viewport_state />
                        <Show when=move || !router.is_embedded.get()>
                            <TurnBlockButton turner />
                        </Show>
                    </Show>
                </div>
                <figcaption>
                    <Show when=move || shown_layers(&style.read()).graph>
                        <Legend />
                        <Show when=move || { quilt.read().cross_count() > 0 }>
                            <span class="key">
                                <i class="swatch cross"></i>
                                <span>
                                    "a " <GlossaryTerm of=Glossary::Cross>"cross"</GlossaryTerm> ": click to resolve it another way"
                                </span>
                            </span>
                        </Show>
                    </Show>
                    <Show when=move || shown_layers(&style.read()).network>
                        <span class="key">
                            <i class="swatch wire"></i>
                            <GlossaryTerm of=Glossary::Network>"a wire"</GlossaryTerm>
                        </span>
                    </Show>
                </figcaption>
            </figure>
        </div>
    }
}

/// On the same place of the dissection, after a quarter turn or a mirror.
fn turned_camera(camera: Camera, symmetry: Symmetry) -> Camera {
    let Point { x, y } = camera.centre();
    let centre = match symmetry {
        Symmetry::QUARTER_TURN => Point::new(1.0 - y, x),
        _ => Point::new(1.0 - x, y),
    };
    Camera::new(camera.zoom(), centre)
}

#[component]
fn Tools(
    turn: Callback<Symmetry>,
    is_spread: Signal<bool>,
    viewport_state: ViewportState,
) -> impl IntoView {
    let router = use_router();
    let layers = Memo::new(move |_| shown_layers(&router.style.read()));
    let rotate = move || turn.run(Symmetry::QUARTER_TURN);
    let reflect = move || turn.run(Symmetry::MIRROR);
    let zoom_in = move || viewport_state.zoom_by(2.0);
    let zoom_out = move || viewport_state.zoom_by(0.5);
    let show_whole = move || router.update(|link| link.figure.camera = Camera::default());
    let set_graph = move |on| router.restyle(|it| show_layers(it, on, shown_layers(it).network));
    let set_network = move |on| router.restyle(|it| show_layers(it, shown_layers(it).graph, on));
    let set_letters = move |on| {
        router.restyle(|style| style.labels = if on { Labels::Letters } else { Labels::Sizes });
    };
    on_shortcut(move |event| match &*latin_key(&event) {
        "r" => rotate(),
        "f" => reflect(),
        "g" => set_graph(!layers.get_untracked().graph),
        "+" | "=" => zoom_in(),
        "-" => zoom_out(),
        "0" => show_whole(),
        _ => {}
    });
    // An embedded figure is as its author set it.
    let can_clear = Memo::new(move |_| {
        let style = router.style.get();
        !router.is_embedded.get() && without_export_settings(&style) != style
    });
    let clear = move |_| {
        let link = router.link.get();
        let style = without_export_settings(&link.figure.style);
        router.push(link.with_style(style));
    };
    view! {
        <Explained of=Glossary::Graph>
            <Switch label="Graph" checked=move || layers.get().graph on_change=set_graph />
        </Explained>
        <Explained of=Glossary::Network>
            <Switch label="Network" checked=move || layers.get().network on_change=set_network />
        </Explained>
        <Switch
            label="Letters"
            checked=move || router.style.read().labels == Labels::Letters
            on_change=set_letters
        />
        <SpreadSwitch is_spread />
        <span class="cluster">
            <IconButton icon=Icon::ROTATE label="Rotate" on_click=rotate />
            <IconButton icon=Icon::REFLECT label="Reflect" on_click=reflect />
            <IconButton icon=Icon::ZOOM_OUT label="Zoom out" on_click=zoom_out />
            <IconButton icon=Icon::ZOOM_IN label="Zoom in" on_click=zoom_in />
        </span>
        <Show when=move || viewport_state.camera().is_zoomed()>
            <button type="button" class="show-whole" on:click=move |_| show_whole()>"Whole figure"</button>
        </Show>
        <Show when=move || can_clear.get()>
            <button type="button" title="Clear the settings that were chosen for an export" on:click=clear>
                "Plain figure"
            </button>
        </Show>
    }
}

#[component]
pub fn SpreadSwitch(#[prop(into)] is_spread: Signal<bool>) -> impl IntoView {
    let router = use_router();
    let set =
        move |on| router.restyle(|style| style.spread = if on { Spread::On } else { Spread::Off });
    on_shortcut(move |event| {
        if latin_key(&event) == "s" {
            set(!is_spread.get_untracked());
        }
    });
    view! {
        <Explained of=Glossary::Spread>
            <Switch label="Spread" checked=is_spread on_change=set />
        </Explained>
    }
}
