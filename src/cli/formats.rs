//! Choosing the notation to write.

use std::path::Path;

use crate::notation::{ListFormat, Notation};
use crate::support::keyword::Keyword;

pub fn extension(path: Option<&Path>) -> Option<String> {
    Some(path?.extension()?.to_str()?.to_lowercase())
}

/// The values of `--format` and `--to`.
#[derive(Clone, Copy, PartialEq)]
pub enum NotationName {
    Tablecode,
    Bouwkamp,
    /// JSON Lines: an object a line.
    Json,
    JsonArray,
    Csv,
}

impl Keyword for NotationName {
    const KEYWORDS: &[(&str, NotationName)] = &[
        ("tablecode", NotationName::Tablecode),
        ("bouwkamp", NotationName::Bouwkamp),
        ("json", NotationName::Json),
        ("json-array", NotationName::JsonArray),
        ("csv", NotationName::Csv),
    ];
}

/// The format that was named, or else the one that the file's name suggests.
pub fn list_format(name: Option<NotationName>, output: Option<&Path>) -> ListFormat {
    ListFormat::Lines(match (name, extension(output).as_deref()) {
        (Some(NotationName::JsonArray), _) => return ListFormat::JsonArray,
        (Some(NotationName::Bouwkamp), _) => Notation::Bouwkamp,
        (Some(NotationName::Json), _) | (None, Some("json" | "jsonl")) => Notation::Json,
        (Some(NotationName::Csv), _) | (None, Some("csv")) => Notation::Csv,
        _ => Notation::Tablecode,
    })
}
