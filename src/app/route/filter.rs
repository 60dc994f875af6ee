//! How a list is narrowed, grouped and sorted, as Browse and Open have it in their links.

use std::ops::RangeInclusive;

use super::address::Keywords;
use super::{Address, Reader};
use crate::catalogue::{Filter, Kind, Relatives, Sort, SymmetryFilter};
use crate::figure::Keyword;
use crate::range::range_ends;
use crate::relations::Grouping;
use crate::tiling::{Dissection, SymmetryClass};

const GROUPINGS: &Keywords<Option<Grouping>> = &[
    ("quilts", None),
    ("families", Some(Grouping::Family)),
    ("sizes", Some(Grouping::Sizes)),
];
/// The parameters that name an opened group.
const RELATIVES: &Keywords<Grouping> = &[
    ("family-of", Grouping::Family),
    ("sizes-of", Grouping::Sizes),
];

/// `sides_key` is the page's name for the range of sides.
pub(super) fn read_filter(from: &mut Reader, sides_key: &'static str) -> Filter {
    let only = RELATIVES.iter().find_map(|&(key, grouping)| {
        let quilt = from.parsed_by(key, |slug| Dissection::from_slug(slug).ok())?;
        Some(Relatives::new(grouping, &quilt))
    });
    Filter {
        sides: from.parsed_by(sides_key, parse_range),
        optimal: from.switch("optimal"),
        symmetry: from.parsed_by("symmetry", parse_symmetry),
        crosses: from.parsed_by("cross-count", parse_range),
        kind: from.keyword("kind", Kind::NAMED),
        sizes: from.parsed_by("sizes", parse_sizes).unwrap_or_default(),
        only,
        find: String::new(),
        grouping: from.keyword("show", GROUPINGS),
        sort: from
            .parsed_by("sort", Option::<Sort>::from_keyword)
            .flatten(),
    }
}

pub(super) fn write_filter(filter: &Filter, sides_key: &str, to: &mut Address) {
    to.param(sides_key, filter.sides.as_ref().map(print_range));
    to.param("symmetry", filter.symmetry.map(print_symmetry));
    to.param("cross-count", filter.crosses.as_ref().map(print_range));
    to.keyword("kind", Kind::NAMED, filter.kind);
    to.text("sizes", &print_sizes(&filter.sizes));
    to.switch("optimal", filter.optimal);
    to.keyword("show", GROUPINGS, filter.grouping);
    for &(key, grouping) in RELATIVES {
        let only = filter.only.as_ref().filter(|it| it.grouping == grouping);
        to.param(key, only.map(|it| it.of().slug()));
    }
    to.keyword("sort", Option::<Sort>::ALL, filter.sort);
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
