//! Which quilts to show, and in what order.

use std::cmp::Reverse;
use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use super::record::Record;
use crate::figure::Sort;
use crate::tiling::SymmetryClass;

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

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum SymmetryFilter {
    /// Some symmetry, of whatever class.
    Any,
    Class(SymmetryClass),
}

impl SymmetryFilter {
    pub fn keeps(self, class: SymmetryClass) -> bool {
        match self {
            SymmetryFilter::Any => class != SymmetryClass::Asymmetric,
            SymmetryFilter::Class(wanted) => class == wanted,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Kind {
    Simple,
    Compound,
    Perfect,
}

impl Kind {
    /// Each with its name, in links and on the page.
    pub const NAMED: &[(&str, Option<Kind>)] = &[
        ("simple", Some(Kind::Simple)),
        ("compound", Some(Kind::Compound)),
        ("perfect", Some(Kind::Perfect)),
    ];

    pub fn name(self) -> &'static str {
        Kind::NAMED[self as usize].0
    }

    fn keeps(self, record: Record) -> bool {
        match self {
            Kind::Simple => record.is_simple(),
            Kind::Compound => !record.is_simple(),
            Kind::Perfect => record.is_perfect(),
        }
    }
}

/// Every condition must hold. The default keeps all.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Filter {
    pub sides: Option<RangeInclusive<u64>>,
    /// For optimal quilts: the sides that a lower order has.
    pub excluded_sides: Vec<u64>,
    pub symmetry: Option<SymmetryFilter>,
    pub crosses: Option<RangeInclusive<u64>>,
    pub kind: Option<Kind>,
    /// Sizes that must be there, each as many times as it is listed.
    pub sizes: Vec<u64>,
    pub sort: Sort,
}

fn within(range: Option<&RangeInclusive<u64>>, value: u64) -> bool {
    range.is_none_or(|range| range.contains(&value))
}

impl Filter {
    pub(super) fn keeps_side(&self, side: u64) -> bool {
        within(self.sides.as_ref(), side) && !self.excluded_sides.contains(&side)
    }

    pub(super) fn keeps_class(&self, class: SymmetryClass) -> bool {
        self.symmetry.is_none_or(|symmetry| symmetry.keeps(class))
    }

    /// A test of every condition but those on the side and the symmetry, which are counted apart.
    pub(super) fn other_conditions(&self) -> impl Fn(Record) -> bool + '_ {
        let mut sizes = self.sizes.clone();
        // The large sizes are the rare ones, and so reject soonest.
        sizes.sort_by_key(|&size| Reverse(size));
        let size_and_times: Vec<(u64, usize)> = sizes
            .chunk_by(|a, b| a == b)
            .map(|run| (run[0], run.len()))
            .collect();
        move |record| {
            self.kind.is_none_or(|kind| kind.keeps(record))
                && within(self.crosses.as_ref(), record.crosses().into())
                && size_and_times
                    .iter()
                    .all(|&(size, times)| record.count_of(size) >= times)
        }
    }
}
