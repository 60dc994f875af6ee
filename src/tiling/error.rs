//! Why some squares do not tile a rectangle.

use serde::{Deserialize, Serialize};
use thiserror::Error;

use super::{MAX_SIDE, MAX_SQUARES, Square};

/// A cause of failure. Each `index` counts the squares from 0, in the order given.
#[derive(Clone, Debug, PartialEq, Eq, Error, Serialize, Deserialize)]
pub enum Fault {
    #[error("there are no squares, or the rectangle has a side of zero")]
    Empty,
    #[error("{count} squares are more than the limit of {MAX_SQUARES}")]
    TooManySquares { count: usize },
    #[error("a side of {side} is past the limit of {MAX_SIDE} (10^15)")]
    TooLong { side: u64 },
    #[error("the {} size is zero, and a square needs a size of 1 or more", ordinal(*.index))]
    ZeroSize { index: usize },
    #[error("the {} size, {size}, does not fit: at ({x}, {y}) it has room for {room}", ordinal(*.index))]
    NoRoom {
        index: usize,
        size: u64,
        x: u64,
        y: u64,
        room: u64,
    },
    #[error("the {} size, {size}, is left over: the rectangle is already full", ordinal(*.index))]
    LeftOver { index: usize, size: u64 },
    #[error("the {} square, of size {size} at ({x}, {y}), overlaps another", ordinal(*.index))]
    Overlap {
        index: usize,
        size: u64,
        x: u64,
        y: u64,
    },
    #[error("there is a gap at ({x}, {y}), before the {} square", ordinal(*.index))]
    Gap { index: usize, x: u64, y: u64 },
    #[error("the squares leave a gap: their area is {covered} of {total}")]
    Unfilled { covered: u128, total: u128 },
}

/// A fault, with the tiling as far as it got.
#[derive(Clone, Debug, PartialEq, Eq, Error, Serialize, Deserialize)]
#[error("{fault}")]
pub struct TilingError {
    pub fault: Box<Fault>,
    pub width: u64,
    pub height: u64,
    pub placed: Vec<Square>,
    /// The square that failed, where it would have gone.
    pub offender: Option<Square>,
}

/// An index from 0, as “first” and so on.
pub fn ordinal(index: usize) -> String {
    const WORDS: [&str; 10] = [
        "first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth",
        "tenth",
    ];
    let number = index + 1;
    let suffix = match (number % 100, number % 10) {
        (11..=13, _) => "th",
        (_, 1) => "st",
        (_, 2) => "nd",
        (_, 3) => "rd",
        _ => "th",
    };
    WORDS
        .get(index)
        .map_or_else(|| format!("{number}{suffix}"), |word| (*word).to_owned())
}
