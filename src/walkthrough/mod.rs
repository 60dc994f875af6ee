//! The search made watchable: stepping through it, trying it by hand, and saying what happens.
//!
//! Nothing here decides anything. It folds the events of the real search into something to show.

mod board;
pub mod maths;
mod narration;
mod practice;
mod stepper;
mod tree;

pub use board::{Board, MatrixRow, Working};
pub use narration::{cause_name, narrate, placement};
pub use practice::Practice;
pub use stepper::{Goal, Landmark, Stepper};
pub use tree::{Cause, NodeKind, Tree};

#[cfg(test)]
mod tests;
