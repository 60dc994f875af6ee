//! One way to ask for quilts, whichever engine finds them.

mod collections;
mod error;
mod limits;
mod part;
mod plan;
mod query;
mod side_range;
mod tally;

pub use error::{EnumerationError, EnumerationErrorKind};
pub use part::Part;
pub use plan::Plan;
pub use query::{Method, Query};
pub use side_range::SideRange;
pub use tally::{Counts, Tally};

#[cfg(test)]
mod tests;
