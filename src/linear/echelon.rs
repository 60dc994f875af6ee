//! A system of equations kept in upper-triangular form.

use num_integer::gcd;

use super::row::CONSTANT;
use super::{Fraction, MAX_UNKNOWNS, Overflow, Row};

/// What a new equation turns out to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// It is now the row whose earliest unknown is `pivot`.
    New { pivot: usize },
    /// It reduced to 0 = 0.
    Redundant,
    /// It reduced to 0 = c, with c not 0.
    Inconsistent,
}

/// One row operation: (`own` × the new row − `other` × the row of `pivot`) ÷ `divisor`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Combination {
    pub pivot: usize,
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
    pub fn value(&self, unknown: usize) -> Fraction {
        Fraction::new(self.numerators[unknown], self.denominator)
    }
}

#[derive(Clone, Debug)]
pub struct Echelon {
    unknowns: usize,
    /// The entries of the accepted rows, end to end.
    entries: Vec<(usize, i64)>,
    /// For each unknown in `pivots`, where its row lies in `entries`.
    spans: [(u16, u16); 64],
    pivots: u64,
    /// The pivots in the order in which their rows were accepted.
    accepted: Vec<u8>,
    latest: Row,
}

impl Echelon {
    /// `unknowns` is at most [`MAX_UNKNOWNS`].
    pub fn new(unknowns: usize) -> Echelon {
        assert!(unknowns <= MAX_UNKNOWNS);
        let (entries, accepted, latest) = Default::default();
        Echelon { unknowns, entries, spans: [(0, 0); 64], pivots: 0, accepted, latest }
    }

    pub fn rank(&self) -> usize {
        self.accepted.len()
    }

    /// Undoes all but the first `rank` accepted rows.
    #[inline]
    pub fn truncate(&mut self, rank: usize) {
        for pivot in self.accepted.drain(rank..).rev() {
            self.pivots &= !(1 << pivot);
            self.entries.truncate(self.spans[usize::from(pivot)].0.into());
        }
    }

    #[inline]
    fn span(&self, pivot: usize) -> std::ops::Range<usize> {
        let (start, end) = self.spans[pivot];
        start.into()..end.into()
    }

    /// The latest equation, as far as it was reduced.
    pub fn latest(&self) -> &Row {
        &self.latest
    }

    /// Reduces a new equation, showing `watch` each operation and its result, and keeps it if it is new.
    #[inline]
    pub fn add(
        &mut self,
        terms: &[(usize, i64)],
        constant: i64,
        mut watch: impl FnMut(Combination, &Row),
    ) -> Result<Verdict, Overflow> {
        self.latest.assign(terms, constant);
        while let Some(pivot) = self.latest.leading() {
            if self.pivots >> pivot & 1 == 0 {
                let start = self.entries.len() as u16;
                self.entries.extend(self.latest.entries());
                self.spans[pivot] = (start, self.entries.len() as u16);
                self.pivots |= 1 << pivot;
                self.accepted.push(pivot as u8);
                return Ok(Verdict::New { pivot });
            }
            let row = &self.entries[self.span(pivot)];
            let (own, other) = multipliers(row[0].1, self.latest.coefficient(pivot))?;
            self.latest.combine(own, other, row)?;
            let divisor = self.latest.divide_by_gcd()?;
            watch(Combination { pivot, own, other, divisor }, &self.latest);
        }
        Ok(if self.latest.constant() == 0 { Verdict::Redundant } else { Verdict::Inconsistent })
    }

    /// Back-substitutes. `None` means that the system is underdetermined.
    pub fn solve(&self) -> Result<Option<Solution>, Overflow> {
        if self.rank() < self.unknowns {
            return Ok(None);
        }
        let times = |a: i64, b: i64| a.checked_mul(b).ok_or(Overflow);
        let mut solution = Solution { numerators: [0; MAX_UNKNOWNS], denominator: 1 };
        for unknown in (0..self.unknowns).rev() {
            let row = &self.entries[self.span(unknown)];
            let mut rest: i64 = 0;
            for &(column, entry) in &row[1..] {
                rest = match column {
                    CONSTANT => rest.checked_add(times(entry, solution.denominator)?),
                    _ => rest.checked_sub(times(entry, solution.numerators[column])?),
                }
                .ok_or(Overflow)?;
            }
            let (scale, numerator) = multipliers(row[0].1, rest)?;
            if scale != 1 {
                solution.denominator = times(solution.denominator, scale)?;
                for known in &mut solution.numerators[unknown + 1..self.unknowns] {
                    *known = times(*known, scale)?;
                }
            }
            solution.numerators[unknown] = numerator;
        }
        Ok(Some(solution))
    }
}

/// The least (p, q) with p > 0 and p × `entry` = q × `pivot`.
#[inline]
fn multipliers(pivot: i64, entry: i64) -> Result<(i64, i64), Overflow> {
    let (own, other) = (pivot.checked_abs(), entry.checked_mul(pivot.signum()));
    let (own, other) = own.zip(other).ok_or(Overflow)?;
    if own == 1 {
        return Ok((own, other));
    }
    let factor = gcd(own.unsigned_abs(), other.unsigned_abs()) as i64;
    Ok((own / factor, other / factor))
}
