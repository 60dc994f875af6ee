//! The search made watchable: stepping through it, trying it by hand, and changing its graph.
//!
//! Nothing here decides anything. The events of the real search are folded into a [`Board`], and each
//! step is shown as an [`Illustration`]: two pictures and a sentence.

mod board;
mod challenges;
mod editor;
mod illustration;
pub mod maths;
mod matrix;
mod narration;
mod practice;
mod reasons;
mod settling;
mod stepper;
mod tree;
mod wording;

pub use board::Board;
pub use challenges::{CHALLENGES, Challenge, Standing};
pub use editor::{Aside, Editor, EditorError, Edits, Tool};
pub use illustration::{Illustration, Mood};
pub use matrix::{LineKind, Matrix, MatrixEntry, MatrixLine};
pub use practice::{Guidance, Moves, Practice, Progress, Remark};
pub use stepper::{Destination, Landmark, Marker, Stepper};
pub use tree::{Diagram, EndKind, NodeKind, Spot, Tree};
pub use wording::placement;

#[cfg(test)]
mod tests;
