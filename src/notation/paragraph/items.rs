//! A paragraph as a list: where each code ends, when some are wrapped and some are bad.

use super::{Content, Item, Paragraph, is_stated};
use crate::notation::block::Named;
use crate::notation::error::Problem;
use crate::notation::text::{Statement, Value, parse};
use crate::notation::verdict::{Evidence, Outcome, Resemblance, Success};

/// In a list, the most lines that a code is tried over, when nothing shows where it ends.
const MAX_WRAP: usize = 16;

impl Paragraph<'_> {
    /// The paragraph as a list.
    pub(super) fn items(&mut self) -> Vec<Item> {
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
                    .is_some_and(|next| self.longest_wrap(end, next).is_none())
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
                let has_numbers = self.statements[start].code().contains(char::is_numeric);
                let is_claimed = has_numbers && first.is_err() && is_stated(&named);
                return is_claimed.then_some((next + 1, named)).or(longest);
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

/// Whether a header vouches that all of a code is there, be it right or wrong.
fn is_complete(outcome: &Outcome) -> bool {
    match outcome {
        Ok(success) => success.evidence == Evidence::Stated,
        Err(failure) => failure.resemblance == Resemblance::Certain,
    }
}

/// Whether a line is unlikely to tile by chance, as one row or column, or a few bare sizes, may.
pub(super) fn is_convincing(success: &Success) -> bool {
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
