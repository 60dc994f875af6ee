use proptest::prelude::*;

use crate::network::Network;
use crate::tiling::samples::{figure_one, rectangles, seeded};
use crate::tiling::{Resolution, Subsquare};

#[test]
fn figure_one_has_the_papers_matrices_and_potentials() {
    // Expected: Wynn (2014), section 4.1.
    let network = Network::new(&figure_one(), &[]);
    let i: Vec<Vec<i64>> = (0..5)
        .map(|node| {
            (0..8)
                .map(|edge| network.incidence(node, Subsquare::new(edge)))
                .collect()
        })
        .collect();
    assert_eq!(
        i,
        [
            [1, 1, 0, 0, 0, 0, 0, 0],
            [0, -1, 1, 0, 0, 0, 0, 0],
            [-1, 0, 0, 1, 1, 0, 0, 0],
            [0, 0, -1, 0, -1, 1, 1, 1],
            [0, 0, 0, -1, 0, -1, -1, -1]
        ]
    );
    let inner_j = [1, 2, 3].map(|row| [1, 2, 3, 4].map(|column| network.laplacian(row, column)));
    assert_eq!(inner_j, [[2, 0, -1, 0], [0, 3, -1, -1], [-1, -1, 5, -3]]);
    assert_eq!(
        [1, 2, 3].map(|node| network.potential(node).to_string()),
        ["2/5", "3/5", "4/5"]
    );
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_potentials_satisfy_kirchhoffs_law(
        dissection in rectangles(9),
        resolutions in prop::collection::vec(prop::sample::select(Resolution::ALL.to_vec()), 20),
    ) {
        let network = Network::new(&dissection, &resolutions);
        let nodes = network.nodes.len();
        for row in 1..nodes - 1 {
            let current: i64 = (0..nodes).map(|node| network.laplacian(row, node) * network.nodes[node].y as i64).sum();
            prop_assert_eq!(current, 0);
        }
    }
}
