//! The graph and the squares, side by side.

use leptos::prelude::*;

use crate::app::components::tween::tweened;
use crate::app::components::{Legend, SceneView};
use crate::app::models::screen::screen_style;
use crate::figure::markup::markup;
use crate::figure::{GraphSketch, SquaresSketch, Style};

/// Heavier than a quilt's figure, as these pictures share the screen, but lighter as they get crowded.
fn sketch_style(order: usize) -> Style {
    Style {
        width: 104.0,
        line: 0.9,
        font: (19.0 - 0.3 * order as f64).clamp(11.0, 16.0),
        min_font: 6.0,
        ..screen_style(&Style::default())
    }
}

#[component]
pub fn GraphPane(
    graph: Memo<GraphSketch>,
    on_click: Option<Callback<usize>>,
    /// Whether its key needs to explain guesses.
    has_guesses: bool,
) -> impl IntoView {
    let graph = tweened(graph);
    let scene = move || {
        graph.with(|graph| {
            markup(
                &graph.scene(&sketch_style(graph.identities.len()), true),
                &graph.title(),
            )
        })
    };
    let on_action = move |clicked| {
        if let Some(on_click) = on_click {
            on_click.run(clicked);
        }
    };
    view! {
        <figure class="sketch" style=("--settled", move || graph.read().settled().to_string())>
            <SceneView markup=scene class="canvas" on_action=Callback::new(on_action) />
            <figcaption>
                <Legend />
                <Show when=move || has_guesses>
                    <span class="key">
                        <i class="swatch guess"></i>
                        "a guess"
                    </span>
                </Show>
            </figcaption>
        </figure>
    }
}

#[component]
pub fn SquaresPane(squares: Memo<SquaresSketch>) -> impl IntoView {
    let has_loose = move || squares.read().squares.iter().any(|square| !square.is_fixed);
    let shown = tweened(squares);
    let scene = move || {
        shown.with(|shown| {
            markup(
                &shown.scene(&sketch_style(shown.squares.len()), true),
                &shown.title(),
            )
        })
    };
    view! {
        <figure class="settling">
            <SceneView markup=scene class="canvas" />
            <figcaption>
                <Show when=has_loose>
                    <span class="key">
                        <i class="swatch loose"></i>
                        "still free to move"
                    </span>
                    <span class="key">
                        <i class="swatch fixed"></i>
                        "fixed"
                    </span>
                </Show>
            </figcaption>
        </figure>
    }
}
