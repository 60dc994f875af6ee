//! All quilts of an order, as independent jobs.
//!
//! The skeletons with few edges are stored. They have many squares to spare, so their searches are
//! long and are split into shares. The rest are far more numerous, and are generated as they are
//! searched. Invariant: each skeleton of up to one edge more than the order is in one job, or in
//! all the shares of one search.

use super::bound::TreeBound;
use super::limits::{MAX_ORDER, heaviest_part};
use super::quilts::{Searcher, is_worth_searching};
use super::search::Share;
use super::sieve::TreeSieve;
use super::skeleton::Skeleton;
use super::tables::{TableScope, Tables};
use crate::linear::Overflow;
use crate::planar::map::{Laplacian, Map, Polyhedron, polyhedra};
use crate::tiling::{Dissection, SymmetryClass};

/// Polyhedra with fewer squares than this to spare are not stored.
const LEAST_STORED_SPARE: usize = 4;
/// Nor are those with more edges than this.
const MAX_STORED_EDGES: usize = 19;
/// A search is not split unless the skeleton has more squares than this to spare.
const MAX_UNSHARED_SPARE: usize = 7;

const _: () = assert!(heaviest_part(super::limits::MAX_PRUNED_ORDER) < MAX_STORED_EDGES);

/// Each holds the index of a stored skeleton.
#[derive(Clone, Copy)]
enum NetworkJob {
    Search(usize, Share),
    /// Search all the polyhedra that come from this one.
    Descendants(usize),
}

/// The engine finds all these quilts, and perhaps some others.
#[derive(Clone, Copy)]
pub struct Wanted {
    /// From 2, and within the limits.
    pub order: usize,
    pub least_side: u64,
    pub simple: bool,
    pub perfect: bool,
}

impl Wanted {
    /// Nothing smaller has room for the squares.
    fn least_possible_side(self) -> u64 {
        let sizes = (1..=self.order as u64).map(|rank| if self.perfect { rank } else { 1 });
        let area: u64 = sizes.map(|size| size * size).sum();
        self.least_side.max((area - 1).isqrt() + 1)
    }
}

pub struct NetworkEngine {
    order: usize,
    bound: Option<TreeBound>,
    sieve: TreeSieve,
    tables: Tables,
    skeletons: Vec<Map>,
    jobs: Vec<NetworkJob>,
}

impl NetworkEngine {
    pub fn new(wanted: Wanted) -> Result<NetworkEngine, Overflow> {
        let Wanted {
            order, least_side, ..
        } = wanted;
        let heaviest_part = heaviest_part(order);
        // The tables need every skeleton that a part can have.
        let stored_edges = (order + 1)
            .saturating_sub(LEAST_STORED_SPARE)
            .clamp(heaviest_part + 1, MAX_STORED_EDGES);
        let polygons = (3..=order + 1).map(Map::polygon);
        let large_wheels = (3.max(stored_edges / 2 + 1)..=order.div_ceil(2)).map(Map::wheel);
        let mut skeletons: Vec<Map> = polygons
            .chain(polyhedra(stored_edges))
            .chain(large_wheels)
            .collect();
        skeletons.sort_by_key(Map::edges);

        let bound =
            (least_side > 1).then(|| TreeBound::new(order, least_side, &skeletons, stored_edges));
        // A part is a smaller rectangle of squares, and so is the hole of a frame, so a simple quilt has neither.
        let if_compound = |weight| if wanted.simple { 0 } else { weight };
        let tables = Tables::new(TableScope {
            skeletons: &skeletons,
            heaviest_part: if_compound(heaviest_part),
            heaviest_frame: if_compound(order - heaviest_part - 1),
            bound: bound.as_ref(),
            perfect: wanted.perfect,
        })?;

        let mut jobs = Vec::new();
        for (index, map) in skeletons.iter().enumerate() {
            let skeleton = Skeleton::new(&map.cells());
            let laplacian = Laplacian::new(&skeleton.cells);
            let spare = order + 1 - map.edges();
            if is_worth_searching(&skeleton, &laplacian, spare, &tables, bound.as_ref()) {
                let count = shares(order, map);
                jobs.extend((0..count).map(|share| {
                    NetworkJob::Search(
                        index,
                        Share {
                            index: share,
                            count,
                        },
                    )
                }));
            }
            if map.edges() >= stored_edges && !skeleton.is_series() {
                jobs.push(NetworkJob::Descendants(index));
            }
        }
        Ok(NetworkEngine {
            order,
            bound,
            sieve: TreeSieve::new(order, wanted.least_possible_side()),
            tables,
            skeletons,
            jobs,
        })
    }

    pub fn jobs(&self) -> usize {
        self.jobs.len()
    }

    /// Runs one job, giving out quilts in canonical orientation. No two jobs give the same quilt.
    pub fn run(
        &self,
        job: usize,
        found: &mut dyn FnMut(&Dissection, SymmetryClass),
    ) -> Result<(), Overflow> {
        let mut searcher = Searcher::new(self.order, &self.tables, self.bound.as_ref(), found);
        let (NetworkJob::Search(index, _) | NetworkJob::Descendants(index)) = self.jobs[job];
        let map = &self.skeletons[index];
        let cells = map.cells();
        let laplacian = Laplacian::new(&cells);
        match self.jobs[job] {
            NetworkJob::Search(_, share) => searcher.search(map, &laplacian, share),
            NetworkJob::Descendants(_) => {
                self.search_below(&Polyhedron::new(map), &laplacian, &mut searcher)
            }
        }
    }

    fn search_below(
        &self,
        parent: &Polyhedron,
        laplacian: &Laplacian,
        searcher: &mut Searcher,
    ) -> Result<(), Overflow> {
        let Some(spare) = self.order.checked_sub(parent.map.edges()) else {
            return Ok(());
        };
        let is_wanted =
            |split| spare > 0 || self.sieve.allows(laplacian.trees_after(&parent.map, split));
        for child in parent.children_where(is_wanted) {
            let laplacian = Laplacian::new(&child.cells);
            searcher.search(&child.map, &laplacian, Share::WHOLE)?;
            self.search_below(&child, &laplacian, searcher)?;
        }
        Ok(())
    }
}

/// How many shares a skeleton's search is split into: twice as many for each square to spare, up to
/// a number that keeps a job's list to some thousands of quilts.
fn shares(order: usize, skeleton: &Map) -> usize {
    let spare = order + 1 - skeleton.edges();
    let most_doublings = order.min(MAX_ORDER).saturating_sub(11);
    // An odd number avoids falling into step with the even numbers of groups.
    1 << spare.saturating_sub(MAX_UNSHARED_SPARE).min(most_doublings) | 1
}
