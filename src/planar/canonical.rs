//! Telling apart the eight ways to name a triangulation's cardinals.
//!
//! A rotation or reflection gives the same graph with its cardinals named afresh. Each naming has a
//! code that describes the whole graph, so two namings are alike exactly when their codes are equal.

use super::triangulation::Turns;
use super::{ByVertex, PackedVertex, Triangulation, Vertex};
use crate::support::bits::ones;
use crate::tiling::Side;

/// A way to name the cardinals afresh: which becomes North, and whether the picture is mirrored.
#[derive(Clone, Copy)]
struct Naming {
    north: Side,
    mirrored: bool,
}

impl Naming {
    const AS_GIVEN: Naming = Naming::numbered(0);

    fn all() -> impl Iterator<Item = Naming> {
        (0..8).map(Naming::numbered)
    }

    const fn numbered(index: usize) -> Naming {
        Naming {
            north: Side::numbered(index),
            mirrored: index >= 4,
        }
    }

    /// The vertex that takes the name of a side.
    #[inline]
    fn cardinal(self, side: Side) -> Vertex {
        let quarters = if self.mirrored {
            4 - side as usize
        } else {
            side as usize
        };
        self.north.turned(quarters).into()
    }
}

/// A vertex that the walk has found, and the neighbour from which its own list will start.
#[derive(Clone, Copy, Default)]
struct VisitedVertex {
    vertex: PackedVertex,
    first: PackedVertex,
}

impl VisitedVertex {
    #[inline]
    fn new(vertex: Vertex, first: Vertex) -> VisitedVertex {
        VisitedVertex {
            vertex: PackedVertex::new(vertex),
            first: PackedVertex::new(first),
        }
    }
}

impl Triangulation {
    /// The greatest code of the eight namings: equal for graphs that differ by rotation or reflection.
    pub fn canonical_code(&self) -> Vec<u8> {
        Naming::all()
            .map(|naming| self.code(naming).collect())
            .max()
            .unwrap_or_default()
    }

    /// Whether no other naming ranks higher: by the cardinals' degrees, then by the degrees about
    /// North, then by the whole code. The cheap tests nearly always decide.
    pub(super) fn is_representative(&self) -> bool {
        let own = Naming::AS_GIVEN;
        let own_degrees = self.cardinal_degrees(own);
        let mut is_outranked = false;
        let mut tied = 0;
        for (index, naming) in Naming::all().enumerate().skip(1) {
            let degrees = self.cardinal_degrees(naming);
            is_outranked |= degrees > own_degrees;
            tied |= u64::from(degrees == own_degrees) << index;
        }
        let outranks = |naming: Naming| {
            self.degrees_about_north(naming)
                .cmp(&self.degrees_about_north(own))
                .then_with(|| self.code(naming).cmp(self.code(own)))
                .is_gt()
        };
        !is_outranked && !ones(tied).map(Naming::numbered).any(outranks)
    }

    /// The cardinals' degrees, a byte each, in the order in which the generator fixes them.
    #[inline]
    fn cardinal_degrees(&self, naming: Naming) -> usize {
        [Side::North, Side::West, Side::South, Side::East]
            .iter()
            .fold(0, |packed, &side| {
                packed << 8 | self.degree(naming.cardinal(side))
            })
    }

    /// A hash of the degrees of North's inner neighbours, in order. It ranks namings, and the code
    /// settles any tie.
    #[inline]
    fn degrees_about_north(&self, naming: Naming) -> u64 {
        let north = naming.cardinal(Side::North);
        let turns = &self.turns(naming)[north];
        let mut neighbour = naming.cardinal(Side::East);
        let mut hash = 0;
        for _ in 0..self.degree(north) - 2 {
            neighbour = turns[neighbour].get();
            hash = hash << 4 ^ self.degree(neighbour) as u64;
        }
        hash
    }

    /// Walks the graph breadth first from North. It gives each vertex's neighbours, numbered from 1 in
    /// order of discovery, and then 0.
    #[inline]
    fn code(&self, naming: Naming) -> impl Iterator<Item = u8> + '_ {
        let turns = self.turns(naming);
        let [north, east] = [Side::North, Side::East].map(|side| naming.cardinal(side));
        let mut queue = ByVertex::filled(VisitedVertex::new(north, east));
        let mut labels = ByVertex::filled(0u8);
        labels[north] = 1;
        let mut found = 1u8;
        let mut listed = 0;
        let mut next = Some(east);
        std::iter::from_fn(move || {
            let Some(neighbour) = next else {
                listed += 1;
                if listed >= self.vertex_count() {
                    return None;
                }
                next = Some(queue[listed].first.get());
                return Some(0);
            };
            let VisitedVertex { vertex, first } = queue[listed];
            if labels[neighbour] == 0 {
                queue[found] = VisitedVertex::new(neighbour, vertex.get());
                found += 1;
                labels[neighbour] = found;
            }
            let following = turns[vertex.get()][neighbour];
            next = (following != first).then_some(following.get());
            Some(labels[neighbour])
        })
    }

    /// The turns that are clockwise under a naming.
    #[inline]
    fn turns(&self, naming: Naming) -> &Turns {
        if naming.mirrored {
            &self.anticlockwise
        } else {
            &self.clockwise
        }
    }
}
