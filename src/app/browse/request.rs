//! What a Browse link asks for.

use crate::app::link::Link;
use crate::app::widgets::text::sentence;
use crate::catalogue::{Filter, Sort};
use crate::enumeration::Method;
use crate::network;
use crate::tiling::{Dissection, SymmetryClass};

pub const DEFAULT_ORDER: usize = 11;
/// The greatest order in a browser. The next has nine million quilts.
pub const MAX_ORDER: usize = 18;
/// The greatest by the paper's method, which takes some minutes.
const MAX_GRAPH_ORDER: usize = 15;

/// The parameters that narrow the list.
pub const FILTERS: [&str; 6] = [
    "side",
    "symmetry",
    "cross-count",
    "kind",
    "optimal",
    "sizes",
];

/// Each with its key in the link and its name.
pub const SORTS: [(&str, &str, Sort); 6] = [
    ("", "largest side", Sort::LargestSide),
    ("smallest", "smallest side", Sort::SmallestSide),
    ("fewest-crosses", "fewest crosses", Sort::FewestCrosses),
    ("most-crosses", "most crosses", Sort::MostCrosses),
    ("symmetric", "most symmetric", Sort::MostSymmetric),
    ("varied", "most different sizes", Sort::MostSizes),
];

#[derive(Clone, Debug, PartialEq)]
pub struct Request {
    pub order: usize,
    pub method: Method,
    pub filter: Filter,
    pub is_optimal: bool,
    pub quilt: Option<Dissection>,
}

/// Why a link cannot be shown.
#[derive(Clone, Debug, PartialEq)]
pub struct Refusal {
    pub title: &'static str,
    pub message: String,
    /// A command that can do what the page cannot.
    pub command: Option<String>,
    /// The text and target of a link.
    pub way_on: (String, String),
}

/// A number, or a range such as 10-13 or 3-.
pub fn range(text: &str) -> Option<(u64, u64)> {
    let (least, greatest) = text.split_once(['-', '–']).unwrap_or((text, text));
    let bound = |text: &str, default| {
        if text.trim().is_empty() {
            Some(default)
        } else {
            text.trim().parse().ok()
        }
    };
    bound(least, 0)
        .zip(bound(greatest, u64::MAX))
        .filter(|(least, greatest)| least <= greatest)
}

pub fn sizes(text: &str) -> Option<Vec<u64>> {
    text.split([',', ' ', ';'])
        .filter(|size| !size.is_empty())
        .map(|size| size.parse().ok())
        .collect()
}

impl Request {
    pub fn read(link: &Link) -> Result<Request, Refusal> {
        let bad = |message: String, way_on: Link| Refusal {
            title: "This link cannot be read",
            message,
            command: None,
            way_on: ("Go on without that".to_owned(), way_on.href()),
        };
        let written = link
            .part(1)
            .map_or_else(|| DEFAULT_ORDER.to_string(), str::to_owned);
        let order = written.parse().ok().filter(|&order| order > 0);
        let order = order.ok_or_else(|| {
            bad(
                format!("“{written}” is not an order. An order is a number of squares, from 1 up."),
                Link::default(),
            )
        })?;
        let method = parameter(link, "method", |name| match name {
            "network" => Some(Method::Network),
            "graph" => Some(Method::Graph),
            _ => None,
        });
        let read = || {
            let filter = Filter {
                sides: parameter(link, "side", range)?,
                excluded_sides: Vec::new(),
                symmetry: parameter(link, "symmetry", |key| {
                    SymmetryClass::ALL
                        .into_iter()
                        .find(|class| class.key() == key)
                })?,
                crosses: parameter(link, "cross-count", range)?,
                simple: parameter(link, "kind", |kind| {
                    ["compound", "simple"].iter().position(|&name| name == kind)
                })?
                .map(|index| index == 1),
                sizes: parameter(link, "sizes", sizes)?.unwrap_or_default(),
                sort: parameter(link, "sort", |key| SORTS.iter().find(|sort| sort.0 == key))?
                    .map(|sort| sort.2)
                    .unwrap_or_default(),
            };
            let quilt = link.get("quilt").map(Dissection::from_slug).transpose();
            let quilt = quilt.map_err(|error| {
                (
                    "quilt",
                    sentence(&format!("its quilt is not a tiling: {error}")),
                )
            })?;
            Ok(Request {
                order,
                method: method?.unwrap_or_default(),
                filter,
                is_optimal: link.get("optimal").is_some(),
                quilt,
            })
        };
        let request = read().map_err(|(key, message)| bad(message, link.clone().with(key, "")))?;
        request.beyond_the_browser().map_or(Ok(request), Err)
    }

    fn beyond_the_browser(&self) -> Option<Refusal> {
        let order = self.order;
        let highest = (
            format!("Browse order {MAX_ORDER}"),
            format!("#/order/{MAX_ORDER}"),
        );
        let (message, command, way_on) = if order > network::MAX_ORDER {
            let message = format!(
                "The page lists orders up to {MAX_ORDER}, and the command line up to {}.",
                network::MAX_ORDER
            );
            (
                message,
                format!("perkins count {}", network::MAX_ORDER),
                highest,
            )
        } else if order > MAX_ORDER {
            let message = format!(
                "The page lists orders up to {MAX_ORDER}. Order {order} has more quilts than a tab should hold, but the command line can list them:"
            );
            (
                message,
                format!("perkins enumerate {order} -o order-{order}.txt"),
                highest,
            )
        } else if order > MAX_GRAPH_ORDER && self.method == Method::Graph {
            let message = format!(
                "The page runs the paper’s method up to order {MAX_GRAPH_ORDER}, as each order takes about seven times as long. The command line goes further:"
            );
            (
                message,
                format!("perkins enumerate {order} --method graph"),
                ("Use the fast method".to_owned(), format!("#/order/{order}")),
            )
        } else {
            return None;
        };
        Some(Refusal {
            title: "That is past the browser’s limit",
            message,
            command: Some(command),
            way_on,
        })
    }

    pub fn is_filtered(&self) -> bool {
        self.is_optimal
            || self.filter
                != Filter {
                    sort: self.filter.sort,
                    ..Filter::default()
                }
    }
}

/// Reads a parameter if it is there. The error has its key and a message.
fn parameter<T>(
    link: &Link,
    key: &'static str,
    read: impl Fn(&str) -> Option<T>,
) -> Result<Option<T>, (&'static str, String)> {
    link.get(key)
        .map(|value| {
            read(value).ok_or_else(|| {
                (
                    key,
                    format!("“{value}” is not a value that “{key}” can have."),
                )
            })
        })
        .transpose()
}
