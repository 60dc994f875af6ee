//! The fewest squares for a side: the best quilt that we know, and how far it is proved. [`rectangle`] does the same
//! for a rectangle, and the two share their errors.
//!
//! An upper bound is a quilt. To side 40,000 it comes from a table that [`search`] wrote ([`packed`]), and
//! past that it is built from one in the table ([`construction`]). Either is checked square by square
//! each time. A lower bound comes from exhaustive runs ([`record`]) and from counting trees ([`proof`]).

mod answer;
mod construction;
mod error;
mod packed;
mod proof;
mod record;
pub mod rectangle;
#[cfg(feature = "cli")]
mod search;
mod table;

pub use answer::{Fewest, Lookup, fewest};
pub use error::{FewestError, parse_side};
pub use packed::{PackedTable, TablePiece};
pub use proof::{least_order_with_trees, lower_bound};
pub use record::{ProofRun, RUNS, RecordedQuilts};
#[cfg(feature = "cli")]
pub use search::TableSearch;
pub use table::BestQuilts;

/// The table has every side up to this.
pub const LAST_TABLED_SIDE: u64 = 40_000;

#[cfg(test)]
mod tests;
