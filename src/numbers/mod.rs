//! The paper's tables and sequences, derived from whatever has been computed so far.

mod facts;
pub mod published;
mod sequences;
mod tables;

pub use facts::{Facts, Need, order_bounds};
pub use sequences::{SEQUENCES, Sequence};
pub use tables::{Cell, Table};

#[cfg(test)]
mod tests;
