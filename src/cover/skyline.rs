//! The lower boundary of a partly covered square, small enough to copy at every step.

use super::{MAX_ORDER, MAX_SIDE};
use crate::support::handle::MaskedArray;

/// Each square adds at most one ledge, and each ledge is at least one cell wide. So this is enough for
/// any side to [`MAX_ORDER`] squares, and for any number of squares to a side of this many.
pub const MAX_LEDGES: usize = (MAX_ORDER + 1).next_multiple_of(8);

/// Every length from 0 to [`MAX_SIDE`] is an index below this.
const LENGTHS: usize = (MAX_SIDE as usize + 1).next_power_of_two();
// Lengths are bytes, and the depths short of the side are the bits of a mask.
const _: () = assert!(LENGTHS <= 1 << u8::BITS && MAX_SIDE <= u64::BITS as u64);

/// A level stretch of the skyline, `depth` below the North side.
#[derive(Clone, Copy, Default)]
struct CoverLedge {
    depth: u8,
    width: u8,
}

/// A ledge with a wall at each end. Some square must sit in its West corner.
#[derive(Clone, Copy)]
pub struct CoverValley {
    /// The valley's place among the ledges.
    index: usize,
    pub x: u8,
    pub depth: u8,
    pub width: u8,
}

pub struct Survey {
    /// `None` once all is covered.
    pub narrowest: Option<CoverValley>,
    /// A lower bound on the squares still to come.
    pub needed: usize,
}

/// The ledges, West to East. Neighbours differ in depth.
#[derive(Clone, Copy)]
pub struct CoverSkyline {
    ledges: [CoverLedge; MAX_LEDGES],
    count: usize,
}

impl CoverSkyline {
    pub fn flat(width: u8) -> CoverSkyline {
        let mut skyline = CoverSkyline {
            ledges: [CoverLedge::default(); MAX_LEDGES],
            count: 0,
        };
        skyline.push(CoverLedge { depth: 0, width });
        skyline
    }

    /// Becomes `before`, with a square in the West corner of one of its valleys.
    #[inline]
    pub fn place(&mut self, before: &CoverSkyline, valley: CoverValley, size: u8) {
        let CoverValley {
            index,
            depth,
            width,
            ..
        } = valley;
        *self = CoverSkyline {
            count: index,
            ..*before
        };
        self.push(CoverLedge {
            depth: depth + size,
            width: size,
        });
        self.push(CoverLedge {
            depth,
            width: width - size,
        });
        for &ledge in &before.ledges[index + 1..before.count] {
            self.push(ledge);
        }
    }

    #[inline]
    fn push(&mut self, ledge: CoverLedge) {
        match self.ledges[..self.count].last_mut() {
            _ if ledge.width == 0 => {}
            Some(last) if last.depth == ledge.depth => last.width += ledge.width,
            _ => {
                self.ledges[self.count] = ledge;
                self.count += 1;
            }
        }
    }

    /// The last ledge, as if it were a valley.
    #[cfg(test)]
    pub fn easternmost(&self) -> CoverValley {
        let index = self.count - 1;
        let CoverLedge { depth, width } = self.ledges[index];
        let x = self.ledges[..index].iter().map(|ledge| ledge.width).sum();
        CoverValley {
            index,
            x,
            depth,
            width,
        }
    }

    /// What is left above the depth `side`, if no size to come passes `largest`.
    #[inline]
    pub fn survey(&self, side: u8, largest: u8) -> Survey {
        let ledges = &self.ledges[..self.count];
        let mut narrowest = CoverValley {
            index: 0,
            x: 0,
            depth: 0,
            width: u8::MAX,
        };
        let mut needed = 0;
        let mut depths_met = 0u64;
        let mut x = 0;
        for (index, &CoverLedge { depth, width }) in ledges.iter().enumerate() {
            if depth < side {
                let wall = |at: usize| ledges.get(at).map_or(side, |neighbour| neighbour.depth);
                let rim = wall(index.wrapping_sub(1)).min(wall(index + 1));
                // A valley needs squares along it and up to its rim. Any other ledge needs squares along
                // it, which it may come to share with a ledge of the same depth.
                let mut own = squares_to_span(width, largest.min(side - depth));
                if rim > depth {
                    own = own.max(squares_to_span(rim - depth, width));
                    if width < narrowest.width {
                        narrowest = CoverValley {
                            index,
                            x,
                            depth,
                            width,
                        };
                    }
                } else if depths_met >> depth & 1 != 0 {
                    own = 0;
                } else {
                    depths_met |= 1 << depth;
                }
                needed += usize::from(own);
            }
            x += width;
        }
        Survey {
            narrowest: (narrowest.width < u8::MAX).then_some(narrowest),
            needed,
        }
    }
}

/// How many squares of a size it takes to span a length. A table, as division is slow.
#[inline]
fn squares_to_span(length: u8, size: u8) -> u8 {
    static QUOTIENTS: MaskedArray<MaskedArray<u8, LENGTHS>, LENGTHS> = {
        let mut rows = [MaskedArray::filled(0); LENGTHS];
        let mut size = 1;
        while size < LENGTHS {
            let mut row = [0; LENGTHS];
            let mut length = 0;
            while length < LENGTHS {
                row[length] = length.div_ceil(size) as u8;
                length += 1;
            }
            rows[size] = MaskedArray::new(row);
            size += 1;
        }
        MaskedArray::new(rows)
    };
    QUOTIENTS[size][length]
}
