//! A dissection, large, with the controls that change how it is seen.

use leptos::prelude::*;

use super::{Icon, Markup, icon_button, is_typing, switch};
use crate::app::link::Place;
use crate::app::reactive::{effect, live, memo, on_key};
use crate::figure::{Labels, MAX_GRID_SIDE, Style, markup, quilt_scene};
use crate::tiling::{Dissection, Resolution, Symmetry};

/// The page draws a figure as if it were this wide, in millimetres, and the browser scales that.
const SCREEN_WIDTH: f64 = 128.0;
const MAX_ZOOM: u32 = 32;

/// The layers of a style, in the page's own look.
pub fn screen_style(style: &Style) -> Style {
    let Style {
        labels,
        graph,
        network,
        cardinals,
        grid,
        ref crosses,
        ..
    } = *style;
    Style {
        width: SCREEN_WIDTH,
        line: 0.75,
        font: 11.5,
        labels,
        graph,
        network,
        cardinals,
        grid,
        crosses: crosses.clone(),
        ..Style::default()
    }
}

/// A dissection whose crosses can be clicked through their resolutions.
pub fn quilt_markup(
    quilt: Signal<Option<Dissection>>,
    style: impl Fn() -> Style + Send + Sync + 'static,
    set_crosses: impl Fn(Vec<Resolution>) + Send + Sync + 'static,
) -> Markup {
    let style = memo(style);
    let draw = move || {
        let (quilt, mut style) = (quilt.get()?, style.get());
        style.grid &= quilt.width().max(quilt.height()) <= MAX_GRID_SIDE;
        Some(markup::markup(
            &quilt_scene(&quilt, &style, true).ok()?,
            &quilt.description(),
        ))
    };
    Markup::new(move || draw().unwrap_or_default()).on_action(move |cross| {
        let mut crosses = style.get_untracked().crosses;
        crosses.resize(crosses.len().max(cross + 1), Resolution::default());
        crosses[cross] = crosses[cross].next();
        set_crosses(crosses);
    })
}

/// The key to the two kinds of edge.
pub fn legend() -> AnyView {
    view! {
        <span class="key">
            <i class="swatch north-south"></i>
            "North-South"
        </span>
        <span class="key">
            <i class="swatch west-east"></i>
            "West-East"
        </span>
    }
    .into_any()
}

pub fn quilt_figure(place: Place, quilt: Signal<Option<Dissection>>) -> AnyView {
    let style = place.style;
    let zoom = place.param("zoom");
    let zoom = memo(move || zoom.read().parse().unwrap_or(1).clamp(1, MAX_ZOOM));
    let set_zoom = move |zoom: u32| {
        place.adjust(|link| {
            link.with(
                "zoom",
                &if zoom > 1 {
                    zoom.min(MAX_ZOOM).to_string()
                } else {
                    String::new()
                },
            )
        })
    };
    // Zooming draws the figure larger, so that small squares gain room for full-size marks.
    let zoomed = move || Style {
        width: SCREEN_WIDTH * f64::from(zoom.get()),
        ..screen_style(&style.read())
    };
    let markup = quilt_markup(quilt, zoomed, move |crosses| {
        place.restyle(|style| style.crosses = crosses)
    });

    let turn = move |symmetry: Symmetry| {
        let Some(quilt) = quilt.get_untracked() else {
            return;
        };
        let mut style = style.get_untracked();
        style.crosses = quilt.transformed_resolutions(&style.crosses, symmetry);
        place.adjust(|link| {
            link.with_quilt(&quilt.transformed(symmetry))
                .with_style(&style)
        });
    };
    on_key(move |event| match &*event.key() {
        _ if is_typing(&event) => {}
        "r" => turn(Symmetry::QUARTER_TURN),
        "f" => turn(Symmetry::MIRROR),
        "g" => place.restyle(|style| style.graph ^= true),
        "+" | "=" => set_zoom(zoom.get_untracked() * 2),
        "-" => set_zoom(zoom.get_untracked() / 2),
        _ => {}
    });

    let viewport = NodeRef::<leptos::html::Div>::new();
    // Zoom about the middle of what is in view.
    let mut shown = None;
    effect(move || {
        let now = zoom.get();
        if let Some((viewport, before)) = viewport.get_untracked().zip(shown.replace(now)) {
            let middle = |scroll: i32, extent: i32| {
                f64::from(scroll + extent / 2) * f64::from(now) / f64::from(before)
                    - f64::from(extent / 2)
            };
            let (x, y) = (
                middle(viewport.scroll_left(), viewport.client_width()),
                middle(viewport.scroll_top(), viewport.client_height()),
            );
            request_animation_frame(move || viewport.scroll_to_with_x_and_y(x, y));
        }
    });
    let has_crosses = move || {
        quilt
            .read()
            .as_ref()
            .is_some_and(|quilt| quilt.cross_count() > 0)
    };
    view! {
        <figure class="quilt-figure">
            <div
                class="viewport"
                node_ref=viewport
                class:zoomed=move || zoom.get() != 1
                tabindex=move || (zoom.get() != 1).then_some("0")
                style=move || format!("--zoom: {}", zoom.get())
            >
                {markup.view("canvas")}
            </div>
            <figcaption>
                {live(move || {
                    style
                        .read()
                        .graph
                        .then(|| (
                            legend(),
                            has_crosses()
                                .then_some(
                                    view! {
                                        <span class="key">
                                            <i class="swatch cross"></i>
                                            "a cross: click to resolve it another way"
                                        </span>
                                    },
                                ),
                        ))
                })}
            </figcaption>
            <div class="toolbar">
                {switch(
                    "Graph",
                    move || style.read().graph,
                    move |on| place.restyle(|style| style.graph = on),
                )}
                {switch(
                    "Network",
                    move || style.read().network,
                    move |on| place.restyle(|style| style.network = on),
                )}
                {switch(
                    "Letters",
                    move || style.read().labels == Labels::Letters,
                    move |on| {
                        place.restyle(|style| style.labels = if on { Labels::Letters } else { Labels::Sizes })
                    },
                )}
                <span class="cluster">
                    {icon_button(Icon::ROTATE, "Rotate", move || turn(Symmetry::QUARTER_TURN))}
                    {icon_button(Icon::REFLECT, "Reflect", move || turn(Symmetry::MIRROR))}
                    {icon_button(Icon::ZOOM_OUT, "Zoom out", move || set_zoom(zoom.get_untracked() / 2))}
                    {icon_button(Icon::ZOOM_IN, "Zoom in", move || set_zoom(zoom.get_untracked() * 2))}
                </span>
            </div>
        </figure>
    }
    .into_any()
}
