//! Every graph's own tiling.
//!
//! A triangulated 4-gon with no chord has exactly one tiling of a rectangle by squares, a square for each
//! vertex, in which joined vertices touch (O. Schramm, *Square tilings with prescribed combinatorics*,
//! 1993). Some squares may have size 0. So a graph fails to be a quilt's in one of two ways: the
//! rectangle is not a square, or a square vanishes.
//!
//! This uses neither colourings nor their equations, so it is a check on the search.

mod paths;
mod sizes;

use serde::Serialize;
use thiserror::Error;

use self::paths::ShortestPaths;
use super::Edge;
use crate::linear::Overflow;
use crate::planar::{Embedding, Vertex, VertexKind};
use crate::support::handle::Set;
use crate::tiling::{Dissection, Side, Square, Subsquare};

/// A path's subsquares are a [`Set`].
pub const MAX_TILED: usize = Set::<Subsquare>::CAPACITY;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Error)]
pub enum ExactTilingError {
    #[error("the graph has {order} squares, and the limit is {limit}")]
    TooLarge { order: usize, limit: usize },
    #[error("{} is joined to {}, and opposite sides cannot touch", .0.name(), .0.opposite().name())]
    Chord(Side),
    #[error(transparent)]
    Overflow(#[from] Overflow),
    /// By Schramm's theorem, only a fault in this code could cause it.
    #[error("the sizes that were found do not tile a rectangle as the graph says")]
    Uncertified,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum TilingKind {
    /// The rectangle is a square, and nothing vanishes.
    Quilt,
    /// The tiling is not a square, and nothing vanishes.
    Oblong,
    /// Some square vanishes, whatever the rectangle's shape.
    Degenerate,
}

/// How the two ends of an edge touch, which gives the edge its colour and direction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Contact {
    /// Along a stretch of a side.
    Side(Edge),
    /// Only at a cross. Either colour would do, and this is North-South.
    Corner(Edge),
    /// One of them has size 0.
    Vanished,
}

impl Contact {
    pub fn edge(self) -> Option<Edge> {
        match self {
            Contact::Side(edge) | Contact::Corner(edge) => Some(edge),
            Contact::Vanished => None,
        }
    }
}

/// The tiling of a graph, in coprime integers.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ExactTiling {
    squares: Vec<Square>,
    dissection: Dissection,
}

impl ExactTiling {
    pub fn of(graph: &Embedding) -> Result<ExactTiling, ExactTilingError> {
        let order = graph.order();
        if order > MAX_TILED {
            return Err(ExactTilingError::TooLarge {
                order,
                limit: MAX_TILED,
            });
        }
        if let Some(side) = graph.chord() {
            return Err(ExactTilingError::Chord(side));
        }
        // Each square lies as far from a side as the shortest path to it from that side is long.
        let sizes = sizes::least_sizes(graph)?;
        let from_west = ShortestPaths::new(graph, &sizes, Side::West)?;
        let from_north = ShortestPaths::new(graph, &sizes, Side::North)?;
        let narrow = |length: i128| u64::try_from(length).map_err(|_| Overflow);
        let place = |subsquare: Subsquare| {
            Ok(Square {
                x: narrow(from_west.distance(subsquare.into()))?,
                y: narrow(from_north.distance(subsquare.into()))?,
                size: narrow(sizes[subsquare])?,
            })
        };
        let squares = Subsquare::all(order)
            .map(place)
            .collect::<Result<_, Overflow>>()?;
        ExactTiling::certified(graph, squares).ok_or(ExactTilingError::Uncertified)
    }

    /// Checks that the squares tile a rectangle, and that the ends of every edge touch. Only one tiling
    /// does both, so nothing rests on how the squares were found.
    pub(super) fn certified(graph: &Embedding, squares: Vec<Square>) -> Option<ExactTiling> {
        let solid: Vec<Square> = squares
            .iter()
            .copied()
            .filter(|square| square.size > 0)
            .collect();
        let dissection = Dissection::from_squares(&solid).ok()?;
        let tiling = ExactTiling {
            squares,
            dissection,
        };
        graph
            .inner_edges()
            .all(|ends| tiling.touch(ends))
            .then_some(tiling)
    }

    pub fn kind(&self) -> TilingKind {
        if self.vanished().next().is_some() {
            TilingKind::Degenerate
        } else if self.is_square() {
            TilingKind::Quilt
        } else {
            TilingKind::Oblong
        }
    }

    pub fn width(&self) -> u64 {
        self.dissection.width()
    }

    pub fn height(&self) -> u64 {
        self.dissection.height()
    }

    pub fn is_square(&self) -> bool {
        self.width() == self.height()
    }

    /// By subsquare of the graph. One that vanishes has size 0, and lies at the point that it shrank to.
    pub fn squares(&self) -> &[Square] {
        &self.squares
    }

    pub fn vanished(&self) -> impl Iterator<Item = Subsquare> + '_ {
        Subsquare::all(self.squares.len()).filter(|&subsquare| self.squares[subsquare].size == 0)
    }

    /// The squares that do not vanish. Its letters follow tablecode order, and not the graph's.
    pub fn dissection(&self) -> &Dissection {
        &self.dissection
    }

    /// How the ends of one of the graph's inner edges touch.
    pub fn contact(&self, [a, b]: [Vertex; 2]) -> Contact {
        let has_vanished =
            |end: Vertex| end.subsquare().is_some_and(|at| self.squares[at].size == 0);
        if has_vanished(a) || has_vanished(b) {
            return Contact::Vanished;
        }
        let [own, other] = [self.bounds(a), self.bounds(b)];
        let against = |side: Side| {
            (own.at(side) == other.at(side.opposite())).then(|| Edge::placing(a, b, side))
        };
        let north_south = against(Side::North).or(against(Side::South));
        let west_east = against(Side::West).or(against(Side::East));
        match (north_south, west_east) {
            (Some(edge), Some(_)) => Contact::Corner(edge),
            (Some(edge), None) | (None, Some(edge)) => Contact::Side(edge),
            (None, None) => Contact::Vanished,
        }
    }

    /// Whether two vertices share a point.
    fn touch(&self, [a, b]: [Vertex; 2]) -> bool {
        let reaches = |one: SideCoordinates, other: SideCoordinates| {
            one.east >= other.west && one.south >= other.north
        };
        let [a, b] = [self.bounds(a), self.bounds(b)];
        reaches(a, b) && reaches(b, a)
    }

    /// A subsquare's square, or a cardinal's side of the rectangle.
    fn bounds(&self, vertex: Vertex) -> SideCoordinates {
        let whole = SideCoordinates {
            north: 0,
            east: self.width(),
            south: self.height(),
            west: 0,
        };
        match vertex.kind() {
            VertexKind::Cardinal(Side::North) => SideCoordinates { south: 0, ..whole },
            VertexKind::Cardinal(Side::East) => SideCoordinates {
                west: whole.east,
                ..whole
            },
            VertexKind::Cardinal(Side::South) => SideCoordinates {
                north: whole.south,
                ..whole
            },
            VertexKind::Cardinal(Side::West) => SideCoordinates { east: 0, ..whole },
            VertexKind::Subsquare(subsquare) => {
                let square = self.squares[subsquare];
                SideCoordinates {
                    north: square.y,
                    east: square.right(),
                    south: square.bottom(),
                    west: square.x,
                }
            }
        }
    }
}

/// A rectangle, which may be a line or a point, by the coordinate of each side.
#[derive(Clone, Copy)]
struct SideCoordinates {
    north: u64,
    east: u64,
    south: u64,
    west: u64,
}

impl SideCoordinates {
    fn at(self, side: Side) -> u64 {
        [self.north, self.east, self.south, self.west][side as usize]
    }
}

#[cfg(test)]
mod tests;
