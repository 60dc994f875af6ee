//! Blocks: the rectangles that some of a dissection's squares make, and turning one in its place.

use super::{Dissection, Square, Subsquare, Symmetry};

/// A rectangle made of two or more of a dissection's squares, but not all, by its North-West corner.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Block {
    pub x: u64,
    pub y: u64,
    pub width: u64,
    pub height: u64,
}

impl Block {
    /// For a square of the block's own dissection, which lies wholly inside it or wholly outside.
    pub fn holds(self, square: Square) -> bool {
        (self.x..self.x + self.width).contains(&square.x)
            && (self.y..self.y + self.height).contains(&square.y)
    }

    pub fn area(self) -> u128 {
        u128::from(self.width) * u128::from(self.height)
    }

    pub fn is_square(self) -> bool {
        self.width == self.height
    }

    /// Whether its image still fits its place: any does for a square, and four of the eight for an oblong.
    pub fn allows(self, symmetry: Symmetry) -> bool {
        self.is_square() || !symmetry.transposes()
    }

    /// Where one of its squares goes.
    fn image(self, square: Square, symmetry: Symmetry) -> Square {
        let within = Square {
            x: square.x - self.x,
            y: square.y - self.y,
            ..square
        };
        let Square { x, y, size } = symmetry.square(within, self.width, self.height);
        Square {
            x: x + self.x,
            y: y + self.y,
            size,
        }
    }
}

impl Dissection {
    pub(crate) fn blocks(&self) -> impl Iterator<Item = Block> + '_ {
        self.subsquares()
            .flat_map(|corner| self.blocks_from(corner))
    }

    /// The blocks that have this square in their North-West corner.
    fn blocks_from(&self, corner: Subsquare) -> impl Iterator<Item = Block> + '_ {
        let squares = self.squares();
        let first = squares[corner];
        let follow = move |x, y| self.square_at(x, y).map(|subsquare| squares[subsquare]);
        let block = move |top: Square, left: Square| {
            let (right, bottom) = (top.right(), left.bottom());
            let whole = corner.index() == 0 && right == self.width() && bottom == self.height();
            let straddles = |s: &Square| {
                s.x >= first.x && s.x < right && (s.right() > right || s.bottom() > bottom)
            };
            // The top and left sides are straight already, so only a square that starts inside can stray.
            let mut level = squares[corner.index()..]
                .iter()
                .take_while(|square| square.y < bottom);
            (top != left && !whole && !level.any(straddles)).then_some(Block {
                x: first.x,
                y: first.y,
                width: right - first.x,
                height: bottom - first.y,
            })
        };
        let along_top = std::iter::successors(Some(first), move |it| follow(it.right(), it.y));
        along_top.flat_map(move |top| {
            let down_left = std::iter::successors(Some(first), move |it| follow(it.x, it.bottom()));
            let down_left = down_left.take_while(move |left| left.right() <= top.right());
            down_left.filter_map(move |left| block(top, left))
        })
    }

    /// With one of its blocks replaced by an image, which the block must [allow](Block::allows).
    pub(crate) fn with_block_turned(&self, block: Block, symmetry: Symmetry) -> Dissection {
        assert!(block.allows(symmetry));
        self.rearranged((self.width(), self.height()), |square| {
            match block.holds(square) {
                true => block.image(square, symmetry),
                false => square,
            }
        })
    }

    /// What turning a block gives, where that is a change. Doing these again and again gives all its images.
    pub(crate) fn turns_of(&self, block: Block) -> impl Iterator<Item = Dissection> + '_ {
        let second = if block.is_square() {
            Symmetry::TRANSPOSE
        } else {
            Symmetry::FLIP
        };
        let changes = move |&symmetry: &Symmetry| {
            let mut inside = self.squares().iter().filter(|&&square| block.holds(square));
            !inside.all(|&square| self.has_square(block.image(square, symmetry)))
        };
        let symmetries = [Symmetry::MIRROR, second].into_iter().filter(changes);
        symmetries.map(move |symmetry| self.with_block_turned(block, symmetry))
    }
}
