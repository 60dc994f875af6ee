//! Small dense systems, solved exactly in 128-bit integers.

use super::Overflow;

/// Sums and products of `i128` for which overflow is an error.
pub trait CheckedWide {
    fn plus(self, other: i128) -> Result<i128, Overflow>;
    fn minus(self, other: i128) -> Result<i128, Overflow>;
    fn times(self, other: i128) -> Result<i128, Overflow>;
}

impl CheckedWide for i128 {
    fn plus(self, other: i128) -> Result<i128, Overflow> {
        self.checked_add(other).ok_or(Overflow)
    }

    fn minus(self, other: i128) -> Result<i128, Overflow> {
        self.checked_sub(other).ok_or(Overflow)
    }

    fn times(self, other: i128) -> Result<i128, Overflow> {
        self.checked_mul(other).ok_or(Overflow)
    }
}

/// For each right-hand side, the unknowns times the determinant, which makes them whole.
#[derive(Debug, PartialEq, Eq)]
pub struct Solved<const SIDES: usize> {
    pub determinant: i128,
    pub numerators: [Vec<i128>; SIDES],
}

/// Solves a system for several right-hand sides. The matrix must be positive definite, so that no
/// pivot is zero.
///
/// This is Bareiss's elimination: every entry is a minor of the original, so each division is exact.
pub fn solve_definite<const SIDES: usize>(
    mut rows: Vec<Vec<i128>>,
    right_sides: [Vec<i128>; SIDES],
) -> Result<Solved<SIDES>, Overflow> {
    let size = rows.len();
    for (index, row) in rows.iter_mut().enumerate() {
        row.extend(right_sides.iter().map(|side| side[index]));
    }
    // The determinant of the rows and columns eliminated so far.
    let mut determinant = 1;
    for step in 0..size {
        let pivot_row = rows[step].clone();
        let pivot = pivot_row[step];
        for (_, row) in rows
            .iter_mut()
            .enumerate()
            .filter(|(index, _)| *index != step)
        {
            let factor = row[step];
            for (entry, &above) in row.iter_mut().zip(&pivot_row).skip(step + 1) {
                *entry = entry.times(pivot)?.minus(above.times(factor)?)? / determinant;
            }
        }
        determinant = pivot;
    }
    let column = |side: usize| rows.iter().map(|row| row[size + side]).collect();
    Ok(Solved {
        determinant,
        numerators: std::array::from_fn(column),
    })
}
