//! Text as people type and save it, taken apart into tokens. Nothing here knows what a dissection is.

mod character;
mod number;
mod scan;
mod span;
mod token;

use std::borrow::Cow;
use std::io::{BufRead, BufReader, Read};

pub use character::{closes, opens, plain};
use encoding_rs::UTF_8;
use encoding_rs_io::DecodeReaderBytesBuilder;
pub use number::{Number, whole_number};
pub use scan::scan;
pub use span::TokenSpan;
pub use token::{Separator, Token, TokenKind};

/// Reads UTF-8, or the UTF-16 that a byte-order mark names. A byte that is neither becomes U+FFFD.
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    UTF_8.decode(bytes).0
}

/// As [`decode`], for a stream.
pub fn decoded(bytes: impl Read) -> impl BufRead {
    let mut decoder = DecodeReaderBytesBuilder::new();
    decoder.encoding(Some(UTF_8)).bom_override(true);
    BufReader::new(decoder.build(bytes))
}

/// Lines ended by LF, CRLF or a lone CR.
pub fn lines(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.lines()
        .flat_map(|line| line.trim_end_matches('\r').split('\r'))
}
