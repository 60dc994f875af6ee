//! The quilts that a player is looking for.

use serde::{Deserialize, Serialize};

use super::ComputeWorker;
use crate::enumeration::Query;
use crate::worker::{Code, Fallible, ProgressReporter, Request};

/// Progress is reported after so many jobs.
const JOBS_PER_REPORT: usize = 64;

/// Lists the quilts of one order and side.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ListBest {
    pub order: usize,
    pub side: u64,
}

impl Request for ListBest {
    type Program = ComputeWorker;
    type Reply = Vec<Code>;

    fn answer(self, worker: &mut ComputeWorker, progress: ProgressReporter) -> Fallible<Vec<Code>> {
        let plan = worker.plan(Query::order(self.order).with_side(self.side))?;
        let mut codes = Vec::new();
        for job in 0..plan.jobs() {
            if job % JOBS_PER_REPORT == 0 {
                progress(job as f64 / plan.jobs() as f64);
            }
            plan.run(job, |quilt, _| codes.push(Code::new(quilt)))?;
        }
        Ok(codes)
    }
}
