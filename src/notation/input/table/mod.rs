//! CSV and its kin, told by a head that names a column of codes, or the columns x, y and size.
//! A table may be of any length, so it is read a row at a time, and not as a block.

mod row;

use row::{Row, Splitter};

use super::fields::{SIZE_KEYS, check_height};
use super::{Definition, InputNotation, Layout};
use crate::notation::block::Block;
use crate::notation::error::Problem;
use crate::notation::header::Header;
use crate::notation::text::{Key, Line, Lines, Role, Statement, holds_code};
use crate::notation::verdict::Verdict;
use crate::notation::{Entry, ReadError};
use crate::tiling::{Dissection, MAX_SQUARES, Square};

pub(super) static NOTATION: Definition = Definition {
    key: "table",
    aliases: &["csv"],
    title: "a table",
    layout: Layout::Lines,
    read: |_| Verdict::Unlike,
};

pub struct Table {
    splitter: Splitter,
    head_line: usize,
    columns: Vec<Column>,
}

struct Column {
    name: String,
    key: Option<Key>,
}

impl Table {
    /// The table whose head is the next line, or the line after a rule. The head is taken.
    pub fn start(lines: &mut Lines) -> Option<Table> {
        let table = Table::peek(lines)?;
        lines.find(|line| line.number == table.head_line);
        Some(table)
    }

    pub fn is_next(lines: &mut Lines) -> bool {
        Table::peek(lines).is_some()
    }

    fn peek(lines: &mut Lines) -> Option<Table> {
        let rules = usize::from(lines.peek(0)?.is_table_rule());
        let mut table = Table::with_head(lines.peek(rules)?)?;
        if table.has_codes() {
            return Some(table);
        }
        // A heading, or the first row of a grid of letters, could pass for a head.
        let next = lines.peek(rules + 1)?;
        let is_whole = table.square_columns().iter().all(Option::is_some);
        let is_row = is_whole || table.splitter.cells(&next.text).len() == table.columns.len();
        (next.is_table_rule() || is_row && next.text.contains(char::is_numeric)).then_some(table)
    }

    fn with_head(line: &Line) -> Option<Table> {
        let text = &line.text;
        if !text.contains(char::is_alphabetic) || text.contains(['{', '=']) || holds_code(text) {
            return None;
        }
        // NumPy writes the head as a comment.
        let text = line.text.strip_prefix("# ").unwrap_or(&line.text);
        let mut delimiters = b",;\t| "
            .iter()
            .filter(|mark| text.as_bytes().contains(mark));
        delimiters.find_map(|&delimiter| {
            let mut splitter = Splitter::new(delimiter);
            let column = |name: String| Column {
                key: Key::named(
                    name.split(['(', '['])
                        .next()
                        .unwrap_or_default()
                        .trim_matches(['*', '`']),
                ),
                name,
            };
            let columns = splitter.cells(text).into_iter().map(column).collect();
            let table = Table {
                splitter,
                head_line: line.number,
                columns,
            };
            let placed = table.square_columns().iter().flatten().count();
            let is_head = if delimiter == b' ' || text != line.text {
                placed == 3 && table.columns.len() <= 5
            } else {
                table.has_codes() && table.columns.len() > 1 || placed >= 2
            };
            is_head.then_some(table)
        })
    }

    fn find(&self, key: Key) -> Option<usize> {
        let mut columns = self.columns.iter();
        // A whole word is surer than an initial.
        let is_word = |column: &Column| column.key == Some(key) && column.name.len() > 1;
        let initial = || {
            self.columns
                .iter()
                .position(|column| column.key == Some(key))
        };
        match key {
            Key::X | Key::Y => {
                let letter = if key == Key::X { "x" } else { "y" };
                columns.position(|column| column.name.eq_ignore_ascii_case(letter))
            }
            _ => columns.position(is_word),
        }
        .or_else(initial)
    }

    fn square_columns(&self) -> [Option<usize>; 3] {
        let size = SIZE_KEYS.into_iter().find_map(|key| self.find(key));
        [self.find(Key::X), self.find(Key::Y), size]
    }

    /// Whether each row is a dissection. Otherwise each is a square.
    pub fn has_codes(&self) -> bool {
        self.find(Key::Code).is_some()
    }

    /// The next row with anything in it, which is not taken. Rules and comments before it are.
    fn peek_row(&mut self, lines: &mut Lines) -> Option<Row> {
        loop {
            let line = lines.peek(0)?;
            let is_skipped = line.is_table_rule() || is_comment(line.trimmed());
            if line.is_fence() || Table::is_next(lines) {
                return None;
            }
            let row = self.splitter.peek(lines)?;
            if !is_skipped && row.cells.iter().any(|cell| !cell.is_empty()) {
                return Some(row);
            }
            lines.next();
        }
    }

    /// Whether the next line is plainly a row, after other text has come between.
    pub fn resumes(&mut self, lines: &mut Lines) -> bool {
        let row = self.splitter.peek(lines);
        row.is_some_and(|row| row.cells.len() == self.columns.len())
    }

    /// Takes the next row of a table of codes. Anything else is left.
    pub fn next_code(&mut self, lines: &mut Lines, from: Option<InputNotation>) -> Option<Entry> {
        let column = self.find(Key::Code)?;
        loop {
            let row = self.peek_row(lines)?;
            let code = Statement::of(row.line, row.cell(column));
            let is_set_apart = lines.peek_adjoining(0).is_none();
            let is_row = match code.role {
                Role::Code => row.cells.len() > 1 && (!is_set_apart || self.resumes(lines)),
                _ => row.cells.len() > 1 && !is_set_apart && !row.holds_code_outside(column),
            };
            if !is_row && !row.is_total() {
                return None;
            }
            lines.nth(row.length - 1);
            if row.is_total() && !holds_code(code.code()) {
                continue;
            }
            let table = InputNotation(&NOTATION);
            let read = Block::read(&[code], from.filter(|&from| from != table));
            let name = self.find(Key::Name).map(|column| row.cell(column));
            let name = name.filter(|name| !name.is_empty()).map(unguarded);
            let result = read.outcome.map_err(|failure| {
                let problem = failure.problem.in_column(&self.columns[column].name);
                problem.at(row.line)
            });
            return Some(Entry {
                line: row.line,
                caption: name.or(read.name),
                notation: result.is_ok().then_some(table),
                result: result.map(|success| success.dissection),
            });
        }
    }

    /// Takes all the rows of a table of squares.
    pub fn squares(mut self, lines: &mut Lines, from: Option<InputNotation>) -> Entry {
        let mut rows = Vec::new();
        let mut count = 0;
        while let Some(mut row) = self.peek_row(lines) {
            // pandas and R print the rows' numbers under no heading.
            if self.splitter.is_by_blanks() && row.cells.len() == self.columns.len() + 1 {
                row.cells.remove(0);
            }
            let is_set_apart = lines.peek_adjoining(0).is_none();
            let numbers = row.cells.iter().filter(|c| self.splitter.number(c).is_ok());
            let is_row = match numbers.count() {
                _ if row.is_total() => true,
                _ if is_set_apart && row.cells.len() != self.columns.len() => false,
                0 => !is_set_apart && row.cells.len() == self.columns.len(),
                1 => !is_set_apart && row.cells.len() > 2,
                _ => true,
            };
            if !is_row {
                break;
            }
            lines.nth(row.length - 1);
            count += usize::from(!row.is_total());
            if !row.is_total() && count <= MAX_SQUARES + 1 {
                rows.push(row);
            }
        }
        let table = InputNotation(&NOTATION);
        let result = match from.filter(|&from| from != table && from.key() != "positions") {
            Some(other) => Err(Problem::NotIn(other).at(self.head_line)),
            None if count > rows.len() => Err(Problem::too_many_squares(count).at(self.head_line)),
            None => self.dissection(&rows),
        };
        Entry {
            line: self.head_line,
            caption: None,
            notation: result.is_ok().then_some(table),
            result,
        }
    }

    fn dissection(&self, rows: &[Row]) -> Result<Dissection, ReadError> {
        let column = |index: usize| {
            let missing = Problem::Missing {
                holder: "column",
                name: ["x", "y", "size"][index],
            };
            self.square_columns()[index].ok_or_else(|| missing.at(self.head_line))
        };
        let [x, y, size] = [column(0)?, column(1)?, column(2)?];
        let height = self
            .find(Key::Height)
            .filter(|_| self.find(Key::Width) == Some(size));
        let mut squares: Vec<Square> = Vec::new();
        for (index, row) in rows.iter().enumerate() {
            let number = |column: usize| {
                let number = self.splitter.number(row.cell(column));
                number.map_err(|problem| problem.in_column(&self.columns[column].name).at(row.line))
            };
            // A last row with no position, and the sum of the sizes, is a total too.
            if index + 1 == rows.len()
                && [x, y].iter().all(|&column| row.cell(column).is_empty())
                && number(size) == Ok(squares.iter().map(|square| square.size).sum())
            {
                break;
            }
            let square = Square {
                x: number(x)?,
                y: number(y)?,
                size: number(size)?,
            };
            check_height(index + 1, square.size, height.map(number).transpose()?)
                .map_err(|problem| problem.at(row.line))?;
            squares.push(square);
        }
        let tiled = Header::default().position(&squares);
        tiled.map_err(|problem| {
            let row = problem.square_index().and_then(|index| rows.get(index));
            problem.at(row.map_or(self.head_line, |row| row.line))
        })
    }
}

impl Row {
    fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    fn holds_code_outside(&self, column: usize) -> bool {
        let others = self
            .cells
            .iter()
            .enumerate()
            .filter(|cell| cell.0 != column);
        let others: Vec<&str> = others.map(|(_, cell)| cell.as_str()).collect();
        !self.cell(column).is_empty() && holds_code(&others.join(" "))
    }

    fn is_total(&self) -> bool {
        const WORDS: [&str; 5] = ["total", "totals", "grand total", "subtotal", "sum"];
        self.cells.iter().any(|cell| {
            let cell = cell.trim_matches(['*', ':']);
            WORDS.iter().any(|word| cell.eq_ignore_ascii_case(word))
        })
    }
}

/// A name may start as #1 does, and a spreadsheet's error as #REF! does.
fn is_comment(text: &str) -> bool {
    let rest = ["#", "%", "//"]
        .iter()
        .find_map(|mark| text.strip_prefix(mark));
    let is_cell = |rest: &str| {
        let is_error = ["REF!", "N/A", "VALUE!", "DIV/0!", "NAME?", "NUM!", "NULL!"];
        rest.starts_with(|c: char| c.is_ascii_digit())
            || is_error.iter().any(|error| rest.starts_with(error))
    };
    rest.is_some_and(|rest| !is_cell(rest))
}

/// A name without the apostrophe that keeps a spreadsheet from taking it for a formula.
fn unguarded(name: &str) -> String {
    let guarded = name.strip_prefix('\'');
    let guarded = guarded.filter(|rest| rest.starts_with(crate::notation::list::FORMULA_MARKS));
    guarded.unwrap_or(name).to_owned()
}
