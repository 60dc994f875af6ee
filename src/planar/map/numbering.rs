//! Renumbering a map from one starting point, which decides isomorphism and finds symmetries.
//!
//! Two starts give equal renumbered maps exactly when a symmetry takes one start to the other.

use std::cmp::Ordering;

use super::{End, MAX_EDGES, Map, MapEdge, PerEnd};
use crate::support::handle::Set;

/// Where a renumbering begins: an end, and a sense in which to go round cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Start {
    pub end: End,
    pub mirrored: bool,
}

impl Start {
    pub fn both_senses(end: End) -> [Start; 2] {
        [false, true].map(|mirrored| Start { end, mirrored })
    }
}

/// A way to carry the ends of one map onto another's. It may reflect, and exchange vertices with faces.
#[derive(Clone, Debug)]
pub struct Isomorphism {
    /// The image of each edge's tail.
    tails: [End; MAX_EDGES],
    mirrored: bool,
}

impl Isomorphism {
    pub fn image(&self, end: End) -> End {
        let quarters = end.quarters();
        self.tails[end.edge().index()].turned(if self.mirrored {
            4 - quarters
        } else {
            quarters
        })
    }
}

/// A map with its edges numbered in order of discovery, and the way back to the original.
pub(super) struct Renumbered {
    pub map: Map,
    back: Isomorphism,
}

impl Map {
    /// Goes breadth first from `start`, and shows `link` each vertex end of the renumbered map with
    /// its successor, until that returns false.
    fn discover(&self, start: Start, mut link: impl FnMut(End, End) -> bool) -> Isomorphism {
        let mut tails = [start.end; MAX_EDGES];
        let mut names: PerEnd<End> = PerEnd::filled(End::default());
        names[start.end.opposite()] = MapEdge::new(0).head();
        let mut seen = Set::EMPTY.with(start.end.edge());
        let mut found = 1;
        'edges: for edge in (0..self.edges).map(MapEdge::new) {
            let tail = tails[edge.index()];
            for (name, end) in [(edge.tail(), tail), (edge.head(), tail.opposite())] {
                let next = match start.mirrored {
                    true => self.previous(end),
                    false => self.next(end),
                };
                if !seen.contains(next.edge()) {
                    seen = seen.with(next.edge());
                    tails[found] = next;
                    names[next] = MapEdge::new(found).tail();
                    names[next.opposite()] = MapEdge::new(found).head();
                    found += 1;
                }
                if !link(name, names[next]) {
                    break 'edges;
                }
            }
        }
        Isomorphism {
            tails,
            mirrored: start.mirrored,
        }
    }

    pub(super) fn renumbered(&self, start: Start) -> Renumbered {
        let mut map = Map::unlinked(self.edges);
        let back = self.discover(start, |end, next| {
            map.link(end, next);
            true
        });
        Renumbered { map, back }
    }

    /// Compares the renumbering from `start` with a rival's, stopping at the first difference.
    pub(super) fn compare_from(&self, start: Start, rival: &Map) -> Ordering {
        let mut order = Ordering::Equal;
        self.discover(start, |end, next| {
            order = next.cmp(&rival.next(end));
            order.is_eq()
        });
        order
    }

    /// Every symmetry of the map, the identity included.
    pub fn automorphisms(&self) -> Vec<Isomorphism> {
        let first = MapEdge::new(0).tail();
        let own = self.renumbered(Start {
            end: first,
            mirrored: false,
        });
        let cells = self.cells();
        let degrees = |end: End| (cells.degree(end), cells.degree(end.opposite()));
        let looks_alike = |end: &End| degrees(*end) == degrees(first);
        // Both numberings give the same map: go forward along ours, and back along the other.
        let compose = |other: Isomorphism| {
            let mut tails = [first; MAX_EDGES];
            for edge in (0..self.edges).map(MapEdge::new) {
                let ours = own.back.image(edge.tail());
                tails[ours.edge().index()] = other.image(edge.tail().turned(ours.quarters()));
            }
            Isomorphism { tails, ..other }
        };
        self.ends()
            .filter(looks_alike)
            .flat_map(Start::both_senses)
            .filter(|&start| self.compare_from(start, &own.map).is_eq())
            .map(|start| compose(self.renumbered(start).back))
            .collect()
    }
}
