//! The polyhedra, or 3-connected planar maps: one of each dual pair, with none held in memory.
//!
//! Every polyhedron but a wheel has an edge whose deletion, from it or from its dual, leaves a
//! polyhedron (Tutte's wheel theorem). Choosing one such edge canonically gives each polyhedron a
//! single *parent*. So they form trees, with the wheels at the roots, and a child is kept only if
//! the edge just added is its canonical one (McKay's canonical construction path).

use super::numbering::Start;
use super::{CellKind, Cells, Edge, End, Map};

/// The polyhedra with up to `max_edges` edges.
pub fn polyhedra(max_edges: usize) -> Vec<Map> {
    let mut all = Vec::new();
    for wheel in (3..=max_edges / 2).map(Map::wheel) {
        all.push(wheel.clone());
        for_each_descendant(&wheel, max_edges, &mut |map| all.push(map.clone()));
    }
    all
}

/// Visits the children of a polyhedron, and theirs, up to `max_edges` edges.
pub fn for_each_descendant(parent: &Map, max_edges: usize, visit: &mut dyn FnMut(&Map)) {
    if parent.edges() < max_edges {
        for child in Survey::new(parent).children() {
            visit(&child);
            for_each_descendant(&child, max_edges, visit);
        }
    }
}

/// A polyhedron with what is needed to choose its canonical edge. An end stands for its edge in
/// whichever of the map and its dual has that end's cell as a vertex.
#[derive(Clone)]
struct Survey {
    map: Map,
    cells: Cells,
}

impl Survey {
    fn new(map: &Map) -> Survey {
        Survey {
            map: map.clone(),
            cells: map.cells(),
        }
    }

    fn children(&self) -> Vec<Map> {
        let map = &self.map;
        // A deletable edge stays so when another is added beside it, and its degrees cannot fall.
        let to_beat = CellKind::ALL.map(|kind| self.greatest_deletable_degrees(kind));
        let mut children = Vec::new();
        // Corners that are neighbours are joined already, so a triangle cannot be divided.
        for first in map.ends().filter(|&end| self.cells.degree(end) > 3) {
            let from = map.corner_after(first);
            let others = usize::from(self.cells.degree(first)) - 3;
            for second in map.ring(first).skip(2).take(others) {
                let to = map.corner_after(second);
                let degrees = self.cells.degree(from) + self.cells.degree(to) + 2;
                if second > first && degrees >= to_beat[from.kind() as usize] {
                    let mut child = self.clone();
                    let new = child.map.add_edge(from, to);
                    child.cells.add_edge(&child.map, new);
                    children.extend(child.canonical_from(new));
                }
            }
        }
        // A symmetric parent gives the same child in several ways.
        children.sort_unstable();
        children.dedup();
        children
    }

    fn degree_sum(&self, end: End) -> u8 {
        self.cells.degree(end) + self.cells.degree(end.opposite())
    }

    fn greatest_deletable_degrees(&self, kind: CellKind) -> u8 {
        let edges = (0..self.map.edges()).map(Edge::new);
        let ends = edges.map(|edge| edge.tail().turned(kind as usize));
        ends.fold(0, |greatest, end| {
            let degrees = self.degree_sum(end);
            let is_greater = degrees > greatest && self.is_deletable(end);
            if is_greater { degrees } else { greatest }
        })
    }

    /// Deleting an edge merges the two faces beside it. Two vertices then cut the map exactly when
    /// one is from each of those faces, away from the edge, and they share some other face.
    fn is_deletable(&self, end: End) -> bool {
        let faces_touching = |side: End| {
            let last = self.map.previous(side);
            let far_corners = self.map.ring(side).skip(1).filter(|&along| along != last);
            far_corners
                .flat_map(|along| self.map.ring(self.map.corner_after(along)))
                .fold(0u32, |faces, end| faces | 1 << self.cells.at(end.turned(1)))
        };
        self.cells
            .degree(end)
            .min(self.cells.degree(end.opposite()))
            > 3
            && faces_touching(end.turned(1)) & faces_touching(end.turned(3)) == 0
    }

    /// What can be told of a start without renumbering: the degrees about it.
    fn rank(&self, Start { end, mirrored }: Start) -> u32 {
        let side = end.turned(if mirrored { 3 } else { 1 });
        let [own, beside] = [end, side].map(|end| self.cells.degree(end));
        u32::from_be_bytes([self.degree_sum(end), self.degree_sum(side), own, beside])
    }

    /// The greatest rank of the four starts at an end and its opposite.
    fn best_rank(&self, end: End) -> u32 {
        let side = end.turned(1);
        let greater = |end: End| {
            self.cells
                .degree(end)
                .max(self.cells.degree(end.opposite()))
        };
        u32::from_be_bytes([
            self.degree_sum(end),
            self.degree_sum(side),
            greater(end),
            greater(side),
        ])
    }

    /// The map in canonical numbering, if `new` is on its canonical edge. That edge is deletable,
    /// has the start of greatest rank, and of those the least renumbering.
    fn canonical_from(&self, new: End) -> Option<Map> {
        let greatest = self.best_rank(new);
        let mut rivals = Vec::new();
        for edge in (0..self.map.edges()).map(Edge::new) {
            for end in [edge.tail(), edge.tail().turned(1)] {
                if self.degree_sum(end) < self.degree_sum(new) || end == new {
                    continue;
                }
                let rank = self.best_rank(end);
                if rank >= greatest && self.is_deletable(end) {
                    if rank > greatest {
                        return None;
                    }
                    rivals.push(end);
                }
            }
        }

        let starts = |end: End| {
            let all = [end, end.opposite()]
                .into_iter()
                .flat_map(Start::both_senses);
            all.filter(|&start| self.rank(start) == greatest)
        };
        let mut own = starts(new);
        let mut least = self.map.renumbered(own.next()?).map;
        for start in own {
            if self.map.compare_from(start, &least).is_lt() {
                least = self.map.renumbered(start).map;
            }
        }
        let is_beaten = |start: Start| self.map.compare_from(start, &least).is_lt();
        (!rivals.into_iter().flat_map(starts).any(is_beaten)).then_some(least)
    }
}
