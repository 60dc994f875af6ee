//! A size, written in the letters of the squares that have been named: `2f + c`.

use std::iter::Sum;
use std::ops::{Neg, Sub};

use super::MAX_HAND_ORDER;
use crate::linear::Overflow;
use crate::tiling::Subsquare;

/// The coefficient of each letter, in the order in which they were named.
///
/// A size is a sum or difference of earlier ones, each taken once. So a coefficient at most doubles from one
/// square to the next, and cannot overflow.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Expression([i64; MAX_HAND_ORDER]);

impl Expression {
    /// The letter that was named after `index` others.
    pub fn letter(index: usize) -> Expression {
        Expression(std::array::from_fn(|own| i64::from(own == index)))
    }

    pub fn coefficient(&self, index: usize) -> i64 {
        self.0[index]
    }

    /// Itself or its negative.
    pub fn starting_positive(self) -> Expression {
        match self.0.iter().find(|&&coefficient| coefficient != 0) {
            Some(..0) => -self,
            _ => self,
        }
    }

    /// The terms that are added. An expression is its positive part less the positive part of its negative.
    pub fn positive_part(&self) -> Expression {
        Expression(self.0.map(|coefficient| coefficient.max(0)))
    }

    /// How hard it is to work with: the sum of its coefficients, in which one that is subtracted counts thrice.
    pub fn difficulty(&self) -> i64 {
        self.0.iter().map(|&it| it.max(-3 * it)).sum()
    }

    pub fn value(&self, letters: &[i64]) -> Result<i64, Overflow> {
        let mut terms = self.0.iter().zip(letters);
        terms
            .try_fold(0i64, |sum, (&times, &letter)| {
                sum.checked_add(times.checked_mul(letter)?)
            })
            .ok_or(Overflow)
    }

    /// Such as `2f` and `− c`. Those that are added come first.
    pub fn terms(&self, letters: &[Subsquare]) -> Vec<String> {
        let mut terms = Vec::from_iter(self.0.into_iter().zip(letters).filter(|term| term.0 != 0));
        terms.sort_by_key(|&(coefficient, _)| coefficient < 0);
        let spell = |(place, (coefficient, letter)): (usize, (i64, &Subsquare))| {
            let sign = match (place, coefficient) {
                (_, ..0) => "− ",
                (0, _) => "",
                _ => "+ ",
            };
            match coefficient.unsigned_abs() {
                1 => format!("{sign}{letter}"),
                times => format!("{sign}{times}{letter}"),
            }
        };
        terms.into_iter().enumerate().map(spell).collect()
    }

    pub fn formula(&self, letters: &[Subsquare]) -> String {
        self.terms(letters).join(" ")
    }
}

impl Neg for Expression {
    type Output = Expression;

    fn neg(self) -> Expression {
        Expression(self.0.map(Neg::neg))
    }
}

impl Sub for Expression {
    type Output = Expression;

    fn sub(self, other: Expression) -> Expression {
        [self, -other].into_iter().sum()
    }
}

impl Sum for Expression {
    fn sum<I: Iterator<Item = Expression>>(expressions: I) -> Expression {
        expressions.fold(Expression::default(), |sum, next| {
            Expression(std::array::from_fn(|index| sum.0[index] + next.0[index]))
        })
    }
}
