//! The elimination matrix, laid out as lines of text for the page or for LaTeX.

use super::Board;
use super::board::{MatrixRow, NewEquation};
use super::maths::{constant, equation, integer, unknown};
use crate::linear::{Column, Combination, Row, Verdict};
use crate::planar::Vertex;
use crate::transversal::{Colour, Edge, Ending, Event, Quantity, Unknown};

/// The matrix at one step. Once the lengths are scaled to whole numbers, so are its right-hand sides,
/// so that all that it shows is true together.
#[derive(Clone, Debug, PartialEq)]
pub struct Matrix {
    pub order: usize,
    /// The new equation, or the three lines of a row operation on it.
    pub working: Vec<MatrixLine>,
    /// The accepted rows, in triangular order.
    pub rows: Vec<MatrixLine>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct MatrixLine {
    pub kind: LineKind,
    /// The edge whose equation it came from.
    pub edge: Edge,
    /// In a row operation, what is done to the line. It stands in place of the edge.
    pub operator: Option<String>,
    /// One for each unknown.
    pub entries: Vec<MatrixEntry>,
    pub constant: i128,
    pub equation: String,
    /// The value of its pivot, as a formula, once that is found.
    pub value: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum LineKind {
    Accepted,
    /// An accepted row that this step uses or adds.
    Active,
    New,
    /// The accepted row that cancels the new equation's first unknown.
    Cancelling,
    Result,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct MatrixEntry {
    pub coefficient: i64,
    pub is_pivot: bool,
    /// Only the columns of lengths ever hold more than ±1.
    pub is_length: bool,
}

impl MatrixEntry {
    /// A zero is left blank, unless it is the entry that has just been cancelled.
    pub fn text(self) -> String {
        if self.coefficient == 0 && !self.is_pivot {
            String::new()
        } else {
            integer(self.coefficient)
        }
    }
}

impl Matrix {
    pub fn of(board: &Board) -> Matrix {
        let active = active_pivot(board);
        let mut accepted: Vec<&MatrixRow> = board.state.rows.iter().collect();
        accepted.sort_by_key(|row| row.pivot);
        let accepted_line = |&MatrixRow {
                                 pivot,
                                 ref row,
                                 edge,
                             }: &MatrixRow| {
            let kind = if active == Some(pivot) {
                LineKind::Active
            } else {
                LineKind::Accepted
            };
            let formula = |value| format!("{} = {value}", unknown(pivot, board.order()));
            MatrixLine {
                value: board.value(pivot).map(formula),
                ..line(board, kind, edge, row, Some(pivot))
            }
        };
        let new = board.state.new_equation.as_ref();
        Matrix {
            order: board.order(),
            working: new.map(|new| working(board, new)).unwrap_or_default(),
            rows: accepted.into_iter().map(accepted_line).collect(),
        }
    }

    /// A LaTeX `array`, with each row named by its edge, and any equation that is not yet a row under a
    /// rule. It needs no package.
    pub fn latex(&self) -> String {
        let numbers = |line: &MatrixLine| {
            let coefficients = line
                .entries
                .iter()
                .map(|entry| entry.coefficient.to_string());
            let cells: Vec<String> = coefficients.chain([line.constant.to_string()]).collect();
            format!("  {} & {} \\\\\n", latex_name(line.edge), cells.join(" & "))
        };
        let heading: Vec<String> = Unknown::columns(self.order)
            .map(|column| unknown(column, self.order))
            .collect();
        let mut rows: String = self.rows.iter().map(numbers).collect();
        if let Some(new) = self.working.last()
            && self.rows.iter().all(|row| row.edge != new.edge)
        {
            rows += &format!("  \\hline\n{}", numbers(new));
        }
        format!(
            "\\[\n\\setlength{{\\arraycolsep}}{{2pt}}\n\\begin{{array}}{{l|*{{{}}}{{r}}|r}}\n  & {} & = \\\\\n  \\hline\n{rows}\\end{{array}}\n\\]\n",
            heading.len(),
            heading.join(" & ")
        )
    }
}

/// As the page names it: its ends, and between them the way that it runs.
fn latex_name(Edge { from, to, colour }: Edge) -> String {
    let name = |vertex: Vertex| match vertex.subsquare() {
        Some(_) => format!("\\mathit{{{vertex}}}"),
        None => format!("\\mathrm{{{vertex}}}"),
    };
    let arrow = match colour {
        Colour::NorthSouth => "\\downarrow",
        Colour::WestEast => "\\rightarrow",
    };
    format!("{} {arrow} {}", name(from), name(to))
}

fn line(board: &Board, kind: LineKind, edge: Edge, row: &Row, pivot: Option<Column>) -> MatrixLine {
    let side = board.state.side.unwrap_or(1);
    let entry = |column| MatrixEntry {
        coefficient: row.coefficient(column),
        is_pivot: pivot == Some(column),
        is_length: Unknown::of_column(column, board.order()).quantity == Quantity::Length,
    };
    MatrixLine {
        kind,
        edge,
        operator: None,
        entries: Unknown::columns(board.order()).map(entry).collect(),
        constant: constant(row, side),
        equation: equation(row, board.order(), side),
        value: None,
    }
}

fn working(board: &Board, new: &NewEquation) -> Vec<MatrixLine> {
    let Some(operation) = &new.operation else {
        return vec![line(
            board,
            LineKind::New,
            new.edge,
            &new.row,
            new.row.leading(),
        )];
    };
    let Combination {
        pivot,
        own,
        other,
        divisor,
    } = operation.combination;
    let operated = |operator: String, kind, edge, row: &Row| MatrixLine {
        operator: Some(operator),
        ..line(board, kind, edge, row, Some(pivot))
    };
    let mut lines = vec![operated(
        format!("{own} ×"),
        LineKind::New,
        new.edge,
        &operation.before,
    )];
    if let Some(earlier) = board.state.rows.iter().find(|row| row.pivot == pivot) {
        let sign = if other > 0 { '−' } else { '+' };
        let operator = format!("{sign} {} ×", other.abs());
        lines.push(operated(
            operator,
            LineKind::Cancelling,
            earlier.edge,
            &earlier.row,
        ));
    }
    let operator = match divisor {
        1 => "=".to_owned(),
        _ => format!("÷ {divisor} ="),
    };
    lines.push(operated(operator, LineKind::Result, new.edge, &new.row));
    lines
}

/// The pivot of the row that this step uses or adds.
fn active_pivot(board: &Board) -> Option<Column> {
    let state = &board.state;
    match board.event()? {
        Event::Combined(Combination { pivot, .. }, _) | Event::Reduced(Verdict::New { pivot }) => {
            Some(*pivot)
        }
        Event::Substituted { column, .. } => Some(*column),
        Event::Ended(Ending::ImpossibleRow) => state.rows.last().map(|row| row.pivot),
        Event::Ended(Ending::OutOfRange { .. }) => state.solved.last().map(|last| last.column),
        _ => None,
    }
}
