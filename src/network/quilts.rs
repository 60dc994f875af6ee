//! Searching skeletons for quilts: each hit is laid out, filled with pieces, and accepted or not.

use super::acceptance::accept;
use super::assembly::{Assembler, Blueprint};
use super::assignment::Assignment;
use super::bound::TreeBound;
use super::layout::lay_out;
use super::piece::Tile;
use super::search::{Hit, NetworkSearch, Share};
use super::skeleton::Skeleton;
use super::tables::Tables;
use crate::linear::Overflow;
use crate::planar::map::{Laplacian, Map};
use crate::tiling::{Dissection, SymmetryClass};

/// Searches skeletons one after another, reusing its memory.
pub struct Searcher<'t, 'f> {
    order: usize,
    tables: &'t Tables,
    assignment: Assignment<'t>,
    builder: QuiltBuilder<'t, 'f>,
}

impl<'t, 'f> Searcher<'t, 'f> {
    pub fn new(
        order: usize,
        tables: &'t Tables,
        bound: Option<&'t TreeBound>,
        found: &'f mut dyn FnMut(&Dissection, SymmetryClass),
    ) -> Self {
        Searcher {
            order,
            tables,
            assignment: Assignment::new(),
            builder: QuiltBuilder {
                bound,
                assembler: Assembler::new(&tables.tiles),
                quilt: Dissection::unit(),
                found,
            },
        }
    }

    pub fn search(
        &mut self,
        map: &Map,
        laplacian: &Laplacian,
        share: Share,
    ) -> Result<(), Overflow> {
        let skeleton = &Skeleton::new(laplacian.cells);
        let spare = self.order + 1 - skeleton.edge_count;
        let bound = self.builder.bound;
        if !is_worth_searching(skeleton, laplacian, spare, self.tables, bound) {
            return Ok(());
        }
        self.tables.load(&mut self.assignment, skeleton, laplacian);
        let search = NetworkSearch {
            map,
            skeleton,
            spare,
            frames: self.tables.frames(skeleton),
            bound,
            share,
        };
        let mut outcome = Ok(());
        search.run(&mut self.assignment, |hit| {
            outcome = outcome.and(self.builder.build(skeleton, hit))
        });
        outcome
    }
}

pub fn is_worth_searching(
    skeleton: &Skeleton,
    laplacian: &Laplacian,
    spare: usize,
    tables: &Tables,
    bound: Option<&TreeBound>,
) -> bool {
    tables.can_take(spare) && bound.is_none_or(|bound| bound.allows_skeleton(skeleton, laplacian))
}

/// Turns hits into quilts.
struct QuiltBuilder<'t, 'f> {
    bound: Option<&'t TreeBound>,
    assembler: Assembler<'t>,
    quilt: Dissection,
    found: &'f mut dyn FnMut(&Dissection, SymmetryClass),
}

impl<'t> QuiltBuilder<'t, '_> {
    fn build(&mut self, skeleton: &Skeleton, hit: Hit<'_, 't>) -> Result<(), Overflow> {
        let Hit {
            root,
            walk,
            assignment,
            frame,
        } = hit;
        if self
            .bound
            .is_some_and(|bound| !bound.allows_hit(assignment, frame))
        {
            return Ok(());
        }
        let Some(symmetries) = assignment.stabiliser(root) else {
            return Ok(());
        };
        let Some(layout) = lay_out(skeleton, walk, assignment, None) else {
            return Ok(());
        };
        let blueprint = Blueprint {
            skeleton,
            root,
            symmetries,
            assignment,
            layout: &layout,
            frame: Some(frame),
        };
        self.assembler.assemble(&blueprint, &mut |tiling| {
            if let Some(accepted) = accept(tiling) {
                let squares = tiling.images.tiles(accepted.to_canonical).map(Tile::square);
                self.quilt.refill(tiling.images.width as u64, squares);
                (self.found)(&self.quilt, accepted.class);
            }
            Ok(())
        })
    }
}
