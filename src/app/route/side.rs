//! `#/side/266`: the fewest squares for a side.

use super::{Address, LinkError, PageRoute, Reader};
use crate::fewest::parse_side;
use crate::tiling::Dissection;

/// The side of Dudeney's own quilt.
pub const DEFAULT_SIDE: u64 = 13;

#[derive(Clone, Debug, PartialEq)]
pub struct SideRoute {
    pub side: u64,
    /// Another quilt as good as the table's, or that one turned.
    pub selected: Option<Dissection>,
}

impl SideRoute {
    pub fn new(side: u64) -> SideRoute {
        SideRoute {
            side,
            selected: None,
        }
    }
}

impl PageRoute for SideRoute {
    fn read(from: &mut Reader) -> Result<SideRoute, LinkError> {
        let side = from.segment(0).map_or(Ok(DEFAULT_SIDE), parse_side);
        Ok(SideRoute {
            side: side.map_err(LinkError::BadSide)?,
            selected: from.parsed_by("quilt", |slug| Dissection::from_slug(slug).ok()),
        })
    }

    fn write(&self, to: &mut Address) {
        to.segment(self.side);
        to.param("quilt", self.selected.as_ref().map(Dissection::slug));
    }
}
