//! The door: each line is made plain, and parted from its comment and from a name after a star.

use std::collections::VecDeque;

use super::plain::plain;
use super::token::{closes, holds_code, opens, quoted};
use super::value::MAX_DEPTH;

/// The comments of C, Mathematica, Lean and HTML.
const ENCLOSED_COMMENTS: [[&str; 2]; 4] =
    [["/*", "*/"], ["(*", "*)"], ["/-", "-/"], ["<!--", "-->"]];
/// The most lines in one of those.
const MAX_COMMENT_LINES: usize = 200;
/// Judging a mark may take a look along the whole line, so only so many are judged.
const MAX_MARKS: usize = 64;

#[derive(Clone, Debug, Default)]
pub struct Line {
    /// From 1.
    pub number: usize,
    pub given: String,
    /// Its plain text, without indent, comments or name. A comment has none.
    pub code: String,
    pub indent: usize,
    /// What follows a star.
    pub name: Option<String>,
    /// Whether a blank line comes before it, with nothing but comments between.
    pub follows_blank: bool,
    /// The brackets that it leaves open.
    pub opened: usize,
    /// What would end a comment that it leaves open.
    open_comment: Option<&'static str>,
    /// The brackets of earlier lines that it closes.
    closed: usize,
    /// Whether it is known to open a bracket that no later line closes.
    is_unclosed: bool,
}

impl Line {
    pub fn new(number: usize, given: String) -> Line {
        let text = plain(&given);
        let mut line = Line {
            number,
            indent: text.len() - text.trim_start().len(),
            ..Line::default()
        };
        match linked_slugs(&text)[..] {
            [] => line.scan(text.trim()),
            // A link stands for its slug, and a plate's for a list of them.
            [slug] => line.code = slug.to_owned(),
            ref slugs => line.code = format!("{slugs:?}"),
        }
        Line { given, ..line }
    }

    /// Its code, after its indent.
    pub fn indented(&self) -> String {
        plain(&self.given)[..self.indent].to_owned() + &self.code
    }

    /// Whether it opens or closes a block of code in Markdown.
    pub fn is_fence(&self) -> bool {
        (self.code.starts_with("```") || self.code.starts_with("~~~")) && !holds_code(&self.code)
    }

    /// Whether it is the rule under the head of a table, such as `|---|:-:|`, `+---+---+` or TeX's.
    pub fn is_table_rule(&self) -> bool {
        let is_drawn = self.code.chars().all(|c| "|+-=: ".contains(c));
        is_drawn && self.code.contains(['|', '+']) && self.code.contains(['-', '='])
            || matches!(&*self.code, "\\hline" | "\\midrule")
    }

    /// Keeps the code, notes any name, and counts the brackets outside strings and comments.
    fn scan(&mut self, text: &str) {
        let (mut start, mut at, mut marks) = (0, 0, 0);
        while let Some(character) = text[at..].chars().next() {
            let (before, rest) = text.split_at(at);
            let mut length = character.len_utf8();
            match character {
                '0'..='9' | ' ' | ',' | ':' => {
                    let is_plain = |byte: &u8| matches!(byte, b'0'..=b':' | b' ' | b',');
                    length = rest.bytes().take_while(is_plain).count();
                }
                '"' | '\'' if !before.ends_with(char::is_alphanumeric) => {
                    length = quoted(rest).map_or(1, |string| string.len() + 2);
                }
                '\\' if rest[1..].starts_with(['"', '\'', '\\']) => length = 2,
                _ if marks < MAX_MARKS && may_start_remark(rest) => {
                    marks += 1;
                    if let Some(end) = comment_end(rest) {
                        length = rest[2..].find(end).map_or(1, |at| 2 + at + end.len());
                        if length > 1 {
                            self.code.extend([&text[start..at], " "]);
                            start = at + length;
                        } else if !before.ends_with(char::is_alphanumeric) {
                            self.open_comment.get_or_insert(end);
                        }
                    } else if starts_comment(before, rest) {
                        break;
                    } else if character == '*'
                        && self.opened == 0
                        && (holds_code(before) || !holds_code(rest))
                    {
                        // A star before the code is a bullet, or emphasis.
                        let name =
                            rest.trim_matches(|c: char| c.is_whitespace() || "*,;\"".contains(c));
                        self.name = (!name.is_empty()).then(|| name.to_owned());
                        break;
                    }
                }
                _ if opens(character) || rest.starts_with("<|") => self.opened += 1,
                _ if closes(character) || rest.starts_with("|>") => match self.opened {
                    0 => self.closed += 1,
                    _ => self.opened -= 1,
                },
                _ => {}
            }
            at += length;
        }
        self.code.push_str(&text[start..at]);
        if self.code.trim().len() < self.code.len() {
            self.code = self.code.trim().to_owned();
        }
    }
}

fn may_start_remark(text: &str) -> bool {
    text.starts_with(['#', '%', '/', '*'])
        || matches!(
            text.as_bytes(),
            [b'(', b'*', ..] | [b'-', b'-', ..] | [b'<', b'!', ..]
        )
}

/// What ends the enclosed comment that a text starts with.
fn comment_end(text: &str) -> Option<&'static str> {
    let mut comments = ENCLOSED_COMMENTS.into_iter();
    comments.find_map(|[start, end]| text.starts_with(start).then_some(end))
}

/// Whether the rest of a line is a comment.
fn starts_comment(before: &str, rest: &str) -> bool {
    let hides_the_code = || holds_code(rest) && !holds_code(before);
    match rest.as_bytes() {
        // A name such as #3, an address and an array of Lean are no comments.
        [b'#', b'0'..=b'9', ..] => !(hides_the_code() && rest.contains([':', '(', '[', '{'])),
        [b'#', b'/' | b'[', ..] => false,
        [b'/', b'/', ..] => !before.ends_with(':'),
        [b'#' | b'%', ..] => !(before.ends_with(char::is_alphanumeric) && hides_the_code()),
        [b'-', b'-', b' ', ..] => before.is_empty() || !hides_the_code(),
        _ => false,
    }
}

/// The quilts that a link to the site names: the one in its path, or else those in its query.
pub fn linked_slugs(text: &str) -> Vec<&str> {
    let Some((before, link)) = text.contains('#').then(|| text.split_once("#/")).flatten() else {
        return Vec::new();
    };
    // After a code, or in a comment, a link is only a remark.
    let is_comment = |word| starts_comment("", word) || word == "--" || comment_end(word).is_some();
    if holds_code(before) || before.split_whitespace().any(is_comment) {
        return Vec::new();
    }
    let link = link.split(char::is_whitespace).next().unwrap_or_default();
    let (path, query) = link.split_once('?').unwrap_or((link, ""));
    let in_path = path.strip_prefix("quilt/").or(path.strip_prefix("search/"));
    let pairs = query.split('&');
    let in_query = pairs.filter_map(|pair| pair.strip_prefix("quilt="));
    in_path.map_or_else(|| in_query.collect(), |slug| vec![slug])
}

/// The lines that are not blank, with as much looking ahead as is asked for.
pub struct Lines<'a> {
    source: Box<dyn Iterator<Item = Line> + 'a>,
    ahead: VecDeque<Line>,
}

impl<'a> Lines<'a> {
    pub fn new(lines: impl Iterator<Item = String> + 'a) -> Self {
        let mut follows_blank = false;
        let filled = (1..).zip(lines).filter_map(move |(number, given)| {
            let mut line = Line::new(number, given);
            line.follows_blank = follows_blank;
            let is_blank = line.code.is_empty() && plain(&line.given).trim().is_empty();
            follows_blank = is_blank || follows_blank && line.code.is_empty();
            (!is_blank).then_some(line)
        });
        Lines {
            source: Box::new(filled.fuse()),
            ahead: VecDeque::new(),
        }
    }

    /// The line that is `index` after the next.
    pub fn peek(&mut self, index: usize) -> Option<&Line> {
        while self.ahead.len() <= index {
            self.pull()?;
        }
        self.ahead.get(index)
    }

    /// Looks one line further ahead. The lines of one comment count as one.
    fn pull(&mut self) -> Option<()> {
        let (first, line) = (self.ahead.len(), self.source.next()?);
        let (number, follows_blank, end) = (line.number, line.follows_blank, line.open_comment);
        self.ahead.push_back(line);
        let Some(end) = end else { return Some(()) };
        let is_closed = self.source.by_ref().take(MAX_COMMENT_LINES).any(|line| {
            let is_last = line.given.contains(end);
            self.ahead.push_back(line);
            is_last
        });
        if is_closed {
            let given = Vec::from_iter(self.ahead.drain(first..).map(|line| line.given));
            self.ahead.push_back(Line::new(number, given.join(" ")));
            self.ahead[first].follows_blank = follows_blank;
        }
        Some(())
    }

    /// As [`peek`](Self::peek), not counting comments.
    pub fn peek_code(&mut self, index: usize) -> Option<&Line> {
        let mut codes = (0..).filter(|&at| self.peek(at).is_none_or(|line| !line.code.is_empty()));
        let at = codes.nth(index)?;
        self.peek(at)
    }

    /// How many lines the next one spans until its brackets close, if they close within `limit` lines.
    pub fn bracketed_length(&mut self, limit: usize) -> Option<usize> {
        if self.peek(0)?.is_unclosed {
            return None;
        }
        // For each open bracket, the line that opened it.
        let mut openers = Vec::new();
        for index in 0..limit {
            let Some(line) = self.peek(index) else { break };
            openers.truncate(openers.len().saturating_sub(line.closed));
            openers.extend(std::iter::repeat_n(index, line.opened.min(MAX_DEPTH + 1)));
            if openers.is_empty() {
                return Some(index + 1);
            }
        }
        // Marked, these lines do not each search to the end again.
        for index in openers {
            self.ahead[index].is_unclosed = true;
        }
        None
    }
}

impl Iterator for Lines<'_> {
    type Item = Line;

    fn next(&mut self) -> Option<Line> {
        self.peek(0)?;
        self.ahead.pop_front()
    }
}
