//! Arranging a list of sizes, a slice at a time, so that the gallery is answered in between.

use serde::{Deserialize, Serialize};

use super::ListWorker;
use crate::arrange::Arranger;
use crate::worker::{Fallible, ProgressReporter, Request};

/// Some hundredths of a second's work.
const STEPS: u32 = 20_000;
/// The most tilings that the page keeps.
const MAX_ARRANGED: usize = 50_000;

/// Takes a search a little further. Its tilings become the opened list.
/// The search travels in the messages, so to cancel it is just to stop asking.
#[derive(Clone, Serialize, Deserialize)]
pub struct Arrangement {
    pub search: Arranger,
    /// How many tilings there are so far.
    pub found: usize,
}

impl Arrangement {
    pub fn new(search: Arranger) -> Arrangement {
        Arrangement { search, found: 0 }
    }

    pub fn can_go_on(&self) -> bool {
        !self.search.is_done() && self.found < MAX_ARRANGED
    }
}

impl Request for Arrangement {
    type Program = ListWorker;
    type Reply = Arrangement;

    fn answer(mut self, worker: &mut ListWorker, _: ProgressReporter) -> Fallible<Arrangement> {
        // The reply to a slice that was cancelled is never seen, so that slice is run again.
        worker.opened.truncate(self.found);
        let mut steps = STEPS;
        while self.can_go_on()
            && let Some(dissection) = self.search.advance(&mut steps)
        {
            self.found += 1;
            worker.opened.push(dissection.into(), None);
        }
        Ok(self)
    }
}
