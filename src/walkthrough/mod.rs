//! The search made watchable: stepping through it, trying it by hand, and changing its graph. Beside it,
//! `by_hand` finds a dissection's sizes as a person would.
//!
//! The events of the real search are folded into a [`Board`], and each
//! step is shown as an [`Illustration`], which is two pictures and a sentence, and as a [`Matrix`].

mod balance;
mod board;
mod by_hand;
mod challenges;
mod editor;
mod flaws;
mod illustration;
pub mod maths;
mod matrix;
mod narration;
mod origin;
mod practice;
mod reasons;
mod searched_graph;
mod settling;
mod stepper;
mod tree;
mod wording;

pub use balance::{Balance, Bar, BarPiece, Sum};
pub use board::Board;
pub use by_hand::{HandMoves, HandSolution, HandStep, MAX_HAND_ORDER};
pub use challenges::{CHALLENGES, Challenge, Standing};
pub use editor::{Aside, Editor, EditorError, Edits, Tool};
pub use illustration::{Illustration, Mood};
pub use matrix::{GridRow, LineInPlay, Matrix, MatrixGrid, MatrixLine, MatrixPart, Statement};
pub use practice::{Guidance, Moves, Practice, Progress, Remark};
pub use settling::Pull;
pub use stepper::{Destination, Landmark, Marker, Stepper};
pub use tree::{Diagram, EndKind, NodeKind, Spot, Tree};
pub use wording::placement;

#[cfg(test)]
mod tests;
