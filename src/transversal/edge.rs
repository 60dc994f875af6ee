//! A contact between two squares, as a coloured and directed edge.

use serde::{Deserialize, Serialize};

use crate::planar::Vertex;
use crate::tiling::Side;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Colour {
    NorthSouth,
    WestEast,
}

impl Colour {
    /// The side that an edge of this colour leaves by.
    pub fn forward(self) -> Side {
        match self {
            Colour::NorthSouth => Side::South,
            Colour::WestEast => Side::East,
        }
    }

    /// Where the paths of this colour start and end.
    pub fn cardinals(self) -> [Vertex; 2] {
        [self.forward().opposite().into(), self.forward().into()]
    }

    pub fn name(self) -> &'static str {
        match self {
            Colour::NorthSouth => "North-South",
            Colour::WestEast => "West-East",
        }
    }
}

/// An edge that points South or East.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Edge {
    pub from: Vertex,
    pub to: Vertex,
    pub colour: Colour,
}

/// A vertex that touches a given one, and the side of that one on which it lies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Neighbour {
    pub vertex: Vertex,
    pub side: Side,
}

impl Edge {
    /// The edge that puts `neighbour` on the given side of `vertex`.
    #[inline]
    pub fn placing(vertex: Vertex, neighbour: Vertex, side: Side) -> Edge {
        let (from, to) = match side {
            Side::East | Side::South => (vertex, neighbour),
            Side::North | Side::West => (neighbour, vertex),
        };
        let colour = match side {
            Side::North | Side::South => Colour::NorthSouth,
            Side::East | Side::West => Colour::WestEast,
        };
        Edge { from, to, colour }
    }

    pub fn meets_cardinal(self) -> bool {
        self.from.is_cardinal() || self.to.is_cardinal()
    }

    /// The other end, as `vertex` sees it.
    pub fn seen_from(self, vertex: Vertex) -> Neighbour {
        let forward = self.colour.forward();
        if vertex == self.from {
            Neighbour {
                vertex: self.to,
                side: forward,
            }
        } else {
            Neighbour {
                vertex: self.from,
                side: forward.opposite(),
            }
        }
    }
}
