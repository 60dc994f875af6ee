//! The coloured, directed graph of a dissection of any size.

use serde::{Deserialize, Serialize};

use crate::planar::{CARDINALS, Triangulation};
use crate::tiling::{Dissection, Resolution, Segment, Side, Square, Symmetry, letter};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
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

    pub fn name(self) -> &'static str {
        match self {
            Colour::NorthSouth => "North-South",
            Colour::WestEast => "West-East",
        }
    }
}

/// An edge that points South or East. Vertices 0 to 3 are the cardinals; subsquare i is vertex i + 4.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Edge {
    pub from: usize,
    pub to: usize,
    pub colour: Colour,
}

impl Edge {
    /// The edge that puts `neighbour` on the given side of `vertex`.
    #[inline]
    pub fn placing(vertex: usize, neighbour: usize, side: Side) -> Edge {
        let (from, to) = if matches!(side, Side::East | Side::South) {
            (vertex, neighbour)
        } else {
            (neighbour, vertex)
        };
        let colour = if matches!(side, Side::North | Side::South) {
            Colour::NorthSouth
        } else {
            Colour::WestEast
        };
        Edge { from, to, colour }
    }

    /// The other end, and the side of `vertex` on which it lies.
    pub fn seen_from(self, vertex: usize) -> (usize, Side) {
        let forward = self.colour.forward();
        if vertex == self.from {
            (self.to, forward)
        } else {
            (self.from, forward.opposite())
        }
    }
}

/// The graph of a dissection. The four edges between cardinals are left implicit.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Graph {
    pub edges: Vec<Edge>,
    /// For each vertex, the indices of its edges, clockwise.
    pub around: Vec<Vec<usize>>,
}

impl Graph {
    /// The graph with each cross resolved as given, or by default.
    pub fn new(dissection: &Dissection, resolutions: &[Resolution]) -> Graph {
        let squares = dissection.squares();
        let (width, height) = (dissection.width(), dissection.height());
        let transposed: Vec<Square> = squares
            .iter()
            .map(|&s| Symmetry::TRANSPOSE.square(s, width, height))
            .collect();
        let mut edges = contacts(squares, height, Colour::NorthSouth);
        edges.extend(contacts(&transposed, width, Colour::WestEast));
        edges.extend(
            dissection
                .crosses()
                .iter()
                .enumerate()
                .map(|(index, cross)| {
                    let resolution = Resolution::of(resolutions, index);
                    let (from, to) = resolution.pair(cross);
                    let colour = if resolution.is_north_south() {
                        Colour::NorthSouth
                    } else {
                        Colour::WestEast
                    };
                    Edge {
                        from: from + CARDINALS,
                        to: to + CARDINALS,
                        colour,
                    }
                }),
        );

        let mut around = vec![Vec::new(); squares.len() + CARDINALS];
        for (index, edge) in edges.iter().enumerate() {
            around[edge.from].push(index);
            around[edge.to].push(index);
        }
        for (vertex, incident) in around.iter_mut().enumerate() {
            incident.sort_by_key(|&index| {
                let (neighbour, side) = edges[index].seen_from(vertex);
                let Square { x, y, .. } = neighbour
                    .checked_sub(CARDINALS)
                    .map(|i| squares[i])
                    .unwrap_or_default();
                (side, [x, y, width - x, height - y][side as usize])
            });
        }
        Graph { edges, around }
    }

    /// "N", "E", "S" or "W" for a cardinal, and a lower-case letter for a subsquare.
    pub fn name(vertex: usize) -> String {
        Side::ALL.get(vertex).map_or_else(
            || letter(vertex - CARDINALS),
            |side| side.initial().to_owned(),
        )
    }

    /// The neighbours of a vertex, clockwise, each with the side on which it lies.
    pub fn neighbours(&self, vertex: usize) -> impl Iterator<Item = (usize, Side)> + Clone + '_ {
        self.around[vertex]
            .iter()
            .map(move |&index| self.edges[index].seen_from(vertex))
    }

    /// The horizontal pocket about an inner segment: the two West-East paths, over it and under it, that
    /// start together and end together.
    pub fn pocket(&self, segment: &Segment) -> Option<[Vec<usize>; 2]> {
        let beside = |subsquare: &usize, side| {
            self.neighbours(subsquare + CARDINALS)
                .filter(move |n| n.1 == side)
                .map(|n| n.0)
        };
        let (start, end) = (
            beside(segment.above.first()?, Side::West).next()?,
            beside(segment.below.last()?, Side::East).next()?,
        );
        let path = |along: &Vec<usize>| {
            [start]
                .into_iter()
                .chain(along.iter().map(|subsquare| subsquare + CARDINALS))
                .chain([end])
                .collect()
        };
        Some([path(&segment.above), path(&segment.below)])
    }

    /// Every vertex's neighbours, clockwise, with the ring of the cardinals put in.
    pub(super) fn rotations(&self) -> Vec<Vec<usize>> {
        let rotation = |vertex: usize| {
            let inner = self.neighbours(vertex).map(|(neighbour, _)| neighbour);
            let ring = |step: usize| (vertex < CARDINALS).then_some((vertex + step) % 4);
            ring(1).into_iter().chain(inner).chain(ring(3)).collect()
        };
        (0..self.around.len()).map(rotation).collect()
    }

    /// The bare graph, with no colours or directions. `None` if it is too large to search.
    pub fn triangulation(&self) -> Option<Triangulation> {
        Triangulation::from_rotations(&self.rotations())
    }
}

/// The edges from each square to those directly under it, cardinals included.
fn contacts(squares: &[Square], height: u64, colour: Colour) -> Vec<Edge> {
    let (start, end) = (
        colour.forward().opposite() as usize,
        colour.forward() as usize,
    );
    let mut by_top: Vec<usize> = (0..squares.len()).collect();
    by_top.sort_by_key(|&index| squares[index].reading_order());
    let mut edges = Vec::new();
    for (index, square) in squares.iter().enumerate() {
        let from = index + CARDINALS;
        if square.y == 0 {
            edges.push(Edge {
                from: start,
                to: from,
                colour,
            });
        }
        if square.bottom() == height {
            edges.push(Edge {
                from,
                to: end,
                colour,
            });
        }
        let first = by_top.partition_point(|&i| {
            (squares[i].y, squares[i].right()) <= (square.bottom(), square.x)
        });
        let under = by_top[first..]
            .iter()
            .take_while(|&&i| squares[i].reading_order() < (square.bottom(), square.right()));
        edges.extend(under.map(|&below| Edge {
            from,
            to: below + CARDINALS,
            colour,
        }));
    }
    edges
}
