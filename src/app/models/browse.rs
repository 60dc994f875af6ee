//! What Browse makes of its route: the work to do, the limits, and the filters in force.

use std::ops::RangeInclusive;

use super::text::{counted, grouped};
use crate::app::route::{BrowseRoute, print_sizes};
use crate::catalogue::{Filter, Sort, Summary, SymmetryFilter};
use crate::enumeration::Method;
use crate::network;
use crate::numbers::Facts;
use crate::tiling::{Dissection, SymmetryClass};
use crate::worker::{ListKey, Source, Task};

/// The greatest order in a browser. The next has nine million quilts.
pub const MAX_ORDER: usize = 18;
/// The greatest by the paper's method, which takes some minutes.
const MAX_GRAPH_ORDER: usize = 15;

pub const SORTS: [(Sort, &str); 6] = [
    (Sort::LargestSide, "largest side"),
    (Sort::SmallestSide, "smallest side"),
    (Sort::FewestCrosses, "fewest crosses"),
    (Sort::MostCrosses, "most crosses"),
    (Sort::MostSymmetric, "most symmetric"),
    (Sort::MostSizes, "most different sizes"),
];

/// Why the page does not list an order, and what to do instead.
#[derive(Clone, Debug, PartialEq)]
pub struct Refusal {
    pub message: String,
    /// A command that can do what the page cannot.
    pub command: String,
    pub link_text: String,
    /// The nearest order that the page does list.
    pub nearest_order: usize,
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
    /// The list that has a dissection, with that selected, if the page can show one.
    pub fn finding(quilt: &Dissection) -> Option<BrowseRoute> {
        let is_quilt = quilt.width() == quilt.height() && quilt.is_prime();
        let route = BrowseRoute {
            selected: Some(quilt.clone()),
            ..BrowseRoute::order(quilt.order())
        };
        (is_quilt && route.refusal().is_none()).then_some(route)
    }

    pub fn key(&self) -> ListKey {
        ListKey {
            order: self.order,
            method: self.method,
        }
    }

    pub fn refusal(&self) -> Option<Refusal> {
        let order = self.order;
        let to_highest = |message, command| Refusal {
            message,
            command,
            link_text: format!("Browse order {MAX_ORDER}"),
            nearest_order: MAX_ORDER,
        };
        if order > network::MAX_ORDER {
            let limit = network::MAX_ORDER;
            Some(to_highest(
                format!(
                    "The page lists orders up to {MAX_ORDER}, and the command line up to {limit}."
                ),
                format!("perkins count {limit}"),
            ))
        } else if order > MAX_ORDER {
            Some(to_highest(
                format!(
                    "The page lists orders up to {MAX_ORDER}. Order {order} has more quilts than a tab should hold, \
                     but the command line can list them:"
                ),
                format!("perkins enumerate {order} -o order-{order}.txt"),
            ))
        } else if order > MAX_GRAPH_ORDER && self.method == Method::Graph {
            Some(Refusal {
                message: format!(
                    "The page runs the paper’s method up to order {MAX_GRAPH_ORDER}, as each order takes about \
                     seven times as long. The command line goes further:"
                ),
                command: format!("perkins enumerate {order} --method graph"),
                link_text: "Use the fast method".to_owned(),
                nearest_order: order,
            })
        } else {
            None
        }
    }

    /// What the pool must compute. Only the optimal filter needs the lower orders, and it needs them first.
    pub fn tasks(&self) -> Vec<Task> {
        if self.refusal().is_some() {
            return Vec::new();
        }
        let lower_orders = (1..self.order).rev().filter(|_| self.optimal);
        let counts = lower_orders.map(|order| Task::Count {
            order,
            method: Method::Network,
        });
        counts.chain(Task::list(self.key())).collect()
    }

    /// The list to show, once enough is known to filter it.
    pub fn source(&self, facts: &Facts) -> Option<Source> {
        let mut filter = self.filter.clone();
        if self.optimal {
            filter.excluded_sides = facts.sides_below(self.order).ok()?;
        }
        Some(Source::Catalogue {
            key: self.key(),
            filter,
        })
    }

    /// What the user chose to see carries over, and what belongs to one order does not.
    pub fn change_order(&mut self, order: usize) {
        self.order = order;
        self.selected = None;
        self.remove(Condition::Side);
        self.remove(Condition::Sizes);
    }

    /// Narrows the list to the quilts that are made of the same squares as one.
    pub fn match_sizes(&mut self, quilt: Dissection) {
        self.clear_filters();
        self.filter.sides = Some(quilt.width()..=quilt.width());
        self.filter.sizes = quilt.sorted_sizes();
        self.selected = Some(quilt);
    }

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
            Condition::Kind => if filter.simple? { "simple" } else { "compound" }.to_owned(),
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
            Condition::Kind => self.filter.simple = None,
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

/// Such as "44 of 2,277 quilts so far". `kept` is there if the list is filtered.
pub fn headline(kept: Option<usize>, all: usize, is_complete: bool) -> String {
    let of = kept
        .map(|kept| format!("{} of ", grouped(kept)))
        .unwrap_or_default();
    let so_far = if is_complete { "" } else { " so far" };
    format!("{of}{}{so_far}", counted(all, "quilt", "quilts"))
}

/// Why a small order has no quilts, or only an odd one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SmallOrder {
    pub title: &'static str,
    pub message: &'static str,
    pub has_quilts: bool,
    /// The next order that has some.
    pub next: usize,
}

impl SmallOrder {
    pub fn of(order: usize) -> Option<SmallOrder> {
        let none = |message, next| SmallOrder {
            title: "There are none",
            message,
            has_quilts: false,
            next,
        };
        match order {
            1 => Some(SmallOrder {
                title: "The trivial quilt",
                message: "Order 1 is the square left whole. It is counted by convention, and lies outside the methods, \
                          which all assume a cut.",
                has_quilts: true,
                next: 4,
            }),
            2 | 3 => Some(none(
                "A square smaller than the whole can cover only one of its corners, so any real cut needs at least \
                 four squares.",
                4,
            )),
            5 => Some(none(
                "Four squares take the corners. A fifth could lie along one side at most, so on the other three sides \
                 the corner squares meet. That forces opposite corners to be equal, and then they either overlap or \
                 fill the whole.",
                6,
            )),
            _ => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::app::route::Link;
    use crate::enumeration::Query;
    use crate::tiling::samples::{duijvestijn, figure_one, from_tablecode};

    fn route(fragment: &str) -> BrowseRoute {
        Link::parse(fragment).link.route.try_into().unwrap()
    }

    #[test]
    fn a_quilt_is_only_sought_in_an_order_that_the_page_lists() {
        assert_eq!(BrowseRoute::finding(&figure_one()).unwrap().order, 8);
        assert_eq!(BrowseRoute::finding(&duijvestijn()), None);
        assert_eq!(BrowseRoute::finding(&from_tablecode("4 4 4 2 2 2 2")), None);
        assert_eq!(BrowseRoute::finding(&from_tablecode("2 2 1 1 1")), None);
    }

    #[test]
    fn a_refusal_starts_no_work_and_leads_to_an_order_that_is_listed() {
        for fragment in ["#/order/19", "#/order/999", "#/order/16?method=graph"] {
            let refusal = route(fragment).refusal().unwrap();
            assert_eq!(route(fragment).tasks(), []);
            assert_eq!(BrowseRoute::order(refusal.nearest_order).refusal(), None);
        }
    }

    #[test]
    fn lower_orders_are_counted_only_for_the_optimal_filter() {
        let counts = |fragment| {
            route(fragment)
                .tasks()
                .iter()
                .filter(|task| matches!(task, Task::Count { .. }))
                .count()
        };
        assert_eq!(counts("#/order/9"), 0);
        assert_eq!(counts("#/order/9?optimal=1"), 8);
        assert!(route("#/order/9").source(&Facts::default()).is_some());
        assert!(
            route("#/order/9?optimal=1")
                .source(&Facts::default())
                .is_none()
        );
    }

    #[test]
    fn each_condition_is_described_and_can_be_removed() {
        let mut route =
            route("#/order/9?side=5-7&symmetry=any&cross-count=2-&kind=simple&sizes=3,1&optimal=1");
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
    fn the_orders_said_to_have_no_quilts_have_none() {
        for order in 1..=8 {
            let is_said_empty = SmallOrder::of(order).is_some_and(|small| !small.has_quilts);
            assert_eq!(
                Query::order(order).count().unwrap().quilts == 0,
                is_said_empty
            );
        }
    }
}
