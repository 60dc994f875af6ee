//! What a text states of a dissection besides its squares, and holding the squares to it.

use super::error::Problem;
use crate::tiling::{Dissection, Fault, MAX_SQUARES, Square, TilingError};

#[derive(Clone, Copy, Debug, Default)]
pub struct Header {
    pub order: Option<u64>,
    pub width: Option<u64>,
    pub height: Option<u64>,
}

impl Header {
    pub fn new(order: u64, width: u64, height: u64) -> Header {
        Header {
            order: Some(order),
            width: Some(width),
            height: Some(height),
        }
    }

    /// Places sizes in tablecode order, across the stated width.
    pub fn place(self, sizes: &[u64]) -> Result<Dissection, Problem> {
        let tiled = Dissection::from_sizes(self.width.unwrap_or(0), self.height, sizes);
        self.check(sizes.len(), tiled)
    }

    /// Takes squares that state their positions, counted from 0 or from 1.
    pub fn position(self, squares: &[Square]) -> Result<Dissection, Problem> {
        let least = squares.iter().map(|square| square.x.min(square.y)).min();
        let origin = u64::from(least == Some(1));
        let moved = |square: &Square| Square {
            x: square.x - origin,
            y: square.y - origin,
            size: square.size,
        };
        let tiled = Dissection::from_squares(&Vec::from_iter(squares.iter().map(moved)));
        // A message gives a position as the text counts it.
        let as_counted = |mut error: TilingError| {
            if let Fault::Gap { x, y, .. } | Fault::Overlap { x, y, .. } = &mut *error.fault {
                *x += origin;
                *y += origin;
            }
            error
        };
        self.check(squares.len(), tiled.map_err(as_counted))
    }

    /// Holds the result of tiling with `found` squares to whatever is stated.
    pub fn check(
        self,
        found: usize,
        tiled: Result<Dissection, TilingError>,
    ) -> Result<Dissection, Problem> {
        let is_wrong = |&order: &u64| order != found as u64 && found <= MAX_SQUARES;
        if let Some(stated) = self.order.filter(is_wrong) {
            return Err(Problem::WrongCount {
                stated,
                found,
                tiling: tiled.err().map(Box::new),
            });
        }
        let dissection = tiled?;
        let found = [dissection.width(), dissection.height()];
        let stated = [
            self.width.unwrap_or(found[0]),
            self.height.unwrap_or(found[1]),
        ];
        if stated == found {
            return Ok(dissection);
        }
        let extent = |[width, height]: [u64; 2]| format!("{width} × {height}");
        Err(Problem::WrongExtent {
            stated: extent(stated),
            found: extent(found),
        })
    }
}
