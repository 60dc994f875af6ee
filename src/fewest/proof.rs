//! Lower bounds: which orders a side cannot have.

use super::ProofRun;

/// The least order that nothing rules out for a side. Every lower order must be ruled out by itself:
/// a run from a large side says nothing of the orders below its own.
pub fn lower_bound(side: u64) -> usize {
    let mut order = least_order_by_trees(side);
    while ProofRun::ruling_out(order, side).is_some() {
        order += 1;
    }
    order
}

/// The network of a quilt has an edge for each square and one for the battery, and a multiple of 2n²
/// spanning trees (Brooks, Smith, Stone and Tutte, 1940). The trees are sets of edges, all of one size,
/// so they are no more than the middle binomial coefficient.
fn least_order_by_trees(side: u64) -> usize {
    let trees = 2 * u128::from(side).pow(2);
    MOST_TREES.partition_point(|&most| most < trees)
}

/// By order, the middle binomial coefficient of one more. The last is past 2n² for the largest side.
static MOST_TREES: [u128; 110] = {
    let mut most = [1; 110];
    let mut order = 1;
    while order < most.len() {
        let edges = order as u128 + 1;
        most[order] = most[order - 1] * edges / edges.div_ceil(2);
        order += 1;
    }
    most
};
