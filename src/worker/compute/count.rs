//! The counts behind the Numbers page.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::ComputeWorker;
use crate::cover::fixed_by;
use crate::enumeration::{Counts, Method, Query, Tally};
use crate::tiling::SymmetryClass;
use crate::transversal::Funnel;
use crate::worker::{Fallible, ProgressReporter, Request};

/// A count goes through its jobs in this many rounds, and reports its progress after each.
const ROUNDS: usize = 100;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct CountQuilts {
    pub order: usize,
    pub method: Method,
}

impl CountQuilts {
    pub fn query(self) -> Query {
        Query::order(self.order).with_method(self.method)
    }
}

#[derive(Serialize, Deserialize)]
pub struct Counted(#[serde(with = "PlainCounts")] pub Counts);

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

impl Request for CountQuilts {
    type Program = ComputeWorker;
    type Reply = Counted;

    fn answer(self, worker: &mut ComputeWorker, progress: ProgressReporter) -> Fallible<Counted> {
        let plan = worker.plan(self.query())?;
        let mut tally = Tally::default();
        let rounds = ROUNDS.min(plan.jobs());
        // The jobs go from long to short, so each round takes some from all along the list.
        for round in 0..rounds {
            for job in (round..plan.jobs()).step_by(rounds) {
                plan.tally(job, &mut tally, |_| ())?;
            }
            progress((round + 1) as f64 / rounds as f64);
        }
        Ok(Counted(plan.counts(tally)))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct TakeCensus {
    pub side: u64,
}

impl Request for TakeCensus {
    type Program = ComputeWorker;
    /// The dissections fixed by each class, as the high and low halves of a 256-bit number.
    type Reply = [(u128, u128); 8];

    fn answer(self, _: &mut ComputeWorker, _: ProgressReporter) -> Fallible<Self::Reply> {
        let mut fixed = [(0, 0); 8];
        for (count, class) in fixed.iter_mut().zip(SymmetryClass::ALL) {
            *count = fixed_by(self.side, class)?.into_words();
        }
        Ok(fixed)
    }
}
