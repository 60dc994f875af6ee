//! Writing a whole list of dissections: a line each, or one JSON array; with names where they have a place.

use std::io::{self, Write};

use super::write::Notation;
use crate::tiling::Dissection;

/// A spreadsheet takes a cell that starts with one of these for a formula.
pub(super) const FORMULA_MARKS: [char; 6] = ['=', '+', '-', '@', '\t', '\r'];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ListFormat {
    /// A dissection a line. For JSON, that is JSON Lines.
    Lines(Notation),
    /// The lines of JSON Lines, as one array.
    JsonArray,
}

impl ListFormat {
    /// The notation of each line.
    pub fn notation(self) -> Notation {
        match self {
            ListFormat::Lines(notation) => notation,
            ListFormat::JsonArray => Notation::Json,
        }
    }

    /// Makes the lines that `write` gives, in [`notation`](Self::notation), into a file of this format.
    pub fn frame<E: From<io::Error>>(
        self,
        out: &mut (dyn Write + Send),
        write: impl FnOnce(&mut (dyn Write + Send)) -> Result<(), E>,
    ) -> Result<(), E> {
        if self != ListFormat::JsonArray {
            return write(out);
        }
        out.write_all(b"[")?;
        write(&mut ArrayItems {
            out,
            separator: b"\n",
        })?;
        Ok(out.write_all(b"\n]\n")?)
    }

    /// Writes dissections with their names. JSON and CSV have a place for those.
    pub fn write_named<'a>(
        self,
        dissections: impl Iterator<Item = (&'a Dissection, Option<&'a str>)> + Clone,
        out: &mut (dyn Write + Send),
    ) -> io::Result<()> {
        let notation = self.notation();
        let has_names = dissections.clone().any(|(_, name)| name.is_some());
        self.frame(out, |out| {
            out.write_all(notation.named_header(has_names).as_bytes())?;
            let mut line = Vec::new();
            for (dissection, name) in dissections {
                line.clear();
                notation.write(dissection, None, &mut line);
                notation.add_name(name, has_names, &mut line);
                line.push(b'\n');
                out.write_all(&line)?;
            }
            Ok(())
        })
    }
}

impl Notation {
    /// `has_names` says whether any dissection of the list has one.
    pub fn named_header(self, has_names: bool) -> String {
        match (self, has_names) {
            (Notation::Csv, true) => format!("{},name\n", self.header().trim_end()),
            _ => self.header().to_owned(),
        }
    }

    /// Adds a name to the line that has just been written, if the notation has a place for it.
    pub fn add_name(self, name: Option<&str>, has_names: bool, line: &mut Vec<u8>) {
        match (self, name) {
            (Notation::Csv, _) if has_names => {
                line.extend(format!(",{}", csv_cell(name.unwrap_or_default())).bytes())
            }
            (Notation::Json, Some(name)) => {
                line.pop();
                line.extend(format!(",\"name\":{}}}", serde_json::Value::from(name)).bytes());
            }
            _ => {}
        }
    }
}

/// Quoted as RFC 4180 has it, and never a formula.
fn csv_cell(text: &str) -> String {
    let guard = if text.starts_with(FORMULA_MARKS) {
        "'"
    } else {
        ""
    };
    if text.contains([',', '"', '\n', '\r', '(', '[', '{']) {
        format!("\"{guard}{}\"", text.replace('"', "\"\""))
    } else {
        format!("{guard}{text}")
    }
}

/// Puts a comma between lines, which takes waiting to see whether another follows.
struct ArrayItems<'a> {
    out: &'a mut (dyn Write + Send),
    /// What is due before the next byte.
    separator: &'static [u8],
}

impl Write for ArrayItems<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        for piece in bytes.split_inclusive(|&byte| byte == b'\n') {
            self.out.write_all(self.separator)?;
            let line = piece.strip_suffix(b"\n");
            self.out.write_all(line.unwrap_or(piece))?;
            self.separator = if line.is_some() { b",\n" } else { b"" };
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}
