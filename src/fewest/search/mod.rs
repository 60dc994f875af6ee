//! The search for quilts with few squares.
//!
//! The network of a quilt of side n has a multiple of 2n² spanning trees, so good quilts live on the few
//! maps with the most trees ([`beam`]). Hardly any of those gives a square by itself. But with one edge
//! left as a hole, many do ([`holes`]), and the smaller maps give millions of rectangles with which to
//! fill it ([`fillings`]). Each map also stands for some 40,000 with three edges more, of which a few do give
//! a square ([`additions`]). Each quilt so made is then grown ([`finds`]).
//!
//! What is found depends on the width and the part, and not on the threads.

mod additions;
mod beam;
mod fillings;
mod finds;
mod flow;
mod holes;

use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::BestQuilts;
use crate::planar::map;
use crate::tiling::{Dissection, TilingError};
use fillings::Fillings;
use finds::{Finds, GrowthStep, JobFindings};

/// The room in a map.
const MAX_EDGES: usize = 40;

/// The maps here have no loop and no cut vertex, and may have parallel edges.
type GrowingMap = map::Map<MAX_EDGES>;

/// The most edges in the map of a filling. Larger ones seldom fit in a quilt of the table.
const FILLING_EDGES: usize = 20;
/// The most edges in a map with a hole. It keeps the product of two tree counts below 2^53.
const HOLED_EDGES: usize = 32;
/// The most edges in a map that is added to. Past this, quilts are too rare to be worth the time.
const LAST_EDGES: usize = 35;
/// Smaller maps than this have most of their additions in common, so only some are added to.
const SPARSE_EDGES: usize = 30;
const MAPS_PER_JOB: usize = 64;
/// How many maps are tried before the table takes in what they gave.
const MAPS_PER_BATCH: usize = 256 * MAPS_PER_JOB;

pub struct TableSearch {
    /// The most maps to try of each edge count.
    pub width: usize,
    /// This run tries one map in every `parts`, starting from number `part`.
    pub part: usize,
    pub parts: usize,
}

impl TableSearch {
    /// Improves the table. After each batch, `report` gets it and the share of the work that is done.
    pub fn run<E: From<TilingError>>(
        &self,
        table: &mut BestQuilts,
        mut report: impl FnMut(&BestQuilts, f64) -> Result<(), E>,
    ) -> Result<(), E> {
        let mut level = vec![digon()];
        let mut small_maps = level.clone();
        for _ in 2..FILLING_EDGES {
            level = beam::next_level(&level, self.width);
            small_maps.extend_from_slice(&level);
        }
        let fillings = Fillings::new(small_maps);
        table.offer(&Dissection::unit());

        let mut steps = FxHashSet::default();
        let mut batch_size = MAPS_PER_JOB;
        let stages = 1 + LAST_EDGES - FILLING_EDGES;
        for stage in 0..stages {
            let maps = if stage == 0 {
                fillings.maps()
            } else {
                level = beam::next_level(&level, self.width);
                &level
            };
            let share = Vec::from_iter(maps.iter().enumerate().skip(self.part).step_by(self.parts));
            let mut done = 0;
            while done < share.len() {
                let end = share.len().min(done + batch_size);
                try_maps(&share[done..end], &fillings, table, &mut steps)?;
                done = end;
                // While the table is poor, nearly every quilt improves on it, and each job holds them all.
                batch_size = MAPS_PER_BATCH.min(batch_size + batch_size / 4);
                let stages_done = stage as f64 + done as f64 / share.len() as f64;
                report(table, stages_done / stages as f64)?;
            }
        }
        Ok(())
    }
}

/// Two edges from one vertex to another. Every other map comes from it by splitting vertices and faces.
fn digon() -> GrowingMap {
    GrowingMap::polygon(2).dual()
}

/// Each map comes with its place among those of its edge count.
fn try_maps(
    maps: &[(usize, &GrowingMap)],
    fillings: &Fillings,
    table: &mut BestQuilts,
    steps: &mut FxHashSet<GrowthStep>,
) -> Result<(), TilingError> {
    let job = |maps: &[(usize, &GrowingMap)]| {
        let mut finds = Finds {
            table,
            earlier_steps: steps,
            found: JobFindings::default(),
        };
        for &(rank, map) in maps {
            if map.edges() <= HOLED_EDGES {
                holes::fill_holes(map, fillings, &mut finds);
            }
            if rank % (1 << SPARSE_EDGES.saturating_sub(map.edges())) == 0 {
                additions::add_edges(map, &mut finds);
            }
        }
        finds.found
    };
    let jobs: Vec<JobFindings> = maps.par_chunks(MAPS_PER_JOB).map(job).collect();
    for found in jobs {
        steps.extend(found.steps);
        for squares in found.quilts.values() {
            table.offer(&Dissection::from_squares(squares)?);
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests;
