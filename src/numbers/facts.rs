//! The results of the long computations, from which every number shown is derived.

use std::collections::BTreeMap;

use crate::cover::Census;
use crate::enumeration::Counts;

/// A computation that has yet to be done.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MissingFact {
    /// Count the quilts of an order.
    Order(usize),
    /// Count all dissections of a side, by symmetry class.
    Census(u64),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct ComputedFacts {
    /// By order, from the fast engine.
    pub orders: BTreeMap<usize, Counts>,
    /// By order, from the paper's method.
    pub graph_runs: BTreeMap<usize, Counts>,
    /// By side.
    pub censuses: BTreeMap<u64, Census>,
}

impl ComputedFacts {
    pub fn order(&self, order: usize) -> Result<&Counts, MissingFact> {
        self.orders.get(&order).ok_or(MissingFact::Order(order))
    }

    pub fn census(&self, side: u64) -> Result<&Census, MissingFact> {
        self.censuses.get(&side).ok_or(MissingFact::Census(side))
    }

    /// The number of quilts of an order and a side.
    pub fn quilts(&self, order: usize, side: u64) -> Result<u64, MissingFact> {
        Ok(self.order(order)?.by_side.get(&side).copied().unwrap_or(0))
    }

    /// The least order with a quilt whose side is wanted. It is known only once every lower order is.
    pub fn least_order_where(&self, wanted: impl Fn(u64) -> bool) -> Result<usize, MissingFact> {
        let mut order = 1;
        while !self.order(order)?.by_side.keys().any(|&side| wanted(side)) {
            order += 1;
        }
        Ok(order)
    }

    /// The paper's f(n).
    pub fn least_order(&self, side: u64) -> Result<usize, MissingFact> {
        self.least_order_where(|other| other == side)
    }

    /// The sides that have a quilt of an order below this one, ascending.
    pub fn sides_below(&self, order: usize) -> Result<Vec<u64>, MissingFact> {
        let mut sides = Vec::new();
        for lower in 1..order {
            sides.extend(self.order(lower)?.by_side.keys());
        }
        sides.sort();
        sides.dedup();
        Ok(sides)
    }
}
