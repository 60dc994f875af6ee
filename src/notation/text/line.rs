//! The lines of a text, and what each holds besides code: a comment, a name after a star, a link.

use std::borrow::Cow;
use std::collections::VecDeque;

use super::token::{closes, holds_code, is_blank, opens, quoted};
use super::value::MAX_DEPTH;

/// A line that is not blank.
#[derive(Clone, Debug)]
pub struct Line {
    /// From 1. Blank lines show as gaps in the numbering.
    pub number: usize,
    pub text: String,
    /// Whether it is known to open a bracket that no later line closes.
    pub is_unclosed: bool,
}

/// A line taken apart.
pub struct Parts<'a> {
    pub code: Cow<'a, str>,
    /// What follows a star.
    pub name: &'a str,
    /// The brackets of earlier lines that it closes.
    pub closed: usize,
    /// The brackets that it leaves open.
    pub opened: usize,
}

impl Line {
    pub fn new(number: usize, text: String) -> Line {
        Line {
            number,
            text,
            is_unclosed: false,
        }
    }

    pub fn indent(&self) -> usize {
        self.text.len() - self.text.trim_start_matches([' ', '\t']).len()
    }

    pub fn trimmed(&self) -> &str {
        self.text.trim_matches(is_blank)
    }

    /// Whether it opens or closes a block of code in Markdown.
    pub fn is_fence(&self) -> bool {
        let text = self.trimmed();
        (text.starts_with("```") || text.starts_with("~~~")) && !holds_code(text)
    }

    /// Whether it is the rule under the head of a table, such as `|---|:-:|` or `+---+---+`.
    pub fn is_table_rule(&self) -> bool {
        let text = self.trimmed();
        text.chars().all(|c| "|+-=: ".contains(c))
            && text.contains(['|', '+'])
            && text.contains(['-', '='])
    }

    /// With its indent, which a picture needs.
    pub fn without_comment(&self) -> &str {
        self.text.split(['#', '%', '/']).next().unwrap_or_default()
    }

    pub fn parts(&self) -> Parts<'_> {
        let mut parts = Parts {
            code: Cow::default(),
            name: "",
            closed: 0,
            opened: 0,
        };
        parts.code = linked_code(&self.text).unwrap_or_else(|| parts.scan(self.trimmed()));
        parts
    }
}

impl<'a> Parts<'a> {
    /// Counts the brackets outside strings and comments, notes any name, and returns the code.
    fn scan(&mut self, text: &'a str) -> Cow<'a, str> {
        // The code before the last comment that ended within the line, and where the rest starts.
        let mut kept = String::new();
        let mut start = 0;
        let mut at = 0;
        let mut doubts = 0;
        while let Some(character) = text[at..].chars().next() {
            let (before, rest) = text.split_at(at);
            let mut length = character.len_utf8();
            match character {
                '0'..='9' | ' ' | ',' | ':' => {
                    let is_plain =
                        |byte: &u8| byte.is_ascii_digit() || matches!(byte, b' ' | b',' | b':');
                    length = rest.bytes().take_while(is_plain).count();
                }
                '"' | '\'' if !before.ends_with(char::is_alphanumeric) => {
                    length = quoted(rest).map_or(1, |string| string.len() + 2);
                }
                '\\' if rest[1..].starts_with(['"', '\'', '\\']) => length = 2,
                _ if doubts < MAX_DOUBTS && may_start_remark(rest) => {
                    doubts += 1;
                    if let Some(comment) = enclosed_comment(rest) {
                        kept.extend([&text[start..at], " "]);
                        length = comment.len();
                        start = at + length;
                    } else if starts_comment(before, rest) {
                        break;
                    } else if character == '*' && self.opened == 0 && starts_name(before, rest) {
                        self.name = rest.trim_matches(|c| is_blank(c) || "*,;\"".contains(c));
                        break;
                    } else if opens(character) {
                        self.opened += 1;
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
        let last = text[start..at].trim_end_matches(is_blank);
        if kept.is_empty() {
            last.into()
        } else {
            (kept + last).trim_matches(is_blank).to_owned().into()
        }
    }
}

/// Judging a mark may take a look along the whole line, so only so many are judged.
const MAX_DOUBTS: usize = 64;

fn may_start_remark(text: &str) -> bool {
    matches!(
        text.as_bytes(),
        [b'#' | b'%' | b'/' | b'*', ..] | [b'(', b'*', ..] | [b'-', b'-', ..]
    ) && !text.starts_with("#[")
}

/// The comment of C, Mathematica or Lean that a text starts with, if it ends on this line.
fn enclosed_comment(text: &str) -> Option<&str> {
    let end = match text.get(..2)? {
        "/*" => "*/",
        "(*" => "*)",
        "/-" => "-/",
        _ => return None,
    };
    Some(&text[..text[2..].find(end)? + 4])
}

fn starts_comment(before: &str, rest: &str) -> bool {
    let hides_the_code = || holds_code(rest) && !holds_code(before);
    match rest.as_bytes() {
        // A name such as #3, and an address, are no comments.
        [b'#', b'0'..=b'9', ..] => !(hides_the_code() && rest.contains([':', '(', '[', '{'])),
        [b'/', b'/', ..] => !before.ends_with(':'),
        [b'#' | b'%', ..] => !(before.ends_with(char::is_alphanumeric) && hides_the_code()),
        [b'-', b'-', b' ', ..] => before.is_empty() || !hides_the_code(),
        _ => false,
    }
}

/// A star before the code is a bullet, or emphasis.
fn starts_name(before: &str, rest: &str) -> bool {
    holds_code(before) || !holds_code(rest)
}

/// The quilts that a link to the site names: the one in its path, or else those in its query.
fn linked_slugs(text: &str) -> Vec<&str> {
    let Some((_, link)) = text.contains('#').then(|| text.split_once("#/")).flatten() else {
        return Vec::new();
    };
    let link = link.split(is_blank).next().unwrap_or_default();
    let (path, query) = link.split_once('?').unwrap_or((link, ""));
    let in_path = ["quilt/", "search/"]
        .iter()
        .find_map(|route| path.strip_prefix(route));
    let pairs = query.split('&');
    let in_query = pairs.filter_map(|pair| pair.strip_prefix("quilt="));
    in_path.map_or_else(|| in_query.collect(), |slug| vec![slug])
}

/// The first quilt that a link to the site names.
pub fn linked_slug(text: &str) -> Option<&str> {
    linked_slugs(text).first().copied()
}

/// A link stands for its slug, and a plate's for a list of them.
fn linked_code(text: &str) -> Option<Cow<'_, str>> {
    match linked_slugs(text)[..] {
        [] => None,
        [slug] => Some(slug.into()),
        ref slugs => Some(format!("{slugs:?}").into()),
    }
}

/// The lines that are not blank, with as much looking ahead as is asked for.
pub struct Lines<'a> {
    source: Box<dyn Iterator<Item = Line> + 'a>,
    ahead: VecDeque<Line>,
    last_number: usize,
}

impl<'a> Lines<'a> {
    pub fn new(lines: impl Iterator<Item = String> + 'a) -> Self {
        let numbered = (1..).zip(lines).map(|(number, text)| {
            // Each of the files that `cat` has joined may start with a byte-order mark.
            let unmarked = text.strip_prefix('\u{feff}').map(str::to_owned);
            Line::new(number, unmarked.unwrap_or(text))
        });
        Lines {
            source: Box::new(numbered.filter(|line| !line.trimmed().is_empty()).fuse()),
            ahead: VecDeque::new(),
            last_number: 0,
        }
    }

    /// The line that is `index` after the next.
    pub fn peek(&mut self, index: usize) -> Option<&Line> {
        while self.ahead.len() <= index {
            self.ahead.push_back(self.source.next()?);
        }
        self.ahead.get(index)
    }

    /// As [`peek`](Self::peek), unless a blank line comes just before that line.
    pub fn peek_adjoining(&mut self, index: usize) -> Option<&Line> {
        let previous = match index.checked_sub(1) {
            Some(previous) => self.peek(previous)?.number,
            None => self.last_number,
        };
        self.peek(index).filter(|line| line.number == previous + 1)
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
            let Parts { closed, opened, .. } = line.parts();
            openers.truncate(openers.len().saturating_sub(closed));
            openers.extend(std::iter::repeat_n(index, opened.min(MAX_DEPTH + 1)));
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
        let line = self.ahead.pop_front().or_else(|| self.source.next())?;
        self.last_number = line.number;
        Some(line)
    }
}
