//! Reading and writing codes. `docs/formats.md` lists the notations, and the rules of reading.
//!
//! A text goes through these steps, and each file imports only from those that it drives.
//!
//! 1. `document` tells a figure or a link from a text.
//! 2. `text` makes each line plain, and takes off its comment.
//! 3. `stretches` sorts the lines into data, a `table`, and prose, of which only what is `stated` is kept.
//! 4. `divide` cuts the data into passages that are each one dissection.
//! 5. A `passage` is read by its `fields`, or else by the `reading` that one of the notations in `input` gives.

mod block;
mod divide;
mod document;
mod entries;
mod error;
mod fields;
mod input;
mod input_notation;
mod limits;
mod list;
mod passage;
mod prose;
mod reading;
mod size_lists;
mod slug;
mod stated;
mod statement;
mod stretches;
mod table;
mod text;
mod write;

pub use document::{Document, FIGURE_MARK};
pub use entries::Entries;
pub use error::{ReadError, ReadErrorKind};
pub use input_notation::InputNotation;
pub use limits::MAX_BYTES;
pub use list::ListFormat;
pub use passage::Entry;
pub use size_lists::{SizeList, size_lists};
pub use text::decode::{DecodedLines, decode};
pub use write::Notation;

#[cfg(test)]
mod tests;
