//! The cross-check (the paper's section 5): dissections as exact covers of the n × n unit cells.
//!
//! This knows nothing of graphs or networks, so its agreement with the other engines means something.

mod census;
mod direct;
mod engine;
mod grid;
mod links;

pub use census::{Census, Count, MAX_CENSUS_SIDE, fixed_by};
pub use engine::{CoverEngine, MAX_SIDE, side_bound};

#[cfg(test)]
mod tests;
