//! Reading and writing codes. `docs/formats.md` lists the notations, and the rules of reading.
//!
//! Syntax says where a dissection ends, and geometry says only what it is. A text goes through these steps.
//!
//! 1. `document` decodes it, and `file_kind` tells a figure from a text.
//! 2. `text` makes tokens of each line, each with its place in the text as given.
//! 3. `source` joins the lines of an open bracket. `line` and `blocks` sort them into titles, data and tables.
//! 4. `entries` cuts the data at titles, and `section` cuts that into records.
//! 5. `record` hands all of a record's tokens to the notations in `input`.
//! 6. `written` tiles the numbers, and `correction` finds the wrong one if they do not tile.

mod blocks;
mod code_settings;
mod correction;
mod document;
mod entries;
mod error;
mod file_kind;
mod input;
mod input_notation;
mod key;
mod limits;
mod line;
mod link;
mod list;
mod literal;
mod reading;
mod record;
mod remarks;
mod section;
mod sizes;
mod slug;
mod source;
mod stated;
mod stream;
mod text;
mod write;
mod written;

pub use code_settings::CodeSettings;
pub use correction::Correction;
pub use document::Document;
pub use entries::Entries;
pub use error::{ReadError, ReadErrorKind};
pub use file_kind::FIGURE_MARK;
pub use input_notation::InputNotation;
pub use limits::MAX_BYTES;
pub use list::ListFormat;
pub use reading::Entry;
pub use sizes::{SizeList, size_lists};
pub use stream::stream_lines;
pub use text::decode;
pub use write::Notation;

#[cfg(test)]
mod tests;
