//! What one press shows by default, and the block of sizes that it shows it in.

use super::algebra::many_boards;
use super::*;
use crate::figure::LooseSquare;
use crate::tiling::samples::{duijvestijn, figure_one};
use crate::transversal::Event;

fn move_ends(graph: &Triangulation) -> Vec<SearchBoard> {
    boards(graph).filter(SearchBoard::ends_move).collect()
}

#[test]
fn a_move_decides_one_edge_or_solves_one_size_at_most() {
    let (mut steps, mut moves) = (0, 0);
    for graph in candidates(9).iter().step_by(23) {
        let (mut decided, mut solved, mut previous) = (0, 0, 0);
        for board in boards(graph).skip(1) {
            match board.event() {
                Some(Event::Decided(..)) => decided += 1,
                Some(&Event::Substituted { column, .. }) => {
                    solved += usize::from(board.is_size(column))
                }
                _ => {}
            }
            assert!(decided + solved <= 1, "step {}", board.state.step);
            assert_eq!(board.state.previous_move_end, previous);
            assert!(board.ends_move() || !(board.is_dead_end() || board.is_solved()));
            steps += 1;
            if board.ends_move() {
                (decided, solved, previous) = (0, 0, board.state.step);
                moves += 1;
            }
        }
    }
    assert!(4 * moves < steps, "{moves} of {steps}");
}

#[test]
fn a_move_that_goes_back_is_followed_by_a_guess_at_that_edge() {
    for graph in candidates(8).iter().step_by(7) {
        for pair in move_ends(graph).windows(2) {
            if let Some(Event::Backtracked { edge, .. }) = pair[0].event() {
                assert_eq!(pair[1].latest_decision().unwrap().choice.edge, *edge);
            }
        }
    }
}

#[test]
fn the_end_of_a_move_is_found_from_any_step_in_either_direction() {
    let graph = graph_of(&figure_one());
    let ends = Vec::from_iter(move_ends(&graph).iter().map(|board| board.state.step));
    let mut stepper = Stepper::new(&graph);
    for from in (0..ends[ends.len() - 1]).rev().chain([200]) {
        while !stepper.seek(StepTarget::EndOfMove(from), 7).unwrap() {}
        let expected = ends.iter().find(|&&end| end >= from);
        assert_eq!(Some(&stepper.board().state.step), expected);
    }
}

#[test]
fn the_block_of_sizes_is_the_corner_of_the_whole_matrix_and_shows_each_new_equation_once() {
    for board in many_boards().filter(SearchBoard::ends_move) {
        let matrix = MatrixView::of(&board).unwrap();
        let [block, whole] = [MatrixPart::Sizes, MatrixPart::Whole].map(|it| matrix.grid(it));
        let positions = 2 * board.order();
        for (row, full) in block.rows.iter().zip(&whole.rows[positions..]) {
            let entries = row
                .as_ref()
                .map(|row| [&vec![0; positions][..], &row.entries].concat());
            assert_eq!(entries.as_ref(), full.as_ref().map(|row| &row.entries));
        }
        let arrived = block
            .rows
            .iter()
            .flatten()
            .filter(|row| row.line.has_just_arrived);
        let shown = arrived.count() + block.new_equation.iter().count();
        assert_eq!(shown, board.latest_decision().iter().count());
    }
}

#[test]
fn a_size_is_solved_by_putting_the_known_ones_into_its_row() {
    let solving = boards(&graph_of(&figure_one())).find(|board| board.state.solved.len() == 3);
    let working = MatrixView::of(&solving.unwrap()).unwrap().in_play;
    let formulas = Vec::from_iter(working.iter().map(|line| &*line.formula));
    assert_eq!(
        formulas,
        [
            "2L_{f} + 2L_{g} + L_{h} = 1",
            "2L_{f} + 2 × 1/5 + 1/5 = 1",
            "L_{f} = 1/5"
        ]
    );
}

/// How much of the frame two squares both cover.
fn overlap(a: &LooseSquare, b: &LooseSquare) -> f64 {
    let shared = |from: f64, to: f64| ((from + a.size).min(to + b.size) - from.max(to)).max(0.0);
    shared(a.x, b.x) * shared(a.y, b.y)
}

#[test]
fn loose_squares_seldom_hide_one_another() {
    let (mut pictures, mut piled) = (0, 0);
    let mut graphs = Vec::new();
    crate::Query::order(9)
        .for_each(|quilt| graphs.push(graph_of(quilt)))
        .unwrap();
    for board in graphs.iter().flat_map(move_ends) {
        let squares = Illustration::of(&board).squares.squares;
        let is_hidden = |square: &LooseSquare| {
            let others = squares
                .iter()
                .filter(|other| other.identity != square.identity);
            others.map(|other| overlap(square, other)).sum::<f64>()
                > 0.5 * square.size * square.size
        };
        pictures += 1;
        piled += usize::from(
            squares
                .iter()
                .filter(|it| it.can_be_dragged())
                .any(is_hidden),
        );
    }
    // Some wrong guesses leave no room at all. Without parting, this is nearly a fifth.
    assert!(10 * piled < pictures, "{piled} of {pictures}");
}

#[test]
fn latex_has_the_block_of_sizes_with_no_zeros_but_the_constants() {
    let solved = boards(&graph_of(&figure_one()))
        .find(SearchBoard::is_solved)
        .unwrap();
    let latex = MatrixView::of(&solved)
        .unwrap()
        .grid(MatrixPart::Sizes)
        .latex();
    assert!(
        latex.contains("a & b & c") && latex.contains("1 & 1 &  &  &  &  &  &  & 5"),
        "{latex}"
    );
    assert!(!latex.contains("x_") && !latex.contains(" 0 &"), "{latex}");
}

#[test]
#[ignore = "needs pdflatex"]
fn every_matrix_fits_an_article_and_a_slide() {
    let folder = tempfile::tempdir().unwrap();
    let large = boards(&graph_of(&duijvestijn()))
        .take(200_000)
        .step_by(5_003);
    let boards = Vec::from_iter(many_boards().step_by(499).chain(large));
    for (class, package, part, [open, close]) in [
        ("article", "", MatrixPart::Sizes, ["", "\\par"]),
        (
            "article",
            "\\usepackage{graphicx}",
            MatrixPart::Whole,
            ["", "\\par"],
        ),
        (
            "beamer",
            "",
            MatrixPart::Sizes,
            ["\\begin{frame}{Title}", "\\end{frame}"],
        ),
        (
            "beamer",
            "",
            MatrixPart::Whole,
            ["\\begin{frame}{Title}", "\\end{frame}"],
        ),
    ] {
        let set = |board| {
            format!(
                "{open}\n{}{close}\n",
                MatrixView::of(board).unwrap().grid(part).latex()
            )
        };
        let body: String = boards.iter().map(set).collect();
        let document = format!(
            "\\documentclass{{{class}}}{package}\\begin{{document}}\n{body}\\end{{document}}"
        );
        std::fs::write(folder.path().join("matrices.tex"), document).unwrap();
        let mut pdflatex = std::process::Command::new("pdflatex");
        pdflatex.args(["-interaction=nonstopmode", "-halt-on-error", "matrices"]);
        let run = pdflatex.current_dir(&folder).output().unwrap();
        let log = String::from_utf8_lossy(&run.stdout);
        let overruns = Vec::from_iter(log.lines().filter(|line| line.contains("Overfull")));
        assert!(
            run.status.success() && overruns.is_empty(),
            "{class}, {part:?}: {overruns:?}"
        );
    }
}
