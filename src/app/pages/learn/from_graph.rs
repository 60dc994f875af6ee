//! The lessons that start from a bare graph, and look for its quilt.

use leptos::prelude::*;

use super::{LessonFigure, LessonState, LessonText};
use crate::app::components::stepper::{
    AttemptControls, ByHand, ColouringAttempt, FrameControls, StepState, StepView,
};
use crate::app::components::{Prose, SceneView};
use crate::app::models::lessons::{
    dudeneys_solution, elimination_tour, example_graph, failure_tour, rule_moves, tee_diagram,
    vertex_diagram,
};
use crate::app::models::searched::example_quilt;
use crate::app::route::{HandProgress, Link, SearchRoute};
use crate::walkthrough::{Guidance, Moves, SearchBoard};

#[component]
pub fn RulesLesson(state: LessonState) -> impl IntoView {
    let demonstration = rule_moves();
    let moves = state
        .route
        .select(move |route| match route.work.colouring.is_empty() {
            true => demonstration[route.frame.min(demonstration.len() - 1)].clone(),
            false => route.work.colouring.clone(),
        });
    let on_moves = Callback::new(move |moves: Moves| {
        state.route.change(moves.is_empty(), |route| {
            (route.work.colouring, route.frame) = (moves, 0)
        });
    });
    let attempt =
        ColouringAttempt::new(example_graph(), Guidance::RulesOnly, moves.into(), on_moves);
    let step = StepState {
        matrix: None,
        tree: None,
        ..attempt.state()
    };
    let task = move || match (moves.read().is_empty(), attempt.is_open()) {
        (true, _) => {
            "Only one way is allowed for the highlighted edge. Try a wrong one first, and see which rule objects."
        }
        (_, true) => "Go on: colour another edge, or have the forced move made for you.",
        (_, false) => "No edge is left to choose. Next, how to find the sizes.",
    };
    view! {
        <LessonText task=move || task().to_owned()>
            <p>"Going back from a bare graph, we must choose each edge’s colour and direction."</p>
            <div class="rule">
                <SceneView markup=tee_diagram() class="diagram" />
                <p>
                    <b>"The triangle rule."</b>
                    " Three squares meet at a T. So just two edges of a triangle share a colour, and \
                    both point to their shared vertex, or both away."
                </p>
            </div>
            <div class="rule">
                <SceneView markup=vertex_diagram() class="diagram" />
                <p>
                    <b>"The vertex rule."</b>
                    " Clockwise round a square, its neighbours lie above, right, below and left, with \
                    at least one of each."
                </p>
            </div>
        </LessonText>
        <LessonFigure>
            <StepView state=step panes=state.panes>
                <AttemptControls attempt />
            </StepView>
        </LessonFigure>
    }
}

#[component]
pub fn ByHandLesson(state: LessonState) -> impl IntoView {
    let progress = state.route.select(|route| HandProgress {
        moves: route.work.by_hand.clone(),
        step: route.frame,
    });
    let on_change = Callback::new(move |(HandProgress { moves, step }, discards)| {
        state.route.change(discards, |route| {
            (route.work.by_hand, route.frame) = (moves, step)
        });
    });
    view! {
        <LessonText task="Step forward, and find the sizes of Dudeney’s quilt.">
            <p>
                "A coloured graph gives a rough sketch: which squares touch, but not how large they are."
            </p>
            <p>
                "Along any line inside the sketch, the sizes on one side add up to those on the other. So give \
                two squares letters, and walk round writing sums. One line is left over, and it is an equation."
            </p>
        </LessonText>
        <LessonFigure>
            <ByHand ours=dudeneys_solution() progress on_change />
        </LessonFigure>
    }
}

#[component]
pub fn EliminationLesson(state: LessonState) -> impl IntoView {
    let mut search = SearchRoute::of_quilt(example_quilt());
    search.shows_arithmetic = true;
    let every_subtraction = Link::to(search);
    view! {
        <LessonText task="Step forward. Point at or tap a row to read it, and to see which squares it is about.">
            <p>
                <Prose text="A computer does the same, an edge at a time. Here is a smaller quilt. The whole has side 1, and each square has \
                a size $L$ and a top left corner $(x, y)$. If $a$ is left of $b$, then $x_{a} + L_{a} = x_{b}$." />
            </p>
            <p>
                <Prose text="Earlier equations cancel each $x$ and $y$. What is left is a sum of sizes like yours, \
                and is kept as a row of a matrix: the " />
                <em>"block of sizes"</em>
                ", with a column for each square. Grey rows have just been used. The last row gives one size, \
                and the rest follow upwards. "
                <a href=every_subtraction.href()>"See every subtraction"</a>
            </p>
        </LessonText>
        <LessonFigure>
            <Tour state boards=elimination_tour() />
        </LessonFigure>
    }
}

#[component]
pub fn FailureLesson(state: LessonState) -> impl IntoView {
    view! {
        <LessonText task="Step through each guess and its dead end, and on to what this graph does tile.">
            <p>
                "When no choice is forced, the search guesses. A dead end only shows that a guess was \
                wrong, and the search takes it back: that is " <em>"backtracking"</em> "."
            </p>
            <p>
                "Every graph tiles exactly one rectangle, but we insist on a square. That is one equation too \
                many, and so quilts are rare. Usually the rectangle is an oblong, and every guess ends badly. \
                Less often, a square shrinks to nothing."
            </p>
        </LessonText>
        <LessonFigure>
            <Tour state boards=failure_tour() />
        </LessonFigure>
    }
}

/// Some chosen steps of a search, one after another.
#[component]
fn Tour(state: LessonState, boards: Vec<SearchBoard>) -> impl IntoView {
    let last = boards.len() - 1;
    let board = Signal::derive(move || state.of_frame(&boards));
    view! {
        <StepView state=StepState::of_boards(board) panes=state.panes>
            <FrameControls frame=state.frame last on_frame=Callback::new(move |it| state.show_frame(it)) />
        </StepView>
    }
}
