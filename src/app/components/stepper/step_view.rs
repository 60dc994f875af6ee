//! One step, laid out: the controls, the sentence, and the panes that the viewer has chosen.

use leptos::prelude::*;

use super::matrix::{MatrixPane, RowsInPlay};
use super::pictures::{GraphPane, SquaresPane};
use super::tree::TreePane;
use crate::app::components::tween::tweened;
use crate::app::components::{Bars, Linked, Prose};
use crate::app::route::{Link, Pane, Panes, QuiltRoute};
use crate::walkthrough::{Board, Illustration, Matrix, Mood, Tree};

/// If its multipliers overflow, the pane says so in place of the rows.
pub(super) fn matrix_of(board: &Board) -> Matrix {
    Matrix::of(board).unwrap_or_else(|error| Matrix::failed(board.order(), error))
}

/// What there is to show, whoever is making the moves.
#[derive(Clone, Copy)]
pub struct StepState {
    pub illustration: Memo<Illustration>,
    pub matrix: Option<Memo<Matrix>>,
    pub tree: Option<Memo<Tree>>,
    /// Called with what was clicked, where the graph's sketch says that something can be.
    pub on_graph_click: Option<Callback<usize>>,
    /// Called with the step of the node that was clicked.
    pub on_tree_click: Option<Callback<usize>>,
    /// Whether sentences are coming too fast to be read aloud.
    pub is_hurried: Signal<bool>,
}

impl StepState {
    pub(super) fn new(illustration: Memo<Illustration>) -> StepState {
        StepState {
            illustration,
            matrix: None,
            tree: None,
            on_graph_click: None,
            on_tree_click: None,
            is_hurried: Signal::stored(false),
        }
    }

    /// Of the search itself.
    pub fn of_boards(board: Signal<Board>) -> StepState {
        StepState {
            matrix: Some(Memo::new(move |_| matrix_of(&board.read()))),
            tree: Some(Memo::new(move |_| board.read().state.tree.clone())),
            ..StepState::new(Memo::new(move |_| Illustration::of(&board.read())))
        }
    }

    pub fn has(self, pane: Pane) -> bool {
        match pane {
            Pane::Graph | Pane::Squares => true,
            Pane::Matrix => self.matrix.is_some(),
            Pane::Tree => self.tree.is_some(),
        }
    }
}

/// Its children are the controls.
#[component]
pub fn StepView(
    state: StepState,
    #[prop(into, optional)] panes: Signal<Panes>,
    #[prop(into, optional)] as_equations: Signal<bool>,
    children: Children,
) -> impl IntoView {
    let shows = move |pane| state.has(pane) && panes.get().shows(pane);
    let graph = Memo::new(move |_| state.illustration.read().graph.clone());
    let (lit, pull) = (RwSignal::<String>::default(), RwSignal::new(None));
    let squares = tweened(Memo::new(move |_| match pull.get() {
        Some(pull) => state.illustration.read().pulled(pull),
        None => state.illustration.read().squares.clone(),
    }));
    let statement = Memo::new(move |_| {
        let matrix = state.matrix.filter(|_| shows(Pane::Matrix))?.read();
        matrix.statement_for(&lit.read()).cloned()
    });
    let freedoms = Memo::new(move |_| state.illustration.read().freedoms);
    let has_branched = move || state.tree.is_some_and(|tree| tree.read().has_branched());
    view! {
        <Linked class="step-view" lit>
            <div class="step-view-controls">{children()}</div>
            <Commentary state />
            <div class="panes">
                <Show when=move || shows(Pane::Graph) || shows(Pane::Squares)>
                    <div class="pictures">
                        <div>
                            <Show when=move || shows(Pane::Graph)>
                                <GraphPane graph on_click=state.on_graph_click />
                            </Show>
                            <Show when=move || shows(Pane::Squares)>
                                <SquaresPane squares statement lit pull freedoms />
                            </Show>
                        </div>
                    </div>
                </Show>
                <Show when=move || shows(Pane::Matrix)>
                    <div class="algebra">
                        {state.matrix.map(|matrix| view! { <RowsInPlay matrix /> })}
                        <Bars statement squares />
                    </div>
                    {state.matrix.map(|matrix| view! { <MatrixPane matrix as_equations /> })}
                </Show>
                <Show when=move || shows(Pane::Tree) && has_branched()>
                    {state.tree.map(|tree| view! { <TreePane tree on_click=state.on_tree_click /> })}
                </Show>
            </div>
        </Linked>
    }
}

#[component]
fn Commentary(state: StepState) -> impl IntoView {
    let sentence = Memo::new(move |_| state.illustration.read().sentence.clone());
    let tiling = Memo::new(move |_| state.illustration.read().tiling.clone());
    let own_page = move || {
        let tiling = tiling.get()?;
        let name = if tiling.width() == tiling.height() {
            "Open this quilt"
        } else {
            "Open this tiling"
        };
        Some(view! { <a href=Link::to(QuiltRoute::new(tiling)).href()>{name}</a> })
    };
    let mood = move || state.illustration.read().mood;
    view! {
        <p
            class="commentary"
            class:dead-end=move || mood() == Mood::Failure
            class:solved=move || mood() == Mood::Success
            aria-live=move || if state.is_hurried.get() { "off" } else { "polite" }
            aria-atomic="true"
        >
            <span>
                <Prose text=sentence />
                {own_page}
            </span>
        </p>
    }
}
