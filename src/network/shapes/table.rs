//! The fewest squares for every rectangle that a low order tiles.
//!
//! A *shape* is the width and height of a tiling whose sizes have no common factor. It tiles every multiple of itself.
//! For example, order 3 has the shapes 3 × 1 and 3 × 2, so 6 × 4 takes three squares too.
//!
//! The table grows an order at a time, and an order lists only its *new* shapes: those that are no multiple of a lower
//! order's. So far each has been in lowest terms, and is kept as its ratio. Any other would be kept as an exception.

use super::exceptions::Exceptions;
use super::next_order::NextOrder;
use super::ratio_orders::RatioOrders;
use super::skeletons::{skeletons, with_progress};
use super::{Extent, OrderSummary};
use crate::network::assignment::Assignment;
use crate::network::bound::most_trees;
use crate::network::index::PieceIndex;
use crate::network::limits::heaviest_part;
use crate::network::rooted::for_each_root;
use crate::planar::map::Map;

/// The greatest order that a table may hold. The next would take several gigabytes.
pub const MAX_TABLED_ORDER: usize = 20;

pub struct ShapeTable {
    /// The greatest order that there is room for.
    capacity: usize,
    /// By order, the ratios of its shapes.
    ratios: Vec<Vec<Extent>>,
    /// By ratio, the order that first tiles it.
    ratio_orders: RatioOrders,
    exceptions: Exceptions,
    /// By order, the ratios of the low orders, indexed so that a search can use them as parts.
    pub(super) parts: Vec<PieceIndex>,
    /// Every skeleton that an order within the capacity can have.
    pub(super) skeletons: Vec<Map>,
}

impl ShapeTable {
    /// A table of order 1, which can grow to `capacity`.
    pub fn new(capacity: usize) -> ShapeTable {
        let square = Extent::new(1, 1);
        let mut shapes = ShapeTable {
            capacity,
            ratios: vec![Vec::new(), vec![square]],
            ratio_orders: RatioOrders::new(most_trees(capacity)),
            exceptions: Exceptions::default(),
            // Orders 0 and 1 give no parts, since an edge that is left alone is a square already.
            parts: Vec::from([0, 1].map(PieceIndex::new)),
            skeletons: skeletons(capacity + 1),
        };
        shapes.ratio_orders.insert(square, 1);
        shapes
    }

    /// The greatest order that has been added.
    pub fn depth(&self) -> usize {
        self.ratios.len() - 1
    }

    /// The fewest squares for a rectangle, unless that is past the depth.
    pub fn order(&self, extent: Extent) -> Option<usize> {
        let in_lowest_terms = self.ratio_orders.get(extent.ratio());
        self.exceptions
            .least_order(extent)
            .into_iter()
            .chain(in_lowest_terms)
            .min()
    }

    /// Every length up to `most` that the table could have beside `side`, some more than once.
    /// The terms of a tabled ratio are small, so there are few.
    pub(super) fn lengths_beside(&self, side: u64, most: u64) -> impl Iterator<Item = u64> {
        let terms = 1..=self.ratio_orders.longest;
        let divisors = terms.clone().filter(move |&term| side.is_multiple_of(term));
        divisors.flat_map(move |divisor| {
            let lengths = terms.clone().map(move |term| side / divisor * term);
            lengths.take_while(move |&length| length <= most)
        })
    }

    /// Grows until it has the rectangle, or is full.
    pub fn grow_to_find(&mut self, extent: Extent) -> Option<usize> {
        while self.order(extent).is_none() && self.depth() < self.capacity {
            self.grow(&mut |_| {});
        }
        self.order(extent)
    }

    /// Grows it to its capacity.
    pub fn filled(mut self) -> ShapeTable {
        while self.depth() < self.capacity {
            self.grow(&mut |_| {});
        }
        self
    }

    /// Adds the next order, which must be within the capacity. `report` is told the share that is done.
    pub fn grow(&mut self, report: &mut dyn FnMut(f64)) {
        let order = self.depth() + 1;
        assert!(order <= self.capacity);
        let mut next = NextOrder {
            order,
            lower_ratios: &self.ratios,
            exceptions: &self.exceptions,
            ratio_orders: &mut self.ratio_orders,
            new_ratios: Vec::new(),
            only_as_multiples: Vec::new(),
        };
        let mut assignment = Assignment::new();
        assignment.indexes = &self.parts;
        // A skeleton has an edge for each square, and one more for its root.
        for (map, done) in with_progress(&self.skeletons, order + 1) {
            report(done);
            for_each_root(map, &mut assignment, |rooted, assignment| {
                let rest = assignment.remainder(order + 1 - map.edges());
                next.try_parts(rooted, assignment, rest);
            });
        }
        next.prune_multiples();
        let (mut found, mut exceptions) = (next.new_ratios, next.only_as_multiples);
        // The least multiples come first, as they may divide the others.
        exceptions.sort_unstable();
        for (ratio, multiple) in exceptions {
            if self.exceptions.insert(ratio, multiple.into(), order) {
                found.push(ratio);
            }
        }
        if order <= heaviest_part(super::MAX_SEARCHED_ORDER) {
            let resistances = found.iter().flat_map(|ratio| ratio.resistances());
            self.parts
                .push(PieceIndex::of_resistances(order, resistances));
        }
        self.ratios.push(found);
    }

    /// The order must be within the depth.
    pub fn summary(&self, order: usize) -> OrderSummary {
        let shapes = || {
            self.ratios[order].iter().flat_map(|&ratio| {
                let times = move |by| Extent::new(by * ratio.long(), by * ratio.short());
                self.exceptions.multiples(ratio, order).map(times)
            })
        };
        OrderSummary {
            order,
            ratios: self.ratios[order].len(),
            largest: shapes().max_by_key(|shape| shape.area()),
            counterexamples: shapes().filter(|shape| shape.multiple() > 1).collect(),
        }
    }
}
