//! What a user asks the fewest squares for.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::fewest::{FewestError, parse_side};
use crate::network::shapes::{Extent, MAX_LENGTH};

/// A width and a height that are within the limit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct RectangleSize {
    width: u64,
    height: u64,
}

impl RectangleSize {
    pub fn new(width: u64, height: u64) -> Result<RectangleSize, FewestError> {
        match width.min(height) >= 1 && width.max(height) <= MAX_LENGTH {
            true => Ok(RectangleSize { width, height }),
            false => Err(FewestError::NotARectangle {
                text: format!("{width}x{height}"),
            }),
        }
    }

    pub fn width(self) -> u64 {
        self.width
    }

    pub fn height(self) -> u64 {
        self.height
    }

    pub(super) fn extent(self) -> Extent {
        Extent::new(self.width, self.height)
    }

    /// The order to which it is searched unless more is asked for. Larger rectangles need more squares, and
    /// each is enough for all of its size that are at most three times as long as wide.
    pub fn usual_depth(self) -> usize {
        match self.extent().long() {
            ..=400 => 16,
            401..=1_000 => 17,
            _ => 18,
        }
    }
}

impl fmt::Display for RectangleSize {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}x{}", self.width, self.height)
    }
}

/// A bare side asks for a quilt, whose sizes have no common factor. So 13 is not 13x13.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    Side(u64),
    Rectangle(RectangleSize),
}

impl Target {
    /// What may stand between a width and a height.
    pub const TIMES: [char; 4] = ['x', 'X', '×', '*'];

    /// Reads 13, 13x11, or 1,000 × 999.
    pub fn parse(text: &str) -> Result<Target, FewestError> {
        let Some((width, height)) = text.split_once(Target::TIMES) else {
            return parse_side(text).map(Target::Side);
        };
        let size = || RectangleSize::new(parse_side(width)?, parse_side(height)?);
        size()
            .map(Target::Rectangle)
            .map_err(|_| FewestError::NotARectangle {
                text: text.trim().to_owned(),
            })
    }
}

impl fmt::Display for Target {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Target::Side(side) => side.fmt(f),
            Target::Rectangle(size) => size.fmt(f),
        }
    }
}
