//! The matrix laid out in rows and columns: all of it, or only its block of sizes.
//!
//! The sizes are the last unknowns, so a row that starts with one has nothing else in it. Those rows are a
//! triangle in the matrix's own corner, and every size is decided there.

use std::ops::Range;

use super::{MatrixLine, MatrixView};
use crate::linear::Column;
use crate::transversal::Unknown;
use crate::walkthrough::maths::{integer, symbol};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MatrixPart {
    Sizes,
    Whole,
}

#[derive(Clone, Debug, PartialEq)]
pub struct MatrixGrid {
    pub part: MatrixPart,
    pub unknowns: Vec<Unknown>,
    /// For each of those, the row that starts with it, once there is one.
    pub rows: Vec<Option<GridRow>>,
    /// The new equation, unless it is among the rows.
    pub new_equation: Option<GridRow>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct GridRow {
    /// A coefficient for each of the grid's unknowns.
    pub entries: Vec<i64>,
    /// Whether it also has unknowns that the grid does not show.
    pub has_other_unknowns: bool,
    pub line: MatrixLine,
}

impl MatrixView {
    pub fn grid(&self, part: MatrixPart) -> MatrixGrid {
        let order = self.order;
        let shown: Range<usize> = match part {
            MatrixPart::Sizes => 2 * order..3 * order,
            MatrixPart::Whole => 0..3 * order,
        };
        let columns = || shown.clone().map(Column::new);
        let row = |line: &MatrixLine| {
            let entry = |column| {
                let term = line.terms.iter().find(|term| term.column == column);
                term.map_or(0, |term| term.coefficient)
            };
            GridRow {
                entries: columns().map(entry).collect(),
                has_other_unknowns: line.pivot().is_some_and(|it| !shown.contains(&it.index())),
                line: line.clone(),
            }
        };
        let starting_at = |column| self.rows.iter().find(|line| line.pivot() == Some(column));
        let arrived = self.rows.iter().find(|line| line.has_just_arrived);
        let arrived_elsewhere = arrived.map(row).filter(|row| row.has_other_unknowns);
        MatrixGrid {
            part,
            unknowns: columns().map(|it| Unknown::of_column(it, order)).collect(),
            rows: columns().map(|it| starting_at(it).map(row)).collect(),
            new_equation: self.pending.as_ref().map(row).or(arrived_elsewhere),
        }
    }
}

impl MatrixGrid {
    pub fn rank(&self) -> usize {
        self.rows.iter().flatten().count()
    }

    /// As a formula. In the block every unknown is a size, so its square's letter is enough.
    pub fn heading(&self, unknown: Unknown) -> String {
        match self.part {
            MatrixPart::Sizes => unknown.subsquare.to_string(),
            MatrixPart::Whole => symbol(unknown),
        }
    }

    /// The width of the widest number in each column, and last among the constants, in ems.
    pub fn number_widths(&self) -> Vec<f64> {
        let width = |number: i128| {
            let sign = |character| if character == '−' { 0.75 } else { 0.5 };
            integer(number).chars().map(sign).sum::<f64>()
        };
        let mut widths = vec![0.0; self.unknowns.len() + 1];
        for row in self.rows.iter().chain([&self.new_equation]).flatten() {
            let numbers = row.entries.iter().map(|&entry| entry.into());
            for (widest, number) in widths.iter_mut().zip(numbers.chain([row.line.constant])) {
                *widest = width(number).max(*widest);
            }
        }
        widths
    }
}
