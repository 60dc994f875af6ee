//! Finding the quilts of a list, a part at a time.

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use super::ComputeWorker;
use crate::catalogue::pack;
use crate::transversal::Funnel;
use crate::worker::{Fallible, ListKey, ProgressReporter, Request};

/// The parts take the plan's jobs in turn.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ListPart {
    pub key: ListKey,
    pub part: usize,
    pub parts: usize,
}

#[derive(Default, Serialize, Deserialize)]
pub struct ListedPart {
    /// As [`pack`] writes them.
    pub records: ByteBuf,
    pub quilts: u64,
    pub funnel: Funnel,
}

impl Request for ListPart {
    type Program = ComputeWorker;
    type Reply = ListedPart;

    fn answer(self, worker: &mut ComputeWorker, _: ProgressReporter) -> Fallible<ListedPart> {
        let plan = worker.plan(self.key.query())?;
        let mut listed = ListedPart::default();
        let mut packed = Ok(());
        for job in (self.part..plan.jobs()).step_by(self.parts) {
            let funnel = plan.run(job, |quilt, class| {
                listed.quilts += 1;
                packed = packed.and(pack(quilt, class, &mut listed.records));
            })?;
            listed.funnel += funnel;
        }
        packed?;
        Ok(listed)
    }
}
