//! The polyhedra, or 3-connected planar maps: one of each dual pair. Walking them needs no list of those seen.
//!
//! Every polyhedron but a wheel has an edge whose deletion, from it or from its dual, leaves a
//! polyhedron (Tutte's wheel theorem). Choosing one such edge canonically gives each polyhedron a
//! single *parent*. So they form trees, with the wheels at the roots, and a child is kept only if
//! the edge just added is its canonical one (McKay's canonical construction path).

use std::cmp::Ordering;
use std::collections::BTreeSet;

use super::numbering::Start;
use super::{CellKind, Cells, End, Map, MapEdge, Split};

/// The polyhedra with up to `max_edges` edges.
pub fn polyhedra(max_edges: usize) -> Vec<Map> {
    let mut all = Vec::new();
    for wheel in (3..=max_edges / 2).map(Map::wheel) {
        Polyhedron::new(&wheel).for_each_in_tree(max_edges, &mut |it| all.push(it.map.clone()));
    }
    all
}

/// A polyhedron with what is needed to choose its canonical edge.
///
/// Each edge has four [`End`]s, a quarter turn apart: two at its vertices, and two at the faces beside it, which are
/// the ends of the dual's edge. So an end at a vertex names an edge of the map, an end at a face names one of the
/// dual, and the same code serves both. A [`Start`] is an end and a direction from which to number the map afresh.
#[derive(Clone)]
pub struct Polyhedron {
    pub map: Map,
    pub cells: Cells,
    /// False only if its one symmetry is the identity, reflections and dualities included.
    pub may_be_symmetric: bool,
}

impl Polyhedron {
    pub fn new(map: &Map) -> Polyhedron {
        Polyhedron {
            map: map.clone(),
            cells: map.cells(),
            may_be_symmetric: true,
        }
    }

    /// Visits this one, its children and theirs, up to `max_edges` edges.
    pub fn for_each_in_tree(&self, max_edges: usize, visit: &mut dyn FnMut(&Polyhedron)) {
        visit(self);
        if self.map.edges() < max_edges {
            for child in self.children_where(|_| true) {
                child.for_each_in_tree(max_edges, visit);
            }
        }
    }

    /// A child has one more edge, which makes a [`Split`] of a face of the map or of its dual. These are the children
    /// whose splits are wanted. Splits that a symmetry exchanges must be judged alike.
    pub fn children_where(&self, is_wanted: impl Fn(Split) -> bool) -> Vec<Polyhedron> {
        let map = &self.map;
        // Adding an edge to a map leaves its deletable edges deletable, and lowers no degree. So the new edge can be
        // canonical only if its ends' degrees add up to at least the best sum that the parent has.
        let to_beat = CellKind::ALL.map(|kind| self.greatest_deletable_degrees(kind));
        let mut children = Vec::new();
        // Only a symmetric parent gives the same child in several ways.
        let mut seen = BTreeSet::new();
        // Corners that are neighbours are joined already, so a triangle cannot be divided.
        for first in map.ends().filter(|&end| self.cells.degree(end) > 3) {
            let from = map.corner_after(first);
            let others = usize::from(self.cells.degree(first)) - 3;
            for second in map.ring(first).skip(2).take(others) {
                let to = map.corner_after(second);
                let degrees = self.cells.degree(from) + self.cells.degree(to) + 2;
                let can_win = degrees >= to_beat[from.kind() as usize];
                // Each pair of corners is met both ways round.
                if second < first || !can_win || !is_wanted(Split { first, second }) {
                    continue;
                }
                let mut child = self.clone();
                let new = child.map.add_edge(from, to);
                child.cells.add_edge(&child.map, new);
                if let Some((start, is_symmetric)) = child.canonical_start(new)
                    && (!self.may_be_symmetric || seen.insert(child.map.renumbered(start).map))
                {
                    child.may_be_symmetric = is_symmetric;
                    children.push(child);
                }
            }
        }
        children
    }

    fn degree_sum(&self, end: End) -> u8 {
        self.cells.degree(end) + self.cells.degree(end.opposite())
    }

    fn greatest_deletable_degrees(&self, kind: CellKind) -> u8 {
        let edges = (0..self.map.edges()).map(MapEdge::new);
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
        // A polyhedron of up to 47 edges has at most 32 faces, so they fit the bits of a mask.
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

    /// The degrees of the vertices and faces at a start's edge. Comparing them settles most ties without renumbering.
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

    /// The canonical start, if that lies on the edge of `new`, and whether another start ties with it. That edge
    /// is deletable, has the start of greatest rank, and of those the least renumbering.
    fn canonical_start(&self, new: End) -> Option<(Start, bool)> {
        let greatest = self.best_rank(new);
        let mut rivals = Vec::new();
        for edge in (0..self.map.edges()).map(MapEdge::new) {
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
        let mut best = starts(new).next()?;
        let others = starts(new).skip(1);
        let mut others = others.chain(rivals.into_iter().flat_map(starts)).peekable();
        if others.peek().is_none() {
            return Some((best, false));
        }
        let mut least = self.map.renumbered(best).map;
        let mut is_tied = false;
        for start in others {
            match self.map.compare_from(start, &least) {
                Ordering::Greater => {}
                Ordering::Equal => is_tied = true,
                Ordering::Less if start.end == new || start.end == new.opposite() => {
                    (best, is_tied) = (start, false);
                    least = self.map.renumbered(start).map;
                }
                Ordering::Less => return None,
            }
        }
        Some((best, is_tied))
    }
}
