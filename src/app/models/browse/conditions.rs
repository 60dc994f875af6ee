//! The filters in force, and the words for them.

use std::ops::RangeInclusive;

use crate::app::models::text::grouped;
use crate::app::route::{BrowseRoute, print_sizes};
use crate::catalogue::{Filter, SideCount, Sort, Summary, SymmetryFilter};
use crate::figure::Keyword;
use crate::tiling::{MAX_SIDE, SymmetryClass};

/// Every sort, with its name in a menu.
pub fn sort_choices() -> impl Iterator<Item = (Sort, &'static str)> {
    let name = |sort| match sort {
        Sort::LargestSide => "largest side",
        Sort::SmallestSide => "smallest side",
        Sort::FewestCrosses => "fewest crosses",
        Sort::MostCrosses => "most crosses",
        Sort::MostSymmetric => "most symmetric",
        Sort::MostSizes => "most different sizes",
    };
    let sorts = Option::<Sort>::ALL.iter().filter_map(|&(_, sort)| sort);
    sorts.map(move |sort| (sort, name(sort)))
}

/// One of the conditions that narrow the list.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Condition {
    Side,
    Symmetry,
    Crosses,
    Kind,
    Sizes,
    Optimal,
}

impl Condition {
    const ALL: [Condition; 6] = [
        Condition::Side,
        Condition::Symmetry,
        Condition::Crosses,
        Condition::Kind,
        Condition::Sizes,
        Condition::Optimal,
    ];
}

impl BrowseRoute {
    /// The conditions in force.
    pub fn conditions(&self) -> Vec<Condition> {
        Condition::ALL
            .into_iter()
            .filter(|&condition| self.describe(condition).is_some())
            .collect()
    }

    /// A condition in a few words, if it is in force.
    pub fn describe(&self, condition: Condition) -> Option<String> {
        let filter = &self.filter;
        Some(match condition {
            Condition::Side => format!("side {}", range_in_words(filter.sides.as_ref()?)),
            Condition::Symmetry => symmetry_name(filter.symmetry?).to_owned(),
            Condition::Crosses => format!("crosses: {}", range_in_words(filter.crosses.as_ref()?)),
            Condition::Kind => filter.kind?.name().to_owned(),
            Condition::Sizes if filter.sizes.is_empty() => return None,
            Condition::Sizes => format!("has {}", print_sizes(&filter.sizes).replace(',', ", ")),
            Condition::Optimal => self.optimal.then_some("optimal")?.to_owned(),
        })
    }

    pub fn remove(&mut self, condition: Condition) {
        match condition {
            Condition::Side => self.filter.sides = None,
            Condition::Symmetry => self.filter.symmetry = None,
            Condition::Crosses => self.filter.crosses = None,
            Condition::Kind => self.filter.kind = None,
            Condition::Sizes => self.filter.sizes.clear(),
            Condition::Optimal => self.optimal = false,
        }
    }

    pub fn clear_filters(&mut self) {
        self.filter = Filter {
            sort: self.filter.sort,
            ..Filter::default()
        };
        self.optimal = false;
    }
}

fn range_in_words(range: &RangeInclusive<u64>) -> String {
    match (*range.start(), *range.end()) {
        (least, greatest) if least == greatest => grouped(least),
        (least, u64::MAX) => format!("{} or more", grouped(least)),
        (least, greatest) => format!("{} to {}", grouped(least), grouped(greatest)),
    }
}

fn symmetry_name(symmetry: SymmetryFilter) -> &'static str {
    match symmetry {
        SymmetryFilter::Any => "any symmetry",
        SymmetryFilter::Class(SymmetryClass::Asymmetric) => "no symmetry",
        SymmetryFilter::Class(SymmetryClass::Full) => "all eight symmetries",
        SymmetryFilter::Class(class) => class.description(),
    }
}

/// Each condition on symmetry, named with the number of quilts that it would leave.
pub fn symmetry_choices(summary: Option<&Summary>) -> Vec<(Option<SymmetryFilter>, String)> {
    let classes = SymmetryClass::ALL.map(|class| Some(SymmetryFilter::Class(class)));
    let named = |symmetry: Option<SymmetryFilter>| {
        let name = symmetry.map_or("all", symmetry_name);
        let count = summary.map(|summary| format!(" ({})", grouped(summary.count_of(symmetry))));
        (symmetry, format!("{name}{}", count.unwrap_or_default()))
    };
    [None, Some(SymmetryFilter::Any)]
        .into_iter()
        .chain(classes)
        .map(named)
        .collect()
}

/// If an order has no quilt with any of the wanted sides, the one of them that is nearest to its own.
pub fn missing_side(wanted: &RangeInclusive<u64>, by_side: &[SideCount]) -> Option<u64> {
    if by_side.iter().any(|count| wanted.contains(&count.side)) {
        return None;
    }
    let is_too_large = by_side
        .last()
        .is_none_or(|last| *wanted.start() > last.side);
    let side = if is_too_large {
        wanted.start()
    } else {
        wanted.end()
    };
    Some(*side).filter(|side| (1..=MAX_SIDE).contains(side))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::app::route::Link;

    #[test]
    fn each_condition_is_described_and_can_be_removed() {
        let fragment =
            "#/order/9?side=5-7&symmetry=any&cross-count=2-&kind=simple&sizes=3,1&optimal=1";
        let mut route = BrowseRoute::try_from(Link::parse(fragment).link.route).unwrap();
        let words: Vec<_> = route
            .conditions()
            .into_iter()
            .filter_map(|each| route.describe(each))
            .collect();
        assert_eq!(
            words,
            [
                "side 5 to 7",
                "any symmetry",
                "crosses: 2 or more",
                "simple",
                "has 3, 1",
                "optimal"
            ]
        );
        for condition in Condition::ALL {
            route.remove(condition);
            assert_eq!(route.describe(condition), None);
        }
        assert_eq!(route, BrowseRoute::order(9));
    }

    #[test]
    fn a_side_is_missing_only_if_the_order_has_none_of_the_range() {
        let by_side = [4, 5, 7].map(|side| SideCount {
            side,
            all: 1,
            kept: 0,
        });
        let missing = |wanted| missing_side(&wanted, &by_side);
        assert_eq!(missing(50..=u64::MAX), Some(50));
        assert_eq!(missing(0..=3), Some(3));
        assert_eq!(missing(6..=6), Some(6));
        assert_eq!(missing(6..=9), None);
        assert_eq!(missing(0..=0), None);
        assert_eq!(missing(u64::MAX..=u64::MAX), None);
    }
}
