//! Which squares are to blame for a dead end in the equations.

use super::SearchBoard;
use crate::figure::Flaw;
use crate::linear::Row;
use crate::transversal::{Ending, Unknown};

/// What the squares have to show for a dead end in the equations.
pub(super) fn flaws(board: &SearchBoard) -> Vec<Flaw> {
    let state = &board.state;
    match (board.ending(), &state.new_equation) {
        (Some(Ending::Inconsistent), Some(new)) => vec![Flaw::OutOfLine(new.edge())],
        (Some(Ending::ImpossibleRow), Some(new)) => impossible_sizes(&new.row, board.order()),
        (Some(Ending::OutOfRange { subsquare, length }), _) if length.numerator > 0 => {
            vec![Flaw::Swollen(*subsquare)]
        }
        (Some(Ending::OutOfRange { subsquare, .. }), _) => vec![Flaw::Squeezed(*subsquare)],
        (Some(Ending::Apart { edge, .. }), _) => {
            let decision = state
                .decisions
                .iter()
                .find(|made| made.choice.edge == *edge);
            Vec::from_iter(decision.map(|decision| Flaw::Apart(decision.edge)))
        }
        _ => Vec::new(),
    }
}

/// The squares to blame for an equation in lengths that no proper fractions satisfy. Those whose terms
/// have the constant's sign would have to reach 1. If there are none, the rest add up to 0 or less.
fn impossible_sizes(row: &Row, order: usize) -> Vec<Flaw> {
    let subsquare = |column| Unknown::of_column(column, order).subsquare;
    let swollen: Vec<Flaw> = row
        .terms()
        .filter(|term| term.coefficient.signum() == row.constant().signum())
        .map(|term| Flaw::Swollen(subsquare(term.column)))
        .collect();
    if swollen.is_empty() {
        let squeezed = row
            .terms()
            .map(|term| Flaw::Squeezed(subsquare(term.column)));
        squeezed.collect()
    } else {
        swollen
    }
}
