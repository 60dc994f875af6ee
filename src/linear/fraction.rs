//! Exact fractions, for display.

use std::fmt;

use num_integer::gcd;

/// A fraction in lowest terms, with a positive denominator.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fraction {
    pub numerator: i64,
    pub denominator: i64,
}

impl Fraction {
    /// The whole number that it gives when scaled by a multiple of its denominator.
    pub fn times_multiple(self, multiple: u64) -> i64 {
        self.numerator * (multiple / self.denominator.unsigned_abs()) as i64
    }

    /// `denominator` must be positive.
    pub fn new(numerator: i64, denominator: i64) -> Fraction {
        let factor = gcd(numerator, denominator);
        Fraction {
            numerator: numerator / factor,
            denominator: denominator / factor,
        }
    }
}

impl fmt::Display for Fraction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sign = if self.numerator < 0 { "−" } else { "" };
        write!(f, "{sign}{}", self.numerator.unsigned_abs())?;
        if self.denominator == 1 {
            Ok(())
        } else {
            write!(f, "/{}", self.denominator)
        }
    }
}
