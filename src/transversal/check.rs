//! The properties of the paper's section 2, checked on a finished graph as the paper states them.

use thiserror::Error;

use super::rules::triangle_holds;
use super::{Colour, Edge, Graph};
use crate::planar::CARDINALS;
use crate::tiling::Side;

/// A property that a graph lacks. Vertices are by number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Error)]
pub enum Violation {
    #[error("it is not a planar triangulation of the four cardinals")]
    NotTriangulated,
    #[error("an edge of {} is not coloured and directed in the natural way", Graph::name(*.0))]
    UnnaturalCardinalEdge(usize),
    #[error("{} touches two opposite sides", Graph::name(*.0))]
    Spanning(usize),
    #[error("the corner after {} does not have exactly one subsquare", Graph::name(*.0))]
    Corner(usize),
    #[error("the triangle {} contains other vertices", .0.map(Graph::name).join(", "))]
    SeparatingTriangle([usize; 3]),
    #[error("the triangle {} breaks the triangle rule", .0.map(Graph::name).join(", "))]
    Triangle([usize; 3]),
    #[error("{} breaks the vertex rule", Graph::name(*.0))]
    Vertex(usize),
    #[error("the subsquares along {} do not form a chain", Graph::name(*.0))]
    Chain(usize),
}

/// Checks every property of the graph of a quilt. The degrees of at least 4 follow from the others.
pub fn check(graph: &Graph) -> Result<(), Violation> {
    let rotations = graph.rotations();
    let side =
        |vertex: usize, other: usize| graph.neighbours(vertex).find(|n| n.0 == other).map(|n| n.1);
    let require = |holds: bool, violation| if holds { Ok(()) } else { Err(violation) };
    require(is_triangulated(&rotations), Violation::NotTriangulated)?;

    for (cardinal, facing) in Side::ALL.into_iter().enumerate() {
        let along: Vec<usize> = graph
            .neighbours(cardinal)
            .map(|(vertex, _)| vertex)
            .collect();
        let natural =
            |&vertex: &usize| vertex >= CARDINALS && side(vertex, cardinal) == Some(facing);
        require(
            along.iter().all(natural),
            Violation::UnnaturalCardinalEdge(cardinal),
        )?;
        let also_on = |quarters| {
            along
                .iter()
                .filter(move |&&v| side(v, (cardinal + quarters) % 4).is_some())
        };
        also_on(2)
            .next()
            .map_or(Ok(()), |&vertex| Err(Violation::Spanning(vertex)))?;
        require(also_on(1).count() == 1, Violation::Corner(cardinal))?;
        for (index, &vertex) in along.iter().enumerate() {
            let links = along[index + 1..].iter().map(|&other| side(vertex, other));
            let expected = std::iter::once(Some(facing.turned(3))).chain(std::iter::repeat(None));
            require(
                links.zip(expected).all(|(link, expected)| link == expected),
                Violation::Chain(cardinal),
            )?;
        }
    }

    for vertex in CARDINALS..rotations.len() {
        let around: Vec<(usize, Side)> = graph.neighbours(vertex).collect();
        let mut turns = 0;
        for (index, &(u, to_u)) in around.iter().enumerate() {
            let [w, before] =
                [index + 1, index + around.len() - 1].map(|at| around[at % around.len()]);
            let is_third = |other: &&usize| {
                **other != w.0 && **other != before.0 && rotations[u].contains(other)
            };
            if let Some(&third) = rotations[vertex].iter().find(is_third) {
                return Err(Violation::SeparatingTriangle([vertex, u, third]));
            }
            let far =
                side(u, w.0).map_or_else(|| ring_edge(u, w.0), |to_w| Edge::placing(u, w.0, to_w));
            let edges = [
                Edge::placing(vertex, u, to_u),
                Edge::placing(vertex, w.0, w.1),
                far,
            ];
            require(triangle_holds(edges), Violation::Triangle([vertex, u, w.0]))?;
            require(
                w.1 == to_u || w.1 == to_u.turned(1),
                Violation::Vertex(vertex),
            )?;
            turns += usize::from(w.1 != to_u);
        }
        require(turns == 4, Violation::Vertex(vertex))?;
    }
    Ok(())
}

/// The paper colours the ring North-South, directed away from North or towards South.
fn ring_edge(a: usize, b: usize) -> Edge {
    let (from, to) = if a == Side::North as usize || b == Side::South as usize {
        (a, b)
    } else {
        (b, a)
    };
    Edge {
        from,
        to,
        colour: Colour::NorthSouth,
    }
}

/// Whether the graph is simple, every face but the outer is a triangle, and Euler's formula holds.
fn is_triangulated(rotations: &[Vec<usize>]) -> bool {
    let after = |vertex: usize, neighbour: usize| {
        let around = &rotations[vertex];
        around
            .iter()
            .position(|&other| other == neighbour)
            .map(|at| around[(at + 1) % around.len()])
    };
    let darts: usize = rotations.iter().map(Vec::len).sum();
    darts == 2 * (3 * rotations.len() - 7)
        && rotations.iter().enumerate().all(|(v, around)| {
            around.iter().enumerate().all(|(index, &u)| {
                let outer = v < CARDINALS && u == (v + 3) % 4;
                !around[..index].contains(&u)
                    && (outer || after(v, u).and_then(|w| after(u, w)) == Some(v))
            })
        })
}
