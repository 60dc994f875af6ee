//! Integers held in `f64`, because that vectorises, in WebAssembly too.
//!
//! Invariant: no value reaches 2^53 (see `limits.rs`), so sums and products are never rounded, and
//! every division is known beforehand to leave no remainder.

use std::ops::{Index, IndexMut};

use crate::planar::map::{Edge, MAX_EDGES};

/// How many lanes are worked on together.
const VECTOR: usize = 4;
const _: () = assert!(MAX_EDGES.is_multiple_of(VECTOR));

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

/// A number for each edge, or for each vertex.
#[derive(Clone, Copy, Debug, Default)]
#[repr(align(32))]
pub struct Lanes(pub [f64; MAX_EDGES]);

impl Lanes {
    /// Sets the first `count` lanes, and up to three more.
    #[inline(always)]
    pub fn fill(&mut self, count: usize, value: impl Fn(usize) -> f64) {
        for start in (0..MAX_EDGES).step_by(VECTOR) {
            if start >= count {
                break;
            }
            let values: [f64; VECTOR] = std::array::from_fn(|lane| value(start + lane));
            self.0[start..start + VECTOR].copy_from_slice(&values);
        }
    }
}

impl Index<Edge> for Lanes {
    type Output = f64;

    #[inline(always)]
    fn index(&self, edge: Edge) -> &f64 {
        &self.0[edge.index()]
    }
}

impl IndexMut<Edge> for Lanes {
    #[inline(always)]
    fn index_mut(&mut self, edge: Edge) -> &mut f64 {
        &mut self.0[edge.index()]
    }
}

/// The resistance of a squared rectangle, which is its height over its width.
#[derive(Clone, Copy, Debug)]
pub struct Resistance {
    pub height: f64,
    pub width: f64,
}

impl Resistance {
    pub const UNIT: Resistance = Resistance {
        height: 1.0,
        width: 1.0,
    };

    /// An edge that is not there.
    pub const INFINITE: Resistance = Resistance {
        height: 1.0,
        width: 0.0,
    };

    /// In lowest terms. `None` unless it is positive and finite.
    pub fn reduced(self) -> Option<Resistance> {
        (self.height * self.width > 0.0).then(|| {
            let factor = gcd(self.height.abs() as i32, self.width.abs() as i32);
            Resistance {
                height: self.height.abs() / f64::from(factor),
                width: self.width.abs() / f64::from(factor),
            }
        })
    }
}

/// For lengths, which are never negative.
#[inline(always)]
pub fn gcd(a: i32, b: i32) -> i32 {
    debug_assert!(a >= 0 && b >= 0);
    crate::linear::gcd(a as u64, b as u64) as i32
}
