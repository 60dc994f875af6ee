//! Sets of the four sides of a square.

use std::ops::{BitAnd, BitOr};

use crate::support::bits::ones;
use crate::tiling::Side;

/// A set of sides, with a bit for each, clockwise from North.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SideSet(u8);

impl SideSet {
    pub const NONE: SideSet = SideSet(0);
    pub const ALL: SideSet = SideSet(0b1111);

    #[inline(always)]
    pub fn only(side: Side) -> SideSet {
        SideSet(1 << side as u8)
    }

    /// The sides from `least` to `most` quarter turns clockwise of North, where `most` is at most 4.
    #[inline(always)]
    pub fn within_turns(least: usize, most: usize) -> SideSet {
        let turns = (2u8 << most).wrapping_sub(1) & u8::MAX << least;
        SideSet(turns | turns >> 4) & SideSet::ALL
    }

    /// North if a condition holds, and otherwise none, with no branch to mispredict.
    #[inline(always)]
    pub fn north_if(condition: bool) -> SideSet {
        SideSet(condition.into())
    }

    #[inline(always)]
    pub fn contains(self, side: Side) -> bool {
        self.0 >> side as u8 & 1 != 0
    }

    #[inline(always)]
    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    #[inline(always)]
    pub fn len(self) -> usize {
        self.0.count_ones() as usize
    }

    #[inline(always)]
    pub fn has_several(self) -> bool {
        !self.without_first().is_empty()
    }

    /// The first clockwise from North. There must be one.
    #[inline(always)]
    pub fn first(self) -> Side {
        debug_assert!(!self.is_empty());
        Side::numbered(self.0.trailing_zeros() as usize)
    }

    #[inline(always)]
    pub fn without_first(self) -> SideSet {
        SideSet(self.0 & self.0.wrapping_sub(1))
    }

    /// Each side, turned clockwise by less than a whole turn.
    #[inline(always)]
    pub fn turned(self, quarters: usize) -> SideSet {
        debug_assert!(quarters < 4);
        SideSet(self.0 << quarters | self.0 >> (4 - quarters)) & SideSet::ALL
    }

    pub fn iter(self) -> impl Iterator<Item = Side> {
        ones(self.0.into()).map(Side::numbered)
    }
}

impl BitAnd for SideSet {
    type Output = SideSet;

    #[inline(always)]
    fn bitand(self, other: SideSet) -> SideSet {
        SideSet(self.0 & other.0)
    }
}

impl BitOr for SideSet {
    type Output = SideSet;

    #[inline(always)]
    fn bitor(self, other: SideSet) -> SideSet {
        SideSet(self.0 | other.0)
    }
}
