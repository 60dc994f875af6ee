//! Pieces: the small tilings that stand for the edges of a skeleton.
//!
//! A *part* is a squared rectangle. A *frame* is a square that is tiled but for one rectangular
//! hole. Either is kept in each of its orientations, with coprime lengths.
//!
//! The example's lower part is three unit squares in a row. Its frame is the empty one, all hole.

use crate::tiling::{Square, Symmetries, Symmetry};

/// A square, held small, as the tables have millions.
#[derive(Clone, Copy)]
pub struct Tile {
    pub x: u16,
    pub y: u16,
    pub size: u16,
}

impl Tile {
    #[inline(always)]
    pub fn lengths(self) -> [i32; 3] {
        [self.x, self.y, self.size].map(i32::from)
    }

    #[inline(always)]
    pub fn square(self) -> Square {
        Square {
            x: self.x.into(),
            y: self.y.into(),
            size: self.size.into(),
        }
    }
}

/// The tiles of all the pieces, by weight.
#[derive(Default)]
pub struct TileStore {
    pub parts: Vec<Vec<Tile>>,
    pub frames: Vec<Vec<Tile>>,
}

/// How a network resolves the crosses of its tiling. At each, one segment runs through and cuts the other.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Crossings(u8);

impl Crossings {
    pub const NONE: Crossings = Crossings(0);
    const HORIZONTAL: u8 = 1;
    const VERTICAL: u8 = 2;

    /// Says whether a horizontal segment runs through some cross, and whether a vertical one does.
    #[inline(always)]
    pub fn new(horizontal: bool, vertical: bool) -> Crossings {
        let horizontal = u8::from(horizontal) * Self::HORIZONTAL;
        let vertical = u8::from(vertical) * Self::VERTICAL;
        Crossings(horizontal | vertical)
    }

    #[inline(always)]
    pub fn union(self, other: Crossings) -> Crossings {
        Crossings(self.0 | other.0)
    }

    #[inline(always)]
    pub fn has_vertical(self) -> bool {
        self.0 & Self::VERTICAL != 0
    }

    /// A quilt is only ever accepted with all its crosses resolved alike.
    #[inline(always)]
    pub fn is_mixed(self) -> bool {
        self.0 == Self::HORIZONTAL | Self::VERTICAL
    }

    #[inline(always)]
    pub fn turned(self, symmetry: Symmetry) -> Crossings {
        let (horizontal, vertical) =
            symmetry.extent(self.0 & Self::HORIZONTAL != 0, self.has_vertical());
        Crossings::new(horizontal, vertical)
    }
}

/// A part or a frame. Its *socket* is where it meets the skeleton: all of a part, or a frame's hole.
#[derive(Clone, Copy, Debug)]
pub struct Piece {
    /// The x and y of the socket's North-West corner.
    pub socket: [u16; 2],
    /// The width of the whole piece.
    pub width: u16,
    /// The common factor of the socket's width and height.
    pub multiple: u16,
    /// The nodes of its network, besides the two at the socket.
    pub nodes: u8,
    pub crossings: Crossings,
    /// The symmetries that leave it unchanged.
    pub unchanged_by: Symmetries,
    /// The symmetries that give a piece of higher rank.
    pub outranked_by: Symmetries,
    /// The spanning trees that it multiplies a network's by, beyond those that its resistance in
    /// lowest terms accounts for. See `bound.rs`.
    pub tree_factor: u32,
    /// Where its tiles start, among those of its kind and weight.
    pub first_tile: u32,
}

impl Piece {
    /// The frame with no squares.
    pub fn empty_frame() -> Piece {
        Piece {
            socket: [0, 0],
            width: 1,
            multiple: 1,
            nodes: 0,
            crossings: Crossings::NONE,
            unchanged_by: Symmetry::all().collect(),
            outranked_by: Symmetries::NONE,
            // In a network of resistance 1, as many trees hold the root edge as do not.
            tree_factor: 2,
            first_tile: 0,
        }
    }
}
