//! The paper's tables and sequences, derived from whatever has been computed so far, and three sequences about rectangles.

mod cell;
mod export;
mod facts;
pub mod published;
mod rectangle_sequences;
mod sequences;
mod standing;
mod tables;

pub use cell::{Agreement, CountedQuantity, CountedQuilts, NumberCell};
pub use facts::{ComputedFacts, MissingFact};
pub use rectangle_sequences::{
    RECTANGLE_SEQUENCES, RectangleRule, RectangleSequence, new_resistances, nth_rectangle,
};
pub use sequences::{SEQUENCES, Sequence};
pub use standing::RecordComparison;
pub use tables::{CountRow, CountTable};

#[cfg(test)]
mod tests;
