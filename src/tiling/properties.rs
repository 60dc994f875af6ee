//! What can be said of a dissection: prime, perfect, simple, and where its crosses are.

use super::{Dissection, Square, Subsquare};
use crate::linear;

/// A point where four subsquares meet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cross {
    pub x: u64,
    pub y: u64,
    pub north_west: Subsquare,
    pub north_east: Subsquare,
    pub south_west: Subsquare,
    pub south_east: Subsquare,
}

/// The greatest common divisor of some squares' sizes.
#[inline]
pub fn common_factor(squares: &[Square]) -> u64 {
    linear::common_factor(squares.iter().map(|square| square.size))
}

impl Dissection {
    /// The greatest common divisor of the sizes.
    pub(crate) fn common_factor(&self) -> u64 {
        common_factor(self.squares())
    }

    /// Whether the sizes have no common factor.
    pub fn is_prime(&self) -> bool {
        self.common_factor() == 1
    }

    /// Whether it is a square, and its sizes have no common factor.
    pub(crate) fn is_quilt(&self) -> bool {
        self.width() == self.height() && self.is_prime()
    }

    /// Whether no two sizes are equal. The undivided square does not count.
    pub fn is_perfect(&self) -> bool {
        let squares = self.squares();
        let repeats = |(index, square): (usize, &Square)| {
            squares[..index].iter().any(|s| s.size == square.size)
        };
        squares.len() > 1 && !squares.iter().enumerate().any(repeats)
    }

    /// Whether no proper subset of two or more squares forms a rectangle.
    pub fn is_simple(&self) -> bool {
        let squares = self.squares();
        // Most compound dissections have two equal neighbours, which is far cheaper to see.
        let twins = |pair: &[Square]| {
            pair[1]
                == Square {
                    x: pair[0].right(),
                    ..pair[0]
                }
        };
        if squares.len() > 2 && squares.windows(2).any(twins) {
            return false;
        }
        self.blocks().next().is_none()
    }

    /// The number of points where four squares meet.
    pub fn cross_count(&self) -> usize {
        self.squares()
            .iter()
            .filter(|square| self.square_at(square.right(), square.bottom()).is_some())
            .count()
    }

    /// The crosses, North to South and then West to East.
    pub(crate) fn crosses(&self) -> Vec<Cross> {
        let squares = self.squares();
        let mut by_base: Vec<Subsquare> = self.subsquares().collect();
        by_base.sort_by_key(|&subsquare| (squares[subsquare].bottom(), squares[subsquare].x));
        let cross = |pair: &[Subsquare]| {
            let x = squares[pair[0]].right();
            let y = squares[pair[0]].bottom();
            let south_east = self.square_at(x, y)?;
            Some(Cross {
                x,
                y,
                north_west: pair[0],
                north_east: pair[1],
                // Tablecode order runs West to East.
                south_west: Subsquare::new(south_east.index() - 1),
                south_east,
            })
        };
        by_base.windows(2).filter_map(cross).collect()
    }
}
