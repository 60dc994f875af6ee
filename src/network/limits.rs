//! The limits on the order, and the capacities that follow from them.

use crate::planar::map::MAX_EDGES;

/// The greatest order whose quilts can all be listed. The tables of the next would take gigabytes.
pub const MAX_ORDER: usize = 22;

/// The greatest order for a search of all the simple quilts, or all the perfect ones.
pub const MAX_SIMPLE_OR_PERFECT_ORDER: usize = 26;

/// The greatest order for a search of large sides only.
pub const MAX_PRUNED_ORDER: usize = 29;

/// For each order past [`MAX_ORDER`], the least side that a search may start from. Below it too
/// few pieces are pruned for the tables to stay under a gigabyte.
const LEAST_SIDES: [u64; MAX_PRUNED_ORDER - MAX_ORDER] = [200, 300, 420, 600, 900, 1_250, 1_750];

/// The least side that a search of this order may start from, if the order can be searched at all.
pub fn least_side(order: usize) -> Option<u64> {
    match order.checked_sub(MAX_ORDER + 1) {
        None => Some(1),
        Some(past) => LEAST_SIDES.get(past).copied(),
    }
}

/// The most squares in a part: any heavier branch would itself hold the centre.
pub const fn heaviest_part(order: usize) -> usize {
    order.div_ceil(2)
}

/// The most parts on one skeleton, as each has at least two squares.
pub const MAX_PARTS: usize = MAX_PRUNED_ORDER / 2;

/// K of `docs/proof.md`: no planar map with an edge for each square, and the root, has more spanning trees.
/// It is the recorded bound for 22 edges, doubled for each further edge.
pub const MAX_TREES: u64 = 106_000 << (MAX_PRUNED_ORDER + 1 - 22);

/// The most spanning trees that so many edges could have: they are sets of edges, all of one size.
pub const fn central_binomial(n: u64) -> u64 {
    let mut binomial = 1;
    let mut k = 0;
    while k < n / 2 {
        binomial = binomial * (n - k) / (k + 1);
        k += 1;
    }
    binomial
}

const _: () = {
    // A skeleton may have an edge for each square, and the root.
    assert!(MAX_PRUNED_ORDER < MAX_EDGES);
    // The proof shows that no product in the circuit passes K². Only this last step is checked here.
    assert!(MAX_TREES * MAX_TREES < 1 << f64::MANTISSA_DIGITS);
    assert!(MAX_TREES < i32::MAX as u64);
};
