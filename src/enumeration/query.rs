//! Which quilts are wanted, and the limits on that.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};
use thiserror::Error;

use crate::tiling::Dissection;
use crate::{cover, network, planar};

/// The greatest side whose quilts of every order can be listed: it has 669 million.
const MAX_LISTED_SIDE: u64 = 9;
/// The greatest order for exact cover over every side that the order could have.
const MAX_COVER_ORDER: usize = 14;
/// The greatest order for exact cover of one side, past the sides that can be listed whole.
const MAX_COVER_ORDER_OF_A_SIDE: usize = 22;

/// An engine. All three give the same quilts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Method {
    /// Electrical networks of resistance 1. By far the fastest.
    #[default]
    Network,
    /// The paper's: colourings of triangulations.
    Graph,
    /// Exact covers of the unit cells.
    Cover,
}

impl fmt::Display for Method {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(["network", "graph", "cover"][*self as usize])
    }
}

/// Why quilts could not be listed or counted. It displays as a sentence that names the cause.
#[derive(Clone, Debug, PartialEq, Eq, Error)]
#[error("{0}")]
pub struct EnumerationError(pub(super) String);

/// One of `count` disjoint shares of a run, from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Part {
    pub index: usize,
    pub count: usize,
}

impl FromStr for Part {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Part, Self::Err> {
        let numbers = text
            .split_once('/')
            .and_then(|(index, count)| index.parse().ok().zip(count.parse().ok()));
        numbers
            .map(|(index, count)| Part { index, count })
            .ok_or("write a part as i/m, such as 0/8")
    }
}

/// A set of prime quilts, each taken once up to symmetry, in its canonical orientation.
///
/// ```
/// use perkins::Query;
///
/// let mut found = Vec::new();
/// Query::order(11).with_side(13).for_each(|quilt| found.push(quilt.to_string()))?;
/// assert_eq!(found.len(), 1); // Dudeney's puzzle has one answer.
/// assert_eq!(Query::order(12).count()?.quilts, 657);
/// # Ok::<(), perkins::EnumerationError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct Query {
    pub(super) order: Option<usize>,
    pub(super) side: Option<u64>,
    pub(super) method: Method,
    pub(super) part: Part,
    simple: bool,
    perfect: bool,
}

impl Query {
    /// The quilts made of `order` squares.
    pub fn order(order: usize) -> Query {
        let part = Part { index: 0, count: 1 };
        Query {
            order: Some(order),
            side: None,
            method: Method::Network,
            part,
            simple: false,
            perfect: false,
        }
    }

    /// The quilts of one side, whatever their order. Only [`Method::Cover`] can list these.
    pub fn side(side: u64) -> Query {
        Query {
            order: None,
            ..Query::order(0).with_side(side).with_method(Method::Cover)
        }
    }

    /// Keeps only the quilts of one side.
    pub fn with_side(self, side: u64) -> Query {
        Query {
            side: Some(side),
            ..self
        }
    }

    /// Chooses the engine.
    pub fn with_method(self, method: Method) -> Query {
        Query { method, ..self }
    }

    /// Keeps share `index` of `count`, from 0. The shares are disjoint and together are the whole.
    pub fn with_part(self, index: usize, count: usize) -> Query {
        Query {
            part: Part { index, count },
            ..self
        }
    }

    /// Keeps only the quilts that are [simple](Dissection::is_simple).
    pub fn only_simple(self) -> Query {
        Query {
            simple: true,
            ..self
        }
    }

    /// Keeps only the quilts that are [perfect](Dissection::is_perfect).
    pub fn only_perfect(self) -> Query {
        Query {
            perfect: true,
            ..self
        }
    }

    /// Applies the optional conditions that the command line and the npm package both take.
    pub(crate) fn narrowed(
        self,
        side: Option<u64>,
        simple: bool,
        perfect: bool,
        part: Option<(usize, usize)>,
    ) -> Query {
        let (index, count) = part.unwrap_or((0, 1));
        Query {
            side,
            simple,
            perfect,
            ..self.with_part(index, count)
        }
    }

    #[inline]
    pub(super) fn keeps(&self, quilt: &Dissection) -> bool {
        self.side.is_none_or(|side| side == quilt.width())
            && (!self.perfect || quilt.is_perfect())
            && (!self.simple || quilt.is_simple())
    }

    pub(super) fn check(&self) -> Result<(), EnumerationError> {
        let Query {
            method,
            part: Part { index, count },
            ..
        } = *self;
        let limit = match (method, self.side) {
            (Method::Network, _) => network::MAX_ORDER,
            (Method::Graph, _) => planar::MAX_INNER,
            (Method::Cover, None) => MAX_COVER_ORDER,
            (Method::Cover, Some(side)) if side <= MAX_LISTED_SIDE => usize::MAX,
            (Method::Cover, Some(_)) => MAX_COVER_ORDER_OF_A_SIDE,
        };
        Err(EnumerationError(match (self.order, self.side) {
            _ if index >= count => {
                format!(
                    "there is no part {index}/{count}: parts count from 0, and stay below the total"
                )
            }
            (Some(0), _) => "the order must be at least 1".to_owned(),
            (_, Some(0)) => "the side must be at least 1".to_owned(),
            (Some(order), side) if order > limit => {
                let without_side = if method == Method::Cover && side.is_none() {
                    " when no side is given"
                } else {
                    ""
                };
                format!(
                    "order {order} is past the limit of {limit} for the {method} method{without_side}"
                )
            }
            (None, _) if method != Method::Cover => {
                format!(
                    "the {method} method needs an order; only the cover method lists a side without one"
                )
            }
            (None, Some(side)) if side > MAX_LISTED_SIDE => format!(
                "side {side} is past the limit of {MAX_LISTED_SIDE} for listing every order; \
                 give an order, or count without listing through the sequence A221844"
            ),
            (_, Some(side)) if method == Method::Cover && side > cover::MAX_SIDE => {
                format!(
                    "side {side} is past the limit of {} for the cover method",
                    cover::MAX_SIDE
                )
            }
            _ => return Ok(()),
        }))
    }
}

impl fmt::Display for Query {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (order, side) = (
            self.order.map(|order| format!("order {order}")),
            self.side.map(|side| format!("side {side}")),
        );
        f.write_str(&order.into_iter().chain(side).collect::<Vec<_>>().join(", "))
    }
}
