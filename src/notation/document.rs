//! A whole text or file: an exported figure, a link, or codes in any notation.

use std::cmp::Reverse;
use std::str::FromStr;

use super::CodeSettings;
use super::entries::Entries;
use super::error::{ReadError, ReadProblem};
use super::file_kind::{figure_queries, uncommented};
use super::input_notation::InputNotation;
use super::limits::{MAX_BYTES, MAX_CODES, MAX_LINES};
use super::line::Line;
use super::link;
use super::reading::{Context, Entry};
use super::record::read_slug;
use super::source::LineSource;
use super::text::{decode, lines};
use crate::tiling::Dissection;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Document {
    /// The codes, good and bad, of which there is at least one.
    pub entries: Vec<Entry>,
    /// The query string of an exported figure, or of a link.
    pub settings: Option<String>,
}

impl Document {
    /// Reads any notation.
    pub fn from_bytes(bytes: &[u8]) -> Result<Document, ReadError> {
        Document::read(bytes, None)
    }

    /// Fails only for a fault of the whole. A bad code is an entry, and costs none of the others.
    /// `from` is the only notation to try, if the user has chosen one.
    pub fn read(bytes: &[u8], from: Option<InputNotation>) -> Result<Document, ReadError> {
        Document::read_under(
            bytes,
            Context {
                from,
                ..Context::default()
            },
        )
    }

    pub(super) fn read_under(bytes: &[u8], context: Context) -> Result<Document, ReadError> {
        if bytes.len() > MAX_BYTES {
            return Err(ReadError::too_large());
        }
        let text = decode(bytes);
        let figures = figure_queries(bytes, &text)?;
        let mut filled = lines(&text).filter(|line| !line.trim().is_empty());
        let ends = text
            .bytes()
            .filter(|it| matches!(it, b'\n' | b'\r'))
            .count();
        if ends >= MAX_LINES && figures.is_empty() && filled.nth(MAX_LINES).is_some() {
            return Err(ReadProblem::TooManyCodes.into());
        }
        let (entries, settings): (Box<dyn Iterator<Item = Entry>>, _) = match figures.first() {
            Some((_, query)) => (
                Box::new(figures.iter().flat_map(figure_entries)),
                Some(query.clone()),
            ),
            None => (
                Box::new(Entries::under(lines(&text).map(without_settings), context)),
                link_settings(&text),
            ),
        };
        let mut entries = Vec::from_iter(entries.take(MAX_CODES + 1));
        if figures.is_empty() && text.contains('?') {
            attach_typed_settings(&mut entries, &text);
        }
        match entries.len() {
            0 if figures.is_empty() => Err(why_no_code(&text)),
            0 => Err(link::of_step(&figures[0].1)
                .map_or(ReadProblem::NoCode, ReadProblem::Step)
                .into()),
            count if count > MAX_CODES => Err(ReadProblem::TooManyCodes.into()),
            _ => Ok(Document { entries, settings }),
        }
    }

    /// The notations that its good codes were read as, each once, in the order met.
    pub fn notations(&self) -> Vec<InputNotation> {
        let mut notations = Vec::new();
        let good = self.entries.iter().filter(|entry| entry.result.is_ok());
        for notation in good.filter_map(|entry| entry.notation) {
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
            Err(entries) => Err(ReadProblem::Several(entries.len()).into()),
        }
    }
}

fn figure_entries((line, query): &(usize, String)) -> impl Iterator<Item = Entry> {
    link::in_query(query)
        .into_iter()
        .map(|quilt| read_slug(*line, quilt))
}

fn without_settings(line: &str) -> String {
    CodeSettings::split(line)
        .map_or(line, |(code, _)| code)
        .to_owned()
}

/// Settings belong to the last code that starts on or before their line.
fn attach_typed_settings(entries: &mut [Entry], text: &str) {
    for (number, line) in (1..).zip(lines(text)) {
        let started = entries.partition_point(|entry| entry.line <= number);
        if let (Some((_, settings)), Some(entry)) =
            (CodeSettings::split(line), entries[..started].last_mut())
        {
            entry.settings = Some(Box::new(settings));
        }
    }
}

/// A link on its own brings its settings.
fn link_settings(text: &str) -> Option<String> {
    let mut lines = uncommented(text).take_while(|_| text.contains("#/"));
    let (line, None) = (lines.next()?, lines.next()) else {
        return None;
    };
    let (link, _) = link::in_span(line.span())
        .next()
        .filter(|_| line.tokens.len() == 1)?;
    Some(line.span().text_of(link).rsplit_once('?')?.1.to_owned())
}

/// If all is titles, the line with the most digits is the likeliest to have been meant as a code.
fn why_no_code(text: &str) -> ReadError {
    let digits = |line: &Line| Reverse(line.code().matches(char::is_numeric).count());
    let has_comment = || {
        LineSource::new(lines(text).map(str::to_owned))
            .next()
            .is_some()
    };
    match uncommented(text).min_by_key(digits) {
        Some(line) => ReadProblem::unknown(&line.text).at(line.number),
        None if has_comment() => ReadProblem::OnlyComments.into(),
        None => ReadProblem::NoCode.into(),
    }
}
