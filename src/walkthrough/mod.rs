//! The search made watchable: stepping through it, trying it by hand, and changing its graph. Beside it,
//! `by_hand` finds a dissection's sizes as a person would.
//!
//! The events of the real search are folded into a [`SearchBoard`], and each
//! step is shown as an [`Illustration`], which is two pictures and a sentence, and as a [`MatrixView`].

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

pub use balance::{Bar, BarEquation, BarPiece, LengthSum};
pub use board::SearchBoard;
pub use by_hand::{HandMoves, HandSolution, HandStep, MAX_HAND_ORDER};
pub use challenges::{CHALLENGES, Challenge, ChallengeStatus};
pub use editor::{EditTool, EditorError, EditorRemark, Edits, GraphEditor};
pub use illustration::{Illustration, StepOutcome};
pub use matrix::{
    DrawnStatement, GridRow, LineInPlay, MatrixGrid, MatrixLine, MatrixPart, MatrixView,
};
pub use practice::{AttemptStatus, Guidance, Moves, Practice, Remark};
pub use settling::DraggedSquare;
pub use stepper::{EventKind, StepTarget, Stepper, TimelineMark};
pub use tree::{EndKind, NodeKind, PlacedTreeNode, SearchTree, TreeDiagram};
pub use wording::placement;

#[cfg(test)]
mod tests;
