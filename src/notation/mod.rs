//! Reading and writing codes. `docs/formats.md` lists the spellings.

mod code;
mod decode;
mod document;
mod error;
mod grid;
mod json;
mod line;
mod table;
mod write;

pub use decode::decode;
pub use document::{Document, FIGURE_MARK};
pub use error::ReadError;
pub use write::Notation;

/// The most codes in one file.
pub const MAX_CODES: usize = 250_000;
/// The largest file.
pub const MAX_BYTES: usize = 128 << 20;

#[cfg(test)]
mod tests;
