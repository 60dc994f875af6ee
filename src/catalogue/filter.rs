//! Which quilts to show, and in what order.

use serde::{Deserialize, Serialize};

use super::record::Record;
use crate::tiling::SymmetryClass;

/// Ties go to the larger side, and then to the greater tablecode.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Sort {
    #[default]
    LargestSide,
    SmallestSide,
    FewestCrosses,
    MostCrosses,
    MostSymmetric,
    MostSizes,
}

impl Sort {
    /// Ranks are below this.
    pub(super) const RANKS: usize = 32;

    /// What is sorted on before the side. Lower comes first.
    #[inline]
    pub(super) fn rank(self, record: Record) -> usize {
        let last = Sort::RANKS - 1;
        match self {
            Sort::LargestSide | Sort::SmallestSide => 0,
            Sort::FewestCrosses => record.crosses().into(),
            Sort::MostCrosses => last - usize::from(record.crosses()),
            Sort::MostSymmetric => last - record.class() as usize,
            Sort::MostSizes => last - usize::from(record.distinct_sizes()),
        }
    }
}

/// Every condition must hold. The default keeps all.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Filter {
    /// The least and the greatest.
    pub sides: Option<(u64, u64)>,
    /// For optimal quilts: the sides that a lower order has.
    pub excluded_sides: Vec<u64>,
    pub symmetry: Option<SymmetryClass>,
    /// The least and the greatest.
    pub crosses: Option<(u64, u64)>,
    pub simple: Option<bool>,
    /// Sizes that must be there, each as many times as it is listed.
    pub sizes: Vec<u64>,
    pub sort: Sort,
}

fn within(range: Option<(u64, u64)>, value: u64) -> bool {
    range.is_none_or(|(least, greatest)| (least..=greatest).contains(&value))
}

impl Filter {
    pub(super) fn keeps_side(&self, side: u64) -> bool {
        within(self.sides, side) && !self.excluded_sides.contains(&side)
    }

    /// A test of every condition but those on the side.
    pub(super) fn test(&self) -> impl Fn(Record) -> bool + '_ {
        let mut sizes = self.sizes.clone();
        // The large sizes are the rare ones, and so reject soonest.
        sizes.sort_by(|a, b| b.cmp(a));
        let wanted = |run: &[u64]| (u8::try_from(run[0]).unwrap_or(0), run.len());
        let wanted: Vec<(u8, usize)> = sizes.chunk_by(|a, b| a == b).map(wanted).collect();
        move |record| {
            let has = |&(size, times): &(u8, usize)| {
                record
                    .sizes()
                    .iter()
                    .map(|&own| u8::from(own == size))
                    .sum::<u8>() as usize
                    >= times
            };
            self.symmetry.is_none_or(|class| class == record.class())
                && self
                    .simple
                    .is_none_or(|simple| simple == record.is_simple())
                && within(self.crosses, record.crosses().into())
                && wanted.iter().all(has)
        }
    }
}
