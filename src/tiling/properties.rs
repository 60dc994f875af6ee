//! What can be said of a dissection: prime, perfect, simple, and where its crosses are.

use num_integer::gcd;

use super::{Dissection, Square};

/// A point where four subsquares meet, with their indices.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cross {
    pub x: u64,
    pub y: u64,
    pub north_west: usize,
    pub north_east: usize,
    pub south_west: usize,
    pub south_east: usize,
}

impl Dissection {
    /// The greatest common divisor of the sizes.
    pub(crate) fn common_factor(&self) -> u64 {
        self.sizes().fold(
            0,
            |factor, size| if factor == 1 { 1 } else { gcd(factor, size) },
        )
    }

    /// Whether the sizes have no common factor.
    pub fn is_prime(&self) -> bool {
        self.common_factor() == 1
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
        !(0..squares.len()).any(|corner| self.starts_subrectangle(corner))
    }

    /// Whether some proper rectangle of several squares has this one in its North-West corner.
    fn starts_subrectangle(&self, corner: usize) -> bool {
        let squares = self.squares();
        let first = squares[corner];
        let follow = |x, y| self.square_at(x, y).map(|index| squares[index]);
        let along_top =
            std::iter::successors(Some(first), |square| follow(square.right(), square.y));
        along_top.into_iter().any(|top| {
            let down_left =
                std::iter::successors(Some(first), |square| follow(square.x, square.bottom()));
            let down_left = down_left.take_while(|left| left.right() <= top.right());
            down_left.into_iter().any(|left| {
                let (right, bottom) = (top.right(), left.bottom());
                let whole = corner == 0 && (right, bottom) == (self.width(), self.height());
                let straddles = |s: &Square| {
                    s.x >= first.x && s.x < right && (s.right() > right || s.bottom() > bottom)
                };
                // The top and left sides are straight already, so only a square that starts inside can stray.
                let mut level = squares[corner..]
                    .iter()
                    .take_while(|square| square.y < bottom);
                top != left && !whole && !level.any(straddles)
            })
        })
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
        let mut by_base: Vec<usize> = (0..squares.len()).collect();
        by_base.sort_by_key(|&index| (squares[index].bottom(), squares[index].x));
        let cross = |pair: &[usize]| {
            let (x, y) = (squares[pair[0]].right(), squares[pair[0]].bottom());
            let south_east = self.square_at(x, y)?;
            Some(Cross {
                x,
                y,
                north_west: pair[0],
                north_east: pair[1],
                south_west: south_east - 1,
                south_east,
            })
        };
        by_base.windows(2).filter_map(cross).collect()
    }
}
