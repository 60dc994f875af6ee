//! Which quilts to show, how to group them, and in what order.

use std::cmp::Reverse;
use std::ops::RangeInclusive;

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use super::record::Record;
use crate::fewest::lower_bound;
use crate::relations::{FamilyError, Grouping};
use crate::support::keyword::Keyword;
use crate::tiling::{Dissection, Sort, Square, SymmetryClass};

impl Sort {
    /// Ranks are below this.
    pub(super) const RANKS: usize = 32;
}

/// What a filter asks of an item of a list.
pub(super) trait Properties: Copy {
    fn order(self) -> usize;
    fn is_simple(self) -> bool;
    fn is_perfect(self) -> bool;
    fn crosses(self) -> usize;
    /// How many of its squares have a size.
    fn count_of(self, size: u64) -> usize;
    fn canonical(self) -> Dissection;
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

impl Keyword for Kind {
    const KEYWORDS: &[(&str, Kind)] = &[
        ("simple", Kind::Simple),
        ("compound", Kind::Compound),
        ("perfect", Kind::Perfect),
    ];
}

impl Kind {
    fn keeps(self, item: impl Properties) -> bool {
        match self {
            Kind::Simple => item.is_simple(),
            Kind::Compound => !item.is_simple(),
            Kind::Perfect => item.is_perfect(),
        }
    }
}

/// The family of a dissection, or all that have its sizes.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Relatives {
    pub grouping: Grouping,
    /// As it lay when it was chosen.
    squares: Vec<Square>,
}

impl Relatives {
    pub fn new(grouping: Grouping, of: &Dissection) -> Relatives {
        let squares = of.squares().to_vec();
        Relatives { grouping, squares }
    }

    pub fn of(&self) -> Dissection {
        Dissection::from_squares(&self.squares).expect("the squares are a dissection's")
    }
}

/// Every condition must hold, and what passes is then grouped and sorted. The default keeps all.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Filter {
    pub sides: Option<RangeInclusive<u64>>,
    /// Only quilts that are proved to have the fewest squares for their side.
    pub optimal: bool,
    pub symmetry: Option<SymmetryFilter>,
    pub crosses: Option<RangeInclusive<u64>>,
    pub kind: Option<Kind>,
    /// Sizes that must be there, each as many times as it is listed.
    pub sizes: Vec<u64>,
    /// The group that has been opened.
    pub only: Option<Relatives>,
    /// Part of a name, or the number of a line. Only a file has those.
    pub find: String,
    pub grouping: Option<Grouping>,
    /// With none, a file keeps its own order, and a catalogue has the largest side first.
    pub sort: Option<Sort>,
}

pub(super) type FamilyMembers = Result<Option<FxHashSet<Dissection>>, FamilyError>;

fn within(range: Option<&RangeInclusive<u64>>, value: u64) -> bool {
    range.is_none_or(|range| range.contains(&value))
}

impl Filter {
    /// An opened group shows its members, except that a set of sizes can show its families.
    pub fn grouping_in_force(&self) -> Option<Grouping> {
        match (self.only.as_ref().map(|it| it.grouping), self.grouping) {
            (None, _) | (Some(Grouping::Sizes), Some(Grouping::Family)) => self.grouping,
            _ => None,
        }
    }

    pub(super) fn family_members(&self) -> FamilyMembers {
        let family = self
            .only
            .as_ref()
            .filter(|it| it.grouping == Grouping::Family);
        family
            .map(|it| Ok(it.of().family()?.into_iter().collect()))
            .transpose()
    }

    pub(super) fn keeps_side(&self, side: u64) -> bool {
        within(self.sides.as_ref(), side)
    }

    /// Whether a quilt of this side and order could pass, if there were no range of sides.
    pub(super) fn could_keep(&self, side: u64, order: usize) -> bool {
        let relatives_side = self.only.as_ref().map(|it| it.of().width());
        (!self.optimal || lower_bound(side) == order) && relatives_side.is_none_or(|it| it == side)
    }

    pub(super) fn keeps_class(&self, class: SymmetryClass) -> bool {
        self.symmetry.is_none_or(|symmetry| symmetry.keeps(class))
    }

    /// Whether it asks about the crosses of a record, or whether that is simple.
    pub(super) fn needs_description(&self) -> bool {
        self.crosses.is_some()
            || matches!(self.kind, Some(Kind::Simple | Kind::Compound))
            || matches!(self.sort, Some(Sort::FewestCrosses | Sort::MostCrosses))
    }

    /// What a catalogue sorts on before the side. Lower comes first.
    #[inline]
    pub(super) fn rank(&self, record: Record) -> usize {
        let last = Sort::RANKS - 1;
        match self.sort.unwrap_or_default() {
            Sort::LargestSide | Sort::SmallestSide => 0,
            Sort::FewestCrosses => record.crosses(),
            Sort::MostCrosses => last - record.crosses(),
            Sort::MostSymmetric => last - record.class() as usize,
            Sort::MostSizes => last - record.distinct_sizes(),
        }
    }
}

/// A filter's conditions on the squares of an item. Those on its side and its symmetry are counted apart.
pub(super) struct Conditions<'a> {
    pub filter: &'a Filter,
    /// Each size that must be there, with how many times.
    sizes: Vec<(u64, usize)>,
    order: Option<usize>,
    family: Option<&'a FxHashSet<Dissection>>,
}

impl<'a> Conditions<'a> {
    /// `family` is the filter's [`family_members`](Filter::family_members).
    pub fn new(filter: &'a Filter, family: Option<&'a FxHashSet<Dissection>>) -> Conditions<'a> {
        let relatives = filter.only.as_ref().map(|it| it.of().sorted_sizes());
        let mut asked = filter.sizes.clone();
        // The large sizes are the rare ones, and so reject soonest.
        asked.sort_by_key(|&size| Reverse(size));
        let runs = relatives
            .iter()
            .chain([&asked])
            .flat_map(|sizes| sizes.chunk_by(u64::eq));
        Conditions {
            filter,
            sizes: runs.map(|run| (run[0], run.len())).collect(),
            order: relatives.map(|sizes| sizes.len()),
            family,
        }
    }

    #[inline]
    pub fn keep(&self, item: impl Properties) -> bool {
        let crosses = self.filter.crosses.as_ref();
        self.order.is_none_or(|order| item.order() == order)
            && self
                .sizes
                .iter()
                .all(|&(size, times)| item.count_of(size) >= times)
            && self.filter.kind.is_none_or(|kind| kind.keeps(item))
            && crosses.is_none_or(|range| range.contains(&(item.crosses() as u64)))
            && self
                .family
                .is_none_or(|family| family.contains(&item.canonical()))
    }
}
