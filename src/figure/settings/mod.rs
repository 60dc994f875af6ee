//! What to draw: a [`Style`], its settings, and how each is spelt.
//!
//! `table` describes each setting once. The [`Setting`] enum, the fields of a style, links, the checks on
//! values, and the command's flags and help all follow from it.

mod choices;
mod query;
mod sort;
mod squares;
mod style;
mod table;
mod values;

pub use choices::{Keyword, Labels, Orientation, Overlay, Preset, Spread, View};
pub use sort::Sort;
pub use squares::{Highlight, Inset, SquareLabel};
pub use table::{Description, MAX_LENGTH, Setting, Style};
pub use values::{MAX_CAPTION, Syntax};
