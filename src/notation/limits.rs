//! How much is read.

/// The most codes in one file.
pub const MAX_CODES: usize = 250_000;
/// The largest file.
pub const MAX_BYTES: usize = 128 << 20;
/// The most lines in a file, or in one pair of brackets: room for wraps and comments round every code.
pub const MAX_LINES: usize = 8 * MAX_CODES;
/// The most lines of one dissection that has no brackets round it.
pub const MAX_RECORD_LINES: usize = 1 << 14;
/// The most brackets that may be open at once. No dissection needs a quarter of this.
pub const MAX_DEPTH: isize = 32;
