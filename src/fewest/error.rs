//! What can be wrong with a side, a rectangle or a table.

use thiserror::Error;

use crate::tiling::MAX_SIDE;

/// Why [`fewest`](crate::fewest()) or [`fewest_rectangle`](crate::fewest_rectangle) has no answer.
#[derive(Clone, Debug, PartialEq, Eq, Error)]
#[non_exhaustive]
pub enum FewestError {
    /// The side is zero, or is not a whole number.
    #[error("“{text}” is not a side: a side is a whole number, from 1 to 10^15")]
    NotASide {
        /// What was given.
        text: String,
    },
    /// The side is too large.
    #[error("side {side} is past the limit of {limit} (10^15)")]
    TooLarge {
        /// What was given.
        side: u128,
        /// The largest side that has an answer.
        limit: u64,
    },
    /// A rectangle's width or height is zero, or is not a whole number.
    #[error(
        "“{text}” is not a rectangle: give one width and one height, each a whole number from 1, as in 13x11"
    )]
    NotARectangle {
        /// What was given.
        text: String,
    },
    /// A rectangle's width or height is too large.
    #[error("the rectangle {text} is past the limit of 1,000,000 a side")]
    RectangleTooLarge {
        /// What was given.
        text: String,
    },
    /// Text such as `2x10^6` could be a rectangle, or one number.
    #[error(
        "“{text}” is ambiguous: it may be one side or a rectangle, so write it without the power"
    )]
    Ambiguous {
        /// What was given.
        text: String,
    },
    /// The table cannot be read.
    #[error("this is not a table of fewest squares, or it is damaged")]
    DamagedTable,
    /// The table's entry fails its check.
    #[error("the table's entry for side {side} is not a quilt of that side")]
    BadEntry {
        /// The entry's side.
        side: u64,
    },
    /// The table has a gap, as one from a short search may.
    #[error("the table gives no quilt of side {side}")]
    Missing {
        /// The side that was wanted.
        side: u64,
    },
}

pub fn check_side(side: u128) -> Result<u64, FewestError> {
    match u64::try_from(side) {
        Ok(0) => Err(FewestError::NotASide {
            text: side.to_string(),
        }),
        Ok(side) if side <= MAX_SIDE => Ok(side),
        _ => Err(FewestError::TooLarge {
            side,
            limit: MAX_SIDE,
        }),
    }
}

/// Reads a side as people write it: 40000, 40,000 or 10^15.
pub fn parse_side(text: &str) -> Result<u64, FewestError> {
    let text = text.trim();
    let side = match text.split_once('^') {
        Some((base, power)) => whole_number(base)
            .zip(power.parse().ok())
            .and_then(|(base, power)| base.checked_pow(power)),
        None => whole_number(text),
    };
    check_side(side.ok_or_else(|| FewestError::NotASide {
        text: text.to_owned(),
    })?)
}

/// A comma must mark thousands, so that "2,5" is never taken for 25.
fn whole_number(text: &str) -> Option<u128> {
    let is_well_grouped = text.split_once(',').is_none_or(|(first, rest)| {
        (1..=3).contains(&first.len())
            && !first.starts_with('0')
            && rest.split(',').all(|group| group.len() == 3)
    });
    is_well_grouped
        .then(|| text.replace(',', "").parse().ok())
        .flatten()
}
