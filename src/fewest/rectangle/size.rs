//! What a user asks the fewest squares for.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::fewest::{FewestError, parse_side};
use crate::network::shapes::{Extent, MAX_LENGTH};
use crate::tiling::MAX_SIDE;

/// What may stand between a width and a height.
pub const TIMES: [&str; 5] = ["x", "X", "×", "*", "by"];

/// The width and the height of a text such as `13x11` or `17 by 16`.
pub fn split_size(text: &str) -> Option<(&str, &str)> {
    TIMES.iter().find_map(|times| text.split_once(times))
}

/// A width and a height that are within the limit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct RectangleSize {
    width: u64,
    height: u64,
}

impl RectangleSize {
    pub fn new(width: u64, height: u64) -> Result<RectangleSize, FewestError> {
        let text = || format!("{width}x{height}");
        if width.min(height) == 0 {
            return Err(FewestError::NotARectangle { text: text() });
        }
        if width.max(height) > MAX_LENGTH {
            return Err(FewestError::RectangleTooLarge { text: text() });
        }
        Ok(RectangleSize { width, height })
    }

    pub fn parse(given: &str) -> Result<RectangleSize, FewestError> {
        let text = || given.trim().to_owned();
        let (width, height) = split_size(given).unwrap_or_default();
        let length = |length| {
            parse_side(length).map_err(|error| match error {
                FewestError::TooLarge { .. } => FewestError::RectangleTooLarge { text: text() },
                _ => FewestError::NotARectangle { text: text() },
            })
        };
        let is_scientific = !width.contains('^') && height.trim().starts_with("10^");
        match (length(width)?, length(height)?) {
            _ if is_scientific => Err(FewestError::Ambiguous { text: text() }),
            (width, height) => RectangleSize::new(width, height),
        }
    }

    pub fn width(self) -> u64 {
        self.width
    }

    pub fn height(self) -> u64 {
        self.height
    }

    /// Each width from this one's to `last`'s, with each such height in turn.
    pub fn through(self, last: RectangleSize) -> impl Iterator<Item = RectangleSize> {
        (self.width..=last.width).flat_map(move |width| {
            (self.height..=last.height).map(move |height| RectangleSize { width, height })
        })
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
    /// The smallest that cuts from side to side cannot tile at its best.
    pub const EXAMPLE: Target = Target::Rectangle(RectangleSize {
        width: 13,
        height: 11,
    });

    pub fn side(self) -> Option<u64> {
        match self {
            Target::Side(side) => Some(side),
            Target::Rectangle(_) => None,
        }
    }

    pub fn rectangle(self) -> Option<RectangleSize> {
        match self {
            Target::Side(_) => None,
            Target::Rectangle(size) => Some(size),
        }
    }

    /// With a changed width, which stops at the limits.
    pub fn widened(self, by: i64) -> Target {
        let widened = |width: u64, limit| width.saturating_add_signed(by).clamp(1, limit);
        match self {
            Target::Side(side) => Target::Side(widened(side, MAX_SIDE)),
            Target::Rectangle(size) => Target::Rectangle(RectangleSize {
                width: widened(size.width, MAX_LENGTH),
                ..size
            }),
        }
    }

    /// Reads 13, 13x11, 17 by 16, or 1,000 × 999.
    pub fn parse(text: &str) -> Result<Target, FewestError> {
        match split_size(text) {
            Some(_) => RectangleSize::parse(text).map(Target::Rectangle),
            None => parse_side(text).map(Target::Side),
        }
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
