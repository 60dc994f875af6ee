//! What each method will take on, and roughly how long it needs.

use super::{EnumerationErrorKind, Method, Part, Query, SideRange};
use crate::{cover, network, planar};

/// The greatest side whose quilts of every order can be listed: it has 669 million.
const MAX_LISTED_SIDE: u64 = 9;
/// The greatest order for exact cover over every side that the order could have.
const MAX_COVER_ORDER: usize = 14;

impl Query {
    pub(crate) fn check(&self) -> Result<(), EnumerationErrorKind> {
        use EnumerationErrorKind as Kind;
        let Part { index, count } = self.part;
        let SideRange { least, greatest } = self.sides;
        let method = self.method;
        if index >= count {
            return Err(Kind::NoSuchPart { index, count });
        }
        if self.order == Some(0) {
            return Err(Kind::ZeroOrder);
        }
        match greatest {
            Some(0) => return Err(Kind::ZeroSide),
            Some(greatest) if greatest < least => return Err(Kind::NoSides { least, greatest }),
            _ => {}
        }
        match (self.order, greatest) {
            (Some(order), _) => self.check_order(order)?,
            _ if method != Method::Cover => return Err(Kind::NeedsOrder { method }),
            (None, None) => return Err(Kind::Endless),
            (None, Some(side)) if side > MAX_LISTED_SIDE => {
                let limit = MAX_LISTED_SIDE;
                return Err(Kind::SidePastLimitWithoutOrder { side, limit });
            }
            (None, Some(_)) => {}
        }
        match greatest {
            Some(side) if method == Method::Cover && side > cover::MAX_SIDE => {
                let limit = cover::MAX_SIDE;
                Err(Kind::SidePastLimit { side, limit })
            }
            _ => Ok(()),
        }
    }

    fn check_order(&self, order: usize) -> Result<(), EnumerationErrorKind> {
        let method = self.method;
        let is_pruned = network::least_side(order).is_some_and(|least| self.sides.least >= least);
        let limit = match (method, self.sides.greatest) {
            (Method::Network, _) if is_pruned => network::MAX_PRUNED_ORDER,
            (Method::Network, _) if self.simple || self.perfect => {
                network::MAX_SIMPLE_OR_PERFECT_ORDER
            }
            (Method::Network, _) => network::MAX_ORDER,
            (Method::Graph, _) => planar::MAX_INNER,
            (Method::Cover, Some(side)) if side <= MAX_LISTED_SIDE => usize::MAX,
            (Method::Cover, Some(_)) => cover::MAX_ORDER,
            (Method::Cover, None) if order > MAX_COVER_ORDER => {
                let limit = MAX_COVER_ORDER;
                return Err(EnumerationErrorKind::OrderPastLimitWithoutSide { order, limit });
            }
            (Method::Cover, None) => MAX_COVER_ORDER,
        };
        if order > limit {
            return Err(EnumerationErrorKind::OrderPastLimit {
                order,
                limit,
                method,
            });
        }
        Ok(())
    }

    /// The time on one core, to within a factor of a few, extrapolated from `docs/benchmarks.md`.
    /// It serves to warn of a long run, and to plan one. `None` where there is no such estimate.
    pub(crate) fn estimated_seconds(&self) -> Option<f64> {
        let order = self.order? as f64;
        let grown =
            |seconds: f64, at_order: f64, growth: f64| seconds * growth.powf(order - at_order);
        let seconds = match self.method {
            Method::Graph => grown(2.0, 12.0, 7.0),
            Method::Network => {
                let generating = grown(1.7, 22.0, 3.45);
                // The search dwindles as the least side nears the greatest that the order has.
                let nearness = self.sides.least as f64 / grown(91.0, 18.0, 1.33);
                let searching = grown(1.2, 18.0, 4.2) * (-(nearness / 0.8).powi(12)).exp();
                generating
                    + if self.simple || self.perfect {
                        0.0
                    } else {
                        searching
                    }
            }
            Method::Cover => return None,
        };
        Some(seconds / self.part.count as f64)
    }
}
