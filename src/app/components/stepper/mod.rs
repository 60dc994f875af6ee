//! What Search and Learn share: the graph, the squares, the matrix and the tree.
//!
//! A [`Player`], an [`ColouringAttempt`] or an [`EditSession`] fills a [`StepState`]. [`StepView`] shows it,
//! under the controls of whichever it is. [`ByHand`] is the same work as a person does it.

mod attempt;
mod by_hand;
mod editing;
mod frames;
mod matrix;
mod pictures;
mod player;
mod step_view;
mod transport;
mod tree;

pub use attempt::{AttemptControls, ColouringAttempt};
pub use by_hand::ByHand;
pub use editing::{EditControls, EditSession};
pub use frames::FrameControls;
pub use player::Player;
pub use step_view::{PaneChoice, StepState, StepView, matrix_part};
pub use transport::{SpeedSelect, Transport, on_page_turn};
