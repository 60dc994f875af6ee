//! All quilts of an order, as independent jobs.
//!
//! The skeletons with few edges are stored. They have many squares to spare, so their searches are
//! long and are split into shares. The rest are far more numerous, and are generated as they are
//! searched. Invariant: each skeleton of up to one edge more than the order is in one job, or in
//! all the shares of one search.

use super::bound::TreeBound;
use super::limits::{MAX_ORDER, heaviest_part};
use super::search::{Searcher, Share};
use super::skeleton::Skeleton;
use super::tables::{Scope, Tables};
use crate::linear::Overflow;
use crate::planar::map::{Laplacian, Map, for_each_descendant, polyhedra};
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
enum Job {
    Search(usize, Share),
    /// Search all the polyhedra that come from this one.
    Descendants(usize),
}

pub struct NetworkEngine {
    order: usize,
    bound: Option<TreeBound>,
    tables: Tables,
    skeletons: Vec<Map>,
    jobs: Vec<Job>,
    /// Skeletons with fewer edges than this are passed over.
    least_edges: usize,
}

impl NetworkEngine {
    /// Finds every quilt whose side is at least `least_side`, and perhaps some others.
    /// `order` is from 2, and [`least_side`](super::least_side) must allow the two.
    pub fn new(order: usize, least_side: u64) -> Result<NetworkEngine, Overflow> {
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
        let tables = Tables::new(Scope {
            skeletons: &skeletons,
            heaviest_part,
            heaviest_frame: order - heaviest_part - 1,
            bound: bound.as_ref(),
        })?;

        let mut jobs = Vec::new();
        for (index, map) in skeletons.iter().enumerate() {
            let skeleton = Skeleton::new(map);
            let allows = |bound: &TreeBound| {
                bound.allows_skeleton(&skeleton, &Laplacian::new(&skeleton.cells))
            };
            if bound.as_ref().is_none_or(allows) {
                let count = shares(order, map);
                jobs.extend((0..count).map(|share| {
                    Job::Search(
                        index,
                        Share {
                            index: share,
                            count,
                        },
                    )
                }));
            }
            if map.edges() >= stored_edges && !skeleton.is_series() {
                jobs.push(Job::Descendants(index));
            }
        }
        Ok(NetworkEngine {
            order,
            bound,
            tables,
            skeletons,
            jobs,
            least_edges: 0,
        })
    }

    /// Leaves out most compound quilts. A part is a smaller rectangle of squares, and so is the hole
    /// of a frame, so a simple quilt has a square for each edge of its skeleton but the root.
    pub fn for_simple_quilts(self) -> NetworkEngine {
        NetworkEngine {
            least_edges: self.order + 1,
            ..self
        }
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
        let mut search = |map: &Map, share| match map.edges() >= self.least_edges {
            true => searcher.search(map, share),
            false => Ok(()),
        };
        match self.jobs[job] {
            Job::Search(skeleton, share) => search(&self.skeletons[skeleton], share),
            Job::Descendants(parent) => {
                let mut outcome = Ok(());
                for_each_descendant(&self.skeletons[parent], self.order + 1, &mut |map| {
                    outcome = outcome.and(search(map, Share::WHOLE));
                });
                outcome
            }
        }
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
