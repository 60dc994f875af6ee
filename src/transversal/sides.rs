//! Sets of the four sides of a square.

use std::ops::{BitAnd, BitOr};

use crate::bits::ones;
use crate::tiling::Side;

/// A set of sides, with a bit for each, clockwise from North.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sides(u8);

impl Sides {
    pub const NONE: Sides = Sides(0);
    pub const ALL: Sides = Sides(0b1111);

    #[inline(always)]
    pub fn only(side: Side) -> Sides {
        Sides(1 << side as u8)
    }

    /// The sides from `least` to `most` quarter turns clockwise of North, where `most` is at most 4.
    #[inline(always)]
    pub fn within_turns(least: usize, most: usize) -> Sides {
        let turns = (2u8 << most).wrapping_sub(1) & u8::MAX << least;
        Sides(turns | turns >> 4) & Sides::ALL
    }

    /// North if a condition holds, and otherwise none, with no branch to mispredict.
    #[inline(always)]
    pub fn north_if(condition: bool) -> Sides {
        Sides(condition.into())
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
    pub fn without_first(self) -> Sides {
        Sides(self.0 & self.0.wrapping_sub(1))
    }

    /// Each side, turned clockwise by less than a whole turn.
    #[inline(always)]
    pub fn turned(self, quarters: usize) -> Sides {
        debug_assert!(quarters < 4);
        Sides(self.0 << quarters | self.0 >> (4 - quarters)) & Sides::ALL
    }

    pub fn iter(self) -> impl Iterator<Item = Side> {
        ones(self.0.into()).map(Side::numbered)
    }
}

impl BitAnd for Sides {
    type Output = Sides;

    #[inline(always)]
    fn bitand(self, other: Sides) -> Sides {
        Sides(self.0 & other.0)
    }
}

impl BitOr for Sides {
    type Output = Sides;

    #[inline(always)]
    fn bitor(self, other: Sides) -> Sides {
        Sides(self.0 | other.0)
    }
}
