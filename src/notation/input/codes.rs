//! The notations of one line, which all give the sizes in tablecode order.

use super::bare::{BareCode, numbers};
use crate::notation::error::{ReadAttempt, ReadProblem};
use crate::notation::reading::Evidence;
use crate::notation::stated::Stated;
use crate::notation::text::{Number, TokenSpan};
use crate::notation::written::{NumberForm, Written};
use crate::tiling::MAX_SQUARES;

/// One pair of round brackets about equal sizes is a row of squares. Any other lone pair is a plain list.
fn is_one_row(code: &BareCode) -> bool {
    let row = code
        .span
        .inside()
        .filter(|_| code.span.bracket() == Some(b'('));
    let is_level = |row: TokenSpan| {
        row.tokens
            .iter()
            .all(|it| it.is_number() && it.number.value == row.tokens[0].number.value)
    };
    row.is_some_and(is_level)
}

/// A run of numbers that is long enough to start with a header.
fn headed(code: &BareCode) -> Option<Vec<Number>> {
    code.flat()
        .filter(|run| run.len() > 2 && (code.is_chosen() || !is_one_row(code)))
}

/// A header of so few squares is often the start of a row, so it does not show where a record ends.
fn evidence_of_count(count: usize) -> Evidence {
    if count > 2 {
        Evidence::Whole
    } else {
        Evidence::Form
    }
}

/// The order, the width and the height, and then that many sizes: `6 3 3 2 1 1 1 1 1`.
pub fn tablecode(code: &BareCode) -> Option<(Evidence, ReadAttempt)> {
    let mut sizes =
        headed(code).filter(|run| run[0].value + 3 == run.len() as u64 && run.len() > 3)?;
    let [order, width, height, first] = [0, 1, 2, 3].map(|at| sizes[at]);
    sizes.drain(..3);
    let evidence = evidence_of_count(sizes.len());
    let error = match Written::read(
        NumberForm::Sizes,
        Stated::header(Some(order), [width, height]),
        sizes,
    ) {
        Ok(dissection) => return Some((evidence, Ok(dissection))),
        Err(error) => error,
    };
    // A slip may tile by chance as bare sizes, so that reading is only offered.
    let tiles_as_sizes = alone(code, code.flat()?).is_ok();
    let is_like = first.value <= width.value.min(height.value)
        || !tiles_as_sizes && !error.corrections().is_empty();
    let error = if tiles_as_sizes {
        error.noted("it tiles if it is read as sizes, not as a tablecode")
    } else {
        error
    };
    (is_like || code.is_chosen()).then_some((evidence, Err(error)))
}

/// A square that gives its side once, or a tablecode with too few sizes or too many.
pub fn loose_tablecode(code: &BareCode) -> Option<(Evidence, ReadAttempt)> {
    let run = headed(code)?;
    let (order, width, height, sizes) = (run[0], run[1], run[2], &run[3..]);
    let place = |extent, sizes: &[Number]| {
        Written::read(
            NumberForm::Sizes,
            Stated::header(Some(order), extent),
            sizes.to_vec(),
        )
    };
    let square = place([width, width], &run[2..]);
    if square.is_ok() || code.is_chosen() && order.value + 2 == run.len() as u64 {
        return Some((Evidence::Guess, square));
    }
    let error = place([width, height], sizes).err()?;
    let fit = sizes
        .iter()
        .all(|it| (1..=width.value.min(height.value)).contains(&it.value));
    let is_sorted = run.is_sorted_by(|a, b| a.value >= b.value);
    let has_header = order.value <= MAX_SQUARES as u64 && fit && !sizes.is_empty() && !is_sorted;
    let tiles = matches!(
        error.problem(),
        ReadProblem::WrongCount {
            tiling: None,
            found: 3..,
            ..
        }
    );
    (has_header || tiles || error.problem().is_cut_short() || code.is_chosen())
        .then_some((Evidence::Guess, Err(error)))
}

/// The sizes, bracketed by horizontal segment, perhaps after a header: `(2,1)(1)(1,1,1)`.
struct Groups<'a> {
    header: Vec<Number>,
    /// Each with its brackets, if it has them.
    groups: Vec<TokenSpan<'a>>,
    sizes: Vec<Number>,
}

impl<'a> Groups<'a> {
    fn of(code: &BareCode<'a>) -> Option<Groups<'a>> {
        let is_plain_list = code.span.flat().is_some() && !is_one_row(code);
        if is_plain_list && (code.span.inside().is_none() || !code.is_chosen()) {
            return None;
        }
        let start = code.span.tokens.iter().position(|it| it.is_open())?;
        let body = code.span.part(start..);
        let list = body
            .inside()
            .filter(|_| body.flat().is_none())
            .unwrap_or(body);
        let (header, sizes) = (numbers(code.span.part(..start)), numbers(body));
        let groups = Vec::from_iter(list.items());
        (!sizes.is_empty()).then_some(Groups {
            header,
            groups,
            sizes,
        })
    }

    /// What is wrong with the brackets.
    fn fault(&self) -> Option<ReadProblem> {
        let is_group = |it: &&TokenSpan| {
            it.bracket() == self.groups[0].bracket() && it.len() > 2 && it.flat().is_some()
        };
        let odd = self.groups.iter().find(|it| !is_group(it))?;
        // A lone group among bare numbers is itself the odd one.
        let odd = if self.groups[1..].iter().all(|it| it.len() == 1) {
            &self.groups[0]
        } else {
            odd
        };
        let text = String::from_iter(odd.source().chars().take(40));
        Some(ReadProblem::Malformed(format!(
            "“{text}” is not bracketed as the rest of the code is; a name or a citation goes after a star"
        )))
    }

    fn lengths(&self) -> impl Iterator<Item = usize> {
        self.groups.iter().map(|group| group.cells().count())
    }

    fn widths(&self) -> impl Iterator<Item = u64> {
        let sizes = |group: &TokenSpan| {
            group
                .cells()
                .fold(0, |sum, it| it.number.value.saturating_add(sum))
        };
        self.groups.iter().map(sizes)
    }

    fn read(&self, form: NumberForm, stated: Stated) -> ReadAttempt {
        match self.fault() {
            Some(problem) => Err(problem.into()),
            None => Written::read(form, stated, self.sizes.clone()),
        }
    }

    /// Nothing, if there is no header.
    fn by_header(&self) -> Option<ReadAttempt> {
        let top = self.widths().next()?;
        let place = |order, extent| self.read(NumberForm::Sizes, Stated::header(order, extent));
        Some(match self.header[..] {
            // A catalogue may number its lines.
            [order, width, height] | [_, order, width, height] => {
                place(Some(order), [width, height])
            }
            [width, height] if width.value == top => place(None, [width, height])
                .or_else(|error| place(Some(width), [height; 2]).or(Err(error))),
            [order, side] if order.value == self.sizes.len() as u64 => {
                place(Some(order), [side; 2])
            }
            [width, height] => place(None, [width, height]),
            // The OEIS puts the side first.
            [side] if self.groups[0].bracket() == Some(b'{') && side.value == top => {
                place(None, [side; 2])
            }
            [] | [_] => return None,
            _ => Err(ReadProblem::Malformed(
                "more numbers come before the groups than an order, a width and a height; a name or a citation goes after a star".into(),
            )
            .into()),
        })
    }

    /// The first group gives the width.
    fn by_top(&self) -> ReadAttempt {
        self.read(
            NumberForm::Groups(self.lengths().collect()),
            Stated::default(),
        )
    }

    fn is_counted(&self) -> bool {
        let order = self.header.iter().nth_back(2);
        order.is_some_and(|order| order.value == self.sizes.len() as u64)
    }

    fn evidence(&self, code: &BareCode) -> Evidence {
        let is_enclosed = code
            .span
            .tokens
            .iter()
            .rev()
            .take(2)
            .all(|it| it.is_close());
        if self.is_counted() || is_enclosed {
            Evidence::Whole
        } else {
            Evidence::Form
        }
    }
}

/// A Bouwkamp code with a header that counts it, or bracketed as perkins writes it.
pub fn bouwkamp(code: &BareCode) -> Option<(Evidence, ReadAttempt)> {
    let groups = Groups::of(code)?;
    if let Some(attempt) = groups.by_header() {
        return (attempt.is_ok() || groups.is_counted()).then(|| (groups.evidence(code), attempt));
    }
    let dissection = groups.by_top().ok()?;
    if let [year] = groups.sizes[..]
        && (1500..2100).contains(&year.value)
        && !code.is_chosen()
    {
        let cause = format!(
            "“({0})” may be a year or one square; put # before it, or write 1 {0} {0} {0}",
            year.value
        );
        return Some((Evidence::Form, Err(ReadProblem::Malformed(cause).into())));
    }
    let segments = (dissection.squares()).chunk_by(|a, b| (a.right(), a.y) == (b.x, b.y));
    let is_as_written = segments.map(<[_]>::len).eq(groups.lengths());
    is_as_written.then(|| (groups.evidence(code), Ok(dissection)))
}

/// Any other Bouwkamp code.
pub fn loose_bouwkamp(code: &BareCode) -> Option<(Evidence, ReadAttempt)> {
    let groups = Groups::of(code)?;
    // Brackets round each size, or round all of them, say nothing of the width.
    let has_top = ![1, groups.sizes.len()].contains(&groups.groups.len());
    let attempt = groups.by_header().unwrap_or_else(|| match groups.by_top() {
        Err(_) if !has_top && groups.fault().is_none() => alone(code, groups.sizes.clone()),
        attempt => attempt,
    });
    // One slip makes one zero, or one group wider than the top.
    let zeros = groups.sizes.iter().filter(|size| size.value == 0).count();
    let top = groups.widths().next()?;
    let wider = groups.widths().filter(|&width| width > top).count();
    let is_like = zeros < 2 && (wider < 2 || code.row_length().is_none_or(|length| length == 1));
    let evidence = if has_top || groups.header.len() > 1 {
        groups.evidence(code)
    } else {
        Evidence::Guess
    };
    (attempt.is_ok() || is_like || code.is_chosen()).then_some((evidence, attempt))
}

/// A number before the groups of a Bouwkamp code that is no measure of them, and so is its name.
pub fn catalogue_number(code: &BareCode, attempt: &ReadAttempt) -> Option<String> {
    let header = code
        .span
        .tokens
        .iter()
        .take_while(|it| !it.is_open())
        .count();
    let first = &code.span.tokens[0];
    let is_measure = attempt
        .as_ref()
        .ok()?
        .numbers()
        .take(3)
        .any(|it| it == first.number.value);
    (header == 4 || header == 1 && !is_measure).then(|| code.span.text_of(first).to_owned())
}

/// The sizes alone: `18 15 7 8 14 4 10 1 9`.
pub fn sizes(code: &BareCode) -> Option<(Evidence, ReadAttempt)> {
    let sizes = code.flat().filter(|run| run.len() > 1)?;
    let zeros = sizes.iter().filter(|size| size.value == 0).count();
    (zeros < 2 || code.is_chosen()).then(|| (Evidence::Guess, alone(code, sizes)))
}

fn alone(code: &BareCode, sizes: Vec<Number>) -> ReadAttempt {
    Written::read(
        NumberForm::SizesAlone,
        code.context.stated.or(code.context.title),
        sizes,
    )
}
