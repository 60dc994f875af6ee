//! The lessons that start from a bare graph, and look for its quilt.

use leptos::prelude::*;

use super::to_graph::{Example, lettered};
use super::{Figure, Words};
use crate::app::components::stepper::{
    Attempt, AttemptControls, Player, StepState, StepView, Transport,
};
use crate::app::components::{LocalEquations, Prose, SceneView};
use crate::app::models::lessons::{
    example_graph, failing_graph, smallest_graph, tee_diagram, vertex_diagram,
};
use crate::app::models::searched::example_quilt;
use crate::planar::Triangulation;
use crate::walkthrough::{Destination, Guidance, Moves};

#[component]
pub fn Rules() -> impl IntoView {
    let moves = RwSignal::new(Moves::default());
    let on_moves = Callback::new(move |now| moves.set(now));
    let attempt = Attempt::new(example_graph(), Guidance::RulesOnly, moves.into(), on_moves);
    let state = StepState {
        matrix: None,
        tree: None,
        ..attempt.state()
    };
    view! {
        <Words task="Only one way is allowed for the highlighted edge. Try a wrong one first, and see \
        which rule objects.">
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
    view! {
        <Words task="Point at an edge to find its equation, or at an equation to find its edge.">
            <p>
                <Prose text="Let the whole have side 1. Each square has three unknowns: its size $L$, and \
                the position $(x, y)$ of its top left corner, with $y$ measured downwards." />
            </p>
            <p>
                <Prose text="If $a$ is left of $b$, then $b$ starts where $a$ ends: \
                $x_{a} + L_{a} = x_{b}$. Every edge gives one such equation. With 8 squares there are 24 \
                unknowns but 25 edges, and that one equation too many is why quilts are rare." />
            </p>
        </Words>
        <Figure>
            <div class="beside">
                <Example style />
                <LocalEquations quilt=example_quilt() crosses class="two-columns" />
            </div>
        </Figure>
    }
}

#[component]
pub fn Elimination() -> impl IntoView {
    let player = own_player(&smallest_graph());
    let state = StepState {
        tree: None,
        ..player.state()
    };
    view! {
        <Words task="Step forward, or press Play, and watch each equation pull the squares into place.">
            <p>
                "The equations are kept as the rows of a " <em>"matrix"</em>
                ", with a column for each unknown. No two rows start with the same unknown. When a new \
                one starts like an old one, the old one is used to cancel that unknown, until it starts \
                with a fresh one or nothing is left."
            </p>
            <p>
                "At the end the last row gives one size outright, and the rest follow upwards. Here is \
                the whole story for the smallest quilt."
            </p>
        </Words>
        <Figure>
            <StepView state>
                <Transport player />
            </StepView>
        </Figure>
    }
}

#[component]
pub fn Failure() -> impl IntoView {
    let player = own_player(&failing_graph());
    // The opening moves are as in the last lesson.
    player.jump(Destination::NextGuess);
    view! {
        <Words task="Press “Next backtrack” to see each dead end. After the last, see what this graph \
        does tile.">
            <p>
                "When no choice is forced, the search guesses. When it meets a dead end, it takes back \
                its latest guess and tries another. That is " <em>"backtracking"</em>
                ", and the tree shows the guesses made so far."
            </p>
            <p>
                "Nearly every graph runs out of guesses: its equations squeeze a square to nothing, as here, or \
                hold two squares apart that should touch."
            </p>
        </Words>
        <Figure>
            <StepView state=player.state() as_equations=true>
                <Transport player />
            </StepView>
        </Figure>
    }
}

/// A player that keeps its step to itself, and not in the link.
fn own_player(graph: &Triangulation) -> Player {
    let step = RwSignal::new(0);
    Player::new(graph, step.into(), Callback::new(move |now| step.set(now)))
}
