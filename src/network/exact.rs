//! The search's numbers: integers held in `f64`. `limits.rs` keeps every value below 2^53.

use crate::planar::map::MAX_EDGES;

/// A number for each edge of a skeleton.
pub type PerEdge = crate::linear::Lanes<MAX_EDGES>;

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
