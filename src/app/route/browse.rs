//! `#/order/13`: the quilts of an order, filtered and sorted.

use std::ops::RangeInclusive;

use super::address::Keywords;
use super::{Address, LinkError, PageRoute, Reader};
use crate::catalogue::{Filter, Kind, Sort, SymmetryFilter};
use crate::enumeration::Method;
use crate::figure::Keyword;
use crate::range::range_ends;
use crate::tiling::{Dissection, SymmetryClass};

/// The order of Dudeney's own quilt.
const DEFAULT_ORDER: usize = 11;

const METHODS: &Keywords<Method> = &[("network", Method::Network), ("graph", Method::Graph)];

#[derive(Clone, Debug, PartialEq)]
pub struct BrowseRoute {
    pub order: usize,
    pub method: Method,
    /// It excludes no sides: those that `optimal` rules out have to be computed.
    pub filter: Filter,
    /// Only the sides that no lower order has.
    pub optimal: bool,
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
            optimal: false,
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
    fn read(from: &mut Reader) -> Result<BrowseRoute, LinkError> {
        let order = match from.segment(0) {
            None => DEFAULT_ORDER,
            Some(text) => {
                let order = text.parse().ok().filter(|&order| order > 0);
                order.ok_or_else(|| LinkError::BadOrder(text.to_owned()))?
            }
        };
        let filter = Filter {
            sides: from.parsed_by("side", parse_range),
            excluded_sides: Vec::new(),
            symmetry: from.parsed_by("symmetry", parse_symmetry),
            crosses: from.parsed_by("cross-count", parse_range),
            kind: from.keyword("kind", Kind::NAMED),
            sizes: from.parsed_by("sizes", parse_sizes).unwrap_or_default(),
            sort: from
                .parsed_by("sort", |word| Option::<Sort>::from_keyword(word)?)
                .unwrap_or_default(),
        };
        Ok(BrowseRoute {
            order,
            method: from.keyword("method", METHODS),
            filter,
            optimal: from.switch("optimal"),
            with_graphs: from.named_switch("thumbnails", "graph"),
            selected: read_quilts(from, "quilt").into_iter().next(),
            picked: read_quilts(from, "pick"),
        })
    }

    fn write(&self, to: &mut Address) {
        let filter = &self.filter;
        to.segment(self.order);
        to.keyword("method", METHODS, self.method);
        to.param("side", filter.sides.as_ref().map(print_range));
        to.param("symmetry", filter.symmetry.map(print_symmetry));
        to.param("cross-count", filter.crosses.as_ref().map(print_range));
        to.keyword("kind", Kind::NAMED, filter.kind);
        to.text("sizes", &print_sizes(&filter.sizes));
        to.switch("optimal", self.optimal);
        to.keyword(
            "sort",
            Option::<Sort>::ALL,
            Some(filter.sort).filter(|&sort| sort != Sort::default()),
        );
        to.named_switch("thumbnails", "graph", self.with_graphs);
        to.param("quilt", self.selected.as_ref().map(Dissection::slug));
        for quilt in &self.picked {
            to.text("pick", &quilt.slug());
        }
    }
}

/// The quilt of each parameter that has this key.
fn read_quilts(from: &mut Reader, key: &str) -> Vec<Dissection> {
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

fn print_symmetry(symmetry: SymmetryFilter) -> &'static str {
    match symmetry {
        SymmetryFilter::Any => "any",
        SymmetryFilter::Class(class) => class.key(),
    }
}

fn parse_symmetry(text: &str) -> Option<SymmetryFilter> {
    let classes = SymmetryClass::ALL.into_iter().map(SymmetryFilter::Class);
    classes
        .chain([SymmetryFilter::Any])
        .find(|&symmetry| print_symmetry(symmetry) == text)
}

/// A number, or a range such as `10-13` or `3-`.
pub fn parse_range(text: &str) -> Option<RangeInclusive<u64>> {
    let [least, greatest] = range_ends(text, str::parse).ok()?;
    Some(least.unwrap_or(0)..=greatest.unwrap_or(u64::MAX)).filter(|range| !range.is_empty())
}

pub fn print_range(range: &RangeInclusive<u64>) -> String {
    match (*range.start(), *range.end()) {
        (least, greatest) if least == greatest => least.to_string(),
        (least, u64::MAX) => format!("{least}-"),
        (least, greatest) => format!("{least}-{greatest}"),
    }
}

/// Numbers with commas, semicolons, spaces or “and” between them.
pub fn parse_sizes(text: &str) -> Option<Vec<u64>> {
    text.split([',', ' ', ';'])
        .filter(|size| !["", "and"].contains(size))
        .map(|size| size.parse().ok())
        .collect()
}

pub fn print_sizes(sizes: &[u64]) -> String {
    let sizes: Vec<String> = sizes.iter().map(u64::to_string).collect();
    sizes.join(",")
}
