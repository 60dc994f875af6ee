//! Choosing the notation to write.

use std::path::Path;

use clap::ValueEnum;

use crate::notation::Notation;

pub fn extension(path: Option<&Path>) -> Option<String> {
    Some(path?.extension()?.to_str()?.to_lowercase())
}

#[derive(Clone, Copy, ValueEnum)]
pub enum NotationName {
    Tablecode,
    Bouwkamp,
    Json,
    Csv,
}

/// The notation that was named, or else the one that the file's name suggests.
pub fn notation(name: Option<NotationName>, output: Option<&Path>) -> Notation {
    match (name, extension(output).as_deref()) {
        (Some(NotationName::Bouwkamp), _) => Notation::Bouwkamp,
        (Some(NotationName::Json), _) | (None, Some("json" | "jsonl")) => Notation::Json,
        (Some(NotationName::Csv), _) | (None, Some("csv")) => Notation::Csv,
        _ => Notation::Tablecode,
    }
}
