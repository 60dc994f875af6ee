//! The filters in force, and the words for them.

use std::ops::RangeInclusive;

use super::text::{counted, grouped};
use crate::app::route::print_sizes;
use crate::catalogue::{Filter, SideCount, Sort, Summary, SymmetryFilter};
use crate::relations::Grouping;
use crate::support::keyword::Keyword;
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
    let sorts = Option::<Sort>::all().flatten();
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
    Relatives,
    Find,
}

impl Condition {
    const ALL: [Condition; 8] = [
        Condition::Relatives,
        Condition::Find,
        Condition::Side,
        Condition::Symmetry,
        Condition::Crosses,
        Condition::Kind,
        Condition::Sizes,
        Condition::Optimal,
    ];
}

impl Filter {
    /// The conditions in force.
    pub fn conditions(&self) -> Vec<Condition> {
        Condition::ALL
            .into_iter()
            .filter(|&condition| self.describe(condition).is_some())
            .collect()
    }

    /// A condition in a few words, if it is in force.
    pub fn describe(&self, condition: Condition) -> Option<String> {
        Some(match condition {
            Condition::Side => format!("side {}", range_in_words(self.sides.as_ref()?)),
            Condition::Symmetry => symmetry_name(self.symmetry?).to_owned(),
            Condition::Crosses => format!("crosses: {}", range_in_words(self.crosses.as_ref()?)),
            Condition::Kind => self.kind?.keyword().to_owned(),
            Condition::Sizes if self.sizes.is_empty() => return None,
            Condition::Sizes => format!("has {}", print_sizes(&self.sizes).replace(',', ", ")),
            Condition::Optimal => self.optimal.then_some("optimal")?.to_owned(),
            Condition::Relatives => match self.only.as_ref()?.grouping {
                Grouping::Family => "one family; what differs is shaded".to_owned(),
                Grouping::Sizes => "one set of sizes; what differs is shaded".to_owned(),
            },
            Condition::Find if self.find.is_empty() => return None,
            Condition::Find => format!("name, line or code: {}", self.find),
        })
    }

    pub fn remove(&mut self, condition: Condition) {
        match condition {
            Condition::Side => self.sides = None,
            Condition::Symmetry => self.symmetry = None,
            Condition::Crosses => self.crosses = None,
            Condition::Kind => self.kind = None,
            Condition::Sizes => self.sizes.clear(),
            Condition::Optimal => self.optimal = false,
            Condition::Relatives => self.only = None,
            Condition::Find => self.find.clear(),
        }
    }

    /// Removes every condition, and keeps the grouping and the sort.
    pub fn clear_conditions(&mut self) {
        Condition::ALL.into_iter().for_each(|it| self.remove(it));
    }
}

/// Such as "44 of 2,277 quilts", or "5 families in 44 quilts". `all` is the length of the list with no filter.
/// Unless `is_final`, a count ends in "so far".
pub fn list_title(
    filter: &Filter,
    is_filtered: bool,
    summary: Option<&Summary>,
    all: usize,
    is_final: bool,
    [one, many]: [&str; 2],
) -> String {
    let (grouping, all) = (filter.grouping_in_force(), counted(all, one, many));
    let count = match (summary.filter(|it| it.unfinished.is_none()), grouping) {
        (_, None) if !is_filtered => all,
        (None, None) => return "Filtering…".to_owned(),
        (None, Some(_)) => return "Grouping…".to_owned(),
        (Some(summary), None) => format!("{} of {all}", grouped(summary.selected)),
        (Some(summary), _) if !is_filtered => counted_cards(summary.selected, grouping),
        (Some(summary), _) => {
            let groups = counted_cards(summary.selected, grouping);
            format!("{groups} in {}", counted(summary.members, one, many))
        }
    };
    count + if is_final { "" } else { " so far" }
}

pub fn grouping_note(grouping: Grouping) -> &'static str {
    match grouping {
        Grouping::Family => {
            "A family differs only by turning blocks of squares. Click a count to see them."
        }
        Grouping::Sizes => {
            "A set has the same squares, in one family or more. Click a count to see them."
        }
    }
}

pub fn counted_cards(count: usize, grouping: Option<Grouping>) -> String {
    match grouping {
        None => counted(count, "quilt", "quilts"),
        Some(Grouping::Family) => counted(count, "family", "families"),
        Some(Grouping::Sizes) => counted(count, "set", "sets"),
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
        let count =
            summary.map(|summary| format!(" ({})", grouped(summary.by_class.count_of(symmetry))));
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
    use crate::app::route::{BrowseRoute, Link};

    #[test]
    fn each_condition_is_described_and_can_be_removed() {
        let fragment =
            "#/order/9?side=5-7&symmetry=any&cross-count=2-&kind=simple&sizes=3,1&optimal=1";
        let mut route = BrowseRoute::try_from(Link::parse(fragment).link.route)
            .unwrap()
            .filter;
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
        assert_eq!(route, Filter::default());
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
