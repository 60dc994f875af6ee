//! What a line is made of.

use std::ops::Range;

use super::number::{Number, whole_number};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenKind {
    Number,
    /// Meant as a number, but no size: `2O`, `-1`, `1.5`, `NaN` or `#N/A`.
    BadNumber,
    /// Two numbers joined as in `3x2`: a rectangle, or a size and its count.
    Times,
    Word,
    /// A word with a bracket straight after it, as in `Square(0, 0, 2)`.
    Callee,
    Link,
    /// A string. Its span leaves out the quotes.
    Text,
    /// This holds the ASCII bracket, or `<` for an angle.
    Open(u8),
    Close,
}

/// What stands between two tokens, from the weakest to the strongest.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Separator {
    #[default]
    None,
    Comma,
    Space,
    /// A semicolon or a bar, which end the rows of a matrix.
    Row,
    Line,
}

#[derive(Clone, Copy, Debug)]
pub struct Token {
    pub kind: TokenKind,
    /// The strongest separator before it.
    pub gap: Separator,
    /// The `:` or `=` after it, if it is the name of something. An arrow counts as a colon.
    pub mark: Option<u8>,
    /// In the text of its [`TokenSpan`](super::TokenSpan).
    pub start: u32,
    /// The token's place in the file. The value is 0 unless it is a number.
    pub number: Number,
}

impl Token {
    pub fn range(&self) -> Range<usize> {
        self.start as usize..self.start as usize + self.number.length as usize
    }

    pub fn line(&self) -> usize {
        self.number.line as usize
    }

    pub fn is_number(&self) -> bool {
        self.kind == TokenKind::Number && !self.is_key()
    }

    /// Whether it is meant as a number, be it good or bad.
    pub fn is_numeral(&self) -> bool {
        use TokenKind::*;
        matches!(self.kind, Number | BadNumber | Times) && !self.is_key()
    }

    pub fn is_word(&self) -> bool {
        matches!(self.kind, TokenKind::Word | TokenKind::Callee)
    }

    pub fn is_key(&self) -> bool {
        self.mark.is_some()
    }

    pub fn is_open(&self) -> bool {
        matches!(self.kind, TokenKind::Open(_))
    }

    pub fn is_close(&self) -> bool {
        self.kind == TokenKind::Close
    }

    pub fn is_bracket(&self) -> bool {
        self.is_open() || self.is_close()
    }

    /// How it changes the number of open brackets.
    pub fn nesting(&self) -> isize {
        isize::from(self.is_open()) - isize::from(self.is_close())
    }
}

/// What programs write for a number that they lack.
const NO_NUMBERS: [&str; 9] = [
    "NaN", "nan", "inf", "Infinity", "null", "None", "NA", "N/A", "n/a",
];
const SPREADSHEET_ERRORS: [&str; 8] = [
    "#REF!", "#N/A", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!",
];

pub fn starts_with_spreadsheet_error(text: &str) -> bool {
    SPREADSHEET_ERRORS.iter().any(|it| text.starts_with(it))
}

/// The kind and the value of a plain word.
pub fn classify(word: &str) -> (TokenKind, u64) {
    if let Some(value) = whole_number(word) {
        return (TokenKind::Number, value);
    }
    let is_times = |(a, b)| whole_number(a).and(whole_number(b)).is_some();
    let first = word.chars().find(|it| it.is_alphanumeric());
    let kind = if word.split_once(['x', 'X', '×', '^']).is_some_and(is_times) {
        TokenKind::Times
    } else if first.is_some_and(char::is_numeric) && !is_date(word)
        || NO_NUMBERS.contains(&word)
        || starts_with_spreadsheet_error(word)
    {
        TokenKind::BadNumber
    } else {
        TokenKind::Word
    };
    (kind, 0)
}

fn is_digits(part: &str) -> bool {
    !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit())
}

fn is_date(word: &str) -> bool {
    let parts = Vec::from_iter(word.split(['-', '/', '.']).take(4));
    matches!(parts[..], [first, _, last] if first.len() == 4 || last.len() == 4)
        && parts.into_iter().all(is_digits)
}

/// Whether a plain word is numbers joined by hyphens, perhaps with a slip. The shortest slug has four.
pub fn is_slug(word: &str) -> bool {
    let parts = word.split('-');
    let count = parts.clone().count();
    count > 3 && 2 * parts.filter(|part| is_digits(part)).count() >= count
}
