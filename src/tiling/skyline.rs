//! Filling a rectangle from the top, at a cost that depends on the squares and not on their sizes.

use std::cmp::Ordering;

use super::{Fault, MAX_SIDE, MAX_SQUARES, Square, TilingError};

/// A level stretch of the lower boundary of the squares placed so far.
#[derive(Clone, Copy)]
struct Ledge {
    x: u64,
    y: u64,
    width: u64,
}

/// A rectangle that is being filled, whose height may be left open.
pub struct Skyline {
    width: u64,
    height: Option<u64>,
    /// West to East. Neighbours differ in `y`.
    ledges: Vec<Ledge>,
    placed: Vec<Square>,
}

impl Skyline {
    pub fn new(width: u64, height: Option<u64>, count: usize) -> Result<Skyline, TilingError> {
        let side = width.max(height.unwrap_or(0));
        let fault = if count > MAX_SQUARES {
            Fault::TooManySquares { count }
        } else if side > MAX_SIDE {
            Fault::TooLong { side }
        } else if count == 0 || width == 0 || height == Some(0) {
            Fault::Empty
        } else {
            let ledges = vec![Ledge { x: 0, y: 0, width }];
            return Ok(Skyline {
                width,
                height,
                ledges,
                placed: Vec::with_capacity(count),
            });
        };
        Err(TilingError {
            fault: Box::new(fault),
            width: 0,
            height: 0,
            placed: Vec::new(),
            offender: None,
        })
    }

    pub fn placed(&self) -> &[Square] {
        &self.placed
    }

    pub fn into_placed(self) -> Vec<Square> {
        self.placed
    }

    /// The width, and the height as stated or as reached so far.
    pub fn extent(&self) -> (u64, u64) {
        let reached = || self.ledges.iter().map(|ledge| ledge.y).max().unwrap_or(0);
        (self.width, self.height.unwrap_or_else(reached))
    }

    pub fn error(&self, fault: Fault, offender: Option<Square>) -> TilingError {
        let (width, height) = self.extent();
        TilingError {
            fault: Box::new(fault),
            width,
            height,
            placed: self.placed.clone(),
            offender,
        }
    }

    /// The index of the leftmost of the highest ledges.
    fn highest(&self) -> usize {
        (0..self.ledges.len())
            .min_by_key(|&index| self.ledges[index].y)
            .unwrap_or(0)
    }

    /// The largest square that fits at the leftmost of the highest free points.
    pub fn room(&self) -> u64 {
        self.room_on(self.ledges[self.highest()])
    }

    fn room_on(&self, Ledge { y, width, .. }: Ledge) -> u64 {
        self.height.map_or(width, |height| width.min(height - y))
    }

    /// Places a square at the leftmost of the highest free points.
    pub fn place(&mut self, index: usize, size: u64) -> Result<(), TilingError> {
        let at = self.highest();
        let Ledge { x, y, .. } = self.ledges[at];
        let square = Square { x, y, size };
        let room = self.room_on(self.ledges[at]);
        let fault = match size {
            0 => Fault::ZeroSize { index },
            _ if room == 0 => Fault::LeftOver { index, size },
            _ if size > room => Fault::NoRoom {
                index,
                size,
                x,
                y,
                room,
            },
            _ if y + size > MAX_SIDE => Fault::TooLong { side: y + size },
            _ => {
                self.cover(at, square);
                return Ok(());
            }
        };
        Err(self.error(fault, Some(square)))
    }

    /// Places a square that states its own position. Squares must come in tablecode order.
    pub fn place_at(&mut self, index: usize, square: Square) -> Result<(), TilingError> {
        let free = self.ledges[self.highest()];
        let Square { x, y, size } = square;
        let fault = match square.reading_order().cmp(&(free.y, free.x)) {
            _ if size == 0 => Fault::ZeroSize { index },
            Ordering::Equal if size <= free.width => return self.place(index, size),
            Ordering::Greater => Fault::Gap {
                index,
                x: free.x,
                y: free.y,
            },
            _ => Fault::Overlap { index, size, x, y },
        };
        Err(self.error(fault, Some(square)))
    }

    fn cover(&mut self, at: usize, square: Square) {
        let ledge = self.ledges[at];
        self.ledges[at] = Ledge {
            x: ledge.x,
            y: square.bottom(),
            width: square.size,
        };
        if square.size < ledge.width {
            self.ledges.insert(
                at + 1,
                Ledge {
                    x: square.right(),
                    y: ledge.y,
                    width: ledge.width - square.size,
                },
            );
        }
        // Merge the new ledge with a neighbour at the same level, on either side.
        for east in [at + 1, at] {
            if east > 0
                && self
                    .ledges
                    .get(east)
                    .is_some_and(|ledge| ledge.y == self.ledges[east - 1].y)
            {
                self.ledges[east - 1].width += self.ledges.remove(east).width;
            }
        }
        self.placed.push(square);
    }
}
