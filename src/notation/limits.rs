//! How much is read.

use crate::tiling::MAX_SQUARES;

/// No dissection takes more statements: three fields for each square, and a header.
pub const MAX_STATEMENTS: usize = 3 * MAX_SQUARES + 16;
/// The most codes in one file.
pub const MAX_CODES: usize = 250_000;
/// The largest file.
pub const MAX_BYTES: usize = 128 << 20;
/// The most lines in a file, or in one pair of brackets: room for wraps and comments round every code.
pub const MAX_LINES: usize = 8 * MAX_CODES;
