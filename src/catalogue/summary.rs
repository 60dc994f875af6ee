//! What a list says of its selection: the counts, and each card.

use serde::{Deserialize, Serialize};

use super::SymmetryFilter;
use crate::relations::FamilyError;
use crate::tiling::{Subject, SymmetryClass};

/// One item of a selection: a dissection, or a group for which its greatest member stands.
#[derive(Clone, Debug, PartialEq)]
pub struct Card {
    pub subject: Subject,
    pub class: SymmetryClass,
    /// How many pass the filter, if it is a group.
    pub members: Option<usize>,
    /// The line of its file that it starts on.
    pub line: Option<usize>,
}

/// The size of a selection, and what other choices of side or symmetry would give. All count cards.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Summary {
    pub selected: usize,
    /// The dissections that the selected cards stand for.
    pub members: usize,
    /// From the least side up.
    pub by_side: Vec<SideCount>,
    pub by_class: ClassCounts,
    /// Until this is `None`, nothing is selected.
    pub unfinished: Option<Unfinished>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SideCount {
    pub side: u64,
    /// What the side has with no filter. For groups that is not worked out, and it is the same as `kept`.
    pub all: usize,
    /// The quilts that pass every condition but the range of sides.
    pub kept: usize,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Unfinished {
    /// Asking again takes the work further.
    Working {
        done: usize,
        total: usize,
    },
    Refused(String),
}

impl From<FamilyError> for Unfinished {
    fn from(error: FamilyError) -> Unfinished {
        Unfinished::Refused(error.to_string())
    }
}

impl From<Unfinished> for Summary {
    fn from(unfinished: Unfinished) -> Summary {
        Summary {
            unfinished: Some(unfinished),
            ..Summary::default()
        }
    }
}

/// How many cards each condition on symmetry would leave. A group counts for the class of each member.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct ClassCounts {
    all: usize,
    symmetric: usize,
    by_class: [usize; SymmetryClass::ALL.len()],
}

impl ClassCounts {
    /// `classes` has a bit for each class among a card's members.
    #[inline]
    pub(super) fn add(&mut self, classes: u8) {
        self.all += 1;
        self.symmetric += usize::from(classes != 1 << SymmetryClass::Asymmetric as u8);
        crate::support::bits::ones(classes.into()).for_each(|class| self.by_class[class] += 1);
    }

    pub(super) fn merge(&mut self, other: &ClassCounts) {
        self.all += other.all;
        self.symmetric += other.symmetric;
        for (total, count) in self.by_class.iter_mut().zip(other.by_class) {
            *total += count;
        }
    }

    pub fn count_of(&self, symmetry: Option<SymmetryFilter>) -> usize {
        match symmetry {
            None => self.all,
            Some(SymmetryFilter::Any) => self.symmetric,
            Some(SymmetryFilter::Class(class)) => self.by_class[class as usize],
        }
    }
}
