//! The parts, or the frames, of one *weight* (number of squares), indexed by resistance.
//!
//! Many pieces share a resistance, and the rest of a network cannot tell them apart. So the search
//! works with groups, and opens one only on a hit. Invariant: each resistance has one group.
//!
//! The parts of weight 3 have four groups: 1/3, 2/3, 3/2 and 3. The example uses the first two.

use rustc_hash::FxHashMap;

use super::exact::Resistance;
use super::piece::Piece;

/// The least number of words in a filter. It keeps false alarms rare for the smallest indexes,
/// which are asked the most.
const LEAST_FILTER_WORDS: usize = 64;

/// The pieces of one weight and resistance.
#[derive(Clone, Debug)]
pub struct PieceGroup {
    /// In lowest terms.
    pub resistance: Resistance,
    pub weight: usize,
    pub pieces: Vec<Piece>,
    /// The greatest of the pieces' tree factors.
    pub tree_factor: u64,
}

pub struct PieceIndex {
    pub weight: usize,
    pub groups: Vec<PieceGroup>,
    positions: FxHashMap<u64, usize>,
    /// A bit for each hash of a key. Nearly every look-up fails, and most fail here.
    filter: Vec<u64>,
}

/// Equal fractions divide to the same bits. Unequal ones, of the sizes that occur, never do.
#[inline(always)]
fn key(resistance: Resistance) -> u64 {
    (resistance.height / resistance.width).to_bits()
}

impl PieceIndex {
    pub fn new(weight: usize) -> PieceIndex {
        PieceIndex {
            weight,
            groups: Vec::new(),
            positions: FxHashMap::default(),
            filter: vec![0; LEAST_FILTER_WORDS],
        }
    }

    /// A finished index whose groups have no pieces. The resistances are in lowest terms.
    pub fn of_resistances(
        weight: usize,
        resistances: impl Iterator<Item = Resistance>,
    ) -> PieceIndex {
        let mut index = PieceIndex::new(weight);
        for resistance in resistances {
            index.group(resistance);
        }
        index.finished()
    }

    /// Adds a piece whose resistance, in lowest terms, is given.
    pub fn insert(&mut self, resistance: Resistance, piece: Piece) {
        let group = self.group(resistance);
        group.pieces.push(piece);
        group.tree_factor = group.tree_factor.max(piece.tree_factor.into());
    }

    fn group(&mut self, resistance: Resistance) -> &mut PieceGroup {
        let index = *self.positions.entry(key(resistance)).or_insert_with(|| {
            self.groups.push(PieceGroup {
                resistance,
                weight: self.weight,
                pieces: Vec::new(),
                tree_factor: 0,
            });
            self.groups.len() - 1
        });
        &mut self.groups[index]
    }

    /// Makes the index ready to be searched.
    pub fn finished(mut self) -> PieceIndex {
        let words = (2 * self.groups.len()).next_power_of_two();
        self.filter = vec![0; words.max(LEAST_FILTER_WORDS)];
        for index in 0..self.groups.len() {
            self.groups[index].pieces.shrink_to_fit();
            let (word, bit) = self.filter_bit(self.groups[index].resistance);
            self.filter[word] |= 1 << bit;
        }
        self
    }

    #[inline(always)]
    fn filter_bit(&self, resistance: Resistance) -> (usize, u64) {
        let hash = key(resistance).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        ((hash >> 36) as usize & (self.filter.len() - 1), hash >> 58)
    }

    /// False only if no group has this resistance.
    #[inline(always)]
    pub fn may_hold(&self, resistance: Resistance) -> bool {
        let (word, bit) = self.filter_bit(resistance);
        self.filter[word] >> bit & 1 != 0
    }

    /// The group with a resistance, confirmed by cross-multiplication.
    #[inline(always)]
    pub fn find(&self, resistance: Resistance) -> Option<&PieceGroup> {
        if !self.may_hold(resistance) {
            return None;
        }
        let group = &self.groups[*self.positions.get(&key(resistance))?];
        let own = group.resistance;
        (resistance.height * own.width == resistance.width * own.height).then_some(group)
    }
}
