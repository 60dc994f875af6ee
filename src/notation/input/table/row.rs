//! Splitting a row of a table into cells, and reading a number from a cell.

use std::io::{Cursor, SeekFrom};

use csv::{Position, ReaderBuilder, StringRecord};

use crate::notation::error::Problem;
use crate::notation::text::{Lines, is_blank, whole_number};

/// The most lines that a quoted cell may run over.
const MAX_ROW_LINES: usize = 100;
/// Past this many cells, a row is not searched again for each.
const MAX_COLUMNS: usize = 1000;

pub struct Splitter {
    /// A space stands for any run of blanks.
    delimiter: u8,
    /// A reader is slow to build, so one is rewound for each row.
    reader: Option<csv::Reader<Cursor<Vec<u8>>>>,
}

/// The cells of a row, and how many lines it takes up.
pub struct Row {
    pub line: usize,
    pub length: usize,
    pub cells: Vec<String>,
}

impl Splitter {
    pub fn new(delimiter: u8) -> Splitter {
        Splitter {
            delimiter,
            reader: None,
        }
    }

    pub fn is_by_blanks(&self) -> bool {
        self.delimiter == b' '
    }

    /// The row that starts at the next line, which is not taken.
    pub fn peek(&mut self, lines: &mut Lines) -> Option<Row> {
        let first = lines.peek(0)?;
        let line = first.number;
        let mut text = first.text.clone();
        let has_odd_quotes = |text: &str| text.matches('"').count() % 2 == 1;
        let mut length = 1;
        if has_odd_quotes(&text) && self.opens_a_quote(&text) {
            let mut closes = |index| lines.peek(index).is_some_and(|l| has_odd_quotes(&l.text));
            length += (1..MAX_ROW_LINES).find(|&index| closes(index)).unwrap_or(0);
            for index in 1..length {
                text.extend(["\n", &lines.peek(index)?.text]);
            }
        }
        Some(Row {
            line,
            length,
            cells: self.cells(&text),
        })
    }

    /// A quote within a cell, as in `5" tile`, opens nothing.
    fn opens_a_quote(&self, text: &str) -> bool {
        let mut cells = text.split(char::from(self.delimiter));
        cells.any(|cell| cell.starts_with('"'))
    }

    pub fn cells(&mut self, text: &str) -> Vec<String> {
        let delimiter = char::from(self.delimiter);
        let cells = if self.is_by_blanks() {
            let words = text.split(is_blank).filter(|word| !word.is_empty());
            words.map(str::to_owned).collect()
        } else if text.contains('"') {
            self.quoted_cells(text).unwrap_or_default()
        } else {
            text.split(delimiter).map(str::to_owned).collect()
        };
        let trimmed = |cell: String| {
            let cell = cell.trim_matches(is_blank);
            let inside = cell.strip_prefix('"').and_then(|c| c.strip_suffix('"'));
            let inside = inside.filter(|inside| !inside.contains('"'));
            inside.unwrap_or(cell).to_owned()
        };
        let cells = rejoined(cells, delimiter, text);
        cells.into_iter().map(trimmed).collect()
    }

    fn quoted_cells(&mut self, text: &str) -> csv::Result<Vec<String>> {
        let reader = self.reader.get_or_insert_with(|| {
            ReaderBuilder::new()
                .delimiter(self.delimiter)
                .flexible(true)
                .has_headers(false)
                .from_reader(Cursor::default())
        });
        *reader.get_mut().get_mut() = text.as_bytes().to_vec();
        reader.seek_raw(SeekFrom::Start(0), Position::new())?;
        let mut record = StringRecord::new();
        reader.read_record(&mut record)?;
        Ok(record.iter().map(str::to_owned).collect())
    }

    /// A spreadsheet may group the digits in threes, or write a decimal comma.
    pub fn number(&self, cell: &str) -> Result<u64, Problem> {
        // Where cells are parted by semicolons, 3.000 is as likely three thousand as three.
        let may_be_thousands = |(whole, rest): (&str, &str)| {
            (1..=3).contains(&whole.len()) && whole != "0" && rest.len() == 3
        };
        if self.delimiter == b';' && cell.split_once('.').is_some_and(may_be_thousands) {
            return Err(Problem::AmbiguousPoint(cell.to_owned()));
        }
        let mut marks = vec![' ', '\u{a0}', '\u{202f}', '\'', '’'];
        marks.extend((self.delimiter != b';').then_some(','));
        let whole = cell.split('.').next().unwrap_or(cell);
        let is_grouped = whole
            .split(&marks[..])
            .skip(1)
            .all(|group| group.len() == 3);
        let plain = cell.replace(if is_grouped { &marks[..] } else { &[] }, "");
        whole_number(&plain.replace(',', ".")).map_err(|_| Problem::bad_number(cell))
    }
}

/// Mends the cells that were split inside unquoted brackets, as in `two,(1,1)`, or inside quotes that
/// follow a space.
fn rejoined(cells: Vec<String>, delimiter: char, row: &str) -> Vec<String> {
    let depth = |cell: &str| {
        cell.matches(['(', '[', '{']).count() as isize
            - cell.matches([')', ']', '}']).count() as isize
    };
    let was_quoted = |cell: &str| cells.len() < MAX_COLUMNS && row.contains(&format!("\"{cell}\""));
    let mut joined: Vec<String> = Vec::with_capacity(cells.len());
    let mut open = 0;
    let mut is_in_quotes = false;
    for cell in &cells {
        let has_odd_quotes = cell.matches('"').count() % 2 == 1;
        match joined.last_mut() {
            Some(last) if open > 0 || is_in_quotes => {
                last.push(delimiter);
                last.push_str(cell);
                open += depth(cell);
                is_in_quotes &= !has_odd_quotes;
            }
            _ => {
                is_in_quotes = has_odd_quotes && cell.starts_with(" \"");
                open = depth(cell).max(0);
                if open > 0 && was_quoted(cell) {
                    open = 0;
                }
                joined.push(cell.clone());
            }
        }
    }
    if open > 0 || is_in_quotes {
        cells
    } else {
        joined
    }
}
