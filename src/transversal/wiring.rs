//! A candidate graph with its edges numbered, ready to be searched.

use crate::planar::{ByVertex, MAX_INNER, PackedVertex, Triangulation, Vertex};
use crate::support::handle::{MaskedArray, Set, handle};
use crate::tiling::Side;

/// Not counting the ring of the cardinals.
const MAX_EDGES: usize = 3 * MAX_INNER + 1;
const _: () = assert!(MAX_EDGES <= Set::<EdgeId>::CAPACITY && 2 * MAX_EDGES <= 1 << u8::BITS);

pub(super) type ByEdge<T> = MaskedArray<T, { MAX_EDGES.next_power_of_two() }>;
type ByDart<T> = MaskedArray<T, { 2 * MAX_EDGES.next_power_of_two() }>;

handle! {
    /// An edge of a [`Wiring`]. Links hold these numbers, so they must not change.
    EdgeId
}

/// An edge as it leaves one of its ends. The *first* end is the lower-numbered vertex.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Dart(u8);

impl EdgeId {
    /// The dart at its first end, and the one at its second.
    #[inline(always)]
    pub(super) fn darts(self) -> [Dart; 2] {
        let first = Dart(2 * self.0 as u8);
        [first, first.reversed()]
    }
}

impl Dart {
    #[inline(always)]
    pub fn edge(self) -> EdgeId {
        EdgeId(usize::from(self.0 / 2))
    }

    #[inline(always)]
    pub fn reversed(self) -> Dart {
        Dart(self.0 ^ 1)
    }

    /// The quarter turns between a side as this dart sees it and as its edge's first end does: 0 or 2.
    #[inline(always)]
    pub fn turn(self) -> usize {
        2 * usize::from(self.0 % 2)
    }

    /// The side by which it leaves, if its edge leaves its first end by `side`.
    #[inline(always)]
    pub fn side(self, side: Side) -> Side {
        side.turned(self.turn())
    }
}

impl From<Dart> for usize {
    #[inline(always)]
    fn from(dart: Dart) -> usize {
        dart.0.into()
    }
}

/// The inner edges of a triangulation: all but the ring of the cardinals.
#[derive(Clone, Debug)]
pub struct Wiring {
    order: usize,
    edge_count: usize,
    /// The edges that meet a cardinal.
    outer: Set<EdgeId>,
    origins: ByDart<PackedVertex>,
    /// Where each dart that leaves a subsquare stands among that subsquare's `darts`.
    positions: ByDart<u8>,
    degrees: ByVertex<u8>,
    /// The darts that leave each subsquare, clockwise.
    darts: ByVertex<ByVertex<Dart>>,
}

impl Wiring {
    pub fn new(graph: &Triangulation) -> Wiring {
        let mut wiring = Wiring {
            order: 0,
            edge_count: 0,
            outer: Set::EMPTY,
            origins: ByDart::filled(PackedVertex::default()),
            positions: ByDart::filled(0),
            degrees: ByVertex::filled(0),
            darts: ByVertex::filled(ByVertex::filled(Dart::default())),
        };
        wiring.load(graph);
        wiring
    }

    /// Numbers another graph's edges, as they are met clockwise round each subsquare in turn.
    pub fn load(&mut self, graph: &Triangulation) {
        self.order = graph.order();
        self.edge_count = 0;
        self.outer = Set::EMPTY;
        // The dart from one subsquare to a later one.
        let mut towards = ByVertex::filled(ByVertex::filled(Dart::default()));
        for vertex in Vertex::inner(graph.order()) {
            let mut degree = 0;
            for neighbour in graph.around(vertex) {
                let dart = if neighbour < vertex && !neighbour.is_cardinal() {
                    towards[neighbour][vertex].reversed()
                } else {
                    self.add_edge(vertex, neighbour)
                };
                towards[vertex][neighbour] = dart;
                self.positions[dart] = degree;
                self.darts[vertex][degree] = dart;
                degree += 1;
            }
            self.degrees[vertex] = degree;
        }
    }

    /// Numbers a new edge, and gives its dart at `vertex`.
    #[inline(always)]
    fn add_edge(&mut self, vertex: Vertex, neighbour: Vertex) -> Dart {
        let edge = EdgeId(self.edge_count);
        self.edge_count += 1;
        self.outer.insert_if(neighbour.is_cardinal(), edge);
        let [first, second] = edge.darts();
        self.origins[first] = PackedVertex::new(vertex.min(neighbour));
        self.origins[second] = PackedVertex::new(vertex.max(neighbour));
        if vertex < neighbour { first } else { second }
    }

    pub fn order(&self) -> usize {
        self.order
    }

    pub fn edge_count(&self) -> usize {
        self.edge_count
    }

    pub fn edges(&self) -> impl Iterator<Item = EdgeId> + Clone + use<> {
        EdgeId::all(self.edge_count)
    }

    /// The edges that meet a cardinal.
    pub fn outer_edges(&self) -> impl Iterator<Item = EdgeId> + Clone + use<> {
        self.outer.iter()
    }

    #[inline(always)]
    pub(super) fn outer(&self) -> Set<EdgeId> {
        self.outer
    }

    /// The two vertices of an edge, the lower-numbered first.
    #[inline(always)]
    pub fn ends(&self, edge: EdgeId) -> [Vertex; 2] {
        let [first, second] = edge.darts();
        [self.origin(first), self.origin(second)]
    }

    /// The vertex that a dart leaves.
    #[inline(always)]
    pub(super) fn origin(&self, dart: Dart) -> Vertex {
        self.origins[dart].get()
    }

    /// Where a dart stands in the clockwise order round its subsquare.
    #[inline(always)]
    pub(super) fn position(&self, dart: Dart) -> usize {
        self.positions[dart].into()
    }

    #[inline(always)]
    pub(super) fn degree(&self, subsquare: Vertex) -> usize {
        self.degrees[subsquare].into()
    }

    #[inline(always)]
    pub(super) fn dart(&self, subsquare: Vertex, position: usize) -> Dart {
        self.darts[subsquare][position]
    }

    /// The next dart clockwise from this one, which must leave a subsquare.
    pub(super) fn next(&self, dart: Dart) -> Dart {
        let vertex = self.origin(dart);
        self.dart(vertex, (self.position(dart) + 1) % self.degree(vertex))
    }

    /// The next dart anticlockwise.
    pub(super) fn previous(&self, dart: Dart) -> Dart {
        let vertex = self.origin(dart);
        let degree = self.degree(vertex);
        self.dart(vertex, (self.position(dart) + degree - 1) % degree)
    }

    /// Panics unless the darts at each subsquare are the graph's own, and each is found where it says.
    #[cfg(test)]
    pub(super) fn assert_describes(&self, graph: &Triangulation) {
        assert_eq!(self.edge_count, graph.embedding().inner_edges().count());
        for vertex in Vertex::inner(self.order) {
            let darts = (0..self.degree(vertex)).map(|position| self.dart(vertex, position));
            assert!(
                darts
                    .map(|dart| self.origin(dart.reversed()))
                    .eq(graph.around(vertex))
            );
        }
        for edge in self.edges() {
            let [first, second] = self.ends(edge);
            assert!(first < second && self.outer.contains(edge) == first.is_cardinal());
            for dart in edge.darts() {
                assert_eq!((dart.edge(), dart.reversed().reversed()), (edge, dart));
                if !self.origin(dart).is_cardinal() {
                    assert_eq!(self.dart(self.origin(dart), self.position(dart)), dart);
                    assert_eq!(self.previous(self.next(dart)), dart);
                }
            }
        }
    }
}
