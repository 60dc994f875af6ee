//! How far a dissection has been solved by hand.

use super::{Address, LinkReader};
use crate::walkthrough::HandMoves;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct HandProgress {
    /// The learner's own, with which the solution starts.
    pub moves: HandMoves,
    pub step: usize,
}

impl HandProgress {
    pub(super) fn read(from: &mut LinkReader) -> HandProgress {
        HandProgress {
            moves: from.parsed("hand").unwrap_or_default(),
            step: from.parsed("step").unwrap_or(0),
        }
    }

    pub(super) fn write(&self, to: &mut Address) {
        to.text("hand", &self.moves.to_string());
        to.param("step", Some(self.step).filter(|&step| step > 0));
    }
}
