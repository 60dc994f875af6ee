//! Edges and their ends. How an end's number is made from its edge's is known only here.

use std::ops::{Index, IndexMut};

use crate::bits::{below, ones};

/// The most edges in a map.
pub const MAX_EDGES: usize = 28;
const _: () = assert!(MAX_EDGES <= u32::BITS as usize && 4 * MAX_EDGES < u8::MAX as usize);

/// An edge of a map, and the edge of the dual that crosses it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Edge(u8);

impl Edge {
    #[inline(always)]
    pub fn new(index: usize) -> Edge {
        debug_assert!(index < MAX_EDGES);
        Edge(index as u8)
    }

    #[inline(always)]
    pub fn index(self) -> usize {
        self.0.into()
    }

    /// The end at this edge's first vertex.
    #[inline(always)]
    pub fn tail(self) -> End {
        End(4 * self.0)
    }

    /// The end at this edge's second vertex.
    #[inline(always)]
    pub fn head(self) -> End {
        self.tail().opposite()
    }
}

/// A vertex or a face. Duality exchanges the two.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CellKind {
    Vertex,
    Face,
}

impl CellKind {
    pub const ALL: [CellKind; 2] = [CellKind::Vertex, CellKind::Face];
}

/// Where an edge meets a cell. Each edge has four ends, clockwise: at its tail vertex, the face on
/// one side, its head vertex, and the face on the other side.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct End(u8);

impl End {
    /// The ends of a map of `edges` edges.
    pub fn all(edges: usize) -> impl Iterator<Item = End> + Clone {
        (0..4 * edges as u8).map(End)
    }

    #[inline(always)]
    pub fn edge(self) -> Edge {
        Edge(self.0 / 4)
    }

    /// How many quarter turns this end is from its edge's tail.
    #[inline(always)]
    pub fn quarters(self) -> usize {
        usize::from(self.0 % 4)
    }

    #[inline(always)]
    pub fn kind(self) -> CellKind {
        CellKind::ALL[self.quarters() % 2]
    }

    /// The end of the same edge that is `quarters` quarter turns clockwise from this one.
    #[inline(always)]
    pub fn turned(self, quarters: usize) -> End {
        End(self.0 & !3 | (self.0 + quarters as u8) & 3)
    }

    #[inline(always)]
    pub fn opposite(self) -> End {
        End(self.0 ^ 2)
    }
}

/// A value for each end of a map.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct PerEnd<T>([T; 4 * MAX_EDGES]);

impl<T: Copy> PerEnd<T> {
    pub fn filled(value: T) -> PerEnd<T> {
        PerEnd([value; 4 * MAX_EDGES])
    }

    pub fn swap(&mut self, a: End, b: End) {
        self.0.swap(a.0.into(), b.0.into());
    }
}

impl<T> Index<End> for PerEnd<T> {
    type Output = T;

    #[inline(always)]
    fn index(&self, end: End) -> &T {
        &self.0[usize::from(end.0)]
    }
}

impl<T> IndexMut<End> for PerEnd<T> {
    #[inline(always)]
    fn index_mut(&mut self, end: End) -> &mut T {
        &mut self.0[usize::from(end.0)]
    }
}

/// A set of edges.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Edges(u32);

impl Edges {
    /// The edges of a map of `count` edges.
    #[inline(always)]
    pub fn first(count: usize) -> Edges {
        Edges(below(count) as u32)
    }

    #[inline(always)]
    pub fn with(self, edge: Edge) -> Edges {
        Edges(self.0 | 1 << edge.0)
    }

    #[inline(always)]
    pub fn without(self, edge: Edge) -> Edges {
        Edges(self.0 & !(1 << edge.0))
    }

    /// Those that come after `edge`.
    #[inline(always)]
    pub fn after(self, edge: Edge) -> Edges {
        Edges(self.0 & !1 << edge.0)
    }

    #[inline(always)]
    pub fn contains(self, edge: Edge) -> bool {
        self.0 >> edge.0 & 1 != 0
    }

    #[inline(always)]
    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    #[inline(always)]
    pub fn iter(self) -> impl Iterator<Item = Edge> + Clone {
        ones(self.0.into()).map(Edge::new)
    }
}
