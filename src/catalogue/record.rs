//! One quilt in a few bytes: its side, its properties, and its sizes.

use std::hash::{Hash, Hasher};

use super::filter::Properties;
use crate::linear::Overflow;
use crate::tiling::{Dissection, Square, SymmetryClass};

/// The bytes before the sizes: two for the side, then the symmetry class, and then the description.
const HEADER: usize = 4;
/// A description is the number of crosses, with this bit set for a simple quilt.
const SIMPLE: u8 = 0x80;
/// What stands for the description until a filter needs it.
const UNDESCRIBED: u8 = 0xff;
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
    out.extend((quilt.width() as u16).to_be_bytes());
    out.extend([class as u8, UNDESCRIBED]);
    match is_wide {
        true => out.extend(quilt.sizes().flat_map(|size| (size as u16).to_be_bytes())),
        false => out.extend(quilt.sizes().map(|size| size as u8)),
    }
    Ok(())
}

/// Works out a record's crosses, and whether it is simple.
pub fn describe(record: &mut [u8]) {
    let quilt = Record(record).unpack();
    let (words, squares) = (Words::new(quilt.squares()), || quilt.squares().iter());
    let is_simple = !squares().any(|square| words.has_twin_below(square)) && quilt.is_simple();
    let crosses: u8 = squares().map(|it| u8::from(words.has_cross_at(it))).sum();
    record[3] = crosses | if is_simple { SIMPLE } else { 0 };
}

#[derive(Clone, Copy)]
pub struct Record<'a>(pub &'a [u8]);

impl<'a> Record<'a> {
    pub fn side(self) -> u16 {
        u16::from_be_bytes([self.0[0], self.0[1]])
    }

    pub fn class(self) -> SymmetryClass {
        SymmetryClass::ALL[usize::from(self.0[2])]
    }

    pub fn is_described(self) -> bool {
        self.0[3] != UNDESCRIBED
    }

    pub fn distinct_sizes(self) -> usize {
        let mut seen = [0u64; SIDES as usize / 64];
        for size in self.sizes() {
            seen[size as usize / 64] |= 1 << (size % 64);
        }
        seen.iter().map(|word| word.count_ones() as usize).sum()
    }

    /// The packed bytes compare as the sizes do.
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

    pub fn sorted_sizes(self) -> Vec<u64> {
        let mut sizes = Vec::from_iter(self.sizes());
        sizes.sort_by(|a, b| b.cmp(a));
        sizes
    }

    pub fn unpack(self) -> Dissection {
        let quilt = Dissection::from_sizes(self.side().into(), None, &Vec::from_iter(self.sizes()));
        quilt.expect("a record is only made from a quilt")
    }
}

/// A record's crosses, and whether it is simple, are known only once it has been [described](describe).
impl Properties for Record<'_> {
    fn order(self) -> usize {
        self.packed_sizes().len() / self.bytes_per_size()
    }

    fn is_simple(self) -> bool {
        self.0[3] & SIMPLE != 0
    }

    fn is_perfect(self) -> bool {
        self.order() > 1 && self.distinct_sizes() == self.order()
    }

    fn crosses(self) -> usize {
        usize::from(self.0[3] & !SIMPLE)
    }

    fn count_of(self, size: u64) -> usize {
        match u8::try_from(size) {
            // This vectorises, and filters millions.
            Ok(size) if self.bytes_per_size() == 1 => {
                let matches = self.packed_sizes().iter().map(|&own| u8::from(own == size));
                matches.sum::<u8>().into()
            }
            _ => self.sizes().filter(|&own| own == size).count(),
        }
    }

    fn canonical(self) -> Dissection {
        self.unpack()
    }
}

/// A record as a key that is equal to those of the same order and sizes. Sorting the sizes of millions
/// would take too long.
pub struct SizeSet<'a>(pub Record<'a>);

impl Hash for SizeSet<'_> {
    /// A sum does not depend on the order of its terms.
    fn hash<H: Hasher>(&self, state: &mut H) {
        let scatter = |&byte: &u8| {
            (u32::from(byte) + 1)
                .wrapping_mul(0x9e37_79b1)
                .rotate_left(15)
                .wrapping_pow(2)
        };
        state.write_u32(
            self.0
                .packed_sizes()
                .iter()
                .map(scatter)
                .fold(0, u32::wrapping_add),
        );
    }
}

impl PartialEq for SizeSet<'_> {
    fn eq(&self, other: &SizeSet) -> bool {
        if self.0.bytes_per_size() > 1 {
            return self.0.sorted_sizes() == other.0.sorted_sizes();
        }
        let mut excess = [0i8; 256];
        let pairs = self.0.packed_sizes().iter().zip(other.0.packed_sizes());
        for (&own, &others) in pairs {
            excess[usize::from(own)] += 1;
            excess[usize::from(others)] -= 1;
        }
        self.0
            .packed_sizes()
            .iter()
            .all(|&own| excess[usize::from(own)] == 0)
    }
}

impl Eq for SizeSet<'_> {}
