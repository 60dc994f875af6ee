//! Numbers, words and brackets. Whatever separates them is dropped.

use super::number::{is_numeral, whole_number};
use crate::tiling::MAX_SIDE;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token<'a> {
    Number(u64),
    /// Meant as a number, but not a size.
    BadNumber(&'a str),
    Word(&'a str),
    /// A word with a bracket straight after it, as in `Square(0, 0, 2)`.
    Callee(&'a str),
    /// A word or a string before `:`, `=` or an arrow.
    Key(&'a str),
    /// A string, without its quotes.
    Text(&'a str),
    Open(char),
    Close,
}

/// What may follow a key, in JSON, Python, Lean, Mathematica, Ruby and MiniZinc.
const KEY_MARKS: [&str; 6] = [":=", "=>", "->", "→", ":", "="];

pub fn opens(character: char) -> bool {
    matches!(character, '(' | '[' | '{' | '⟨')
}

pub fn closes(character: char) -> bool {
    matches!(character, ')' | ']' | '}' | '⟩')
}

fn is_separator(character: char) -> bool {
    character.is_whitespace() || ",;:=|\"'`$&\\“”‘’→".contains(character)
}

/// The contents of the string that a text starts with, if it ends on the same line.
pub fn quoted(text: &str) -> Option<&str> {
    let mut bytes = text.bytes().enumerate();
    let (_, quote @ (b'"' | b'\'')) = bytes.next()? else {
        return None;
    };
    while let Some((index, byte)) = bytes.next() {
        match byte {
            b'\n' => break,
            b'\\' => drop(bytes.next()),
            _ if byte == quote => return Some(&text[1..index]),
            _ => {}
        }
    }
    None
}

pub struct Tokens<'a> {
    rest: &'a str,
    depth: usize,
    follows_key: bool,
    /// The numbers still to come of a slug, such as `4-2-2-1-1-1-1`.
    slug: Option<std::str::Split<'a, char>>,
}

impl<'a> Tokens<'a> {
    pub fn new(text: &'a str) -> Self {
        Tokens {
            rest: text,
            depth: 0,
            follows_key: false,
            slug: None,
        }
    }

    /// The text after the last token.
    pub fn rest(&self) -> &'a str {
        self.rest
    }

    /// Outside brackets a star is emphasis. Inside them it is arithmetic, and must not pass unseen.
    fn is_gap(&self, character: char) -> bool {
        is_separator(character) || character == '*' && self.depth == 0
    }

    fn take_key_mark(&mut self) -> bool {
        let after = self.rest.trim_start_matches([' ', '\t', '”', '’']);
        let rest = KEY_MARKS.iter().find_map(|mark| after.strip_prefix(mark));
        self.rest = rest.unwrap_or(self.rest);
        self.follows_key = rest.is_some();
        self.follows_key
    }

    /// Outside brackets, quotes round a value mean nothing, as in a row of a spreadsheet.
    fn take_string(&mut self, follows_key: bool) -> Option<Token<'a>> {
        let text = quoted(self.rest)?;
        let before = self.rest;
        self.rest = &before[text.len() + 2..];
        if self.take_key_mark() {
            Some(Token::Key(text))
        } else if self.depth == 0 && !follows_key {
            self.rest = before;
            None
        } else if is_numeral(text.trim()) {
            Some(number(text.trim()))
        } else {
            Some(Token::Text(text))
        }
    }

    /// Nearly all of a long file is these, so they are spared the general case.
    fn take_plain_number(&mut self) -> Option<Token<'a>> {
        let length = self.rest.bytes().take_while(u8::is_ascii_digit).count();
        let (digits, rest) = self.rest.split_at(length);
        let is_ended = matches!(rest.as_bytes(), [] | [b' ' | b',' | b')' | b']' | b'}', ..]);
        let is_size = |&number: &u64| is_ended && number <= MAX_SIDE;
        let number = digits.parse().ok().filter(is_size)?;
        self.rest = rest;
        Some(Token::Number(number))
    }

    fn take_word(&mut self) -> Token<'a> {
        let text = self.rest;
        let is_mark = |c: char| self.is_gap(c) || opens(c) || closes(c);
        let ends_word = |&(at, c): &(usize, char)| {
            !c.is_ascii_alphanumeric() && (is_mark(c) || text[at..].starts_with("->"))
        };
        let end = text.char_indices().skip(1).find(ends_word);
        let (word, rest) = text.split_at(end.map_or(text.len(), |(at, _)| at));
        self.rest = rest;
        // In brackets, a number before a colon is an index.
        if is_numeral(word) && !(self.depth > 0 && rest.starts_with(':')) {
            return number(word);
        }
        if let Some((first, others)) = as_slug(word).and_then(|slug| slug.split_once('-')) {
            self.slug = Some(others.split('-'));
            number(first)
        } else if self.take_key_mark() {
            Token::Key(word)
        } else if rest.starts_with(opens)
            || self.depth > 0 && rest.starts_with(" {") && word.starts_with(char::is_alphabetic)
        {
            Token::Callee(word)
        } else {
            Token::Word(word)
        }
    }
}

impl<'a> Iterator for Tokens<'a> {
    type Item = Token<'a>;

    fn next(&mut self) -> Option<Token<'a>> {
        if let Some(word) = self.slug.as_mut().and_then(Iterator::next) {
            return Some(number(word));
        }
        let follows_key = std::mem::take(&mut self.follows_key);
        loop {
            self.rest = self.rest.trim_start_matches([' ', ',']);
            let token = self.take_plain_number();
            if let Some(token) = token.or_else(|| self.take_string(follows_key)) {
                return Some(token);
            }
            // Mathematica's associations have brackets of two characters.
            let (first, length) = match self.rest.as_bytes() {
                [b'<', b'|', ..] => ('{', 2),
                [b'|', b'>', ..] => ('}', 2),
                // An escaped quote opens no string.
                [b'\\', b'"' | b'\'' | b'\\', ..] => ('\\', 2),
                _ => self.rest.chars().next().map(|c| (c, c.len_utf8()))?,
            };
            if !opens(first) && !closes(first) && !self.is_gap(first) {
                return Some(self.take_word());
            }
            self.rest = &self.rest[length..];
            if opens(first) {
                self.depth += 1;
                return Some(Token::Open(first));
            } else if closes(first) {
                self.depth = self.depth.saturating_sub(1);
                return Some(Token::Close);
            }
        }
    }
}

fn number(word: &str) -> Token<'_> {
    whole_number(word).map_or(Token::BadNumber(word), Token::Number)
}

/// A date has two hyphens, and the shortest slug has three.
fn as_slug(word: &str) -> Option<&str> {
    let slug = word.trim_end_matches('.');
    let is_slug = slug.starts_with(|first: char| first.is_ascii_digit())
        && slug.bytes().all(|b| b == b'-' || b.is_ascii_digit())
        && slug.matches('-').count() >= 3;
    is_slug.then_some(slug)
}

/// Whether a text holds what is surely meant as a code: four numbers in a row, or two after a bracket.
pub fn holds_code(text: &str) -> bool {
    let mut run = 0;
    let mut enough = 4;
    for token in Tokens::new(text) {
        match token {
            Token::Number(_) | Token::BadNumber(_) => run += 1,
            Token::Open(_) if enough == 4 => (run, enough) = (0, 2),
            Token::Open(_) | Token::Close => {}
            Token::Text(inner) if holds_code(inner) => return true,
            _ => (run, enough) = (0, 4),
        }
        if run >= enough {
            return true;
        }
    }
    false
}
