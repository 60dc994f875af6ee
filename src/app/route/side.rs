//! `#/side/266` and `#/side/13x11`: the fewest squares for a side, or for a rectangle.

use super::{Address, LinkError, LinkReader, PageRoute};
use crate::fewest::rectangle::Target;
use crate::tiling::Dissection;

/// The side of Dudeney's own quilt.
pub const DEFAULT_SIDE: u64 = 13;

#[derive(Clone, Debug, PartialEq)]
pub struct SideRoute {
    pub target: Target,
    /// Another quilt as good as the table's, or that one turned.
    pub selected: Option<Dissection>,
}

impl SideRoute {
    pub fn new(side: u64) -> SideRoute {
        SideRoute::of(Target::Side(side))
    }

    pub fn of(target: Target) -> SideRoute {
        SideRoute {
            target,
            selected: None,
        }
    }
}

impl PageRoute for SideRoute {
    fn read(from: &mut LinkReader) -> Result<SideRoute, LinkError> {
        let target = from
            .segment(0)
            .map_or(Ok(Target::Side(DEFAULT_SIDE)), Target::parse);
        Ok(SideRoute {
            target: target.map_err(LinkError::BadSide)?,
            selected: from.parsed_by("quilt", |slug| Dissection::from_slug(slug).ok()),
        })
    }

    fn write(&self, to: &mut Address) {
        to.segment(self.target);
        to.param("quilt", self.selected.as_ref().map(Dissection::slug));
    }
}
