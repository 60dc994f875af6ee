//! Finding the smallest lists here, which takes far less time than starting a worker for them.

use serde::{Deserialize, Serialize};

use super::{ListKey, ListWorker};
use crate::enumeration::Method;
use crate::network::NetworkEngine;
use crate::transversal::Funnel;
use crate::worker::compute::Packer;
use crate::worker::{Fallible, Finding, Progress, Request};

/// The front page's order, which takes about a millisecond.
const MAX_SMALL_ORDER: usize = 11;

/// Finds all the quilts of a low order. It calls one engine directly, so that the page need not load all three.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct FindSmallList {
    order: usize,
}

impl FindSmallList {
    /// `None` unless the list is small.
    pub fn new(ListKey { order, method }: ListKey) -> Option<FindSmallList> {
        let is_small = method == Method::Network && (2..=MAX_SMALL_ORDER).contains(&order);
        is_small.then_some(FindSmallList { order })
    }
}

impl Request for FindSmallList {
    type Program = ListWorker;
    type Reply = Finding;

    fn answer(self, _: &mut ListWorker, _: Progress) -> Fallible<Finding> {
        let engine = NetworkEngine::new(self.order, 1)?;
        let mut packer = Packer::default();
        for job in 0..engine.jobs() {
            engine.run(job, &mut |quilt, class| packer.add(quilt, class))?;
        }
        packer.finish(Funnel::default())
    }
}
