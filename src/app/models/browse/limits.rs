//! Which lists the page can make, and what it offers in place of the others.

use crate::app::route::BrowseRoute;
use crate::catalogue::Kind;
use crate::enumeration::{Method, Query};
use crate::fewest::lower_bound;
use crate::network;
use crate::support::keyword::Keyword;
use crate::worker::{ListKey, ListScope};

/// The greatest order that is listed whole. The next has nine million quilts.
pub const MAX_ORDER: usize = 18;
/// The greatest when the kind or the side narrows the search.
pub const MAX_NARROWED_ORDER: usize = 24;
/// The greatest by the paper's method, which takes some minutes.
const MAX_GRAPH_ORDER: usize = 15;
/// The most that a search by side may take the command, on one core.
const MAX_SECONDS: f64 = 40.0;

/// Why the page does not list an order, and what to do instead.
#[derive(Clone, Debug, PartialEq)]
pub struct OrderRefusal {
    pub title: String,
    pub message: String,
    /// Lists that the page can make, each with its name.
    pub offers: Vec<(String, BrowseRoute)>,
    /// A command that can do what the page cannot.
    pub command: String,
}

/// The least side that needs so many squares. From there on an order has few quilts.
fn first_optimal_side(order: usize) -> u64 {
    (1..).take_while(|&side| lower_bound(side) < order).count() as u64 + 1
}

/// The least side from which the page searches an order that it cannot list whole.
fn least_side(order: usize) -> u64 {
    let is_slow = |&side: &u64| {
        Query::order(order).with_sides(side..).estimated_seconds() > Some(MAX_SECONDS)
    };
    let first = first_optimal_side(order);
    first + (first..).take_while(is_slow).count() as u64
}

impl BrowseRoute {
    /// The list that the filter is applied to, unless the page cannot make one.
    pub fn key(&self) -> Option<ListKey> {
        let (order, method) = (self.order, self.method);
        let scope = match (method, self.filter.kind) {
            (Method::Graph, _) if order > MAX_GRAPH_ORDER => return None,
            _ if order > MAX_NARROWED_ORDER => return None,
            _ if order <= MAX_ORDER => ListScope::All,
            (_, Some(Kind::Simple)) => ListScope::Simple,
            (_, Some(Kind::Perfect)) => ListScope::Perfect,
            _ => {
                let (least, greatest) = self
                    .filter
                    .sides
                    .clone()
                    .unwrap_or(0..=u64::MAX)
                    .into_inner();
                let least = least.max(if self.filter.optimal {
                    first_optimal_side(order)
                } else {
                    0
                });
                let greatest = greatest.max(least);
                (least >= least_side(order)).then_some(ListScope::Sides { least, greatest })?
            }
        };
        Some(ListKey {
            order,
            method,
            scope,
        })
    }

    pub fn refusal(&self) -> Option<OrderRefusal> {
        if self.key().is_some() {
            return None;
        }
        let order = self.order;
        let past_the_limit = |message, offer, command| OrderRefusal {
            title: "That is past the browser’s limit".to_owned(),
            message,
            offers: vec![offer],
            command,
        };
        Some(if order > MAX_NARROWED_ORDER {
            let (all, rare) = (network::MAX_ORDER, network::MAX_SIMPLE_OR_PERFECT_ORDER);
            past_the_limit(
                format!(
                    "The page lists orders up to {MAX_ORDER}, and their rarer quilts up to {MAX_NARROWED_ORDER}. \
                     The command line lists orders up to {all}, and the simple or the perfect quilts up to {rare}:"
                ),
                (
                    format!("Browse order {MAX_ORDER}"),
                    BrowseRoute::order(MAX_ORDER),
                ),
                format!("perkins enumerate {} --perfect", order.min(rare)),
            )
        } else if self.method == Method::Graph {
            let fast = BrowseRoute {
                method: Method::Network,
                ..self.clone()
            };
            past_the_limit(
                format!(
                    "The page runs the paper’s method up to order {MAX_GRAPH_ORDER}, as each order takes about \
                     seven times as long. The command line goes further:"
                ),
                ("Use the fast method".to_owned(), fast),
                format!("perkins enumerate {order} --method graph"),
            )
        } else {
            too_many(order)
        })
    }
}

fn too_many(order: usize) -> OrderRefusal {
    let least = least_side(order);
    let mut large = BrowseRoute::order(order);
    large.filter.sides = Some(least..=u64::MAX);
    let of_kind = |kind: Kind| {
        (
            format!("The {} quilts", kind.keyword()),
            BrowseRoute::order_and_kind(order, kind),
        )
    };
    let sides = match network::least_side(order) {
        Some(side @ 2..) => format!(" --side {side}-"),
        _ => String::new(),
    };
    OrderRefusal {
        title: format!("Order {order} has more quilts than a tab should hold"),
        message: "The page can search it for the rarer ones, and the command line lists more."
            .to_owned(),
        offers: vec![
            (format!("Sides of {least} or more"), large),
            of_kind(Kind::Simple),
            of_kind(Kind::Perfect),
        ],
        command: format!("perkins enumerate {order}{sides} -o order-{order}.txt"),
    }
}
