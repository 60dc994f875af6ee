//! The shelves of records, and the selection over them.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::record::{HEADER, Record};
use super::{Filter, Sort};
use crate::tiling::{Dissection, SymmetryClass};

/// The quilts of one side.
#[derive(Default)]
struct Shelf {
    bytes: Vec<u8>,
    /// A shelf is sorted only when it is looked at.
    is_sorted: bool,
    /// How many records the filter keeps at each rank, among the first `counted` bytes.
    kept: [u32; Sort::RANKS],
    counted: usize,
}

/// The size of a selection, and its histogram.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Summary {
    pub selected: usize,
    /// For each side: all its quilts, and those that pass the conditions other than the range of sides.
    pub by_side: Vec<(u64, usize, usize)>,
}

pub struct Catalogue {
    /// The bytes in a record.
    stride: usize,
    shelves: BTreeMap<u8, Shelf>,
    filter: Filter,
}

impl Catalogue {
    pub fn new(order: usize) -> Catalogue {
        Catalogue {
            stride: HEADER + order,
            shelves: BTreeMap::new(),
            filter: Filter::default(),
        }
    }

    /// Adds records made by [`pack`](super::pack).
    pub fn extend(&mut self, records: &[u8]) {
        for record in records.chunks_exact(self.stride) {
            let shelf = self.shelves.entry(Record(record).side()).or_default();
            if shelf.bytes.len() == shelf.bytes.capacity() {
                // WebAssembly never gives memory back, so grow by less than the usual doubling.
                shelf
                    .bytes
                    .reserve_exact((16 + shelf.bytes.len() / self.stride / 4) * self.stride);
            }
            shelf.bytes.extend_from_slice(record);
            shelf.is_sorted = false;
        }
    }

    /// Sets the filter. Only what is new since the last call with the same filter is read.
    pub fn select(&mut self, filter: &Filter) -> Summary {
        let test = filter.test();
        let mut summary = Summary::default();
        for (&side, shelf) in &mut self.shelves {
            if *filter != self.filter {
                (shelf.kept, shelf.counted) = Default::default();
            }
            for record in shelf.bytes[shelf.counted..]
                .chunks_exact(self.stride)
                .map(Record)
                .filter(|&record| test(record))
            {
                shelf.kept[filter.sort.rank(record)] += 1;
            }
            shelf.counted = shelf.bytes.len();
            let (side, kept) = (u64::from(side), shelf.kept.iter().sum::<u32>() as usize);
            summary.selected += if filter.keeps_side(side) { kept } else { 0 };
            summary.by_side.push((
                side,
                shelf.bytes.len() / self.stride,
                if filter.excluded_sides.contains(&side) {
                    0
                } else {
                    kept
                },
            ));
        }
        self.filter = filter.clone();
        summary
    }

    /// The selection as runs of one rank and side: each with its rank, its side and its positions.
    fn runs(&self) -> Vec<(usize, u8, Range<usize>)> {
        let mut sides: Vec<u8> = self
            .shelves
            .keys()
            .copied()
            .filter(|&side| self.filter.keeps_side(side.into()))
            .collect();
        if self.filter.sort != Sort::SmallestSide {
            sides.reverse();
        }
        let mut end = 0;
        let run = |(rank, side): (usize, u8)| {
            let start = end;
            end += self.shelves[&side].kept[rank] as usize;
            (end > start).then_some((rank, side, start..end))
        };
        (0..Sort::RANKS)
            .flat_map(|rank| sides.iter().map(move |&side| (rank, side)))
            .filter_map(run)
            .collect()
    }

    /// The records of a run, in order.
    fn run(&mut self, rank: usize, side: u8) -> impl Iterator<Item = Record<'_>> {
        let (stride, sort, test) = (self.stride, self.filter.sort, self.filter.test());
        let shelf = self.shelves.entry(side).or_default();
        if !shelf.is_sorted {
            let mut records: Vec<&[u8]> = shelf.bytes.chunks_exact(stride).collect();
            // The stable sort is the one that profits from the part already in order.
            records.sort_by_key(|record| Reverse(Record(record).sizes()));
            (shelf.bytes, shelf.is_sorted) = (records.concat(), true);
        }
        shelf
            .bytes
            .chunks_exact(stride)
            .map(Record)
            .filter(move |&record| sort.rank(record) == rank && test(record))
    }

    /// The quilts at some positions of the selection. Call [`select`](Self::select) first.
    pub fn page(&mut self, wanted: Range<usize>) -> Vec<(Dissection, SymmetryClass)> {
        let mut quilts = Vec::new();
        for (rank, side, positions) in self.runs() {
            let (start, end) = (
                wanted.start.max(positions.start),
                wanted.end.min(positions.end),
            );
            if start < end {
                let records = self
                    .run(rank, side)
                    .skip(start - positions.start)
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
        let is_it = |record: Record| {
            record
                .sizes()
                .iter()
                .map(|&size| u64::from(size))
                .eq(canonical.sizes())
        };
        let mut runs = self
            .runs()
            .into_iter()
            .filter(|(_, side, _)| u64::from(*side) == quilt.width());
        runs.find_map(|(rank, side, positions)| {
            Some(positions.start + self.run(rank, side).position(is_it)?)
        })
    }
}
