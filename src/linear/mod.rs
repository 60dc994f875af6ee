//! Incremental Gaussian elimination over the integers, with undo.
//!
//! Rows never change once accepted, so undoing is forgetting the latest rows.
//! Every operation is checked: overflow is an error, never a wrong answer.

mod dense;
mod echelon;
mod fraction;
mod gcd;
mod row;

pub use dense::{CheckedWide, Solved, solve_definite};
pub use echelon::{Combination, Echelon, Solution, Verdict};
pub use fraction::Fraction;
pub use gcd::gcd;
pub use row::{Column, MAX_UNKNOWNS, Row, Term};

/// A number outgrew its type, which has at least 64 bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("an intermediate number does not fit in 64 bits")]
pub struct Overflow;

#[cfg(test)]
mod tests;
