//! The properties of the paper's section 2, checked on a finished graph as the paper states them.

use thiserror::Error;

use super::rules::triangle_holds;
use super::{Colour, Edge, Graph, Neighbour};
use crate::planar::{Embedding, Vertex};
use crate::tiling::Side;

/// A property that a graph lacks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Error)]
pub enum Violation {
    #[error("it is not a planar triangulation of the four cardinals")]
    NotTriangulated,
    #[error("an edge of {0} is not coloured and directed in the natural way")]
    UnnaturalCardinalEdge(Vertex),
    #[error("{0} touches two opposite sides")]
    Spanning(Vertex),
    #[error("the corner after {0} does not have exactly one subsquare")]
    Corner(Vertex),
    #[error("the triangle {} contains other vertices", listed(.0))]
    SeparatingTriangle([Vertex; 3]),
    #[error("the triangle {} breaks the triangle rule", listed(.0))]
    Triangle([Vertex; 3]),
    #[error("{0} breaks the vertex rule")]
    Vertex(Vertex),
    #[error("the subsquares along {0} do not form a chain")]
    Chain(Vertex),
}

fn listed([a, b, c]: &[Vertex; 3]) -> String {
    format!("{a}, {b}, {c}")
}

/// Checks every property of the graph of a quilt. The degrees of at least 4 follow from the others.
pub fn check(graph: &Graph) -> Result<(), Violation> {
    let bare = graph.embedding().map_err(|_| Violation::NotTriangulated)?;
    for side in Side::ALL {
        check_cardinal(graph, side)?;
    }
    Vertex::inner(bare.order()).try_for_each(|vertex| check_subsquare(graph, &bare, vertex))
}

fn check_cardinal(graph: &Graph, side: Side) -> Result<(), Violation> {
    let cardinal = Vertex::from(side);
    let along: Vec<Vertex> = graph
        .neighbours(cardinal)
        .map(|neighbour| neighbour.vertex)
        .collect();
    let is_natural =
        |&vertex: &Vertex| !vertex.is_cardinal() && side_of(graph, vertex, cardinal) == Some(side);
    require(
        along.iter().all(is_natural),
        Violation::UnnaturalCardinalEdge(cardinal),
    )?;

    let also_along = |other: Side| {
        along
            .iter()
            .filter(move |&&vertex| side_of(graph, vertex, other.into()).is_some())
    };
    if let Some(&vertex) = also_along(side.opposite()).next() {
        return Err(Violation::Spanning(vertex));
    }
    require(
        also_along(side.clockwise()).count() == 1,
        Violation::Corner(cardinal),
    )?;

    // Each is joined to the next, and to no later one.
    for (index, &vertex) in along.iter().enumerate() {
        for (skipped, &later) in along[index + 1..].iter().enumerate() {
            let expected = (skipped == 0).then_some(side.anticlockwise());
            require(
                side_of(graph, vertex, later) == expected,
                Violation::Chain(cardinal),
            )?;
        }
    }
    Ok(())
}

fn check_subsquare(graph: &Graph, bare: &Embedding, vertex: Vertex) -> Result<(), Violation> {
    let around: Vec<Neighbour> = graph.neighbours(vertex).collect();
    let mut turns = 0;
    for (index, this) in around.iter().enumerate() {
        let next = around[(index + 1) % around.len()];
        let previous = around[(index + around.len() - 1) % around.len()];
        let closes_no_face = |other: &Neighbour| {
            ![next, previous].contains(other) && bare.has_edge(this.vertex, other.vertex)
        };
        if let Some(third) = around.iter().copied().find(closes_no_face) {
            return Err(Violation::SeparatingTriangle([
                vertex,
                this.vertex,
                third.vertex,
            ]));
        }

        let far = match side_of(graph, this.vertex, next.vertex) {
            Some(side) => Edge::placing(this.vertex, next.vertex, side),
            None => ring_edge(this.vertex, next.vertex),
        };
        let edges = [
            Edge::placing(vertex, this.vertex, this.side),
            Edge::placing(vertex, next.vertex, next.side),
            far,
        ];
        require(
            triangle_holds(edges),
            Violation::Triangle([vertex, this.vertex, next.vertex]),
        )?;

        let turn = this.side.quarters_to(next.side);
        require(turn <= 1, Violation::Vertex(vertex))?;
        turns += turn;
    }
    require(turns == 4, Violation::Vertex(vertex))
}

fn require(holds: bool, violation: Violation) -> Result<(), Violation> {
    if holds { Ok(()) } else { Err(violation) }
}

/// The side of `vertex` on which `other` lies, if they are joined.
fn side_of(graph: &Graph, vertex: Vertex, other: Vertex) -> Option<Side> {
    let neighbour = graph
        .neighbours(vertex)
        .find(|neighbour| neighbour.vertex == other)?;
    Some(neighbour.side)
}

/// The paper colours the ring North-South, directed away from North or towards South.
fn ring_edge(a: Vertex, b: Vertex) -> Edge {
    let colour = Colour::NorthSouth;
    let [north, south] = colour.cardinals();
    let (from, to) = if a == north || b == south {
        (a, b)
    } else {
        (b, a)
    };
    Edge { from, to, colour }
}
