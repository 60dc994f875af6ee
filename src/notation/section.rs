//! Where one dissection ends and the next begins, in the data between two titles.
//!
//! There are three levels: each line, each paragraph, and the whole. At each, the parts stand if every one reads.
//! If not, the next level is tried. If that fails too, the parts stand if most lines read, and otherwise they are
//! one error.

use std::ops::Range;

use super::error::{ReadError, ReadProblem};
use super::input_notation::InputNotation::{self, Fields, Sizes, Tablecode};
use super::line::Line;
use super::reading::{Context, Entry, Evidence};
use super::record;
use super::stated::Stated;
use super::text::{Separator, TokenKind};
use crate::tiling::Dissection;

const ADVICE: &str = "a blank line parts two dissections, and an indent goes on with a code";

/// Some lines that are read as one record, and what they come to. Only a list has more than one entry.
struct SectionPart {
    lines: Range<usize>,
    entries: Vec<Entry>,
}

impl SectionPart {
    fn reads(&self) -> bool {
        self.entries.iter().all(Entry::reads)
    }

    /// Whether its own syntax shows where it ends, or it is a quilt.
    fn is_whole(&self) -> bool {
        self.entries.iter().all(|it| it.evidence == Evidence::Whole) || self.is_quilt()
    }

    /// Whether it is a squared square in a notation that checks it. The top of a quilt is never one.
    fn is_quilt(&self) -> bool {
        let is_square = |it: &Dissection| it.width() == it.height() && it.order() > 1;
        self.is_checked()
            && self
                .only()
                .is_some_and(|it| it.result.as_ref().is_ok_and(is_square))
    }

    fn is_checked(&self) -> bool {
        self.entries.iter().all(Entry::is_checked)
    }

    /// Whether it tiles as more than a row could by chance, so that its neighbours are likely codes too.
    fn is_more_than_a_scrap(&self) -> bool {
        self.is_checked()
            && (self.lines.len() > 1
                || !self.entries.iter().flat_map(|it| &it.result).all(is_strip))
    }

    fn is_in(&self, notation: InputNotation) -> bool {
        self.only().is_some_and(|it| it.notation == Some(notation))
    }

    fn only(&self) -> Option<&Entry> {
        self.entries.first().filter(|_| self.entries.len() == 1)
    }
}

#[derive(Clone, Copy, PartialEq)]
enum PartKind {
    Lines,
    Paragraphs,
}

struct TextSection<'a> {
    lines: &'a [Line],
    /// For the first paragraph, which is all that the title speaks of.
    titled: Context,
    untitled: Context,
    first_paragraph: usize,
}

pub fn read(lines: &[Line], context: &Context) -> Vec<Entry> {
    let paragraphs = Vec::from_iter(ranges(lines, 0..lines.len(), |_, _, next| {
        !next.follows_blank
    }));
    let section = TextSection {
        lines,
        titled: *context,
        untitled: Context {
            title: Stated::default(),
            ..*context
        },
        first_paragraph: paragraphs.first().map_or(0, |it| it.end),
    };
    let records = paragraphs
        .iter()
        .flat_map(|paragraph| section.read_paragraph(paragraph.clone()));
    let mut records = Vec::from_iter(records);
    if paragraphs.len() > 1 {
        records = section.settle(records, PartKind::Paragraphs, false);
    }
    records
        .into_iter()
        .flat_map(|record| record.entries)
        .collect()
}

/// Cuts some lines into runs. `goes_on` is given a run's first line, its last so far, and the next.
fn ranges(
    lines: &[Line],
    mut rest: Range<usize>,
    goes_on: impl Fn(&Line, &Line, &Line) -> bool,
) -> impl Iterator<Item = Range<usize>> {
    std::iter::from_fn(move || {
        let start = rest.next()?;
        let is_new = |&at: &usize| !goes_on(&lines[start], &lines[at - 1], &lines[at]);
        rest.start = rest.clone().find(is_new).unwrap_or(rest.end);
        Some(start..rest.start)
    })
}

/// A line goes on into those that are indented under it, and after a comma that is no spreadsheet's padding.
/// It does not if each has all that its header counts, or a name stands between.
pub fn continues(first: &Line, last: &Line, next: &Line) -> bool {
    let commas = |line: &Line| line.code().matches(',').count();
    let is_open =
        last.code().ends_with(',') && last.span().cells().count() == last.tokens.len() && {
            let is_spaced = last
                .tokens
                .iter()
                .skip(1)
                .any(|it| it.gap == Separator::Space);
            is_spaced || commas(last) != commas(next) && !next.code().ends_with(',')
        };
    (next.is_indented_under(first) || is_open && !last.code().ends_with(",,"))
        && !(first.span().is_counted() && next.span().is_counted()
            || last.name.is_some()
            || next.label.is_some())
}

impl TextSection<'_> {
    fn context(&self, lines: &Range<usize>) -> &Context {
        if lines.start < self.first_paragraph {
            &self.titled
        } else {
            &self.untitled
        }
    }

    fn read_record(&self, lines: Range<usize>) -> SectionPart {
        let entries = record::read(&self.lines[lines.clone()], self.context(&lines));
        SectionPart { lines, entries }
    }

    fn read_paragraph(&self, paragraph: Range<usize>) -> Vec<SectionPart> {
        let records = ranges(self.lines, paragraph, continues).map(|lines| self.read_record(lines));
        let mut records = Vec::from_iter(records);
        self.hold_to_tablecodes(&mut records);
        self.settle(records, PartKind::Lines, false)
    }

    /// A tablecode with a slip in its order may tile by chance as bare sizes. Among tablecodes it is reported.
    fn hold_to_tablecodes(&self, records: &mut [SectionPart]) {
        let tablecodes = records
            .iter()
            .filter(|it| it.is_in(Tablecode) && it.is_whole() && it.reads());
        if 2 * tablecodes.count() < records.len() || self.titled.wants_sizes {
            return;
        }
        let context = Context {
            from: Some(Tablecode),
            ..self.untitled
        };
        let is_miscounted =
            |it: &ReadError| matches!(it.problem(), ReadProblem::WrongCount { tiling: None, .. });
        for record in records.iter_mut().filter(|it| it.is_in(Sizes)) {
            let entry = record::read(&self.lines[record.lines.clone()], &context).remove(0);
            if entry.result.as_ref().is_err_and(is_miscounted) {
                record.entries =
                    vec![entry.noted("it is read as a tablecode, like those beside it")];
            }
        }
    }

    /// Chooses between some adjoining parts and their whole. They may be a run in a list that mostly reads.
    fn settle(
        &self,
        parts: Vec<SectionPart>,
        kind: PartKind,
        is_in_list: bool,
    ) -> Vec<SectionPart> {
        let [first, .., last] = &parts[..] else {
            return parts;
        };
        let lines = first.lines.start..last.lines.end;
        let title = &self.context(&lines).title;
        let titled = parts
            .iter()
            .filter(|it| it.lines.start < self.first_paragraph);
        let agree = title.is_empty()
            || titled
                .flat_map(|it| &it.entries)
                .all(|it| it.agrees_with(title));
        let checked = parts.iter().filter(|it| it.is_checked()).count();
        if checked == parts.len() && agree {
            return parts;
        }
        let all_read = parts.iter().all(SectionPart::reads);
        let whole = self.read_record(lines);
        let stands = whole.only().is_some_and(|it| match all_read {
            _ if self.is_column(&parts, kind) => true,
            // The rows of a grid or of positions are no codes, even if each would tile.
            _ if kind == PartKind::Lines && has_rows(it) && 2 * checked <= parts.len() => {
                it.sizes.is_none()
                    && (it.has_tiling() || !parts.iter().any(|it| it.is_whole() && it.reads()))
            }
            // Both the whole and its parts tile. The whole wins only by a check that some part lacks, or by the title.
            true => it.is_checked() && checked < parts.len() || !agree && it.agrees_with(title),
            false => it.reads() && may_join(it, &parts),
        });
        // A row of a grid may pass for a tablecode with a slip in it.
        let may_be_row = |it: &SectionPart| it.is_in(Tablecode) && !it.reads();
        let is_list = parts.iter().all(SectionPart::is_whole)
            && !whole
                .entries
                .iter()
                .any(|it| it.notation.is_some_and(InputNotation::has_rows));
        let has_whole_part = is_list || parts.iter().any(|it| it.is_whole() && !may_be_row(it));
        let mut read = parts.iter().filter(|it| it.reads()).peekable();
        let has_codes = read.peek().is_some() && read.all(SectionPart::is_more_than_a_scrap);
        match () {
            _ if stands => vec![whole],
            _ if all_read => parts,
            _ if has_whole_part => self.settle_between_wholes(parts, kind),
            _ if is_in_list && has_codes => parts,
            _ => self.report(parts, whole),
        }
    }

    /// Whether these are the cells of one column of sizes, perhaps with an empty row, and each would pass for a list.
    fn is_column(&self, parts: &[SectionPart], kind: PartKind) -> bool {
        let is_cell =
            |line: &Line| matches!(line.tokens[..], [only] if only.kind != TokenKind::Link);
        let has_lone_cell = kind == PartKind::Lines || parts.iter().any(|it| it.lines.len() == 1);
        self.titled.wants_sizes
            && has_lone_cell
            && parts
                .iter()
                .all(|it| self.lines[it.lines.clone()].iter().all(is_cell))
    }

    /// A record that shows where it ends stands, right or wrong, and each run of the others is settled by itself.
    fn settle_between_wholes(&self, parts: Vec<SectionPart>, kind: PartKind) -> Vec<SectionPart> {
        let (mut settled, mut run, is_list) = (Vec::new(), Vec::new(), mostly_read(&parts));
        for part in parts {
            if part.is_whole() {
                settled.extend(self.settle(std::mem::take(&mut run), kind, is_list));
                settled.push(part);
            } else {
                run.push(part);
            }
        }
        settled.extend(self.settle(run, kind, is_list));
        settled
    }

    /// Neither the parts nor the whole read. Unless most lines do, nothing is made of any of them.
    fn report(&self, mut parts: Vec<SectionPart>, mut whole: SectionPart) -> Vec<SectionPart> {
        if mostly_read(&parts) {
            for at in 1..parts.len() {
                let may_be_one = !parts[at].reads();
                if let Some(entry) = parts[at - 1].entries.pop_if(|it| may_be_one && !it.reads()) {
                    parts[at - 1].entries.push(entry.noted(ADVICE));
                }
            }
            return parts;
        }
        let first = self.lines[whole.lines.start].number;
        let lines = format!(
            "lines {first} to {}",
            self.lines[whole.lines.end - 1].last_number
        );
        let is_one = whole.only().is_some_and(|it| {
            let is_near =
                |it: &ReadError| !it.corrections().is_empty() || !it.alternatives().is_empty();
            let is_whole = it.evidence == Evidence::Whole
                || !parts.iter().any(SectionPart::is_more_than_a_scrap);
            it.result
                .as_ref()
                .is_err_and(|error| is_whole || is_near(error))
        });
        let entry = if is_one {
            let entry = whole.entries.remove(0);
            match entry.notation.is_some_and(InputNotation::has_rows) {
                true => entry,
                false => entry.noted(format!("{lines} were read as one; {ADVICE}")),
            }
        } else {
            let mut entries = parts.into_iter().flat_map(|part| part.entries);
            let failure = entries
                .find(|it| !it.reads())
                .expect("some part does not read");
            failure.noted(format!(
                "nothing is taken from {lines}, as they may be one dissection; {ADVICE}"
            ))
        };
        whole.entries = vec![Entry {
            line: first,
            evidence: Evidence::Guess,
            ..entry
        }];
        vec![whole]
    }
}

/// Whether more than half of their lines read.
fn mostly_read(parts: &[SectionPart]) -> bool {
    let (read, others): (Vec<_>, Vec<_>) = parts.iter().partition(|it| it.reads());
    let lines = |parts: Vec<&SectionPart>| parts.iter().map(|it| it.lines.len()).sum::<usize>();
    lines(read) > lines(others)
}

/// Whether a whole that reads can be believed, though some of its parts seem to be dissections by themselves.
fn may_join(whole: &Entry, parts: &[SectionPart]) -> bool {
    let mut entries = parts.iter().flat_map(|part| &part.entries);
    let is_whole = |it: &Entry| it.evidence == Evidence::Whole && it.reads();
    match whole.evidence {
        // Bare sizes have nothing to show but that they tile, which a few more or fewer may do by chance.
        Evidence::Guess => {
            let is_code = |it: &Entry| {
                is_whole(it)
                    || it
                        .result
                        .as_ref()
                        .is_ok_and(|it| it.order() > 4 && !is_strip(it))
            };
            !entries.clone().all(Entry::has_tiling) && !entries.any(is_code)
        }
        // A quilt may have its count a line above it. More than that is another dissection, though they may fit together.
        _ if (parts.len() > 2 || parts[0].lines.len() > 1)
            && parts.iter().any(SectionPart::is_quilt) =>
        {
            false
        }
        _ => !entries.any(|it| is_whole(it) && it.notation == Some(Fields)),
    }
}

/// Whether it is one row or one column of equal squares.
fn is_strip(dissection: &Dissection) -> bool {
    let side = dissection.width().min(dissection.height());
    dissection.sizes().all(|size| size == side)
}

/// Whether some lines have the form of a grid, of positions or of a square's fields, be they right or wrong.
fn has_rows(entry: &Entry) -> bool {
    let is_of_rows = |it: InputNotation| it.has_rows() || it == Fields;
    entry.evidence == Evidence::Form && entry.notation.is_some_and(is_of_rows)
}
