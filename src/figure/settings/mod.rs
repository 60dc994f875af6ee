//! What to draw: a [`Style`], its settings, and how each is spelt.

mod choices;
mod setting;
mod sort;
mod style;

pub use choices::{Highlight, Inset, Keyword, Labels, Orientation, Overlay, Preset, View};
pub use setting::{MAX_LENGTH, Setting};
pub use sort::Sort;
pub use style::Style;
