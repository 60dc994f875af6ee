//! Lower bounds: which orders a side cannot have.

use super::{ProofRun, RUNS};

/// The least order that nothing rules out for a side. A run covers one order, and only the sides from its
/// `from_side` up, so each lower order is checked separately. The side must be at most 10^15.
pub fn lower_bound(side: u64) -> usize {
    // The network has a multiple of 2n² spanning trees (Brooks, Smith, Stone and Tutte, 1940).
    let mut order = least_order_with_trees(2 * u128::from(side).pow(2));
    while ProofRun::ruling_out(order, side).is_some() {
        order += 1;
    }
    order
}

/// The least order whose networks, root included, could have so many spanning trees. The runs record the most
/// trees for each order from 1 up to some last. Beyond that, one more edge at most doubles the most trees, as each tree holds it or does not.
pub fn least_order_with_trees(trees: u128) -> usize {
    let mut recorded = RUNS.iter().map_while(|run| run.most_trees).fuse();
    let (mut order, mut most) = (0, 1);
    while most < trees {
        most = recorded.next().map_or(2 * most, u128::from);
        order += 1;
    }
    order
}
