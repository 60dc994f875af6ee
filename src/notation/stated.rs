//! What a header, a label or a title states of a dissection, and holding the squares to it.

use super::error::{ReadAttempt, ReadError, ReadProblem};
use super::key::FieldName;
use super::text::{Number, plain};
use crate::tiling::{Dissection, MAX_SQUARES, TilingError};

/// Where an order or a side is stated.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, thiserror::Error)]
pub enum StatedBy {
    #[default]
    #[error("the header")]
    Header,
    #[error("its row")]
    Columns,
    #[error("its label")]
    Label,
    #[error("line {0}")]
    Title(usize),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Stated {
    pub order: Option<Number>,
    pub width: Option<Number>,
    pub height: Option<Number>,
    /// “32 × 33” is written for either way up.
    pub may_be_turned: bool,
    pub by: StatedBy,
}

impl Stated {
    pub fn header(order: Option<Number>, [width, height]: [Number; 2]) -> Stated {
        Stated {
            order,
            width: Some(width),
            height: Some(height),
            ..Stated::default()
        }
    }

    /// From the named fields or columns that `get` looks up.
    pub fn by_name(
        get: impl Fn(FieldName) -> Option<Result<Number, ReadError>>,
    ) -> Result<Stated, ReadError> {
        let extent = |key| get(key).or_else(|| get(FieldName::Side)).transpose();
        Ok(Stated {
            order: get(FieldName::Order).transpose()?,
            width: extent(FieldName::Width)?,
            height: extent(FieldName::Height)?,
            ..Stated::default()
        })
    }

    /// Finds `order 6`, `6 squares`, `side 3`, `width 3`, `W: 3`, `3 wide` and `3 × 2`, and nothing more.
    pub fn in_words(text: &str, by: StatedBy) -> Stated {
        let mut stated = Stated {
            by,
            ..Stated::default()
        };
        if !text.contains(char::is_numeric) {
            return stated;
        }
        let text = plain(text).to_lowercase();
        let words = words(&text);
        let word = |at: usize| words.get(at).copied().unwrap_or_default();
        let number = |at: usize| word(at).parse::<u64>().ok().map(Number::from);
        for (at, value) in (0..words.len()).filter_map(|at| Some((at, Some(number(at)?)))) {
            let is_field = matches!(word(at.wrapping_sub(1)), ":" | "=");
            match (
                word(at.wrapping_sub(1 + usize::from(is_field))),
                word(at + 1),
            ) {
                (_, "x" | "×" | "by" | "times") if number(at + 2).is_some() => {
                    (stated.width, stated.height, stated.may_be_turned) =
                        (value, number(at + 2), true);
                }
                ("order", _) | (_, "squares") => stated.order = value,
                ("side", _) => (stated.width, stated.height) = (value, value),
                ("width", _) | (_, "wide") => stated.width = value,
                ("height", _) | (_, "high" | "tall") => stated.height = value,
                ("w", _) if is_field => stated.width = value,
                ("h", _) if is_field => stated.height = value,
                _ => {}
            }
        }
        stated
    }

    pub fn is_empty(&self) -> bool {
        self.order.is_none() && self.width.is_none() && self.height.is_none()
    }

    /// What it leaves open is taken from `other`.
    pub fn or(self, other: Stated) -> Stated {
        Stated {
            order: self.order.or(other.order),
            width: self.width.or(other.width),
            height: self.height.or(other.height),
            may_be_turned: if self.width.is_some() { self } else { other }.may_be_turned,
            by: if self.is_empty() { other } else { self }.by,
        }
    }

    /// The width and the height.
    pub fn extent(&self) -> [Option<u64>; 2] {
        [self.width, self.height].map(|side| Some(side?.value))
    }

    pub fn has_extent(&self, width: u64, height: u64) -> bool {
        let [own_width, own_height] = self.extent();
        own_width.unwrap_or(width) == width && own_height.unwrap_or(height) == height
    }

    /// `found` says what the squares come to.
    pub fn wrong_extent(&self, found: String) -> ReadProblem {
        let stated = match self.extent() {
            [Some(width), Some(height)] => format!("{width} × {height}"),
            [Some(width), None] => format!("a width of {width}"),
            [None, height] => format!("a height of {}", height.unwrap_or(0)),
        };
        ReadProblem::WrongExtent(self.by, found, stated)
    }

    pub fn check(&self, dissection: &Dissection) -> Result<(), ReadProblem> {
        self.check_order(dissection.order(), None)?;
        let (width, height) = (dissection.width(), dissection.height());
        if self.has_extent(width, height) || self.may_be_turned && self.has_extent(height, width) {
            return Ok(());
        }
        Err(self.wrong_extent(format!("the squares span {width} × {height}")))
    }

    pub fn checked(&self, attempt: ReadAttempt) -> ReadAttempt {
        attempt.and_then(|dissection| Ok(self.check(&dissection).map(|()| dissection)?))
    }

    /// `fault` is what else is wrong with the squares.
    pub fn check_order(
        &self,
        found: usize,
        fault: Option<&TilingError>,
    ) -> Result<(), ReadProblem> {
        match self.order.map(|order| order.value) {
            Some(stated) if stated != found as u64 && found <= MAX_SQUARES => {
                Err(ReadProblem::WrongCount {
                    by: self.by,
                    stated,
                    found,
                    tiling: fault.cloned().map(Box::new),
                })
            }
            _ => Ok(()),
        }
    }
}

/// Each run of letters, each run of digits, and each other mark, but for those of Markdown and TeX.
fn words(mut text: &str) -> Vec<&str> {
    let mut words = Vec::new();
    while let Some(first) = text.chars().next() {
        let is_like = |c: char| c.is_alphanumeric() && c.is_numeric() == first.is_numeric();
        let length = text.find(|c| !is_like(c) || !is_like(first));
        let word;
        (word, text) = text.split_at(length.unwrap_or(text.len()).max(first.len_utf8()));
        words.extend((!" \t*`$\\\"~".contains(first)).then_some(word));
    }
    words
}
