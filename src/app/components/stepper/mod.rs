//! What Search and Learn share: the graph, the squares, the matrix and the tree.
//!
//! A [`Player`], an [`Attempt`] or an [`EditSession`] fills a [`StepState`]. [`StepView`] shows it,
//! under the controls of whichever it is.

mod attempt;
mod editing;
mod matrix;
mod pictures;
mod player;
mod step_view;
mod transport;
mod tree;

pub use attempt::{Attempt, AttemptControls};
pub use editing::{EditControls, EditSession};
pub use player::Player;
pub use step_view::{StepState, StepView};
pub use transport::{PageTurn, SpeedSelect, Transport, on_page_turn};
