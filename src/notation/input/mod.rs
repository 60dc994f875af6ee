//! The notations that are read: a module each, and the one list of them.

mod bouwkamp;
mod cells;
mod drawing;
mod fields;
mod piece_grid;
mod positions;
mod size_grid;
mod sizes;
pub(super) mod table;
mod tablecode;
mod walls;

use super::block::Block;
use super::text::Lines;
use super::verdict::Verdict;

/// Where two notations are equally like a block that neither reads, the earlier gives the error.
static NOTATIONS: [&Definition; 9] = [
    &fields::NOTATION,
    &tablecode::NOTATION,
    &bouwkamp::NOTATION,
    &sizes::NOTATION,
    &size_grid::NOTATION,
    &piece_grid::NOTATION,
    &positions::NOTATION,
    &drawing::NOTATION,
    &table::NOTATION,
];

struct Definition {
    /// Its name after `--from`, and in a link.
    key: &'static str,
    /// Other names for it.
    aliases: &'static [&'static str],
    /// Its name in a sentence, after “read as”.
    title: &'static str,
    layout: Layout,
    /// Its verdict on the whole of a block.
    read: fn(&Block) -> Verdict,
}

enum Layout {
    /// One line, which may be wrapped.
    Line,
    /// Any number of lines.
    Lines,
    /// Lines that could pass for headings. The function counts how many of the next are one picture.
    Picture(fn(&mut Lines) -> usize),
}

/// A notation that perkins reads.
#[derive(Clone, Copy)]
pub struct InputNotation(&'static Definition);

impl InputNotation {
    pub fn all() -> impl Iterator<Item = InputNotation> {
        NOTATIONS.into_iter().map(InputNotation)
    }

    pub fn from_key(key: &str) -> Option<InputNotation> {
        InputNotation::all().find(|one| one.key() == key || one.aliases().contains(&key))
    }

    pub fn key(self) -> &'static str {
        self.0.key
    }

    pub fn aliases(self) -> &'static [&'static str] {
        self.0.aliases
    }

    pub fn title(self) -> &'static str {
        self.0.title
    }

    /// The title as a menu has it.
    pub fn name(self) -> String {
        let title = self.title().trim_start_matches("a ");
        title[..1].to_uppercase() + &title[1..]
    }

    /// All of them, or only the one that the user chose.
    pub(super) fn allowed(from: Option<InputNotation>) -> impl Iterator<Item = InputNotation> {
        InputNotation::all().filter(move |&notation| from.is_none_or(|from| from == notation))
    }

    pub(super) fn is_one_line(self) -> bool {
        matches!(self.0.layout, Layout::Line)
    }

    pub(super) fn read(self, block: &Block) -> Verdict {
        if block.is_divided && self.is_one_line() {
            return Verdict::Unlike;
        }
        (self.0.read)(block)
    }

    /// How many of the next lines are a picture in this notation.
    pub(super) fn picture_length(self, lines: &mut Lines) -> usize {
        match self.0.layout {
            Layout::Picture(length) => length(lines),
            Layout::Line | Layout::Lines => 0,
        }
    }
}

impl PartialEq for InputNotation {
    fn eq(&self, other: &InputNotation) -> bool {
        self.key() == other.key()
    }
}

impl Eq for InputNotation {}

impl std::fmt::Debug for InputNotation {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(self.key())
    }
}

impl serde::Serialize for InputNotation {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.key())
    }
}

impl<'de> serde::Deserialize<'de> for InputNotation {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let key = String::deserialize(deserializer)?;
        InputNotation::from_key(&key).ok_or_else(|| serde::de::Error::custom("no such notation"))
    }
}
