//! `--one-per`: taking each family, or each set of sizes, as its greatest canonical tablecode.

use std::collections::BTreeMap;
use std::io::Write;
use std::sync::{Mutex, PoisonError};

use anyhow::{Context, Result, ensure};
use rayon::prelude::*;
use rustc_hash::FxHashMap;
use serde::Serialize;

use super::count::write_table;
use super::parallel::prepare;
use crate::enumeration::Query;
use crate::relations::{FamilyError, FamilyIndex, Grouping};
use crate::tiling::{Dissection, Subject};

/// The greatest order that is taken whole. One quilt of each group is held until the end.
const MAX_WHOLE_ORDER: usize = 20;
/// The most groups that are held, whatever the search.
const MAX_GROUPS: usize = 3_000_000;

/// A quilt's sizes in reading order, after its side. These compare as tablecodes of one order do.
type Packed = Box<[u16]>;

/// The greatest quilt of each group.
pub struct Leaders {
    order: Option<usize>,
    grouping: Grouping,
    /// By order, and then from the greatest down.
    quilts: Vec<Packed>,
}

#[derive(Serialize)]
struct GroupCounts {
    order: Option<usize>,
    one_per: Grouping,
    groups: u64,
    by_side: BTreeMap<u64, u64>,
}

fn pack(side: u64, sizes: impl Iterator<Item = u64>) -> Packed {
    let short = |length| u16::try_from(length).expect("no search reaches a side of 65,536");
    [side].into_iter().chain(sizes).map(short).collect()
}

/// The greatest quilt so far of each group, by the group's key.
type ByGroup = FxHashMap<Packed, Packed>;

/// What names a quilt's group: its sorted sizes, or the family's greatest member. The other members of a family have no key.
fn group_key(quilt: &Dissection, grouping: Grouping) -> Result<Option<Packed>, FamilyError> {
    Ok(match grouping {
        Grouping::Sizes => Some(pack(quilt.width(), quilt.sorted_sizes().into_iter())),
        Grouping::Family => quilt
            .leads_its_family()?
            .then(|| pack(quilt.width(), quilt.sizes())),
    })
}

fn keep_greatest(leaders: &mut ByGroup, key: Packed, quilt: Packed) {
    let leader = leaders.entry(key).or_default();
    *leader = quilt.max(std::mem::take(leader));
}

impl Leaders {
    /// `is_whole` says that nothing narrows the search of its order.
    pub fn find(
        query: &Query,
        order: Option<usize>,
        is_whole: bool,
        grouping: Grouping,
    ) -> Result<Leaders> {
        ensure!(
            !is_whole || order <= Some(MAX_WHOLE_ORDER),
            "--one-per takes whole orders up to {MAX_WHOLE_ORDER}, as it holds a quilt of each group in memory; \
             narrow the search with --side, --simple or --perfect"
        );
        let (plan, bar) = prepare(query)?;
        let leaders = Mutex::new(ByGroup::default());
        let run = |job| -> Result<()> {
            let (mut found, mut failure) = (ByGroup::default(), Ok(()));
            plan.run(job, |quilt, _| match group_key(quilt, grouping) {
                Ok(Some(key)) => keep_greatest(&mut found, key, pack(quilt.width(), quilt.sizes())),
                Ok(None) => {}
                Err(error) => failure = Err(error),
            })?;
            failure?;
            let mut leaders = leaders.lock().unwrap_or_else(PoisonError::into_inner);
            for (key, quilt) in found {
                keep_greatest(&mut leaders, key, quilt);
            }
            ensure!(
                leaders.len() <= MAX_GROUPS,
                "there are more than {MAX_GROUPS} groups, which is the limit; narrow the search"
            );
            bar.inc(1);
            Ok(())
        };
        (0..plan.jobs())
            .into_par_iter()
            .with_max_len(1)
            .try_for_each(run)?;
        let leaders = leaders.into_inner().unwrap_or_else(PoisonError::into_inner);
        let mut quilts = Vec::from_iter(leaders.into_values());
        quilts.sort_unstable_by(|a, b| a.len().cmp(&b.len()).then(b.cmp(a)));
        Ok(Leaders {
            order,
            grouping,
            quilts,
        })
    }

    pub fn quilts(&self) -> impl Iterator<Item = Dissection> + '_ {
        self.quilts.iter().map(|packed| {
            let sizes = Vec::from_iter(packed[1..].iter().copied().map(u64::from));
            Dissection::from_sizes(packed[0].into(), None, &sizes)
                .expect("it was packed from a quilt")
        })
    }

    pub fn report(&self, json: bool, out: &mut dyn Write) -> Result<()> {
        let mut counts = GroupCounts {
            order: self.order,
            one_per: self.grouping,
            groups: self.quilts.len() as u64,
            by_side: BTreeMap::new(),
        };
        for quilt in &self.quilts {
            *counts.by_side.entry(quilt[0].into()).or_default() += 1;
        }
        if json {
            return Ok(writeln!(out, "{}", serde_json::to_string(&counts)?)?);
        }
        let name = match self.grouping {
            Grouping::Family => "families",
            Grouping::Sizes => "size collections",
        };
        write_table(counts.order, [(name, counts.groups)], &counts.by_side, out)
    }
}

/// The greatest of each group among some codes, in canonical orientation and with its own name.
/// The groups are in the order in which they are first met.
pub fn leaders_among(mut subjects: Vec<Subject>, grouping: Grouping) -> Result<Vec<Subject>> {
    let mut families = FamilyIndex::new(subjects.iter().map(|it| &it.dissection));
    let (mut places, mut leaders) = (FxHashMap::default(), Vec::<Subject>::new());
    for subject in &mut subjects {
        subject.dissection = subject.dissection.canonical();
    }
    for (number, subject) in (1..).zip(subjects) {
        let key = match grouping {
            Grouping::Sizes => subject.dissection.sorted_sizes(),
            Grouping::Family => {
                let family = families.number_of(&subject.dissection);
                vec![family.with_context(|| format!("code {number}"))? as u64]
            }
        };
        let place = *places.entry(key).or_insert(leaders.len());
        match leaders.get_mut(place) {
            None => leaders.push(subject),
            Some(leader) if subject.dissection.compare_codes(&leader.dissection).is_gt() => {
                *leader = subject
            }
            Some(_) => {}
        }
    }
    Ok(leaders)
}
