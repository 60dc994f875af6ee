//! Edges and their ends. How an end's number is made from its edge's is known only here.

use std::ops::{Index, IndexMut};

use crate::support::handle::Handle;

/// The most edges in a map, unless its type gives it room for more.
pub const MAX_EDGES: usize = 32;

/// An edge of a map, and the edge of the dual that crosses it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct MapEdge(u8);

impl MapEdge {
    #[inline(always)]
    pub fn new(index: usize) -> MapEdge {
        debug_assert!(4 * index < u8::MAX.into());
        MapEdge(index as u8)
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

impl Handle for MapEdge {
    #[inline(always)]
    fn from_index(index: usize) -> MapEdge {
        MapEdge::new(index)
    }
}

impl From<MapEdge> for usize {
    #[inline(always)]
    fn from(edge: MapEdge) -> usize {
        edge.index()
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
    pub fn edge(self) -> MapEdge {
        MapEdge(self.0 / 4)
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

/// A value for each end of a map of up to `N` edges.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct PerEnd<T, const N: usize = MAX_EDGES>([[T; 4]; N]);

impl<T: Copy, const N: usize> PerEnd<T, N> {
    pub fn filled(value: T) -> Self {
        const { assert!(4 * N <= u8::MAX as usize, "an end is numbered in a byte") };
        PerEnd([[value; 4]; N])
    }

    pub fn swap(&mut self, a: End, b: End) {
        self.0.as_flattened_mut().swap(a.0.into(), b.0.into());
    }
}

impl<T, const N: usize> Index<End> for PerEnd<T, N> {
    type Output = T;

    #[inline(always)]
    fn index(&self, end: End) -> &T {
        &self.0.as_flattened()[usize::from(end.0)]
    }
}

impl<T, const N: usize> IndexMut<End> for PerEnd<T, N> {
    #[inline(always)]
    fn index_mut(&mut self, end: End) -> &mut T {
        &mut self.0.as_flattened_mut()[usize::from(end.0)]
    }
}
