//! The tables of parts and frames, built from the bottom up.
//!
//! Invariant: each network of each weight is there once in each orientation, unless its crosses are
//! mixed, or it cannot be in a quilt that is wanted: it has too few trees, or repeats a size.

use super::assembly::Assembler;
use super::assignment::Assignment;
use super::batch::Batch;
use super::bound::TreeBound;
use super::builder::Builder;
use super::exact::Resistance;
use super::index::PieceIndex;
use super::limits::MAX_PARTS;
use super::piece::{Piece, Tile, TileStore};
use super::rooted::for_each_root;
use super::skeleton::Skeleton;
use crate::linear::Overflow;
use crate::planar::map::{Laplacian, Map};

/// An index for each weight.
#[derive(Default)]
struct ByWeight {
    all: Vec<PieceIndex>,
    /// Without the pieces that are in series at their socket. Those would only lengthen a polygon.
    for_series: Vec<PieceIndex>,
}

impl ByWeight {
    fn push(&mut self, mut batch: Batch, tiles: &mut Vec<Vec<Tile>>) {
        self.all.push(batch.all.finished());
        self.for_series.push(batch.for_series.finished());
        batch.tiles.shrink_to_fit();
        tiles.push(batch.tiles);
    }

    /// The weights that have any pieces.
    fn stocked(&self) -> impl Iterator<Item = usize> {
        let stocked = self.all.iter().filter(|index| !index.groups.is_empty());
        stocked.map(|index| index.weight)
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
    pub tiles: TileStore,
    parts: ByWeight,
    frames: ByWeight,
    /// Bit k is set if a frame and some parts can take k spare squares.
    spares: u64,
}

/// What the tables are to hold.
#[derive(Clone, Copy)]
pub struct TableScope<'a> {
    /// Fewest edges first.
    pub skeletons: &'a [Map],
    pub heaviest_part: usize,
    pub heaviest_frame: usize,
    pub bound: Option<&'a TreeBound>,
    /// Whether a piece's sizes must all differ.
    pub perfect: bool,
}

impl Tables {
    pub fn new(scope: TableScope) -> Result<Tables, Overflow> {
        let mut tables = Tables::default();
        // The parts of weights 0 and 1 come out empty: an edge left alone is a unit resistor.
        for weight in 0..=scope.heaviest_part {
            let batch = tables.batch(scope, weight, weight + 1, |builder, assignment| {
                builder.add_parts(assignment)
            })?;
            tables.parts.push(batch, &mut tables.tiles.parts);
        }
        for weight in 0..=scope.heaviest_frame {
            let mut batch = tables.batch(scope, weight, weight + 2, |builder, assignment| {
                builder.add_frames(assignment)
            })?;
            if weight == 0 {
                batch.insert(Resistance::UNIT, Piece::empty_frame(), false);
            }
            tables.frames.push(batch, &mut tables.tiles.frames);
        }
        for frames in tables.frames.stocked() {
            tables.spares |= 1 << frames;
        }
        for part in tables.parts.stocked() {
            for _ in 0..MAX_PARTS {
                tables.spares |= tables.spares << (part - 1);
            }
        }
        Ok(tables)
    }

    pub fn can_take(&self, spare: usize) -> bool {
        self.spares >> spare & 1 != 0
    }

    /// Runs `add` on every rooted skeleton of up to `max_edges` edges.
    fn batch(
        &self,
        scope: TableScope,
        weight: usize,
        max_edges: usize,
        add: impl for<'t> Fn(&mut Builder<'_, 't>, &mut Assignment<'t>) -> Result<(), Overflow>,
    ) -> Result<Batch, Overflow> {
        let mut batch = Batch::new(weight);
        let mut assignment = Assignment::new();
        let mut assembler = Assembler::new(&self.tiles);
        let mut outcome = Ok(());
        let skeletons = scope.skeletons.iter();
        for map in skeletons.take_while(|map| map.edges() <= max_edges) {
            for_each_root(map, &mut assignment, |rooted, assignment| {
                assignment.indexes = self.parts.fitting(rooted.skeleton);
                let mut builder = Builder {
                    frames: self.frames(rooted.skeleton),
                    bound: scope.bound,
                    perfect: scope.perfect,
                    rooted,
                    spare: max_edges - map.edges(),
                    assembler: &mut assembler,
                    batch: &mut batch,
                };
                outcome = outcome.and_then(|()| add(&mut builder, assignment));
            });
        }
        outcome.map(|()| batch)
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
