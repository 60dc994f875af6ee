//! `#/open`: a code, or a file of codes, to be read.

use super::filter::{read_filter, write_filter};
use super::{Address, LinkError, LinkReader, PageRoute};
use crate::arrange::TargetShape;
use crate::catalogue::Filter;
use crate::notation::InputNotation;
use crate::support::keyword::Keyword;
use crate::tiling::Dissection;

const ANY: &str = "any";

#[derive(Clone, Debug, Default, PartialEq)]
pub struct OpenRoute {
    /// What has been pasted, if it is short enough for a link.
    pub text: String,
    /// The notation to read it in, if the user has chosen one.
    pub from: Option<InputNotation>,
    /// The rectangle to arrange a list of sizes in, if the user has chosen one.
    pub target: Option<TargetShape>,
    /// The one of several dissections that the user has chosen.
    pub selected: Option<Dissection>,
    pub filter: Filter,
    /// Whether the thumbnails show their graphs.
    pub with_graphs: bool,
}

impl OpenRoute {
    pub fn of_text(text: String) -> OpenRoute {
        OpenRoute {
            text,
            ..OpenRoute::default()
        }
    }

    /// Every way to make a dissection's rectangle from its squares.
    pub fn arranging(dissection: &Dissection) -> OpenRoute {
        // Smallest first, they are in no code's order.
        let sizes = dissection.sorted_sizes().into_iter().rev();
        let sizes = Vec::from_iter(sizes.map(|size| size.to_string()));
        OpenRoute {
            target: Some(TargetShape::Side(dissection.width())),
            ..OpenRoute::of_text(sizes.join(", "))
        }
    }
}

impl PageRoute for OpenRoute {
    fn read(from: &mut LinkReader) -> Result<OpenRoute, LinkError> {
        Ok(OpenRoute {
            text: from.text("text"),
            from: from.parsed_by("from", InputNotation::from_keyword),
            target: from.parsed_by("side", |text| match text {
                ANY => Some(TargetShape::Any),
                side => side.parse().ok().map(TargetShape::Side),
            }),
            selected: from.parsed_by("quilt", |slug| Dissection::from_slug(slug).ok()),
            filter: Filter {
                find: from.text("find"),
                ..read_filter(from, "sides")
            },
            with_graphs: from.named_switch("thumbnails", "graph"),
        })
    }

    fn write(&self, to: &mut Address) {
        to.text("text", &self.text);
        to.param("from", self.from.map(InputNotation::keyword));
        let side = self.target.map(|target| match target {
            TargetShape::Side(side) => side.to_string(),
            _ => ANY.to_owned(),
        });
        to.param("side", side);
        to.text("find", &self.filter.find);
        write_filter(&self.filter, "sides", to);
        to.named_switch("thumbnails", "graph", self.with_graphs);
        to.param("quilt", self.selected.as_ref().map(Dissection::slug));
    }
}
