//! Whether adjoining lines are one dissection or a list of them.
//!
//! They are read both ways. Lines that each tile are a list, as that is what perkins writes. Otherwise
//! the whole wins if it reads, or if it is so like one dissection that its pieces must not be trusted.

use std::ops::Range;

use super::block::{Block, Named};
use super::error::Problem;
use super::text::{Role, Statement, Value, parse};
use super::verdict::{Evidence, Failure, Outcome, Resemblance, Success};
use super::{Entry, InputNotation, collection};

/// In a list, the most lines that a code is tried over, when nothing shows where it ends.
const MAX_WRAP: usize = 16;

/// What some statements of a list come to.
#[derive(Clone)]
enum Content {
    Note,
    Code(Named),
    Collection(Vec<Entry>),
}

struct Item {
    statements: Range<usize>,
    content: Content,
}

pub struct Paragraph<'a> {
    statements: &'a [Statement],
    from: Option<InputNotation>,
    /// Each statement, read by itself.
    alone: Vec<Content>,
}

impl<'a> Paragraph<'a> {
    pub fn new(statements: &'a [Statement], from: Option<InputNotation>) -> Self {
        let read = |statement: &Statement| {
            let only = std::slice::from_ref(statement);
            let content = Block::with(only, from, |block| {
                let collection = collection::read(block, statement.line);
                collection.map_or_else(|| Content::Code(block.judged(only)), Content::Collection)
            });
            match content.unwrap_or_else(|problem| Content::Code(Named::unparsed(problem))) {
                Content::Code(named) if statement.role == Role::Note && !is_stated(&named) => {
                    Content::Note
                }
                content => content,
            }
        };
        Paragraph {
            statements,
            from,
            alone: statements.iter().map(read).collect(),
        }
    }

    pub fn entries(mut self) -> Vec<Entry> {
        let items = self.items();
        match self.whole(&items) {
            Some(entry) => vec![entry],
            None => self.listed(items),
        }
    }

    /// For the start of a paragraph too long to hold: its entries up to the last good code, which may
    /// yet run on; and how many statements those took.
    pub fn first_entries(mut self) -> (Vec<Entry>, usize) {
        let mut items = self.items();
        let is_good = |item: &Item| item.outcome().is_some_and(Result::is_ok);
        let last = items.iter().rposition(is_good);
        items.truncate(
            last.filter(|&last| 2 * last > items.len())
                .unwrap_or(items.len()),
        );
        let taken = items.last().map_or(0, |item| item.statements.end);
        let entries = match self.whole(&items) {
            Some(entry) => return (vec![entry], self.statements.len()),
            None => self.listed(items),
        };
        (entries, taken)
    }

    fn listed(&self, items: Vec<Item>) -> Vec<Entry> {
        let mut entries = Vec::with_capacity(items.len());
        for item in items {
            match item.content {
                Content::Note => {}
                Content::Code(named) => entries.push(self.entry(item.statements, named)),
                Content::Collection(several) => entries.extend(several),
            }
        }
        entries
    }

    fn entry(&self, range: Range<usize>, mut named: Named) -> Entry {
        let statements = &self.statements[range];
        if let [_, .., last] = statements
            && let Err(failure) = &mut named.outcome
            && !failure.spans_lines
        {
            failure.problem = Problem::OverLines {
                last: last.last_line,
                problem: Box::new(failure.problem.clone()),
            };
        }
        Entry::new(statements[0].line, named)
    }

    /// The paragraph as one dissection or one error, unless it is better taken as the list of `items`.
    fn whole(&self, items: &[Item]) -> Option<Entry> {
        let reads_alone = |item: &Item, least: Evidence| {
            item.statements.len() == 1 && item.success().is_some_and(|s| s.evidence >= least)
        };
        let is_collection = |item: &Item| matches!(item.content, Content::Collection(_));
        if items.len() == 1
            && items[0].statements.len() == self.statements.len()
            && items[0].outcome().is_some()
            || items.iter().any(is_collection)
            || items.iter().all(|item| reads_alone(item, Evidence::Exact))
        {
            return None;
        }
        let (range, mut whole) = self.read_whole();
        let items = &items[items.partition_point(|item| item.statements.start < range.start)..];
        let items = &items[..items.partition_point(|item| item.statements.start < range.end)];
        // The first row of positions is a dissection too, of one square.
        let is_position =
            |read: &Success| !read.notation.is_one_line() && read.dissection.order() == 1;
        let each_tiles = items.iter().all(|item| {
            reads_alone(item, Evidence::Guess) && !item.success().is_some_and(is_position)
        });
        let stated = items
            .iter()
            .filter(|item| reads_alone(item, Evidence::Stated));
        let is_mostly_stated = 2 * stated.count() > range.len();
        let wins = match &whole.outcome {
            _ if items.iter().all(|item| reads_alone(item, Evidence::Exact)) => false,
            Ok(success)
                if each_tiles
                    && !success.notation.is_one_line()
                    && success.evidence < Evidence::Stated =>
            {
                let first_line = items[0].success()?.clone();
                whole.outcome = Err(Failure::ambiguous(success.clone(), first_line));
                true
            }
            Ok(success) => !each_tiles || success.evidence == Evidence::Stated,
            Err(failure) => match failure.resemblance {
                _ if is_mostly_stated => false,
                Resemblance::Certain => failure.spans_lines || !each_tiles,
                _ if matches!(failure.problem, Problem::Ambiguous(_)) => {
                    failure.spans_lines || !each_tiles
                }
                _ if each_tiles || !failure.spans_lines => false,
                Resemblance::Close => true,
                _ => {
                    !items
                        .iter()
                        .any(|item| item.success().is_some_and(is_convincing))
                        && items.iter().any(|item| item.outcome().is_some())
                }
            },
        };
        wins.then(|| self.entry(range, whole))
    }

    /// Notes at the ends belong to the block if they are its fields, or the start of its wrapped code.
    fn read_whole(&self) -> (Range<usize>, Named) {
        let all = 0..self.statements.len();
        let mut whole = self.read(all.clone());
        let is_code = |statement: &Statement| statement.role != Role::Note;
        let first = self.statements.iter().position(is_code);
        let last = self.statements.iter().rposition(is_code);
        let codes = first.zip(last).map(|(first, last)| first..last + 1);
        let Some(codes) = codes.filter(|codes| *codes != all) else {
            return (all, whole);
        };
        let without_notes = self.read(codes.clone());
        let may_be_start = !self.statements[0].is_quantity();
        let uses_notes = match (&whole.outcome, &without_notes.outcome) {
            (Ok(success), _) if success.evidence == Evidence::Stated => true,
            (Ok(success), Ok(other)) if may_be_start && success.dissection != other.dissection => {
                whole.outcome = Err(Failure::ambiguous(success.clone(), other.clone()));
                true
            }
            (Ok(_), other) => may_be_start && other.is_err(),
            (Err(failure), _) if matches!(failure.problem, Problem::Ambiguous(_)) => may_be_start,
            (Err(failure), _) => failure.resemblance == Resemblance::Certain && failure.spans_lines,
        };
        if uses_notes {
            (all, whole)
        } else {
            (codes, without_notes)
        }
    }

    fn read(&self, range: Range<usize>) -> Named {
        Block::read(&self.statements[range], self.from)
    }

    /// The paragraph as a list.
    fn items(&mut self) -> Vec<Item> {
        let mut items: Vec<Item> = Vec::with_capacity(self.statements.len());
        let mut start = 0;
        while start < self.statements.len() {
            let follows_good_line = (items.last())
                .is_some_and(|last| last.statements.len() == 1 && last.success().is_some());
            let item = self
                .joined(start, follows_good_line)
                .unwrap_or_else(|| Item {
                    statements: start..start + 1,
                    content: std::mem::replace(&mut self.alone[start], Content::Note),
                });
            start = item.statements.end;
            items.push(item);
        }
        items
    }

    /// The code that starts at a statement, if it runs on to others.
    fn joined(&self, start: usize, follows_good_line: bool) -> Option<Item> {
        let first = self.outcome(start)?;
        if is_complete(first) || !self.adjoins_code(start + 1) {
            return None;
        }
        let item = |end: usize, named: Named| Item {
            statements: start..end,
            content: Content::Code(named),
        };
        let run = |goes_on: &dyn Fn(usize) -> bool| {
            let mut ends = start + 1..=self.statements.len();
            ends.find(|&next| !self.may_run_on(next) || !goes_on(next))
                .filter(|&end| end > start + 1)
        };
        let indent = self.statements[start].indent;
        if let Some(end) = run(&|next| self.statements[next].indent > indent) {
            return Some(item(end, self.read(start..end)));
        }
        if first.is_ok() && self.outcome(start + 1)?.is_ok() {
            return None;
        }
        // A wrap that leaves a useless piece behind it has tiled by chance.
        let leaves_a_piece = |end: usize| {
            self.may_run_on(end)
                && self.may_be_piece(start, end, false)
                && self
                    .outcome(end)
                    .is_some_and(|next| next.is_err() && self.longest_wrap(end, next).is_none())
        };
        if let Some((end, named)) = self.longest_wrap(start, first)
            && (is_complete(&named.outcome) || !leaves_a_piece(end))
        {
            return Some(item(end, named));
        }
        // Nothing reads. What may be pieces of one bad code get one error, and make no dissection.
        let is_doubtful = !first.as_ref().is_ok_and(is_convincing);
        let end = run(&|next| is_doubtful && self.may_be_piece(start, next, follows_good_line))?;
        Some(item(end, self.read(start..end)))
    }

    /// Whether a statement could continue the code before it.
    fn may_run_on(&self, next: usize) -> bool {
        self.adjoins_code(next)
            && self
                .outcome(next)
                .is_some_and(|outcome| !is_complete(outcome))
    }

    /// Whether no name stands between a code and the one before it.
    fn adjoins_code(&self, next: usize) -> bool {
        self.outcome(next).is_some()
            && !self.statements[next].has_label()
            && !self.statements[next - 1].has_starred_name()
    }

    /// The most lines from `start` that read as one code, or that its header counts.
    fn longest_wrap(&self, start: usize, first: &Outcome) -> Option<(usize, Named)> {
        let is_unfinished = |outcome: &Outcome| match outcome {
            Ok(success) => success.evidence < Evidence::Stated,
            Err(failure) => !is_complete(outcome) && failure.problem.is_unfinished(),
        };
        let mut longest = None;
        let mut goes_on = is_unfinished(first);
        let mut convincing = 0;
        for next in start + 1..start + MAX_WRAP {
            if !goes_on || !self.adjoins_code(next) || convincing > 1 {
                break;
            }
            let alone = self.outcome(next)?;
            let ends_here = longest.as_ref().is_some_and(|(end, _)| *end == next);
            if ends_here && alone.as_ref().is_ok_and(is_convincing) {
                break;
            }
            convincing += usize::from(alone.as_ref().is_ok_and(is_convincing));
            let named = self.read(start..next + 1);
            if is_complete(alone) {
                // Only a header that counts it in can claim a line that has a header of its own.
                let is_short = matches!(
                    first,
                    Err(Failure {
                        problem: Problem::WrongCount { .. }
                            | Problem::SizeList
                            | Problem::Ambiguous(_),
                        ..
                    })
                );
                return if is_short && is_stated(&named) {
                    Some((next + 1, named))
                } else {
                    longest
                };
            }
            goes_on = is_unfinished(&named.outcome);
            if named.outcome.is_ok() || is_complete(&named.outcome) {
                longest = Some((next + 1, named));
            }
        }
        longest
    }

    /// Whether a statement may be a piece of a wrapped code, with a slip in it, that starts at another.
    fn may_be_piece(&self, start: usize, next: usize, follows_good_line: bool) -> bool {
        let [first, other] = [start, next].map(|index| top_width(&self.statements[index]));
        match (self.outcome(next), first, other) {
            (_, Some(_), None) | (_, None, Some(_)) | (None, ..) => false,
            (Some(Ok(success)), ..) => !is_convincing(success) && !follows_good_line,
            (Some(Err(_)), Some(first), Some(other)) => {
                other < first || other == first && self.outcome(start).is_some_and(Result::is_ok)
            }
            (Some(Err(failure)), None, None) => {
                !matches!(failure.problem, Problem::WrongCount { .. }) && !follows_good_line
            }
        }
    }

    fn outcome(&self, index: usize) -> Option<&Outcome> {
        match self.alone.get(index)? {
            Content::Code(named) => Some(&named.outcome),
            Content::Note | Content::Collection(_) => None,
        }
    }
}

impl Item {
    fn outcome(&self) -> Option<&Outcome> {
        match &self.content {
            Content::Code(named) => Some(&named.outcome),
            Content::Note | Content::Collection(_) => None,
        }
    }

    fn success(&self) -> Option<&Success> {
        self.outcome()?.as_ref().ok()
    }
}

fn is_stated(named: &Named) -> bool {
    let success = named.outcome.as_ref().ok();
    success.is_some_and(|success| success.evidence == Evidence::Stated)
}

/// Whether a header vouches that all of a code is there, be it right or wrong.
fn is_complete(outcome: &Outcome) -> bool {
    match outcome {
        Ok(success) => success.evidence == Evidence::Stated,
        Err(failure) => failure.resemblance == Resemblance::Certain,
    }
}

/// Whether a line is unlikely to tile by chance, as one row or column, or a few bare sizes, may.
fn is_convincing(success: &Success) -> bool {
    let dissection = &success.dissection;
    let is_strip = dissection
        .sizes()
        .all(|size| size == dissection.width().min(dissection.height()));
    match success.evidence {
        Evidence::Stated => true,
        Evidence::Guess => !is_strip && dissection.order() > 4,
        Evidence::Layout | Evidence::Exact => !is_strip,
    }
}

/// The sum of the first group, if a statement has brackets.
fn top_width(statement: &Statement) -> Option<u64> {
    let values = parse(statement.code()).ok()?;
    let mut group = values.iter().find_map(Value::as_list)?;
    while let Some(Value::List(inner)) = group.items.first() {
        group = inner;
    }
    let sizes = group.items.iter().filter_map(|item| item.number().ok());
    Some(sizes.fold(0, u64::saturating_add))
}
