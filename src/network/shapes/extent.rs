//! A rectangle, whichever way round it lies.

use crate::linear::gcd;
use crate::network::exact::Resistance;

/// The longest side. Times the trees of a frame, it keeps a layout within 31 bits.
pub const MAX_LENGTH: u64 = 1_000_000;

/// A rectangle's squares are always given with the long side along x.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Extent {
    long: u32,
    short: u32,
}

impl Extent {
    /// Each is from 1 to [`MAX_LENGTH`].
    #[inline(always)]
    pub fn new(a: u64, b: u64) -> Extent {
        debug_assert!(a.min(b) >= 1 && a.max(b) <= MAX_LENGTH);
        Extent {
            long: a.max(b) as u32,
            short: a.min(b) as u32,
        }
    }

    #[inline(always)]
    pub(super) fn of(resistance: Resistance) -> Extent {
        Extent::new(resistance.width as u64, resistance.height as u64)
    }

    #[inline(always)]
    pub fn long(self) -> u64 {
        self.long.into()
    }

    #[inline(always)]
    pub fn short(self) -> u64 {
        self.short.into()
    }

    pub fn area(self) -> u64 {
        self.long() * self.short()
    }

    /// The common factor of its sides.
    pub fn multiple(self) -> u64 {
        gcd(self.long(), self.short())
    }

    /// In lowest terms.
    pub fn ratio(self) -> Extent {
        let multiple = self.multiple();
        Extent::new(self.long() / multiple, self.short() / multiple)
    }

    /// Lying, and standing.
    #[inline(always)]
    pub(super) fn resistances(self) -> [Resistance; 2] {
        let [long, short] = [self.long, self.short].map(f64::from);
        [(long, short), (short, long)].map(|(width, height)| Resistance { height, width })
    }
}
