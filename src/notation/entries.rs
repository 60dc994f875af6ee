//! The dissections in a text of any length, one at a time, each parsed or with its error. The iterator holds no more of the text than one section needs.

use std::collections::VecDeque;

use super::blocks::{Blocks, TextBlock};
use super::error::ReadProblem;
use super::input::fields;
use super::input_notation::InputNotation;
use super::limits::MAX_RECORD_LINES;
use super::line::{Line, Role};
use super::reading::{Context, Entry, Evidence};
use super::section;
use super::stated::{Stated, StatedBy};

pub struct Entries<'a> {
    blocks: Blocks<'a>,
    /// The notation asked for, and what the titles above the section state.
    context: Context,
    /// The data since the last title.
    section: Vec<Line>,
    /// Whether data has come since the last title.
    has_had_data: bool,
    /// What a title such as `name: …` calls the code under it.
    name: Option<String>,
    /// The line of the title that ended the last section.
    cutting_title: Option<usize>,
    ready: VecDeque<Entry>,
}

impl<'a> Entries<'a> {
    /// `from` is the only notation to try, if the user has chosen one.
    pub fn new(lines: impl Iterator<Item = String> + 'a, from: Option<InputNotation>) -> Self {
        Entries::under(
            lines,
            Context {
                from,
                ..Context::default()
            },
        )
    }

    pub(super) fn under(lines: impl Iterator<Item = String> + 'a, context: Context) -> Self {
        Entries {
            blocks: Blocks::new(lines),
            context,
            section: Vec::new(),
            has_had_data: false,
            name: None,
            cutting_title: None,
            ready: VecDeque::new(),
        }
    }

    fn add(&mut self, block: TextBlock) {
        match block {
            TextBlock::Title(title) => {
                let ends_data = !self.section.is_empty();
                self.end_section();
                self.cutting_title = ends_data.then_some(title.number).or(self.cutting_title);
                // Titles in a row add up. One that follows data starts afresh.
                if std::mem::take(&mut self.has_had_data) {
                    self.context.title = Stated::default();
                }
                let stated = Stated::in_words(&title.text, StatedBy::Title(title.number));
                self.context.title = stated.or(self.context.title);
                self.name = fields::name(title.span()).or(self.name.take());
            }
            TextBlock::Table(head, rows) => {
                self.end_section();
                self.deliver(head.read(&rows, &self.context));
            }
            TextBlock::Data(line) if line.role == Role::Drawing => {
                self.end_section();
                self.deliver(section::read(&[line], &self.context));
            }
            TextBlock::Data(line) => {
                // A name belongs only to a code that is right under it.
                self.name
                    .take_if(|_| line.follows_blank && self.section.is_empty());
                self.section.push(line);
                if self.section.len() > MAX_RECORD_LINES {
                    self.read_long_section();
                }
            }
        }
    }

    fn end_section(&mut self) {
        if !self.section.is_empty() {
            let entries = section::read(&self.section, &self.context);
            self.section.clear();
            self.deliver(entries);
            self.context.title = Stated::default();
        }
    }

    /// A section this long is no one dissection, so all but its last paragraph or line can be read now.
    fn read_long_section(&mut self) {
        let lines = &self.section;
        let late = (lines.len() / 2..lines.len()).rev();
        let paragraph = late.clone().find(|&at| lines[at].follows_blank);
        // The line above is taken as both the first and the last of the record that this one might continue.
        let starts_record = |&at: &usize| {
            !section::continues(&lines[at - 1], &lines[at - 1], &lines[at])
                && !lines[at].is_indented_under(&lines[0])
        };
        let start = paragraph.or_else(|| late.clone().find(starts_record));
        let rest = self
            .section
            .split_off(start.unwrap_or(self.section.len() - 1));
        let last_line = self.section[self.section.len() - 1].number;
        let title = self.context.title;
        self.end_section();
        if paragraph.is_none() {
            // The title speaks for the rest of its paragraph too.
            self.context.title = title;
        }
        // A last entry of thousands of lines is a grid or positions that go on past the split, and its two pieces
        // would pass for two dissections.
        let runs_past_split =
            |it: &&mut Entry| paragraph.is_none() && it.line + MAX_RECORD_LINES / 4 < last_line;
        if let Some(entry) = self
            .ready
            .back_mut()
            .filter(runs_past_split)
            .filter(|it| it.result.is_ok())
        {
            let cause = format!("a dissection has more than the limit of {MAX_RECORD_LINES} lines");
            *entry = Entry::failed(entry.line, ReadProblem::Malformed(cause));
        }
        self.section.extend(rest);
    }

    fn deliver(&mut self, mut entries: Vec<Entry>) {
        if let Some(first) = entries.first_mut() {
            first.caption = self.name.take().or(first.caption.take());
            // Rows that do not show where they end may have been cut in two by a line that was taken for a title.
            let may_be_cut = first
                .notation
                .is_some_and(|it| it.has_rows() || it == InputNotation::Fields)
                && first.evidence < Evidence::Whole;
            if let Some(line) = self.cutting_title.take().filter(|_| may_be_cut)
                && let Err(error) = &mut first.result
            {
                let note = format!(
                    "the title on line {line} parts it from the rows above, unless you put # before that"
                );
                *error = error.clone().noted(note);
            }
        }
        self.has_had_data = true;
        self.ready.extend(entries);
    }
}

impl Iterator for Entries<'_> {
    type Item = Entry;

    fn next(&mut self) -> Option<Entry> {
        while self.ready.is_empty() {
            match self.blocks.next() {
                Some(block) => self.add(block),
                None if self.section.is_empty() => break,
                None => self.end_section(),
            }
        }
        self.ready.pop_front()
    }
}
