//! Prime quilts by exact cover, each once, in canonical orientation.

use std::ops::RangeInclusive;

use num_integer::binomial;

use super::direct::Partial;
use super::grid::CellGrid;
use super::links;
use crate::tiling::{Dissection, Square, SymmetryClass, common_factor};

/// The greatest side that is searched.
pub const MAX_SIDE: u64 = 64;
/// The greatest order that is searched at every side.
pub const MAX_ORDER: usize = 22;
/// Dancing Links serves up to this side, and the direct search beyond it.
const MAX_LINKED_SIDE: u64 = 6;
/// Enough jobs for a side that none has a long list.
const JOBS_FOR_ONE_ORDER: usize = 2_000;
const JOBS_FOR_ALL_ORDERS: usize = 40_000;

/// No prime quilt of this order has a greater side. The square of the side divides the number of
/// spanning trees of the quilt's network (Brooks, Smith, Stone and Tutte, 1940), and those are
/// subsets of one size of its `order` edges.
pub fn side_bound(order: usize) -> u64 {
    binomial(order as u64, order as u64 / 2).isqrt()
}

enum CoverJob {
    Linked { side: u64 },
    Direct(Partial),
}

pub struct CoverEngine {
    order: Option<usize>,
    jobs: Vec<CoverJob>,
}

impl CoverEngine {
    /// The quilts with these sides, of one order or of any. The undivided square is not among them.
    ///
    /// No side may pass [`MAX_SIDE`], and a side above [`MAX_ORDER`] needs an order that does not pass it.
    pub fn new(sides: RangeInclusive<u64>, order: Option<usize>) -> CoverEngine {
        let wanted = if order.is_some() {
            JOBS_FOR_ONE_ORDER
        } else {
            JOBS_FOR_ALL_ORDERS
        };
        let mut jobs = Vec::new();
        for side in sides {
            if side <= MAX_LINKED_SIDE {
                jobs.push(CoverJob::Linked { side });
                continue;
            }
            let mut partials = vec![Partial::new(side, order.unwrap_or(usize::MAX))];
            // A small search never has enough partials, so the rounds are limited too.
            for _ in 0..3 * side {
                if partials.len() < wanted {
                    partials = partials.iter().flat_map(Partial::split).collect();
                }
            }
            jobs.extend(partials.into_iter().map(CoverJob::Direct));
        }
        CoverEngine { order, jobs }
    }

    pub fn jobs(&self) -> usize {
        self.jobs.len()
    }

    /// Runs one job. No two jobs give the same quilt.
    pub fn run(&self, job: usize, found: &mut dyn FnMut(&Dissection, SymmetryClass)) {
        let side = match &self.jobs[job] {
            CoverJob::Linked { side } => *side,
            CoverJob::Direct(partial) => partial.side(),
        };
        let mut grid = CellGrid::new(side as usize);
        let mut quilt = Dissection::unit();
        let mut sorted = Vec::new();
        let mut visit = |squares: &[Square]| {
            let is_prime = || common_factor(squares) == 1;
            if self.order.is_none_or(|order| order == squares.len()) && is_prime() {
                grid.show(squares);
                if let Some(symmetries) = grid.symmetries_if_canonical() {
                    grid.read(&mut sorted);
                    quilt.refill(side, sorted.iter().copied());
                    found(&quilt, symmetries.class());
                }
            }
        };
        match &self.jobs[job] {
            CoverJob::Linked { .. } => {
                links::for_each_cover(side, self.order.unwrap_or(usize::MAX), &mut visit)
            }
            CoverJob::Direct(partial) => partial.clone().for_each_cover(&mut visit),
        }
    }
}
