//! A whole text or file: an exported figure, a link, or codes in any notation.

use std::str::FromStr;

use super::block::{Block, Named};
use super::entries::{Entries, MAX_LINES};
use super::error::Problem;
use super::text::decode::{decode, lines};
use super::text::{Statement, is_blank, linked_slug};
use super::{InputNotation, MAX_BYTES, MAX_CODES, ReadError};
use crate::tiling::Dissection;

/// In an exported figure, this comes just before its codes and settings, written as a query string.
pub const FIGURE_MARK: &str = "perkins-figure:";

/// One code of a document, read or not.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry {
    /// The line that it starts on, from 1.
    pub line: usize,
    pub caption: Option<String>,
    /// What it was read as.
    pub notation: Option<InputNotation>,
    pub result: Result<Dissection, ReadError>,
}

impl Entry {
    pub(super) fn new(line: usize, Named { outcome, name }: Named) -> Entry {
        Entry {
            line,
            caption: name,
            notation: outcome.as_ref().ok().map(|success| success.notation),
            result: outcome
                .map(|success| success.dissection)
                .map_err(|failure| failure.problem.at(line)),
        }
    }

    fn of_slug(slug: &str) -> Entry {
        Entry::new(1, Block::read(&[Statement::of(1, slug)], None))
    }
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
                ("quilt", _) => entries.push(Entry::of_slug(&value)),
                ("name", Some(last)) => last.caption = Some(value.into_owned()),
                _ => {}
            }
        }
        Document {
            entries,
            settings: Some(query.to_owned()),
        }
    }

    /// Reads any notation.
    pub fn from_bytes(bytes: &[u8]) -> Result<Document, ReadError> {
        Document::read(bytes, None)
    }

    /// Fails only for a fault of the whole. A bad code is an entry, and costs none of the others.
    /// `from` is the only notation to try, if the user has chosen one.
    pub fn read(bytes: &[u8], from: Option<InputNotation>) -> Result<Document, ReadError> {
        if bytes.len() > MAX_BYTES {
            return Err(ReadError::too_large());
        }
        let text = decode(bytes);
        let document = match text.split_once(FIGURE_MARK) {
            Some((_, rest)) => from_figure(rest),
            None => {
                check_is_text(bytes, &text).map_err(Problem::overall)?;
                from_link(&text).map_or_else(|| from_text(&text, from), Ok)?
            }
        };
        match document.entries.len() {
            0 => Err(Problem::NoCode.overall()),
            count if count > MAX_CODES => Err(Problem::TooManyCodes.overall()),
            _ => Ok(document),
        }
    }

    /// The notations that its codes were read as, each once, in the order met.
    pub fn notations(&self) -> Vec<InputNotation> {
        let mut notations = Vec::new();
        for notation in self.entries.iter().filter_map(|entry| entry.notation) {
            if !notations.contains(&notation) {
                notations.push(notation);
            }
        }
        notations
    }
}

/// Reads one dissection, in any notation of `docs/formats.md`.
impl FromStr for Dissection {
    type Err = ReadError;

    fn from_str(text: &str) -> Result<Dissection, ReadError> {
        match <[Entry; 1]>::try_from(Document::from_bytes(text.as_bytes())?.entries) {
            Ok([entry]) => entry.result,
            Err(entries) => Err(Problem::Several(entries.len()).overall()),
        }
    }
}

pub(super) fn check_is_text(bytes: &[u8], text: &str) -> Result<(), Problem> {
    if text.contains("<svg") || bytes.starts_with(b"\x89PNG") || bytes.starts_with(b"%PDF-") {
        Err(Problem::ForeignFigure)
    } else if text.contains('\0') {
        Err(Problem::Binary)
    } else {
        Ok(())
    }
}

fn from_figure(rest: &str) -> Document {
    let is_end = |character: char| !character.is_ascii_graphic() || "<)".contains(character);
    let query = rest.split(is_end).next().unwrap_or_default();
    Document::from_query(&query.replace("&amp;", "&"))
}

/// A link on its own brings its settings, and the names of a plate.
fn from_link(text: &str) -> Option<Document> {
    let link = Some(text.trim_matches(is_blank)).filter(|link| !link.contains(is_blank))?;
    let slug = linked_slug(link)?;
    let mut document = Document::from_query(link.rsplit_once('?')?.1);
    if document.entries.is_empty() {
        document.entries.push(Entry::of_slug(slug));
    }
    Some(document)
}

fn from_text(text: &str, from: Option<InputNotation>) -> Result<Document, ReadError> {
    let mut filled = lines(text).filter(|line| !line.trim_start_matches(is_blank).is_empty());
    if text.len() > MAX_LINES && filled.nth(MAX_LINES).is_some() {
        return Err(Problem::TooManyCodes.overall());
    }
    let entries = Entries::new(lines(text).map(str::to_owned), from);
    Ok(Document {
        entries: entries.take(MAX_CODES + 1).collect(),
        settings: None,
    })
}
