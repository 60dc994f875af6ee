//! The flags that say which quilts are wanted.

use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};

use crate::enumeration::{Method, Part, Query};

#[derive(Args)]
pub struct Selection {
    /// The order: the number of squares
    #[arg(value_name = "N", required_unless_present = "side")]
    order: Option<usize>,
    /// The engine; all give the same quilts [default: network, or cover with no order]
    #[arg(long, value_parser = PossibleValuesParser::new(["network", "graph", "cover"]).try_map(|name| serde_json::from_value::<Method>(name.into())))]
    method: Option<Method>,
    /// Only this side; with no order, all quilts of this side
    #[arg(long, value_name = "n")]
    side: Option<u64>,
    /// Only quilts with no smaller rectangle of squares inside
    #[arg(long)]
    simple: bool,
    /// Only quilts with no two sizes equal
    #[arg(long)]
    perfect: bool,
    /// Only share i of m, from 0; the shares are disjoint and together are the whole
    #[arg(long, value_name = "i/m")]
    part: Option<Part>,
}

impl Selection {
    pub fn query(&self) -> Query {
        let query = self.order.map_or_else(|| Query::side(0), Query::order);
        let query = self.method.into_iter().fold(query, Query::with_method);
        query.narrowed(
            self.side,
            self.simple,
            self.perfect,
            self.part.map(|Part { index, count }| (index, count)),
        )
    }
}
