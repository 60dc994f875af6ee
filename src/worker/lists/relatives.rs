//! How many relatives a dissection has.

use serde::{Deserialize, Serialize};

use super::ListWorker;
use crate::relations::FamilyError;
use crate::worker::{Code, Fallible, ListKey, ProgressReporter, Request};

/// A larger family is not counted to its end, as that would hold up the gallery.
const MAX_COUNTED: usize = 2_000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CountRelatives {
    pub quilt: Code,
    /// A complete list that has every quilt with its sizes, if there is one.
    pub key: Option<ListKey>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct RelativeCounts {
    pub family: FamilySize,
    /// Itself included.
    pub same_sizes: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum FamilySize {
    Exactly(usize),
    MoreThan(usize),
    Unknown,
}

impl Request for CountRelatives {
    type Program = ListWorker;
    type Reply = RelativeCounts;

    fn answer(self, worker: &mut ListWorker, _: ProgressReporter) -> Fallible<RelativeCounts> {
        let quilt = self.quilt.dissection();
        Ok(RelativeCounts {
            family: match quilt.family_within(MAX_COUNTED) {
                Ok(members) => FamilySize::Exactly(members.len()),
                Err(FamilyError::TooManyMembers { limit }) => FamilySize::MoreThan(limit),
                Err(FamilyError::TooManySquares { .. }) => FamilySize::Unknown,
            },
            same_sizes: self
                .key
                .map(|key| worker.catalogue(key).count_with_sizes_of(&quilt)),
        })
    }
}
