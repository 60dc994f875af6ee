//! Cutting a text into tables, pictures and paragraphs, holding no more of it than one needs.

use std::collections::VecDeque;

use super::block::{Block, Named};
use super::error::Problem;
use super::input::table::Table;
use super::paragraph::Paragraph;
use super::text::{Line, Lines, Role, Statement, holds_code};
use super::{Entry, InputNotation, MAX_CODES};
use crate::tiling::MAX_SQUARES;

/// The most lines in a file, or in one pair of brackets: room for wraps and comments round every code.
pub const MAX_LINES: usize = 8 * MAX_CODES;

/// No dissection takes more statements: three fields for each square, and a header.
const MAX_STATEMENTS: usize = 3 * MAX_SQUARES + 16;

/// The codes of a text of any length, read or not.
pub struct Entries<'a> {
    lines: Lines<'a>,
    from: Option<InputNotation>,
    /// The table of codes that the next lines may belong to.
    table: Option<Table>,
    /// What is left of a paragraph that is too long to hold at once.
    carried: Vec<Statement>,
    ready: VecDeque<Entry>,
}

impl<'a> Entries<'a> {
    /// `from` is the only notation to try, if the user has chosen one.
    pub fn new(lines: impl Iterator<Item = String> + 'a, from: Option<InputNotation>) -> Self {
        Entries {
            lines: Lines::new(lines),
            from,
            table: None,
            carried: Vec::new(),
            ready: VecDeque::new(),
        }
    }

    /// Takes at least one line, or else what is carried.
    fn advance(&mut self) {
        if !self.carried.is_empty() {
            return self.read_paragraph();
        }
        if let Some(table) = &mut self.table
            && let Some(entry) = table.next_code(&mut self.lines, self.from)
        {
            return self.ready.push_back(entry);
        }
        if self.lines.peek(0).is_some_and(Line::is_fence) {
            self.table = None;
            self.lines.next();
        } else if self.opens_list_of_records() {
            self.lines.next();
        } else if !self.read_table() && !self.read_picture() {
            self.read_paragraph();
        }
    }

    /// Whether the next line opens an array with a dissection on each line, as perkins writes them.
    /// Without its brackets it is a list like any other, in which a bad line costs only itself.
    fn opens_list_of_records(&mut self) -> bool {
        let is_record = |line: &Line| line.trimmed().starts_with("{\"") && line.text.contains('[');
        self.lines.peek(0).is_some_and(|line| line.trimmed() == "[")
            && (self.lines.peek(1)).is_some_and(|line| is_record(line) && line.parts().opened == 0)
    }

    fn read_table(&mut self) -> bool {
        let Some(table) = Table::start(&mut self.lines) else {
            return false;
        };
        self.table = None;
        if table.has_codes() {
            self.table = Some(table);
        } else {
            self.ready
                .push_back(table.squares(&mut self.lines, self.from));
        }
        true
    }

    fn read_picture(&mut self) -> bool {
        for notation in InputNotation::all() {
            let length = notation.picture_length(&mut self.lines);
            let rows: Vec<Line> = self.lines.by_ref().take(length).collect();
            let Some(first) = rows.first() else { continue };
            let text = Vec::from_iter(rows.iter().map(Line::without_comment)).join("\n");
            let read = match self.from.filter(|&from| from != notation) {
                Some(other) => Named::unparsed(Problem::NotIn(other)),
                None => Block::new(&text, &[], Some(notation)).judged(&[]),
            };
            self.ready.push_back(Entry::new(first.number, read));
            return true;
        }
        false
    }

    /// Reads up to a blank line or a heading.
    fn read_paragraph(&mut self) {
        let mut statements = std::mem::take(&mut self.carried);
        while statements.len() < MAX_STATEMENTS && (statements.is_empty() || self.goes_on()) {
            if !statements.is_empty() && self.skip_table_rule() {
                continue;
            }
            let Some(statement) = Statement::take(&mut self.lines) else {
                break;
            };
            let is_heading = match statement.role {
                Role::Code | Role::Note => false,
                Role::Heading => true,
                Role::Doubtful => statements.is_empty() || !self.is_slip(&statement),
            };
            if is_heading {
                break;
            }
            statements.push(statement);
        }
        if statements.is_empty() {
            return;
        }
        let paragraph = Paragraph::new(&statements, self.from);
        if statements.len() < MAX_STATEMENTS {
            self.ready.extend(paragraph.entries());
        } else {
            let (entries, taken) = paragraph.first_entries();
            self.ready.extend(entries);
            self.carried = statements.split_off(taken);
        }
    }

    /// Whether the next line belongs with those before it.
    fn goes_on(&mut self) -> bool {
        let Some(line) = self.lines.peek_adjoining(0) else {
            return false;
        };
        let text = line.trimmed();
        let is_plain = text.starts_with(['(', '[', '{'])
            || holds_code(text)
            || !text.contains(char::is_alphabetic) && text.contains(char::is_numeric);
        if self
            .table
            .as_mut()
            .is_some_and(|table| table.resumes(&mut self.lines))
        {
            return false;
        }
        let is_picture = |notation: InputNotation| notation.picture_length(&mut self.lines) > 0;
        is_plain || !(InputNotation::all().any(is_picture) || Table::is_next(&mut self.lines))
    }

    /// The rule under the first row of a grid in Markdown does not divide it.
    fn skip_table_rule(&mut self) -> bool {
        self.lines.peek(0).is_some_and(Line::is_table_rule) && self.lines.next().is_some()
    }

    /// Whether a doubtful line under a code is a slip: it has numbers, or stands between two codes.
    fn is_slip(&mut self, statement: &Statement) -> bool {
        let is_code = |line: &Line| Statement::of(line.number, &line.text).role == Role::Code;
        statement.text.contains(char::is_numeric)
            || self.lines.peek_adjoining(0).is_some_and(is_code)
    }
}

impl Iterator for Entries<'_> {
    type Item = Entry;

    fn next(&mut self) -> Option<Entry> {
        while self.ready.is_empty() && (!self.carried.is_empty() || self.lines.peek(0).is_some()) {
            self.advance();
        }
        self.ready.pop_front()
    }
}
