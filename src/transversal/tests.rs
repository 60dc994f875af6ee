use proptest::prelude::*;

use super::check::{Violation, check};
use super::graph::Pocket;
use super::rules::triangle_holds;
use super::*;
use crate::planar::{MAX_INNER, Vertex};
use crate::tiling::samples::{duijvestijn, figure_one, from_tablecode, seeded, squares};
use crate::tiling::{Dissection, Resolution, Side, Subsquare};

fn traverse_names(colour: Colour) -> Vec<String> {
    let traverses = Traverses::new(&Graph::new(&figure_one(), &[]), colour);
    assert_eq!(traverses.get(traverses.count().unwrap()), None);
    (0..)
        .map_while(|number| traverses.get(number))
        .map(|path| path.iter().map(Subsquare::to_string).collect())
        .collect()
}

#[test]
fn figure_one_has_the_papers_traverses() {
    // Expected: Wynn (2014), section 4.2.
    assert_eq!(
        traverse_names(Colour::NorthSouth),
        ["ad", "aef", "bcf", "bcg", "bch"]
    );
    assert_eq!(
        traverse_names(Colour::WestEast),
        ["ab", "ac", "dec", "dfgh"]
    );
}

#[test]
fn the_checker_refuses_any_single_change_but_at_the_cross() {
    let graph = Graph::new(&figure_one(), &[]);
    assert_eq!(check(&graph), Ok(()));
    let mut accepted = Vec::new();
    for (index, edge) in graph.edges.iter().enumerate() {
        for other in Side::ALL.map(|side| Edge::placing(edge.from, edge.to, side)) {
            let mut changed = graph.clone();
            changed.edges[index] = other;
            if other != *edge && check(&changed).is_ok() {
                accepted.push(format!("{}{}", other.from, other.to));
            }
        }
    }
    // The rules know nothing of sizes, so any edge that is the diagonal of an alternating 4-cycle may turn.
    assert!(
        accepted.contains(&"fc".to_owned()) && accepted.len() < 6,
        "{accepted:?}"
    );
}

#[test]
fn the_checker_names_what_is_wrong() {
    let first = Vertex::from(Subsquare::new(0));
    let spanning = Graph::new(&from_tablecode("3 3 2 2 1 1"), &[]);
    assert_eq!(check(&spanning), Err(Violation::Spanning(first)));
    let mut twisted = Graph::new(&figure_one(), &[]);
    twisted.around[first].reverse();
    assert_eq!(check(&twisted), Err(Violation::NotTriangulated));
}

#[test]
fn the_search_recovers_duijvestijns_square() {
    let graph = Graph::new(&duijvestijn(), &[]).triangulation().unwrap();
    assert_eq!(
        GraphSolver::default().solve(&graph).unwrap(),
        [duijvestijn()]
    );
}

#[test]
fn too_few_equations_are_reported_as_underdetermined() {
    let wiring = Wiring::new(&Graph::new(&figure_one(), &[]).triangulation().unwrap());
    let ending = Equations::new(8).conclude(&wiring, &Colouring::new(&wiring), &mut ());
    assert_eq!(ending, Ok(Ending::Underdetermined));
}

#[test]
fn the_search_has_room_for_the_most_edges_and_the_greatest_degree() {
    // One large square in a corner, with the rest along two of its sides.
    let side = MAX_INNER as u64 / 2;
    let mut sizes = vec![1; 2 * side as usize];
    sizes[0] = side - 1;
    let border = Dissection::from_sizes(side, Some(side), &sizes).unwrap();
    for quilt in [border, duijvestijn()] {
        let graph = Graph::new(&quilt, &[]).triangulation().unwrap();
        graph.assert_invariants();
        Wiring::new(&graph).assert_describes(&graph);
        assert_eq!(GraphSolver::default().solve(&graph).unwrap(), [quilt]);
    }
    assert_eq!(duijvestijn().order(), MAX_INNER);
}

fn resolutions() -> impl Strategy<Value = Vec<Resolution>> {
    prop::collection::vec(prop::sample::select(Resolution::ALL.to_vec()), 30)
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn every_resolution_has_the_properties_of_section_two(quilt in squares(9), choices in resolutions()) {
        let graph = Graph::new(&quilt, &choices);
        prop_assert_eq!(check(&graph), Ok(()));
        prop_assert_eq!(graph.edges.len(), 3 * quilt.order() + 1);
        let segments = quilt.segments(&choices);
        let pockets = segments[1..segments.len() - 1].iter().map(|segment| graph.pocket(segment).unwrap());
        for path in pockets.flat_map(|Pocket { over, under }| [over, under]) {
            let is_edge = |pair: &[Vertex]| graph.edges.contains(&Edge { from: pair[0], to: pair[1], colour: Colour::WestEast });
            prop_assert!(path.windows(2).all(is_edge));
        }
    }

    #[test]
    fn the_search_finds_a_quilt_from_any_of_its_graphs(quilt in squares(5), choices in resolutions()) {
        prop_assume!(quilt.order() <= 14);
        let factor = quilt.common_factor();
        let sizes: Vec<u64> = quilt.sizes().map(|size| size / factor).collect();
        let prime = Dissection::from_sizes(quilt.width() / factor, None, &sizes).unwrap();
        let graph = Graph::new(&quilt, &choices).triangulation().unwrap();
        prop_assert!(GraphSolver::default().solve(&graph).unwrap().contains(&prime.canonical()));
    }

    /// Colours at random within the rules: whatever is completed must satisfy the independent checker.
    #[test]
    fn the_propagated_rules_are_the_papers(quilt in squares(5), picks in prop::collection::vec(0..12usize, 64)) {
        let mut graph = Graph::new(&quilt, &[]);
        let Some(bare) = graph.triangulation() else { return Ok(()) };
        let wiring = Wiring::new(&bare);
        wiring.assert_describes(&bare);
        let mut colouring = Colouring::new(&wiring);
        while let Some(edge) = colouring.next_edge(&wiring) {
            for choice in Choice::all(edge).into_iter().filter(|&c| !colouring.allows(c)) {
                if let Rule::Triangle(corners) = colouring.objection(&wiring, choice) {
                    let decided = wiring.edges().filter_map(|other| colouring.edge(&wiring, other));
                    let within = |e: &Edge| corners.contains(&e.from) && corners.contains(&e.to);
                    let edges: Vec<Edge> = decided.chain([choice.edge(&wiring)]).filter(within).collect();
                    prop_assert!(!triangle_holds(edges.try_into().unwrap()));
                }
            }
            let choices: Vec<Choice> = colouring.choices(edge).collect();
            if choices.is_empty() {
                return Ok(());
            }
            colouring.decide(&wiring, choices[picks[edge] % choices.len()]);
        }
        for new in wiring.edges().filter_map(|edge| colouring.edge(&wiring, edge)) {
            let same = |old: &&mut Edge| [(new.from, new.to), (new.to, new.from)].contains(&(old.from, old.to));
            *graph.edges.iter_mut().find(same).unwrap() = new;
        }
        prop_assert_eq!(check(&graph), Ok(()));
    }
}
