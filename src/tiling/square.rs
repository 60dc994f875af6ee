//! One subsquare, and the limits on how many there are and how large.

use serde::{Deserialize, Serialize};

/// The most squares that a dissection may have.
pub const MAX_SQUARES: usize = 5_000;
/// The greatest width or height. It is below 2^53, so JavaScript holds every length exactly.
pub const MAX_SIDE: u64 = 1_000_000_000_000_000;

/// A subsquare, by its North-West corner. x points East and y points South.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Square {
    /// The distance from the West side of the rectangle.
    pub x: u64,
    /// The distance from the North side of the rectangle.
    pub y: u64,
    /// The length of the square's side.
    pub size: u64,
}

impl Square {
    pub(crate) fn right(self) -> u64 {
        self.x + self.size
    }

    pub(crate) fn bottom(self) -> u64 {
        self.y + self.size
    }

    pub(crate) fn area(self) -> u128 {
        u128::from(self.size).pow(2)
    }

    /// The key that puts squares in tablecode order.
    pub(crate) fn reading_order(&self) -> (u64, u64) {
        (self.y, self.x)
    }
}
