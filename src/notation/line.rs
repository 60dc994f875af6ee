//! A line with its tokens, and what it is by those tokens alone.

use super::error::ReadProblem;
use super::input::fields::names_squares;
use super::key::FieldName;
use super::link;
use super::literal;
use super::text::{Number, Separator, Token, TokenKind, TokenSpan, plain, scan};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Role {
    /// The line has nothing but separators, as an empty row of a spreadsheet has.
    Blank,
    /// The line is nothing, and cuts nothing.
    Comment,
    /// The line has only dashes and bars, as under a table's head. Outside a drawing it counts as a comment.
    Rule,
    /// The line opens or closes a block of code in Markdown.
    Fence,
    Title,
    /// The line gives values by name, as `width: 3` does.
    Fields,
    /// The line is read or reported.
    #[default]
    Data,
    /// All the lines of a box drawing.
    Drawing,
}

/// One line of the file, or several that go together.
#[derive(Clone, Debug, Default)]
pub struct Line {
    /// From 1.
    pub number: usize,
    pub last_number: usize,
    /// As it was given.
    pub text: String,
    pub tokens: Vec<Token>,
    pub role: Role,
    /// In bytes, with the `>` of a quoted message.
    pub indent: usize,
    /// Where its comment starts.
    pub comment: Option<usize>,
    /// What stands before a colon or `=`.
    pub label: Option<String>,
    /// What follows a star.
    pub name: Option<String>,
    /// Whether a blank line comes before it, with nothing but comments between.
    pub follows_blank: bool,
    /// Why it cannot be read, whatever its tokens are.
    pub fault: Option<Box<ReadProblem>>,
}

impl Line {
    /// Scans a line from `start`. Also returns what would end a comment that it leaves open.
    pub fn scan(text: String, start: usize, origin: Number) -> (Line, Option<&'static str>) {
        let code = text[start..]
            .trim_start_matches(|c: char| c.is_whitespace() || ">\u{feff}".contains(c));
        let indent = text.len() - code.len();
        let column = origin.column + indent as u32;
        let scan = scan(&text, indent, Number { column, ..origin });
        let line = Line {
            number: origin.line as usize,
            last_number: origin.line as usize,
            text,
            tokens: scan.tokens,
            indent,
            comment: scan.comment,
            name: scan.name,
            fault: scan
                .is_too_long
                .then(|| Box::new(ReadProblem::TooLongALine)),
            ..Line::default()
        };
        let role = line.role_without_code().unwrap_or_default();
        (Line { role, ..line }, scan.open_comment)
    }

    /// A text that is all one record, such as a cell of a table.
    pub fn of(text: &str, origin: Number) -> Line {
        let (mut line, _) = Line::scan(text.to_owned(), 0, origin);
        line.classify();
        line
    }

    pub fn span(&self) -> TokenSpan<'_> {
        TokenSpan {
            text: &self.text,
            tokens: &self.tokens,
        }
    }

    /// The line's text, without its indent or its comment.
    pub fn code(&self) -> &str {
        self.uncommented()[self.indent..].trim_end()
    }

    /// The line's text up to its comment.
    pub fn uncommented(&self) -> &str {
        &self.text[..self.comment.unwrap_or(self.text.len())]
    }

    /// How many spaces it starts with.
    pub fn margin(&self) -> usize {
        let width = |it| match it {
            '\u{feff}' => 0,
            '\t' => 4,
            _ => 1,
        };
        self.text[..self.indent].chars().map(width).sum()
    }

    /// One space is no indent: it may be a slip, or align a shorter number.
    pub fn is_indented_under(&self, other: &Line) -> bool {
        self.indent > 0 && self.margin() > other.margin() + 1 && !self.follows_blank
    }

    /// Goes on into the next line.
    pub fn append(&mut self, next: &Line) {
        self.text.push('\n');
        let offset = self.text.len() as u32;
        self.text.push_str(&next.text);
        let moved = next.tokens.iter().enumerate().map(|(index, &token)| Token {
            start: token.start + offset,
            gap: if index == 0 {
                Separator::Line
            } else {
                token.gap
            },
            ..token
        });
        self.tokens.extend(moved);
        self.last_number = next.last_number;
        self.name = self.name.take().or_else(|| next.name.clone());
        self.fault = self.fault.take().or_else(|| next.fault.clone());
    }

    /// Whether it is a comment or a rule.
    pub fn is_nothing(&self) -> bool {
        matches!(self.role, Role::Comment | Role::Rule)
    }

    fn role_without_code(&self) -> Option<Role> {
        if self.text.starts_with(|it: char| it.is_ascii_digit()) && !self.tokens.is_empty() {
            return None;
        }
        let code = plain(self.code());
        let is_drawn = code.chars().all(|it| "|+-=:,; \t".contains(it));
        let is_rule =
            || code.contains('|') || code.contains(['+', ',', ';']) && code.contains(['-', '=']);
        if (code.starts_with("```") || code.starts_with("~~~")) && !self.span().holds_code() {
            Some(Role::Fence)
        } else if is_drawn && is_rule() || matches!(&*code, "\\hline" | "\\midrule") {
            Some(Role::Rule)
        } else if self.tokens.is_empty() {
            Some(self.comment.map_or(Role::Blank, |_| Role::Comment))
        } else {
            None
        }
    }

    /// Tells a title from data, once the line has all that its brackets hold, and takes off its label.
    pub fn classify(&mut self) {
        if self.tokens.iter().all(Token::is_number) {
            return;
        }
        literal::simplify(&self.text, &mut self.tokens);
        let span = self.span();
        let label_length = label_length(span);
        let (label, code) = (span.part(..label_length), span.part(label_length..));
        let is_data = is_data(code, label_length > 0) || self.fault.is_some();
        if span.has_keys() && label_length > 0 && !is_data || has_fields(span, code) {
            self.role = Role::Fields;
        } else if is_data {
            self.label = (label_length > 0).then(|| label.source().to_owned());
            self.tokens.drain(..label_length);
        } else {
            self.role = Role::Title;
        }
        literal::remove_calls(&self.text, &mut self.tokens);
    }
}

/// A label runs to the last colon or `=` before the code. It has a word, or is one number.
fn label_length(span: TokenSpan) -> usize {
    let keys = span.outer_tokens().filter(|(_, token)| token.is_key());
    let length = keys.last().map_or(0, |(index, _)| index + 1);
    let label = span.part(..length);
    let is_apart = span
        .tokens
        .get(length)
        .is_none_or(|it| it.gap >= Separator::Space);
    let is_named = label
        .cells()
        .any(|it| it.is_word() || matches!(it.kind, TokenKind::Text | TokenKind::Times));
    let is_label = is_named
        || is_apart && label.cells().count() == 1 && label.tokens[length - 1].mark == Some(b':');
    if is_label && !label.holds_code() {
        length
    } else {
        0
    }
}

/// Whether it has a field that we know. One letter before a whole code is only a label, as in `c: (2,1)(1)`.
fn has_fields(span: TokenSpan, code: TokenSpan) -> bool {
    let is_counted = code.len() > 5 && code.is_counted();
    let has_groups = code
        .tokens
        .windows(2)
        .any(|it| it[0].is_close() && it[1].is_open());
    let is_whole_code = code.len() < span.len() && (has_groups || is_counted);
    let is_letter = span.len() == code.len() + 1 && span.tokens[0].number.length == 1;
    span.keys().any(|name| FieldName::named(name).is_some()) && !(is_letter && is_whole_code)
}

/// Data holds a code or a record, starts or ends in a run of numbers, or is mostly numbers.
fn is_data(code: TokenSpan, is_labelled: bool) -> bool {
    let Some(first) = code.tokens.first() else {
        return false;
    };
    if has_record(code) || code.holds_code() || link::has_slug(code) {
        return true;
    }
    let has_words = code.has_words();
    let is_prose_number = |run: TokenSpan| (has_words || is_labelled) && run.is_thousands();
    let is_long = |run: TokenSpan| run.len() > 2 && !is_prose_number(run);
    let numerals = code.runs().filter(|run| run.tokens[0].is_numeral());
    let numerals: usize = numerals
        .map(|run| if is_prose_number(run) { 1 } else { run.len() })
        .sum();
    let has_letters =
        |it: &&Token| it.is_word() && code.text_of(it).contains(char::is_alphanumeric);
    let words = code.tokens.iter().filter(has_letters).count();
    let is_list = first.is_open()
        && !has_words
        && (words == 0 || numerals > 0 || code.tokens.get(1).is_some_and(Token::is_open));
    let is_numeric =
        numerals > words + usize::from(is_labelled) && (first.is_numeral() || !has_words);
    let is_rectangle =
        code.len() == 1 && first.kind == TokenKind::Times && !code.source().contains(['^', '*']);
    code.runs().next().is_some_and(is_long)
        || code.runs().next_back().is_some_and(is_long)
        || is_list
        || is_numeric && !is_rectangle
}

/// Whether it starts as JSON does, or has brackets that name a position or a list of squares.
fn has_record(code: TokenSpan) -> bool {
    let is_json =
        matches!(code.tokens, [open, key, ..] if open.is_open() && key.kind == TokenKind::Text);
    is_json || names_squares(code)
}
