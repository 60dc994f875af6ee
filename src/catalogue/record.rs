//! One quilt in a few bytes: its side, its properties, and a byte for each size.

use crate::linear::Overflow;
use crate::tiling::{Dissection, SymmetryClass};

/// The bytes before the sizes: the side, the symmetry class, the crosses and the different sizes.
pub const HEADER: usize = 4;
/// The bit, in the byte of the symmetry class, that marks a simple quilt.
const SIMPLE: u8 = 0x80;

/// Appends a quilt's record. Sides stay below 128 up to order 19.
pub fn pack(quilt: &Dissection, class: SymmetryClass, out: &mut Vec<u8>) -> Result<(), Overflow> {
    let side = i8::try_from(quilt.width()).map_err(|_| Overflow)? as u8;
    let distinct = quilt
        .sizes()
        .fold(0u128, |seen, size| seen | 1 << size)
        .count_ones();
    out.extend([
        side,
        class as u8 | if quilt.is_simple() { SIMPLE } else { 0 },
        quilt.cross_count() as u8,
        distinct as u8,
    ]);
    out.extend(quilt.sizes().map(|size| size as u8));
    Ok(())
}

#[derive(Clone, Copy)]
pub struct Record<'a>(pub &'a [u8]);

impl<'a> Record<'a> {
    pub fn side(self) -> u8 {
        self.0[0]
    }

    pub fn class(self) -> SymmetryClass {
        SymmetryClass::ALL[usize::from(self.0[1] & !SIMPLE)]
    }

    pub fn is_simple(self) -> bool {
        self.0[1] & SIMPLE != 0
    }

    pub fn crosses(self) -> u8 {
        self.0[2]
    }

    pub fn distinct_sizes(self) -> u8 {
        self.0[3]
    }

    pub fn sizes(self) -> &'a [u8] {
        &self.0[HEADER..]
    }

    /// How many of its squares have a size.
    pub fn count_of(self, size: u8) -> usize {
        let matches = self.sizes().iter().map(|&own| u8::from(own == size));
        matches.sum::<u8>().into()
    }

    pub fn unpack(self) -> Option<Dissection> {
        let sizes: Vec<u64> = self.sizes().iter().map(|&size| size.into()).collect();
        Dissection::from_sizes(self.side().into(), None, &sizes).ok()
    }
}
