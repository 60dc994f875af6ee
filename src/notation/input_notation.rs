//! The names of the notations that are read.

use serde::{Deserialize, Serialize};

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

impl InputNotation {
    pub fn all() -> impl Iterator<Item = InputNotation> {
        let all = [
            Fields, Tablecode, Bouwkamp, Sizes, SizeGrid, PieceGrid, Positions, Drawing, Table,
        ];
        all.into_iter()
    }

    /// Its keys, of which the first is the usual one, and its title.
    fn names(self) -> (&'static [&'static str], &'static str) {
        match self {
            Fields => (&["fields", "json"], "JSON or named fields"),
            Tablecode => (&["tablecode"], "a tablecode"),
            Bouwkamp => (&["bouwkamp"], "a Bouwkamp code"),
            Sizes => (&["sizes"], "sizes in tablecode order"),
            SizeGrid => (&["size-grid"], "a grid of sizes"),
            PieceGrid => (
                &["piece-grid", "letters"],
                "a grid of letters or piece numbers",
            ),
            Positions => (&["positions"], "positions and sizes"),
            Drawing => (&["drawing"], "a box drawing"),
            Table => (&["table", "csv"], "a table"),
        }
    }

    pub fn from_key(key: &str) -> Option<InputNotation> {
        InputNotation::all().find(|one| one.names().0.contains(&key))
    }

    /// Its name after `--from`, and in a link.
    pub fn key(self) -> &'static str {
        self.names().0[0]
    }

    pub fn aliases(self) -> &'static [&'static str] {
        &self.names().0[1..]
    }

    /// Its name in a sentence, after “read as”.
    pub fn title(self) -> &'static str {
        self.names().1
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
