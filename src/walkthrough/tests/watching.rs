use std::collections::BTreeSet;

use proptest::prelude::*;

use super::narration::narrate;
use super::reasons::ForcingReason;
use super::*;
use crate::figure::{Flaw, GraphPart, LooseSquare, SquaresSketch};
use crate::planar::Vertex;
use crate::tiling::samples::{figure_one, from_tablecode, seeded};
use crate::transversal::{Choice, Colour, Edge, Ending, Event, GraphSolver, Reason};

const ROUNDING: f64 = 1e-7;

fn example_at(step: usize) -> SearchBoard {
    boards(&graph_of(&figure_one())).nth(step).unwrap()
}

/// How far the two sides that an edge joins are from being in line.
fn gap(sketch: &SquaresSketch, edge: Edge) -> f64 {
    let start = |square: &LooseSquare| match edge.colour {
        Colour::NorthSouth => square.y,
        Colour::WestEast => square.x,
    };
    let square = |vertex: Vertex| vertex.subsquare().map(|square| &sketch.squares[square]);
    let far_side = square(edge.from).map_or(0.0, |from| start(from) + from.size);
    (square(edge.to).map_or(1.0, start) - far_side).abs()
}

#[test]
fn watching_finds_what_the_enumeration_finds_and_meets_every_kind_of_ending() {
    let mut endings = BTreeSet::new();
    for graph in candidates(8) {
        let mut solver = GraphSolver::default();
        solver.solve(&graph).unwrap();
        let mut solutions = 0;
        for board in boards(&graph) {
            assert!(narrate(&board).ends_with('.'));
            solutions = board.state.solutions;
            if board.ending().is_some()
                && let Some(newest) = board.state.tree.diagram().spots.last()
            {
                endings.insert(newest.node.kind.description());
            }
        }
        assert_eq!(solutions, solver.funnel.solutions);
    }
    assert_eq!(
        Vec::from_iter(endings),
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
    let solution = StepTarget::Next(EventKind::Solution, 0);
    assert!(stepper.seek(solution, usize::MAX).unwrap());
    let expected = Ending::Solution {
        side: 5,
        squares: figure_one().squares().to_vec(),
    };
    assert_eq!(stepper.board().ending(), Some(&expected));

    let drawn = Illustration::of(stepper.board()).squares.squares;
    for (drawn, exact) in drawn.iter().zip(figure_one().squares()) {
        let pairs = [
            (drawn.x, exact.x),
            (drawn.y, exact.y),
            (drawn.size, exact.size),
        ];
        assert!(
            pairs
                .iter()
                .all(|&(drawn, exact)| (5.0 * drawn - exact as f64).abs() < ROUNDING)
        );
        assert!(drawn.is_fixed);
        assert_eq!(drawn.size_label, Some(exact.size.to_string()));
    }
}

#[test]
fn squares_start_loose_and_obey_each_equation_as_soon_as_it_is_stated() {
    // No equation contradicts the others until after the first solution.
    for board in boards(&graph_of(&figure_one())).take_while(|board| board.state.solutions == 0) {
        let sketch = Illustration::of(&board).squares;
        if board.state.step == 0 {
            assert!(
                sketch
                    .squares
                    .iter()
                    .all(|square| !square.is_fixed && square.size > 0.1)
            );
        }
        for decision in &board.state.decisions {
            assert!(
                gap(&sketch, decision.edge) < ROUNDING,
                "step {}",
                board.state.step
            );
        }
    }
}

#[test]
fn every_dead_end_in_the_equations_is_drawn_as_it_is_told() {
    let mut seen = BTreeSet::new();
    for graph in candidates(7) {
        for board in boards(&graph).filter(SearchBoard::is_dead_end) {
            let Illustration { graph, squares, .. } = Illustration::of(&board);
            assert!(!graph.cues.is_empty());
            let size = |flaw: &Flaw| match *flaw {
                Flaw::Squeezed(square) | Flaw::Swollen(square) => squares.squares[square].size,
                _ => unreachable!(),
            };
            let mut sizes = squares.flaws.iter().map(size);
            let (name, is_visible) = match squares.flaws.first() {
                Some(Flaw::Squeezed(_)) => ("squeezed", sizes.all(|size| size < ROUNDING)),
                Some(Flaw::Swollen(_)) => ("swollen", sizes.any(|size| size > 1.0 - ROUNDING)),
                Some(Flaw::OutOfLine(edge)) => ("out of line", gap(&squares, *edge) > ROUNDING),
                Some(Flaw::Apart(edge)) => ("apart", gap(&squares, *edge) < ROUNDING),
                None => (
                    "rule",
                    matches!(board.ending(), Some(Ending::Broken(..) | Ending::Defect(_))),
                ),
            };
            assert!(is_visible, "{} {squares:?}", narrate(&board));
            seen.insert(name);
        }
    }
    assert!(
        seen.is_superset(&BTreeSet::from(["squeezed", "out of line"])),
        "{seen:?}"
    );
}

#[test]
fn the_reasons_given_agree_with_the_rules_that_the_search_uses() {
    let mut kinds = BTreeSet::new();
    for board in candidates(7).iter().flat_map(boards) {
        let Some(&Event::Decided(made, reason, _)) = board.event() else {
            continue;
        };
        let rules = board.rules_before_last();
        let ends = board.wiring().ends(made.edge);
        let is_allowed = |&choice: &Choice| {
            ends.iter()
                .all(|&end| rules.vertex_objection(end, choice).is_none())
        };
        let allowed = || Choice::all(made.edge).into_iter().filter(is_allowed);
        match reason {
            Reason::Given => {}
            Reason::Guess { options } => assert_eq!(allowed().count(), options),
            Reason::Forced => {
                assert_eq!(Vec::from_iter(allowed()), [made]);
                let forcing = rules.forcing(made);
                assert!(forcing.sentence().contains(" rule") && !forcing.cues().is_empty());
                kinds.insert(match forcing {
                    ForcingReason::OnlyNeighbour { .. } => "only neighbour",
                    ForcingReason::Flanked { .. } => "flanked",
                    ForcingReason::Elimination(_) => "elimination",
                });
            }
        }
    }
    assert_eq!(kinds.len(), 3, "{kinds:?}");
}

#[test]
fn the_first_forced_move_names_its_rule_and_shows_the_missing_side() {
    let is_forced =
        |board: &SearchBoard| matches!(board.event(), Some(Event::Decided(_, Reason::Forced, _)));
    let board = boards(&graph_of(&figure_one())).find(is_forced).unwrap();
    let shown = Illustration::of(&board);
    assert!(shown.sentence.starts_with(
        "Forced by the vertex rule: $b$ needs a neighbour on its left, and only $a$ can be there."
    ));
    let sides = shown.graph.cues.iter().filter_map(|cue| match cue.part {
        GraphPart::Side(vertex, side) => Some(format!("{vertex} {}", side.name())),
        _ => None,
    });
    assert_eq!(Vec::from_iter(sides), ["b West"]);
}

#[test]
fn equations_are_scaled_together_with_their_values() {
    let line_of_b = |step| {
        let rows = MatrixView::of(&example_at(step)).unwrap().rows;
        (rows[1].equation.clone(), rows[1].value.clone().unwrap())
    };
    let scaled = boards(&graph_of(&figure_one())).position(|board| board.state.side.is_some());
    let scaled = scaled.unwrap();
    assert_eq!(
        line_of_b(scaled - 1),
        ("x_{b} + L_{b} = 1".into(), "3/5".into())
    );
    assert_eq!(line_of_b(167), ("x_{b} + L_{b} = 5".into(), "3".into()));
}

#[test]
fn jumping_shows_every_dead_end_that_is_counted_with_its_reason() {
    for graph in candidates(6) {
        let mut stepper = Stepper::new(&graph);
        let mut shown = 0;
        loop {
            let next = StepTarget::Next(EventKind::DeadEnd, stepper.board().state.step);
            stepper.seek(next, usize::MAX).unwrap();
            let sentence = narrate(stepper.board());
            if stepper.board().is_finished() {
                assert!(
                    sentence.contains(&format!(" {shown} dead end")),
                    "{sentence}"
                );
                break;
            }
            assert!(
                sentence.contains("Dead end") || sentence.contains("Rejected"),
                "{sentence}"
            );
            shown += 1;
        }
    }
}

#[test]
fn a_search_with_no_quilt_ends_on_the_graphs_own_tiling() {
    let last = |graph: &Triangulation| Illustration::of(&boards(graph).last().unwrap());
    let endings: Vec<Illustration> = candidates(5).iter().map(last).collect();
    let saying = |words: &str| {
        endings
            .iter()
            .filter(|end| end.sentence.contains(words))
            .count()
    };
    assert_eq!(
        [saying("rectangle, not a square"), saying("to nothing")],
        [3, 1]
    );
    for end in &endings {
        assert!(end.squares.dimensions.is_some());
        assert_eq!(
            end.squares.flaws.is_empty(),
            end.sentence.contains("not a square")
        );
    }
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
        stepper.look_ahead(scouted).unwrap();
        let length = boards(&graph).take(60_000).count();
        let steps: Vec<usize> = visits
            .iter()
            .flat_map(|visit| [visit.index(length), visit.index(length).saturating_sub(1)])
            .collect();
        let forward: Vec<SearchBoard> =
            boards(&graph).take(length).filter(|board| steps.contains(&board.state.step)).collect();
        for step in steps {
            while !stepper.seek(StepTarget::Step(step), 1000).unwrap() {}
            let expected = forward.iter().find(|board| board.state.step == step).unwrap();
            prop_assert!(stepper.board().state == expected.state, "step {}", step);
            prop_assert!(stepper.board().state.tree.diagram().spots.len() <= 110);
            prop_assert!(stepper.markers().len() <= 1024);
        }
    }
}
