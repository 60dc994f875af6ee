//! Making a larger quilt from a smaller, by pushing out a corner.

use crate::tiling::{Square, Symmetry};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Corner {
    NorthWest,
    NorthEast,
    SouthEast,
    SouthWest,
}

impl Corner {
    /// Clockwise.
    pub const ALL: [Corner; 4] = [
        Corner::NorthWest,
        Corner::NorthEast,
        Corner::SouthEast,
        Corner::SouthWest,
    ];

    pub fn opposite(self) -> Corner {
        Corner::ALL[(self as usize + 2) % 4]
    }

    /// The symmetry that swaps this corner with the North-West one.
    pub fn flip(self) -> Symmetry {
        match self {
            Corner::NorthWest => Symmetry::IDENTITY,
            Corner::NorthEast => Symmetry::MIRROR,
            Corner::SouthEast => Symmetry::HALF_TURN,
            Corner::SouthWest => Symmetry::FLIP,
        }
    }

    /// The size of the square in this corner of a quilt.
    pub fn size(self, side: u64, squares: &[Square]) -> u64 {
        squares
            .iter()
            .map(|&square| self.flip().square(square, side, side))
            .find(|square| square.x == 0 && square.y == 0)
            .map_or(0, |square| square.size)
    }

    /// Enlarges the square in this corner outwards by `reach`, which adds that much to the side.
    /// The two equal rectangles that open beside it are cut by Euclid's algorithm.
    pub fn push_out(self, side: u64, squares: &[Square], reach: u64) -> Vec<Square> {
        let size = self.size(side, squares);
        let moved = squares.iter().map(|&square| {
            let square = self.flip().square(square, side, side);
            match square {
                Square { x: 0, y: 0, .. } => Square {
                    size: size + reach,
                    ..square
                },
                Square { x, y, .. } => Square {
                    x: x + reach,
                    y: y + reach,
                    ..square
                },
            }
        });
        let along_top = euclid(side - size, reach).map(|square| Square {
            x: square.x + size + reach,
            ..square
        });
        let side = side + reach;
        let added =
            along_top.flat_map(|square| [square, Symmetry::TRANSPOSE.square(square, side, side)]);
        moved
            .chain(added)
            .map(|square| self.flip().square(square, side, side))
            .collect()
    }
}

/// Cuts the largest square off a rectangle, again and again.
fn euclid(mut width: u64, mut height: u64) -> impl Iterator<Item = Square> {
    std::iter::from_fn(move || {
        let size = width.min(height);
        let square = Square {
            x: width - size,
            y: height - size,
            size,
        };
        if width > height {
            width -= size;
        } else {
            height -= size;
        }
        (size > 0).then_some(square)
    })
}
