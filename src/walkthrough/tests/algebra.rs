//! The rows, their origins and their bars, at every step of many searches.

use super::origin::RowOrigin;
use super::*;
use crate::linear::Column;
use crate::planar::Position;
use crate::tiling::Subsquare;
use crate::tiling::samples::{figure_one, from_tablecode};
use crate::transversal::{LocalEquation, Unknown};

/// Every small graph, a sample of those of order 8, and the start of two larger ones.
pub fn many_boards() -> impl Iterator<Item = SearchBoard> {
    let sampled = candidates(8).into_iter().step_by(9);
    let quilts = [
        figure_one(),
        from_tablecode("11 13 13 7 6 2 4 6 1 3 1 3 2 2"),
        from_tablecode("13 23 23 12 11 2 5 4 11 1 3 1 3 7 2 5"),
    ];
    let graphs = (4..=7).flat_map(candidates).chain(sampled);
    let graphs = graphs.chain(quilts.map(|quilt| graph_of(&quilt)));
    graphs.flat_map(|graph| boards(&graph).take(1500))
}

#[test]
fn every_row_is_the_sum_of_the_edges_that_it_is_said_to_come_from() {
    let mut most_edges = 0;
    for board in many_boards().filter(|board| board.ending().is_some()) {
        let unknowns = Unknown::count(board.order());
        let mut origins: Vec<(Column, RowOrigin)> = Vec::new();
        for accepted in &board.state.rows {
            let origin = RowOrigin::of(&accepted.derivation, &origins).unwrap();
            let mut sum = vec![0; unknowns + 1];
            for &(edge, multiplier) in &origin.edges {
                let equation = LocalEquation::of(edge, board.order());
                for term in equation.terms {
                    sum[term.column.index()] += multiplier * i128::from(term.coefficient);
                }
                sum[unknowns] += multiplier * i128::from(equation.constant);
            }
            let entries = Column::all(unknowns).map(|column| accepted.row.coefficient(column));
            let row = entries.chain([accepted.row.constant()]);
            let scaled = row.map(|entry| origin.denominator * i128::from(entry));
            assert_eq!(sum, Vec::from_iter(scaled));
            most_edges = most_edges.max(origin.edges.len());
            origins.push((accepted.pivot, origin));
        }
    }
    assert!(most_edges > 20);
}

#[test]
fn two_bars_differ_exactly_when_their_equation_is_false() {
    let mut contradictions = 0;
    for board in many_boards() {
        let matrix = MatrixView::of(&board).unwrap();
        let sketch = Illustration::of(&board).squares;
        let rows = matrix.rows.iter().map(|line| &line.statement);
        let in_play = matrix.in_play.iter().map(|shown| &shown.statement);
        for statement in rows.chain(in_play).chain(&matrix.statement) {
            let [first, second] = statement.balance.bars(&sketch.squares, sketch.width);
            let do_differ = (first.end - second.end).abs() > 1e-6;
            assert_eq!(do_differ, statement.is_false, "{statement:?}");
            contradictions += usize::from(do_differ);
        }
    }
    assert!(contradictions > 100);
}

#[test]
fn only_a_row_that_is_one_edges_equation_bears_its_name() {
    let solved = boards(&graph_of(&figure_one())).find(SearchBoard::is_solved);
    let matrix = MatrixView::of(&solved.unwrap()).unwrap();
    let row = |equation| matrix.rows.iter().find(|row| row.equation == equation);
    let unreduced = row("x_{b} + L_{b} = 5").unwrap();
    assert_eq!(
        unreduced
            .edge
            .map(crate::walkthrough::wording::arrow)
            .unwrap(),
        "$b$→E"
    );
    let reduced = row("L_{a} + L_{b} = 5").unwrap();
    assert_eq!(reduced.edge, None);
    assert_eq!(
        reduced.statement.caption,
        "Made from the edges ($a$→$b$) − (W→$a$) + ($b$→E)"
    );
    let pointed = matrix.statement_for(&reduced.statement.lights);
    assert_eq!(pointed, Some(&reduced.statement));
    let reading = matrix.working_for(&reduced.statement.lights);
    assert_eq!(reading[0].formula, reduced.equation);
}

#[test]
fn a_dragged_square_moves_just_while_it_is_free_and_the_equations_hold() {
    for board in boards(&graph_of(&figure_one())).take_while(|board| !board.is_dead_end()) {
        let shown = Illustration::of(&board);
        let matrix = MatrixView::of(&board).unwrap();
        let squares = &shown.squares.squares;
        assert_eq!(
            shown.freedoms == 0,
            squares.iter().all(|square| square.is_fixed)
        );
        for (square, before) in Subsquare::all(squares.len()).zip(squares) {
            let corners = [(0.0, 0.0), (1.0, 0.0), (0.0, 1.0), (1.0, 1.0)];
            let while_dragging = corners.map(|(x, y)| {
                let to = Position { x, y };
                shown.while_dragging(DraggedSquare { square, to }).squares
            });
            let has_moved = while_dragging.iter().any(|squares| {
                let after = &squares[square];
                (after.x - before.x).abs() + (after.y - before.y).abs() > 1e-6
                    || (after.size - before.size).abs() > 1e-6
            });
            assert_eq!(has_moved, !before.is_fixed, "step {}", board.state.step);
            for row in &matrix.rows {
                let [first, second] = row.statement.balance.bars(&while_dragging[0], 1.0);
                assert!((first.end - second.end).abs() < 1e-6);
            }
        }
    }
}

#[test]
fn a_square_has_one_tint_from_the_first_step_to_the_quilt() {
    let quilt = figure_one();
    let drawn = crate::figure::SquaresSketch::of_tiling(quilt.squares()).squares;
    let expected = Vec::from_iter(drawn.iter().map(|it| it.tint));
    for board in boards(&graph_of(&quilt)) {
        let squares = Illustration::of(&board).squares.squares;
        assert!(
            squares
                .iter()
                .map(|square| square.tint)
                .eq(expected.clone())
        );
    }
}
