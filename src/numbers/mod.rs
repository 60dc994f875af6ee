//! The paper's tables and sequences, derived from whatever has been computed so far.

mod cell;
mod export;
mod facts;
pub mod published;
mod sequences;
mod standing;
mod tables;

pub use cell::{Agreement, Cell, Quantity, Quilts};
pub use facts::{Facts, Need};
pub use sequences::{SEQUENCES, Sequence};
pub use standing::Standing;
pub use tables::{CountRow, CountTable};

#[cfg(test)]
mod tests;
