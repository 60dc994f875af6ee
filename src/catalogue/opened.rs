//! The dissections that were read from a file, or found by arranging sizes, and those of them that a filter selects.

use std::collections::BTreeMap;
use std::ops::Range;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::filter::{Conditions, Properties};
use super::groups::{GroupCandidate, QuiltGroup, gather};
use super::summary::ClassCounts;
use super::{Card, Filter, SideCount, Summary, Unfinished};
use crate::relations::{FamilyIndex, Grouping};
use crate::tiling::{Dissection, Subject, SymmetryClass};

/// How many members of families are found in one slice of work.
const MEMBERS_PER_STEP: usize = 2_000;

struct OpenedCode {
    subject: Subject,
    line: Option<usize>,
    class: SymmetryClass,
    /// The number of its family, once that is found.
    family: Option<usize>,
}

#[derive(Default)]
pub struct OpenedList {
    codes: Vec<OpenedCode>,
    families: Option<FamilyIndex>,
    selection: Option<OpenedSelection>,
}

struct OpenedSelection {
    filter: Filter,
    /// The codes that pass every condition but those on the side and the symmetry.
    passing: Vec<usize>,
    /// One for each card, in order.
    groups: Vec<QuiltGroup>,
    summary: Summary,
}

impl Properties for &Dissection {
    fn order(self) -> usize {
        Dissection::order(self)
    }

    fn is_simple(self) -> bool {
        Dissection::is_simple(self)
    }

    fn is_perfect(self) -> bool {
        Dissection::is_perfect(self)
    }

    fn crosses(self) -> usize {
        self.cross_count()
    }

    fn count_of(self, size: u64) -> usize {
        self.sizes().filter(|&own| own == size).count()
    }

    fn canonical(self) -> Dissection {
        Dissection::canonical(self)
    }
}

impl OpenedCode {
    /// Whether a search's text, made [`plain`], is this code's line number or a part of its name.
    fn matches(&self, text: &str) -> bool {
        let line = text
            .strip_prefix("line")
            .unwrap_or(text)
            .trim()
            .replace(',', "");
        let name = self.subject.name.as_ref();
        text.is_empty()
            || line.parse().is_ok_and(|line| self.line == Some(line))
            || name.is_some_and(|name| plain(name).contains(text))
    }
}

/// A name in lower case and without accents, so that "muller" finds Müller.
fn plain(name: &str) -> String {
    let letters = name.nfd().filter(|&it| !is_combining_mark(it));
    letters.flat_map(char::to_lowercase).collect()
}

impl OpenedList {
    pub fn len(&self) -> usize {
        self.codes.len()
    }

    pub fn first(&self) -> Option<&Dissection> {
        Some(&self.codes.first()?.subject.dissection)
    }

    pub fn has_names(&self) -> bool {
        self.codes.iter().any(|code| code.subject.name.is_some())
    }

    pub fn push(&mut self, subject: Subject, line: Option<usize>) {
        self.forget_selection_and_families();
        self.codes.push(OpenedCode {
            class: subject.dissection.symmetry(),
            subject,
            line,
            family: None,
        });
    }

    pub fn truncate(&mut self, length: usize) {
        self.codes.truncate(length);
        self.forget_selection_and_families();
    }

    fn forget_selection_and_families(&mut self) {
        self.selection = None;
        if self.families.take().is_some() {
            self.codes.iter_mut().for_each(|code| code.family = None);
        }
    }

    fn dissection(&self, place: usize) -> &Dissection {
        &self.codes[place].subject.dissection
    }

    /// Sets the filter, and does a slice of any work that it needs.
    pub fn select(&mut self, filter: &Filter) -> &mut OpenedList {
        let mut selection = match self.selection.take() {
            Some(selection) if selection.filter == *filter => selection,
            _ => self.start_selection(filter),
        };
        if matches!(
            selection.summary.unfinished,
            Some(Unfinished::Working { .. })
        ) {
            match self.find_families(&selection) {
                Ok(()) => self.finish_selection(&mut selection),
                Err(unfinished) => selection.summary = unfinished.into(),
            }
        }
        self.selection = Some(selection);
        self
    }

    fn start_selection(&self, filter: &Filter) -> OpenedSelection {
        let text = plain(filter.find.trim());
        // A single number is taken as a line number, and not as the code of one square.
        let code = filter
            .find
            .parse::<Dissection>()
            .ok()
            .filter(|it| it.order() > 1)
            .map(|it| it.canonical());
        let passing = filter.family_members().map(|family| {
            let conditions = Conditions::new(filter, family.as_ref());
            let passes = |&place: &usize| {
                let dissection = self.dissection(place);
                let is_the_code = |code: &Dissection| {
                    code.order() == dissection.order() && *code == dissection.canonical()
                };
                (self.codes[place].matches(&text) || code.as_ref().is_some_and(is_the_code))
                    && (!filter.optimal
                        || dissection.is_quilt()
                            && filter.could_keep(dissection.width(), dissection.order()))
                    && conditions.keep(dissection)
            };
            Vec::from_iter((0..self.len()).filter(passes))
        });
        let (passing, state) = match passing {
            Ok(passing) => (
                passing,
                Unfinished::Working {
                    done: 0,
                    total: self.len(),
                },
            ),
            Err(too_large_a_family) => (Vec::new(), too_large_a_family.into()),
        };
        OpenedSelection {
            filter: filter.clone(),
            summary: state.into(),
            passing,
            groups: Vec::new(),
        }
    }

    fn find_families(&mut self, selection: &OpenedSelection) -> Result<(), Unfinished> {
        if selection.filter.grouping_in_force() != Some(Grouping::Family) {
            return Ok(());
        }
        let all = self.codes.iter().map(|code| &code.subject.dissection);
        let index = self.families.get_or_insert_with(|| FamilyIndex::new(all));
        let enough = index.members_found + MEMBERS_PER_STEP;
        for (done, &place) in selection.passing.iter().enumerate() {
            let code = &mut self.codes[place];
            if index.members_found >= enough {
                let total = selection.passing.len();
                return Err(Unfinished::Working { done, total });
            }
            if code.family.is_none() {
                let number = index.number_of(&code.subject.dissection);
                let at_line = code
                    .line
                    .map(|line| format!("line {line}: "))
                    .unwrap_or_default();
                code.family =
                    Some(number.map_err(|it| Unfinished::Refused(format!("{at_line}{it}")))?);
            }
        }
        Ok(())
    }

    /// What a code shares with the rest of its group.
    fn key(&self, place: usize, grouping: Option<Grouping>) -> (Option<usize>, Vec<u64>) {
        match grouping {
            None => (Some(place), Vec::new()),
            Some(Grouping::Family) => (self.codes[place].family, Vec::new()),
            Some(Grouping::Sizes) => (None, self.dissection(place).sorted_sizes()),
        }
    }

    fn gather(
        &self,
        places: impl Iterator<Item = usize>,
        filter: &Filter,
    ) -> (Vec<QuiltGroup>, ClassCounts) {
        let candidate = |place| GroupCandidate {
            key: self.key(place, filter.grouping_in_force()),
            place,
            class: self.codes[place].class,
        };
        let canonical = |place| self.dissection(place).canonical();
        gather(places.map(candidate), filter, |a, b| {
            canonical(a).compare_codes(&canonical(b)).is_gt()
        })
    }

    fn finish_selection(&self, selection: &mut OpenedSelection) {
        let (filter, passing) = (&selection.filter, selection.passing.iter().copied());
        let side = |place: usize| self.dissection(place).width();
        let (groups, by_class) = self.gather(
            passing.clone().filter(|&it| filter.keeps_side(side(it))),
            filter,
        );
        let mut groups = Vec::from_iter(
            groups
                .into_iter()
                .map(|it| (it, self.dissection(it.leader))),
        );
        if let Some(sort) = filter.sort {
            sort.arrange(&mut groups, |(_, dissection)| dissection);
        }

        let mut by_side = BTreeMap::new();
        let mut add = |side: u64, all: usize, kept: usize| {
            let count = by_side.entry(side).or_insert(SideCount {
                side,
                all: 0,
                kept: 0,
            });
            (count.all, count.kept) = (count.all + all, count.kept + kept);
        };
        // The histogram's pale bars count the whole list. Its groups are not known, so with grouping they count those kept.
        let is_grouped = filter.grouping_in_force().is_some();
        for place in 0..self.len() {
            add(side(place), usize::from(!is_grouped), 0);
        }
        let (outside, _) = self.gather(passing.filter(|&it| !filter.keeps_side(side(it))), filter);
        selection.groups = groups.into_iter().map(|(group, _)| group).collect();
        for group in selection.groups.iter().chain(&outside) {
            add(side(group.leader), usize::from(is_grouped), 1);
        }
        selection.summary = Summary {
            selected: selection.groups.len(),
            members: selection.groups.iter().map(|group| group.members).sum(),
            by_side: by_side.into_values().collect(),
            by_class,
            unfinished: None,
        };
    }

    pub fn summary(&self) -> Summary {
        self.selection
            .as_ref()
            .map(|it| it.summary.clone())
            .unwrap_or_default()
    }

    /// The cards at some positions of the selection.
    pub fn page(&self, wanted: Range<usize>) -> Vec<Card> {
        let Some(selection) = &self.selection else {
            return Vec::new();
        };
        let card = |group: &QuiltGroup| {
            let code = &self.codes[group.leader];
            Card {
                subject: code.subject.clone(),
                class: code.class,
                members: selection.filter.grouping_in_force().map(|_| group.members),
                line: code.line,
            }
        };
        selection
            .groups
            .iter()
            .take(wanted.end)
            .skip(wanted.start)
            .map(card)
            .collect()
    }

    /// Where a dissection, or its group, stands in the selection. A code with the same orientation is sought first.
    pub fn position(&self, dissection: &Dissection) -> Option<usize> {
        let OpenedSelection {
            filter,
            passing,
            groups,
            ..
        } = self.selection.as_ref()?;
        let canonical = dissection.canonical();
        let of_its_order = passing
            .iter()
            .copied()
            .filter(|&it| self.dissection(it).order() == dissection.order());
        let mut places = of_its_order
            .clone()
            .filter(|&it| self.dissection(it) == dissection);
        let place = places.next().or_else(|| {
            of_its_order
                .clone()
                .find(|&it| self.dissection(it).canonical() == canonical)
        })?;
        let key = self.key(place, filter.grouping_in_force());
        groups
            .iter()
            .position(|it| self.key(it.leader, filter.grouping_in_force()) == key)
    }
}
