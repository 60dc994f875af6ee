//! Choosing the notation to write.

use std::path::Path;

use clap::ValueEnum;

use crate::notation::{ListFormat, Notation};

pub fn extension(path: Option<&Path>) -> Option<String> {
    Some(path?.extension()?.to_str()?.to_lowercase())
}

#[derive(Clone, Copy, ValueEnum)]
pub enum NotationName {
    /// The order, width, height and sizes
    Tablecode,
    /// The sizes, bracketed by horizontal segment
    Bouwkamp,
    /// JSON Lines: an object a line. A file ending in .json or .jsonl gets this
    #[value(alias = "jsonl")]
    Json,
    /// One JSON array of those objects
    JsonArray,
    /// A row for each, with its properties
    Csv,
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
