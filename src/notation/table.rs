//! CSV and its kin, told by a header that names a column of codes, or the columns x, y and size.

use super::decode::is_blank;

pub enum Columns {
    /// A code in each row, and perhaps its name.
    Code { code: usize, name: Option<usize> },
    /// A square in each row.
    Squares([usize; 3]),
}

pub struct Header {
    delimiter: char,
    pub columns: Columns,
}

impl Header {
    pub fn recognise(text: &str) -> Option<Header> {
        [',', ';', '\t', '|'].into_iter().find_map(|delimiter| {
            let names = cells(text, delimiter);
            let find = |wanted: &[&str]| {
                names
                    .iter()
                    .position(|name| wanted.iter().any(|w| name.eq_ignore_ascii_case(w)))
            };
            let squares = || {
                Some(Columns::Squares([
                    find(&["x"])?,
                    find(&["y"])?,
                    find(&["size", "side", "s"])?,
                ]))
            };
            let code = find(&["tablecode", "bouwkamp", "code"])
                .filter(|_| names.len() > 1)
                .map(|code| Columns::Code {
                    code,
                    name: find(&["name", "caption", "title"]),
                });
            Some(Header {
                delimiter,
                columns: code.or_else(squares)?,
            })
        })
    }

    /// Whether a line is data: not empty, a comment, or the header again. A name may start as #1 does.
    pub fn has_row(&self, text: &str) -> bool {
        let text = text.trim_start_matches(is_blank);
        let comment = ["#", "%", "//"]
            .iter()
            .find_map(|mark| text.strip_prefix(mark));
        let is_comment =
            comment.is_some_and(|rest| !rest.starts_with(|c: char| c.is_ascii_digit()));
        let is_empty = cells(text, self.delimiter)
            .iter()
            .all(|cell| cell.is_empty());
        !is_comment && !is_empty && Header::recognise(text).is_none()
    }

    pub fn cell<'a>(&self, row: &'a str, column: usize) -> &'a str {
        cells(row, self.delimiter)
            .get(column)
            .copied()
            .unwrap_or_default()
    }
}

/// Splits at each delimiter outside quotes and brackets.
fn cells(row: &str, delimiter: char) -> Vec<&str> {
    let (mut quoted, mut depth) = (false, 0usize);
    let splits = |character: char| {
        match character {
            '"' => quoted = !quoted,
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' => depth = depth.saturating_sub(1),
            _ => {}
        }
        character == delimiter && !quoted && depth == 0
    };
    row.split(splits)
        .map(|cell| cell.trim_matches(|c| is_blank(c) || c == '"'))
        .collect()
}
