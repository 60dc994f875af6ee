//! Where one dissection ends and the next begins.
//!
//! The whole comes before its parts. At each kind of break, the parts stand if every one reads by itself,
//! and otherwise the whole does if it reads. What is still in pieces is then joined where that makes a
//! code, and a piece that fails takes with it those beside it that may be more of the same.

use super::block::Block;
use super::error::Problem;
use super::input::{codes::top_width, grids::marks};
use super::input_notation::InputNotation::{self, *};
use super::passage::Passage;
use super::reading::Reading;
use super::statement::{Parting, Statement};
use super::text::opens;

/// In a list, the most pieces that a code is tried over.
const MAX_WRAP: usize = 16;

/// From the widest to the narrowest.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Break {
    Prose,
    Blank,
    /// A line that is not indented under the one before.
    Margin,
    Line,
}

pub fn divide(statements: &[Statement], from: Option<InputNotation>) -> Vec<Passage<'_>> {
    let divider = Divider { statements, from };
    let breaks = [Break::Prose, Break::Blank, Break::Margin, Break::Line];
    let pieces = divider.split(statements, &breaks);
    if pieces.iter().all(Passage::reads) {
        return pieces;
    }
    divider.without_fragments(divider.joined(pieces))
}

struct Divider<'a> {
    statements: &'a [Statement],
    from: Option<InputNotation>,
}

impl<'a> Divider<'a> {
    fn split(&self, statements: &'a [Statement], breaks: &[Break]) -> Vec<Passage<'a>> {
        let (&[kind, ref narrower @ ..], [first, _, ..]) = (breaks, statements) else {
            return vec![Passage::read(statements, self.from)];
        };
        let parts = statements.chunk_by(|_, next| match kind {
            Break::Prose => next.parting < Parting::Prose,
            Break::Blank => next.parting < Parting::Blank,
            Break::Margin => next.indent > first.indent,
            Break::Line => false,
        });
        let pieces = Vec::from_iter(parts.clone().flat_map(|part| self.split(part, narrower)));
        let stands = |Passage { reading, .. }: &Passage| match kind {
            Break::Prose | Break::Blank => reading.tiles(),
            Break::Margin => reading.tiles() && (reading.is_complete || reading.is_as_written()),
            Break::Line => reading.tiles() && reading.is_complete,
        };
        if parts.count() == 1 || pieces.iter().all(stands) || pieces.iter().any(Passage::is_list) {
            return pieces;
        }
        let mut whole = Passage::read(statements, self.from);
        match is_one(&mut whole.reading, &pieces, kind) {
            true => vec![whole],
            false => pieces,
        }
    }

    /// From the start of one piece to the end of another, as one.
    fn read(&self, first: &Passage, last: &Passage) -> Passage<'a> {
        let all = self.statements;
        let start = |piece: &Passage| all.partition_point(|it| it.line < piece.statements[0].line);
        let range = start(first)..start(last) + last.statements.len();
        Passage::read(&all[range], self.from)
    }

    /// Joins the longest runs that read as one, where not all of their pieces do.
    fn joined(&self, pieces: Vec<Passage<'a>>) -> Vec<Passage<'a>> {
        let (mut unjoined, mut joined) = (pieces.into_iter(), Vec::new());
        while let Some(mut first) = unjoined.next() {
            let (mut longest, mut last, mut has_failure) = (None, &first, !first.reads());
            let mut is_complete = first.reading.is_complete;
            for (index, next) in unjoined.as_slice().iter().take(MAX_WRAP).enumerate() {
                let has_ended = longest
                    .as_ref()
                    .map_or(!has_failure, |(end, _)| end + 1 == index);
                let is_new = next.is_convincing() && (has_ended || next.reading.is_complete);
                if is_complete || is_new || !adjoin(last, next) {
                    break;
                }
                let run = self.read(&first, next);
                (has_failure, last) = (has_failure || !next.reads(), next);
                is_complete = run.reading.is_complete;
                if has_failure && (is_complete || run.reads() && !next.reading.is_complete) {
                    longest = Some((index, run));
                }
            }
            if let Some((index, run)) = longest {
                unjoined.nth(index);
                first = run;
            }
            joined.push(first);
        }
        joined
    }

    /// Gives one error for what may be the pieces of one bad dissection, and makes nothing of them.
    fn without_fragments(&self, pieces: Vec<Passage<'a>>) -> Vec<Passage<'a>> {
        let mut runs: Vec<Vec<Passage<'a>>> = Vec::new();
        for piece in pieces {
            // Among codes of a line each, a bad line costs only itself.
            let is_line = |run: &[Passage]| matches!(run, [only] if only.statements.len() == 1);
            let is_in_list = matches!(&runs[..], [.., good, bad]
                if is_line(good) && good[0].reads() && is_line(bad) && !bad[0].reads());
            match runs.last_mut().filter(|_| !(is_in_list && piece.reads())) {
                Some(run) if may_continue(run, &piece) => run.push(piece),
                _ => runs.push(vec![piece]),
            }
        }
        let as_one = |run: Vec<Passage<'a>>| {
            let [first, .., last] = &run[..] else {
                return run;
            };
            // A wrap that leaves a scrap behind it has tiled by chance.
            let has_scrap =
                first.statements.len() > 1 && !first.reading.is_layout() && !last.is_convincing();
            match has_scrap || !run.iter().all(Passage::reads) {
                true => vec![self.read(first, last)],
                false => run,
            }
        };
        runs.into_iter().flat_map(as_one).collect()
    }
}

/// Whether the whole takes the place of its pieces. It is made ambiguous if both ways tile.
fn is_one(whole: &mut Reading, pieces: &[Passage], kind: Break) -> bool {
    let first = &pieces[0].reading;
    let is_single = |reading: &Reading| matches!(&reading.result, Ok(it) if it.order() == 1);
    // The first row of some positions tiles by itself.
    let is_first_row = [first.notation, whole.notation] == [Some(Positions); 2] && is_single(first);
    if kind == Break::Prose {
        whole.tiles() && matches!(whole.notation, Some(Positions | Fields))
    } else if kind == Break::Blank && pieces.iter().all(|it| it.reading.has_tiling()) {
        // A mere guess is no reason to join parts that tile, if in more ways than one.
        whole.has_tiling() && !whole.is_guess
    } else if is_first_row || !pieces.iter().all(Passage::reads) {
        // A slip in a layout leaves rows that may tile, and are no codes.
        let is_sure = kind > Break::Blank || whole.has_tiling() || whole.notation == Some(Fields);
        let may_be_row = |it: &Reading| !it.tiles() || it.notation == Some(Sizes) || is_single(it);
        let is_row = |it: &Passage| whole.is_layout() && may_be_row(&it.reading);
        let codes = pieces.iter().filter(|it| it.stands_alone() && !is_row(it));
        let is_level = |it: &Passage| cells(it) > 1 && cells(it) == cells(&pieces[0]);
        let is_even = kind == Break::Margin && pieces.len() > 2 && pieces.iter().all(is_level);
        let is_slip = (whole.is_layout() && is_sure || is_even) && 2 * codes.count() < pieces.len();
        whole.tiles() || whole.is_ambiguous() || is_slip
    } else if whole.is_complete || kind == Break::Line {
        whole.tiles()
    } else if let Some(code) = pieces.iter().find(|it| !it.reading.is_layout())
        && whole.is_layout()
    {
        // Lines that are codes by themselves are also rows of a layout.
        *whole = whole.clone().against(&code.reading);
        whole.has_tiling()
    } else {
        whole.is_as_written() && pieces.iter().any(|piece| piece.reading.is_guess)
    }
}

/// How many cells its first line would have, as a row of bare numbers or letters.
fn cells(piece: &Passage) -> usize {
    let text = &piece.statements[0].text;
    let row = text.split(opens).next().unwrap_or_default();
    marks(row).map_or(row.split_whitespace().count(), |marks| marks.len())
}

/// Whether no name stands between two pieces.
fn adjoin(one: &Passage, next: &Passage) -> bool {
    let (end, start) = (
        &one.statements[one.statements.len() - 1],
        &next.statements[0],
    );
    let is_named = start.has_label() && !next.reading.is_layout() && !one.reading.is_layout();
    let is_open = one.reading.is_ambiguous() || next.reading.is_ambiguous();
    let widest = if is_open {
        Parting::None
    } else {
        Parting::Blank
    };
    let is_apart = end.name.is_some() || is_named || start.parting > widest;
    !is_apart && !one.is_list() && !next.is_list()
}

fn may_continue(run: &[Passage], next: &Passage) -> bool {
    let (first, last) = (&run[0], &run[run.len() - 1]);
    if !adjoin(last, next) || last.stands_alone() || next.stands_alone() {
        return false;
    }

    if last.reading.is_layout() || next.reading.is_layout() {
        // A grid does not show where it starts, and nor do rows that are not understood.
        let shows_start = matches!(next.reading.notation, Some(Positions | Fields | Drawing));
        let is_hint = matches!(next.reading.result, Err(Problem::NeedsHead(_)));
        return cells(last) == cells(next) && (!shows_start || is_hint);
    }
    let top = |piece: &Passage| Block::with(piece.statements, None, top_width).ok()?;
    let is_numeric = |piece: &Passage| piece.statements[0].text.contains(char::is_numeric);
    let has_header = matches!(next.reading.result, Err(Problem::WrongCount { .. }));
    match (top(first), top(next)) {
        // A group as wide as the top can follow only a level base.
        (Some(top), Some(its)) => its < top || its == top && (last.reads() || next.reads()),
        (None, None) => is_numeric(last) == is_numeric(next) && !has_header,
        _ => false,
    }
}
