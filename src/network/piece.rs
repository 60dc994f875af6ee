//! Pieces: the small tilings that stand for the edges of a skeleton.
//!
//! A *part* is a squared rectangle. A *frame* is a square that is tiled but for one rectangular
//! hole. Either is kept in each of its orientations, with coprime lengths.
//!
//! The example's lower part is three unit squares in a row. Its frame is the empty one, all hole.

use crate::tiling::{Rectangle, Square, Symmetries, Symmetry};

/// A square, packed as y, x and size, so that tiles sort into tablecode order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tile(pub u32);

impl Tile {
    /// Every size is below this, which is what a step East adds to a tile.
    pub const SIZES: i32 = 1 << 10;
    /// Every coordinate is below this. With a size, two of them fill the 32 bits.
    pub const COORDINATES: i32 = 1 << 11;
    const X: u32 = Tile::SIZES as u32;
    const Y: u32 = Tile::X * Tile::COORDINATES as u32;

    /// It is linear modulo 2^32, so negative lengths make a step back.
    #[inline(always)]
    pub fn new(x: i32, y: i32, size: i32) -> Tile {
        let place = (y as u32).wrapping_mul(Tile::Y);
        let place = place.wrapping_add((x as u32).wrapping_mul(Tile::X));
        Tile(place.wrapping_add(size as u32))
    }

    /// The tile of size 0 at a rectangle's North-West corner.
    #[inline(always)]
    pub fn corner_of(rectangle: Rectangle) -> Tile {
        Tile::new(rectangle.x, rectangle.y, 0)
    }

    #[inline(always)]
    pub fn x(self) -> i32 {
        (self.0 % Tile::Y / Tile::X) as i32
    }

    #[inline(always)]
    pub fn y(self) -> i32 {
        (self.0 / Tile::Y) as i32
    }

    #[inline(always)]
    pub fn size(self) -> i32 {
        (self.0 % Tile::X) as i32
    }

    #[inline(always)]
    pub fn lengths(self) -> [i32; 3] {
        [self.x(), self.y(), self.size()]
    }

    /// Whether `next` has its North-West corner at this tile's North-East corner.
    #[inline(always)]
    pub fn adjoins(self, next: Tile) -> bool {
        self.0 / Tile::X + self.0 % Tile::X == next.0 / Tile::X
    }

    #[inline(always)]
    pub fn square(self) -> Square {
        Square {
            x: self.x() as u64,
            y: self.y() as u64,
            size: self.size() as u64,
        }
    }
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
    /// The North-West corner of the socket.
    pub socket: Tile,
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
    /// Where its tiles start in the shared store.
    pub first_tile: u32,
}

impl Piece {
    /// The frame with no squares.
    pub fn empty_frame() -> Piece {
        Piece {
            socket: Tile::default(),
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
