//! The workbench that Search and Learn share: the graph, the squares, the matrix and the tree.
//!
//! A [`Player`], an [`Attempt`] or an [`EditSession`] fills a [`Stage`]. [`Bench`] shows the stage,
//! under the controls of whichever it is.

mod attempt;
mod bench;
mod editing;
mod matrix;
mod pictures;
mod player;
mod transport;
mod tree;
mod tween;

pub use attempt::{Attempt, AttemptControls};
pub use bench::{Bench, Stage};
pub use editing::{EditControls, EditSession};
pub use player::Player;
pub use transport::{PageTurn, Transport, on_page_turn};
