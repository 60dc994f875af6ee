//! The sides that a query keeps.

use std::fmt;
use std::ops::{Bound, RangeBounds};
use std::str::FromStr;

use crate::support::range::range_ends;

/// A range of sides, written `13`, `100-120` or `360-`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SideRange {
    pub least: u64,
    pub greatest: Option<u64>,
}

impl SideRange {
    pub const ANY: SideRange = SideRange {
        least: 1,
        greatest: None,
    };

    pub fn only(side: u64) -> SideRange {
        SideRange::within(side..=side)
    }

    pub fn within(range: impl RangeBounds<u64>) -> SideRange {
        SideRange {
            least: match range.start_bound() {
                Bound::Included(&side) => side,
                Bound::Excluded(&side) => side.saturating_add(1),
                Bound::Unbounded => 1,
            },
            greatest: match range.end_bound() {
                Bound::Included(&side) => Some(side),
                Bound::Excluded(&side) => Some(side.saturating_sub(1)),
                Bound::Unbounded => None,
            },
        }
    }

    #[inline]
    pub fn contains(self, side: u64) -> bool {
        side >= self.least && self.greatest.is_none_or(|greatest| side <= greatest)
    }
}

impl FromStr for SideRange {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<SideRange, Self::Err> {
        match range_ends(text, str::parse) {
            Ok([Some(least), greatest]) => Ok(SideRange { least, greatest }),
            _ => Err("write a whole number or a range, such as 13, 100-120 or 360-"),
        }
    }
}

impl fmt::Display for SideRange {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let least = self.least;
        match self.greatest {
            Some(greatest) if greatest == least => write!(f, "side {least}"),
            Some(greatest) => write!(f, "sides {least} to {greatest}"),
            None => write!(f, "sides from {least}"),
        }
    }
}
