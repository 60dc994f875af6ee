//! Telling a row of a grid of letters from a title of one word, by the line beside it.

use crate::notation::line::{Line, Role};
use crate::notation::text::plain;

/// The cells of a row of letters. What parts them is left out.
pub fn marks(text: &str) -> Vec<char> {
    let is_separator = |it: char| it.is_whitespace() || ",;|\"'&\\".contains(it);
    plain(text)
        .chars()
        .filter(|&it| !is_separator(it))
        .collect()
}

/// A line that may be a row, perhaps with a slip in it.
pub struct LetterRow {
    marks: Vec<char>,
    /// Whether it is letters and digits only, all run together or each set apart.
    is_clean: bool,
    /// How many words it is written in.
    words: usize,
    follows_blank: bool,
}

impl LetterRow {
    pub fn of(line: &Line) -> Option<LetterRow> {
        let is_note = matches!(line.tokens[..], [key, value] if key.is_key() && value.is_number());
        if is_note
            || matches!(line.role, Role::Fence | Role::Rule)
            || line.number < line.last_number
        {
            return None;
        }
        let marks = marks(line.code());
        let words = line.span().cells().count();
        let odd = marks.iter().filter(|it| !it.is_alphanumeric()).count();
        (odd <= 1 && (words <= 2 || words + 2 >= marks.len())).then_some(LetterRow {
            is_clean: odd == 0 && (words == 1 || words == marks.len()),
            words,
            follows_blank: line.follows_blank,
            marks,
        })
    }

    /// As [`of`](Self::of), but only if the next line could need it, which in a long list of codes none does.
    pub fn beside(line: &Line, next: Option<&Line>) -> Option<LetterRow> {
        let tokens = &next?.tokens;
        let is_plain_data =
            tokens.first()?.is_open() || tokens.iter().all(|it| it.is_number() || it.is_bracket());
        (!is_plain_data).then(|| LetterRow::of(line))?
    }

    /// How often a mark is neither the one before it nor the next in the alphabet. A word has many such breaks.
    fn breaks(&self) -> usize {
        let is_break = |pair: &&[char]| !(0..=1).contains(&(pair[1] as i32 - pair[0] as i32));
        self.marks.windows(2).filter(is_break).count()
    }

    fn is_capitalised(&self) -> bool {
        matches!(self.marks[..], [first, second, ..] if first.is_uppercase() && second.is_lowercase())
    }

    /// A slip makes two breaks at most.
    fn is_capitalised_word(&self) -> bool {
        self.is_capitalised() && self.breaks() > 2
    }

    fn is_like(&self, other: &LetterRow) -> bool {
        let shape = |it: &LetterRow| (it.is_clean, it.words, it.marks.len());
        self.is_clean && shape(self) == shape(other) && !self.is_capitalised_word()
    }

    /// Whether it is one slip from being like another row.
    fn is_near(&self, other: &LetterRow) -> bool {
        self.marks.len().abs_diff(other.marks.len()) <= 1
            && self.words.abs_diff(other.words) <= 1
            && (self.is_clean || other.is_clean)
            && !self.is_capitalised_word()
    }

    /// Across a blank line, a row must share a piece with the other, or run on through the alphabet.
    fn belongs_with(&self, other: &LetterRow) -> bool {
        let shares_piece = self.marks.iter().zip(&other.marks).any(|(a, b)| a == b);
        self.is_like(other) && (shares_piece || 2 * self.breaks() + 1 < self.marks.len())
    }

    /// `above` is known to be data.
    pub fn is_under(&self, above: &LetterRow) -> bool {
        let is_of_letters = above.is_clean && above.marks.iter().any(|it| it.is_alphabetic());
        match self.follows_blank {
            true => self.belongs_with(above),
            false => self.is_near(above) || is_of_letters && !self.is_capitalised(),
        }
    }

    pub fn is_over(&self, below: &LetterRow) -> bool {
        match below.follows_blank {
            _ if below.is_capitalised_word() => false,
            true => self.belongs_with(below),
            false => {
                let is_in_order = self.is_clean && self.marks.len() > 2 && self.breaks() == 0;
                self.is_like(below) || is_in_order || self.is_near(below) && self.breaks() <= 2
            }
        }
    }
}
