//! Lower bounds: which orders a side cannot have.

/// What an exhaustive enumeration of one order showed. `perkins verify` repeats those that it has time for.
#[derive(Debug, PartialEq, Eq)]
pub struct ProofRun {
    pub order: usize,
    /// It searched this side and all larger ones.
    pub from_side: u64,
    /// The largest side with a quilt of this order or a lower one.
    pub largest_side: u64,
    /// The smaller sides, from `from_side` on, that have no such quilt.
    pub gaps: &'static [u64],
}

const fn run(order: usize, from_side: u64, largest_side: u64, gaps: &'static [u64]) -> ProofRun {
    ProofRun {
        order,
        from_side,
        largest_side,
        gaps,
    }
}

pub static RUNS: &[ProofRun] = &[
    run(1, 1, 1, &[]),
    run(2, 1, 1, &[]),
    run(3, 1, 1, &[]),
    run(4, 1, 2, &[]),
    run(5, 1, 2, &[]),
    run(6, 1, 3, &[]),
    run(7, 1, 4, &[]),
    run(8, 1, 5, &[]),
    run(9, 1, 7, &[]),
    run(10, 1, 9, &[]),
    run(11, 1, 13, &[]),
    run(12, 1, 17, &[]),
    run(13, 1, 23, &[]),
    run(14, 1, 29, &[]),
    run(15, 1, 41, &[40]),
    run(16, 1, 53, &[]),
    run(17, 1, 70, &[]),
    run(18, 1, 91, &[]),
    run(19, 1, 126, &[121, 123, 124, 125]),
    run(20, 1, 158, &[155, 156]),
    run(21, 1, 216, &[210, 211, 212, 213, 214, 215]),
    run(22, 274, 276, &[274, 275]),
    run(
        23,
        360,
        386,
        &[360, 365, 374, 375, 377, 379, 381, 382, 383, 385],
    ),
    run(24, 477, 488, &[483, 487]),
    run(
        25,
        634,
        675,
        &[
            642, 646, 651, 652, 660, 662, 663, 665, 666, 667, 668, 669, 670, 671, 673, 674,
        ],
    ),
    run(
        26,
        829,
        866,
        &[
            841, 843, 845, 848, 851, 852, 854, 855, 856, 857, 859, 860, 861, 862, 863, 864, 865,
        ],
    ),
];

impl ProofRun {
    /// The run of this order, if it searched this side and found nothing.
    pub fn ruling_out(order: usize, side: u64) -> Option<&'static ProofRun> {
        RUNS.iter().find(|run| {
            run.order == order
                && side >= run.from_side
                && (side > run.largest_side || run.gaps.contains(&side))
        })
    }

    /// The command that repeats it.
    pub fn command(&self) -> String {
        match self.from_side {
            1 => format!("perkins enumerate {}", self.order),
            side => format!("perkins enumerate {} --side {side}-", self.order),
        }
    }
}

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
