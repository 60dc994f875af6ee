//! One linear equation.
//!
//! Nearly every entry met in practice is 0 or ±1, so a row is bit masks first: combining two rows is a
//! few bitwise operations, and only the columns where something larger arises are worked one by one.

use super::{Overflow, gcd};
use crate::support::bits::ones;
use crate::support::handle::{MaskedArray, handle};

/// A row has a bit of each mask for each entry, and the constant takes the last.
pub(super) const WIDTH: usize = u64::BITS as usize;
pub const MAX_UNKNOWNS: usize = WIDTH - 1;
const CONSTANT: usize = MAX_UNKNOWNS;

handle! {
    /// An unknown, by its column of the matrix.
    Column
}

/// An unknown times a coefficient.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Term {
    pub column: Column,
    pub coefficient: i64,
}

/// An equation Σ coefficient × unknown = constant.
#[derive(Clone, Debug)]
pub struct Row {
    /// The columns whose entry is above 0, and those whose entry is below.
    positive: u64,
    negative: u64,
    /// The columns whose entry is not 0 or ±1. Only their `entries` mean anything.
    large: u64,
    entries: MaskedArray<i64, WIDTH>,
}

impl Default for Row {
    fn default() -> Row {
        Row {
            positive: 0,
            negative: 0,
            large: 0,
            entries: MaskedArray::filled(0),
        }
    }
}

impl PartialEq for Row {
    fn eq(&self, other: &Row) -> bool {
        self.terms().eq(other.terms()) && self.constant() == other.constant()
    }
}

impl Eq for Row {}

impl Row {
    pub fn new(terms: &[Term], constant: i64) -> Row {
        let mut row = Row::default();
        row.assign(terms, constant);
        row
    }

    #[inline(always)]
    pub(super) fn assign(&mut self, terms: &[Term], constant: i64) {
        (self.positive, self.negative, self.large) = (0, 0, 0);
        for term in terms {
            self.include(term.column.index(), term.coefficient);
        }
        self.include(CONSTANT, constant);
    }

    #[inline(always)]
    pub(super) fn copy_from(&mut self, other: &Row) {
        (self.positive, self.negative, self.large) = (other.positive, other.negative, other.large);
        ones(other.large).for_each(|column| self.entries[column] = other.entries[column]);
    }

    /// Sets an entry that is zero so far. A zero changes nothing.
    #[inline(always)]
    fn include(&mut self, column: usize, value: i64) {
        self.entries[column] = value;
        self.positive |= u64::from(value > 0) << column;
        self.negative |= u64::from(value < 0) << column;
        self.large |= u64::from(value.unsigned_abs() > 1) << column;
    }

    /// The columns whose entry is not 0.
    #[inline(always)]
    fn support(&self) -> u64 {
        self.positive | self.negative
    }

    #[inline(always)]
    pub fn coefficient(&self, column: Column) -> i64 {
        self.entry(column.index())
    }

    /// A coefficient, or the constant.
    #[inline(always)]
    fn entry(&self, column: usize) -> i64 {
        let sign = (self.positive >> column & 1) as i64 - (self.negative >> column & 1) as i64;
        std::hint::select_unpredictable(self.large >> column & 1 != 0, self.entries[column], sign)
    }

    #[inline(always)]
    pub fn constant(&self) -> i64 {
        self.entry(CONSTANT)
    }

    /// The unknowns that appear, in order, with their coefficients.
    pub fn terms(&self) -> impl Iterator<Item = Term> + '_ {
        ones(self.support() & !(1 << CONSTANT)).map(|column| Term {
            column: Column::new(column),
            coefficient: self.entry(column),
        })
    }

    /// The earliest unknown that appears.
    #[inline(always)]
    pub fn leading(&self) -> Option<Column> {
        let column = self.support().trailing_zeros() as usize;
        (column < CONSTANT).then_some(Column::new(column))
    }

    /// Whether it can hold with each unknown in it strictly between 0 and 1.
    #[inline(always)]
    pub fn admits_proper_fractions(&self) -> bool {
        let sum = |columns: u64| {
            let columns = columns & !(1 << CONSTANT);
            let large: i128 = ones(columns & self.large)
                .map(|column| i128::from(self.entries[column]).abs())
                .sum();
            large + i128::from((columns & !self.large).count_ones())
        };
        let has_terms = |columns: u64| columns & !(1 << CONSTANT) != 0;
        match i128::from(self.constant()) {
            0 => has_terms(self.positive) && has_terms(self.negative),
            constant @ 1.. => sum(self.positive) > constant,
            constant => sum(self.negative) > -constant,
        }
    }

    /// Replaces the row by `own` × itself − `other` × `row`, where `own` is positive and `other` is not 0.
    #[inline(always)]
    pub(super) fn combine(&mut self, own: i64, other: i64, row: &Row) -> Result<(), Overflow> {
        // The columns where the other row raises this one's entry, and where it lowers it.
        let (up, down) = std::hint::select_unpredictable(
            other < 0,
            (row.positive, row.negative),
            (row.negative, row.positive),
        );
        let growing = |row: &Row, times: i64| {
            if times.unsigned_abs() == 1 {
                row.large
            } else {
                row.support()
            }
        };
        // Outside these columns the result is 0 or ±1, and the masks alone give it.
        let worked =
            growing(self, own) | growing(row, other) | self.positive & up | self.negative & down;
        let mut positive = (self.positive & !down | up & !self.negative) & !worked;
        let mut negative = (self.negative & !up | down & !self.positive) & !worked;
        let mut large = 0;
        for column in ones(worked) {
            let products = self
                .entry(column)
                .checked_mul(own)
                .zip(row.entry(column).checked_mul(other));
            let value = products
                .and_then(|(a, b)| a.checked_sub(b))
                .ok_or(Overflow)?;
            self.entries[column] = value;
            positive |= u64::from(value > 0) << column;
            negative |= u64::from(value < 0) << column;
            large |= u64::from(value.unsigned_abs() > 1) << column;
        }
        (self.positive, self.negative, self.large) = (positive, negative, large);
        Ok(())
    }

    /// Divides by the greatest common divisor of the entries, and returns it.
    #[inline(always)]
    pub(super) fn divide_by_gcd(&mut self) -> Result<i64, Overflow> {
        // Any entry of ±1 settles it.
        if self.large != self.support() || self.large == 0 {
            return Ok(1);
        }
        let mut divisor = 0;
        for column in ones(self.large) {
            divisor = gcd(divisor, self.entries[column].unsigned_abs());
            if divisor == 1 {
                return Ok(1);
            }
        }
        let divisor = i64::try_from(divisor).map_err(|_| Overflow)?;
        for column in ones(std::mem::take(&mut self.large)) {
            self.include(column, self.entries[column] / divisor);
        }
        Ok(divisor)
    }

    /// The product of two rows' entries in a column where neither is 0, if each is 1 or −1.
    #[inline(always)]
    pub(super) fn unit_product(&self, other: &Row, column: Column) -> Option<i64> {
        let column = column.index();
        ((self.large | other.large) >> column & 1 == 0)
            .then_some(1 - 2 * ((self.positive ^ other.positive) >> column & 1) as i64)
    }
}
