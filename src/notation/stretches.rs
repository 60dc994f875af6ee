//! Sorting the lines of a text into tables and paragraphs, holding no more of it than one dissection needs.

use super::error::ReadError;
use super::input::grids::{are_rows, marks};
use super::input::walls::{is_border, starts_upright};
use super::limits::MAX_STATEMENTS;
use super::prose::Prose;
use super::statement::{Parting, Role, Statement};
use super::table::{TableHead, TableLine};
use super::text::{Key, Line, Lines};

pub enum Stretch {
    /// The data of a paragraph, or of a part of a long one.
    Text(Vec<Statement>),
    /// A code from a table, and the note that tells its column.
    Cell(Statement, String),
    /// A table of squares, or of sizes.
    Squares(TableHead, Result<Vec<TableLine>, ReadError>),
}

pub struct Stretches<'a> {
    lines: Lines<'a>,
    /// The table of codes that the next lines may belong to.
    head: Option<TableHead>,
    prose: Prose,
    /// The last statement taken.
    above: Statement,
}

impl<'a> Stretches<'a> {
    pub fn new(lines: impl Iterator<Item = String> + 'a) -> Self {
        let (head, prose, above) = Default::default();
        Stretches {
            lines: Lines::new(lines),
            head,
            prose,
            above,
        }
    }

    fn paragraph(&mut self) -> Vec<Statement> {
        let mut paragraph: Vec<Statement> = Vec::new();
        while let Some(line) = self.lines.peek(0) {
            let above = paragraph.last().unwrap_or(&self.above);
            let is_comment = line.code.is_empty();
            let is_drawn = continues_drawing(above, line);
            let may_be_row = (self.head.iter()).any(|head| line.given.contains(head.delimiter));
            let is_over = line.follows_blank || may_be_row || paragraph.len() == MAX_STATEMENTS;
            // A comment cuts nothing, so it is a head only where no data is above it.
            let may_be_head = !is_drawn && (!is_comment || above.is_prose());
            let mut is_head = || may_be_head && TableHead::peek(&mut self.lines).is_some();
            if !paragraph.is_empty() && (is_over || is_head()) {
                break;
            }
            let lines = &mut self.lines;
            let next = if !is_comment && (is_drawn || starts_picture(above, lines) == Some(true)) {
                lines.next().map(Statement::of_picture)
            } else if is_comment || is_skipped(lines) {
                lines.next().and(None)
            } else {
                (self.head).take_if(|_| lines.peek(0).is_some_and(Line::is_fence));
                Statement::take(lines)
            };
            match next {
                Some(next) => paragraph.push(parted(above, next)),
                None if paragraph.is_empty() => break,
                None => {}
            }
        }
        self.above = paragraph.last().unwrap_or(&self.above).clone();
        self.prose.absorb(paragraph)
    }
}

impl Iterator for Stretches<'_> {
    type Item = Stretch;

    fn next(&mut self) -> Option<Stretch> {
        if let Some(head) = &self.head
            && let Some(code) = head.next_code(&mut self.lines)
        {
            return Some(Stretch::Cell(code, head.column(Key::Code)));
        }
        let follows_blank = self.lines.peek(0)?.follows_blank;
        let Some(mut head) = TableHead::peek(&mut self.lines) else {
            return Some(Stretch::Text(self.paragraph()));
        };
        self.lines.find(|line| line.number == head.line);
        head.stated = self.prose.of_next(follows_blank);
        (self.head, self.above) = Default::default();
        if head.has_codes() {
            self.head = Some(head);
            return Some(Stretch::Text(Vec::new()));
        }
        let rows = head.take_rows(&mut self.lines);
        Some(Stretch::Squares(head, rows))
    }
}

/// Whether the next line is a rule in a grid, or opens an array with a dissection on each line, as perkins
/// writes them. Without its brackets that is a list like any other, in which a bad line costs only itself.
fn is_skipped(lines: &mut Lines) -> bool {
    let is_record =
        |it: &Line| it.code.starts_with("{\"") && it.code.contains('[') && it.opened == 0;
    lines.peek(0).is_some_and(Line::is_table_rule)
        || lines.peek(0).is_some_and(|it| it.code == "[")
            && lines.peek_code(1).is_some_and(is_record)
}

/// A picture is no more of a code, nor a code of a picture, unless they are rows of one grid.
fn parted(above: &Statement, mut next: Statement) -> Statement {
    let length = |it: &Statement| marks(&it.text).map(|marks| marks.len());
    let is_change = (above.role == Role::Picture) != (next.role == Role::Picture);
    if is_change && !next.is_prose() && length(above).is_none_or(|it| Some(it) != length(&next)) {
        next.parting = Parting::Prose;
    }
    next
}

fn continues_drawing(above: &Statement, line: &Line) -> bool {
    let is_open = || above.text.trim_start().starts_with('|') && !above.text.contains(['_', '-']);
    above.role == Role::Picture
        && (starts_upright(&above.text) || is_border(&above.text))
        && (starts_upright(&line.code) || is_open() && is_border(&line.code))
}

/// Whether the next line is the top of a drawing, or a row of letters. A word is that only beside another row.
fn starts_picture(above: &Statement, lines: &mut Lines) -> Option<bool> {
    let line = lines.peek(0)?;
    if is_border(&line.code) && line.code.contains(|c| !"-=".contains(c)) {
        return Some(starts_upright(&lines.peek_code(1)?.code));
    }
    line.code.find(char::is_alphabetic)?;
    let (row, adjoins) = (marks(&line.code)?, !line.follows_blank);
    let is_under = |upper: Vec<char>| match above.role {
        Role::Picture => are_rows(&upper, &row) || adjoins && are_rows(&row, &row),
        role => role == Role::Data && adjoins && are_rows(&upper, &row),
    };
    let is_over = |next: &Line| marks(&next.code).is_some_and(|lower| are_rows(&row, &lower));
    Some(marks(&above.text).is_some_and(is_under) || lines.peek_code(1).is_some_and(is_over))
}
