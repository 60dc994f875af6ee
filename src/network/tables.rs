//! The tables of parts and frames, built from the bottom up.
//!
//! Invariant: each network of each weight is there once in each orientation, unless its crosses are
//! mixed or it has too few trees for the sides that are wanted.

use super::assembly::Assembler;
use super::assignment::Assignment;
use super::batch::Batch;
use super::bound::TreeBound;
use super::builder::Builder;
use super::exact::Resistance;
use super::index::PieceIndex;
use super::piece::{Piece, Tile};
use super::skeleton::{Skeleton, roots};
use crate::linear::Overflow;
use crate::planar::map::{Laplacian, Map, Walk};

/// An index for each weight.
#[derive(Default)]
struct ByWeight {
    all: Vec<PieceIndex>,
    /// Without the pieces that are in series at their socket. Those would only lengthen a polygon.
    for_series: Vec<PieceIndex>,
}

impl ByWeight {
    fn push(&mut self, batch: Batch, tiles: &mut Vec<Tile>) {
        self.all.push(batch.all.finished());
        self.for_series.push(batch.for_series.finished());
        tiles.extend(batch.tiles);
    }

    fn fitting(&self, skeleton: &Skeleton) -> &[PieceIndex] {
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
            self.load(&mut assignment, &skeleton, &Laplacian::new(&skeleton.cells));
            for root in roots(map) {
                assignment.set_root(&skeleton, &root);
                let mut builder = Builder {
                    frames: self.frames(&skeleton),
                    bound: scope.bound,
                    skeleton: &skeleton,
                    root: &root,
                    walk: Walk::new(&skeleton.cells, root.edge),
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
    pub fn frames(&self, skeleton: &Skeleton) -> &[PieceIndex] {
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
        assignment.indexes = self.parts.fitting(skeleton);
    }
}
