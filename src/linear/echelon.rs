//! A system of equations kept in upper-triangular form.

use super::row::WIDTH;
use super::{Column, Fraction, MAX_UNKNOWNS, Overflow, Row, Term, gcd};
use crate::support::handle::{MaskedArray, Set};

/// What a new equation turns out to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// The equation is now the row whose earliest unknown is `pivot`.
    New { pivot: Column },
    /// The equation reduced to 0 = 0.
    Redundant,
    /// The equation reduced to 0 = c, with c not 0.
    Inconsistent,
}

/// One row operation: (`own` × the new row − `other` × the row of `pivot`) ÷ `divisor`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Combination {
    pub pivot: Column,
    pub own: i64,
    pub other: i64,
    pub divisor: i64,
}

/// The values of all unknowns, over their least common denominator.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Solution {
    pub numerators: [i64; MAX_UNKNOWNS],
    pub denominator: i64,
}

impl Solution {
    pub fn value(&self, unknown: Column) -> Fraction {
        Fraction::new(self.numerators[unknown], self.denominator)
    }
}

/// Equations of which no two have the same earliest unknown, their *pivot*.
#[derive(Clone, Debug)]
pub struct Echelon {
    /// For each unknown in `pivots`, the row whose earliest unknown it is.
    rows: Vec<Row>,
    pivots: Set<Column>,
    /// `pivots` as it was at each rank up to the present one.
    history: MaskedArray<Set<Column>, WIDTH>,
    rank: usize,
    /// The equation that was added last, whether or not it was accepted.
    latest: Row,
}

impl Echelon {
    /// `unknowns` is at most [`MAX_UNKNOWNS`].
    pub fn new(unknowns: usize) -> Echelon {
        assert!(unknowns <= MAX_UNKNOWNS);
        Echelon {
            rows: vec![Row::default(); unknowns],
            pivots: Set::EMPTY,
            history: MaskedArray::filled(Set::EMPTY),
            rank: 0,
            latest: Row::default(),
        }
    }

    /// The number of accepted rows.
    pub fn rank(&self) -> usize {
        self.rank
    }

    /// Undoes all but the first `rank` accepted rows.
    #[inline]
    pub fn truncate(&mut self, rank: usize) {
        self.rank = rank.min(self.rank);
        self.pivots = self.history[self.rank];
    }

    /// The latest equation, as far as it was reduced.
    pub fn latest(&self) -> &Row {
        &self.latest
    }

    /// Reduces a new equation, showing `watch` each operation and its result, and keeps it if it is new.
    #[inline(always)]
    pub fn add(
        &mut self,
        terms: &[Term],
        constant: i64,
        mut watch: impl FnMut(Combination, &Row),
    ) -> Result<Verdict, Overflow> {
        self.latest.assign(terms, constant);
        while let Some(pivot) = self.latest.leading() {
            if !self.pivots.contains(pivot) {
                self.rows[pivot].copy_from(&self.latest);
                self.pivots.insert(pivot);
                self.rank += 1;
                self.history[self.rank] = self.pivots;
                return Ok(Verdict::New { pivot });
            }
            let row = &self.rows[pivot];
            let Multipliers { own, other } = match self.latest.unit_product(row, pivot) {
                // Nearly always, both entries are ±1.
                Some(sign) => Multipliers {
                    own: 1,
                    other: sign,
                },
                None => {
                    Multipliers::cancelling(row.coefficient(pivot), self.latest.coefficient(pivot))?
                }
            };
            self.latest.combine(own, other, row)?;
            let divisor = self.latest.divide_by_gcd()?;
            watch(
                Combination {
                    pivot,
                    own,
                    other,
                    divisor,
                },
                &self.latest,
            );
        }
        Ok(if self.latest.constant() == 0 {
            Verdict::Redundant
        } else {
            Verdict::Inconsistent
        })
    }

    /// Panics unless each accepted row starts at its pivot, and the history leads to the present.
    #[cfg(test)]
    pub fn assert_invariants(&self) {
        for pivot in self.pivots.iter() {
            assert_eq!(self.rows[pivot].leading(), Some(pivot));
        }
        for rank in 0..=self.rank {
            assert_eq!(self.history[rank].len() as usize, rank);
            assert!((self.history[rank] - self.pivots).is_empty());
        }
        assert_eq!(self.history[self.rank], self.pivots);
    }

    /// Back-substitutes. `None` means that the system is underdetermined.
    pub fn solve(&self) -> Result<Option<Solution>, Overflow> {
        if self.rank() < self.rows.len() {
            return Ok(None);
        }
        let times = |a: i64, b: i64| a.checked_mul(b).ok_or(Overflow);
        let mut solution = Solution {
            numerators: [0; MAX_UNKNOWNS],
            denominator: 1,
        };
        for unknown in Column::all(self.rows.len()).rev() {
            let row = &self.rows[unknown];
            // The constant less the later unknowns, all over the denominator so far.
            let mut rest = times(row.constant(), solution.denominator)?;
            for term in row.terms().skip(1) {
                let known = times(term.coefficient, solution.numerators[term.column])?;
                rest = rest.checked_sub(known).ok_or(Overflow)?;
            }
            // The unknown is `rest` over its coefficient. Where that is not whole, scale everything up.
            let Multipliers {
                own: scale,
                other: numerator,
            } = Multipliers::cancelling(row.coefficient(unknown), rest)?;
            if scale != 1 {
                solution.denominator = times(solution.denominator, scale)?;
                for known in &mut solution.numerators[unknown.index() + 1..self.rows.len()] {
                    *known = times(*known, scale)?;
                }
            }
            solution.numerators[unknown] = numerator;
        }
        Ok(Some(solution))
    }
}

/// The least whole numbers with `own` × an entry = `other` × a pivot's entry, and `own` positive.
struct Multipliers {
    own: i64,
    other: i64,
}

impl Multipliers {
    #[inline]
    fn cancelling(pivot: i64, entry: i64) -> Result<Multipliers, Overflow> {
        let mut own = pivot.checked_abs().ok_or(Overflow)?;
        let mut other = entry.checked_mul(pivot.signum()).ok_or(Overflow)?;
        // Division is slow, and seldom needed.
        if own != 1 {
            let factor = gcd(own.unsigned_abs(), other.unsigned_abs()) as i64;
            if factor != 1 {
                own /= factor;
                other /= factor;
            }
        }
        Ok(Multipliers { own, other })
    }
}
