//! The records of one side of a catalogue, and what a filter keeps of them.

use std::cmp::Reverse;

use super::filter::Conditions;
use super::groups::{GroupCandidate, QuiltGroup, gather};
use super::record::{Record, SizeSet, describe};
use super::summary::{ClassCounts, Unfinished};
use super::{Filter, Sort};
use crate::relations::Grouping;
use crate::tiling::Dissection;

/// Finding a member of a family is about this many times the work of describing a record.
const WORK_OF_A_MEMBER: usize = 20;

pub struct SideRecords {
    /// The bytes in a record.
    stride: usize,
    bytes: Vec<u8>,
    /// The quilts are sorted, greatest first, only when they are looked at.
    is_sorted: bool,
    /// How many records have been described.
    pub described: usize,
    /// By record, once they are sorted: the place of the greatest of its family, if that has been found.
    families: Vec<Option<u32>>,
    /// How many records have that.
    pub in_families: usize,
    pub kept: Kept,
}

/// What the filter keeps, whether or not it keeps this side.
#[derive(Default)]
pub struct Kept {
    /// How many records have been described, or put in families, as far as the filter needs.
    prepared: usize,
    counted: usize,
    pub by_rank: [usize; Sort::RANKS],
    pub by_class: ClassCounts,
    pub members: usize,
    /// Greatest first, if the filter groups.
    groups: Vec<QuiltGroup>,
}

impl SideRecords {
    pub fn new(stride: usize) -> SideRecords {
        SideRecords {
            stride,
            bytes: Vec::new(),
            is_sorted: true,
            described: 0,
            families: Vec::new(),
            in_families: 0,
            kept: Kept::default(),
        }
    }

    pub fn len(&self) -> usize {
        self.bytes.len() / self.stride
    }

    fn record(&self, place: usize) -> Record<'_> {
        Record(&self.bytes[place * self.stride..][..self.stride])
    }

    pub fn records(&self) -> impl Iterator<Item = Record<'_>> {
        self.bytes.chunks_exact(self.stride).map(Record)
    }

    pub fn push(&mut self, record: &[u8]) {
        if self.bytes.len() == self.bytes.capacity() {
            // WebAssembly never gives memory back, so grow by less than the usual doubling.
            self.bytes
                .reserve_exact((16 + self.len() / 4) * self.stride);
        }
        self.bytes.extend_from_slice(record);
        self.is_sorted = false;
    }

    /// All must have been counted, or else none.
    fn sort(&mut self) {
        if !self.is_sorted {
            let mut records: Vec<&[u8]> = self.bytes.chunks_exact(self.stride).collect();
            // The stable sort is the one that profits from the part already in order.
            records.sort_by_key(|record| Reverse(Record(record).packed_sizes()));
            self.bytes = records.concat();
            (self.families, self.in_families) = (Vec::new(), 0);
            self.is_sorted = true;
        }
    }

    pub fn is_counted(&self) -> bool {
        self.kept.counted == self.len()
    }

    /// Whether the family of every record is known.
    pub fn has_all_families(&self) -> bool {
        self.is_sorted && self.in_families == self.len()
    }

    /// Works out what the filter needs to know of each record, until the `work` is spent, and then counts.
    pub fn select(&mut self, conditions: &Conditions, work: &mut usize) -> Result<(), Unfinished> {
        let filter = conditions.filter;
        let grouping = filter.grouping_in_force();
        if grouping.is_some() && self.kept.counted > 0 && !self.is_counted() {
            self.kept = Kept::default();
        }
        let needs_families = grouping == Some(Grouping::Family);
        if needs_families {
            if !self.is_sorted {
                self.kept = Kept::default();
            }
            self.sort();
            self.families.resize(self.len(), None);
        }
        let needs_description = filter.needs_description();
        if !needs_description && !needs_families {
            self.kept.prepared = self.len();
        }
        while self.kept.prepared < self.len() {
            let place = self.kept.prepared;
            if *work == 0 {
                return Ok(());
            }
            if needs_description && !self.record(place).is_described() {
                describe(&mut self.bytes[place * self.stride..][..self.stride]);
                self.described += 1;
                *work -= 1;
            }
            if needs_families
                && self.families[place].is_none()
                && conditions.keep(self.record(place))
            {
                *work = work.saturating_sub(WORK_OF_A_MEMBER * self.find_family(place)?);
            }
            self.kept.prepared += 1;
        }
        match grouping {
            _ if self.is_counted() => {}
            None => self.count(conditions),
            Some(grouping) => self.count_groups(conditions, grouping),
        }
        Ok(())
    }

    /// The records must be sorted.
    fn place_of(&self, canonical: &Dissection) -> Option<usize> {
        let (mut low, mut high) = (0, self.len());
        while low < high {
            let middle = (low + high) / 2;
            match self.record(middle).sizes().cmp(canonical.sizes()) {
                std::cmp::Ordering::Equal => return Some(middle),
                std::cmp::Ordering::Greater => low = middle + 1,
                std::cmp::Ordering::Less => high = middle,
            }
        }
        None
    }

    /// Notes the family of a record in all its members, and gives their number.
    fn find_family(&mut self, place: usize) -> Result<usize, Unfinished> {
        let members = self.record(place).unpack().family()?;
        let places = Vec::from_iter(members.iter().filter_map(|it| self.place_of(it)));
        for &member in &places {
            self.families[member] = Some(places[0] as u32);
        }
        self.in_families += places.len();
        Ok(members.len())
    }

    /// Reads only what is new.
    fn count(&mut self, conditions: &Conditions) {
        let (filter, kept) = (conditions.filter, &mut self.kept);
        let unread = self.bytes[kept.counted * self.stride..].chunks_exact(self.stride);
        for record in unread.map(Record).filter(|&it| conditions.keep(it)) {
            kept.by_class.add(1 << record.class() as u8);
            if filter.keeps_class(record.class()) {
                kept.by_rank[filter.rank(record)] += 1;
                kept.members += 1;
            }
        }
        kept.counted = kept.prepared;
    }

    fn count_groups(&mut self, conditions: &Conditions, grouping: Grouping) {
        let filter = conditions.filter;
        let passing = self
            .records()
            .enumerate()
            .filter(|&(_, it)| conditions.keep(it));
        let sizes = |place: usize| self.record(place).packed_sizes();
        let is_greater = |a, b| sizes(a) > sizes(b);
        let (mut groups, by_class) = match grouping {
            Grouping::Sizes => gather(
                passing.map(|(place, it)| candidate(SizeSet(it), place, it)),
                filter,
                is_greater,
            ),
            Grouping::Family => gather(
                passing.map(|(place, it)| candidate(self.families[place], place, it)),
                filter,
                is_greater,
            ),
        };
        groups.sort_by_key(|group| Reverse(sizes(group.leader)));
        let mut by_rank = [0; Sort::RANKS];
        for group in &groups {
            by_rank[filter.rank(self.record(group.leader))] += 1;
        }
        self.kept = Kept {
            prepared: self.len(),
            counted: self.len(),
            by_rank,
            by_class,
            members: groups.iter().map(|group| group.members).sum(),
            groups,
        };
    }

    /// The selected records of one rank, in order, each with the size of its group if it leads one.
    pub fn cards<'a>(
        &'a mut self,
        conditions: &'a Conditions,
        rank: usize,
    ) -> impl Iterator<Item = (Record<'a>, Option<usize>)> {
        let filter = conditions.filter;
        let is_grouped = filter.grouping_in_force().is_some();
        if !is_grouped {
            self.sort();
        }
        let side = &*self;
        let leaders = side
            .kept
            .groups
            .iter()
            .map(|it| (side.record(it.leader), Some(it.members)));
        let records = side.records().take_while(move |_| !is_grouped);
        let records =
            records.filter(move |&it| filter.keeps_class(it.class()) && conditions.keep(it));
        let cards = leaders.chain(records.map(|record| (record, None)));
        cards.filter(move |&(record, _)| filter.rank(record) == rank)
    }

    /// The record that stands for a quilt among the cards, as its sizes.
    pub fn leader_of(&self, canonical: &Dissection, filter: &Filter) -> Option<Vec<u64>> {
        let mut leaders = self.kept.groups.iter().map(|group| group.leader);
        let leader = match filter.grouping_in_force() {
            None => return Some(canonical.sizes().collect()),
            Some(Grouping::Sizes) => {
                let sizes = canonical.sorted_sizes();
                leaders.find(|&it| self.record(it).sorted_sizes() == sizes)?
            }
            Some(Grouping::Family) => {
                let family = *self.families.get(self.place_of(canonical)?)?;
                leaders.find(|&it| self.families[it] == family)?
            }
        };
        Some(self.record(leader).sizes().collect())
    }
}

fn candidate<K>(key: K, place: usize, record: Record) -> GroupCandidate<K> {
    let class = record.class();
    GroupCandidate { key, place, class }
}
