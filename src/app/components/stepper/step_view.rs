//! One step, laid out: the controls, the sentence, and the panes that the viewer has chosen.

use leptos::prelude::*;

use super::matrix::{MatrixPane, RowWorking};
use super::pictures::{GraphPane, SquaresPane};
use super::tree::TreePane;
use crate::app::components::tween::tweened;
use crate::app::components::{EquationBars, Icon, IconButton, Linked, Prose};
use crate::app::route::{Link, Pane, Panes, QuiltRoute};
use crate::support::keyword::Keyword;
use crate::walkthrough::{
    Illustration, MatrixPart, MatrixView, SearchBoard, SearchTree, StepOutcome,
};

/// If its multipliers overflow, the pane says so in place of the rows.
pub(super) fn matrix_of(board: &SearchBoard) -> MatrixView {
    MatrixView::of(board).unwrap_or_else(|error| MatrixView::failed(board.order(), error))
}

/// What there is to show, whoever is making the moves.
#[derive(Clone, Copy)]
pub struct StepState {
    pub illustration: Memo<Illustration>,
    pub matrix: Option<Memo<MatrixView>>,
    pub tree: Option<Memo<SearchTree>>,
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

    /// The state of a step of the search itself.
    pub fn of_boards(board: Signal<SearchBoard>) -> StepState {
        StepState {
            matrix: Some(Memo::new(move |_| matrix_of(&board.read()))),
            tree: Some(Memo::new(move |_| board.read().state.tree.clone())),
            ..StepState::new(Memo::new(move |_| Illustration::of(&board.read())))
        }
    }

    /// Whether the viewer may choose to show or hide a pane. A graph that is there to be clicked stays.
    pub fn offers(self, pane: Pane) -> bool {
        match pane {
            Pane::Graph => self.on_graph_click.is_none(),
            Pane::Squares => true,
            Pane::Matrix => self.matrix.is_some(),
            Pane::Tree => self.tree.is_some(),
        }
    }

    /// The viewer's choice, as far as it was theirs to make.
    fn possible(self, chosen: Panes) -> Panes {
        let fixed = Pane::all().filter(|&pane| !self.offers(pane));
        fixed.fold(chosen, |panes, pane| panes.with(pane, pane == Pane::Graph))
    }
}

/// Which panes are on show, and how to change that.
#[derive(Clone, Copy)]
pub struct PaneChoice {
    pub panes: Signal<Panes>,
    pub enlarge: Callback<Option<Pane>>,
}

/// The children are the controls.
#[component]
pub fn StepView(
    state: StepState,
    panes: PaneChoice,
    #[prop(into, optional)] as_equations: Signal<bool>,
    children: Children,
) -> impl IntoView {
    let choice = panes;
    let panes = Memo::new(move |_| state.possible(choice.panes.get()));
    let choice = PaneChoice {
        panes: panes.into(),
        ..choice
    };
    let shows = move |pane| panes.get().shows(pane);
    let graph = Memo::new(move |_| state.illustration.read().graph.clone());
    let (lit, pull) = (RwSignal::<String>::default(), RwSignal::new(None));
    let squares = tweened(Memo::new(move |_| match pull.get() {
        Some(pull) => state.illustration.read().while_dragging(pull),
        None => state.illustration.read().squares.clone(),
    }));
    let statement = Memo::new(move |_| {
        let matrix = state
            .matrix
            .filter(|_| !panes.get().hides(Pane::Matrix))?
            .read();
        matrix.statement_for(&lit.read()).cloned()
    });
    let freedoms = Memo::new(move |_| state.illustration.read().freedoms);
    let tints = Memo::new(move |_| Vec::from_iter(squares.read().squares.iter().map(|it| it.tint)));
    let part = Signal::derive(move || matrix_part(panes.get()));
    // An empty matrix at the end gives its room to the tiling, unless it was asked for.
    let has_rows = Memo::new(move |_| {
        choice.is_enlarged(Pane::Matrix) || state.matrix.is_some_and(|it| !it.read().is_put_away)
    });
    let offers_tree = move || {
        let has_branched = state.tree.is_some_and(|tree| tree.read().has_branched());
        has_branched && !panes.get().hides(Pane::Tree) && !shows(Pane::Tree)
    };
    view! {
        <Linked class="step-view" lit>
            <div class="step-view-controls">{children()}</div>
            <Commentary state />
            <div
                class="panes"
                data-large=move || panes.get().enlarged.map(Pane::keyword)
                style=("--order", move || tints.read().len().to_string())
            >
                <Show when=move || shows(Pane::Graph) || shows(Pane::Squares)>
                    <div class="pictures">
                        <div>
                            <Show when=move || shows(Pane::Graph)>
                                <GraphPane graph on_click=state.on_graph_click>
                                    <Show when=offers_tree>
                                        <StageButton choice pane=Pane::Tree names=["Search tree", "Close the tree"] />
                                    </Show>
                                    <EnlargeButton choice pane=Pane::Graph />
                                </GraphPane>
                            </Show>
                            <Show when=move || shows(Pane::Squares)>
                                <SquaresPane squares statement pull freedoms>
                                    <EnlargeButton choice pane=Pane::Squares />
                                </SquaresPane>
                            </Show>
                        </div>
                    </div>
                </Show>
                <Show when=move || shows(Pane::Matrix)>
                    {state.matrix.map(|matrix| view! {
                        <div class="algebra">
                            <RowWorking matrix lit />
                            <EquationBars statement squares />
                        </div>
                        <Show when=move || has_rows.get()>
                            <MatrixPane matrix part tints as_equations>
                                <StageButton choice pane=Pane::Matrix names=["Whole matrix", "Block of sizes"] />
                            </MatrixPane>
                        </Show>
                    })}
                </Show>
                <Show when=move || shows(Pane::Tree)>
                    {state.tree.map(|tree| view! {
                        <TreePane tree on_click=state.on_tree_click>
                            <Show when=move || panes.get().enlarged.is_some()>
                                <StageButton choice pane=Pane::Tree names=["Search tree", "Close the tree"] />
                            </Show>
                        </TreePane>
                    })}
                </Show>
            </div>
        </Linked>
    }
}

/// The matrix is whole while it has the stage.
pub fn matrix_part(panes: Panes) -> MatrixPart {
    match panes.enlarged {
        Some(Pane::Matrix) => MatrixPart::Whole,
        _ => MatrixPart::Sizes,
    }
}

impl PaneChoice {
    fn is_enlarged(self, pane: Pane) -> bool {
        self.panes.get().enlarged == Some(pane)
    }

    fn toggle(self, pane: Pane) {
        let is_enlarged = untrack(|| self.is_enlarged(pane));
        self.enlarge.run((!is_enlarged).then_some(pane));
    }
}

/// `names` are those for giving a pane the stage, and for taking it back.
#[component]
fn StageButton(choice: PaneChoice, pane: Pane, names: [&'static str; 2]) -> impl IntoView {
    view! {
        <button type="button" class="stage-button" on:click=move |_| choice.toggle(pane)>
            {move || names[usize::from(choice.is_enlarged(pane))]}
        </button>
    }
}

#[component]
fn EnlargeButton(choice: PaneChoice, pane: Pane) -> impl IntoView {
    let icon = move || {
        if choice.is_enlarged(pane) {
            Icon::SHRINK
        } else {
            Icon::ENLARGE
        }
    };
    let label = move || match choice.is_enlarged(pane) {
        true => "Show all the panes".to_owned(),
        false => format!("Enlarge the {}", pane.keyword()),
    };
    view! { <span class="enlarge"><IconButton icon label on_click=move || choice.toggle(pane) /></span> }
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
    let step_outcome = move || state.illustration.read().step_outcome;
    view! {
        <p
            class="commentary"
            class:dead-end=move || step_outcome() == StepOutcome::Failure
            class:solved=move || step_outcome() == StepOutcome::Success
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
