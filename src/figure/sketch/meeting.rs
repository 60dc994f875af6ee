//! Whether the picture shows what an edge says.

use super::squares::{LooseSquare, SquaresSketch};
use crate::planar::Vertex;
use crate::transversal::{Colour, Edge};

/// A length this small, as a share of the frame, is rounding error.
const ROUNDING: f64 = 1e-6;

/// How the two sides lie that an edge would bring together.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum SideContact {
    Touching,
    /// The two sides are against one line, but not against each other.
    InLine,
    OutOfLine,
    /// These ends have no size.
    Vanished(Vec<Vertex>),
}

impl SquaresSketch {
    pub fn meeting(&self, edge: Edge) -> SideContact {
        let square = |end: Vertex| Some(&self.squares[end.subsquare()?]);
        // Where a square starts along the edge and across it.
        let (whole, places): (f64, fn(&LooseSquare) -> [f64; 2]) = match edge.colour {
            Colour::NorthSouth => (1.0, |it| [it.y, it.x]),
            Colour::WestEast => (self.width, |it| [it.x, it.y]),
        };
        let (from, to) = (square(edge.from), square(edge.to));
        let ends = from.map_or(0.0, |it| places(it)[0] + it.size);
        if (ends - to.map_or(whole, |it| places(it)[0])).abs() > ROUNDING {
            return SideContact::OutOfLine;
        }
        let mut vanished = vec![edge.from, edge.to];
        vanished.retain(|&end| square(end).is_some_and(|it| it.size < ROUNDING));
        let is_past = |a, b: &LooseSquare| places(a)[1] > places(b)[1] + b.size + ROUNDING;
        match from.zip(to) {
            _ if !vanished.is_empty() => SideContact::Vanished(vanished),
            Some((a, b)) if is_past(a, b) || is_past(b, a) => SideContact::InLine,
            _ => SideContact::Touching,
        }
    }
}
