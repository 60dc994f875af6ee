//! The quilts, graphs and diagrams that Learn teaches with.

use super::equations::node_keys;
use super::play::{BoardSize, PlayedBoard};
use super::searched::{example_quilt, graph_of};
use crate::fewest::rectangle::Target;
use crate::figure::markup::markup;
use crate::figure::{GraphSketch, RuleDiagram, Underlay};
use crate::linear::Verdict;
use crate::network::Network;
use crate::planar::Triangulation;
use crate::tiling::{Dissection, Resolution};
use crate::transversal::{Choice, Ending, Event, Graph, Reason};
use crate::walkthrough::{
    Guidance, HandSolution, Illustration, Moves, Practice, SearchBoard, Stepper, placement,
};

/// Dudeney's answer. It has no cross, so it serves until crosses have been explained.
pub fn dudeneys_quilt() -> Dissection {
    quilt("11-13-13-7-6-2-4-6-1-3-1-3-2-2")
}

/// A board with a quilt on it that has the fewest squares: a small one to start with, and Dudeney's.
pub fn puzzles() -> [PlayedBoard; 2] {
    [example_quilt(), dudeneys_quilt()].map(|quilt| {
        let extent = BoardSize::of(Target::Side(quilt.width())).expect("a lesson's quilt is small");
        PlayedBoard::empty(extent).with(quilt.squares().to_vec())
    })
}

pub fn example_graph() -> Triangulation {
    bare_graph(&example_quilt())
}

/// A small graph whose search has to guess, and which tiles an oblong.
fn failing_graph() -> Triangulation {
    Triangulation::from_slug("befghd-acke-bdjk-ahijc-abkif-aeig-afih-agid-dhgfekj-cdik-bcjie")
        .expect("it is a triangulation")
}

pub fn dudeneys_solution() -> HandSolution {
    HandSolution::new(&dudeneys_quilt()).expect("a lesson's quilt is small")
}

/// The way from the example's graph to its quilt, with no wrong guess. It shows the first edge between two
/// squares a subtraction at a time, each later row of sizes as it arrives, and the sizes as they are solved.
pub fn elimination_tour() -> Vec<SearchBoard> {
    let boards = || Stepper::boards(&example_graph());
    let solved = boards()
        .find(SearchBoard::is_solved)
        .expect("the example is a quilt");
    let first_inner = solved
        .state
        .decisions
        .iter()
        .position(|made| !made.edge.meets_cardinal());
    let teaches = |board: &SearchBoard| match board.event() {
        _ if !solved.state.decisions.starts_with(&board.state.decisions) => false,
        Some(Event::Decided(..) | Event::Combined(..)) => {
            board.state.decisions.len().checked_sub(1) == first_inner
        }
        Some(&Event::Reduced(Verdict::New { pivot })) => board.is_size(pivot),
        Some(&Event::Substituted { column, .. }) => board.is_size(column),
        _ => false,
    };
    let way = boards().take(solved.state.step).filter(teaches);
    way.chain([solved.clone()]).collect()
}

/// The guesses of a search that fails, the dead end of each, and the rectangle that the graph does tile.
pub fn failure_tour() -> Vec<SearchBoard> {
    let teaches = |board: &SearchBoard| match board.event() {
        Some(Event::Reduced(_)) => {
            let made = board.latest_decision();
            board.ends_move()
                && made.is_some_and(|made| matches!(made.reason, Reason::Guess { .. }))
        }
        Some(Event::Ended(Ending::Broken(..))) => false,
        _ => board.is_dead_end() || board.is_finished(),
    };
    Stepper::boards(&failing_graph()).filter(teaches).collect()
}

/// A start, a choice that a rule refuses, and then some that are forced.
pub fn rule_moves() -> Vec<Moves> {
    let graph = example_graph();
    let mut all = vec![Moves::default()];
    let mut practice = Practice::new(&graph, &all[0]);
    for turn in 0..3 {
        let selected = practice.edge_to_select(None, Guidance::RulesOnly);
        let Some(forced) = practice.forced_choice(selected) else {
            break;
        };
        let wrong = Choice {
            side: forced.side.opposite(),
            ..forced
        };
        all.extend((turn == 0).then(|| practice.after_choosing(wrong)));
        let moves = practice.after_choosing(forced);
        practice = Practice::new(&graph, &moves);
        all.push(moves);
    }
    all
}

/// The keys of each inner node of the example's network.
pub fn sample_nodes() -> Vec<String> {
    let network = Network::new(&example_quilt(), &[]);
    (1..network.nodes.len() - 1)
        .map(|node| node_keys(&network, node))
        .collect()
}

fn quilt(slug: &str) -> Dissection {
    Dissection::from_slug(slug).expect("a lesson's quilt is a tiling")
}

fn bare_graph(quilt: &Dissection) -> Triangulation {
    graph_of(quilt, &[]).expect("a lesson's quilt is small and square")
}

/// Dudeney's quilt under its bare graph, given how far the sizes are forgotten, from 0 to 1.
pub fn forgetting_sizes() -> impl Fn(f64) -> GraphSketch {
    let quilt = dudeneys_quilt();
    let bare = Illustration::of(&SearchBoard::new(&bare_graph(&quilt))).graph;
    move |forgotten| GraphSketch {
        underlay: Some(Underlay {
            side: quilt.width(),
            squares: quilt.squares().to_vec(),
            settled: 1.0 - forgotten,
        }),
        ..bare.clone()
    }
}

/// Which way the example's one cross is resolved.
pub fn cross_caption(crosses: &[Resolution]) -> String {
    let added = Graph::new(&example_quilt(), crosses).edges.pop();
    let way = Resolution::of(crosses, 0) as usize + 1;
    format!(
        "Way {way} of 4: as if {}.",
        added.map(placement).unwrap_or_default()
    )
}

pub fn tee_diagram() -> String {
    let title = "Three squares meet at a T: one lies above two that are side by side";
    markup(&RuleDiagram::Triangle.scene(), title)
}

pub fn vertex_diagram() -> String {
    let title =
        "A square with one neighbour above it, two on its right, one below and one on its left";
    markup(&RuleDiagram::Vertex.scene(), title)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_examples_are_what_the_lessons_say_they_are() {
        assert_eq!(dudeneys_quilt().cross_count(), 0);
        assert_eq!(example_quilt().cross_count(), 1);

        assert_eq!(rule_moves().len(), 5);
        let elimination = elimination_tour();
        assert!(elimination.len() < 25 && elimination.last().unwrap().is_solved());
        let failure = failure_tour();
        assert!(failure.iter().filter(|board| board.is_dead_end()).count() > 1);
        let [width, height] = Illustration::of(failure.last().unwrap())
            .squares
            .dimensions
            .unwrap();
        assert_ne!(width, height);
    }
}
