//! What to draw: a [`Style`], its settings, and how each is spelt.
//!
//! `table` describes each setting once. The [`Setting`] enum, the fields of a style, links, the checks on
//! values, and the command's flags and help all follow from it.

mod choices;
mod colours;
mod query;
mod squares;
mod style;
mod table;
mod titles;
mod values;

pub use choices::{Labels, Layer, Orientation, Overlay, Preset, Spread, View};
pub use colours::Colours;
pub use squares::{Highlight, Inset, SquareLabel};
pub use table::{MAX_LENGTH, Setting, SettingHelp, Style};
pub use titles::{Titles, fill_in};
pub use values::{FlagSyntax, MAX_CAPTION};
