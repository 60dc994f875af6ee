use std::ops::ControlFlow;

use proptest::prelude::*;

use super::*;
use crate::planar::Candidates;
use crate::tiling::Resolution;
use crate::tiling::samples::{duijvestijn, figure_one, rectangles, seeded};
use crate::transversal::{Graph, GraphSolver};

fn graph_of(dissection: &Dissection) -> Embedding {
    Graph::new(dissection, &[]).embedding().unwrap()
}

#[test]
fn a_candidate_tiles_a_quilt_exactly_when_the_search_solves_it() {
    // Expected: the quilts are "graphs solved" in Wynn (2014), Table 2. The other two columns are from a
    // separate floating-point solution over all chordless paths.
    let expected = [
        (4, [1, 0, 0]),
        (5, [0, 3, 1]),
        (6, [2, 13, 2]),
        (7, [5, 64, 20]),
        (8, [11, 340, 140]),
        (9, [43, 1807, 956]),
    ];
    for (order, expected) in expected {
        let mut counts = [0; 3];
        let mut solver = GraphSolver::default();
        let _ = Candidates::all(order).for_each::<()>(|graph| {
            let tiling = ExactTiling::of(&graph.embedding()).unwrap();
            counts[tiling.kind() as usize] += 1;
            let quilt =
                (tiling.kind() == TilingKind::Quilt).then(|| tiling.dissection().canonical());
            assert_eq!(solver.solve(graph).unwrap(), Vec::from_iter(quilt));
            ControlFlow::Continue(())
        });
        assert_eq!(counts, expected, "order {order}");
    }
}

#[test]
fn duijvestijns_square_comes_back_from_its_bare_graph() {
    let tiling = ExactTiling::of(&graph_of(&duijvestijn())).unwrap();
    assert_eq!(tiling.squares(), duijvestijn().squares());
    assert_eq!(tiling.kind(), TilingKind::Quilt);
}

#[test]
fn a_square_with_three_neighbours_vanishes_where_they_meet() {
    // Two squares side by side, and a third in the face that they make with North.
    let graph = Embedding::from_slug("bfged-cfa-defb-aec-agfcd-abceg-afe", 3).unwrap();
    let tiling = ExactTiling::of(&graph).unwrap();
    let third = Subsquare::new(2);
    assert_eq!(tiling.kind(), TilingKind::Degenerate);
    assert_eq!(Vec::from_iter(tiling.vanished()), [third]);
    assert_eq!(
        tiling.squares()[third],
        Square {
            x: 1,
            y: 0,
            size: 0
        }
    );
    assert_eq!(tiling.dissection().to_string(), "2 2 1 1 1");
    assert_eq!(
        tiling.contact([Side::North.into(), third.into()]),
        Contact::Vanished
    );
}

#[test]
fn the_certificate_refuses_a_wrong_size_and_another_graphs_tiling() {
    let graph = graph_of(&figure_one());
    let certifies = |squares: &[Square]| ExactTiling::certified(&graph, squares.to_vec()).is_some();
    let mut squares = figure_one().squares().to_vec();
    assert!(certifies(&squares));
    squares.swap(4, 7);
    assert!(
        !certifies(&squares),
        "they still tile, but joined squares are apart"
    );
    squares.swap(4, 7);
    squares[4].size = 0;
    assert!(
        !certifies(&squares),
        "joined squares touch, but there is a gap"
    );
}

#[test]
fn a_chord_and_too_many_squares_are_refused() {
    let chord = Embedding::from_slug("bcd-ca-dab-ac", 0).unwrap();
    assert_eq!(
        ExactTiling::of(&chord),
        Err(ExactTilingError::Chord(Side::North))
    );
    let row = |length: usize| {
        graph_of(&Dissection::from_sizes(length as u64, None, &vec![1; length]).unwrap())
    };
    assert_eq!(
        ExactTiling::of(&row(MAX_TILED)).unwrap().width(),
        MAX_TILED as u64
    );
    let too_large = ExactTilingError::TooLarge {
        order: MAX_TILED + 1,
        limit: MAX_TILED,
    };
    assert_eq!(ExactTiling::of(&row(MAX_TILED + 1)), Err(too_large));
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn any_dissection_and_its_colours_come_back_from_any_of_its_bare_graphs(
        dissection in rectangles(7),
        resolutions in prop::collection::vec(prop::sample::select(Resolution::ALL.to_vec()), 36),
    ) {
        let graph = Graph::new(&dissection, &resolutions);
        let tiling = ExactTiling::of(&graph.embedding().unwrap()).unwrap();
        let factor = dissection.common_factor();
        let scaled = |s: &Square| Square { x: s.x * factor, y: s.y * factor, size: s.size * factor };
        prop_assert_eq!(Vec::from_iter(tiling.squares().iter().map(scaled)), dissection.squares());
        let mut corners = 0;
        for edge in graph.edges {
            let contact = tiling.contact([edge.from, edge.to]);
            prop_assert_eq!(contact, tiling.contact([edge.to, edge.from]));
            match contact {
                Contact::Corner(_) => corners += 1,
                _ => prop_assert_eq!(contact, Contact::Side(edge)),
            }
        }
        prop_assert_eq!(corners, dissection.cross_count());
    }
}
