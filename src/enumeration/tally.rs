//! Counting quilts as they are found.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::collections::SizeCollections;
use crate::tiling::{Dissection, SymmetryClass};
use crate::transversal::Funnel;

/// The result of [`Query::count`](crate::Query::count).
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Counts {
    /// The order asked for, if any.
    pub order: Option<usize>,
    /// The quilts up to symmetry.
    pub quilts: u64,
    /// The quilts with each orientation counted apart.
    pub oriented: u64,
    /// The different multisets of sizes.
    pub size_collections: u64,
    /// The quilts of each side, up to symmetry.
    pub by_side: BTreeMap<u64, u64>,
    /// The work of the paper's method, if that was the method.
    #[serde(flatten)]
    pub funnel: Option<Funnel>,
}

/// A running count. Listing 2^64 quilts would take millennia, so these cannot overflow.
#[derive(Default)]
pub struct Tally {
    oriented: u64,
    by_side: Vec<u64>,
    collections: SizeCollections,
    pub(super) funnel: Funnel,
}

impl Tally {
    /// The greatest side that [`add`](Self::add) takes. No engine comes near it.
    pub const MAX_SIDE: u64 = u16::MAX as u64;

    #[inline]
    pub fn add(&mut self, quilt: &Dissection, class: SymmetryClass) {
        assert!(quilt.width() <= Tally::MAX_SIDE);
        self.oriented += class.orientations();
        self.add_to_side(quilt.width() as usize, 1);
        self.collections.add(quilt);
    }

    fn add_to_side(&mut self, side: usize, quilts: u64) {
        if side >= self.by_side.len() {
            self.by_side.resize(side + 1, 0);
        }
        self.by_side[side] += quilts;
    }

    pub fn merge(mut self, other: Tally) -> Tally {
        self.oriented += other.oriented;
        self.funnel += other.funnel;
        self.collections.merge(other.collections);
        other
            .by_side
            .into_iter()
            .enumerate()
            .for_each(|(side, quilts)| self.add_to_side(side, quilts));
        self
    }

    pub fn into_counts(self, order: Option<usize>, with_funnel: bool) -> Counts {
        Counts {
            order,
            quilts: self.by_side.iter().sum(),
            oriented: self.oriented,
            size_collections: self.collections.count() as u64,
            by_side: (0..)
                .zip(self.by_side)
                .filter(|&(_, quilts)| quilts > 0)
                .collect(),
            funnel: with_funnel.then_some(self.funnel),
        }
    }
}
