//! Finding the one wrong number of a code that does not tile.
//!
//! Areas and levels say which values each number could take. A value is offered only once the code has been
//! tiled with it.

use std::fmt;
use std::ops::Range;

use super::error::ReadProblem;
use super::file_kind::FIGURE_MARK;
use super::text::{Number, lines, plain, whole_number};
use super::written::{NumberForm, Written, area};
use crate::tiling::{Dissection, MAX_SIDE, Skyline, ordinal};

/// The most corrections that are given.
const MAX_CORRECTIONS: usize = 3;
/// The most squares that are placed in all trials together, and the most values that are weighed.
const MAX_PLACED: usize = 100_000;
/// A size along the top changes the width, so no level gives its value. These are all tried, and slips of the pen.
const SMALL_SIZES: u64 = 300;
/// Fewer bare sizes than this so often tile with one changed that it shows nothing.
const MIN_BARE_SIZES: usize = 9;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Correction {
    pub wrong: Number,
    pub right: u64,
    /// The square that the number belongs to, from 0. One of the header has none.
    pub square: Option<usize>,
    /// What the number is, such as “the fifth size”.
    pub role: String,
    /// What the code then is.
    pub dissection: Dissection,
}

impl Correction {
    /// Where the text that was read has the wrong number. Nothing, if it is inside a link or a figure.
    pub fn range_in(&self, text: &str) -> Option<Range<usize>> {
        let Number {
            value,
            line,
            column,
            length,
        } = self.wrong;
        let line = lines(text).nth((line as usize).checked_sub(1)?)?;
        let start = line.as_ptr().addr() - text.as_ptr().addr() + column as usize;
        let range = start..start + length as usize;
        let is_there = whole_number(plain(text.get(range.clone())?).trim()) == Some(value);
        let is_slug = line.contains("#/") || line.contains(FIGURE_MARK);
        (is_there && !is_slug).then_some(range)
    }
}

impl fmt::Display for Correction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "{} should be {} ({})",
            self.wrong.value, self.right, self.role
        )
    }
}

/// A number of the code, and a value to try in its place.
type Trial = (Number, u64);

/// `problem` is why the numbers do not tile as they are.
pub fn corrections(written: &Written, problem: &ReadProblem) -> Vec<Correction> {
    let values = written.values();
    let mut indexed = match (&written.form, problem) {
        (_, ReadProblem::Ambiguous(_) | ReadProblem::WrongCount { .. }) => Vec::new(),
        (NumberForm::Positions, _) => of_positions(&values),
        (NumberForm::Sizes, _) => of_sizes(&values, written.stated.extent()),
        (NumberForm::Groups(lengths), _) => of_sizes_with_top(&values, lengths[0]),
        (NumberForm::SizesAlone, _) => of_sizes_alone(&values),
    };
    // A slip is at or before the square that does not fit, and the likeliest is that square.
    let stop = problem.square_index().unwrap_or(written.count());

    indexed.sort_unstable_by_key(|&(index, value)| {
        (stop.abs_diff(index / written.stride()), index, value)
    });
    indexed.dedup();
    let changes = indexed
        .into_iter()
        .map(|(index, value)| (written.numbers[index], value));
    let changes = (of_header(written, &values).into_iter().chain(changes))
        .filter(|&(wrong, right)| wrong.length > 0 && wrong.value != right && right <= MAX_SIDE);
    let trials = changes.take(MAX_PLACED / written.count().max(1));
    let mut found = Vec::from_iter(trials.filter_map(|change| tried(written, change)));
    found.sort_by_key(|it| (it.wrong.value.abs_diff(it.right), it.square.is_none()));
    found.truncate(MAX_CORRECTIONS);
    found
}

fn tried(written: &Written, (wrong, right): Trial) -> Option<Correction> {
    let mut changed = written.clone();
    let stated = &mut changed.stated;
    let header = [&mut stated.order, &mut stated.width, &mut stated.height];
    for number in header.into_iter().flatten().chain(&mut changed.numbers) {
        if *number == wrong {
            number.value = right;
        }
    }
    let dissection = changed.tile().ok()?;
    let index = written.numbers.iter().position(|number| *number == wrong);
    let header = [
        written.stated.order,
        written.stated.width,
        written.stated.height,
    ];
    let role = match (index, header.map(|number| number == Some(wrong))) {
        (Some(index), _) if written.form == NumberForm::Positions => {
            format!(
                "the {} square's {}",
                ordinal(index / 3),
                ["x", "y", "size"][index % 3]
            )
        }
        (Some(index), _) => format!("the {} size", ordinal(index)),
        (None, [true, ..]) => "the order".to_owned(),
        (None, [_, true, true]) => "the side".to_owned(),
        (None, [_, true, _]) => "the width".to_owned(),
        (None, _) => "the height".to_owned(),
    };
    let square = index.map(|index| index / written.stride());
    Some(Correction {
        wrong,
        right,
        square,
        role,
        dissection,
    })
}

fn exact_root(square: u128) -> Option<u64> {
    u64::try_from(square.isqrt())
        .ok()
        .filter(|&root| u128::from(root).pow(2) == square)
}

fn exact_quotient(dividend: u128, divisor: u128) -> Option<u64> {
    let is_exact = dividend.checked_rem(divisor) == Some(0);
    is_exact.then(|| u64::try_from(dividend / divisor).ok())?
}

/// The count gives the order, and the area gives a side.
fn of_header(written: &Written, values: &[u64]) -> Vec<Trial> {
    let sizes = values
        .iter()
        .skip(written.stride() - 1)
        .step_by(written.stride());
    let area = area(&Vec::from_iter(sizes.copied()));
    let stated = &written.stated;
    let across = |other: Option<Number>| exact_quotient(area, other?.value.into());
    let changes = [
        stated.order.zip(Some(written.count() as u64)),
        stated.width.zip(if stated.width == stated.height {
            exact_root(area)
        } else {
            across(stated.height)
        }),
        stated
            .height
            .zip(across(stated.width))
            .filter(|_| stated.width != stated.height),
    ];
    changes.into_iter().flatten().collect()
}

/// Each size, with the area of all the others.
fn with_other_areas(sizes: &[u64]) -> impl Iterator<Item = (usize, u128)> {
    let area = area(sizes);
    (sizes
        .iter()
        .map(move |&size| area - u128::from(size).pow(2)))
    .enumerate()
}

fn of_sizes(sizes: &[u64], [width, height]: [Option<u64>; 2]) -> Vec<(usize, u64)> {
    let width = width.unwrap_or(0);
    let Some(height) = height else {
        return by_levels(sizes, width, 0);
    };
    let total = u128::from(width) * u128::from(height);
    let filling = |(index, others)| Some((index, exact_root(total.checked_sub(others)?)?));
    with_other_areas(sizes).filter_map(filling).collect()
}

/// A square and those just after it fill the ledge that it stands on, and all the squares fill whole rows.
fn by_levels(sizes: &[u64], width: u64, first: usize) -> Vec<(usize, u64)> {
    let mut changes = Vec::new();
    let Ok(mut skyline) = Skyline::new(width, None, sizes.len()) else {
        return changes;
    };
    for (index, others) in with_other_areas(sizes) {
        let mut after = sizes[index + 1..].iter();
        let rooms = std::iter::successors(Some(skyline.room()), |room| {
            room.checked_sub(*after.next()?)
        });
        let fills_rows = |&size: &u64| {
            index >= first && (others + u128::from(size).pow(2)).is_multiple_of(width.into())
        };
        changes.extend(
            rooms
                .take(MAX_PLACED / sizes.len())
                .filter(fills_rows)
                .map(|size| (index, size)),
        );
        if skyline.place(index, sizes[index]).is_err() {
            break;
        }
    }
    changes
}

fn of_sizes_with_top(sizes: &[u64], top: usize) -> Vec<(usize, u64)> {
    let width: u64 = sizes[..top].iter().sum();
    let mut changes = by_levels(sizes, width, top);
    for (index, others) in with_other_areas(sizes).take(top.min(MAX_PLACED / SMALL_SIZES as usize))
    {
        let fills_rows = |&size: &u64| {
            let width = u128::from(width - sizes[index]) + u128::from(size);
            exact_quotient(others + u128::from(size).pow(2), width)
                .is_some_and(|height| height >= size)
        };
        let values = (1..=SMALL_SIZES).chain(slips(sizes[index]));
        changes.extend(values.filter(fills_rows).map(|size| (index, size)));
    }
    changes
}

fn of_sizes_alone(sizes: &[u64]) -> Vec<(usize, u64)> {
    /// The most squares along the top that are tried.
    const MAX_TOP: usize = 6;
    let is_sorted = sizes.is_sorted() || sizes.iter().rev().is_sorted();
    let tops = (2..=MAX_TOP).filter(|_| sizes.len() >= MIN_BARE_SIZES && !is_sorted);
    tops.flat_map(|top| of_sizes_with_top(sizes, top)).collect()
}

/// The numbers that differ from one by a little, or by a digit that is changed, added, left out or swapped.
fn slips(number: u64) -> Vec<u64> {
    let mut slips = Vec::from_iter(number.saturating_sub(9)..=number + 9);
    for unit in (0..=number.max(1).ilog10() + 1).map(|place| 10u64.pow(place)) {
        let (high, digit, low) = (number / unit / 10, number / unit % 10, number % unit);
        let changed = (0..10).map(|other| (10 * high + other) * unit + low);
        let added = (0..10).map(|other| (10 * (number / unit) + other) * unit + low);
        let swapped = (high / 10 * 100 + 10 * digit + high % 10) * unit + low;
        slips.extend(changed.chain(added).chain([high * unit + low, swapped]));
    }
    slips
}

/// The other squares span the rectangle, unless this one fills a whole side. Their area then gives its size, and
/// the centre of gravity gives its x or y.
fn of_positions(values: &[u64]) -> Vec<(usize, u64)> {
    let squares: &[[u64; 3]] = values.as_chunks().0;
    let mut changes = Vec::new();
    for (index, square) in squares
        .iter()
        .enumerate()
        .take(MAX_PLACED / squares.len().max(1))
    {
        let others = || squares[..index].iter().chain(&squares[index + 1..]);
        let span = |axis: usize| {
            let ends = others().map(|it| it[axis] + it[2]);
            Some((others().map(|it| it[axis]).min()?, ends.max()?))
        };
        let Some(spans) = span(0).zip(span(1)).map(<[_; 2]>::from) else {
            break;
        };
        let [width, height] = spans.map(|(start, end)| end - start);
        let total = u128::from(width) * u128::from(height);
        let weight = |it: &[u64; 3]| u128::from(it[2]).pow(2);
        let filling = total
            .checked_sub(others().map(weight).sum())
            .and_then(exact_root);
        changes.extend(
            filling
                .into_iter()
                .chain([width, height])
                .map(|size| (3 * index + 2, size)),
        );
        for (axis, (start, end)) in spans.into_iter().enumerate() {
            let balanced = || {
                let whole = total.checked_mul((start + end).into())?;
                let moment = |it: &[u64; 3]| weight(it).checked_mul((2 * it[axis] + it[2]).into());
                let own = others().try_fold(whole, |left, it| left.checked_sub(moment(it)?))?;
                Some(exact_quotient(own, weight(square))?.checked_sub(square[2])? / 2)
            };
            let starts = [
                balanced(),
                Some(start),
                Some(end),
                start.checked_sub(square[2]),
            ];
            changes.extend(
                starts
                    .into_iter()
                    .flatten()
                    .map(|start| (3 * index + axis, start)),
            );
        }
    }
    changes
}
