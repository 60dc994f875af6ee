//! The parts, or the frames, of one *weight* (number of squares), looked up by resistance.
//!
//! Many pieces share a resistance, and the rest of a network cannot tell them apart. So the search
//! works with entries, and opens one only on a hit. Invariant: each resistance has one entry.
//!
//! The parts of weight 3 have four entries: 1/3, 2/3, 3/2 and 3. The example uses the first two.

use rustc_hash::FxHashMap;

use super::exact::Resistance;
use super::piece::Piece;

/// The least number of words in a filter. It keeps false alarms rare for the smallest tables,
/// which are asked the most.
const LEAST_FILTER_WORDS: usize = 64;

/// The pieces of one weight and resistance.
#[derive(Clone, Debug)]
pub struct Entry {
    /// In lowest terms.
    pub resistance: Resistance,
    pub weight: usize,
    pub pieces: Vec<Piece>,
    /// The greatest of the pieces' tree factors.
    pub tree_factor: u64,
}

pub struct Table {
    pub weight: usize,
    pub entries: Vec<Entry>,
    index: FxHashMap<u64, usize>,
    /// A bit for each hash of a key. Nearly every look-up fails, and most fail here.
    filter: Vec<u64>,
}

/// Equal fractions divide to the same bits. Unequal ones, of the sizes that occur, never do.
#[inline(always)]
fn key(resistance: Resistance) -> u64 {
    (resistance.height / resistance.width).to_bits()
}

impl Table {
    pub fn new(weight: usize) -> Table {
        Table {
            weight,
            entries: Vec::new(),
            index: FxHashMap::default(),
            filter: vec![0; LEAST_FILTER_WORDS],
        }
    }

    /// Adds a piece whose resistance, in lowest terms, is given.
    pub fn insert(&mut self, resistance: Resistance, piece: Piece) {
        let index = *self.index.entry(key(resistance)).or_insert_with(|| {
            self.entries.push(Entry {
                resistance,
                weight: self.weight,
                pieces: Vec::new(),
                tree_factor: 0,
            });
            self.entries.len() - 1
        });
        let entry = &mut self.entries[index];
        entry.pieces.push(piece);
        entry.tree_factor = entry.tree_factor.max(piece.tree_factor.into());
    }

    /// Makes the table ready to be searched.
    pub fn finished(mut self) -> Table {
        let words = (2 * self.entries.len()).next_power_of_two();
        self.filter = vec![0; words.max(LEAST_FILTER_WORDS)];
        for index in 0..self.entries.len() {
            self.entries[index].pieces.shrink_to_fit();
            let (word, bit) = self.filter_bit(self.entries[index].resistance);
            self.filter[word] |= 1 << bit;
        }
        self
    }

    #[inline(always)]
    fn filter_bit(&self, resistance: Resistance) -> (usize, u64) {
        let hash = key(resistance).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        ((hash >> 36) as usize & (self.filter.len() - 1), hash >> 58)
    }

    /// False only if no entry has this resistance.
    #[inline(always)]
    pub fn may_hold(&self, resistance: Resistance) -> bool {
        let (word, bit) = self.filter_bit(resistance);
        self.filter[word] >> bit & 1 != 0
    }

    /// The entry with a resistance, confirmed by cross-multiplication.
    #[inline(always)]
    pub fn find(&self, resistance: Resistance) -> Option<&Entry> {
        if !self.may_hold(resistance) {
            return None;
        }
        let entry = &self.entries[*self.index.get(&key(resistance))?];
        let own = entry.resistance;
        (resistance.height * own.width == resistance.width * own.height).then_some(entry)
    }
}
