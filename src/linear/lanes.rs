//! Integers held in `f64`, because that vectorises, in WebAssembly too.
//!
//! Whoever uses these keeps every value below 2^53, so that sums and products are never rounded, and
//! knows beforehand that each division leaves no remainder.

use std::ops::{Index, IndexMut};

use crate::support::handle::{Handle, Set};

/// Compiles a function for AVX2 as well, where there is such a thing, and picks one when it is run.
macro_rules! vectorised {
    ($function:item) => {
        #[cfg_attr(
            target_arch = "x86_64",
            multiversion::multiversion(targets("x86_64+avx2+bmi1+bmi2+lzcnt+popcnt"))
        )]
        $function
    };
}
pub(crate) use vectorised;

/// How many lanes are worked on together.
const VECTOR: usize = 4;

/// A number that divides exactly whatever it is asked to.
#[derive(Clone, Copy, Debug, Default)]
pub struct Divisor {
    reciprocal: f64,
}

impl Divisor {
    #[inline(always)]
    pub fn new(divisor: f64) -> Divisor {
        Divisor {
            reciprocal: 1.0 / divisor,
        }
    }

    /// The product is within 2^-51 of the quotient in proportion, so for a quotient below 2^50
    /// rounding to an integer restores it.
    #[inline(always)]
    pub fn divide(self, dividend: f64) -> f64 {
        const ROUNDER: f64 = (3u64 << 51) as f64;
        dividend * self.reciprocal + ROUNDER - ROUNDER
    }
}

/// Up to `N` numbers, such as one for each edge of a map.
#[derive(Clone, Copy, Debug)]
#[repr(align(32))]
pub struct Lanes<const N: usize>(pub [f64; N]);

impl<const N: usize> Default for Lanes<N> {
    #[inline(always)]
    fn default() -> Self {
        const { assert!(N.is_multiple_of(VECTOR)) };
        Lanes([0.0; N])
    }
}

impl<const N: usize> Lanes<N> {
    /// The lanes that hold at least so much.
    #[inline(always)]
    pub fn at_least<H: Handle>(&self, least: f64) -> Set<H> {
        Set::from_bits((0..N).fold(0, |bits, lane| {
            bits | u64::from(self.0[lane] >= least) << lane
        }))
    }

    /// Sets the first `count` lanes, and up to three more.
    #[inline(always)]
    pub fn fill(&mut self, count: usize, value: impl Fn(usize) -> f64) {
        for start in (0..N).step_by(VECTOR) {
            if start >= count {
                break;
            }
            let values: [f64; VECTOR] = std::array::from_fn(|lane| value(start + lane));
            self.0[start..start + VECTOR].copy_from_slice(&values);
        }
    }
}

impl<I: Into<usize>, const N: usize> Index<I> for Lanes<N> {
    type Output = f64;

    #[inline(always)]
    fn index(&self, index: I) -> &f64 {
        &self.0[index.into()]
    }
}

impl<I: Into<usize>, const N: usize> IndexMut<I> for Lanes<N> {
    #[inline(always)]
    fn index_mut(&mut self, index: I) -> &mut f64 {
        &mut self.0[index.into()]
    }
}
