//! A whole text or file: finding where each code starts and ends.

use std::str::FromStr;

use super::decode::{decode, is_blank, lines};
use super::error::Cause;
use super::line::{Content, Line, MAX_TOKENS, Token, linked_slug, whole_number};
use super::table::{Columns, Header};
use super::{MAX_BYTES, MAX_CODES, ReadError, code, grid, json};
use crate::tiling::{Dissection, Square};

/// In an exported figure, this comes just before its codes and settings, written as a query string.
pub const FIGURE_MARK: &str = "perkins-figure:";

/// Trying to join lines is quadratic, so a file of nothing but bad lines is cut off after this many tokens.
const JOINING_EFFORT: usize = 30_000_000;

/// One code of a document, read or not.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry {
    pub caption: Option<String>,
    pub result: Result<Dissection, ReadError>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Document {
    /// Never empty.
    pub entries: Vec<Entry>,
    /// The query string of an exported figure, or of a link.
    pub settings: Option<String>,
}

impl Document {
    /// The quilts of a figure's query string, each perhaps followed by its name.
    pub fn from_query(query: &str) -> Document {
        let mut entries: Vec<Entry> = Vec::new();
        for (key, value) in form_urlencoded::parse(query.as_bytes()) {
            match (&*key, entries.last_mut()) {
                ("quilt", _) => entries.push(single(&Line::new(1, &value))),
                ("name", Some(last)) => last.caption = Some(value.into_owned()),
                _ => {}
            }
        }
        Document {
            entries,
            settings: Some(query.to_owned()),
        }
    }

    /// Fails only for a fault of the whole. A bad code is an entry, and costs none of the others.
    pub fn from_bytes(bytes: &[u8]) -> Result<Document, ReadError> {
        if bytes.len() > MAX_BYTES {
            return Err(ReadError::too_large());
        }
        let text = decode(bytes);
        let text = text.trim_start_matches('\u{feff}');
        let document = match text.split_once(FIGURE_MARK) {
            Some((_, rest)) => from_figure(rest),
            None if text.contains("<svg") || bytes.starts_with(b"\x89PNG") => {
                return Err(Cause::ForeignFigure.overall());
            }
            None if text.contains('\0') => return Err(Cause::Binary.overall()),
            None => match from_link(text) {
                Some(document) => document,
                None => Document {
                    entries: from_text(text).map_err(Cause::overall)?,
                    settings: None,
                },
            },
        };
        match document.entries.len() {
            0 => Err(Cause::NoCode.overall()),
            count if count > MAX_CODES => Err(Cause::TooManyCodes.overall()),
            _ => Ok(document),
        }
    }
}

/// Reads one dissection, in any notation of `docs/formats.md`.
impl FromStr for Dissection {
    type Err = ReadError;

    fn from_str(text: &str) -> Result<Dissection, ReadError> {
        match <[Entry; 1]>::try_from(Document::from_bytes(text.as_bytes())?.entries) {
            Ok([entry]) => entry.result,
            Err(entries) => Err(Cause::Several(entries.len()).overall()),
        }
    }
}

fn entry(line: usize, caption: Option<String>, result: Result<Dissection, Cause>) -> Entry {
    Entry {
        caption,
        result: result.map_err(|cause| cause.at(line)),
    }
}

fn from_figure(rest: &str) -> Document {
    let end = rest
        .find(|character: char| !character.is_ascii_graphic() || character == '<')
        .unwrap_or(rest.len());
    let settings = rest[..end].replace("&amp;", "&");
    Document::from_query(&settings)
}

/// A link on its own brings its settings, and all the quilts of a plate.
fn from_link(text: &str) -> Option<Document> {
    let link = Some(text.trim_matches(is_blank)).filter(|link| !link.contains(is_blank))?;
    let (slug, query) = (linked_slug(link)?, link.rsplit_once('?')?.1);
    let mut document = Document::from_query(query);
    if document.entries.is_empty() {
        document.entries.push(single(&Line::new(1, slug)));
    }
    Some(document)
}

fn single(line: &Line) -> Entry {
    let result = match &line.content {
        Content::Tokens(tokens) => code::read(tokens).map(|reading| reading.dissection),
        Content::Bad(cause) => Err(cause.clone()),
        Content::Blank | Content::Prose => Err(Cause::NoCode),
    };
    entry(line.number, line.caption.clone(), result)
}

fn from_text(text: &str) -> Result<Vec<Entry>, Cause> {
    let filled = lines(text).filter(|(_, line)| !line.trim_matches(is_blank).is_empty());
    // Room for a wrapped code or a comment for every few codes, while refusing a huge file at once.
    if filled.clone().count() > 8 * MAX_CODES {
        return Err(Cause::TooManyCodes);
    }
    let raw: Vec<(usize, &str)> = filled.collect();
    let mut reader = Reader {
        raw: &raw,
        at: 0,
        entries: Vec::new(),
        effort: 0,
        cached: None,
    };
    while reader.at < raw.len() {
        reader.read_next();
        if reader.entries.len() > MAX_CODES {
            return Err(Cause::TooManyCodes);
        }
    }
    Ok(reader.entries)
}

struct Reader<'a> {
    /// The lines that are not blank, with their numbers.
    raw: &'a [(usize, &'a str)],
    at: usize,
    entries: Vec<Entry>,
    effort: usize,
    /// The line last looked ahead to.
    cached: Option<(usize, Line<'a>)>,
}

impl<'a> Reader<'a> {
    fn line(&mut self, index: usize) -> Line<'a> {
        let cached = self
            .cached
            .take_if(|(at, _)| *at == index)
            .map(|(_, line)| line);
        cached.unwrap_or_else(|| Line::new(self.raw[index].0, self.raw[index].1))
    }

    /// Whether a line comes straight after the one before, with no blank line between.
    fn adjoins(&self, index: usize) -> bool {
        self.raw
            .get(index)
            .is_some_and(|&(number, _)| number == self.raw[index - 1].0 + 1)
    }

    fn read_next(&mut self) {
        if self.read_json() {
            return;
        }
        let line = self.line(self.at);
        self.at += 1;
        match &line.content {
            Content::Blank => {}
            Content::Bad(_) => self.entries.push(single(&line)),
            Content::Tokens(tokens) => self.read_code(&line, tokens),
            Content::Prose => {
                if let Some(header) = Header::recognise(line.text) {
                    self.read_table(&header, line.number);
                } else if !self.read_grid(&line) && !self.entries.is_empty() {
                    // Words before the first code are a title. After it, they may be a code gone wrong.
                    self.entries.push(single(&line));
                }
            }
        }
    }

    /// Reads JSON that starts on this line, if it is more than a line of numbers and brackets.
    fn read_json(&mut self) -> bool {
        let (number, first) = self.raw[self.at];
        let first = first.trim_matches(is_blank);
        let is_plain = || {
            !first.contains('"')
                && first.matches(['[', '{']).count() == first.matches([']', '}']).count()
        };
        if !first.starts_with(['[', '{'])
            || is_plain() && !first.starts_with("[[")
            || self.effort > JOINING_EFFORT
        {
            return false;
        }
        let (mut text, mut depth, mut end) = (String::new(), 0isize, self.at);
        while end < self.raw.len() && (end == self.at || depth > 0) {
            let line = self.raw[end].1;
            depth += line.matches(['[', '{']).count() as isize
                - line.matches([']', '}']).count() as isize;
            text.extend(
                line.chars()
                    .map(|c| if is_blank(c) { ' ' } else { c })
                    .chain(['\n']),
            );
            end += 1;
        }
        match serde_json::from_str(text.trim_end().trim_end_matches(',')) {
            Ok(value) => {
                let results = json::read(&value);
                // A list written an item a line, as ours are, has its items' lines known.
                let step = usize::from(end - self.at == results.len() + 2);
                let lines = (1..).map(|item| self.raw[self.at + step * item].0);
                self.entries.extend(
                    results
                        .into_iter()
                        .zip(lines)
                        .map(|(result, line)| entry(line, None, result)),
                );
                self.at = end;
            }
            Err(error) => {
                self.effort += text.len();
                if !text.contains("\":") {
                    return false;
                }
                // If items stand a line each, the good ones can still be read: skip only this line.
                let is_item = |&(_, line): &(usize, &str)| {
                    line.contains('[') && line.trim_end().trim_end_matches(',').ends_with('}')
                };
                let by_line = self.raw[self.at + 1..end].iter().any(is_item);
                if !(by_line && first == "[") {
                    let at = if by_line {
                        number
                    } else {
                        self.raw[(self.at + error.line().max(1)).min(end) - 1].0
                    };
                    let cause = error
                        .to_string()
                        .split(" at line")
                        .next()
                        .unwrap_or_default()
                        .to_owned();
                    self.entries
                        .push(entry(at, None, Err(Cause::BadJson(cause))));
                }
                self.at = if by_line { self.at + 1 } else { end };
            }
        }
        true
    }

    /// Reads a code that may be wrapped over the lines that follow.
    fn read_code(&mut self, first: &Line, tokens: &[Token]) {
        if tokens.iter().all(|token| *token == Token::Close) {
            return;
        }
        let mut best = code::read(tokens);
        let mut joined = tokens.to_vec();
        let (mut caption, mut next) = (first.caption.clone(), self.at);
        let mut may_go_on = best
            .as_ref()
            .map_or_else(Cause::is_unfinished, |reading| !reading.has_header);
        while may_go_on
            && self.adjoins(next)
            && self.effort < JOINING_EFFORT
            && joined.len() < MAX_TOKENS
        {
            let line = self.line(next);
            let Content::Tokens(more) = &line.content else {
                break;
            };
            // A line that reads alone is a code of its own, unless it is indented or the code so far is not whole.
            let is_whole = best.is_ok() && next == self.at && is_balanced(&joined);
            if code::read(more)
                .is_ok_and(|alone| alone.has_header || is_whole && line.indent <= first.indent)
            {
                self.cached = Some((next, line));
                break;
            }
            joined.extend(more);
            next += 1;
            self.effort += joined.len();
            match code::read(&joined) {
                Ok(reading) => {
                    may_go_on = !reading.has_header;
                    (best, self.at, caption) = (Ok(reading), next, caption.or(line.caption));
                }
                // An indented line is plainly part of this code, so its fault is this code's.
                Err(cause) if line.indent > first.indent && next == self.at + 1 => {
                    (best, self.at) = (Err(cause), next)
                }
                Err(cause) => may_go_on = cause.is_unfinished(),
            }
        }
        self.entries.push(entry(
            first.number,
            caption,
            best.map(|reading| reading.dissection),
        ));
    }

    fn read_grid(&mut self, first: &Line) -> bool {
        let Some(top) = grid::row(first.text) else {
            return false;
        };
        let mut rows = vec![top];
        while self.adjoins(self.at + rows.len() - 1) {
            let Some(row) = grid::row(self.line(self.at + rows.len() - 1).text) else {
                break;
            };
            if rows.len() == 1 && row.len() != rows[0].len() {
                // The first line is a title of one word.
                return false;
            }
            rows.push(row);
        }
        if rows.len() > 1 {
            self.at += rows.len() - 1;
            self.entries
                .push(entry(first.number, None, grid::read(&rows)));
        }
        rows.len() > 1
    }

    fn read_table(&mut self, header: &Header, number: usize) {
        let rows = self.raw[self.at..]
            .iter()
            .filter(|(_, text)| header.has_row(text));
        match header.columns {
            Columns::Code { code, name } => {
                self.entries.extend(rows.map(|&(number, row)| {
                    let entry = single(&Line::new(number, header.cell(row, code)));
                    let name = name
                        .map(|name| header.cell(row, name))
                        .filter(|name| !name.is_empty());
                    Entry {
                        caption: name
                            .map(|name| name.replace("\"\"", "\""))
                            .or(entry.caption),
                        ..entry
                    }
                }));
            }
            Columns::Squares(columns) => {
                let square = |&(number, row): &(usize, &str)| {
                    let [x, y, size] = columns.map(|column| {
                        whole_number(header.cell(row, column)).map_err(|cause| cause.at(number))
                    });
                    Ok(Square {
                        x: x?,
                        y: y?,
                        size: size?,
                    })
                };
                let squares: Result<Vec<Square>, ReadError> = rows.map(square).collect();
                let result = squares.and_then(|squares| {
                    code::from_positions(&squares, None, None).map_err(|cause| cause.at(number))
                });
                self.entries.push(Entry {
                    caption: None,
                    result,
                });
            }
        }
        self.at = self.raw.len();
    }
}

fn is_balanced(tokens: &[Token]) -> bool {
    let opened = tokens
        .iter()
        .filter(|token| matches!(token, Token::Open(_)))
        .count();
    opened
        <= tokens
            .iter()
            .filter(|token| **token == Token::Close)
            .count()
}
