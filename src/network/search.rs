//! Giving values to the edges of a rooted skeleton.

use std::cmp::Ordering;

use super::circuit::Circuit;
use super::shelf::{Piece, Shelf, Value};
use super::skeleton::Root;
use crate::bits::{below, ones};
use crate::planar::MAX_EDGES;
use crate::tiling::{Symmetries, Symmetry};

/// The pieces that may fill one place, all of one weight and value.
#[derive(Clone, Copy)]
pub struct Filling<'t> {
    pub weight: usize,
    pub value: &'t Value,
    pub pieces: &'t [Piece],
}

impl<'t> Filling<'t> {
    #[inline(always)]
    pub fn new(shelf: &'t Shelf, value: &'t Value) -> Filling<'t> {
        Filling {
            weight: shelf.weight,
            value,
            pieces: shelf.pieces(value),
        }
    }
}

/// A circuit, with the parts that have replaced some of its unit resistors.
pub struct Assignment<'t> {
    pub circuit: Circuit,
    /// By weight.
    pub shelves: &'t [Shelf],
    pub parts: Vec<(usize, Filling<'t>)>,
    /// The edges that are still unit resistors and may be replaced.
    pub free: u64,
}

/// What is left to share out below some node of the search.
#[derive(Clone, Copy)]
pub struct Remainder {
    /// Squares beyond one for each edge.
    pub spare: usize,
    /// Parts are placed in order of weight and then of edge, so each set of them is met once.
    /// The next takes at least `least` spare squares, and if no more, an edge from `first_edge` on.
    least: usize,
    first_edge: usize,
}

impl Remainder {
    pub fn new(spare: usize) -> Remainder {
        Remainder {
            spare,
            least: 1,
            first_edge: 0,
        }
    }
}

impl<'t> Assignment<'t> {
    #[inline(always)]
    pub fn push(&mut self, edge: usize, part: Filling<'t>) {
        self.circuit
            .replace(edge, part.value.height, part.value.width);
        self.parts.push((edge, part));
        self.free ^= 1 << edge;
    }

    #[inline(always)]
    pub fn pop(&mut self) {
        if let Some((edge, _)) = self.parts.pop() {
            self.circuit.restore();
            self.free ^= 1 << edge;
        }
    }

    /// The edges that may take a part of `spare` + 1 squares next.
    #[inline(always)]
    fn edges_for(&self, spare: usize, rest: Remainder) -> u64 {
        if spare == rest.least {
            self.free & !below(rest.first_edge)
        } else {
            self.free
        }
    }

    /// The shelf and the edges for a part that takes all that is left.
    #[inline(always)]
    pub fn heaviest(&self, rest: Remainder) -> Option<(&'t Shelf, u64)> {
        Some((
            self.shelves.get(rest.spare + 1)?,
            self.edges_for(rest.spare, rest),
        ))
    }

    /// Visits each edge and part that can come next and leave enough for a heavier part.
    #[inline(always)]
    pub fn for_each_lighter(
        &mut self,
        rest: Remainder,
        mut visit: impl FnMut(&mut Self, usize, &'t Shelf, Remainder),
    ) {
        let shelves = self.shelves;
        for (spare, shelf) in (rest.least..=rest.spare / 2).zip(shelves.iter().skip(rest.least + 1))
        {
            for edge in ones(self.edges_for(spare, rest)) {
                let next = Remainder {
                    spare: rest.spare - spare,
                    least: spare,
                    first_edge: edge + 1,
                };
                if self.edges_for(next.spare, next) & !(1 << edge) == 0 {
                    continue;
                }
                visit(self, edge, shelf, next);
            }
        }
    }

    /// Places each value of a shelf on an edge in turn.
    fn for_each_value(&mut self, edge: usize, shelf: &'t Shelf, mut visit: impl FnMut(&mut Self)) {
        for value in &shelf.values {
            self.push(edge, Filling::new(shelf, value));
            visit(self);
            self.pop();
        }
    }

    /// Visits every way to use up the spare squares.
    pub fn for_each_complete(&mut self, rest: Remainder, visit: &mut dyn FnMut(&mut Self)) {
        if rest.spare == 0 {
            return visit(self);
        }
        if let Some((shelf, edges)) = self.heaviest(rest) {
            ones(edges).for_each(|edge| self.for_each_value(edge, shelf, &mut *visit));
        }
        self.for_each_lighter(rest, |assignment, edge, shelf, rest| {
            assignment.for_each_value(edge, shelf, |assignment| {
                assignment.for_each_complete(rest, visit)
            });
        });
    }

    /// The symmetries of the rooted skeleton that keep these weights and values in place.
    /// `None` if one of them gives a greater arrangement, which then stands for this one.
    pub fn stabiliser(&self, root: &Root) -> Option<Symmetries> {
        let arrangement = |symmetry: Symmetry| {
            let mut keys = [0u32; MAX_EDGES];
            for (edge, part) in &self.parts {
                let (width, height) =
                    symmetry.extent(part.value.width as u32, part.value.height as u32);
                keys[root.image(symmetry, *edge)] =
                    (part.weight as u32) << 24 | width << 12 | height;
            }
            keys
        };
        let mut others = root.symmetries.iter().skip(1).peekable();
        let own = if others.peek().is_some() {
            arrangement(Symmetry::IDENTITY)
        } else {
            [0; MAX_EDGES]
        };
        others.try_fold(Symmetries::TRIVIAL, |kept, symmetry| {
            match arrangement(symmetry).cmp(&own) {
                Ordering::Less => Some(kept),
                Ordering::Equal => Some(kept.with(symmetry)),
                Ordering::Greater => None,
            }
        })
    }

    /// Visits each way for one last part to take all the spare squares and give the whole the
    /// resistance of one of the `frames`. That part is solved for, not tried, unless it has fewer values.
    #[inline(always)]
    pub fn for_each_hit(
        &mut self,
        rest: Remainder,
        frames: &'t Shelf,
        mut visit: impl FnMut(&Self, Filling<'t>),
    ) {
        if rest.spare == 0 {
            if let Some(wanted) = frames.find(self.circuit.resistance()) {
                visit(self, Filling::new(frames, wanted));
            }
            return;
        }
        let Some((parts, edges)) = self.heaviest(rest) else {
            return;
        };
        let forward = parts.values.len() < frames.values.len();
        let (tried, sought) = if forward {
            (parts, frames)
        } else {
            (frames, parts)
        };
        for edge in ones(edges) {
            let Some(response) = self.circuit.response(edge) else {
                continue;
            };
            let response = if forward {
                response
            } else {
                response.inverse()
            };
            for value in &tried.values {
                if let Some(other) = sought.find(response.apply(value)) {
                    let (part, wanted) = if forward {
                        (value, other)
                    } else {
                        (other, value)
                    };
                    self.push(edge, Filling::new(parts, part));
                    visit(self, Filling::new(frames, wanted));
                    self.pop();
                }
            }
        }
    }
}
