//! Splitting a row of a table into cells, and reading a number from a cell.
//!
//! Rows typed by hand break the rules of CSV, so no parser of it serves: a code may stand unquoted, as in
//! `two,(1,1)`, and a space may come before a quote.

use super::line::Lines;
use super::number::whole_number;
use super::plain::plain;
use super::token::{closes, opens};
use crate::notation::error::Problem;

/// The most lines that a quoted cell may run over.
const MAX_ROW_LINES: usize = 100;

/// The row that starts at the next line, as given, and how many lines it takes up.
pub fn peek_row(lines: &mut Lines, delimiter: char) -> Option<(String, usize)> {
    let mut text = lines.peek(0)?.given.clone();
    let has_odd_quotes = |text: &str| text.matches('"').count() % 2 == 1;
    let mut length = 1;
    // A quote within a cell, as in `5" tile`, opens nothing.
    if has_odd_quotes(&text) && text.split(delimiter).any(|cell| cell.starts_with('"')) {
        let closes = |&at: &usize| lines.peek(at).is_some_and(|it| has_odd_quotes(&it.given));
        length += (1..MAX_ROW_LINES).find(closes).unwrap_or(0);
        for index in 1..length {
            text.extend(["\n", &lines.peek(index)?.given]);
        }
    }
    Some((text, length))
}

/// A space stands for any run of blanks, with the commas and brackets of a tuple.
pub fn split(text: &str, delimiter: char) -> Vec<String> {
    if delimiter == ' ' {
        let is_gap = |c: char| c.is_whitespace() || opens(c) || closes(c) || ",;\"".contains(c);
        let words = text.split(is_gap).filter(|word| !word.is_empty());
        return words.map(str::to_owned).collect();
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
        cells.push(inside.map_or(cell.to_owned(), |it| it.trim().replace("\"\"", "\"")));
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
pub fn number(given: &str, delimiter: char) -> Result<u64, Problem> {
    let cell = plain(given);
    let cell = cell.trim_matches([' ', '$', '\\', '`']);
    let (whole, fraction) = cell.split_once('.').unwrap_or((cell, ""));
    // Where cells are parted by semicolons, 3.000 is as likely three thousand as three.
    if delimiter == ';' && (1..=3).contains(&whole.len()) && whole != "0" && fraction.len() == 3 {
        return Err(Problem::AmbiguousPoint(given.to_owned()));
    }
    let is_mark = |c: char| " '’".contains(c) || c == ',' && delimiter != ';';
    let is_grouped = whole.split(is_mark).skip(1).all(|group| group.len() == 3);
    let ungrouped = cell.replace(|c| is_grouped && is_mark(c), "");
    whole_number(&ungrouped.replace(',', ".")).map_err(|_| Problem::bad_number(given))
}
