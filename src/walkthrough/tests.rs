use std::collections::BTreeSet;
use std::ops::ControlFlow;

use proptest::prelude::*;

use super::*;
use crate::planar::{Candidates, Triangulation};
use crate::tiling::samples::{figure_one, from_tablecode, seeded};
use crate::tiling::{Dissection, Side};
use crate::transversal::{Choice, Ending, Graph, Solver};

fn graph_of(dissection: &Dissection) -> Triangulation {
    Graph::new(dissection, &[]).triangulation().unwrap()
}

/// Every board of a search, going only forwards.
fn boards(graph: &Triangulation) -> impl Iterator<Item = Board> + use<> {
    let mut stepper = Stepper::new(graph);
    (0..).map_while(move |step| {
        stepper.seek(Goal::Step(step), 2).unwrap();
        Some(stepper.board().clone()).filter(|board| board.state.step == step)
    })
}

#[test]
fn watching_finds_what_the_enumeration_finds_and_meets_every_kind_of_ending() {
    let mut causes = BTreeSet::new();
    let _ = Candidates::all(8).for_each::<()>(|graph| {
        let mut solver = Solver::default();
        solver.solve(graph).unwrap();
        let mut solutions = 0;
        for board in boards(graph) {
            assert!(narrate(&board).ends_with('.'));
            solutions = board.state.solutions;
            if let Some(NodeKind::End(cause)) = board.ending().and(
                board
                    .state
                    .tree
                    .layout()
                    .last()
                    .map(|placed| placed.node.kind),
            ) {
                causes.insert(cause_name(cause));
            }
        }
        assert_eq!(solutions, solver.funnel.solutions);
        ControlFlow::Continue(())
    });
    assert_eq!(
        Vec::from_iter(causes),
        [
            "breaks a rule",
            "do not touch",
            "inconsistent",
            "length out of range",
            "solution"
        ]
    );
}

#[test]
fn figure_one_is_solved_with_the_papers_letters() {
    let mut stepper = Stepper::new(&graph_of(&figure_one()));
    assert!(
        stepper
            .seek(Goal::Next(Landmark::Solution, 0), usize::MAX)
            .unwrap()
    );
    let expected = Ending::Solution {
        side: 5,
        squares: figure_one().squares().to_vec(),
    };
    assert_eq!(stepper.board().ending(), Some(&expected));
    assert_eq!(
        maths::matrix_latex(stepper.board()).matches("\\\\").count(),
        25
    );
}

#[test]
fn following_the_hints_and_the_true_graph_solves_figure_one() {
    let (truth, graph) = (Graph::new(&figure_one(), &[]), graph_of(&figure_one()));
    let mut practice = Practice::new(&graph, &[]).unwrap();
    while let Some(hint) = practice.hint() {
        let choices = Side::ALL.map(|side| Choice {
            edge: hint.edge,
            side,
        });
        let right = *choices
            .iter()
            .find(|choice| truth.edges.contains(&choice.edge(&practice.board.wiring)))
            .unwrap();
        if let Some(forced) = hint.forced {
            assert_eq!(forced, right);
            let wrong = Choice {
                side: right.side.opposite(),
                ..right
            };
            let refused =
                Practice::new(&graph, &[practice.moves.clone(), vec![wrong]].concat()).unwrap();
            assert!(refused.commentary.contains("rule") && refused.moves == practice.moves);
        }
        practice = Practice::new(&graph, &[practice.moves, vec![right]].concat()).unwrap();
    }
    assert!(practice.commentary.starts_with("A solution"));
}

proptest! {
    #![proptest_config(seeded(6))]

    #[test]
    fn going_back_gives_exactly_the_state_of_going_forward(
        code in prop::sample::select(vec!["8 5 5 3 2 2 2 1 1 1 1", "9 3 3 1 1 1 1 1 1 1 1 1", "13 4 4 2 1 1 1 1 1 1 1 1 1 1 1 1"]),
        scouted in 0..200_000usize,
        visits in prop::collection::vec(any::<prop::sample::Index>(), 30),
    ) {
        let graph = graph_of(&from_tablecode(code));
        let mut stepper = Stepper::new(&graph);
        stepper.scout(scouted).unwrap();
        let length = boards(&graph).take(60_000).count();
        let steps: Vec<usize> = visits.iter().flat_map(|visit| [visit.index(length), visit.index(length).saturating_sub(1)]).collect();
        let forward: Vec<Board> = boards(&graph).take(length).filter(|board| steps.contains(&board.state.step)).collect();
        for step in steps {
            while !stepper.seek(Goal::Step(step), 1000).unwrap() {}
            let expected = forward.iter().find(|board| board.state.step == step).unwrap();
            prop_assert!(stepper.board().state == expected.state, "step {}", step);
            prop_assert!(stepper.board().state.tree.layout().len() <= 110 && stepper.marks().len() <= 1024);
        }
    }
}
