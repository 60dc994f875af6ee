//! The quilts of each side, as bars.

use std::ops::RangeInclusive;

use crate::catalogue::SideCount;

/// The most labels that fit under the bars.
const MAX_LABELS: u64 = 16;
/// In per cent, so that a bar of one quilt can be seen.
const LOWEST_BAR: f64 = 4.0;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct HistogramBars {
    /// Every side from the least to the greatest, even those with no quilt.
    counts: Vec<SideCount>,
    tallest: usize,
}

/// The sides in a file may be too far apart for a bar each.
const MAX_BARS: u64 = 400;

impl HistogramBars {
    pub fn new(by_side: &[SideCount]) -> HistogramBars {
        let (Some(first), Some(last)) = (by_side.first(), by_side.last()) else {
            return HistogramBars::default();
        };
        if last.side - first.side >= MAX_BARS {
            return HistogramBars::default();
        }
        let count = |side| {
            let found = by_side.iter().find(|count| count.side == side);
            found.copied().unwrap_or(SideCount {
                side,
                all: 0,
                kept: 0,
            })
        };
        HistogramBars {
            counts: (first.side..=last.side).map(count).collect(),
            tallest: by_side.iter().map(|count| count.all).max().unwrap_or(0),
        }
    }

    pub fn with_none_kept(mut self) -> HistogramBars {
        self.counts.iter_mut().for_each(|count| count.kept = 0);
        self
    }

    pub fn sides(&self) -> Vec<u64> {
        self.counts.iter().map(|count| count.side).collect()
    }

    pub fn count(&self, side: u64) -> SideCount {
        let found = self.counts.iter().find(|count| count.side == side);
        found.copied().unwrap_or(SideCount {
            side,
            all: 0,
            kept: 0,
        })
    }

    /// The side at a share of the way across, or the nearest.
    pub fn side_at(&self, share: f64) -> Option<u64> {
        let index = (share * self.counts.len() as f64) as usize;
        self.counts
            .get(index)
            .or(self.counts.last())
            .map(|count| count.side)
    }

    /// In per cent. It goes by square root, or the rare sides, which are the interesting ones, would not show.
    pub fn height(&self, count: usize) -> u32 {
        if count == 0 {
            return 0;
        }
        (100.0 * (count as f64 / self.tallest as f64).sqrt()).max(LOWEST_BAR) as u32
    }

    pub fn is_labelled(&self, side: u64) -> bool {
        let fits = |every: &u64| self.counts.len() as u64 <= MAX_LABELS * every;
        side.is_multiple_of([1, 2, 5].into_iter().find(fits).unwrap_or(10))
    }
}

/// The filter after a drag between two sides. Choosing the same range again clears it.
pub fn dragged(
    from: u64,
    to: u64,
    before: Option<RangeInclusive<u64>>,
) -> Option<RangeInclusive<u64>> {
    Some(from.min(to)..=from.max(to)).filter(|range| Some(range) != before.as_ref())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn gaps_get_empty_bars_and_rare_sides_stay_visible() {
        let count = |side, all| SideCount {
            side,
            all,
            kept: all,
        };
        let bars = HistogramBars::new(&[count(4, 10_000), count(7, 1)]);
        assert_eq!(bars.sides(), [4, 5, 6, 7]);
        assert_eq!(
            [10_000, 2_500, 1, 0].map(|count| bars.height(count)),
            [100, 50, 4, 0]
        );
        assert_eq!(
            [-0.5, 0.3, 1.5].map(|share| bars.side_at(share)),
            [4, 5, 7].map(Some)
        );
    }

    #[test]
    fn a_second_drag_over_the_same_sides_clears_the_filter() {
        assert_eq!(dragged(9, 5, None), Some(5..=9));
        assert_eq!(dragged(5, 9, Some(5..=9)), None);
    }
}
