//! What one record comes to, and what it is read under.

use super::CodeSettings;
use super::error::{ReadAttempt, ReadError};
use super::input_notation::InputNotation;
use super::sizes::SizeTerms;
use super::stated::Stated;
use crate::tiling::Dissection;

#[derive(Clone, Copy, Default)]
pub struct Context {
    /// The only notation to try, if the user has chosen one.
    pub from: Option<InputNotation>,
    /// Whether a plain list of sizes is wanted as it is, whether or not it tiles in its order.
    pub wants_sizes: bool,
    /// What a label, a field or a column states. The squares must agree with it.
    pub stated: Stated,
    /// What the title above states. It only settles an ambiguity.
    pub title: Stated,
}

impl Context {
    pub fn allows(&self, notation: InputNotation) -> bool {
        self.from.is_none_or(|from| from == notation)
    }

    /// This context, with what is stated nearer the code.
    pub fn under(&self, stated: Stated) -> Context {
        let stated = stated.or(self.stated);
        Context { stated, ..*self }
    }
}

/// How far the text shows what it is, be it right or wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Evidence {
    /// The code has nothing to show but that it tiles, as bare sizes have.
    Guess,
    /// The code has the form of its notation: the brackets of a Bouwkamp code, or the rows of a grid.
    Form,
    /// The code also shows where it ends: by a count, by brackets round it all, or by a name.
    Whole,
}

/// One code of a document, read or not.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry {
    /// The line that it starts on, from 1.
    pub line: usize,
    pub caption: Option<String>,
    pub settings: Option<Box<CodeSettings>>,
    /// What it was read as, or failed as.
    pub notation: Option<InputNotation>,
    pub result: Result<Dissection, ReadError>,
    pub(super) evidence: Evidence,
    /// The entry's plain list of sizes, if it is one and that is wanted.
    pub(super) sizes: Option<Box<SizeTerms>>,
}

impl Entry {
    pub(super) fn new(
        line: usize,
        notation: InputNotation,
        evidence: Evidence,
        attempt: ReadAttempt,
    ) -> Entry {
        Entry {
            line,
            caption: None,
            settings: None,
            notation: Some(notation),
            result: attempt.map_err(|error| error.or_at(line)),
            evidence,
            sizes: None,
        }
    }

    pub(super) fn failed(line: usize, error: impl Into<ReadError>) -> Entry {
        let entry = Entry::new(
            line,
            InputNotation::Sizes,
            Evidence::Guess,
            Err(error.into()),
        );
        Entry {
            notation: None,
            ..entry
        }
    }

    /// Whether it gave what is wanted.
    pub(super) fn reads(&self) -> bool {
        self.result.is_ok() || self.sizes.is_some()
    }

    pub(super) fn is_ambiguous(&self) -> bool {
        (self.result.as_ref()).is_err_and(|error| !error.alternatives().is_empty())
    }

    /// Whether it tiles, in one way or in two.
    pub(super) fn has_tiling(&self) -> bool {
        self.result.is_ok() || self.is_ambiguous()
    }

    /// Whether it tiles, and has more to show than that.
    pub(super) fn is_checked(&self) -> bool {
        self.result.is_ok() && self.evidence > Evidence::Guess && self.sizes.is_none()
    }

    pub(super) fn agrees_with(&self, stated: &Stated) -> bool {
        (self.result.as_ref()).is_ok_and(|dissection| stated.check(dissection).is_ok())
    }

    pub(super) fn noted(mut self, note: impl Into<String>) -> Entry {
        self.result = self.result.map_err(|error| error.noted(note));
        self
    }
}
