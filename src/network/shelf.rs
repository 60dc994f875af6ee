//! Parts or frames of one weight, looked up by resistance.

use std::ops::Range;

use rustc_hash::FxHashMap;

use crate::tiling::{Symmetries, Symmetry};

/// A square of a piece.
#[derive(Clone, Copy, Debug)]
pub struct Tile {
    pub x: u16,
    pub y: u16,
    pub size: u16,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Rectangle {
    pub x: u16,
    pub y: u16,
    pub width: u16,
    pub height: u16,
}

/// How a network resolves the crosses of its tiling: a set of the two ways.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Crossings(u8);

impl Crossings {
    pub const NONE: Crossings = Crossings(0);

    /// `horizontal`: at some cross the horizontal segment runs through; `vertical`: at some the other.
    #[inline(always)]
    pub fn new(horizontal: bool, vertical: bool) -> Crossings {
        Crossings(u8::from(horizontal) | u8::from(vertical) << 1)
    }

    #[inline(always)]
    pub fn and(self, other: Crossings) -> Crossings {
        Crossings(self.0 | other.0)
    }

    #[inline(always)]
    pub fn has_vertical(self) -> bool {
        self.0 & 2 != 0
    }

    /// A quilt is only ever accepted with all its crosses resolved alike.
    #[inline(always)]
    pub fn is_mixed(self) -> bool {
        self.0 == 3
    }

    #[inline(always)]
    pub fn turned(self, symmetry: Symmetry) -> Crossings {
        if symmetry.transposes() {
            Crossings::new(self.has_vertical(), self.0 & 1 != 0)
        } else {
            self
        }
    }
}

/// An oriented tiling with coprime lengths: a squared rectangle (a part), or a partly squared square
/// with one rectangular hole (a frame).
#[derive(Clone, Copy, Debug)]
pub struct Piece {
    /// Where it meets the skeleton: all of a part, or the hole of a frame.
    pub socket: Rectangle,
    /// The side of a frame.
    pub side: u16,
    /// The socket's lengths over their value in lowest terms.
    pub multiple: u16,
    /// The nodes of its network, besides the two at the socket.
    pub nodes: u8,
    pub crossings: Crossings,
    /// The symmetries that leave it unchanged, and those that give a piece of higher rank.
    pub unchanged_by: Symmetries,
    pub outranked_by: Symmetries,
    /// Where its tiles start in the shared store.
    pub first_tile: u32,
}

/// A resistance, height over width in lowest terms, and the pieces that have it.
#[derive(Clone, Debug)]
pub struct Value {
    pub height: f64,
    pub width: f64,
    pieces: Range<usize>,
}

#[derive(Default)]
pub struct Shelf {
    pub weight: usize,
    pub values: Vec<Value>,
    pieces: Vec<Piece>,
    /// Equal fractions divide to the same bits, which are the key.
    index: FxHashMap<u64, u32>,
    /// A bit for each hash of a key. Nearly every look-up fails, and most fail here.
    filter: Vec<u64>,
}

impl Shelf {
    pub fn new(weight: usize, pieces: Vec<Piece>) -> Shelf {
        let mut shelf = Shelf {
            weight,
            ..Shelf::default()
        };
        let mut value_of = |piece: &Piece| {
            let [height, width] = [piece.socket.height, piece.socket.width]
                .map(|length| f64::from(length / piece.multiple));
            // Unequal fractions of 16-bit numbers differ by far more than a rounding, so keys never clash.
            let index = *shelf
                .index
                .entry((height / width).to_bits())
                .or_insert_with(|| {
                    shelf.values.push(Value {
                        height,
                        width,
                        pieces: 0..0,
                    });
                    shelf.values.len() as u32 - 1
                });
            shelf.values[index as usize].pieces.end += 1;
            index
        };
        let indices: Vec<u32> = pieces.iter().map(&mut value_of).collect();

        // Each value has counted its pieces. Give it that much room, and deal them into it.
        let mut start = 0;
        shelf.filter = vec![0; (shelf.values.len() + 8).next_power_of_two()];
        for index in 0..shelf.values.len() {
            let value = &mut shelf.values[index];
            start += std::mem::replace(&mut value.pieces, start..start).end;
            let key = (value.height / value.width).to_bits();
            let (word, bit) = shelf.slot(key);
            shelf.filter[word] |= bit;
        }
        shelf.pieces = pieces.clone();
        for (piece, index) in pieces.into_iter().zip(indices) {
            let room = &mut shelf.values[index as usize].pieces;
            shelf.pieces[room.end] = piece;
            room.end += 1;
        }
        shelf
    }

    #[inline(always)]
    fn slot(&self, key: u64) -> (usize, u64) {
        let hash = key.wrapping_mul(0x9e37_79b9_7f4a_7c15);
        (
            (hash >> 36) as usize & (self.filter.len() - 1),
            1 << (hash >> 58),
        )
    }

    /// The value equal to a fraction, confirmed by cross-multiplication.
    #[inline(always)]
    pub fn find(&self, (height, width): (f64, f64)) -> Option<&Value> {
        let key = (height / width).to_bits();
        let (word, bit) = self.slot(key);
        if self.filter[word] & bit == 0 {
            return None;
        }
        let value = &self.values[*self.index.get(&key)? as usize];
        (height * value.width == width * value.height).then_some(value)
    }

    #[inline(always)]
    pub fn pieces(&self, value: &Value) -> &[Piece] {
        &self.pieces[value.pieces.clone()]
    }
}
