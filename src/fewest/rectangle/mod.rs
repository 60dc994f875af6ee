//! The fewest squares for a rectangle, whose sizes may have a common factor. Nothing is stored.
//!
//! A table answers the low orders. Past it, [`descent`] finds a good tiling quickly, and exhaustive
//! searches then better it, or prove it the best ([`solver`]).

mod answer;
mod descent;
mod size;
mod solver;

pub use answer::{FewestRectangle, fewest_rectangle};
pub use size::{RectangleSize, TIMES, Target, split_size};
pub use solver::{QUICK_DEPTH, RectangleSolver, grow_table, new_table};

#[cfg(test)]
mod tests;
