//! The cross-check (the paper's section 5): dissections as exact covers of the n × n unit cells.
//!
//! This knows nothing of graphs or networks, so its agreement with the other engines means something.
//! It stays independent of them on purpose, down to a skyline of its own: do not merge that with `tiling`'s.

mod census;
mod direct;
mod engine;
mod grid;
mod links;
#[cfg(test)]
pub mod rectangle;
mod skyline;

pub use census::{BigCount, Census, MAX_CENSUS_SIDE, fixed_by};
pub use engine::{CoverEngine, MAX_ORDER, MAX_SIDE, side_bound};

use crate::tiling::Square;

/// The cells under a square, numbered in reading order across the whole side.
fn cells_of(square: Square, side: u64) -> impl Iterator<Item = usize> {
    let row = move |y| (square.x..square.right()).map(move |x| (y * side + x) as usize);
    (square.y..square.bottom()).flat_map(row)
}

#[cfg(test)]
mod tests;
