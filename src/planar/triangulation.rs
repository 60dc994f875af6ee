//! A triangulated 4-gon in fixed tables, which the generator changes in place and the search reads.
//!
//! The *4-gon* is the ring of the four cardinals, and a *chord* is an edge between two opposite ones.
//! [`Embedding`] holds the same kind of graph at any size, and is what checks it.

use super::{Embedding, EmbeddingError, MAX_SLUG_ORDER, Vertex};
use crate::support::handle::{MaskedArray, Set};
use crate::tiling::Side;

/// The greatest order: the most vertices inside the 4-gon. With 21, the inner edges number 64 and fit a
/// bit mask.
pub const MAX_INNER: usize = 21;
pub const MAX_VERTICES: usize = Vertex::count_of_order(MAX_INNER);
const _: () = assert!(MAX_VERTICES <= Set::<Vertex>::CAPACITY && MAX_INNER <= MAX_SLUG_ORDER);

/// An entry for each vertex of a [`Triangulation`], or for each neighbour of one.
pub type ByVertex<T> = MaskedArray<T, { MAX_VERTICES.next_power_of_two() }>;

/// A vertex in one byte, which keeps the tables in the fastest cache.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct PackedVertex(u8);

impl PackedVertex {
    #[inline(always)]
    pub fn new(vertex: Vertex) -> PackedVertex {
        debug_assert!(vertex.index() < MAX_VERTICES);
        PackedVertex(vertex.index() as u8)
    }

    #[inline(always)]
    pub fn get(self) -> Vertex {
        Vertex::new(self.0.into())
    }
}

/// By vertex and neighbour, the next neighbour round. It is meaningless unless the two are joined.
pub(super) type Turns = ByVertex<ByVertex<PackedVertex>>;

/// A simple planar graph whose faces are triangles, but for the 4-gon of the cardinals.
/// It has at most [`MAX_INNER`] other vertices.
#[derive(Clone, Debug)]
pub struct Triangulation {
    vertex_count: usize,
    neighbours: ByVertex<Set<Vertex>>,
    degrees: ByVertex<u8>,
    pub(super) clockwise: Turns,
    pub(super) anticlockwise: Turns,
}

impl Triangulation {
    /// Fails only if the graph is too large.
    pub fn new(embedding: &Embedding) -> Result<Triangulation, EmbeddingError> {
        let order = embedding.order();
        if order > MAX_INNER {
            return Err(EmbeddingError::TooLarge {
                order,
                limit: MAX_INNER,
            });
        }
        let mut graph = Triangulation::edgeless(order);
        for vertex in embedding.vertices() {
            let around = embedding.around(vertex);
            for (&neighbour, &next) in around.iter().zip(around.iter().cycle().skip(1)) {
                graph.set_turn(vertex, neighbour, next);
                if vertex < neighbour {
                    graph.add_edge(vertex, neighbour);
                }
            }
        }
        Ok(graph)
    }

    fn edgeless(order: usize) -> Triangulation {
        let turns = Turns::filled(ByVertex::filled(PackedVertex::default()));
        Triangulation {
            vertex_count: Vertex::count_of_order(order),
            neighbours: ByVertex::filled(Set::EMPTY),
            degrees: ByVertex::filled(0),
            clockwise: turns,
            anticlockwise: turns,
        }
    }

    /// The triangulation, as plain lists.
    pub fn embedding(&self) -> Embedding {
        let around = |vertex| self.around(vertex).collect();
        Embedding::trusted(self.vertices().map(around).collect())
    }

    /// The graph's name in a link: see [`Embedding::slug`].
    pub fn slug(&self) -> String {
        self.embedding().slug()
    }

    pub fn from_slug(slug: &str) -> Result<Triangulation, EmbeddingError> {
        Triangulation::new(&Embedding::from_slug(slug, MAX_INNER)?)
    }

    pub fn vertices(&self) -> impl Iterator<Item = Vertex> + Clone + use<> {
        Vertex::all(self.vertex_count)
    }

    pub fn vertex_count(&self) -> usize {
        self.vertex_count
    }

    /// The number of vertices that are not cardinal.
    #[inline]
    pub fn order(&self) -> usize {
        Vertex::order_of_count(self.vertex_count)
    }

    #[inline]
    pub fn neighbours(&self, vertex: Vertex) -> Set<Vertex> {
        self.neighbours[vertex]
    }

    #[inline]
    pub fn has_edge(&self, a: Vertex, b: Vertex) -> bool {
        self.neighbours[a].contains(b)
    }

    #[inline]
    pub fn degree(&self, vertex: Vertex) -> usize {
        self.degrees[vertex].into()
    }

    /// The neighbour of `vertex` that follows `neighbour` clockwise.
    #[inline]
    pub fn after(&self, vertex: Vertex, neighbour: Vertex) -> Vertex {
        self.clockwise[vertex][neighbour].get()
    }

    /// The one that follows it anticlockwise.
    #[inline]
    pub fn before(&self, vertex: Vertex, neighbour: Vertex) -> Vertex {
        self.anticlockwise[vertex][neighbour].get()
    }

    /// The neighbours clockwise, from the lowest-numbered.
    #[inline]
    pub fn around(&self, vertex: Vertex) -> impl Iterator<Item = Vertex> + '_ {
        let first = self.neighbours(vertex).lowest();
        std::iter::successors(first, move |&neighbour| {
            Some(self.after(vertex, neighbour)).filter(|&next| Some(next) != first)
        })
    }

    /// Whether it is one of the paper's candidates: it has no chord, and no degree below 4.
    pub fn is_candidate(&self) -> bool {
        let is_chord = |side: Side| self.has_edge(side.into(), side.opposite().into());
        !Side::ALL.into_iter().any(is_chord) && self.vertices().all(|v| self.degree(v) >= 4)
    }

    /// A triangle of edges with vertices inside it: the ends of an edge, and a neighbour of both that is
    /// in neither of the edge's two faces.
    pub fn separating_triangle(&self) -> Option<[Vertex; 3]> {
        Vertex::inner(self.order()).find_map(|v| {
            let earlier = self.neighbours(v) & Set::below(v.index());
            earlier.iter().find_map(|u| {
                let shared = self.neighbours(v) & self.neighbours(u);
                let in_no_face = shared.without(self.after(v, u)).without(self.before(v, u));
                in_no_face.lowest().map(|w| [u, v, w])
            })
        })
    }

    /// Panics unless the tables agree with one another, and describe a triangulated 4-gon.
    #[cfg(test)]
    pub fn assert_invariants(&self) {
        for vertex in self.vertices() {
            let around: Vec<Vertex> = self.around(vertex).take(MAX_VERTICES).collect();
            assert_eq!(around.len(), self.degree(vertex));
            assert_eq!(around.len(), self.neighbours(vertex).len() as usize);
            for neighbour in around {
                assert!(self.has_edge(vertex, neighbour));
                assert_eq!(
                    self.before(vertex, self.after(vertex, neighbour)),
                    neighbour
                );
            }
        }
        Embedding::new(self.embedding().rotations().clone()).unwrap();
    }
}

/// The generator's steps. The graph is whole again only once every hole is filled.
impl Triangulation {
    /// The empty 4-gon.
    pub(super) fn ring() -> Triangulation {
        let mut graph = Triangulation::edgeless(0);
        for side in Side::ALL {
            let next = side.clockwise().into();
            graph.add_edge(side.into(), next);
            graph.set_turn(side.into(), side.anticlockwise().into(), next);
        }
        graph
    }

    #[inline]
    pub(super) fn push_vertex(&mut self) -> Vertex {
        self.vertex_count += 1;
        Vertex::new(self.vertex_count - 1)
    }

    #[inline]
    pub(super) fn pop_vertex(&mut self) {
        self.vertex_count -= 1;
    }

    #[inline]
    pub(super) fn add_edge(&mut self, a: Vertex, b: Vertex) {
        for (vertex, neighbour) in [(a, b), (b, a)] {
            self.neighbours[vertex].insert(neighbour);
            self.degrees[vertex] += 1;
        }
    }

    #[inline]
    pub(super) fn remove_edge(&mut self, a: Vertex, b: Vertex) {
        for (vertex, neighbour) in [(a, b), (b, a)] {
            self.neighbours[vertex] = self.neighbours[vertex].without(neighbour);
            self.degrees[vertex] -= 1;
        }
    }

    /// Records a face whose corners run clockwise. It overwrites what was there, so it needs no undoing.
    #[inline]
    pub(super) fn set_face(&mut self, [a, b, c]: [Vertex; 3]) {
        self.set_turn(a, b, c);
        self.set_turn(b, c, a);
        self.set_turn(c, a, b);
    }

    /// Makes `to` follow `from` clockwise round a vertex.
    #[inline]
    fn set_turn(&mut self, vertex: Vertex, from: Vertex, to: Vertex) {
        self.clockwise[vertex][from] = PackedVertex::new(to);
        self.anticlockwise[vertex][to] = PackedVertex::new(from);
    }
}
