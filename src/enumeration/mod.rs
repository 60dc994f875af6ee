//! One way to ask for quilts, whichever engine finds them.

mod plan;
mod query;
mod tally;

pub use plan::Plan;
pub use query::{EnumerationError, Method, Part, Query};
pub use tally::{Counts, Tally};

#[cfg(test)]
mod tests;
