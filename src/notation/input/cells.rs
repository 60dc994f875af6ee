//! What the grids share: rows of marked cells, one for each unit square.

use std::fmt::Display;

use crate::notation::block::Block;
use crate::notation::error::Problem;
use crate::notation::text::{is_blank, numbers};
use crate::tiling::{Dissection, Square};

/// At least two rows. They may be ragged.
pub struct Cells<T>(Vec<Vec<T>>);

/// The squares that the marks make, and the first cell that is in none.
pub struct Division {
    pub squares: Vec<Square>,
    problem: Option<Problem>,
    cell_count: usize,
}

impl Cells<u64> {
    /// Rows of numbers, or of digits run together.
    pub fn of_numbers(block: &Block) -> Option<Cells<u64>> {
        let rows = block.rows();
        let is_bouwkamp = block.flat().is_none() && block.text.trim_start().starts_with('(');
        if is_bouwkamp && block.only_list().is_none() || block.is_unclosed() {
            return None;
        }
        if rows.iter().any(|row| row.len() > 1) || block.flat().is_none() {
            let rows = rows.iter().map(|row| numbers(row).ok());
            return Cells::new(rows.collect::<Option<_>>()?);
        }
        let digits = |line: &str| {
            let digits = line.trim_matches(is_blank).chars();
            digits.map(|c| c.to_digit(10).map(u64::from)).collect()
        };
        Cells::new(block.text.lines().map(digits).collect::<Option<_>>()?)
            .filter(|cells| cells.width() > 1)
    }
}

impl<T: Copy + PartialEq + Display> Cells<T> {
    pub fn new(rows: Vec<Vec<T>>) -> Option<Cells<T>> {
        (rows.len() > 1 && rows[0].len() == rows[1].len()).then_some(Cells(rows))
    }

    pub fn marks(&self) -> impl Iterator<Item = T> {
        self.0.iter().flatten().copied()
    }

    pub fn width(&self) -> usize {
        self.0[0].len()
    }

    pub fn height(&self) -> usize {
        self.0.len()
    }

    pub fn is_ragged(&self) -> bool {
        self.0.iter().any(|row| row.len() != self.width())
    }

    pub fn get(&self, x: usize, y: usize) -> Option<T> {
        self.0.get(y)?.get(x).copied()
    }

    /// Divides the cells into squares. `size_at` gives the size of the one with its corner at a cell.
    pub fn divide(&self, size_at: impl Fn(usize, usize, T) -> Option<usize>) -> Division {
        let mut division = Division {
            squares: Vec::new(),
            problem: self.raggedness(),
            cell_count: self.marks().count(),
        };
        // How far down each column is accounted for.
        let mut depths = vec![0; self.width()];
        // Going on past faults shows how like a grid this is, but each may cost the whole area.
        let mut patience = 64;
        for (y, row) in self.0.iter().enumerate() {
            for (x, &mark) in row.iter().enumerate().take(self.width()) {
                if depths[x] > y || patience == 0 {
                    continue;
                }
                let is_filled = |&size: &usize| {
                    let columns = depths.get(x..x.saturating_add(size)).unwrap_or_default();
                    let has = |x, y| self.get(x, y) == Some(mark);
                    !columns.is_empty()
                        && columns.iter().all(|&depth| depth <= y)
                        && (y..y + size).all(|y| (x..x + size).all(|x| has(x, y)))
                };
                if let Some(size) = size_at(x, y, mark).filter(is_filled) {
                    depths[x..x + size].fill(y + size);
                    division.squares.push(Square {
                        x: x as u64,
                        y: y as u64,
                        size: size as u64,
                    });
                } else {
                    patience -= 1;
                    division.problem.get_or_insert_with(|| Problem::NotASquare {
                        mark: mark.to_string(),
                        row: y + 1,
                        column: x + 1,
                    });
                }
            }
        }
        division
    }

    fn raggedness(&self) -> Option<Problem> {
        let index = self.0.iter().position(|row| row.len() != self.width())?;
        Some(Problem::RaggedGrid {
            row: index + 1,
            found: self.0[index].len(),
            expected: self.width(),
        })
    }
}

impl Division {
    /// Whether some square has several cells. Any numbers at all make squares of one cell.
    pub fn has_large_square(&self) -> bool {
        self.squares.iter().any(|square| square.size > 1)
    }

    /// Whether it is all but a grid: it has a large square, and two thirds of the cells are in squares.
    pub fn is_nearly_whole(&self) -> bool {
        let covered: u128 = self.squares.iter().map(|square| square.area()).sum();
        self.has_large_square() && 3 * covered >= 2 * self.cell_count as u128
    }

    pub fn dissection(self) -> Result<Dissection, Problem> {
        match self.problem {
            Some(problem) => Err(problem),
            None => Ok(Dissection::from_squares(&self.squares)?),
        }
    }
}
