//! The coloured, directed graph of a dissection of any size.

use super::{Colour, Edge, Neighbour};
use crate::planar::{Embedding, EmbeddingError, Triangulation, Vertex};
use crate::tiling::{Dissection, Resolution, Segment, Side, Square, Subsquare, Symmetry};

/// The graph of a dissection. The four edges between cardinals are left implicit.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Graph {
    pub edges: Vec<Edge>,
    /// For each vertex, where its edges stand in `edges`, clockwise.
    pub(super) around: Vec<Vec<usize>>,
}

/// The two West-East paths that part, pass either side of a horizontal segment, and meet again.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pocket {
    pub over: Vec<Vertex>,
    pub under: Vec<Vertex>,
}

impl Graph {
    /// The graph with each cross resolved as given, or by default.
    pub fn new(dissection: &Dissection, resolutions: &[Resolution]) -> Graph {
        let squares = dissection.squares();
        let (width, height) = (dissection.width(), dissection.height());
        let transposed: Vec<Square> = squares
            .iter()
            .map(|&square| Symmetry::TRANSPOSE.square(square, width, height))
            .collect();
        let mut edges = contacts(squares, height, Colour::NorthSouth);
        edges.extend(contacts(&transposed, width, Colour::WestEast));
        for (index, cross) in dissection.crosses().iter().enumerate() {
            let resolution = Resolution::of(resolutions, index);
            let [from, to] = resolution.pair(cross).map(Vertex::from);
            let colour = if resolution.is_north_south() {
                Colour::NorthSouth
            } else {
                Colour::WestEast
            };
            edges.push(Edge { from, to, colour });
        }

        let mut around = vec![Vec::new(); Vertex::count_of_order(squares.len())];
        for (index, edge) in edges.iter().enumerate() {
            around[edge.from].push(index);
            around[edge.to].push(index);
        }
        for vertex in Vertex::of_order(squares.len()) {
            around[vertex].sort_by_key(|&index| {
                let Neighbour { vertex, side } = edges[index].seen_from(vertex);
                // A cardinal is alone on its side, so its place does not matter.
                let Square { x, y, .. } =
                    vertex.subsquare().map(|at| squares[at]).unwrap_or_default();
                let along = match side {
                    Side::North => x,
                    Side::East => y,
                    Side::South => width - x,
                    Side::West => height - y,
                };
                (side, along)
            });
        }
        Graph { edges, around }
    }

    pub fn vertices(&self) -> impl Iterator<Item = Vertex> + Clone + use<> {
        Vertex::all(self.around.len())
    }

    /// The neighbours of a vertex, clockwise.
    pub fn neighbours(&self, vertex: Vertex) -> impl Iterator<Item = Neighbour> + Clone + '_ {
        self.around[vertex]
            .iter()
            .map(move |&index| self.edges[index].seen_from(vertex))
    }

    /// The neighbours on one side of a vertex, clockwise.
    pub fn beside(&self, vertex: Vertex, side: Side) -> impl Iterator<Item = Vertex> + '_ {
        self.neighbours(vertex)
            .filter(move |neighbour| neighbour.side == side)
            .map(|neighbour| neighbour.vertex)
    }

    /// The pocket about a segment. `None` for the top and the base of the dissection.
    pub fn pocket(&self, segment: &Segment) -> Option<Pocket> {
        let start = self
            .beside((*segment.above.first()?).into(), Side::West)
            .next()?;
        let end = self
            .beside((*segment.below.last()?).into(), Side::East)
            .next()?;
        let path = |along: &[Subsquare]| {
            let between = along.iter().copied().map(Vertex::from);
            [start].into_iter().chain(between).chain([end]).collect()
        };
        Some(Pocket {
            over: path(&segment.above),
            under: path(&segment.below),
        })
    }

    /// The bare graph, with no colours or directions, and with the ring of the cardinals put in.
    pub fn embedding(&self) -> Result<Embedding, EmbeddingError> {
        let rotation = |vertex: Vertex| {
            let inner = self.neighbours(vertex).map(|neighbour| neighbour.vertex);
            let next = vertex.side().map(|side| Vertex::from(side.clockwise()));
            let previous = vertex.side().map(|side| Vertex::from(side.anticlockwise()));
            next.into_iter().chain(inner).chain(previous).collect()
        };
        Embedding::new(self.vertices().map(rotation).collect())
    }

    /// The bare graph, ready for the search. `None` if it is too large for that.
    pub fn triangulation(&self) -> Option<Triangulation> {
        Triangulation::new(&self.embedding().ok()?).ok()
    }
}

/// The edges from each square to those directly under it, cardinals included.
fn contacts(squares: &[Square], height: u64, colour: Colour) -> Vec<Edge> {
    let [start, end] = colour.cardinals();
    let edge = |from: Vertex, to: Vertex| Edge { from, to, colour };
    let mut by_top: Vec<Subsquare> = Subsquare::all(squares.len()).collect();
    by_top.sort_by_key(|&subsquare| squares[subsquare].reading_order());
    let mut edges = Vec::new();
    for (subsquare, square) in Subsquare::all(squares.len()).zip(squares) {
        let vertex = Vertex::from(subsquare);
        if square.y == 0 {
            edges.push(edge(start, vertex));
        }
        if square.bottom() == height {
            edges.push(edge(vertex, end));
        }
        let first = by_top.partition_point(|&other| {
            (squares[other].y, squares[other].right()) <= (square.bottom(), square.x)
        });
        let under = by_top[first..].iter().take_while(|&&other| {
            squares[other].reading_order() < (square.bottom(), square.right())
        });
        edges.extend(under.map(|&other| edge(vertex, other.into())));
    }
    edges
}
