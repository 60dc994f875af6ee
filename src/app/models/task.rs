//! The pool's tasks, and what they cost.

use crate::enumeration::Query;
use crate::worker::{CountQuilts, ListKey, ListPart, TakeCensus};

/// The seconds that a part of a list should take: short, so that the first quilts come soon.
const PART_COST: f64 = 0.02;
const MAX_PARTS: usize = 1500;

/// A request that waits for any worker of the pool.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Task {
    List(ListPart),
    Count(CountQuilts),
    Census(TakeCensus),
}

/// A rough idea of the seconds that a browser takes to find some quilts.
fn cost_of(query: Query) -> f64 {
    2.5 * query.estimated_seconds().unwrap_or(0.0)
}

impl Task {
    /// A rough idea of its seconds in a browser. Only progress bars and scheduling depend on it.
    pub fn cost(&self) -> f64 {
        match *self {
            Task::List(ListPart { key, parts, .. }) => cost_of(key.query()) / parts as f64,
            Task::Count(count) => cost_of(count.query()),
            Task::Census(TakeCensus { side }) => 0.2 * 2.7f64.powi(side as i32 - 13),
        }
    }

    /// All the parts of a list.
    pub fn list(key: ListKey) -> impl Iterator<Item = Task> {
        let wanted = (cost_of(key.query()) / PART_COST) as usize;
        // An odd number does not fall into step with the jobs.
        let parts = wanted.min(MAX_PARTS) | 1;
        (0..parts).map(move |part| Task::List(ListPart { key, part, parts }))
    }
}
