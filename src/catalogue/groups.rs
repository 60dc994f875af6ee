//! Gathering the dissections of a list into groups.

use std::hash::Hash;

use rustc_hash::FxHashMap;

use super::Filter;
use super::summary::ClassCounts;
use crate::tiling::SymmetryClass;

/// Some dissections that are taken as one.
#[derive(Clone, Copy, Debug)]
pub struct QuiltGroup {
    /// The place in the list of the one that stands for them.
    pub leader: usize,
    pub members: usize,
}

/// A dissection that passes every condition of the filter, except perhaps that on its symmetry.
pub struct GroupCandidate<K> {
    /// What it shares with the rest of its group.
    pub key: K,
    pub place: usize,
    pub class: SymmetryClass,
}

/// The groups, in the order in which they are first met. `is_greater` compares two places of the list.
pub fn gather<K: Hash + Eq>(
    candidates: impl Iterator<Item = GroupCandidate<K>>,
    filter: &Filter,
    is_greater: impl Fn(usize, usize) -> bool,
) -> (Vec<QuiltGroup>, ClassCounts) {
    let mut numbers = FxHashMap::default();
    // Each with a bit for every class among its candidates.
    let mut groups: Vec<(QuiltGroup, u8)> = Vec::new();
    for GroupCandidate { key, place, class } in candidates {
        let number = *numbers.entry(key).or_insert_with(|| {
            groups.push((
                QuiltGroup {
                    leader: place,
                    members: 0,
                },
                0,
            ));
            groups.len() - 1
        });
        let (group, classes) = &mut groups[number];
        *classes |= 1 << class as u8;
        if filter.keeps_class(class) {
            if group.members == 0 || is_greater(place, group.leader) {
                group.leader = place;
            }
            group.members += 1;
        }
    }
    let mut by_class = ClassCounts::default();
    groups
        .iter()
        .for_each(|&(_, classes)| by_class.add(classes));
    let groups = groups.into_iter().map(|(group, _)| group);
    (groups.filter(|group| group.members > 0).collect(), by_class)
}
