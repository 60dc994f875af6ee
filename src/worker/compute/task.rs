//! The pool's tasks, what they cost, and what they find.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use crate::enumeration::{Counts, Method, Query};
use crate::transversal::Funnel;
use crate::worker::ListKey;

/// The seconds that a part of a list should take: short, so that the first quilts come soon.
const PART_COST: f64 = 0.02;
const MAX_PARTS: usize = 1500;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Task {
    /// One part of a list. The parts take the plan's jobs in turn.
    List {
        key: ListKey,
        part: usize,
        parts: usize,
    },
    Count {
        order: usize,
        method: Method,
    },
    Census {
        side: u64,
    },
}

/// A rough idea of the seconds that a browser takes to find some quilts.
fn cost_of(query: Query) -> f64 {
    2.5 * query.estimated_seconds().unwrap_or(0.0)
}

impl Task {
    /// A rough idea of its seconds in a browser. Only progress bars and scheduling depend on it.
    pub fn cost(&self) -> f64 {
        match *self {
            Task::List { key, parts, .. } => cost_of(key.query()) / parts as f64,
            Task::Count { order, method } => cost_of(Query::order(order).with_method(method)),
            Task::Census { side } => 0.2 * 2.7f64.powi(side as i32 - 13),
        }
    }

    /// All the parts of a list.
    pub fn list(key: ListKey) -> impl Iterator<Item = Task> {
        let wanted = (cost_of(key.query()) / PART_COST) as usize;
        // An odd number does not fall into step with the jobs.
        let parts = wanted.min(MAX_PARTS) | 1;
        (0..parts).map(move |part| Task::List { key, part, parts })
    }
}

/// The result of the [`Task`] of the same name.
#[derive(Serialize, Deserialize)]
pub enum Finding {
    List {
        /// As [`pack`](crate::catalogue::pack) writes them.
        records: ByteBuf,
        quilts: u64,
        funnel: Funnel,
    },
    Count(#[serde(with = "PlainCounts")] Counts),
    /// The dissections fixed by each class, as the high and low halves of a 256-bit number.
    Census([(u128, u128); 8]),
}

/// [`Counts`] without its flattened field, which a binary format cannot carry.
#[derive(Serialize, Deserialize)]
#[serde(remote = "Counts")]
struct PlainCounts {
    order: Option<usize>,
    quilts: u64,
    oriented: u64,
    size_collections: u64,
    by_side: BTreeMap<u64, u64>,
    funnel: Option<Funnel>,
}
