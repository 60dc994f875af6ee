//! From the bytes of a file, as people save it, to text.

use std::borrow::Cow;
use std::io::{self, BufRead, Read};

use crate::notation::error::ReadError;
use crate::notation::limits::MAX_BYTES;

#[derive(Clone, Copy)]
enum Encoding {
    /// UTF-8 if it is valid, and otherwise Latin-1: codes are ASCII, so a wrong guess spoils only a name.
    Bytes,
    Utf16(fn([u8; 2]) -> u16),
}

impl Encoding {
    fn of(start: &[u8]) -> Encoding {
        match start {
            [0xff, 0xfe, ..] | [1..=0x7f, 0, _, 0, ..] => Encoding::Utf16(u16::from_le_bytes),
            [0xfe, 0xff, ..] | [0, 1..=0x7f, 0, _, ..] => Encoding::Utf16(u16::from_be_bytes),
            _ => Encoding::Bytes,
        }
    }

    fn decode(self, bytes: &[u8]) -> Cow<'_, str> {
        match (self, bytes) {
            (Encoding::Utf16(unit), _) => {
                let units = bytes.as_chunks().0.iter().map(|&pair| unit(pair));
                char::decode_utf16(units)
                    .map(|decoded| decoded.unwrap_or(char::REPLACEMENT_CHARACTER))
                    .filter(|&character| character != '\u{feff}')
                    .collect()
            }
            (Encoding::Bytes, [0xef, 0xbb, 0xbf, rest @ ..]) => String::from_utf8_lossy(rest),
            (Encoding::Bytes, _) => str::from_utf8(bytes).map_or_else(
                |_| bytes.iter().map(|&byte| char::from(byte)).collect(),
                Cow::from,
            ),
        }
    }

    /// The length of the whole lines that some bytes start with. A final CR may yet be half a CRLF.
    fn whole_lines(self, bytes: &[u8]) -> usize {
        fn count<T>(units: &[T], value: impl Fn(&T) -> u16) -> usize {
            let last =
                |units: &[T], end: u8| units.iter().rposition(|at| value(at) == u16::from(end));
            last(units, b'\n')
                .or_else(|| last(&units[..units.len().saturating_sub(2)], b'\r'))
                .map_or(0, |index| index + 1)
        }
        match self {
            Encoding::Bytes => count(bytes, |&byte| byte.into()),
            Encoding::Utf16(unit) => 2 * count(bytes.as_chunks::<2>().0, |&pair| unit(pair)),
        }
    }
}

/// Reads UTF-8 or UTF-16, with or without a byte-order mark. Anything else is taken as Latin-1.
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    Encoding::of(bytes).decode(bytes)
}

/// Lines ended by LF, CRLF or a lone CR.
pub fn lines(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.lines()
        .flat_map(|line| line.trim_end_matches('\r').split('\r'))
}

/// The lines of a stream of any length, decoded as [`decode`] would.
pub struct DecodedLines<R> {
    reader: R,
    encoding: Option<Encoding>,
    undecoded: Vec<u8>,
    ready: std::vec::IntoIter<String>,
}

impl<R: BufRead> DecodedLines<R> {
    pub fn new(reader: R) -> Self {
        DecodedLines {
            reader,
            encoding: None,
            undecoded: Vec::new(),
            ready: Vec::new().into_iter(),
        }
    }

    /// Returns whether there was anything left to read.
    fn read_more(&mut self) -> io::Result<bool> {
        if self.undecoded.len() > MAX_BYTES {
            return Err(io::Error::other(ReadError::too_large()));
        }
        // Doubling keeps the time for one very long line linear.
        let wanted = self.undecoded.len().max(1 << 16) as u64;
        let mut next = self.reader.by_ref().take(wanted);
        let is_at_end = next.read_to_end(&mut self.undecoded)? == 0;
        let encoding = *self.encoding.get_or_insert(Encoding::of(&self.undecoded));
        let length = if is_at_end {
            self.undecoded.len()
        } else {
            encoding.whole_lines(&self.undecoded)
        };
        let text = encoding.decode(&self.undecoded[..length]);
        self.ready = Vec::from_iter(lines(&text).map(str::to_owned)).into_iter();
        self.undecoded.drain(..length);
        Ok(!is_at_end || length > 0)
    }
}

impl<R: BufRead> Iterator for DecodedLines<R> {
    type Item = io::Result<String>;

    fn next(&mut self) -> Option<io::Result<String>> {
        loop {
            if let Some(line) = self.ready.next() {
                return Some(Ok(line));
            }
            match self.read_more() {
                Ok(true) => {}
                Ok(false) => return None,
                Err(error) => return Some(Err(error)),
            }
        }
    }
}
