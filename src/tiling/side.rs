//! North, East, South and West.

use serde::{Deserialize, Serialize};

/// A side of a square. The order is clockwise.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum Side {
    North,
    East,
    South,
    West,
}

impl Side {
    pub const ALL: [Side; 4] = [Side::North, Side::East, Side::South, Side::West];

    /// The side `quarters` quarter turns clockwise from North.
    #[inline(always)]
    pub const fn numbered(quarters: usize) -> Side {
        match quarters % 4 {
            0 => Side::North,
            1 => Side::East,
            2 => Side::South,
            _ => Side::West,
        }
    }

    /// The side `quarters` quarter turns clockwise from this one.
    #[inline(always)]
    pub const fn turned(self, quarters: usize) -> Side {
        Side::numbered(self as usize + quarters)
    }

    /// The quarter turns clockwise from this side to another, from 0 to 3.
    #[inline(always)]
    pub const fn quarters_to(self, other: Side) -> usize {
        (other as usize + 4 - self as usize) % 4
    }

    #[inline(always)]
    pub const fn clockwise(self) -> Side {
        self.turned(1)
    }

    #[inline(always)]
    pub const fn opposite(self) -> Side {
        self.turned(2)
    }

    #[inline(always)]
    pub const fn anticlockwise(self) -> Side {
        self.turned(3)
    }

    pub const fn name(self) -> &'static str {
        ["North", "East", "South", "West"][self as usize]
    }

    pub fn initial(self) -> &'static str {
        &self.name()[..1]
    }
}
