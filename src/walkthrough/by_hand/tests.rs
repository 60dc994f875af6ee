use std::collections::BTreeMap;

use proptest::prelude::*;

use super::*;
use crate::Query;
use crate::tiling::samples::{duijvestijn, from_tablecode, rectangles, seeded};

fn solved(dissection: &Dissection) -> HandSolution {
    HandSolution::new(dissection).unwrap()
}

fn letter_count(solution: &HandSolution) -> usize {
    solution.last_blackboard().letters.len()
}

fn assert_true_sizes(solution: &HandSolution) {
    let dissection = &solution.problem.dissection;
    let sizes = Vec::from_iter(dissection.sizes().map(|size| size as i64));
    assert_eq!(solution.sizes(), Ok(sizes), "{dissection}");
    let equations = solution.last_blackboard().equations.len();
    assert_eq!(equations, letter_count(solution) - 1, "{dissection}");
}

/// By trying every set of squares.
fn fewest_by_trial(dissection: &Dissection) -> usize {
    let segments = dissection.inner_segments();
    let reaches_all = |&named: &u32| {
        let mut known = named;
        for _ in dissection.subsquares() {
            for segment in &segments {
                let along: u32 = segment.squares().map(|it| 1 << it.index()).sum();
                known |= if (along & !known).count_ones() == 1 {
                    along
                } else {
                    0
                };
            }
        }
        known.count_ones() as usize == dissection.order()
    };
    let mut sets = Vec::from_iter(1..1u32 << dissection.order());
    sets.sort_by_key(|set| set.count_ones());
    sets.into_iter().find(reaches_all).unwrap().count_ones() as usize
}

#[test]
fn every_quilt_to_order_12_ends_in_its_true_sizes_from_the_fewest_letters() {
    let mut by_letters = BTreeMap::new();
    let mut quilts = Vec::new();
    for order in 1..=12 {
        Query::order(order)
            .for_each(|quilt| quilts.push(quilt.clone()))
            .unwrap();
    }
    for quilt in quilts {
        let solution = solved(&quilt);
        assert_true_sizes(&solution);
        assert_eq!(letter_count(&solution), fewest_by_trial(&quilt), "{quilt}");
        *by_letters
            .entry((quilt.order(), letter_count(&solution)))
            .or_insert(0) += 1;
    }
    assert!(by_letters.contains_key(&(12, 4)));
}

#[test]
fn dudeneys_quilt_needs_two_letters_and_duijvestijns_square_three() {
    let dudeneys = solved(&from_tablecode("11 13 13 7 6 2 4 6 1 3 1 3 2 2"));
    assert_eq!(
        [
            letter_count(&dudeneys),
            letter_count(&solved(&duijvestijn()))
        ],
        [2, 3]
    );
    let said = Vec::from_iter((0..=dudeneys.last_step()).map(|it| dudeneys.step(it).sentence));
    assert!(said[1].ends_with("another letter is needed."));
    assert!(said[said.len() - 1].ends_with("13 across and 13 down, a square."));
}

#[test]
fn a_strip_of_pairs_needs_a_letter_for_each() {
    let strip = from_tablecode(&format!("30 2 15{}", " 1".repeat(30)));
    assert_eq!(letter_count(&solved(&strip)), 15);
    assert!(HandSolution::new(&from_tablecode(&format!("31 31 1{}", " 1".repeat(31)))).is_none());
}

#[test]
fn a_line_with_two_empty_squares_is_refused_with_the_reason() {
    let solution = solved(&duijvestijn());
    let refusal = solution.after_click(0, SketchPart::Segment(0)).unwrap_err();
    assert!(
        refusal.contains("empty squares") && refusal.ends_with("to name."),
        "{refusal}"
    );
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn any_clicks_on_any_rectangle_end_in_its_true_sizes(
        dissection in rectangles(24).prop_filter("too large", |it| it.order() <= MAX_HAND_ORDER),
        clicks in prop::collection::vec(0..2 * MAX_HAND_ORDER, 0..40),
    ) {
        let ours = solved(&dissection);
        assert_true_sizes(&ours);
        let (mut chosen, mut solution) = (HandMoves::default(), ours.clone());
        for clicked in clicks {
            if let Ok(moves) = solution.after_click(chosen.count(), SketchPart::of_action(clicked)) {
                chosen = moves.to_string().parse().unwrap();
                prop_assert_eq!(&chosen, &moves);
                solution = ours.starting_with(&chosen);
            }
        }
        assert_true_sizes(&solution);
        prop_assert!(solution.moves.starts_with(&chosen.0));
        prop_assert!(letter_count(&solution) >= letter_count(&ours));
    }

    #[test]
    fn each_segment_has_a_pocket_of_the_graph_that_goes_round_it(
        dissection in rectangles(12).prop_filter("too large", |it| it.order() <= MAX_HAND_ORDER),
    ) {
        let problem = solved(&dissection).problem;
        let edges = Vec::from_iter(problem.graph.edges.iter().map(|it| keys::edge(it.from, it.to)));
        prop_assert_eq!(problem.segments.len(), dissection.order() - 1);
        for segment in &problem.segments {
            let pocket = problem.pocket(segment);
            let along = Vec::from_iter(pocket.split(' ').filter(|key| key.starts_with('e')));
            prop_assert_eq!(along.len(), segment.squares().count() + 2);
            prop_assert!(along.iter().all(|key| edges.iter().any(|edge| edge == key)));
        }
    }
}
