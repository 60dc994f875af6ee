//! The sides that a query keeps.

use std::fmt;
use std::ops::{Bound, RangeBounds};
use std::str::FromStr;

/// A range of sides, written `13`, `100-120` or `360-`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sides {
    pub least: u64,
    pub greatest: Option<u64>,
}

impl Sides {
    pub const ANY: Sides = Sides {
        least: 1,
        greatest: None,
    };

    pub fn only(side: u64) -> Sides {
        Sides::within(side..=side)
    }

    pub fn within(range: impl RangeBounds<u64>) -> Sides {
        Sides {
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

impl FromStr for Sides {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Sides, Self::Err> {
        const HINT: &str = "write a whole number or a range, such as 13, 100-120 or 360-";
        let side = |text: &str| text.trim().parse::<u64>().map_err(|_| HINT);
        Ok(match text.split_once(['-', '–']) {
            None => Sides::only(side(text)?),
            Some((least, "")) => Sides::within(side(least)?..),
            Some((least, greatest)) => Sides::within(side(least)?..=side(greatest)?),
        })
    }
}

impl fmt::Display for Sides {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let least = self.least;
        match self.greatest {
            Some(greatest) if greatest == least => write!(f, "side {least}"),
            Some(greatest) => write!(f, "sides {least} to {greatest}"),
            None => write!(f, "sides from {least}"),
        }
    }
}
