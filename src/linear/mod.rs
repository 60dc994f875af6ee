//! Exact arithmetic, and incremental Gaussian elimination over the integers, with undo.
//!
//! Rows never change once accepted, so undoing is forgetting the latest rows.
//! Every operation on them is checked: overflow is an error, never a wrong answer.

mod dense;
mod echelon;
mod fraction;
mod gcd;
mod lanes;
mod row;

pub use dense::{CheckedWide, Solved, solve_definite};
pub use echelon::{Combination, Echelon, Solution, Verdict};
pub use fraction::Fraction;
pub use gcd::{common_factor, gcd};
pub(crate) use lanes::vectorised;
pub use lanes::{Divisor, Lanes};
pub use row::{Column, MAX_UNKNOWNS, Row, Term};

/// A number outgrew its type, which has at least 64 bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("an intermediate number does not fit in 64 bits")]
pub struct Overflow;

#[cfg(test)]
mod tests;
