//! What Browse makes of its route: the work to do, and the limits.

mod limits;
mod small_orders;

pub use limits::{MAX_NARROWED_ORDER, MAX_ORDER, OrderRefusal};
pub use small_orders::SmallOrder;

use super::conditions::Condition;
use super::task::Task;
use crate::app::route::{BrowseRoute, OpenRoute, Route};
use crate::catalogue::{Kind, Relatives};
use crate::relations::Grouping;
use crate::tiling::Dissection;
use crate::worker::{ListScope, ListSource};

impl BrowseRoute {
    /// A list that has a dissection, with that selected, if the page can show one.
    pub fn finding(quilt: &Dissection) -> Option<BrowseRoute> {
        let order = quilt.order();
        if order > MAX_NARROWED_ORDER || !quilt.is_quilt() {
            return None;
        }
        let lists = [
            (true, BrowseRoute::order(order)),
            (
                quilt.is_perfect(),
                BrowseRoute::order_and_kind(order, Kind::Perfect),
            ),
            (
                quilt.is_simple(),
                BrowseRoute::order_and_kind(order, Kind::Simple),
            ),
            (true, BrowseRoute::order_and_side(order, quilt.width())),
        ];
        let (_, list) = lists
            .into_iter()
            .find(|(has_it, list)| *has_it && list.key().is_some())?;
        Some(BrowseRoute {
            selected: Some(quilt.clone()),
            ..list
        })
    }

    /// What the pool must compute.
    pub fn tasks(&self) -> Vec<Task> {
        self.key().into_iter().flat_map(Task::list).collect()
    }

    /// The list to show, if the page can make it.
    pub fn source(&self) -> Option<ListSource> {
        Some(ListSource {
            key: Some(self.key()?),
            filter: self.filter.clone(),
        })
    }

    /// Whether some condition leaves out quilts that the search found.
    pub fn is_filtered(&self) -> bool {
        let searched = self.key().and_then(|key| match key.scope {
            ListScope::All => None,
            ListScope::Simple | ListScope::Perfect => Some(Condition::Kind),
            ListScope::Sides { .. } => Some(Condition::Side),
        });
        self.filter
            .conditions()
            .into_iter()
            .any(|condition| Some(condition) != searched)
    }

    /// What the user chose to see carries over, and what belongs to one order does not.
    pub fn change_order(&mut self, order: usize) {
        self.order = order;
        self.selected = None;
        for condition in [Condition::Side, Condition::Sizes, Condition::Relatives] {
            self.filter.remove(condition);
        }
    }

    /// A quilt's family, or the quilts of its sizes, from a list that the page can make. Failing that, its
    /// sizes can be arranged.
    pub fn relatives_of(quilt: &Dissection, grouping: Grouping) -> Option<Route> {
        let mut by_side = BrowseRoute::order_and_side(quilt.order(), quilt.width());
        by_side.selected = Some(quilt.clone());
        // A list of the simple quilts lacks the compound ones of the same sizes.
        let list = BrowseRoute::finding(quilt).and_then(|list| match list.filter.kind {
            Some(Kind::Simple) => by_side.key().map(|_| by_side),
            _ => Some(list),
        });
        match (list, grouping) {
            (Some(mut list), _) => {
                list.filter.only = Some(Relatives::new(grouping, quilt));
                Some(list.into())
            }
            (None, Grouping::Sizes) => Some(OpenRoute::arranging(quilt).into()),
            (None, Grouping::Family) => None,
        }
    }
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
        let perfect = BrowseRoute::finding(&duijvestijn()).unwrap();
        assert_eq!(
            (perfect.order, perfect.filter.kind),
            (21, Some(Kind::Perfect))
        );
        assert_eq!(
            BrowseRoute::finding(crate::fewest(1_000).unwrap().quilt()),
            None
        );
        assert_eq!(BrowseRoute::finding(&from_tablecode("4 4 4 2 2 2 2")), None);
        assert_eq!(BrowseRoute::finding(&from_tablecode("2 2 1 1 1")), None);
    }

    #[test]
    fn a_refusal_starts_no_work_and_leads_to_an_order_that_is_listed() {
        let refused = [
            "19",
            "19?kind=compound",
            "22?side=210",
            "24",
            "25?kind=perfect",
            "999",
            "16?method=graph",
        ];
        for route in refused.map(|rest| route(&format!("#/order/{rest}"))) {
            assert_eq!(route.tasks(), []);
            let offers = route.refusal().unwrap().offers;
            assert!(
                offers
                    .iter()
                    .all(|(_, list)| list.key().unwrap().query().check().is_ok())
            );
        }
    }

    #[test]
    fn a_high_order_is_searched_only_for_what_narrows_it() {
        let scope = |rest: &str| route(&format!("#/order/{rest}")).key().unwrap().scope;
        assert_eq!(scope("18?kind=simple&side=80"), ListScope::All);
        assert_eq!(scope("24?kind=perfect&side=175"), ListScope::Perfect);
        let sides = |least, greatest| ListScope::Sides { least, greatest };
        assert_eq!(scope("22?side=266"), sides(266, 266));
        // Expected: OEIS A089046.
        assert_eq!(scope("19?optimal=1"), sides(92, u64::MAX));
        assert!(!route("#/order/21?kind=perfect").is_filtered());
        assert!(route("#/order/21?kind=perfect&side=112").is_filtered());
    }

    #[test]
    fn the_optimal_filter_leaves_out_just_the_sides_of_lower_orders() {
        let mut sides = std::collections::BTreeSet::new();
        for order in 1..=16 {
            for side in crate::Query::order(order)
                .count()
                .unwrap()
                .by_side
                .into_keys()
            {
                assert_eq!(
                    crate::fewest::lower_bound(side) == order,
                    sides.insert(side),
                    "side {side}"
                );
            }
        }
    }
}
