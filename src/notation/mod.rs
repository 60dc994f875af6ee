//! Reading and writing codes. `docs/formats.md` lists the notations.
//!
//! Reading goes in four steps:
//!
//! 1. `text` takes lines apart: comments, labels, numbers and brackets.
//! 2. `entries` cuts the text at blank lines and headings, and `paragraph` decides whether adjoining
//!    lines are one dissection or a list of them.
//! 3. Each notation in `input` gives its verdict on a whole `block`.
//! 4. `verdict` weighs those: one wins, or the block is ambiguous, or it gets one error.

mod block;
mod collection;
mod document;
mod entries;
mod error;
mod header;
mod input;
mod list;
mod paragraph;
mod size_lists;
mod slug;
mod text;
mod verdict;
mod write;

pub use document::{Document, Entry, FIGURE_MARK};
pub use entries::Entries;
pub use error::{ReadError, ReadErrorKind};
pub use input::InputNotation;
pub use list::ListFormat;
pub use size_lists::{SizeList, size_lists};
pub use text::decode::{DecodedLines, decode};
pub use write::Notation;

/// The most codes in one file.
pub const MAX_CODES: usize = 250_000;
/// The largest file.
pub const MAX_BYTES: usize = 128 << 20;

#[cfg(test)]
mod tests;
