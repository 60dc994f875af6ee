//! A whole text or file: an exported figure, a link, or codes in any notation.

use std::borrow::Cow;
use std::cmp::Reverse;
use std::str::FromStr;

use super::entries::Entries;
use super::error::{Problem, ReadError};
use super::input_notation::InputNotation;
use super::limits::{MAX_BYTES, MAX_CODES, MAX_LINES};
use super::passage::{Entry, Passage};
use super::statement::Statement;
use super::text::decode::{decode, lines};
use super::text::{Line, Lines, linked_slugs, plain};
use crate::tiling::Dissection;

/// In an exported figure, this comes just before its codes and settings, written as a query string.
pub const FIGURE_MARK: &str = "perkins-figure:";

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
                ("quilt", _) => entries.extend(slug_entries(&value)),
                ("name", Some(last)) => last.caption = Some(value.into_owned()),
                _ => {}
            }
        }
        let settings = Some(query.to_owned());
        Document { entries, settings }
    }

    /// Reads any notation.
    pub fn from_bytes(bytes: &[u8]) -> Result<Document, ReadError> {
        Document::read(bytes, None)
    }

    /// Fails only for a fault of the whole. A bad code is an entry, and costs none of the others.
    /// `from` is the only notation to try, if the user has chosen one.
    pub fn read(bytes: &[u8], from: Option<InputNotation>) -> Result<Document, ReadError> {
        let document = match FileKind::of(bytes)? {
            FileKind::Figure(query) => Document::from_query(&query),
            FileKind::Text(text) => from_link(&text).map_or_else(|| from_text(&text, from), Ok)?,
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

pub(super) enum FileKind<'a> {
    /// The query string of an exported figure.
    Figure(String),
    Text(Cow<'a, str>),
}

impl FileKind<'_> {
    /// Markup and magic numbers tell what kind of file this is. Words in comments and names do not.
    pub fn of(bytes: &[u8]) -> Result<FileKind<'_>, ReadError> {
        if bytes.len() > MAX_BYTES {
            return Err(ReadError::too_large());
        }
        let text = decode(bytes);
        let is_image = bytes.starts_with(b"\x89PNG") || bytes.starts_with(b"%PDF-");
        let is_binary = text.contains('\0');
        if let Some(query) = figure_query(&text, is_image || is_binary) {
            Ok(FileKind::Figure(query))
        } else if is_image || has_markup(&text, "<", "<svg") {
            Err(Problem::ForeignFigure.overall())
        } else if is_binary {
            Err(Problem::Binary.overall())
        } else {
            Ok(FileKind::Text(text))
        }
    }
}

fn has_markup(text: &str, start: &str, part: &str) -> bool {
    let has_it = |line: Line| line.code.starts_with(start) && line.given.contains(part);
    text.contains(part) && uncommented(text).any(has_it)
}

/// What follows our mark, where that stands as one of our figures has it.
fn figure_query(text: &str, is_image: bool) -> Option<String> {
    let is_ours = |&(before, query): &(&str, &str)| match before.trim() {
        _ if !query.contains('=') => false,
        "" => true,
        "%" => has_markup(text, "\\", "{tikzpicture}") || uncommented(text).next().is_none(),
        _ if is_image => true,
        tag if !tag.ends_with('>') => false,
        // An editor may have put the tag's attributes on lines of their own, or the whole file on one.
        tag => tag.starts_with('<') && !tag.starts_with("<!--") || has_markup(text, "<", "<svg"),
    };
    text.find(FIGURE_MARK)?;
    let mut marked = lines(text).filter_map(|line| line.split_once(FIGURE_MARK));
    let is_end = |c: char| !c.is_ascii_graphic() || "<)".contains(c);
    let query = marked.find(is_ours)?.1.split(is_end).next()?;
    Some(query.replace("&amp;", "&"))
}

fn uncommented(text: &str) -> impl Iterator<Item = Line> {
    Lines::new(lines(text).map(str::to_owned)).filter(|line| !line.code.is_empty())
}

fn slug_entries(slug: &str) -> Vec<Entry> {
    Passage::read(&[Statement::of(1, slug)], None).entries()
}

/// A link on its own brings its settings, and the names of a plate.
fn from_link(text: &str) -> Option<Document> {
    let mut lines = uncommented(text);
    let (line, None) = (lines.next()?, lines.next()) else {
        return None;
    };
    let link = Some(plain(&line.given)).filter(|link| !link.trim().contains(' '))?;
    let slug = *linked_slugs(&link).first()?;
    let (_, query) = line.given.trim().rsplit_once('?')?;
    let mut document = Document::from_query(query);
    if document.entries.is_empty() {
        document.entries = slug_entries(slug);
    }
    Some(document)
}

fn from_text(text: &str, from: Option<InputNotation>) -> Result<Document, ReadError> {
    let mut filled = lines(text).filter(|line| !line.trim().is_empty());
    if text.len() > MAX_LINES && filled.nth(MAX_LINES).is_some() {
        return Err(Problem::TooManyCodes.overall());
    }
    let mut document = Document::default();
    let entries = Entries::new(lines(text).map(str::to_owned), from);
    document.entries.extend(entries.take(MAX_CODES + 1));
    // If all is prose, the line with the most digits is the likeliest to have been meant as a code.
    let digits = |line: &Line| Reverse(line.code.matches(char::is_numeric).count());
    let prose = uncommented(text).take_while(|_| document.entries.is_empty());
    match prose.min_by_key(digits) {
        Some(line) => Err(Problem::unknown(&line.given).at(line.number)),
        None => Ok(document),
    }
}
