//! Splitting a row of a table into cells, and reading a number from a cell.
//!
//! Rows typed by hand break the rules of CSV, so no parser of it serves: a code may stand unquoted, as in
//! `two,(1,1)`, and a space may come before a quote.

use crate::notation::error::ReadProblem;
use crate::notation::text::{closes, opens, plain, whole_number};

#[derive(Clone, Debug, Default)]
pub struct TableCell {
    /// Without its quotes and padding.
    pub text: String,
    /// In bytes from the start of its row.
    pub column: usize,
}

/// A space stands for any run of blanks, with the commas and brackets of a tuple.
pub fn split(text: &str, delimiter: char) -> Vec<TableCell> {
    let start = text.as_ptr().addr();
    let cell_of = |part: &str, text: String| TableCell {
        text,
        column: part.as_ptr().addr() - start,
    };
    if delimiter == ' ' {
        let is_gap = |c: char| c.is_whitespace() || opens(c) || closes(c) || ",;\"".contains(c);
        let words = text.split(is_gap).filter(|word| !word.is_empty());
        return words.map(|word| cell_of(word, word.to_owned())).collect();
    }
    let is_padding = |c: char| c != delimiter && (c.is_whitespace() || c == '\u{feff}');
    let (mut cells, mut rest, mut is_balanced) = (Vec::new(), Some(text), true);
    while let Some(text) = rest.map(|rest| rest.trim_start_matches(is_padding)) {
        let end = (is_balanced || text.starts_with('"')).then(|| cell_length(text, delimiter));
        is_balanced &= end != Some(None);
        let end = end.flatten().or_else(|| text.find(delimiter));
        let (cell, after) = text.split_at(end.unwrap_or(text.len()));
        let cell = cell.trim_end_matches(is_padding);
        let inside = cell.strip_prefix('"').and_then(|it| it.strip_suffix('"'));
        cells.push(match inside.map(str::trim) {
            Some(inside) => cell_of(inside, inside.replace("\"\"", "\"")),
            None => cell_of(cell, cell.to_owned()),
        });
        rest = after.strip_prefix(delimiter);
    }
    cells
}

/// To the first delimiter outside quotes and brackets. Nothing, if they never close.
fn cell_length(text: &str, delimiter: char) -> Option<usize> {
    let is_quoted = text.starts_with('"');
    let mut depth = 0usize;
    for (at, character) in text.char_indices() {
        match character {
            _ if character == delimiter && depth == 0 => return Some(at),
            '"' if is_quoted => depth ^= 1,
            _ if is_quoted => {}
            _ if opens(character) => depth += 1,
            _ if closes(character) => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    (depth == 0).then_some(text.len())
}

/// A spreadsheet may group the digits in threes, or write a decimal comma.
pub fn number(given: &str, delimiter: char) -> Result<u64, ReadProblem> {
    let cell = plain(given);
    let cell = cell.trim_matches([' ', '$', '\\', '`']);
    let (whole, fraction) = cell.split_once('.').unwrap_or((cell, ""));
    // Where cells are parted by semicolons, 3.000 is as likely three thousand as three.
    if delimiter == ';' && (1..=3).contains(&whole.len()) && whole != "0" && fraction.len() == 3 {
        return Err(ReadProblem::AmbiguousPoint(given.to_owned()));
    }
    let is_mark = |c: char| " '".contains(c) || c == ',' && delimiter != ';';
    let is_grouped = whole.split(is_mark).skip(1).all(|group| group.len() == 3);
    let ungrouped = cell.replace(|c| is_grouped && is_mark(c), "");
    whole_number(&ungrouped.replace(',', ".")).ok_or_else(|| ReadProblem::bad_number(given))
}
