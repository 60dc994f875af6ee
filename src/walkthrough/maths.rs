//! Equations as text. It is TeX's notation, as far as it goes: `L_{a}` for a subscript.

use super::Board;
use crate::linear::{Column, Row};
use crate::tiling::Subsquare;
use crate::transversal::{Colour, Edge, Unknown};

pub fn unknown(column: Column, order: usize) -> String {
    let unknown = Unknown::of_column(column, order);
    format!("{}_{{{}}}", unknown.symbol(), unknown.subsquare)
}

/// With a true minus sign.
pub fn integer(value: i64) -> String {
    value.to_string().replace('-', "−")
}

/// Σ coefficient × symbol, or 0 if there are no terms.
pub fn sum(terms: impl Iterator<Item = (String, i64)>) -> String {
    let mut text = String::new();
    for (symbol, coefficient) in terms {
        text += [["", "−"], [" + ", " − "]][usize::from(!text.is_empty())]
            [usize::from(coefficient < 0)];
        if coefficient.unsigned_abs() != 1 {
            text += &coefficient.unsigned_abs().to_string();
        }
        text += &symbol;
    }
    if text.is_empty() {
        "0".to_owned()
    } else {
        text
    }
}

pub fn equation(row: &Row, order: usize) -> String {
    format!(
        "{} = {}",
        sum(row
            .terms()
            .map(|term| (unknown(term.column, order), term.coefficient))),
        integer(row.constant())
    )
}

/// The sum of some subsquares' lengths.
pub fn lengths(subsquares: &[Subsquare]) -> String {
    sum(subsquares
        .iter()
        .map(|&subsquare| (format!("L_{{{subsquare}}}"), 1)))
}

/// An edge's local equation as the paper writes it. `far` is the coordinate of the East or South side.
pub fn local_equation(Edge { from, to, colour }: Edge, far: &str) -> String {
    let (axis, a, b) = (if colour == Colour::WestEast { "x" } else { "y" }, from, to);
    match (from.is_cardinal(), to.is_cardinal()) {
        (true, _) => format!("{axis}_{{{b}}} = 0"),
        (_, true) => format!("{axis}_{{{a}}} + L_{{{a}}} = {far}"),
        _ => format!("{axis}_{{{a}}} + L_{{{a}}} = {axis}_{{{b}}}"),
    }
}

/// The matrix as a LaTeX `array`, with any equation still being reduced under a rule. It needs no package.
pub fn matrix_latex(board: &Board) -> String {
    let columns = 3 * board.order();
    let line = |row: &Row| {
        let entries = Column::all(columns)
            .map(|column| row.coefficient(column))
            .chain([row.constant()]);
        format!(
            "  {} \\\\\n",
            entries
                .map(|entry| entry.to_string())
                .collect::<Vec<_>>()
                .join(" & ")
        )
    };
    let heading: Vec<String> = Column::all(columns)
        .map(|column| unknown(column, board.order()))
        .collect();
    let rows: String = board
        .matrix()
        .into_iter()
        .map(|row| line(&row.row))
        .collect();
    let is_accepted = |row: &Row| {
        board
            .state
            .rows
            .last()
            .is_some_and(|last| *last.row == *row)
    };
    let working = board
        .state
        .working
        .iter()
        .filter(|working| !is_accepted(&working.row));
    let working: String = working
        .map(|working| format!("  \\hline\n{}", line(&working.row)))
        .collect();
    format!(
        "\\[\n\\setlength{{\\arraycolsep}}{{2pt}}\n\\begin{{array}}{{*{{{columns}}}{{r}}|r}}\n  {} & = \\\\\n  \\hline\n{rows}{working}\\end{{array}}\n\\]\n",
        heading.join(" & ")
    )
}
