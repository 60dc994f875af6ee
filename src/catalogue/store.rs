//! The quilts of one order, by side, and the selection over them.

use std::collections::BTreeMap;
use std::ops::Range;

use super::filter::{Conditions, FamilyMembers};
use super::record::{Record, record_length};
use super::side::{Kept, SideRecords};
use super::{Card, Filter, SideCount, Sort, Summary, Unfinished};
use crate::relations::Grouping;
use crate::tiling::Dissection;

/// How many records are described in one slice of work: about a tenth of a second's worth.
const SLICE: usize = 40_000;

/// The selected cards of one rank and side, which stand together.
struct Stretch {
    rank: usize,
    side: u16,
    positions: Range<usize>,
}

pub struct Catalogue {
    order: usize,
    sides: BTreeMap<u16, SideRecords>,
    filter: Filter,
    /// The members of the one family that the filter keeps, if it names one.
    family: FamilyMembers,
    unfinished: Option<Unfinished>,
}

impl Catalogue {
    pub fn new(order: usize) -> Catalogue {
        Catalogue {
            order,
            sides: BTreeMap::new(),
            filter: Filter::default(),
            family: Ok(None),
            unfinished: None,
        }
    }

    /// Adds records made by [`pack`](super::pack). They are selected at the next [`select`](Self::select).
    pub fn extend(&mut self, records: &[u8]) {
        let stride = record_length(self.order);
        for record in records.chunks_exact(stride) {
            let side = self.sides.entry(Record(record).side());
            side.or_insert_with(|| SideRecords::new(stride))
                .push(record);
        }
    }

    /// Sets the filter, and does a slice of any work that it needs. Only what is new since the last call with
    /// the same filter is read.
    pub fn select(&mut self, filter: &Filter) -> &mut Catalogue {
        if *filter != self.filter {
            self.sides
                .values_mut()
                .for_each(|side| side.kept = Kept::default());
            if filter.only != self.filter.only {
                self.family = filter.family_members();
            }
            self.filter = filter.clone();
        }
        self.unfinished = self.work_on_selection().err();
        self
    }

    fn work_on_selection(&mut self) -> Result<(), Unfinished> {
        let filter = &self.filter;
        let conditions = Conditions::new(filter, self.family.as_ref().map_err(|&it| it)?.as_ref());
        let needs_families = filter.grouping_in_force() == Some(Grouping::Family);
        let (mut work, mut done, mut total, mut is_finished) = (SLICE, 0, 0, true);
        for (&side, records) in self.sides.iter_mut().rev() {
            // The histogram counts the sides outside the filter's range too, unless that takes long.
            let is_wanted =
                filter.keeps_side(side.into()) || !needs_families || records.has_all_families();
            if is_wanted && filter.could_keep(side.into(), self.order) {
                if work > 0 {
                    records.select(&conditions, &mut work)?;
                }
                is_finished &= records.is_counted();
                total += records.len();
                done += match (records.is_counted(), needs_families) {
                    (true, _) => records.len(),
                    (false, true) => records.in_families,
                    (false, false) => records.described,
                };
            }
        }
        is_finished
            .then_some(())
            .ok_or(Unfinished::Working { done, total })
    }

    pub fn summary(&self) -> Summary {
        if let Some(unfinished) = &self.unfinished {
            return unfinished.clone().into();
        }
        let mut summary = Summary::default();
        for (&side, records) in &self.sides {
            let (side, kept) = (u64::from(side), records.kept.by_rank.iter().sum());
            let all = self
                .filter
                .grouping_in_force()
                .map_or(records.len(), |_| kept);
            summary.by_side.push(SideCount { side, all, kept });
            if self.filter.keeps_side(side) {
                summary.selected += kept;
                summary.members += records.kept.members;
                summary.by_class.merge(&records.kept.by_class);
            }
        }
        summary
    }

    /// The whole selection, in order.
    fn stretches(&self) -> Vec<Stretch> {
        let mut sides = Vec::from_iter(self.sides.iter().filter(|_| self.unfinished.is_none()));
        sides.retain(|&(&side, _)| self.filter.keeps_side(side.into()));
        if self.filter.sort != Some(Sort::SmallestSide) {
            sides.reverse();
        }
        let mut stretches = Vec::new();
        let mut start = 0;
        for rank in 0..Sort::RANKS {
            for &(&side, records) in &sides {
                let positions = start..start + records.kept.by_rank[rank];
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

    /// Reads the cards of a stretch, in order.
    fn read<T>(
        &mut self,
        stretch: &Stretch,
        read: impl FnOnce(&mut dyn Iterator<Item = (Record, Option<usize>)>) -> T,
    ) -> Option<T> {
        let conditions = Conditions::new(&self.filter, self.family.as_ref().ok()?.as_ref());
        let records = self.sides.get_mut(&stretch.side)?;
        Some(read(&mut records.cards(&conditions, stretch.rank)))
    }

    /// The cards at some positions of the selection.
    pub fn page(&mut self, wanted: Range<usize>) -> Vec<Card> {
        let card = |(record, members): (Record, Option<usize>)| Card {
            subject: record.unpack().into(),
            class: record.class(),
            members,
            line: None,
        };
        let mut page = Vec::new();
        for stretch in self.stretches() {
            let start = wanted.start.max(stretch.positions.start);
            let end = wanted.end.min(stretch.positions.end);
            if start < end {
                let before = start - stretch.positions.start;
                self.read(&stretch, |cards| {
                    page.extend(cards.skip(before).take(end - start).map(card))
                });
            }
        }
        page
    }

    /// Where a quilt in any orientation, or its group, stands in the selection.
    pub fn position(&mut self, quilt: &Dissection) -> Option<usize> {
        let side = u16::try_from(quilt.width()).ok()?;
        let sizes = self
            .sides
            .get(&side)?
            .leader_of(&quilt.canonical(), &self.filter)?;
        let mut stretches = self.stretches().into_iter().filter(|it| it.side == side);
        stretches.find_map(|stretch| {
            let within = self.read(&stretch, |cards| {
                cards
                    .enumerate()
                    .find(|(_, (it, _))| it.sizes().eq(sizes.iter().copied()))
                    .map(|it| it.0)
            });
            Some(stretch.positions.start + within??)
        })
    }

    /// How many quilts have the same sizes as one, whatever the filter.
    pub fn count_with_sizes_of(&self, quilt: &Dissection) -> usize {
        let filter = Filter {
            sizes: quilt.sorted_sizes(),
            ..Filter::default()
        };
        let conditions = Conditions::new(&filter, None);
        let side = u16::try_from(quilt.width())
            .ok()
            .and_then(|it| self.sides.get(&it));
        side.map_or(0, |side| {
            side.records().filter(|&it| conditions.keep(it)).count()
        })
    }
}
