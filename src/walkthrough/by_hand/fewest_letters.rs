//! The fewest squares to name, so that the segments give all the others one at a time.
//!
//! Trying every set would take too long: a strip of 15 pairs of squares needs 15 letters. So the search
//! finds a small group of squares that cannot be reached from outside it, and tries only a letter in that.

use std::collections::HashMap;

use crate::support::handle::Set;
use crate::tiling::{Dissection, InnerSegment, Subsquare};

/// Up to this many letters every set is listed, so that the one with the simplest sums can be chosen.
const MOST_LETTERS_COMPARED: u32 = 3;

type Squares = Set<Subsquare>;

pub struct FewestLetters {
    /// The squares along each segment.
    segments: Vec<Squares>,
    all: Squares,
    /// Small squares make the best letters, as the others are then mostly sums.
    smallest_first: Vec<Subsquare>,
    /// For some sets of known squares, the most letters that have been tried and are too few.
    too_few: HashMap<Squares, usize>,
}

impl FewestLetters {
    pub fn new(dissection: &Dissection, segments: &[InnerSegment]) -> FewestLetters {
        let mut smallest_first = Vec::from_iter(dissection.subsquares());
        smallest_first.sort_by_key(|&square| dissection.squares()[square].size);
        FewestLetters {
            segments: segments.iter().map(|it| it.squares().collect()).collect(),
            all: Set::below(dissection.order()),
            smallest_first,
            too_few: HashMap::new(),
        }
    }

    /// Some of the smallest sets to name besides the squares that are known. Each has its smallest square first.
    pub fn beyond(mut self, known: impl Iterator<Item = Subsquare>) -> Vec<Vec<Subsquare>> {
        let known = self.reached(known.collect());
        let found = (0..).find_map(|most| self.search(known, most));
        let found = found.expect("naming every square would do");
        let mut sets = vec![found];
        if found.len() <= MOST_LETTERS_COMPARED {
            sets = vec![Set::EMPTY];
            for _ in 0..found.len() {
                let grown = |set: Squares| {
                    let later = (self.all - known)
                        .iter()
                        .filter(move |&it| set.after(it).is_empty() && !set.contains(it));
                    later.map(move |square| set.with(square))
                };
                sets = sets.into_iter().flat_map(grown).collect();
            }
            sets.retain(|&set| self.reached(known | set) == self.all);
        }
        let in_order = |set: Squares| {
            self.smallest_first
                .iter()
                .copied()
                .filter(|&it| set.contains(it))
                .collect()
        };
        sets.into_iter().map(in_order).collect()
    }

    /// All that the segments give, from some squares that are known.
    fn reached(&self, mut known: Squares) -> Squares {
        loop {
            let before = known;
            for &segment in &self.segments {
                if (segment - known).len() == 1 {
                    known = known | segment;
                }
            }
            if known == before {
                return known;
            }
        }
    }

    /// At most `most` letters that reach every square. Nothing more can be reached from `known` alone.
    fn search(&mut self, known: Squares, most: usize) -> Option<Squares> {
        if known == self.all {
            return Some(Set::EMPTY);
        }
        if most <= self.too_few.get(&known).copied().unwrap_or(0) {
            return None;
        }
        // A square that an earlier choice reaches can do no better than that did.
        let mut untried = self.unreachable_group(known);
        for square in self.smallest_first.clone() {
            if untried.contains(square) {
                let reached = self.reached(known.with(square));
                if let Some(others) = self.search(reached, most - 1) {
                    return Some(others.with(square));
                }
                untried = untried - reached;
            }
        }
        self.too_few.insert(known, most);
        None
    }

    /// Some squares that stay unknown even if all the others are named. One of them must be a letter.
    fn unreachable_group(&self, mut known: Squares) -> Squares {
        for &square in self.smallest_first.iter().rev() {
            let more = self.reached(known.with(square));
            if more != self.all {
                known = more;
            }
        }
        self.all - known
    }
}
