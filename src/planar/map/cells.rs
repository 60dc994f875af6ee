//! The vertices and faces of a map, numbered and measured.

use super::{CellKind, End, MAX_EDGES, Map, MapEdge, PerEnd, Split};
use crate::support::handle::Set;

/// The cell of each end. Vertices and faces are numbered apart, each from 0.
#[derive(Clone, Debug)]
pub struct Cells<const N: usize = MAX_EDGES> {
    numbers: PerEnd<u8, N>,
    degrees: PerEnd<u8, N>,
    counts: [u8; 2],
}

impl<const N: usize> Map<N> {
    pub fn cells(&self) -> Cells<N> {
        let mut cells = Cells {
            numbers: PerEnd::filled(0),
            degrees: PerEnd::filled(0),
            counts: [0; 2],
        };
        for end in self.ends() {
            if cells.degree(end) == 0 {
                cells.add_cell(self, end);
            }
        }
        cells
    }
}

impl<const N: usize> Cells<N> {
    /// The number of the vertex or face that an end belongs to.
    #[inline(always)]
    pub fn at(&self, end: End) -> usize {
        self.numbers[end].into()
    }

    /// How many ends that cell has.
    #[inline(always)]
    pub fn degree(&self, end: End) -> u8 {
        self.degrees[end]
    }

    pub fn count(&self, kind: CellKind) -> usize {
        self.counts[kind as usize].into()
    }

    /// The map's edges, which Euler's formula counts.
    #[inline(always)]
    pub fn edges(&self) -> Set<MapEdge> {
        Set::below(self.count(CellKind::Vertex) + self.count(CellKind::Face) - 2)
    }

    /// The cells of `map`, which has been made by one split from the map that these are of.
    pub fn after(&self, map: &Map<N>, split: Split) -> Cells<N> {
        let mut cells = self.clone();
        let quarters = split.first.turned(1).kind() as usize;
        cells.add_edge(map, MapEdge::new(map.edges() - 1).tail().turned(quarters));
        cells
    }

    /// Catches up with [`Map::add_edge`], which lengthens two cells and divides a third.
    pub(super) fn add_edge(&mut self, map: &Map<N>, new: End) {
        for end in [new, new.turned(1), new.opposite()] {
            self.mark(map, end, self.numbers[map.next(end)]);
        }
        self.add_cell(map, new.turned(3));
    }

    fn add_cell(&mut self, map: &Map<N>, end: End) {
        let kind = end.kind() as usize;
        self.mark(map, end, self.counts[kind]);
        self.counts[kind] += 1;
    }

    fn mark(&mut self, map: &Map<N>, first: End, number: u8) {
        let degree = map.ring(first).count() as u8;
        let mut end = first;
        for _ in 0..degree {
            self.numbers[end] = number;
            self.degrees[end] = degree;
            end = map.next(end);
        }
    }
}
