//! Why some sizes tile nothing.

use serde::{Deserialize, Serialize};

use super::MAX_SIZES;
use crate::tiling::MAX_SIDE;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum ArrangeError {
    #[error("there are no sizes to arrange")]
    Empty,
    #[error("{count} sizes are more than the limit of {MAX_SIZES} for arranging")]
    TooManySizes { count: usize },
    #[error("a size is zero, and a square needs a size of 1 or more")]
    ZeroSize,
    #[error("a side of {side} is past the limit of {MAX_SIDE} (10^15)")]
    TooLong { side: u128 },
    #[error("these sizes tile no square: their area, {area}, is not a square number")]
    AreaNotSquare { area: u128 },
    #[error(
        "these sizes tile no rectangle of width {width}: their area, {area}, is not a multiple of it"
    )]
    AreaNotMultiple { area: u128, width: u64 },
    #[error(
        "these sizes do not tile {width} × {height}, though their area is right: the search is complete"
    )]
    NoTiling { width: u64, height: u64 },
    #[error("these sizes tile no rectangle of their area, {area}: the search is complete")]
    NoRectangle { area: u128 },
    #[error("these sizes add up to too many lengths to try every rectangle; give a width")]
    TooManyWidths,
}
