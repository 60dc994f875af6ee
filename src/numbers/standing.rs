//! How a table of fewest squares stands against the best quilts published.

use std::fmt;
use std::ops::RangeInclusive;

use super::published::{self, BEST_KNOWN};
use crate::fewest::BestQuilts;

const BANDS: [RangeInclusive<u64>; 5] = [
    1..=1_000,
    1_001..=2_000,
    2_001..=5_000,
    5_001..=10_000,
    10_001..=39_570,
];

/// The comparison displays as a few lines of text.
pub struct RecordComparison<'a> {
    table: &'a BestQuilts,
}

impl RecordComparison<'_> {
    pub fn of(table: &BestQuilts) -> RecordComparison<'_> {
        RecordComparison { table }
    }

    fn is_within(&self, side: u64, order: usize) -> bool {
        self.table
            .get(side)
            .is_some_and(|quilt| quilt.order() <= order)
    }

    /// The published order of a side: proved for the least sides, and conjectured for the rest.
    fn published_order(side: u64) -> Option<usize> {
        let mut proved = published::terms("A005670").split_whitespace();
        match proved.nth(side as usize - 1) {
            Some(order) => order.parse().ok(),
            None => published::bound(side),
        }
    }
}

impl fmt::Display for RecordComparison<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for band in BANDS {
            let is_within = |&side: &u64| {
                RecordComparison::published_order(side)
                    .is_some_and(|order| self.is_within(side, order))
            };
            let within = band.clone().filter(is_within).count();
            let (first, last) = band.clone().into_inner();
            let all = band.count();
            writeln!(
                f,
                "sides {first} to {last}: {within} of {all} are within the published bound"
            )?;
        }
        for known in &BEST_KNOWN {
            let order = known.order;
            let side = known.first_unreached;
            if self.is_within(side, order) {
                writeln!(f, "better than A089046: side {side} in {order} squares")?;
            }
            let quilts = self.table.quilts().filter(|quilt| quilt.order() <= order);
            let ours = quilts.last().map_or(0, |quilt| quilt.width());
            if let Some(theirs) = known.greatest.filter(|&theirs| ours > theirs) {
                writeln!(
                    f,
                    "better than A089047: side {ours} in {order} squares, against {theirs}"
                )?;
            }
        }
        Ok(())
    }
}
