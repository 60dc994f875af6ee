//! The vertices of a dissection's graph. Only this file knows how they are numbered.
//!
//! There is one for each square, a *subsquare*, and one for each side of the rectangle, a *cardinal*.
//! The *order* of a graph counts its subsquares only.

use std::fmt;

use crate::support::handle::{Set, handle};
use crate::tiling::{Side, Subsquare};

const CARDINALS: usize = Side::ALL.len();

handle! {
    /// A cardinal or a subsquare. North, East, South and West come first, and bound the outer face
    /// clockwise. It displays as N, E, S or W, or as the subsquare's letter.
    Vertex
}

/// What a vertex stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum VertexKind {
    Cardinal(Side),
    Subsquare(Subsquare),
}

impl Vertex {
    /// How many vertices a graph with `order` subsquares has.
    pub const fn count_of_order(order: usize) -> usize {
        CARDINALS + order
    }

    /// How many of the first `count` vertices are subsquares.
    pub const fn order_of_count(count: usize) -> usize {
        count.saturating_sub(CARDINALS)
    }

    /// The vertices of a graph with `order` subsquares.
    #[inline]
    pub fn of_order(order: usize) -> impl Iterator<Item = Vertex> + Clone {
        Vertex::all(Vertex::count_of_order(order))
    }

    /// The subsquares of such a graph, as vertices.
    #[inline]
    pub fn inner(order: usize) -> impl Iterator<Item = Vertex> + Clone {
        Subsquare::all(order).map(Vertex::from)
    }

    /// North, East, South and West.
    #[inline]
    pub fn cardinals() -> Set<Vertex> {
        Set::below(CARDINALS)
    }

    #[inline(always)]
    pub fn kind(self) -> VertexKind {
        match self.0.checked_sub(CARDINALS) {
            Some(index) => VertexKind::Subsquare(Subsquare::new(index)),
            None => VertexKind::Cardinal(Side::numbered(self.0)),
        }
    }

    #[inline(always)]
    pub fn is_cardinal(self) -> bool {
        self.0 < CARDINALS
    }

    /// The side that a cardinal stands for.
    #[inline(always)]
    pub fn side(self) -> Option<Side> {
        match self.kind() {
            VertexKind::Cardinal(side) => Some(side),
            VertexKind::Subsquare(_) => None,
        }
    }

    /// The square that any other vertex stands for.
    #[inline(always)]
    pub fn subsquare(self) -> Option<Subsquare> {
        match self.kind() {
            VertexKind::Cardinal(_) => None,
            VertexKind::Subsquare(subsquare) => Some(subsquare),
        }
    }
}

impl From<Side> for Vertex {
    #[inline(always)]
    fn from(side: Side) -> Vertex {
        Vertex(side as usize)
    }
}

impl From<Subsquare> for Vertex {
    #[inline(always)]
    fn from(subsquare: Subsquare) -> Vertex {
        Vertex(CARDINALS + subsquare.index())
    }
}

impl fmt::Display for Vertex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.kind() {
            VertexKind::Cardinal(side) => f.write_str(side.initial()),
            VertexKind::Subsquare(subsquare) => subsquare.fmt(f),
        }
    }
}
