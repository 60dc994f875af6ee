//! Equations as text. It is TeX's notation, as far as it goes: `L_{a}` for a subscript.

use crate::linear::{Column, Row};
use crate::tiling::Subsquare;
use crate::transversal::{Colour, Edge, Unknown};

pub fn unknown(column: Column, order: usize) -> String {
    symbol(Unknown::of_column(column, order))
}

pub fn symbol(unknown: Unknown) -> String {
    format!("{}_{{{}}}", unknown.symbol(), unknown.subsquare)
}

/// With a true minus sign.
pub fn integer(value: impl Into<i128>) -> String {
    value.into().to_string().replace('-', "−")
}

/// Σ coefficient × symbol, or 0 if there are no terms.
pub fn sum(terms: impl Iterator<Item = (String, i128)>) -> String {
    let mut text = String::new();
    for (symbol, coefficient) in terms {
        text += match (text.is_empty(), coefficient < 0) {
            (true, false) => "",
            (true, true) => "−",
            (false, false) => " + ",
            (false, true) => " − ",
        };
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

/// A row's right-hand side, when the whole has the given side.
pub fn constant(row: &Row, side: u64) -> i128 {
    i128::from(row.constant()) * i128::from(side)
}

/// A row as an equation, when the whole has the given side.
pub fn equation(row: &Row, order: usize, side: u64) -> String {
    let terms = row
        .terms()
        .map(|term| (unknown(term.column, order), term.coefficient.into()));
    format!("{} = {}", sum(terms), integer(constant(row, side)))
}

/// The sum of some subsquares' lengths.
pub fn lengths(subsquares: &[Subsquare]) -> String {
    sum(subsquares
        .iter()
        .map(|subsquare| (format!("L_{{{subsquare}}}"), 1)))
}

/// An edge's local equation as the paper writes it. `far` is the coordinate of the East or South side.
pub fn local_equation(Edge { from, to, colour }: Edge, far: &str) -> String {
    let axis = match colour {
        Colour::WestEast => "x",
        Colour::NorthSouth => "y",
    };
    if from.is_cardinal() {
        format!("{axis}_{{{to}}} = 0")
    } else if to.is_cardinal() {
        format!("{axis}_{{{from}}} + L_{{{from}}} = {far}")
    } else {
        format!("{axis}_{{{from}}} + L_{{{from}}} = {axis}_{{{to}}}")
    }
}
