//! Whether adjoining lines are one dissection or a list of them.
//!
//! They are read both ways. Lines that each tile are a list, as that is what perkins writes. Otherwise
//! the whole wins if it reads, or if it is so like one dissection that its pieces must not be trusted.

mod items;

use std::ops::Range;

use items::is_convincing;

use super::block::{Block, Named};
use super::error::Problem;
use super::text::{Role, Statement};
use super::verdict::{Evidence, Failure, Outcome, Resemblance, Success};
use super::{Entry, InputNotation, collection};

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
        let is_as_written =
            |items: &[Item]| items.iter().all(|item| item.reads_alone(Evidence::Exact));
        let is_one_item = matches!(items, [only] if only.outcome().is_some());
        let is_collection = |item: &Item| matches!(item.content, Content::Collection(_));
        if is_one_item || is_as_written(items) || items.iter().any(is_collection) {
            return None;
        }
        let (range, whole) = self.read_whole();
        let before = |index| items.partition_point(|item| item.statements.start < index);
        let items = &items[before(range.start)..before(range.end)];
        if is_as_written(items) {
            return None;
        }
        let each_tiles = items.iter().all(Item::is_own_code);
        let outcome = match whole.outcome {
            Ok(success) if !each_tiles || success.evidence == Evidence::Stated => Ok(success),
            Ok(success) if success.notation.is_one_line() => return None,
            Ok(success) => Err(Failure::ambiguous(success, items[0].success()?.clone())),
            Err(failure) if condemns(&failure, items, range.len()) => Err(failure),
            Err(_) => return None,
        };
        Some(self.entry(range, Named { outcome, ..whole }))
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

    fn reads_alone(&self, least: Evidence) -> bool {
        self.statements.len() == 1 && self.success().is_some_and(|read| read.evidence >= least)
    }

    /// Whether it tiles by itself. The first row of some positions does so too, and does not count.
    fn is_own_code(&self) -> bool {
        let is_position =
            |read: &Success| !read.notation.is_one_line() && read.dissection.order() == 1;
        self.reads_alone(Evidence::Guess) && !self.success().is_some_and(is_position)
    }
}

fn is_stated(named: &Named) -> bool {
    let success = named.outcome.as_ref().ok();
    success.is_some_and(|success| success.evidence == Evidence::Stated)
}

/// Whether the failure of some statements as a whole stands, in place of the `items` that they make as a list.
fn condemns(failure: &Failure, items: &[Item], statements: usize) -> bool {
    let stated = items
        .iter()
        .filter(|item| item.reads_alone(Evidence::Stated));
    if 2 * stated.count() > statements {
        return false;
    }
    let each_tiles = items.iter().all(Item::is_own_code);
    if failure.resemblance == Resemblance::Certain
        || matches!(failure.problem, Problem::Ambiguous(_))
    {
        return failure.spans_lines || !each_tiles;
    }
    let has_codes = items.iter().any(|item| item.outcome().is_some());
    let has_good_code = items.iter().filter_map(Item::success).any(is_convincing);
    failure.spans_lines
        && !each_tiles
        && (failure.resemblance == Resemblance::Close || has_codes && !has_good_code)
}
