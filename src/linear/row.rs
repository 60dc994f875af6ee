//! One linear equation.

use num_integer::gcd;

use super::Overflow;
use crate::bits::ones;

/// The constant takes the last of 64 columns.
pub const MAX_UNKNOWNS: usize = 63;
pub(super) const CONSTANT: usize = MAX_UNKNOWNS;

/// An equation Σ coefficient × unknown = constant.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Row {
    /// The columns whose entry is not zero.
    support: u64,
    entries: [i64; 64],
}

impl Default for Row {
    fn default() -> Row {
        Row { support: 0, entries: [0; 64] }
    }
}

impl Row {
    pub fn new(terms: &[(usize, i64)], constant: i64) -> Row {
        let mut row = Row::default();
        row.assign(terms, constant);
        row
    }

    /// Overwrites the row, touching only the entries in use.
    #[inline]
    pub(super) fn assign(&mut self, terms: &[(usize, i64)], constant: i64) {
        for column in ones(std::mem::take(&mut self.support)) {
            self.entries[column] = 0;
        }
        for &(column, coefficient) in terms {
            self.set(column, coefficient);
        }
        self.set(CONSTANT, constant);
    }

    #[inline]
    fn set(&mut self, column: usize, value: i64) {
        self.entries[column % 64] = value;
        self.support = self.support & !(1 << column) | u64::from(value != 0) << column;
    }

    pub fn coefficient(&self, unknown: usize) -> i64 {
        self.entries[unknown]
    }

    pub fn constant(&self) -> i64 {
        self.entries[CONSTANT]
    }

    /// The unknowns that appear, in order, with their coefficients.
    #[inline]
    pub fn terms(&self) -> impl Iterator<Item = (usize, i64)> + '_ {
        ones(self.support & !(1 << CONSTANT)).map(|column| (column, self.entries[column]))
    }

    /// The earliest unknown.
    #[inline]
    pub fn leading(&self) -> Option<usize> {
        Some(self.support.trailing_zeros() as usize).filter(|&column| column < CONSTANT)
    }

    /// The terms, and then the constant if it is not zero.
    #[inline]
    pub(super) fn entries(&self) -> impl Iterator<Item = (usize, i64)> + '_ {
        ones(self.support).map(|column| (column, self.entries[column]))
    }

    /// Replaces the row by `own` × itself − `other` × `entries`.
    #[inline]
    pub(super) fn combine(&mut self, own: i64, other: i64, entries: &[(usize, i64)]) -> Result<(), Overflow> {
        if own != 1 {
            for column in ones(self.support) {
                self.entries[column] = self.entries[column].checked_mul(own).ok_or(Overflow)?;
            }
        }
        for &(column, entry) in entries {
            let product = entry.checked_mul(other).ok_or(Overflow)?;
            self.set(column, self.entries[column % 64].checked_sub(product).ok_or(Overflow)?);
        }
        Ok(())
    }

    /// Divides by the greatest common divisor of the entries, and returns it.
    #[inline]
    pub(super) fn divide_by_gcd(&mut self) -> Result<i64, Overflow> {
        if self.support == 0 || self.entries().any(|(_, entry)| entry.unsigned_abs() == 1) {
            return Ok(1);
        }
        let divisor = self.entries().fold(0, |divisor, (_, entry)| gcd(divisor, entry.unsigned_abs()));
        let divisor = i64::try_from(divisor).map_err(|_| Overflow)?;
        if divisor > 1 {
            for column in ones(self.support) {
                self.entries[column] /= divisor;
            }
        }
        Ok(divisor)
    }
}
