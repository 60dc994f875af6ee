use proptest::prelude::*;

use super::*;
use crate::tiling::samples::{figure_one, seeded};
use crate::transversal::{Choice, EdgeId, GraphSolver};

fn said(practice: &Practice, guidance: Guidance) -> String {
    practice.illustration(guidance, None, None).sentence
}

fn example(moves: &str) -> Practice {
    Practice::new(&graph_of(&figure_one()), &Moves::read(moves))
}

/// The choices for an edge that the hint offers.
fn offered(practice: &Practice, edge: EdgeId) -> Vec<Choice> {
    let hint = practice.hint(Some(edge)).sentence;
    let words = |choice: &Choice| placement(choice.edge(practice.board().wiring()));
    let choices = Choice::all(edge).into_iter();
    choices
        .filter(|choice| hint.contains(&words(choice)))
        .collect()
}

/// Takes the hint for whichever edge `pick` likes, and goes back at each dead end, to the end.
fn follow_hints(graph: &Triangulation, mut pick: impl FnMut(usize) -> usize) -> Practice {
    let mut practice = Practice::new(graph, &Moves::default());
    loop {
        let moves = match practice.progress() {
            AttemptStatus::Solved | AttemptStatus::Finished => return practice,
            AttemptStatus::DeadEnd | AttemptStatus::Disproved => practice.after_going_back(),
            AttemptStatus::Open => {
                let edges = practice.board().wiring().edges();
                let open: Vec<EdgeId> = edges.filter(|&edge| practice.is_open(edge)).collect();
                let offered = offered(&practice, open[pick(open.len())]);
                assert!(offered.iter().all(|&choice| !practice.has_failed(choice)));
                practice.after_choosing(offered[pick(offered.len())])
            }
        };
        practice = Practice::new(graph, &moves);
        assert!(said(&practice, Guidance::Full).ends_with('.'));
        let plain = said(&practice, Guidance::RulesOnly);
        assert!(!plain.contains(" row") && !plain.contains('='), "{plain}");
    }
}

#[test]
fn following_the_hints_and_the_true_graph_solves_figure_one() {
    let truth = Graph::new(&figure_one(), &[]);
    let graph = graph_of(&figure_one());
    let mut practice = example("");
    while let Some(edge) = practice.edge_to_select(None, Guidance::Full) {
        let is_true = |choice: &Choice| {
            truth
                .edges
                .contains(&choice.edge(practice.board().wiring()))
        };
        let right = offered(&practice, edge).into_iter().find(is_true).unwrap();
        if let Some(forced) = practice.forced_choice(Some(edge)) {
            assert_eq!(forced, right);
            let side = right.side.opposite();
            let refused = Practice::new(&graph, &practice.after_choosing(Choice { side, ..right }));
            assert!(said(&refused, Guidance::Full).contains("rule"));
            assert_eq!(
                refused.after_choosing(right),
                practice.after_choosing(right)
            );
        }
        practice = Practice::new(&graph, &practice.after_choosing(right));
    }
    assert!(said(&practice, Guidance::Full).starts_with("A solution"));
}

#[test]
fn a_move_shows_the_reduction_between_its_equation_and_its_row() {
    let sentence = said(&example("1E4S"), Guidance::Full);
    assert!(
        sentence.contains(
            "$y_{a} + L_{a} = y_{d}$. The earlier rows reduce it to $−L_{b} + L_{d} = 0$"
        ),
        "{sentence}"
    );
    assert!(sentence.starts_with("Forced"));
    assert!(!said(&example("1E4S"), Guidance::Exercise).contains("Forced"));
}

#[test]
fn undo_says_what_it_undid_and_remembers_a_dead_end() {
    let practice = example("1E4S");
    assert_eq!(
        practice.undoing().sentence,
        "Undid “$a$ above $d$”: that edge is grey again."
    );
    assert_eq!(practice.after_undoing(), Some(Moves::read("1E")));
    assert_eq!(example("").after_undoing(), None);

    let graph = graph_of(&figure_one());
    let mut practice = example("");
    let mut guess = None;
    while practice.progress() == AttemptStatus::Open {
        let edge = practice.edge_to_select(None, Guidance::Full).unwrap();
        let choices = offered(&practice, edge);
        guess = guess.or((choices.len() > 1).then_some(choices[0]));
        practice = Practice::new(&graph, &practice.after_choosing(choices[0]));
    }
    assert_eq!(practice.progress(), AttemptStatus::DeadEnd);
    while practice.has_guessed() {
        practice = Practice::new(&graph, &practice.after_undoing().unwrap());
    }
    let guess = guess.unwrap();
    assert!(practice.has_failed(guess) && !offered(&practice, guess.edge).contains(&guess));
    assert_eq!(practice.tree().diagram().spots.len(), 3);
}

#[test]
fn undo_after_a_refused_move_takes_back_only_that() {
    for (moves, expected) in [("1E4S8N", "1E4S"), ("1W", "")] {
        let practice = example(moves);
        assert!(said(&practice, Guidance::Full).contains("rule"));
        assert_eq!(practice.after_undoing(), Some(Moves::read(expected)));
        assert!(
            practice
                .undoing()
                .sentence
                .ends_with("which breaks a rule.")
        );
    }
}

#[test]
fn an_exercise_has_no_tints_to_tell_its_sizes() {
    let tints = |guidance| {
        let squares = example("1E")
            .illustration(guidance, None, None)
            .squares
            .squares;
        squares.iter().filter_map(|square| square.tint).count()
    };
    assert_eq!([Guidance::Full, Guidance::Exercise].map(tints), [8, 0]);
}

#[test]
fn one_square_is_a_quilt_whether_it_is_tried_or_watched() {
    let graph = graph_of(&Dissection::unit());
    let practice = Practice::new(&graph, &Moves::default());
    assert_eq!(practice.progress(), AttemptStatus::Solved);
    let watched = boards(&graph).skip(1).map(|board| Illustration::of(&board));
    for shown in watched.chain([practice.illustration(Guidance::Full, None, None)]) {
        assert!(
            shown.sentence.contains("the quilt of order 1") && !shown.sentence.contains("no quilt")
        );
        assert_eq!(shown.step_outcome, StepOutcome::Success);
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn in_any_order_the_hints_lead_to_a_quilt_or_to_a_proof_that_there_is_none(
        graph in prop::sample::select([candidates(5), candidates(6)].concat()),
        picks in prop::collection::vec(any::<prop::sample::Index>(), 50),
    ) {
        let mut solver = GraphSolver::default();
        solver.solve(&graph).unwrap();
        let mut picks = picks.iter().cycle();
        let practice = follow_hints(&graph, |count| picks.next().unwrap().index(count));
        prop_assert_eq!(practice.progress() == AttemptStatus::Solved, solver.funnel.solutions > 0);
    }

    #[test]
    fn no_moves_can_disprove_a_quilts_graph(moves in "([12]?[0-9][NESW]|U|B){0,120}") {
        let practice = example(&moves);
        prop_assert!(!matches!(practice.progress(), AttemptStatus::Disproved | AttemptStatus::Finished));
        prop_assert!(said(&practice, Guidance::Full).ends_with('.'));
    }
}
