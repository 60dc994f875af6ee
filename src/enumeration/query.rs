//! Which quilts are wanted.

use std::fmt;
use std::ops::RangeBounds;

use serde::{Deserialize, Serialize};

use super::{Part, SideRange};
use crate::support::keyword::Keyword;
use crate::tiling::Dissection;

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

impl Keyword for Method {
    const KEYWORDS: &[(&str, Method)] = &[
        ("network", Method::Network),
        ("graph", Method::Graph),
        ("cover", Method::Cover),
    ];
}

impl fmt::Display for Method {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.keyword())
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
    pub(super) sides: SideRange,
    pub(super) method: Method,
    pub(super) part: Part,
    pub(super) simple: bool,
    pub(super) perfect: bool,
}

impl Query {
    /// The quilts made of `order` squares.
    pub fn order(order: usize) -> Query {
        Query {
            order: Some(order),
            sides: SideRange::ANY,
            method: Method::Network,
            part: Part::WHOLE,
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
        self.keeping(SideRange::only(side))
    }

    /// Keeps only the quilts whose sides are in a range. [`Method::Network`] prunes by its lower
    /// end, and with a high one can go on past order 22.
    ///
    /// ```
    /// assert_eq!(perkins::Query::order(15).with_sides(40..).count()?.by_side.len(), 1);
    /// # Ok::<(), perkins::EnumerationError>(())
    /// ```
    pub fn with_sides(self, sides: impl RangeBounds<u64>) -> Query {
        self.keeping(SideRange::within(sides))
    }

    pub(crate) fn keeping(self, sides: SideRange) -> Query {
        Query { sides, ..self }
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

    /// Keeps only the quilts that are [simple](Dissection::is_simple). [`Method::Network`] then goes to order 26.
    pub fn only_simple(self) -> Query {
        Query {
            simple: true,
            ..self
        }
    }

    /// Keeps only the quilts that are [perfect](Dissection::is_perfect). [`Method::Network`] then goes to order 26.
    pub fn only_perfect(self) -> Query {
        Query {
            perfect: true,
            ..self
        }
    }

    /// Applies the options of the npm package's `enumerate` and `count`.
    pub(crate) fn narrowed(
        self,
        side: Option<u64>,
        simple: bool,
        perfect: bool,
        part: Option<(usize, usize)>,
    ) -> Query {
        let (index, count) = part.unwrap_or((0, 1));
        Query {
            sides: side.map_or(self.sides, SideRange::only),
            simple,
            perfect,
            ..self.with_part(index, count)
        }
    }

    #[inline]
    pub(super) fn keeps(&self, quilt: &Dissection) -> bool {
        self.sides.contains(quilt.width())
            && (!self.perfect || quilt.is_perfect())
            && (!self.simple || quilt.is_simple())
    }
}

impl fmt::Display for Query {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.order, self.sides) {
            (Some(order), SideRange::ANY) => write!(f, "order {order}"),
            (Some(order), sides) => write!(f, "order {order}, {sides}"),
            (None, sides) => write!(f, "{sides}"),
        }
    }
}
