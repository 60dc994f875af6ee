//! `#/numbers`: the tables and sequences.

use super::{Address, LinkError, LinkReader, PageRoute};
use crate::fewest::parse_side;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct NumbersRoute {
    /// Whose fewest squares are shown.
    pub side: Option<u64>,
    /// Whether to go on to what takes a minute.
    pub compute_all: bool,
}

impl PageRoute for NumbersRoute {
    fn read(from: &mut LinkReader) -> Result<NumbersRoute, LinkError> {
        Ok(NumbersRoute {
            side: from.parsed_by("side", |text| parse_side(text).ok()),
            compute_all: from.named_switch("compute", "all"),
        })
    }

    fn write(&self, to: &mut Address) {
        to.param("side", self.side);
        to.named_switch("compute", "all", self.compute_all);
    }
}
