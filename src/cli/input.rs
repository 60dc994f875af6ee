//! Reading a user's codes from arguments, files or stdin.

use std::io::Read;
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};

use super::output::{complain, open};
use crate::figure::Subject;
use crate::notation::{Document, MAX_BYTES, ReadError};
use crate::tiling::Dissection;

pub fn read_file(path: Option<&Path>) -> Result<Document> {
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
    Ok(Document::from_bytes(&bytes)?)
}

/// Reports each bad code, hands on the good ones, and then fails if any was bad.
pub fn with_good_codes(
    document: Document,
    use_them: impl FnOnce(Vec<Subject>) -> Result<()>,
) -> Result<()> {
    let total = document.entries.len();
    let mut subjects = Vec::new();
    for entry in document.entries {
        match entry.result {
            Ok(dissection) => subjects.push(Subject {
                dissection,
                name: entry.caption,
            }),
            Err(error) if total == 1 => bail!(error),
            Err(error) => complain(&error),
        }
    }
    let bad = total - subjects.len();
    if bad < total {
        use_them(subjects)?;
    }
    ensure!(bad == 0, "{bad} of {total} codes could not be read");
    Ok(())
}

/// Arguments that are codes or files; or the numbers of one code, given without quotes.
pub fn read_arguments(words: &[String]) -> Result<Document> {
    let read = |word: &String| match names_a_file(word) {
        true => read_file(Some(Path::new(word))),
        false => Ok(Document::from_bytes(word.as_bytes())?),
    };
    let stands_alone = |word: &String| names_a_file(word) || word.parse::<Dissection>().is_ok();
    match words {
        [] => read_file(None),
        [word] => read(word),
        _ if words.iter().all(stands_alone) => {
            let documents: Vec<Document> = words.iter().map(read).collect::<Result<_>>()?;
            Ok(Document {
                entries: documents
                    .into_iter()
                    .flat_map(|document| document.entries)
                    .collect(),
                settings: None,
            })
        }
        _ => read(&words.join(" ")),
    }
}

/// Whether an argument is a file, or was plainly meant as one.
fn names_a_file(argument: &str) -> bool {
    let path = Path::new(argument);
    let has_extension = path
        .extension()
        .and_then(|end| end.to_str())
        .is_some_and(|end| !end.is_empty() && end.chars().all(char::is_alphabetic));
    argument == "-"
        || path.exists()
        || has_extension && !argument.contains(['(', '[', '{', '#', '*'])
}
