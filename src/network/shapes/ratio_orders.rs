//! The fewest squares for each ratio that is tiled in its lowest terms, such as 3 : 2 by a tiling of 3 × 2.

use super::Extent;

/// A triangular array, with a byte for every rectangle up to a length. Each multiple of a ratio is marked too,
/// so that the search can look up a network's two counts of trees without dividing by their common factor.
pub struct RatioOrders {
    /// The longest side that the array holds.
    pub longest: u64,
    /// An order, or 0 for a rectangle that has none yet.
    orders: Vec<u8>,
}

impl RatioOrders {
    pub fn new(longest: u64) -> RatioOrders {
        let orders = vec![0; RatioOrders::index(longest, longest) + 1];
        RatioOrders { longest, orders }
    }

    #[inline(always)]
    fn index(long: u64, short: u64) -> usize {
        (long * (long - 1) / 2 + short - 1) as usize
    }

    #[inline(always)]
    pub fn get(&self, extent: Extent) -> Option<usize> {
        let is_held = extent.long() <= self.longest;
        let order = is_held.then(|| self.orders[RatioOrders::index(extent.long(), extent.short())]);
        order.filter(|&order| order != 0).map(usize::from)
    }

    /// `ratio` must be in lowest terms.
    pub fn insert(&mut self, ratio: Extent, order: usize) {
        for by in 1..=self.longest / ratio.long() {
            self.orders[RatioOrders::index(by * ratio.long(), by * ratio.short())] = order as u8;
        }
    }
}
