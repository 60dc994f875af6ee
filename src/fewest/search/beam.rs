//! The maps with the most spanning trees, found one edge count after another.
//!
//! A map with many trees nearly always comes from another by splitting a vertex or a face. The trees
//! that a split gives are the old ones plus the resistance across the new edge in the dual, so a
//! split is scored without being made.

use std::cmp::Reverse;

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::{GrowingMap, MAX_EDGES};
use crate::planar::map::{Cells, End, Laplacian, MapEdge, Split};

/// The most vertices, or faces. Maps with many trees have about as many of each.
const MAX_VERTICES: usize = 21;
/// A map with a smaller share of the most trees, in percent, is too poor to hold a good quilt.
const LEAST_SHARE: u32 = 70;
/// This many maps are kept however poor, as the smallest sides and fillings need them.
const ALWAYS_KEPT: usize = 2_000;
/// How many maps are split between one look at the scores and the next.
const BATCH: usize = 4_096;

/// Orders maps from best to worst, and tells them apart.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Rank {
    trees: Reverse<u32>,
    fingerprint: u32,
}

/// How to make a map from one with an edge fewer.
#[derive(Clone, Copy)]
struct MapOrigin {
    parent: u32,
    split: Split,
}

/// The best `width` maps, or fewer, that have one edge more than `parents`. Both lists are best first.
pub fn next_level(parents: &[GrowingMap], width: usize) -> Vec<GrowingMap> {
    let mut found = FxHashMap::<Rank, MapOrigin>::default();
    let mut least_trees = 0;
    let mut ranks = Vec::new();
    for start in (0..parents.len()).step_by(BATCH) {
        let end = parents.len().min(start + BATCH);
        let batch: Vec<_> = (start..end)
            .into_par_iter()
            .map(|parent| splits(&parents[parent], parent as u32, least_trees))
            .collect();
        for (rank, origin) in batch.into_iter().flatten() {
            found.entry(rank).or_insert(origin);
        }
        if found.len() > ranks.len() + ranks.len() / 4 || end == parents.len() {
            ranks = best(found.keys().copied().collect(), width);
            if let Some(&last) = ranks.last().filter(|_| ranks.len() < found.len()) {
                found.retain(|&rank, _| rank <= last);
                least_trees = last.trees.0;
            }
        }
    }
    let make = |MapOrigin { parent, split }| parents[parent as usize].split(split);
    ranks.par_iter().map(|rank| make(found[rank])).collect()
}

fn best(mut ranks: Vec<Rank>, width: usize) -> Vec<Rank> {
    ranks.par_sort_unstable();
    let floor = ranks
        .first()
        .map_or(0, |best| best.trees.0 / 100 * LEAST_SHARE);
    let rich = ranks.partition_point(|rank| rank.trees.0 >= floor);
    ranks.truncate(rich.max(ALWAYS_KEPT).min(width));
    ranks
}

/// Each split of a vertex or a face that gives enough trees.
fn splits(map: &GrowingMap, parent: u32, least_trees: u32) -> Vec<(Rank, MapOrigin)> {
    let cells = map.cells();
    let laplacian = Laplacian::new(&cells);
    let has_room = |split: &Split| cells.count(split.first.kind()) < MAX_VERTICES;
    let scored = |split: Split| {
        let trees = laplacian.trees_after(map, split) as u32;
        (trees >= least_trees).then(|| {
            let rank = Rank {
                trees: Reverse(trees),
                fingerprint: fingerprint(&cells.after(&map.split(split), split)),
            };
            (rank, MapOrigin { parent, split })
        })
    };
    map.splits().filter(has_room).filter_map(scored).collect()
}

/// A number that a map shares with its dual and its mirror image, however they are numbered.
/// Other maps seldom share it, and then the search merely tries one map fewer.
fn fingerprint(cells: &Cells<MAX_EDGES>) -> u32 {
    let scrambled = |end: End| {
        let [a, b] = [end, end.opposite()].map(|end| u64::from(cells.degree(end)));
        let mixed = ((a + b) << 16 | (a * b)).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        mixed ^ mixed >> 29
    };
    let tails = cells.edges().iter().map(MapEdge::tail);
    let terms = tails.map(|tail| scrambled(tail).wrapping_mul(scrambled(tail.turned(1))));
    (terms.fold(0, u64::wrapping_add) >> 32) as u32
}
