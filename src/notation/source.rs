//! The lines of a file that are not blank, with as much looking ahead as is asked for.

use std::collections::{BTreeSet, VecDeque};

use super::error::ReadProblem;
use super::limits::{MAX_DEPTH, MAX_LINES};
use super::line::{Line, Role};
use super::text::Number;

/// The most comments that a look at the next line of code passes over.
const MAX_COMMENTS_PASSED: usize = 32;

pub struct LineSource<'a> {
    texts: Box<dyn Iterator<Item = String> + 'a>,
    /// How many have been scanned.
    count: usize,
    /// Whether there has been a blank line since the last that was no comment.
    follows_blank: bool,
    ahead: VecDeque<Line>,
    /// What would end the comment that is open, and the line that opened it.
    open_comment: Option<(&'static str, usize)>,
    /// The lines ahead that are known to open a bracket which no later line closes.
    unclosed: BTreeSet<usize>,
}

impl<'a> LineSource<'a> {
    pub fn new(texts: impl Iterator<Item = String> + 'a) -> LineSource<'a> {
        LineSource {
            texts: Box::new(texts),
            count: 0,
            follows_blank: false,
            ahead: VecDeque::new(),
            open_comment: None,
            unclosed: BTreeSet::new(),
        }
    }

    fn scan_next(&mut self) -> Option<Line> {
        loop {
            let Some(text) = self.texts.next() else {
                let (_, number) = self.open_comment.take()?;
                let fault = Some(Box::new(ReadProblem::UnclosedComment));
                return Some(Line {
                    number,
                    last_number: number,
                    follows_blank: true,
                    fault,
                    ..Line::default()
                });
            };
            self.count += 1;
            let start = match self
                .open_comment
                .map(|(end, _)| Some(text.find(end)? + end.len()))
            {
                Some(None) => continue,
                start => start.flatten().unwrap_or(0),
            };
            let origin = Number {
                line: self.count as u32,
                ..Number::default()
            };
            let (line, comment_end) = Line::scan(text, start, origin);
            self.open_comment = comment_end.map(|end| (end, self.count));
            if line.role != Role::Blank {
                let follows_blank = self.follows_blank;
                self.follows_blank &= line.is_nothing();
                return Some(Line {
                    follows_blank,
                    ..line
                });
            }
            self.follows_blank |= start == 0;
        }
    }

    /// The line just taken was a row of a table, so what looked like the start of a comment was part of a cell.
    pub fn forget_comment(&mut self, line: usize) {
        self.open_comment.take_if(|(_, opened)| *opened == line);
    }

    pub fn peek(&mut self, index: usize) -> Option<&Line> {
        while self.ahead.len() <= index {
            let line = self.scan_next()?;
            self.ahead.push_back(line);
        }
        self.ahead.get(index)
    }

    /// The next line that is no comment, from `start` on. A rule is passed too, unless it may start a drawing.
    pub fn peek_code(&mut self, start: usize) -> Option<&Line> {
        let is_passed = |it: &Line| {
            it.role == Role::Comment || it.role == Role::Rule && !it.code().starts_with('+')
        };
        self.peek_past(start, is_passed)
    }

    pub fn peek_past(&mut self, start: usize, is_passed: fn(&Line) -> bool) -> Option<&Line> {
        let mut near = start..start + MAX_COMMENTS_PASSED;
        let index = near.find(|&at| !self.peek(at).is_some_and(is_passed))?;
        self.peek(index)
    }

    /// Adds to a line those that its open brackets run on to. If they never close, the indentation shows how far.
    pub fn close_brackets(&mut self, line: &mut Line) {
        let mut openers = Vec::new();
        track_brackets(line, &mut openers);
        if openers.is_empty() {
            return;
        }
        let mut length = 0;
        if !self.unclosed.remove(&line.number) {
            while !openers.is_empty()
                && length < MAX_LINES
                && let Some(next) = self.peek(length)
            {
                track_brackets(next, &mut openers);
                length += 1;
            }
        }
        if !openers.is_empty() {
            // Marked, these lines do not each search to the end again.
            self.unclosed.extend(openers);
            let is_under = |next: &Line| next.margin() > line.margin() && !next.follows_blank;
            length = (0..)
                .take_while(|&at| self.peek(at).is_some_and(is_under))
                .count();
        }
        self.take(length).for_each(|next| line.append(&next));
    }
}

/// Keeps, for each bracket that is open, the number of the line that opened it.
fn track_brackets(line: &Line, openers: &mut Vec<usize>) {
    let before = openers.len();
    for token in &line.tokens {
        if token.is_close() {
            openers.pop();
        } else if token.is_open() && openers.len() <= before + MAX_DEPTH as usize {
            openers.push(line.number);
        }
    }
}

impl Iterator for LineSource<'_> {
    type Item = Line;

    fn next(&mut self) -> Option<Line> {
        self.ahead.pop_front().or_else(|| self.scan_next())
    }
}
