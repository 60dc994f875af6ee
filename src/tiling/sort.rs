//! The orders of a list of quilts, in the gallery and on a plate.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use crate::support::keyword::Keyword;
use crate::tiling::Dissection;

/// What comes first. Ties go to the larger side, and then to the greater canonical tablecode.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Sort {
    /// The largest side.
    #[default]
    LargestSide,
    /// The smallest side.
    SmallestSide,
    /// The fewest points where four squares meet.
    FewestCrosses,
    /// The most of them.
    MostCrosses,
    /// The most symmetries.
    MostSymmetric,
    /// The most different sizes.
    MostSizes,
}

/// `None` leaves a list as it was given.
impl Keyword for Option<Sort> {
    const KEYWORDS: &[(&str, Option<Sort>)] = &[
        ("given", None),
        ("largest", Some(Sort::LargestSide)),
        ("smallest", Some(Sort::SmallestSide)),
        ("fewest-crosses", Some(Sort::FewestCrosses)),
        ("most-crosses", Some(Sort::MostCrosses)),
        ("symmetric", Some(Sort::MostSymmetric)),
        ("varied", Some(Sort::MostSizes)),
    ];
}

impl Sort {
    pub(crate) fn arrange<T>(self, items: &mut [T], dissection: fn(&T) -> &Dissection) {
        items.sort_by_cached_key(|item| {
            let quilt = dissection(item).canonical();
            let sizes: Vec<u64> = quilt.sizes().collect();
            Reverse((self.sort_key(&quilt), quilt.width(), sizes))
        });
    }

    /// What is sorted on before the side. Greater comes first.
    fn sort_key(self, quilt: &Dissection) -> i64 {
        match self {
            Sort::LargestSide => 0,
            Sort::SmallestSide => -(quilt.width() as i64),
            Sort::FewestCrosses => -(quilt.cross_count() as i64),
            Sort::MostCrosses => quilt.cross_count() as i64,
            Sort::MostSymmetric => quilt.symmetry() as i64,
            Sort::MostSizes => quilt.sorted_sizes().chunk_by(u64::eq).count() as i64,
        }
    }
}
