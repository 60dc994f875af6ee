//! One quilt in a few bytes: its side, its properties, and its sizes.

use crate::linear::Overflow;
use crate::tiling::{Dissection, Square, SymmetryClass};

/// The bytes before the sizes: two for the side, then the symmetry class, the crosses and the different sizes.
const HEADER: usize = 5;
/// The bit, in the byte of the symmetry class, that marks a simple quilt.
const SIMPLE: u8 = 0x80;
/// Up to this order a size fits in a byte. Past it a size has two, the high one first, so that they still sort.
const LAST_NARROW_ORDER: usize = 21;
const MAX_ORDER: usize = 24;
/// Every side is below this, up to that order.
const SIDES: u64 = 512;

/// The bytes in the record of a quilt.
pub fn record_length(order: usize) -> usize {
    HEADER + order * if order > LAST_NARROW_ORDER { 2 } else { 1 }
}

/// A quilt's squares, a word each. Comparing with them all has no branch to mispredict, and so is
/// several times as quick as a binary search. A tab does this millions of times.
struct Words([u32; MAX_ORDER]);

impl Words {
    fn word(x: u64, y: u64, size: u64) -> u32 {
        ((y * SIDES + x) * SIDES + size) as u32
    }

    fn new(squares: &[Square]) -> Words {
        let mut words = [u32::MAX; MAX_ORDER];
        for (word, square) in words.iter_mut().zip(squares) {
            *word = Words::word(square.x, square.y, square.size);
        }
        Words(words)
    }

    fn any(&self, is_wanted: impl Fn(u32) -> bool) -> bool {
        self.0
            .iter()
            .fold(false, |any, &word| any | is_wanted(word))
    }

    fn has_cross_at(&self, square: &Square) -> bool {
        let corner = Words::word(square.right(), square.bottom(), 0);
        self.any(|word| word & !(SIDES as u32 - 1) == corner)
    }

    fn has_twin_below(&self, square: &Square) -> bool {
        let twin = Words::word(square.x, square.bottom(), square.size);
        self.any(|word| word == twin)
    }
}

/// Appends a quilt's record.
pub fn pack(quilt: &Dissection, class: SymmetryClass, out: &mut Vec<u8>) -> Result<(), Overflow> {
    let is_wide = quilt.order() > LAST_NARROW_ORDER;
    let sides = if is_wide { SIDES } else { 1 << u8::BITS };
    if quilt.width() >= sides || quilt.order() > MAX_ORDER {
        return Err(Overflow);
    }
    let mut seen = [0u64; SIDES as usize / 64];
    for size in quilt.sizes() {
        seen[size as usize / 64] |= 1 << (size % 64);
    }
    let (words, squares) = (Words::new(quilt.squares()), || quilt.squares().iter());
    let is_simple = !squares().any(|square| words.has_twin_below(square)) && quilt.is_simple();
    out.extend((quilt.width() as u16).to_be_bytes());
    out.extend([
        class as u8 | if is_simple { SIMPLE } else { 0 },
        squares()
            .map(|square| u8::from(words.has_cross_at(square)))
            .sum(),
        seen.iter().map(|word| word.count_ones() as u8).sum(),
    ]);
    match is_wide {
        true => out.extend(quilt.sizes().flat_map(|size| (size as u16).to_be_bytes())),
        false => out.extend(quilt.sizes().map(|size| size as u8)),
    }
    Ok(())
}

#[derive(Clone, Copy)]
pub struct Record<'a>(pub &'a [u8]);

impl<'a> Record<'a> {
    pub fn side(self) -> u16 {
        u16::from_be_bytes([self.0[0], self.0[1]])
    }

    pub fn class(self) -> SymmetryClass {
        SymmetryClass::ALL[usize::from(self.0[2] & !SIMPLE)]
    }

    pub fn is_simple(self) -> bool {
        self.0[2] & SIMPLE != 0
    }

    pub fn crosses(self) -> u8 {
        self.0[3]
    }

    pub fn distinct_sizes(self) -> u8 {
        self.0[4]
    }

    pub fn is_perfect(self) -> bool {
        let order = self.packed_sizes().len() / self.bytes_per_size();
        order > 1 && usize::from(self.distinct_sizes()) == order
    }

    /// These compare as the sizes do.
    pub fn packed_sizes(self) -> &'a [u8] {
        &self.0[HEADER..]
    }

    fn bytes_per_size(self) -> usize {
        1 + usize::from(self.packed_sizes().len() > LAST_NARROW_ORDER)
    }

    pub fn sizes(self) -> impl Iterator<Item = u64> {
        let number = |bytes: &[u8]| {
            bytes
                .iter()
                .fold(0, |high, &low| high << 8 | u64::from(low))
        };
        self.packed_sizes()
            .chunks_exact(self.bytes_per_size())
            .map(number)
    }

    /// How many of its squares have a size.
    pub fn count_of(self, size: u64) -> usize {
        match u8::try_from(size) {
            // This vectorises, and filters millions.
            Ok(size) if self.bytes_per_size() == 1 => {
                let matches = self.packed_sizes().iter().map(|&own| u8::from(own == size));
                matches.sum::<u8>().into()
            }
            _ => self.sizes().filter(|&own| own == size).count(),
        }
    }

    pub fn unpack(self) -> Option<Dissection> {
        Dissection::from_sizes(self.side().into(), None, &Vec::from_iter(self.sizes())).ok()
    }
}
