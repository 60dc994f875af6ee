//! The records, grouped by side, and the selection over them.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::record::{Record, record_length};
use super::{Filter, Sort, SymmetryFilter};
use crate::tiling::{Dissection, SymmetryClass};

const CLASSES: usize = SymmetryClass::ALL.len();

/// The quilts of one side.
#[derive(Default)]
struct SideGroup {
    bytes: Vec<u8>,
    /// A group is sorted only when it is looked at.
    is_sorted: bool,
    counts: GroupCounts,
}

/// What the filter keeps of a group, whether or not it keeps the group's side.
#[derive(Default)]
struct GroupCounts {
    /// How much of the group has been counted.
    bytes_read: usize,
    by_rank: [usize; Sort::RANKS],
    /// These ignore the condition on symmetry too.
    by_class: [usize; CLASSES],
}

/// The selected quilts of one rank and side, which stand together.
struct Stretch {
    rank: usize,
    side: u16,
    positions: Range<usize>,
}

/// The size of a selection, and what other choices of side or symmetry would give.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Summary {
    pub selected: usize,
    /// From the least side up.
    pub by_side: Vec<SideCount>,
    pub by_class: [usize; CLASSES],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SideCount {
    pub side: u64,
    pub all: usize,
    /// Those that pass every condition but the range of sides.
    pub kept: usize,
}

impl Summary {
    /// How many would be selected with this condition on symmetry in place of the filter's.
    pub fn count_of(&self, symmetry: Option<SymmetryFilter>) -> usize {
        SymmetryClass::ALL
            .into_iter()
            .filter(|&class| symmetry.is_none_or(|symmetry| symmetry.keeps(class)))
            .map(|class| self.by_class[class as usize])
            .sum()
    }
}

pub struct Catalogue {
    /// The bytes in a record.
    stride: usize,
    groups: BTreeMap<u16, SideGroup>,
    filter: Filter,
}

impl Catalogue {
    pub fn new(order: usize) -> Catalogue {
        Catalogue {
            stride: record_length(order),
            groups: BTreeMap::new(),
            filter: Filter::default(),
        }
    }

    /// Adds records made by [`pack`](super::pack). They are selected at the next [`select`](Self::select).
    pub fn extend(&mut self, records: &[u8]) {
        for record in records.chunks_exact(self.stride) {
            let group = self.groups.entry(Record(record).side()).or_default();
            if group.bytes.len() == group.bytes.capacity() {
                // WebAssembly never gives memory back, so grow by less than the usual doubling.
                let held = group.bytes.len() / self.stride;
                group.bytes.reserve_exact((16 + held / 4) * self.stride);
            }
            group.bytes.extend_from_slice(record);
            group.is_sorted = false;
        }
    }

    /// Sets the filter. Only what is new since the last call with the same filter is read.
    pub fn select(&mut self, filter: &Filter) -> &mut Catalogue {
        let passes = filter.other_conditions();
        let is_new = *filter != self.filter;
        for SideGroup { bytes, counts, .. } in self.groups.values_mut() {
            if is_new {
                *counts = GroupCounts::default();
            }
            let unread = bytes[counts.bytes_read..].chunks_exact(self.stride);
            for record in unread.map(Record).filter(|&record| passes(record)) {
                counts.by_class[record.class() as usize] += 1;
                if filter.keeps_class(record.class()) {
                    counts.by_rank[filter.sort.rank(record)] += 1;
                }
            }
            counts.bytes_read = bytes.len();
        }
        self.filter = filter.clone();
        self
    }

    pub fn summary(&self) -> Summary {
        let mut summary = Summary::default();
        for (&side, group) in &self.groups {
            let side = u64::from(side);
            let is_excluded = self.filter.excluded_sides.contains(&side);
            let kept = if is_excluded {
                0
            } else {
                group.counts.by_rank.iter().sum()
            };
            let all = group.bytes.len() / self.stride;
            summary.by_side.push(SideCount { side, all, kept });
            if self.filter.keeps_side(side) {
                summary.selected += kept;
                for (total, count) in summary.by_class.iter_mut().zip(group.counts.by_class) {
                    *total += count;
                }
            }
        }
        summary
    }

    /// The whole selection, in order.
    fn stretches(&self) -> Vec<Stretch> {
        let mut groups: Vec<_> = self.groups.iter().collect();
        groups.retain(|&(&side, _)| self.filter.keeps_side(side.into()));
        if self.filter.sort != Sort::SmallestSide {
            groups.reverse();
        }
        let mut stretches = Vec::new();
        let mut start = 0;
        for rank in 0..Sort::RANKS {
            for &(&side, group) in &groups {
                let positions = start..start + group.counts.by_rank[rank];
                start = positions.end;
                if !positions.is_empty() {
                    stretches.push(Stretch {
                        rank,
                        side,
                        positions,
                    });
                }
            }
        }
        stretches
    }

    /// The records of a stretch, in order.
    fn records(&mut self, stretch: &Stretch) -> impl Iterator<Item = Record<'_>> {
        let group = self.groups.entry(stretch.side).or_default();
        if !group.is_sorted {
            let mut records: Vec<&[u8]> = group.bytes.chunks_exact(self.stride).collect();
            // The stable sort is the one that profits from the part already in order.
            records.sort_by_key(|record| Reverse(Record(record).packed_sizes()));
            group.bytes = records.concat();
            group.is_sorted = true;
        }
        let filter = &self.filter;
        let passes = filter.other_conditions();
        let records = group.bytes.chunks_exact(self.stride).map(Record);
        records.filter(move |&record| {
            filter.sort.rank(record) == stretch.rank
                && filter.keeps_class(record.class())
                && passes(record)
        })
    }

    /// The quilts at some positions of the selection.
    pub fn page(&mut self, wanted: Range<usize>) -> Vec<(Dissection, SymmetryClass)> {
        let mut quilts = Vec::new();
        for stretch in self.stretches() {
            let start = wanted.start.max(stretch.positions.start);
            let end = wanted.end.min(stretch.positions.end);
            if start < end {
                let records = self
                    .records(&stretch)
                    .skip(start - stretch.positions.start)
                    .take(end - start);
                quilts
                    .extend(records.filter_map(|record| Some((record.unpack()?, record.class()))));
            }
        }
        quilts
    }

    /// Where a quilt, in any orientation, stands in the selection.
    pub fn position(&mut self, quilt: &Dissection) -> Option<usize> {
        let canonical = quilt.canonical();
        let is_it = |record: Record| record.sizes().eq(canonical.sizes());
        self.stretches()
            .iter()
            .filter(|stretch| u64::from(stretch.side) == quilt.width())
            .find_map(|stretch| {
                Some(stretch.positions.start + self.records(stretch).position(is_it)?)
            })
    }
}
