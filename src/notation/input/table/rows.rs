//! Which lines are the rows of a table.

use super::cells::{self, TableCell};
use crate::notation::input::walls;
use crate::notation::line::{Line, Role};
use crate::notation::source::LineSource;
use crate::notation::text::plain;

use super::{Head, TableRow, holds_code};

const TOTALS: [&str; 5] = ["total", "totals", "grand total", "subtotal", "sum"];
/// The most lines that a quoted cell may run over.
const MAX_ROW_LINES: usize = 100;

impl Head {
    pub fn is_total(&self, row: &TableRow) -> bool {
        has_total(row) && !self.is_complete(row) && !row.cells.iter().any(|it| holds_code(&it.text))
    }

    /// Takes the next line if it is a row: if it is complete, or has cells and `follows_row` with no blank line between.
    pub fn take_row(&self, source: &mut LineSource, follows_row: bool) -> Option<TableRow> {
        let (text, length) = peek_row_text(source, self.delimiter)?;
        let line = source.peek(0)?;
        let mut row = self.row(line.number, &text);
        if !self.is_complete(&row) || self.delimiter == ' ' && line.role != Role::Comment {
            // Names stay as they were given, so a row is made plain only if it needs that.
            if length == 1 {
                row = self.row(line.number, &plain(line.uncommented()));
            }
            let is_adjoining = follows_row && !line.follows_blank;
            let has_number = row
                .cells
                .iter()
                .any(|it| cells::number(&it.text, self.delimiter).is_ok());
            let is_row = match self.codes {
                _ if line.is_nothing() || line.role == Role::Fence => false,
                _ if self.is_complete(&row) => true,
                // Lists may be joined, so a code that is in no column ends the table.
                Some(key) => {
                    is_adjoining
                        && row.cells.len() > 1
                        && (row.cells.len() == self.keys.len()
                            || self.cell(&row, key).is_some_and(holds_code)
                            || !line.span().holds_code())
                }
                None if self.delimiter == ' ' && row.cells.len() != self.keys.len() => {
                    is_adjoining
                        && line.tokens.iter().any(|it| it.is_numeral())
                        && !line.span().has_words()
                }
                None => {
                    is_adjoining && (row.cells.len() > 1 || has_number || self.keys.len() == 1)
                        || has_number && row.cells.len() == self.keys.len()
                }
            };
            is_row.then_some(())?;
        }
        source.forget_comment(row.line);
        source.nth(length - 1);
        Some(row)
    }

    /// Takes all the rows of a table of squares or sizes.
    pub fn take_rows(&self, source: &mut LineSource) -> Vec<TableRow> {
        let mut rows: Vec<TableRow> = Vec::new();
        loop {
            let has_wall_next = source
                .peek(1)
                .is_some_and(|it| it.role == Role::Rule && walls::is_side(it));
            let Some(line) = source
                .peek(0)
                .filter(|it| !(has_wall_next && walls::is_top(it)))
            else {
                break;
            };
            let is_head = |it: &Line| {
                Head::of(it)
                    .is_some_and(|it| it.placed() > 1 || it.has_codes() || it.keys == self.keys)
            };
            let is_new_table =
                line.follows_blank && (line.code().starts_with("+-") || is_head(line));
            if is_new_table && !rows.is_empty() || !line.tokens.is_empty() && is_head(line) {
                break;
            }
            let is_nothing = line.is_nothing()
                || line.span().cells().next().is_none() && line.role != Role::Fence;
            let has_tuples = self.delimiter == ' ' && line.span().flat().is_none();
            match self.take_row(source, true) {
                Some(row) if has_tuples && row.cells.len() % self.keys.len() == 0 => {
                    let tuples = row.cells.chunks(self.keys.len());
                    rows.extend(tuples.map(|cells| TableRow {
                        line: row.line,
                        cells: cells.to_vec(),
                    }));
                }
                Some(row) => rows.extend(Some(row).filter(|row| !self.is_total(row))),
                None if is_nothing => drop(source.next()),
                None => break,
            }
        }
        if let [others @ .., last] = &rows[..]
            && self.is_sum(last, others)
        {
            rows.pop();
        }
        rows
    }

    /// A last row is a total too if it has the sum of each column, or of the sizes with no position.
    fn is_sum(&self, last: &TableRow, others: &[TableRow]) -> bool {
        let number = |row, key| Some(self.number(row, key)?.ok()?.value);
        let sum = |key| {
            others
                .iter()
                .try_fold(0u64, |sum, row| sum.checked_add(number(row, key)?))
        };
        let is_sum = |key| sum(key).is_some_and(|sum| Some(sum) == number(last, key));
        let is_sum_or_empty = |key| self.cell(last, key) == Some("") || is_sum(key);
        let is_unplaced = self.placed() == 3
            && self
                .square_keys()
                .take(2)
                .all(|key| self.cell(last, key) == Some(""));
        (has_total(last) || is_unplaced) && self.square_keys().all(is_sum_or_empty)
    }
}

fn has_total(row: &TableRow) -> bool {
    let word = |cell: &TableCell| cell.text.trim_matches(['*', ':']).to_lowercase();
    row.cells.iter().any(|cell| TOTALS.contains(&&*word(cell)))
}

/// The text of the row that starts at the next line, and how many lines it takes up.
fn peek_row_text(source: &mut LineSource, delimiter: char) -> Option<(String, usize)> {
    let first = source.peek(0)?;
    let (mut text, mut number) = (first.text.clone(), first.number);
    let has_odd_quotes = |text: &str| text.matches('"').count() % 2 == 1;
    let mut length = 1;
    // A quote within a cell, as in `5" tile`, opens nothing.
    if has_odd_quotes(&text) && text.split(delimiter).any(|cell| cell.starts_with('"')) {
        let closes = |&at: &usize| source.peek(at).is_some_and(|it| has_odd_quotes(&it.text));
        length += (1..MAX_ROW_LINES).find(closes).unwrap_or(0);
        for index in 1..length {
            let line = source.peek(index)?;
            text.extend(std::iter::repeat_n('\n', line.number - number));
            text.push_str(&line.text);
            number = line.number;
        }
    }
    Some((text, length))
}
