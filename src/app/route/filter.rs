//! How a list is narrowed, grouped and sorted, as Browse and Open have it in their links.

use std::ops::RangeInclusive;

use super::{Address, LinkReader};
use crate::catalogue::{Filter, Kind, Relatives, Sort, SymmetryFilter};
use crate::relations::Grouping;
use crate::support::keyword::Keyword;
use crate::support::range::range_ends;
use crate::tiling::{Dissection, SymmetryClass};

const ANY_SYMMETRY: &str = "any";
/// The parameters that name an opened group.
const RELATIVES: &[(&str, Grouping)] = &[
    ("family-of", Grouping::Family),
    ("sizes-of", Grouping::Sizes),
];

/// `sides_key` is the page's name for the range of sides.
pub(super) fn read_filter(from: &mut LinkReader, sides_key: &'static str) -> Filter {
    let only = RELATIVES.iter().find_map(|&(key, grouping)| {
        let quilt = from.parsed_by(key, |slug| Dissection::from_slug(slug).ok())?;
        Some(Relatives::new(grouping, &quilt))
    });
    Filter {
        sides: from.parsed_by(sides_key, parse_range),
        optimal: from.switch("optimal"),
        symmetry: from.parsed_by("symmetry", parse_symmetry),
        crosses: from.parsed_by("cross-count", parse_range),
        kind: from.keyword("kind"),
        sizes: from.parsed_by("sizes", parse_sizes).unwrap_or_default(),
        only,
        find: String::new(),
        grouping: from.keyword("one-per"),
        sort: from.keyword::<Option<Sort>>("sort").flatten(),
    }
}

pub(super) fn write_filter(filter: &Filter, sides_key: &str, to: &mut Address) {
    to.param(sides_key, filter.sides.as_ref().map(print_range));
    to.param("symmetry", filter.symmetry.map(print_symmetry));
    to.param("cross-count", filter.crosses.as_ref().map(print_range));
    to.param("kind", filter.kind.map(Kind::keyword));
    to.text("sizes", &print_sizes(&filter.sizes));
    to.switch("optimal", filter.optimal);
    to.param("one-per", filter.grouping.map(Grouping::keyword));
    for &(key, grouping) in RELATIVES {
        let only = filter.only.as_ref().filter(|it| it.grouping == grouping);
        to.param(key, only.map(|it| it.of().slug()));
    }
    to.keyword("sort", filter.sort);
}

fn print_symmetry(symmetry: SymmetryFilter) -> &'static str {
    match symmetry {
        SymmetryFilter::Any => ANY_SYMMETRY,
        SymmetryFilter::Class(class) => class.keyword(),
    }
}

fn parse_symmetry(text: &str) -> Option<SymmetryFilter> {
    let any = (text == ANY_SYMMETRY).then_some(SymmetryFilter::Any);
    any.or(SymmetryClass::from_keyword(text).map(SymmetryFilter::Class))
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
