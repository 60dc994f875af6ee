//! What Browse makes of its route: the work to do, and the limits.

mod conditions;
mod small_orders;

pub use conditions::{missing_side, sort_choices, symmetry_choices};
pub use small_orders::SmallOrder;

use super::text::{counted, grouped};
use crate::app::route::BrowseRoute;
use crate::enumeration::Method;
use crate::fewest::lower_bound;
use crate::network;
use crate::tiling::Dissection;
use crate::worker::{ListKey, Source, Task};
use conditions::Condition;

/// The greatest order in a browser. The next has nine million quilts.
pub const MAX_ORDER: usize = 18;
/// The greatest by the paper's method, which takes some minutes.
const MAX_GRAPH_ORDER: usize = 15;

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

    /// What the pool must compute.
    pub fn tasks(&self) -> Vec<Task> {
        match self.refusal() {
            Some(_) => Vec::new(),
            None => Task::list(self.key()).collect(),
        }
    }

    /// The list to show.
    pub fn source(&self) -> Source {
        let mut filter = self.filter.clone();
        if self.optimal {
            // For the orders that the page lists, the bound is the least order itself.
            filter.excluded_sides = (1..)
                .take_while(|&side| lower_bound(side) <= MAX_ORDER)
                .filter(|&side| lower_bound(side) < self.order)
                .collect();
        }
        Source::Catalogue {
            key: self.key(),
            filter,
        }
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
}

/// Such as "44 of 2,277 quilts so far". `kept` is there if the list is filtered.
pub fn headline(kept: Option<usize>, all: usize, is_complete: bool) -> String {
    let of = kept
        .map(|kept| format!("{} of ", grouped(kept)))
        .unwrap_or_default();
    let so_far = if is_complete { "" } else { " so far" };
    format!("{of}{}{so_far}", counted(all, "quilt", "quilts"))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::app::route::Link;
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
    fn the_optimal_filter_leaves_out_just_the_sides_of_lower_orders() {
        let excluded = |fragment: &str| match route(fragment).source() {
            Source::Catalogue { filter, .. } => filter.excluded_sides,
            Source::Opened => unreachable!(),
        };
        assert!(excluded("#/order/9").is_empty());
        let mut sides = std::collections::BTreeSet::new();
        for order in 1..=16 {
            let optimal = excluded(&format!("#/order/{order}?optimal=1"));
            assert!(optimal.iter().eq(&sides), "order {order}");
            let counts = crate::Query::order(order).count().unwrap();
            sides.extend(counts.by_side.into_keys());
        }
    }
}
