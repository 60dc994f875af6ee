//! The names of the notations that are read.

use serde::{Deserialize, Serialize};

use crate::support::keyword::Keyword;

/// A notation that perkins reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum InputNotation {
    Fields,
    Tablecode,
    Bouwkamp,
    Sizes,
    SizeGrid,
    PieceGrid,
    Positions,
    Drawing,
    Table,
}

use InputNotation::*;

impl Keyword for InputNotation {
    const KEYWORDS: &[(&str, InputNotation)] = &[
        ("fields", Fields),
        ("json", Fields),
        ("tablecode", Tablecode),
        ("bouwkamp", Bouwkamp),
        ("sizes", Sizes),
        ("size-grid", SizeGrid),
        ("piece-grid", PieceGrid),
        ("positions", Positions),
        ("drawing", Drawing),
        ("table", Table),
        ("csv", Table),
    ];
}

impl InputNotation {
    /// The notation's name in a sentence, after “read as”.
    pub fn title(self) -> &'static str {
        match self {
            Fields => "JSON or named fields",
            Tablecode => "a tablecode",
            Bouwkamp => "a Bouwkamp code",
            Sizes => "sizes in tablecode order",
            SizeGrid => "a grid of sizes",
            PieceGrid => "a grid of letters or piece numbers",
            Positions => "positions and sizes",
            Drawing => "a box drawing",
            Table => "a table",
        }
    }

    /// The title as a menu has it.
    pub fn name(self) -> String {
        let title = self.title().trim_start_matches("a ");
        title[..1].to_uppercase() + &title[1..]
    }

    /// Whether it is laid out in rows, so that one of its lines may pass for a code.
    pub(super) fn has_rows(self) -> bool {
        matches!(self, SizeGrid | PieceGrid | Positions)
    }
}
