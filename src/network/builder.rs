//! Making the pieces of one rooted skeleton.
//!
//! A part is a rooted skeleton whose edges hold lighter parts. A frame is the same inside a lighter
//! frame, with one edge left as the hole, whose shape is solved for. Either way, each assignment
//! settles a [`Socket`], and is then assembled as a hit of the search would be.
//!
//! The example's upper part is a triangle again, transposed: a square beside a part of weight 2.

use super::assembly::{Assembler, Blueprint};
use super::assignment::Assignment;
use super::batch::{Batch, NewPiece};
use super::bound::{TreeBound, framed_trees};
use super::exact::Resistance;
use super::index::{PieceGroup, PieceIndex};
use super::layout::{ResistiveEdge, lay_out};
use super::rooted::Rooted;
use crate::linear::Overflow;
use crate::planar::map::MapEdge;
use crate::tiling::Symmetries;

/// Makes the pieces whose outermost (for parts) or innermost (for frames) skeleton is one rooted skeleton.
pub struct Builder<'a, 't> {
    pub frames: &'t [PieceIndex],
    pub bound: Option<&'a TreeBound>,
    pub perfect: bool,
    pub rooted: Rooted<'a>,
    /// The squares that the skeleton's own edges leave over.
    pub spare: usize,
    pub assembler: &'a mut Assembler<'t>,
    pub batch: &'a mut Batch,
}

/// What all the pieces of one assignment show to the network that they will be plugged into.
#[derive(Clone, Copy)]
struct Socket<'t> {
    /// In lowest terms.
    resistance: Resistance,
    /// The share of a piece's tree factor that is due to the circuit, and not to the pieces in it.
    tree_factor: u64,
    /// For a frame: the edge that is its hole, and the frames that go round the skeleton.
    framing: Option<(MapEdge, &'t PieceGroup)>,
}

impl Socket<'_> {
    /// Whether a piece could lead to a large enough side, if those in it have this tree factor.
    fn is_allowed(self, bound: Option<&TreeBound>, weight: usize, inner_factor: u64) -> bool {
        let tree_factor = self.tree_factor * inner_factor;
        bound.is_none_or(|bound| match self.framing {
            Some(_) => bound.allows_frame(weight, self.resistance, tree_factor),
            None => bound.allows_part(weight, self.resistance, tree_factor),
        })
    }
}

impl<'t> Builder<'_, 't> {
    pub fn add_parts(&mut self, assignment: &mut Assignment<'t>) -> Result<(), Overflow> {
        let mut outcome = Ok(());
        assignment.for_each_complete(assignment.remainder(self.spare), &mut |assignment| {
            outcome = outcome.and_then(|()| self.add_whole(assignment));
        });
        outcome
    }

    pub fn add_frames(&mut self, assignment: &mut Assignment<'t>) -> Result<(), Overflow> {
        let mut outcome = Ok(());
        let edges = assignment.free;
        for outer in self.frames.iter().take(self.spare + 1) {
            for hole in edges.iter().filter(|_| !outer.groups.is_empty()) {
                assignment.free = edges.without(hole);
                let rest = assignment.remainder(self.spare - outer.weight);
                assignment.for_each_complete(rest, &mut |assignment| {
                    for group in &outer.groups {
                        outcome = outcome.and_then(|()| self.add_around(hole, group, assignment));
                    }
                });
            }
        }
        outcome
    }

    /// A part's socket is the whole of it.
    fn add_whole(&mut self, assignment: &Assignment<'t>) -> Result<(), Overflow> {
        let whole = assignment.circuit.resistance();
        let Some(resistance) = whole.reduced() else {
            return Ok(());
        };
        let socket = Socket {
            resistance,
            tree_factor: (whole.width / resistance.width) as u64,
            framing: None,
        };
        self.assemble(assignment, socket)
    }

    /// A frame's socket is the hole that makes the assignment fit the outer frames.
    fn add_around(
        &mut self,
        hole: MapEdge,
        outer: &'t PieceGroup,
        assignment: &mut Assignment<'t>,
    ) -> Result<(), Overflow> {
        let response = assignment.circuit.response(hole);
        let needed = response.and_then(|it| it.inverse().apply(outer.resistance).reduced());
        let Some(resistance) = needed else {
            return Ok(());
        };
        assignment.circuit.replace(hole, resistance);
        let socket = Socket {
            resistance,
            tree_factor: framed_trees(assignment, outer),
            framing: Some((hole, outer)),
        };
        let outcome = self.assemble(assignment, socket);
        assignment.circuit.restore();
        outcome
    }

    /// Adds a piece for each choice of the pieces in an assignment.
    fn assemble(
        &mut self,
        assignment: &Assignment<'t>,
        socket: Socket<'t>,
    ) -> Result<(), Overflow> {
        let Rooted {
            skeleton,
            root,
            walk,
        } = self.rooted;
        let resistance = socket.resistance;
        let (hole, outer) = socket.framing.unzip();
        let weight = self.batch.all.weight;
        // The best choice is tried first, as that needs no geometry.
        let best_factor = assignment.tree_factor() * outer.map_or(1, |outer| outer.tree_factor);
        if !socket.is_allowed(self.bound, weight, best_factor) {
            return Ok(());
        }
        let hole = hole.map(|edge| ResistiveEdge { edge, resistance });
        let Some(layout) = lay_out(skeleton, walk, assignment, hole) else {
            return Ok(());
        };
        let blueprint = Blueprint {
            skeleton,
            root,
            symmetries: Symmetries::TRIVIAL,
            assignment,
            layout: &layout,
            frame: outer,
        };
        self.assembler.assemble(&blueprint, &mut |tiling| {
            let inner_factor = tiling.network.tree_factor;
            if !socket.is_allowed(self.bound, weight, inner_factor)
                || self.perfect && tiling.images.repeats_a_size()
            {
                return Ok(());
            }
            let tree_factor = socket.tree_factor * inner_factor;
            self.batch.add(&NewPiece {
                tiling,
                hole: hole.map(|hole| tiling.place(layout.of(hole.edge))),
                resistance,
                tree_factor: u32::try_from(tree_factor).map_err(|_| Overflow)?,
                own_symmetries: root.symmetries,
                is_series: skeleton.is_series(),
            })
        })
    }
}
