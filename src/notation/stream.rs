//! The lines of a file of any length.

use std::io::{self, BufRead, Read};

use super::error::{ReadError, ReadProblem};
use super::file_kind::{check_magic, check_text};
use super::limits::MAX_BYTES;
use super::text::{decoded, lines};

/// The lines that [`Document::read`](super::Document::read) would find in the same bytes.
pub fn stream_lines(
    mut bytes: impl BufRead,
) -> io::Result<impl Iterator<Item = io::Result<String>>> {
    let refusal = |problem: ReadProblem| io::Error::other(ReadError::from(problem));
    check_magic(bytes.fill_buf()?).map_err(refusal)?;
    let mut text = decoded(bytes);
    let mut next_lines = move || {
        let mut line = String::new();
        if text
            .by_ref()
            .take(MAX_BYTES as u64 + 1)
            .read_line(&mut line)?
            > MAX_BYTES
        {
            return Err(refusal(ReadProblem::TooManyBytes));
        }
        check_text(&line).map_err(refusal)?;
        Ok(Vec::from_iter(lines(&line).map(|line| Ok(line.to_owned()))))
    };
    let batches =
        std::iter::from_fn(move || Some(next_lines().unwrap_or_else(|error| vec![Err(error)])));
    Ok(batches.take_while(|batch| !batch.is_empty()).flatten())
}
