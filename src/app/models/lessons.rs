//! The quilts, graphs and diagrams that Learn teaches with.

use super::searched::{example_quilt, graph_of};
use crate::figure::markup::markup;
use crate::figure::{GraphSketch, RuleDiagram, Underlay};
use crate::planar::Triangulation;
use crate::tiling::{Dissection, Resolution};
use crate::transversal::Graph;
use crate::walkthrough::{Board, Illustration, placement};

/// Dudeney's answer. It has no cross, so it serves until crosses have been explained.
pub fn dudeneys_quilt() -> Dissection {
    quilt("11-13-13-7-6-2-4-6-1-3-1-3-2-2")
}

pub fn example_graph() -> Triangulation {
    bare_graph(&example_quilt())
}

pub fn smallest_graph() -> Triangulation {
    bare_graph(&quilt("4-2-2-1-1-1-1"))
}

/// A small graph whose search has to guess, and squeezes a square to nothing either way.
pub fn failing_graph() -> Triangulation {
    Triangulation::from_slug("befd-ache-bdgh-afgc-abhif-aeigd-cdfih-bcgie-ehgf")
        .expect("it is a triangulation")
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
    let bare = Illustration::of(&Board::new(&bare_graph(&quilt))).graph;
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
    use crate::walkthrough::{Destination, Stepper};

    #[test]
    fn the_examples_are_what_the_lessons_say_they_are() {
        assert_eq!(dudeneys_quilt().cross_count(), 0);
        assert_eq!(example_quilt().cross_count(), 1);
        assert_eq!(smallest_graph().order(), 4);

        let mut stepper = Stepper::new(&failing_graph());
        stepper.seek(Destination::NextGuess(0), usize::MAX).unwrap();
        assert!(!stepper.board().is_finished());
        stepper
            .seek(Destination::Step(usize::MAX), usize::MAX)
            .unwrap();
        assert_eq!(stepper.board().state.solutions, 0);
    }
}
