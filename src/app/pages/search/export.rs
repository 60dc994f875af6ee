//! Taking a step away: its pictures, its matrix, an exercise on its graph, or the stepper itself.

use leptos::prelude::*;

use crate::app::components::stepper::{StepState, matrix_part};
use crate::app::components::transfer::{copy_text, save_text};
use crate::app::components::{
    EmbedCode, ExportPanel, ExportStepButton, Exported, Segmented, choices, use_toasts,
};
use crate::app::route::{SearchMode, SearchRoute};
use crate::app::router::{CurrentRoute, site_address, use_router};
use crate::figure::{Sketch, Style};
use crate::walkthrough::MatrixView;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Pictures {
    Both,
    Graph,
    Squares,
}

#[component]
pub fn ExportButton(route: CurrentRoute<SearchRoute>, state: StepState) -> impl IntoView {
    view! {
        <ExportStepButton>
            <PictureExport route state />
            {state.matrix.map(|matrix| view! { <MatrixExport route matrix /> })}
            <h3>"Embed this in a course page"</h3>
            <EmbedCode title="The colouring search, step by step" width=1100 height=700 />
        </ExportStepButton>
    }
}

#[component]
fn PictureExport(route: CurrentRoute<SearchRoute>, state: StepState) -> impl IntoView {
    let pictures = RwSignal::new(Pictures::Both);
    let subject = Signal::derive(move || {
        let shown = state.illustration.get();
        Exported::Step(Box::new(match pictures.get() {
            Pictures::Both => Sketch::Both(shown.graph, shown.squares),
            Pictures::Graph => Sketch::Graph(shown.graph),
            Pictures::Squares => Sketch::Squares(shown.squares),
        }))
    });
    let name = route.select(|route| match route.mode {
        SearchMode::Watch => format!("search-step-{}", route.step),
        SearchMode::Try | SearchMode::Exercise => "search-attempt".to_owned(),
        SearchMode::Edit => "edited-graph".to_owned(),
    });
    let options = [
        (Pictures::Both, "Graph and squares"),
        (Pictures::Graph, "Graph alone"),
        (Pictures::Squares, "Squares alone"),
    ];
    view! {
        <div class="row">
            <Segmented
                label="Pictures"
                options=choices(options)
                value=pictures
                on_change=move |chosen| pictures.set(chosen)
            />
        </div>
        <ExportPanel subject name />
    }
}

/// What only a search has: its matrix, and an exercise on its graph.
#[component]
fn MatrixExport(route: CurrentRoute<SearchRoute>, matrix: Memo<MatrixView>) -> impl IntoView {
    let toasts = use_toasts();
    let part = route.select(|route| matrix_part(route.panes));
    let latex = move || matrix.read_untracked().grid(part.get_untracked()).latex();
    let style = use_router().style;
    let exercise = Signal::derive(move || {
        let link = route.link(|route| route.make_exercise(&style.read().crosses));
        site_address() + &link.with_style(Style::default()).href()
    });
    view! {
        <div class="row">
            <button type="button" on:click=move |_| copy_text(toasts, &latex(), "matrix")>
                "Copy the matrix as LaTeX"
            </button>
            <button type="button" on:click=move |_| save_text("matrix.tex", &latex())>
                "Download the matrix"
            </button>
        </div>
        <h3>"Set this graph as an exercise, with no Watch, hints or forced moves"</h3>
        <p class="exercise-link">
            <a href=exercise>{exercise}</a>
        </p>
    }
}
