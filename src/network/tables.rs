//! The tables of parts and frames, built from the bottom up.
//!
//! A part is a rooted skeleton whose edges hold lighter parts. A frame is the same inside a lighter
//! frame, with one edge left as the hole, whose shape is solved for. Invariant: each network of
//! each weight is there once in each orientation, unless its crosses are mixed or it has too few
//! trees for the sides that are wanted.
//!
//! The example's upper part is a triangle again, transposed: a square beside a part of weight 2.

use super::assembly::{Assembler, Blueprint};
use super::assignment::Assignment;
use super::batch::{Batch, NewPiece};
use super::bound::{TreeBound, framed_trees};
use super::exact::Resistance;
use super::laplacian::Laplacian;
use super::layout::{Hole, Layout, Walk};
use super::piece::{Piece, Tile};
use super::skeleton::{Root, Skeleton, roots};
use super::table::{Entry, Table};
use crate::linear::Overflow;
use crate::planar::map::{Edge, Map};
use crate::tiling::Symmetries;

/// Tables by weight.
#[derive(Default)]
struct ByWeight {
    all: Vec<Table>,
    /// Without the pieces that are in series at their socket. Those would only lengthen a polygon.
    for_series: Vec<Table>,
}

impl ByWeight {
    fn push(&mut self, batch: Batch, tiles: &mut Vec<Tile>) {
        self.all.push(batch.all.finished());
        self.for_series.push(batch.for_series.finished());
        tiles.extend(batch.tiles);
    }

    fn fitting(&self, skeleton: &Skeleton) -> &[Table] {
        match skeleton.is_series() {
            true => &self.for_series,
            false => &self.all,
        }
    }
}

#[derive(Default)]
pub struct Tables {
    pub tiles: Vec<Tile>,
    parts: ByWeight,
    frames: ByWeight,
}

/// What the tables are to hold.
#[derive(Clone, Copy)]
pub struct Scope<'a> {
    /// Fewest edges first.
    pub skeletons: &'a [Map],
    pub heaviest_part: usize,
    pub heaviest_frame: usize,
    pub bound: Option<&'a TreeBound>,
}

impl Tables {
    pub fn new(scope: Scope) -> Result<Tables, Overflow> {
        let mut tables = Tables::default();
        // Those of weights 0 and 1 come out empty: an edge left alone is a unit resistor.
        for weight in 0..=scope.heaviest_part {
            let batch = tables.batch(scope, weight, weight + 1, |builder, assignment| {
                builder.add_parts(assignment)
            })?;
            tables.parts.push(batch, &mut tables.tiles);
        }
        for weight in 0..=scope.heaviest_frame {
            let mut batch = tables.batch(scope, weight, weight + 2, |builder, assignment| {
                builder.add_frames(assignment)
            })?;
            if weight == 0 {
                batch.insert(Resistance::UNIT, Piece::empty_frame(), false);
            }
            tables.frames.push(batch, &mut tables.tiles);
        }
        Ok(tables)
    }

    /// Runs `add` on every rooted skeleton of up to `max_edges` edges.
    fn batch(
        &self,
        scope: Scope,
        weight: usize,
        max_edges: usize,
        add: impl for<'t> Fn(&mut Builder<'_, 't>, &mut Assignment<'t>) -> Result<(), Overflow>,
    ) -> Result<Batch, Overflow> {
        let mut batch = Batch::new(weight, self.tiles.len());
        let mut assignment = Assignment::new();
        let mut assembler = Assembler::new(&self.tiles);
        for map in scope
            .skeletons
            .iter()
            .take_while(|map| map.edges() <= max_edges)
        {
            let skeleton = Skeleton::new(map);
            self.load(&mut assignment, &skeleton, &Laplacian::new(&skeleton));
            for root in roots(map) {
                assignment.set_root(&skeleton, &root);
                let mut builder = Builder {
                    frames: self.frames(&skeleton),
                    bound: scope.bound,
                    skeleton: &skeleton,
                    root: &root,
                    walk: Walk::new(&skeleton, root.edge),
                    spare: max_edges - map.edges(),
                    assembler: &mut assembler,
                    batch: &mut batch,
                };
                add(&mut builder, &mut assignment)?;
            }
        }
        Ok(batch)
    }

    /// The frames that may go round a skeleton, by weight.
    pub fn frames(&self, skeleton: &Skeleton) -> &[Table] {
        self.frames.fitting(skeleton)
    }

    /// Sets an assignment to work on a skeleton, with the parts that may stand for its edges.
    pub fn load<'t>(
        &'t self,
        assignment: &mut Assignment<'t>,
        skeleton: &Skeleton,
        laplacian: &Laplacian,
    ) {
        assignment.circuit.load(skeleton, laplacian);
        assignment.tables = self.parts.fitting(skeleton);
    }
}

/// Makes the pieces whose outermost (for parts) or innermost (for frames) skeleton is one rooted skeleton.
struct Builder<'a, 't> {
    frames: &'t [Table],
    bound: Option<&'a TreeBound>,
    skeleton: &'a Skeleton,
    root: &'a Root,
    walk: Walk,
    /// The squares that the skeleton's own edges leave over.
    spare: usize,
    assembler: &'a mut Assembler<'t>,
    batch: &'a mut Batch,
}

impl<'t> Builder<'_, 't> {
    fn add_parts(&mut self, assignment: &mut Assignment<'t>) -> Result<(), Overflow> {
        let mut outcome = Ok(());
        assignment.for_each_complete(assignment.remainder(self.spare), &mut |assignment| {
            outcome = outcome.and_then(|()| self.add(assignment, None));
        });
        outcome
    }

    fn add_frames(&mut self, assignment: &mut Assignment<'t>) -> Result<(), Overflow> {
        let mut outcome = Ok(());
        let edges = assignment.free;
        for outer in self.frames.iter().take(self.spare + 1) {
            for hole in edges.iter().filter(|_| !outer.entries.is_empty()) {
                assignment.free = edges.without(hole);
                let rest = assignment.remainder(self.spare - outer.weight);
                assignment.for_each_complete(rest, &mut |assignment| {
                    for entry in &outer.entries {
                        outcome = outcome.and_then(|()| self.add_around(hole, entry, assignment));
                    }
                });
            }
        }
        outcome
    }

    /// Solves for the hole that makes an assignment fit an outer frame.
    fn add_around(
        &mut self,
        edge: Edge,
        outer: &'t Entry,
        assignment: &mut Assignment<'t>,
    ) -> Result<(), Overflow> {
        let response = assignment.circuit.response(edge);
        let needed = response.and_then(|it| it.inverse().apply(outer.resistance).reduced());
        let Some(resistance) = needed else {
            return Ok(());
        };
        assignment.circuit.replace(edge, resistance);
        let outcome = self.add(assignment, Some((Hole { edge, resistance }, outer)));
        assignment.circuit.restore();
        outcome
    }

    /// Adds the parts of an assignment or, given a hole and an outer frame, its frames.
    fn add(
        &mut self,
        assignment: &Assignment<'t>,
        framing: Option<(Hole, &'t Entry)>,
    ) -> Result<(), Overflow> {
        let (hole, outer) = framing.unzip();
        let whole = assignment.circuit.resistance();
        let Some(resistance) = hole.map_or_else(|| whole.reduced(), |hole| Some(hole.resistance))
        else {
            return Ok(());
        };
        let own_factor = match outer {
            Some(outer) => framed_trees(assignment, outer),
            None => (whole.width / resistance.width) as u64,
        };
        let weight = self.batch.all.weight;
        let is_allowed = |tree_factor: u64| {
            self.bound.is_none_or(|bound| match hole {
                Some(_) => bound.allows_frame(weight, resistance, tree_factor),
                None => bound.allows_part(weight, resistance, tree_factor),
            })
        };
        let outer_factor = outer.map_or(1, |outer| outer.tree_factor);
        if !is_allowed(own_factor * outer_factor * assignment.tree_factor()) {
            return Ok(());
        }
        let Some(layout) = Layout::new(self.skeleton, &self.walk, assignment, hole) else {
            return Ok(());
        };
        let blueprint = Blueprint {
            skeleton: self.skeleton,
            root: self.root,
            symmetries: Symmetries::TRIVIAL,
            assignment,
            layout: &layout,
            frame: outer,
        };
        self.assembler.assemble(&blueprint, &mut |tiling| {
            let tree_factor = own_factor * tiling.network.tree_factor;
            if !is_allowed(tree_factor) {
                return Ok(());
            }
            let new = NewPiece {
                tiling,
                hole: hole.map(|hole| tiling.place(layout.of(hole.edge))),
                resistance,
                tree_factor: u32::try_from(tree_factor).map_err(|_| Overflow)?,
                own_symmetries: self.root.symmetries,
                is_series: self.skeleton.is_series(),
            };
            self.batch.add(&new)
        })
    }
}
