//! `#/order/13`: the quilts of an order, filtered, grouped and sorted.

use super::filter::{read_filter, write_filter};
use super::{Address, LinkError, LinkReader, PageRoute};
use crate::catalogue::{Filter, Kind};
use crate::enumeration::Method;
use crate::support::keyword::Keyword;
use crate::tiling::Dissection;

/// The order of Dudeney's own quilt.
const DEFAULT_ORDER: usize = 11;

#[derive(Clone, Debug, PartialEq)]
pub struct BrowseRoute {
    pub order: usize,
    pub method: Method,
    pub filter: Filter,
    /// Whether the thumbnails show their graphs.
    pub with_graphs: bool,
    /// With none, the first of the list is shown.
    pub selected: Option<Dissection>,
    /// To be added to the picks for a plate.
    pub picked: Vec<Dissection>,
}

impl Default for BrowseRoute {
    fn default() -> BrowseRoute {
        BrowseRoute::order(DEFAULT_ORDER)
    }
}

impl BrowseRoute {
    pub fn order(order: usize) -> BrowseRoute {
        BrowseRoute {
            order,
            method: Method::default(),
            filter: Filter::default(),
            with_graphs: false,
            selected: None,
            picked: Vec::new(),
        }
    }

    /// The quilts of an order that have a side.
    pub fn order_and_side(order: usize, side: u64) -> BrowseRoute {
        let mut route = BrowseRoute::order(order);
        route.filter.sides = Some(side..=side);
        route
    }

    pub fn order_and_kind(order: usize, kind: Kind) -> BrowseRoute {
        let mut route = BrowseRoute::order(order);
        route.filter.kind = Some(kind);
        route
    }
}

impl PageRoute for BrowseRoute {
    fn read(from: &mut LinkReader) -> Result<BrowseRoute, LinkError> {
        // The page does not run exact cover.
        let method = |word: &str| Method::from_keyword(word).filter(|&it| it != Method::Cover);
        let order = match from.segment(0) {
            None => DEFAULT_ORDER,
            Some(text) => {
                let order = text.parse().ok().filter(|&order| order > 0);
                order.ok_or_else(|| LinkError::BadOrder(text.to_owned()))?
            }
        };
        Ok(BrowseRoute {
            order,
            method: from.parsed_by("method", method).unwrap_or_default(),
            filter: read_filter(from, "side"),
            with_graphs: from.named_switch("thumbnails", "graph"),
            selected: read_quilts(from, "quilt").into_iter().next(),
            picked: read_quilts(from, "pick"),
        })
    }

    fn write(&self, to: &mut Address) {
        to.segment(self.order);
        to.keyword("method", self.method);
        write_filter(&self.filter, "side", to);
        to.named_switch("thumbnails", "graph", self.with_graphs);
        to.param("quilt", self.selected.as_ref().map(Dissection::slug));
        for quilt in &self.picked {
            to.text("pick", &quilt.slug());
        }
    }
}

/// The quilt of each parameter that has this key.
fn read_quilts(from: &mut LinkReader, key: &str) -> Vec<Dissection> {
    let slugs = from.params().filter(|(own, _)| *own == key);
    let results: Vec<_> = slugs.map(|(_, slug)| Dissection::from_slug(slug)).collect();
    let mut quilts = Vec::new();
    for result in results {
        match result {
            Ok(quilt) => quilts.push(quilt),
            Err(error) => from.complain(LinkError::BadSelection(Box::new(error))),
        }
    }
    quilts
}
