//! The rules of section 2 of Wynn's paper, in the form that the search uses.
//!
//! An edge's colour and direction say on which side of one square the other lies: North, East, South or West.
//! The *vertex rule* says that, clockwise round a subsquare, the sides run North, East, South, West,
//! each at least once.

use serde::{Deserialize, Serialize};

use super::Edge;
use super::side_set::SideSet;
use crate::planar::{Triangulation, Vertex};
use crate::tiling::Side;

/// A rule that a choice would break.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Rule {
    Triangle([Vertex; 3]),
    Vertex(Vertex),
}

/// Why a graph can be rejected before any edge is coloured.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Defect {
    /// A subsquare joins the cardinal of this side and its opposite.
    Spanning { vertex: Vertex, side: Side },
    /// A triangle contains other vertices. Two of the paper's faults are cases of this: two squares that both touch one
    /// corner's two sides, and an edge between squares that are not next to each other along a side.
    SeparatingTriangle([Vertex; 3]),
    /// A subsquare has too few neighbours for its four sides.
    LowDegree(Vertex),
    /// The cardinal of this side is joined to its opposite.
    Chord(Side),
}

impl Defect {
    pub fn find(graph: &Triangulation) -> Option<Defect> {
        let across = |side: Side| {
            let [near, far] = [side, side.opposite()].map(Vertex::from);
            let spanning = (graph.neighbours(near) & graph.neighbours(far)) - Vertex::cardinals();
            match spanning.lowest() {
                Some(vertex) => Some(Defect::Spanning { vertex, side }),
                None => graph.has_edge(near, far).then_some(Defect::Chord(side)),
            }
        };
        let low_degree = || Vertex::inner(graph.order()).find(|&vertex| graph.degree(vertex) < 4);
        across(Side::North)
            .or_else(|| across(Side::East))
            .or_else(|| graph.separating_triangle().map(Defect::SeparatingTriangle))
            .or_else(|| low_degree().map(Defect::LowDegree))
    }
}

/// The *triangle rule*: two edges have the opposite colour from the third, and those two both point
/// towards their shared vertex or both away from it.
pub fn triangle_holds(edges: [Edge; 3]) -> bool {
    (0..3).any(|odd| {
        let [a, b] = [edges[(odd + 1) % 3], edges[(odd + 2) % 3]];
        a.colour == b.colour && a.colour != edges[odd].colour && (a.from == b.from || a.to == b.to)
    })
}

/// The sides that the vertex rule leaves to an open edge, between two decided edges of the same square.
///
/// Going clockwise, each edge leaves by the same side as the one before it, or by the next. Sides are counted from
/// that of the decided edge behind, as if it were North. The decided edge ahead is `quarter_turns` on from that.
#[inline(always)]
pub fn possible_sides(quarter_turns: usize, steps_behind: usize, steps_ahead: usize) -> SideSet {
    SideSet::within_turns(
        quarter_turns.saturating_sub(steps_ahead),
        quarter_turns.min(steps_behind),
    )
}
