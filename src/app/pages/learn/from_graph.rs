//! The lessons that start from a bare graph, and look for its quilt.

use leptos::prelude::*;

use super::clicker::use_beats;
use super::to_graph::{MeasuredExample, lettered};
use super::tour::Tour;
use super::{Figure, Words};
use crate::app::components::stepper::{Attempt, AttemptControls, StepState, StepView};
use crate::app::components::{LocalEquations, Prose, SceneView};
use crate::app::models::lessons::{
    elimination_tour, example_graph, failure_tour, rule_moves, sample_edges, tee_diagram,
    vertex_diagram,
};
use crate::app::models::searched::example_quilt;
use crate::walkthrough::Guidance;

#[component]
pub fn Rules() -> impl IntoView {
    let moves = use_beats(rule_moves());
    let on_moves = Callback::new(move |now| moves.set(now));
    let attempt = Attempt::new(example_graph(), Guidance::RulesOnly, moves.into(), on_moves);
    let state = StepState {
        matrix: None,
        tree: None,
        ..attempt.state()
    };
    let task = move || match (moves.read().is_empty(), attempt.is_open()) {
        (true, _) => {
            "Only one way is allowed for the highlighted edge. Try a wrong one first, and see which rule objects."
        }
        (_, true) => "Go on: colour another edge, or have the forced move made for you.",
        (_, false) => "No edge is left to choose. Next, what makes the squares move.",
    };
    view! {
        <Words task=move || task().to_owned()>
            <p>"Going back from a bare graph, we must choose each edge’s colour and direction."</p>
            <div class="rule">
                <SceneView markup=tee_diagram() class="diagram" />
                <p>
                    <b>"The triangle rule."</b>
                    " Three squares meet at a T. So just two edges of a triangle share a colour, and \
                    both point to their shared vertex, or both away. A T leaves no room for a vertex \
                    inside."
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
        </Words>
        <Figure>
            <StepView state>
                <AttemptControls attempt />
            </StepView>
        </Figure>
    }
}

#[component]
pub fn Equations() -> impl IntoView {
    let style = RwSignal::new(lettered());
    let crosses = Signal::derive(move || style.read().crosses.clone());
    let lit = use_beats(sample_edges());
    view! {
        <Words task="Point at an edge or an equation. Its arrows, laid end to end, make two equal bars.">
            <p>
                <Prose text="Let the whole have side 1. Each square has three unknowns: its size $L$, and \
                the position $(x, y)$ of its top left corner, with $y$ measured downwards." />
            </p>
            <p>
                <Prose text="If $a$ is left of $b$, then $b$ starts where $a$ ends: \
                $x_{a} + L_{a} = x_{b}$. Every edge gives one such equation." />
            </p>
            <p>
                "With 8 squares there are 24 unknowns but 25 edges. There is one equation too many because \
                we insist that the whole is a square, and that is why quilts are rare."
            </p>
        </Words>
        <Figure lit>
            <div class="beside">
                <MeasuredExample style lit />
                <LocalEquations quilt=example_quilt() crosses class="two-columns" />
            </div>
        </Figure>
    }
}

#[component]
pub fn Elimination() -> impl IntoView {
    view! {
        <Words task="Step forward, and drag a dashed square. Each new row leaves it one way fewer to move.">
            <p>
                "The equations are kept as the rows of a " <em>"matrix"</em>
                ", with a column for each unknown. Every row says that two sums of lengths are equal."
            </p>
            <p>
                "No two rows start with the same unknown. When a new one starts like an old one, the old \
                one is used to cancel that unknown. At the end the last row gives one size outright, and \
                the rest follow upwards."
            </p>
        </Words>
        <Figure>
            <Tour boards=elimination_tour() />
        </Figure>
    }
}

#[component]
pub fn Failure() -> impl IntoView {
    view! {
        <Words task="Step through each guess and its dead end, and on to what this graph does tile.">
            <p>
                "When no choice is forced, the search guesses. A dead end only shows that a guess was \
                wrong, and the search takes it back: that is " <em>"backtracking"</em> "."
            </p>
            <p>
                "Every graph tiles exactly one rectangle. Usually it is an oblong, so the equation that \
                makes the whole a square is false, and every guess ends badly. Less often, a square \
                shrinks to nothing. Those are the two ways in which a graph fails."
            </p>
        </Words>
        <Figure>
            <Tour boards=failure_tour() />
        </Figure>
    }
}
