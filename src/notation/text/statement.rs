//! A line, with the lines that its open brackets run on to: the least that is ever read by itself.

use super::key::Key;
use super::line::{Line, Lines};
use super::token::{Token, Tokens, closes, holds_code, is_blank, opens};
use crate::notation::entries::MAX_LINES;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Code,
    /// A label and a few numbers, such as `width: 3`. It matters only to a block that is read as a whole.
    Note,
    /// A heading, unless it stands among codes, where it may be one that went wrong.
    Doubtful,
    /// Words, a rule or a comment.
    Heading,
}

#[derive(Clone, Debug)]
pub struct Statement {
    pub line: usize,
    pub last_line: usize,
    pub indent: usize,
    pub role: Role,
    /// The label and the code, without comments.
    pub text: String,
    code_start: usize,
    starred_name: Option<String>,
}

impl Statement {
    /// Takes the next statement.
    pub fn take(lines: &mut Lines) -> Option<Statement> {
        let first = lines.peek(0)?;
        let parts = first.parts();
        let is_open = parts.opened > 0;
        let mut statement = Statement::starting(first, &parts.code, parts.name);
        let length = match is_open {
            true => lines
                .bracketed_length(MAX_LINES)
                .unwrap_or_else(|| indented_length(lines, statement.indent)),
            false => 1,
        };
        for line in lines.take(length).skip(1) {
            let parts = line.parts();
            let breaks = std::iter::repeat_n('\n', line.number - statement.last_line);
            statement.text.extend(breaks);
            statement.text.push_str(&parts.code);
            statement.last_line = line.number;
            statement.starred_name = statement.starred_name.or(filled(parts.name));
        }
        Some(statement.analysed())
    }

    /// A text that is all one statement, such as a cell of a table.
    pub fn of(line: usize, text: &str) -> Statement {
        let line = Line::new(line, text.to_owned());
        let parts = line.parts();
        Statement::starting(&line, &parts.code, parts.name).analysed()
    }

    fn starting(line: &Line, code: &str, name: &str) -> Statement {
        Statement {
            line: line.number,
            last_line: line.number,
            indent: line.indent(),
            role: Role::Code,
            text: without_leader(without_bullet(code)).to_owned(),
            code_start: 0,
            starred_name: filled(name),
        }
    }

    fn analysed(mut self) -> Statement {
        self.code_start = label_length(&self.text);
        self.role = role(self.code(), self.has_label());
        self
    }

    pub fn code(&self) -> &str {
        &self.text[self.code_start..]
    }

    pub fn has_label(&self) -> bool {
        self.code_start > 0
    }

    /// Whether its label names a quantity, as in `n = 5` or `width: 3`, and not a dissection.
    pub fn is_quantity(&self) -> bool {
        let is_known = |token| matches!(token, Token::Key(key) if key.eq_ignore_ascii_case("n") || Key::named(key).is_some());
        Tokens::new(&self.text[..self.code_start]).any(is_known)
    }

    /// Whether a name follows the code, and so marks its end.
    pub fn has_starred_name(&self) -> bool {
        self.starred_name.is_some()
    }

    /// The name after a star, before a colon, or of the variable assigned.
    pub fn name(&self) -> Option<String> {
        self.starred_name.clone().or_else(|| {
            let label = &self.text[..self.code_start];
            let is_decoration = |c: char| is_blank(c) || "*`\"':=".contains(c);
            let name = if label.ends_with('=') {
                let mut words = label.split([':', '=', '[']).next()?.split(is_blank);
                words.rfind(|word| !word.is_empty())?
            } else {
                label
            };
            filled(name.trim_matches(is_decoration)).filter(|name| Key::named(name).is_none())
        })
    }
}

fn filled(text: &str) -> Option<String> {
    (!text.is_empty()).then(|| text.to_owned())
}

/// Where a bracket is never closed, the indentation shows how far it was meant to go.
fn indented_length(lines: &mut Lines, indent: usize) -> usize {
    let mut is_indented = |index| {
        let line = lines.peek_adjoining(index);
        line.is_some_and(|line| line.indent() > indent)
    };
    1 + (1..).take_while(|&index| is_indented(index)).count()
}

/// Drops the mark of an item in a list: `3.`, `3)` or `a)`.
fn without_bullet(text: &str) -> &str {
    let words = (!text.starts_with(opens)).then(|| text.split_once(is_blank));
    let Some((first, rest)) = words.flatten() else {
        return text;
    };
    let rest = rest.trim_start_matches(is_blank);
    let is_made_of = |mark: char, allowed: fn(&u8) -> bool| {
        let counter = first.strip_suffix(mark);
        counter.is_some_and(|counter| counter.as_bytes().iter().all(allowed))
    };
    // NumPy prints whole numbers as `2. 1. 1.`.
    let next_has_point = || {
        rest.split(is_blank)
            .next()
            .is_some_and(|w| w.ends_with('.'))
    };
    let is_bullet = is_made_of('.', u8::is_ascii_digit) && !next_has_point()
        || is_made_of(')', u8::is_ascii_alphanumeric);
    if is_bullet { rest } else { text }
}

/// Drops the dots that lead from a code to a page number.
fn without_leader(text: &str) -> &str {
    if !text.contains('.') && text.is_ascii() {
        return text;
    }
    let leaders = ["..", ". .", "…"].iter();
    let start = leaders.filter_map(|leader| text.find(leader)).min();
    match start.map(|start| text.split_at(start)) {
        Some((code, rest))
            if !holds_code(rest) && code.matches(opens).count() == code.matches(closes).count() =>
        {
            code
        }
        _ => text,
    }
}

/// A label runs to the last colon or equals sign before the code, outside brackets.
fn label_length(text: &str) -> usize {
    if text.starts_with('{') || !text.contains(':') && !text.contains('=') {
        return 0;
    }
    let mut depth = 0usize;
    let mut length = 0;
    for (index, character) in text.char_indices() {
        match character {
            ':' | '=' if depth == 0 => {
                // A type such as `int[3][3]` may look like a code.
                let part = &text[length..index];
                let is_type = length == 0 && character == '=' && !part.contains(',');
                if !(is_type && part.starts_with(char::is_alphabetic)) && holds_code(part) {
                    break;
                }
                length = index + 1;
            }
            _ if opens(character) => depth += 1,
            _ if closes(character) => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    length
}

fn role(code: &str, has_label: bool) -> Role {
    if code.starts_with("{\"") || holds_code(code) {
        return Role::Code;
    }
    let mut numbers = 0;
    let mut strings = 0;
    let mut words = Vec::new();
    let is_field = |name| match Key::named(name) {
        Some(Key::X | Key::Y) => true,
        Some(_) => code.contains('{'),
        None => code.trim_start().starts_with(['{', '[']) && code.contains('{'),
    };
    let mut tokens = Tokens::new(code);
    while let Some(token) = tokens.next() {
        match token {
            Token::Number(_) | Token::BadNumber(_) => numbers += 1,
            Token::Text(_) => strings += 1,
            Token::Key(name) if tokens.depth() > 0 && is_field(name) => return Role::Code,
            Token::Word(word) | Token::Callee(word) | Token::Key(word) => {
                words.extend(word.contains(char::is_alphanumeric).then_some(word));
            }
            Token::Open(_) | Token::Close => {}
        }
    }
    let is_digit = |first: char| first.is_ascii_digit();
    let starts_as_code = code.trim_start_matches(opens).starts_with(is_digit);
    match words[..] {
        [] if strings >= 2 => Role::Code,
        // One square has a code too, but a year in brackets is none.
        [] if numbers == 1 && code.trim().starts_with(opens) && code.trim().len() < 6 => Role::Code,
        _ if has_label && numbers + strings > 0 => Role::Note,
        [] if numbers > 0 => Role::Code,
        _ if numbers > 2 * words.len() + 1 => Role::Code,
        [_] if starts_as_code && code.starts_with(opens) => Role::Code,
        ["x" | "×" | "by"] => Role::Heading,
        [_] if starts_as_code && numbers >= 2 => Role::Doubtful,
        [word] if word == code && word.chars().all(char::is_lowercase) => Role::Doubtful,
        _ => Role::Heading,
    }
}
