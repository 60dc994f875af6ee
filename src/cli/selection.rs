//! The flags that say which quilts are wanted.

use anyhow::Result;
use clap::Args;

use super::keyword::keyword_parser;
use super::one_per::Leaders;
use crate::enumeration::{Method, Part, Query, SideRange};
use crate::relations::Grouping;

#[derive(Args)]
pub struct Selection {
    /// The order: the number of squares
    #[arg(value_name = "N", required_unless_present = "side")]
    order: Option<usize>,
    /// The engine; all give the same quilts [default: network, or cover with no order]
    #[arg(long, value_parser = keyword_parser::<Method>())]
    method: Option<Method>,
    /// Only this side, or a range such as 100-120 or 360-; with no order, quilts of every order.
    /// A high lower end prunes the search, and allows orders 23 to 29
    #[arg(long, value_name = "n")]
    side: Option<SideRange>,
    /// Only quilts with no smaller rectangle of squares inside; this prunes, and allows orders to 26
    #[arg(long)]
    simple: bool,
    /// Only quilts with no two sizes equal; this prunes, and allows orders to 26
    #[arg(long)]
    perfect: bool,
    /// Only share i of m, from 0; the shares are disjoint and together are the whole
    #[arg(long, value_name = "i/m")]
    part: Option<Part>,
    /// Only the greatest quilt of each family, or of each set of sizes; whole orders to 20
    #[arg(long, value_parser = keyword_parser::<Grouping>(), value_name = "GROUP", conflicts_with = "part")]
    one_per: Option<Grouping>,
}

impl Selection {
    /// Runs the search, if it is for one quilt of each group.
    pub fn leaders(&self) -> Result<Option<Leaders>> {
        let is_whole = !self.simple && !self.perfect && self.side.is_none();
        let find = |grouping| Leaders::find(&self.query(), self.order, is_whole, grouping);
        self.one_per.map(find).transpose()
    }

    pub fn query(&self) -> Query {
        let mut query = self.order.map_or_else(|| Query::side(1), Query::order);
        if let Some(method) = self.method {
            query = query.with_method(method);
        }
        if let Some(Part { index, count }) = self.part {
            query = query.with_part(index, count);
        }
        if self.simple {
            query = query.only_simple();
        }
        if self.perfect {
            query = query.only_perfect();
        }
        query.keeping(self.side.unwrap_or(SideRange::ANY))
    }
}
