//! Reading a user's codes from arguments, files or stdin.

use std::io::{IsTerminal, Read};
use std::path::Path;

use anyhow::{Context, Result, anyhow, bail, ensure};
use clap::Args;

use super::keyword::keyword_parser;
use super::output::{complain, open, would_replace};
use crate::notation::{Document, Entry, InputNotation, MAX_BYTES, ReadError, ReadErrorKind};
use crate::support::keyword::Keyword;
use crate::tiling::{Dissection, Subject};

/// The options of every command that reads codes.
#[derive(Args, Default)]
pub struct ReadOptions {
    /// The notation to read, where a text could be in two [default: whichever fits]
    #[arg(long, value_name = "NOTATION", value_parser = keyword_parser::<InputNotation>())]
    pub from: Option<InputNotation>,
}

impl ReadOptions {
    /// A file, or stdin for no path or "-".
    pub fn read_file(&self, path: Option<&Path>) -> Result<Document> {
        Ok(Document::read(&read_bytes(path)?, self.from)?)
    }

    /// Arguments that are codes or files; or the numbers of one code, given without quotes.
    pub fn read_arguments(&self, words: &[String]) -> Result<Document> {
        let read = |word: &String| match names_a_file(word) {
            true => self.read_file(Some(Path::new(word))),
            false => Ok(Document::read(word.as_bytes(), self.from)?),
        };
        let stands_alone = |word: &String| names_a_file(word) || word.parse::<Dissection>().is_ok();
        match words {
            [] => self.read_file(None),
            [word] => read(word),
            _ if words.iter().all(stands_alone) => {
                let documents: Vec<Document> = words.iter().map(read).collect::<Result<_>>()?;
                let entries = documents.into_iter().flat_map(|document| document.entries);
                Ok(Document {
                    entries: entries.collect(),
                    settings: None,
                })
            }
            _ => read(&words.join(" ")),
        }
    }
}

/// One byte past the limit is enough for the reader to refuse it.
pub fn read_bytes(path: Option<&Path>) -> Result<Vec<u8>> {
    if path
        .and_then(|path| path.metadata().ok())
        .is_some_and(|metadata| metadata.len() > MAX_BYTES as u64)
    {
        bail!(ReadError::too_large());
    }
    let mut bytes = Vec::new();
    let name = path.map_or_else(|| "stdin".to_owned(), |path| path.display().to_string());
    open(path)?
        .take(MAX_BYTES as u64 + 1)
        .read_to_end(&mut bytes)
        .with_context(|| format!("cannot read {name}"))?;
    Ok(bytes)
}

/// Tells a user at a terminal what the input was taken to be.
pub fn announce(notations: &[InputNotation]) {
    if std::io::stderr().is_terminal() && !notations.is_empty() {
        let titles = Vec::from_iter(notations.iter().map(|notation| notation.title()));
        complain(&format_args!("read as {}", titles.join("; ")));
    }
}

/// An error, with the way out that the command line has.
pub fn with_advice(error: &ReadError) -> String {
    match error.alternatives() {
        [one, other] if one.notation != other.notation => format!(
            "{error}; choose with --from {} or --from {}",
            one.notation.keyword(),
            other.notation.keyword()
        ),
        _ if error.kind() == ReadErrorKind::SizeList => {
            format!("{error}; `perkins arrange` tries them in every order")
        }
        _ => error.to_string(),
    }
}

/// Reports each bad code, hands on the good ones, and then fails if any was bad.
pub fn with_good_codes(
    document: Document,
    use_them: impl FnOnce(Vec<Subject>) -> Result<()>,
) -> Result<()> {
    announce(&document.notations());
    let total = document.entries.len();
    let mut subjects = Vec::new();
    let is_spoilt = |entry: &&Entry| {
        entry
            .caption
            .iter()
            .any(|name| name.contains(char::REPLACEMENT_CHARACTER))
    };
    if let Some(Entry { line, .. }) = document.entries.iter().find(is_spoilt) {
        complain(&format_args!(
            "line {line}: a name has lost a letter that is not in UTF-8; save the file as UTF-8 to keep it"
        ));
    }
    for entry in document.entries {
        match entry.result {
            Ok(dissection) => subjects.push(Subject {
                dissection,
                name: entry.caption,
            }),
            Err(error) if total == 1 => bail!(with_advice(&error)),
            Err(error) => complain(&with_advice(&error)),
        }
    }
    let bad = total - subjects.len();
    if bad < total {
        use_them(subjects)?;
    }
    ensure!(bad == 0, "{bad} of {total} codes could not be read");
    Ok(())
}

/// As [`with_good_codes`], for a command that writes them to `output`. The good codes alone never replace
/// a file, which may be the only copy of the bad ones.
pub fn write_good_codes(
    document: Document,
    output: Option<&Path>,
    write: impl FnOnce(Vec<Subject>) -> Result<()>,
) -> Result<()> {
    let has_bad_code = document.entries.iter().any(|entry| entry.result.is_err());
    match output.filter(|path| has_bad_code && would_replace(path)) {
        Some(path) => with_good_codes(document, |_| Ok(()))
            .map_err(|error| anyhow!("{error}; {} is left as it was", path.display())),
        None => with_good_codes(document, write),
    }
}

/// Whether an argument is a file, or was plainly meant as one.
pub fn names_a_file(argument: &str) -> bool {
    let path = Path::new(argument);
    let has_extension = path
        .extension()
        .and_then(|end| end.to_str())
        .is_some_and(|end| !end.is_empty() && end.chars().all(char::is_alphabetic));
    argument == "-"
        || path.exists()
        || has_extension && !argument.contains(['(', '[', '{', '#', '*', '?'])
}
