//! The rules of the paper's section 2, in the form that the search uses.
//!
//! An edge's colour and direction amount to the side of one end on which the other end lies.
//! The *vertex rule* says that, clockwise round a subsquare, the sides run North, East, South, West,
//! each at least once.

use serde::{Deserialize, Serialize};

use super::Edge;
use crate::bits::ones;
use crate::planar::{CARDINALS, Triangulation};

/// A rule that a choice would break.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Rule {
    Triangle([usize; 3]),
    Vertex(usize),
}

/// Why a graph can be rejected before any edge is coloured.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Defect {
    /// A subsquare joins two opposite cardinals.
    Spanning { vertex: usize, cardinal: usize },
    /// A triangle contains other vertices. This also covers a corner with two subsquares, and a
    /// shortcut in the chain along a side.
    SeparatingTriangle([usize; 3]),
    /// A subsquare has too few neighbours for its four sides.
    LowDegree(usize),
    /// Two opposite cardinals are joined.
    Chord(usize),
}

impl Defect {
    pub fn find(graph: &Triangulation) -> Option<Defect> {
        let across = |cardinal: usize| {
            let shared = (graph.neighbours(cardinal) & graph.neighbours(cardinal + 2)) >> CARDINALS;
            let spanning = ones(shared).next().map(|index| Defect::Spanning {
                vertex: index + CARDINALS,
                cardinal,
            });
            spanning.or(graph
                .has_edge(cardinal, cardinal + 2)
                .then_some(Defect::Chord(cardinal)))
        };
        let low_degree = || (CARDINALS..graph.vertices()).find(|&vertex| graph.degree(vertex) < 4);
        (across(0).or_else(|| across(1)))
            .or_else(|| graph.separating_triangle().map(Defect::SeparatingTriangle))
            .or_else(|| low_degree().map(Defect::LowDegree))
    }
}

/// The *triangle rule*: two edges have the opposite colour from the third, and those two both point
/// towards their shared vertex or both away from it.
pub fn triangle_holds(edges: [Edge; 3]) -> bool {
    (0..3).any(|odd| {
        let (a, b) = (edges[(odd + 1) % 3], edges[(odd + 2) % 3]);
        a.colour == b.colour && a.colour != edges[odd].colour && (a.from == b.from || a.to == b.to)
    })
}

/// A set of sides, with bit s for side s.
pub type Sides = u8;
pub const ANY_SIDE: Sides = 0b1111;

#[inline]
pub const fn turned(sides: Sides, quarters: usize) -> Sides {
    (sides << (quarters % 4) | sides >> (4 - quarters % 4)) & ANY_SIDE
}

/// The vertex rule for an open edge between two decided ones: the quarter turns that it may make from
/// the one `behind` steps back, if the one `ahead` steps on is `total` quarter turns from that.
/// Each step turns by a quarter at most.
#[inline]
pub fn turns_between(total: usize, behind: usize, ahead: usize) -> Sides {
    let (least, most) = (total.saturating_sub(ahead), total.min(behind));
    let turns = (2u8 << most).wrapping_sub(1) & u8::MAX << least;
    (turns | turns >> 4) & ANY_SIDE
}
