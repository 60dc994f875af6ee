//! One pass over a line of the file, which gives its tokens and finds its name and its comment.

use std::cell::OnceCell;

use super::character::{closes, opens, plain, plain_character};
use super::number::{Number, whole_number};
use super::token::{Separator, Token, TokenKind, classify, is_slug, starts_with_spreadsheet_error};

/// What may follow a key, in JSON, Python, Lean, Mathematica, Ruby and MiniZinc.
const KEY_MARKS: [(&str, u8); 6] = [
    (":=", b'='),
    ("=>", b':'),
    ("->", b':'),
    ("→", b':'),
    (":", b':'),
    ("=", b'='),
];
/// The comments of C, Mathematica, Lean and HTML.
const ENCLOSED_COMMENTS: [[&str; 2]; 4] =
    [["/*", "*/"], ["(*", "*)"], ["/-", "-/"], ["<!--", "-->"]];
/// Past this many tokens with no bracket among them, a line is no code and no list of codes.
const MAX_RUN: usize = 1 << 22;

#[derive(Default)]
pub struct Scan {
    pub tokens: Vec<Token>,
    /// What follows a star.
    pub name: Option<String>,
    /// Where its first comment starts.
    pub comment: Option<usize>,
    /// What would end a comment that it leaves open.
    pub open_comment: Option<&'static str>,
    /// Whether it was given up at [`MAX_RUN`].
    pub is_too_long: bool,
}

/// Scans from `start` to the end of the text. `origin` is where the file has `start`.
pub fn scan(text: &str, start: usize, origin: Number) -> Scan {
    let mut scanner = Scanner {
        text,
        at: start,
        line: origin.line,
        column_offset: origin.column.wrapping_sub(start as u32),
        gap: Separator::Line,
        depth: 0,
        last_bracket: 0,
        middle_digit: OnceCell::new(),
        scan: Scan::default(),
    };
    (scanner.scan.tokens).reserve(((text.len() - start) / 2 + 1).min(64));
    while let Some((character, next)) = scanner.character_at(scanner.at) {
        scanner.at = scanner.take(character, next);
        if scanner.scan.tokens.len() - scanner.last_bracket > MAX_RUN {
            scanner.scan.is_too_long = true;
            break;
        }
    }
    scanner.scan
}

/// Each `take` method reads what starts at `at`, and returns where that ends.
struct Scanner<'a> {
    text: &'a str,
    at: usize,
    line: u32,
    column_offset: u32,
    /// What has come since the last token.
    gap: Separator,
    depth: usize,
    /// The index of that token.
    last_bracket: usize,
    /// Where half of the line's digits have passed.
    middle_digit: OnceCell<usize>,
    scan: Scan,
}

impl Scanner<'_> {
    /// The next character that can be seen, made plain, and where it ends.
    #[inline]
    fn character_at(&self, at: usize) -> Option<(char, usize)> {
        if let byte @ b' '..=b'~' = *self.text.as_bytes().get(at)? {
            return Some((byte.into(), at + 1));
        }
        let mut characters = self.text[at..].char_indices();
        characters
            .find_map(|(offset, it)| Some((plain_character(it)?, at + offset + it.len_utf8())))
    }

    /// Where some plain characters end, if they come next.
    fn after(&self, at: usize, expected: &str) -> Option<usize> {
        expected.chars().try_fold(at, |at, wanted| {
            let (found, next) = self.character_at(at)?;
            (found == wanted).then_some(next)
        })
    }

    /// The end of the line counts as a space.
    fn is_at(&self, at: usize, is_wanted: impl Fn(char) -> bool) -> bool {
        is_wanted(self.character_at(at).map_or(' ', |(found, _)| found))
    }

    fn end_of_run(&self, mut at: usize, is_more: impl Fn(char, usize) -> bool) -> usize {
        while let Some((_, next)) = self.character_at(at).filter(|it| is_more(it.0, at)) {
            at = next;
        }
        at
    }

    fn push(&mut self, (kind, value): (TokenKind, u64), start: usize, end: usize) -> usize {
        self.scan.tokens.push(Token {
            kind,
            gap: std::mem::take(&mut self.gap),
            mark: None,
            start: start as u32,
            number: Number {
                value,
                line: self.line,
                column: self.column_offset.wrapping_add(start as u32),
                length: (end - start) as u32,
            },
        });
        end
    }

    fn widen_gap(&mut self, gap: Separator, end: usize) -> usize {
        self.gap = self.gap.max(gap);
        end
    }

    fn take(&mut self, character: char, next: usize) -> usize {
        let special = match character {
            ' ' | '\t' | '&' | '`' | '$' => return self.widen_gap(Separator::Space, next),
            ',' => return self.widen_gap(Separator::Comma, next),
            '0'..='9' => self.take_plain_number(),
            '"' | '\'' => self.take_string(character, next),
            // An escaped quote opens no string.
            '\\' => self.after(next, "\"").or(self.after(next, "'")),
            '#' | '%' | '/' | '-' | '(' | '<' => self.take_comment(character, next),
            '*' => Some(self.take_star(next)),
            '.' | '…' => self.take_leader(),
            _ => None,
        };
        (special.or_else(|| self.take_bracket(character, next)))
            .or_else(|| self.take_key_mark(character))
            .unwrap_or_else(|| match character {
                ';' | '|' => self.widen_gap(Separator::Row, next),
                '"' | '\'' | '\\' => next,
                _ => self.take_word(next),
            })
    }

    /// Nearly all of a long file is these, so they are spared the general case.
    fn take_plain_number(&mut self) -> Option<usize> {
        let rest = &self.text.as_bytes()[self.at..];
        let length = rest.iter().take_while(|it| it.is_ascii_digit()).count();
        let is_ended = matches!(rest[length..], [] | [b' ' | b',' | b')' | b']' | b'}', ..]);
        (is_ended && (1..16).contains(&length)).then(|| {
            let digits = rest[..length].iter().map(|digit| u64::from(digit - b'0'));
            let value = digits.fold(0, |value, digit| 10 * value + digit);
            self.push((TokenKind::Number, value), self.at, self.at + length)
        })
    }

    fn take_bracket(&mut self, character: char, next: usize) -> Option<usize> {
        // Mathematica's associations have brackets of two characters.
        let (kind, end) = match character {
            '<' => (TokenKind::Open(b'{'), self.after(next, "|")?),
            '|' => (TokenKind::Close, self.after(next, ">")?),
            '⟨' => (TokenKind::Open(b'<'), next),
            _ if opens(character) => (TokenKind::Open(character as u8), next),
            _ if closes(character) => (TokenKind::Close, next),
            _ => return None,
        };
        self.depth = match kind {
            TokenKind::Close => self.depth.saturating_sub(1),
            _ => self.depth + 1,
        };
        self.last_bracket = self.scan.tokens.len();
        Some(self.push((kind, 0), self.at, end))
    }

    fn take_key_mark(&mut self, character: char) -> Option<usize> {
        let mut marks = KEY_MARKS
            .into_iter()
            .filter(|(text, _)| text.starts_with(character));
        let (end, mark) =
            marks.find_map(|(text, mark)| Some((self.after(self.at, text)?, mark)))?;
        if let Some(key) = self.scan.tokens.last_mut().filter(|it| !it.is_open()) {
            key.mark = Some(mark);
        }
        Some(end)
    }

    /// Nothing, for an apostrophe, or a quote that the line does not close.
    fn take_string(&mut self, quote: char, start: usize) -> Option<usize> {
        if self.text[..self.at].ends_with(char::is_alphanumeric) {
            return None;
        }
        // A string that opens with a plain quote may hold curly ones.
        let is_curly = |end: usize| self.text[..end].ends_with(['“', '”', '‘', '’']);
        let ends_string = |found, next| found == quote && (is_curly(start) || !is_curly(next));
        let mut end = start;
        let after = loop {
            match self.character_at(end)? {
                ('\\', next) => end = self.character_at(next)?.1,
                (found, next) if ends_string(found, next) => break next,
                (_, next) => end = next,
            }
        };
        let is_word = self.is_at(start, char::is_alphabetic);
        let value = (!is_word)
            .then(|| whole_number(plain(&self.text[start..end]).trim()))
            .flatten();
        let inside = &self.text[start..end];
        let class = match value {
            Some(value) => (TokenKind::Number, value),
            None if inside.contains("#/") && !inside.contains(' ') => (TokenKind::Link, 0),
            None => (TokenKind::Text, 0),
        };
        self.push(class, start, end);
        Some(after)
    }

    fn take_comment(&mut self, character: char, next: usize) -> Option<usize> {
        let is_wordy = |it: char| it.is_whitespace() || it.is_alphabetic();
        let mut enclosed = ENCLOSED_COMMENTS.into_iter();
        let opening = enclosed.find_map(|[open, close]| Some((self.after(self.at, open)?, close)));
        let end = match opening {
            Some((start, close)) if self.is_at(start, |it| is_wordy(it) || it == '*') => {
                let length = self.text[start..].find(close);
                self.scan.open_comment = length.is_none().then_some(close);
                length.map_or(self.text.len(), |length| start + length + close.len())
            }
            _ if self.starts_line_comment(character, next) => self.text.len(),
            _ => return None,
        };
        self.scan.comment.get_or_insert(self.at);
        Some(self.widen_gap(Separator::Space, end))
    }

    fn starts_line_comment(&self, character: char, next: usize) -> bool {
        let is_apart = self.gap >= Separator::Space;
        let is_after_code = || self.scan.tokens.is_empty() || !self.has_most_digits_ahead();
        match character {
            '/' => (self.after(next, "/")).is_some_and(|end| {
                is_apart || self.is_at(end, |it| !it.is_numeric()) && is_after_code()
            }),
            '-' => self.after(next, "- ").is_some() && is_apart && is_after_code(),
            '#' if self.is_hash_of_data(next) => false,
            '#' | '%' => is_apart || self.is_before_words(self.at) && is_after_code(),
            _ => false,
        }
    }

    /// A name such as `#3:`, a link, an array of Lean and a spreadsheet's error are no comments.
    fn is_hash_of_data(&self, next: usize) -> bool {
        let digits_end = self.end_of_run(next, |it, _| it.is_ascii_digit());
        let is_before =
            |marks: &[&str]| marks.iter().any(|it| self.after(digits_end, it).is_some());
        match digits_end == next {
            true => is_before(&["/", "["]) || starts_with_spreadsheet_error(&self.text[self.at..]),
            false => is_before(&[":", " (", " [", " {"]),
        }
    }

    /// Whether the code is still to come, as in `Figure 1 -- 8 5 5 3 2 2 2 1 1 1 1`.
    fn has_most_digits_ahead(&self) -> bool {
        let middle = self.middle_digit.get_or_init(|| {
            let mut digits = self.text.match_indices(char::is_numeric);
            let count = digits.clone().count();
            let middle = digits.nth(count.saturating_sub(1) / 2);
            middle.filter(|_| count > 3).map_or(0, |(at, _)| at)
        });
        self.at < *middle
    }

    /// After a code, a star starts its name. Before one, it is a bullet or emphasis.
    fn take_star(&mut self, next: usize) -> usize {
        let tokens = &self.scan.tokens;
        let follows_code = match &tokens[..] {
            [.., last] if last.is_close() => true,
            [.., one, other] => one.is_numeral() && other.is_numeral(),
            // The end of a wrapped code.
            [only] if only.is_number() => self.text[next..].contains(char::is_alphabetic),
            _ => false,
        };
        let follows_numeral = tokens.last().is_some_and(Token::is_numeral);
        let start = self.end_of_run(next, |it, _| it == '*' || it == ' ');
        let is_apart = self.gap >= Separator::Space || self.is_at(start, char::is_alphabetic);
        if self.depth == 0 && follows_code && is_apart {
            let is_padding = |it: char| it.is_whitespace() || "*,;\"".contains(it);
            let name = self.text[start..].trim_matches(is_padding);
            self.scan.name = (!name.is_empty()).then(|| name.to_owned());
            self.text.len()
        } else if self.depth > 0 || follows_numeral && self.is_at(start, char::is_numeric) {
            // Here it is arithmetic, which must not pass unseen.
            self.push((TokenKind::Word, 0), self.at, start)
        } else {
            self.widen_gap(Separator::Space, start)
        }
    }

    /// Drops a full stop, or the dots that lead to a page number.
    fn take_leader(&mut self) -> Option<usize> {
        let dots_end = self.end_of_run(self.at, |it, _| matches!(it, '.' | '…' | ' '));
        let is_leader = self.text[self.at..dots_end].trim_end().len() > 1;
        let end = self.end_of_run(dots_end, |it, _| {
            is_leader && (it.is_numeric() || it == ' ')
        });
        match self.character_at(end) {
            None => Some(end),
            Some(_) => is_leader.then(|| self.push((TokenKind::Word, 0), self.at, dots_end)),
        }
    }

    fn take_word(&mut self, next: usize) -> usize {
        let is_in_word = |it: char, at| match it {
            '-' => self.after(at, "->").is_none(),
            '#' | '%' => self.after(at, "#/").is_none() && !self.is_before_words(at),
            '/' => self.after(at, "//").or(self.after(at, "/* ")).is_none(),
            _ => !(opens(it) || closes(it) || " \t,;:=|\"`$&\\→*".contains(it)),
        };
        let end = self.end_of_run(next, is_in_word);
        let is_link = |at| self.after(at, "#/").or(self.after(at, "://")).is_some();
        if is_link(self.at) || is_link(end) {
            let end = self.end_of_run(end, |it, _| !" \t\"<>)]".contains(it));
            return self.push((TokenKind::Link, 0), self.at, end);
        }
        let word = plain(&self.text[self.at..end]);
        if !is_slug(&word) {
            let (kind, value) = classify(&word);
            let is_callee = kind == TokenKind::Word && self.is_at(end, opens);
            let kind = if is_callee { TokenKind::Callee } else { kind };
            return self.push((kind, value), self.at, end);
        }
        let mut start = self.at;
        for part in word.split('-') {
            let part_end = self.end_of_run(start, |it, at| it != '-' && at < end);
            self.push(classify(part), start, part_end);
            start = self.after(part_end, "-").unwrap_or(end);
            self.gap = Separator::Space;
        }
        self.gap = Separator::None;
        end
    }

    /// Whether a space or a letter follows the character that starts here.
    fn is_before_words(&self, at: usize) -> bool {
        let next = self.character_at(at).map_or(at, |(_, next)| next);
        self.is_at(next, |it| it == ' ' || it.is_alphabetic())
    }
}
