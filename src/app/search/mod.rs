//! Search: the colouring search and the elimination matrix, step by step or by hand.

mod matrix;
mod picker;
mod player;
mod practice;
mod stage;
mod transport;
mod tree;

use leptos::html::Dialog;
use leptos::prelude::*;

pub use picker::FIGURE_ONE;
pub use player::Player;
pub use practice::Exercise;
pub use stage::Stage;
pub use transport::transport;

use super::link::{Link, Place};
use super::quilt::{embed_line, unreadable};
use super::reactive::{derived, live, memo};
use super::widgets::transfer::{copy_text, save_text};
use super::widgets::{Exported, button, dialog_title, export_panel, linked, notice, segmented};
use crate::planar::{MAX_INNER, Triangulation};
use crate::tiling::{Dissection, Resolution};
use crate::transversal::Graph;
use crate::walkthrough::maths::matrix_latex;

/// The graph that a link names, or a notice of why there is none.
fn named_graph(
    path: &[Option<String>; 2],
    crosses: &[Resolution],
) -> Result<Triangulation, AnyView> {
    let refusal = |title, message: &str| {
        notice(
            true,
            title,
            message,
            view! { <a href="#/search">"Watch the paper’s Figure 1"</a> },
        )
    };
    let slug = path[0].as_deref().unwrap_or(FIGURE_ONE);
    if slug == "graph" {
        let graph = path[1]
            .as_deref()
            .and_then(|slug| Triangulation::from_slug(slug).ok())
            .filter(|graph| graph.order() > 0);
        return graph.ok_or_else(|| {
            refusal(
                "This link does not name a graph",
                "Its letters do not describe a triangulation of the four cardinals.",
            )
        });
    }
    let quilt = Dissection::from_slug(slug).map_err(|error| unreadable(slug, &error))?;
    if quilt.width() != quilt.height() {
        let message = format!(
            "Its equations set the width and the height both to 1, and this rectangle is {} × {}.",
            quilt.width(),
            quilt.height()
        );
        return Err(refusal("The search looks only for squares", &message));
    }
    let message = format!(
        "The search is shown up to order {MAX_INNER}, where the matrix has {} columns, and this has order {}.",
        3 * MAX_INNER,
        quilt.order()
    );
    Graph::new(&quilt, crosses)
        .triangulation()
        .ok_or_else(|| refusal("This dissection is too large to search", &message))
}

fn export_sheet(place: Place, stage: Stage) -> AnyView {
    let (sheet, is_open) = (NodeRef::<Dialog>::new(), RwSignal::new(false));
    let open = move || {
        is_open.set(true);
        drop(sheet.get_untracked().map(|sheet| sheet.show_modal()));
    };
    let latex = move || matrix_latex(&stage.board.read_untracked());
    let contents = move || {
        let subject = derived(move || Some(Exported::Step(Box::new(stage.sketch()))));
        view! {
            {export_panel(
                place,
                subject,
                derived(move || format!("search-step-{}", stage.board.read().state.step)),
            )}
            <div class="row">
                {button("Copy the matrix as LaTeX", move || copy_text(&latex(), "matrix"))}
                {button("Download the matrix", move || save_text("matrix.tex", &latex()))}
            </div>
            <h3>"Embed this stepper in a course page"</h3>
            {embed_line(place.link.get_untracked(), "The colouring search, step by step", (1100, 700))}
        }
    };
    view! {
        {button("Export…", open)}
        <dialog
            node_ref=sheet
            class="export-sheet"
            aria-label="Export this step"
            on:close=move |_| is_open.set(false)
        >
            {dialog_title("Export this step", sheet)}
            {live(move || is_open.get().then(|| untrack(contents)))}
        </dialog>
    }
    .into_any()
}

fn workbench(place: Place, graph: &Triangulation, is_practice: bool) -> AnyView {
    let (step, moves, view) = (
        place.param("step"),
        place.param("moves"),
        place.param("view"),
    );
    let (stage, controls, below) = if is_practice {
        let exercise = Exercise::new(
            graph,
            moves.into(),
            Callback::new(move |moves: String| place.adjust(|link| link.with("moves", &moves))),
        );
        (exercise.stage, exercise.controls(), None)
    } else {
        let keep = move |step: usize| {
            place.adjust(|link| {
                link.with(
                    "step",
                    &if step == 0 {
                        String::new()
                    } else {
                        step.to_string()
                    },
                )
            })
        };
        let player = Player::new(
            graph,
            derived(move || step.read().parse().unwrap_or(0)),
            Callback::new(keep),
        );
        (player.stage, transport(player), Some(tree::tree(player)))
    };
    let set_view = move |view: String| place.adjust(|link| link.with("view", &view));
    let contents = view! {
        <div class="bench-controls">{controls}</div>
        {stage.commentary()}
        <div class="bench-graph">{stage.graph()}{below}</div>
        <div class="bench-matrix">
            <div class="row">
                {segmented(
                    "Reading",
                    [("", "Matrix"), ("equations", "Equations")],
                    move || view.get(),
                    set_view,
                )}
                <span class="hint">
                    {live(move || {
                        format!(
                            "{} of {} rows",
                            stage.board.read().state.rows.len(),
                            3 * stage.board.read().order(),
                        )
                    })}
                </span> <span class="cluster">{export_sheet(place, stage)}</span>
            </div>
            {matrix::matrix(stage.board, derived(move || !view.read().is_empty()))}
        </div>
    };
    linked("bench", contents)
}

/// The matrix of a stage, for a page that has no switch for its reading.
pub fn plain_matrix(stage: Stage, as_equations: bool) -> AnyView {
    matrix::matrix(stage.board, Signal::stored(as_equations))
}

pub fn page(place: Place) -> AnyView {
    let (path, mode) = ([place.part(1), place.part(2)], place.param("mode"));
    let crosses = memo(move || place.style.read().crosses.clone());
    let set_mode = move |mode: String| place.go(|link: Link| link.with("mode", &mode));
    let body = move || {
        let (path, crosses, is_practice) = (
            path.map(|part| part.get()),
            crosses.get(),
            !mode.read().is_empty(),
        );
        untrack(|| {
            named_graph(&path, &crosses).map_or_else(
                |refusal| refusal,
                |graph| workbench(place, &graph, is_practice),
            )
        })
    };
    view! {
        <div class="page-title search-title">
            <h1>"From graph to quilt"</h1>
            {segmented("Mode", [("", "Watch"), ("try", "Try it yourself")], move || mode.get(), set_mode)}
            {picker::picker(place)}
        </div>
        {live(body)}
    }
    .into_any()
}
