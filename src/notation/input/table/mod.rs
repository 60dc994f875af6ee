//! CSV and its kin, told by a head that names a column of codes, of sizes, or the columns of a square.
//! A table of codes may be of any length, so it is read a row at a time.

mod cells;
mod head;
mod read;
mod rows;

use crate::notation::error::ReadError;
use crate::notation::key::FieldName;
use crate::notation::text::{Number, TokenSpan, scan};
use cells::TableCell;

/// The line that names the columns.
pub struct Head {
    line: usize,
    delimiter: char,
    names: Vec<String>,
    keys: Vec<Option<FieldName>>,
    /// The column that has a whole dissection in each row, if one has.
    codes: Option<FieldName>,
}

pub struct TableRow {
    line: usize,
    cells: Vec<TableCell>,
}

impl Head {
    /// Of two columns with one meaning, the surer is taken.
    fn find(&self, key: FieldName) -> Option<usize> {
        let columns = (0..self.keys.len()).filter(|&at| self.keys[at] == Some(key));
        columns.min_by_key(|&at| FieldName::doubt(&self.names[at]))
    }

    fn has(&self, keys: &[FieldName]) -> bool {
        keys.iter().any(|&key| self.keys.contains(&Some(key)))
    }

    /// How many of x, y and size it names.
    fn placed(&self) -> usize {
        FieldName::OF_SQUARE
            .iter()
            .filter(|it| self.has(it.1))
            .count()
    }

    /// The column of sizes, if it is named by a word.
    fn size_key(&self) -> Option<FieldName> {
        let is_named = |&key: &FieldName| self.find(key).is_some_and(|at| self.names[at].len() > 1);
        [FieldName::Size, FieldName::Side]
            .into_iter()
            .find(is_named)
    }

    /// The keys by which it gives x, y and size.
    fn square_keys(&self) -> impl Iterator<Item = FieldName> {
        let known = |keys: &[FieldName]| keys.iter().copied().find(|&key| self.has(&[key]));
        FieldName::OF_SQUARE
            .into_iter()
            .filter_map(move |it| known(it.1))
    }

    /// Whether each row is a dissection. Otherwise each is a square, or a size.
    pub fn has_codes(&self) -> bool {
        self.codes.is_some()
    }

    fn row(&self, line: usize, text: &str) -> TableRow {
        let mut cells = cells::split(text, self.delimiter);
        let is_numbered = cells.len() == self.keys.len() + 1
            && text.trim_start().starts_with(char::is_alphanumeric);
        if self.delimiter == ' ' && is_numbered && self.keys.len() > 1 {
            // pandas and R print the rows' numbers under no heading.
            cells.remove(0);
        }
        TableRow { line, cells }
    }

    fn cell<'a>(&self, row: &'a TableRow, key: FieldName) -> Option<&'a str> {
        Some(row.cells.get(self.find(key)?).map_or("", |cell| &cell.text))
    }

    /// Where the file has a cell.
    fn place(&self, row: &TableRow, key: FieldName) -> Number {
        let cell = self.find(key).and_then(|at| row.cells.get(at));
        let (column, length) = cell.map_or((0, 0), |it| (it.column as u32, it.text.len() as u32));
        Number {
            value: 0,
            line: row.line as u32,
            column,
            length,
        }
    }

    /// The note that tells a column in a message.
    fn column(&self, key: FieldName) -> String {
        format!("column {}", self.find(key).map_or("", |at| &self.names[at]))
    }

    fn number(&self, row: &TableRow, key: FieldName) -> Option<Result<Number, ReadError>> {
        let value = cells::number(self.cell(row, key)?, self.delimiter);
        let value = value.map_err(|it| it.under(key).at(row.line).noted(self.column(key)));
        Some(value.map(|value| Number {
            value,
            ..self.place(row, key)
        }))
    }

    /// Whether a row has all that a square or a code needs. Then it is data, whatever its name is.
    fn is_complete(&self, row: &TableRow) -> bool {
        let has_number = |key| self.number(row, key).is_none_or(|number| number.is_ok());
        row.cells.len() == self.keys.len()
            && match self.codes {
                Some(key) => self.cell(row, key).is_some_and(holds_code),
                None => self.square_keys().chain([FieldName::Count]).all(has_number),
            }
    }
}

fn holds_code(text: &str) -> bool {
    let tokens = &scan(text, 0, Number::default()).tokens;
    let span = TokenSpan { text, tokens };
    let is_one_number = cells::number(text, ',').is_ok();
    span.holds_code()
        || span.flat().is_some_and(|run| {
            run.len() > 1 && run.cells().all(|it| it.is_number()) && !is_one_number
        })
        || text.contains("#/")
}
