//! Sharing out the squares among the edges of a rooted skeleton.
//!
//! Every edge but the root has at least one square. The rest are *spare*, and an edge that takes
//! some of them holds a part. Invariant: parts are placed in order of weight and then of edge, so
//! each set of them is met once, and the heaviest, which has the most groups, comes last.
//!
//! The example has four squares to spare, and gives two to each edge.

use std::cmp::Ordering;

use super::circuit::Circuit;
use super::index::{PieceGroup, PieceIndex};
use super::skeleton::{Root, Skeleton};
use crate::planar::map::{MAX_EDGES, MapEdge};
use crate::support::handle::Set;
use crate::tiling::{Symmetries, Symmetry};

/// An edge, and the group whose pieces will stand for it.
#[derive(Clone, Copy)]
pub struct AssignedPart<'t> {
    pub edge: MapEdge,
    pub group: &'t PieceGroup,
}

/// A circuit, with the parts that have replaced some of its unit resistors.
pub struct Assignment<'t> {
    pub circuit: Circuit,
    /// The parts to choose from, by weight.
    pub indexes: &'t [PieceIndex],
    pub parts: Vec<AssignedPart<'t>>,
    /// The edges that are still unit resistors and may be replaced.
    pub free: Set<MapEdge>,
}

/// What is left to share out.
#[derive(Clone, Copy)]
pub struct Remainder {
    pub spare: usize,
    /// The next part takes at least this many spare squares.
    least: usize,
    /// Where it may go if it takes no more.
    edges_for_least: Set<MapEdge>,
}

impl Remainder {
    /// Whether two more parts could be placed.
    #[inline(always)]
    pub fn allows_two(self) -> bool {
        self.spare >= 2 * self.least
    }
}

/// Where a part that is not the last may go, the groups that it may have, and what it leaves.
#[derive(Clone, Copy)]
pub struct Opening<'t> {
    pub edge: MapEdge,
    pub groups: &'t [PieceGroup],
    pub rest: Remainder,
}

impl<'t> Assignment<'t> {
    pub fn new() -> Assignment<'t> {
        Assignment {
            circuit: Circuit::new(),
            indexes: &[],
            parts: Vec::new(),
            free: Set::EMPTY,
        }
    }

    /// Starts afresh on the skeleton that the circuit has loaded.
    pub fn set_root(&mut self, skeleton: &Skeleton, root: &Root) {
        self.circuit.set_root(root.edge);
        self.free = skeleton.edges().without(root.edge);
    }

    /// All of `spare` squares, before any part is placed.
    pub fn remainder(&self, spare: usize) -> Remainder {
        Remainder {
            spare,
            least: 1,
            edges_for_least: self.free,
        }
    }

    /// Runs `visit` with one more part in place.
    #[inline(always)]
    pub fn with_part(
        &mut self,
        edge: MapEdge,
        group: &'t PieceGroup,
        visit: impl FnOnce(&mut Self),
    ) {
        self.circuit.replace(edge, group.resistance);
        self.parts.push(AssignedPart { edge, group });
        self.free = self.free.without(edge);
        visit(self);
        self.free = self.free.with(edge);
        self.parts.pop();
        self.circuit.restore();
    }

    /// The edges where the next part may go, if it takes `spare` squares.
    #[inline(always)]
    pub fn edges_for(&self, spare: usize, rest: Remainder) -> Set<MapEdge> {
        if spare == rest.least {
            rest.edges_for_least
        } else {
            self.free
        }
    }

    /// The index for a part that takes `spare` squares, unless none is so heavy.
    #[inline(always)]
    pub fn index_for(&self, spare: usize) -> Option<&'t PieceIndex> {
        self.indexes.get(spare + 1)
    }

    /// Visits each way to place a next part that leaves enough for another, no lighter.
    #[inline(always)]
    pub fn for_each_opening(
        &mut self,
        rest: Remainder,
        mut visit: impl FnMut(&mut Self, Opening<'t>),
    ) {
        for spare in rest.least..rest.spare / 2 + 1 {
            let Some(index) = self.index_for(spare) else {
                break;
            };
            for edge in self.edges_for(spare, rest).iter() {
                let opening = Opening {
                    edge,
                    groups: &index.groups,
                    rest: Remainder {
                        spare: rest.spare - spare,
                        least: spare,
                        edges_for_least: self.free.after(edge),
                    },
                };
                visit(self, opening);
            }
        }
    }

    /// Visits every way to use up the spare squares.
    pub fn for_each_complete(&mut self, rest: Remainder, visit: &mut dyn FnMut(&mut Self)) {
        if rest.spare == 0 {
            return visit(self);
        }
        let groups = self.index_for(rest.spare).map(|index| &index.groups);
        for edge in self.edges_for(rest.spare, rest).iter() {
            for group in groups.into_iter().flatten() {
                self.with_part(edge, group, &mut *visit);
            }
        }
        self.for_each_opening(rest, |assignment, opening| {
            for group in opening.groups {
                assignment.with_part(opening.edge, group, |assignment| {
                    assignment.for_each_complete(opening.rest, visit);
                });
            }
        });
    }

    /// The most that the parts' pieces can multiply the circuit's tree count by.
    pub fn tree_factor(&self) -> u64 {
        self.parts
            .iter()
            .map(|part| part.group.tree_factor)
            .product()
    }

    /// The symmetries of the rooted skeleton that keep these weights and resistances in place.
    /// `None` if one of them gives a greater arrangement, which then stands for this one.
    pub fn stabiliser(&self, root: &Root) -> Option<Symmetries> {
        if root.symmetries == Symmetries::TRIVIAL {
            return Some(Symmetries::TRIVIAL);
        }
        let arrangement = |symmetry: Symmetry| {
            let mut keys = [[0u16; 3]; MAX_EDGES];
            for &AssignedPart { edge, group } in &self.parts {
                let (width, height) =
                    symmetry.extent(group.resistance.width, group.resistance.height);
                keys[root.image(symmetry, edge).index()] =
                    [group.weight as u16, width as u16, height as u16];
            }
            keys
        };
        let own = arrangement(Symmetry::IDENTITY);
        let mut others = root.symmetries.iter().skip(1);
        others.try_fold(Symmetries::TRIVIAL, |kept, symmetry| {
            match arrangement(symmetry).cmp(&own) {
                Ordering::Less => Some(kept),
                Ordering::Equal => Some(kept.with(symmetry)),
                Ordering::Greater => None,
            }
        })
    }
}
