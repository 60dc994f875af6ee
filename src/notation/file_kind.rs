//! What kind of file this is. Markup and magic numbers tell; words in comments and names do not.

use std::cell::LazyCell;

use super::error::ReadProblem;
use super::line::Line;
use super::source::LineSource;
use super::text::lines;

/// In an exported figure, this comes just before its codes and settings, written as a query string.
pub const FIGURE_MARK: &str = "perkins-figure:";

/// Refuses a file that is no text, and says how to get text from it. Its first few thousand bytes will do.
pub fn check_magic(bytes: &[u8]) -> Result<(), ReadProblem> {
    let start = &bytes[..bytes.len().min(4096)];
    let has = |part: &str| start.windows(part.len()).any(|it| it == part.as_bytes());
    let spreadsheet = ReadProblem::NotText("a spreadsheet", "save it as CSV, and open that");
    let compressed = |kind| ReadProblem::NotText(kind, "unpack it, and open the file inside");
    Err(match start {
        [b'P', b'K', 3, 4, ..] if has("word/") || has("opendocument.text") => ReadProblem::NotText(
            "a word processor's document",
            "save it as plain text, and open that",
        ),
        [b'P', b'K', 3, 4, ..]
            if has("xl/")
                || has("[Content_Types]")
                || has("docProps/")
                || has("opendocument.spreadsheet") =>
        {
            spreadsheet
        }
        [0xd0, 0xcf, 0x11, 0xe0, ..] => ReadProblem::NotText(
            "an old spreadsheet or document of Microsoft Office",
            "save it as CSV or plain text, and open that",
        ),
        [b'P', b'K', 3, 4, ..] => compressed("a zip archive"),
        [0x1f, 0x8b, ..] => compressed("a file compressed by gzip"),
        [b'B', b'Z', b'h', _, b'1', b'A', b'Y', ..] => compressed("a file compressed by bzip2"),
        [0xfd, b'7', b'z', b'X', b'Z', ..] => compressed("a file compressed by xz"),
        [0x28, 0xb5, 0x2f, 0xfd, ..] => compressed("a file compressed by zstd"),
        [b'7', b'z', 0xbc, 0xaf, ..] => compressed("a 7z archive"),
        _ => return Ok(()),
    })
}

/// No text has a zero byte, but UTF-16 that has lost its byte-order mark is half made of them.
pub fn check_text(text: &str) -> Result<(), ReadProblem> {
    match text.contains('\0') {
        true => Err(ReadProblem::NotText(
            "a file with zero bytes in it",
            "if it is UTF-16 with no byte-order mark, save it as UTF-8",
        )),
        false => Ok(()),
    }
}

/// The query string of each exported figure in a file, with its line. A text has none.
pub fn figure_queries(bytes: &[u8], text: &str) -> Result<Vec<(usize, String)>, ReadProblem> {
    let is_image = bytes.starts_with(b"\x89PNG") || bytes.starts_with(b"%PDF-");
    let is_binary = is_image || text.contains('\0');
    let is_svg = has_markup(text, "<", "<svg");
    let is_tikz = LazyCell::new(|| {
        has_markup(text, "\\", "{tikzpicture}") || uncommented(text).next().is_none()
    });
    let is_ours = |before: &str, query: &str| match before
        .trim_matches(|it: char| it.is_whitespace() || it == '\u{feff}')
    {
        _ if !query.contains('=') => false,
        "" => true,
        "%" => *is_tikz,
        _ if is_binary => true,
        tag if !tag.ends_with('>') => false,
        // An editor may have put the tag's attributes on lines of their own, or the whole file on one.
        tag => tag.starts_with('<') && !tag.starts_with("<!--") || is_svg,
    };
    let query = |(number, line): (usize, &str)| {
        let (_, query) = line
            .split_once(FIGURE_MARK)
            .filter(|(before, query)| is_ours(before, query))?;
        let query = query
            .split(|c: char| !c.is_ascii_graphic() || "<)".contains(c))
            .next()?;
        Some((number, query.replace("&amp;", "&")))
    };
    let marked = (1..).zip(lines(text)).filter_map(query);
    let mut queries = if text.contains(FIGURE_MARK) {
        Vec::from_iter(marked)
    } else {
        Vec::new()
    };
    // An editor may have copied the mark.
    queries.dedup_by(|a, b| a.1 == b.1);
    match queries.is_empty() {
        true if is_image || is_svg => Err(ReadProblem::ForeignFigure),
        true => check_magic(bytes).and(check_text(text)).map(|()| queries),
        false => Ok(queries),
    }
}

fn has_markup(text: &str, start: &str, part: &str) -> bool {
    let has_it = |line: Line| {
        // A comment may come before the first token.
        let is_markup = [line.code(), line.span().source()]
            .iter()
            .any(|it| it.starts_with(start));
        is_markup && line.text.contains(part)
    };
    text.contains(part) && uncommented(text).any(has_it)
}

/// The lines that have more than a comment.
pub fn uncommented(text: &str) -> impl Iterator<Item = Line> {
    let has_code = |line: &Line| line.comment.is_none() || !line.tokens.is_empty();
    LineSource::new(lines(text).map(str::to_owned)).filter(has_code)
}
