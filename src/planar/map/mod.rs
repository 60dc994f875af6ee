//! A planar map together with its dual, as quad-edges (Guibas and Stolfi).
//!
//! Each [`MapEdge`] has four [`End`]s, and each end belongs to a *cell*: a vertex or a face. A map is
//! nothing but the clockwise successor of each end around its cell. Vertices and faces are treated
//! alike, so one map stands for itself, its mirror image and their duals.
//!
//! With a resistor on each edge a map is a circuit (`laplacian`), and its currents lay out a tiling (`layout`).

mod cells;
mod handles;
mod laplacian;
mod layout;
mod numbering;
mod polyhedra;

pub use cells::Cells;
pub use handles::{CellKind, End, MAX_EDGES, MapEdge, PerEnd};
pub use laplacian::Laplacian;
pub use layout::{Layout, Walk};
pub use polyhedra::{Polyhedron, polyhedra};

/// A connected planar map, with room for `N` edges.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Map<const N: usize = MAX_EDGES> {
    edges: usize,
    next: PerEnd<End, N>,
}

/// A way to add an edge: cut a cell in two, just after each of two of its ends, and join the halves.
#[derive(Clone, Copy, Debug)]
pub struct Split {
    pub first: End,
    pub second: End,
}

impl<const N: usize> Map<N> {
    /// The cycle with the given number of edges.
    pub fn polygon(edges: usize) -> Self {
        let edge = |index: usize| MapEdge::new(index % edges);
        let corners = (0..edges).map(|index| vec![edge(index).head(), edge(index + 1).tail()]);
        Map::from_vertices(edges, corners)
    }

    /// A polygon with a hub joined to each of its corners.
    pub fn wheel(spokes: usize) -> Self {
        let rim = |index: usize| MapEdge::new(spokes + index % spokes);
        let hub = (0..spokes)
            .map(|spoke| MapEdge::new(spoke).tail())
            .collect();
        let corners = (0..spokes).map(|spoke| {
            let arriving = rim(spoke + spokes - 1).head();
            vec![MapEdge::new(spoke).head(), arriving, rim(spoke).tail()]
        });
        Map::from_vertices(2 * spokes, corners.chain([hub]))
    }

    /// Builds from each vertex's ends, clockwise.
    fn from_vertices(edges: usize, vertices: impl Iterator<Item = Vec<End>>) -> Self {
        let mut map = Map::unlinked(edges);
        for ends in vertices {
            for (&end, &next) in ends.iter().zip(ends.iter().cycle().skip(1)) {
                map.link(end, next);
            }
        }
        map
    }

    fn unlinked(edges: usize) -> Self {
        Map {
            edges,
            next: PerEnd::filled(End::default()),
        }
    }

    /// Makes `next` follow `end` around their cell, and keeps the dual in step.
    fn link(&mut self, end: End, next: End) {
        self.next[end] = next;
        self.next[next.turned(1)] = end.turned(3);
    }

    pub fn edges(&self) -> usize {
        self.edges
    }

    pub fn ends(&self) -> impl Iterator<Item = End> + Clone + use<N> {
        End::all(self.edges)
    }

    /// The next end clockwise around the same cell.
    pub fn next(&self, end: End) -> End {
        self.next[end]
    }

    fn previous(&self, end: End) -> End {
        self.next(end.turned(1)).turned(1)
    }

    /// The ends of a cell, clockwise from `first`.
    pub fn ring(&self, first: End) -> impl Iterator<Item = End> + '_ {
        std::iter::successors(Some(first), move |&end| {
            Some(self.next(end)).filter(|&next| next != first)
        })
    }

    /// Joins the rings of two ends, or parts them if they are one; the dual rings do the reverse.
    fn splice(&mut self, a: End, b: End) {
        self.next
            .swap(self.next(a).turned(1), self.next(b).turned(1));
        self.next.swap(a, b);
    }

    /// The corner of a cell that follows one of its ends, as an end of the cell that is there.
    pub fn corner_after(&self, end: End) -> End {
        self.next(end).turned(1)
    }

    /// The map whose vertices are this one's faces. The face at `end.turned(1)` becomes the vertex at `end`.
    pub fn dual(&self) -> Self {
        let mut dual = Map::unlinked(self.edges);
        for end in self.ends().step_by(2) {
            dual.link(end, self.next(end.opposite()));
        }
        dual
    }

    /// Every split, each once.
    pub fn splits(&self) -> impl Iterator<Item = Split> {
        self.ends().flat_map(|first| {
            let later = self.ring(first).filter(move |&second| second > first);
            later.map(move |second| Split { first, second })
        })
    }

    /// The ends of one half of the cell that a split cuts.
    pub fn half(&self, Split { first, second }: Split) -> impl Iterator<Item = End> + Clone {
        let onward = move |&end: &End| (end != second).then(|| self.next(end));
        std::iter::successors(Some(self.next(first)), onward)
    }

    pub fn split(&self, Split { first, second }: Split) -> Self {
        let mut map = self.clone();
        map.add_edge(self.corner_after(second), self.corner_after(first));
        map
    }

    /// Divides a cell by a new edge between two of its corners. Gives the new edge's end at `from`.
    fn add_edge(&mut self, from: End, to: End) -> End {
        let new = MapEdge::new(self.edges).tail().turned(from.kind() as usize);
        self.edges += 1;
        self.link(new, new);
        self.link(new.opposite(), new.opposite());
        self.splice(new, from);
        self.splice(new.opposite(), to);
        new
    }
}

#[cfg(test)]
mod tests;
