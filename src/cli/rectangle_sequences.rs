//! The sequences about rectangles, which the paper does not have.

use std::io::Write;
use std::ops::RangeInclusive;

use anyhow::{Context, Result, ensure};

use super::conjecture::for_each_census;
use super::in_order::write_in_order;
use crate::network::shapes::MAX_TABLED_ORDER;
use crate::rectangle::{RectangleSize, Solver, new_table};

pub struct RectangleSequence {
    pub id: &'static str,
    pub meaning: &'static str,
    /// The first n.
    pub offset: u64,
    /// The last n, unless another is asked for.
    pub usual_end: u64,
    pub limit: u64,
    pub print: fn(RangeInclusive<u64>, &mut (dyn Write + Send)) -> Result<()>,
}

pub static RECTANGLE_SEQUENCES: [RectangleSequence; 3] = [
    RectangleSequence {
        id: "A219158",
        meaning: "The fewest squares that tile a rectangle: 1x1, 2x1, 2x2, 3x1 and so on",
        offset: 1,
        usual_end: through_row(20),
        limit: through_row(5_000),
        print: print_fewest,
    },
    RectangleSequence {
        id: "A338861",
        meaning: "The largest area of a rectangle of n squares with coprime sizes",
        offset: 1,
        usual_end: 15,
        limit: MAX_TABLED_ORDER as u64,
        print: print_largest,
    },
    RectangleSequence {
        id: "A340921",
        meaning: "The resistances of planar networks of at most n unit resistors",
        offset: 0,
        usual_end: 15,
        limit: MAX_TABLED_ORDER as u64,
        print: print_resistances,
    },
];

const fn through_row(row: u64) -> u64 {
    row * (row + 1) / 2
}

fn print_fewest(range: RangeInclusive<u64>, out: &mut (dyn Write + Send)) -> Result<()> {
    let shapes = &new_table().filled();
    let term = |n: u64| {
        let row = ((8 * n).isqrt()).div_ceil(2);
        let size = RectangleSize::new(row, n - through_row(row - 1))?;
        let answer = Solver::with_table(size, shapes).finish(shapes);
        ensure!(
            answer.is_proved(),
            "A219158({n}) is not established: {size} needs at least {}, and the best that we find is {} \
             (`perkins fewest {size} --effort N` searches further)",
            answer.lower_bound(),
            answer.order()
        );
        Ok(format!("{n} {}", answer.order()))
    };
    write_in_order(range, term, |line| Ok(writeln!(out, "{line}")?))
}

fn print_largest(range: RangeInclusive<u64>, out: &mut (dyn Write + Send)) -> Result<()> {
    for_each_census(*range.end() as usize, |census| {
        let n = census.order as u64;
        if range.contains(&n) {
            let area = census.greatest_area().with_context(|| {
                format!("A338861({n}) is not established: a rectangle that fewer squares tile may be larger")
            })?;
            writeln!(out, "{n} {area}")?;
        }
        Ok(out.flush()?)
    })
}

fn print_resistances(range: RangeInclusive<u64>, out: &mut (dyn Write + Send)) -> Result<()> {
    for_each_resistance_count(*range.end() as usize, |n, count| {
        if range.contains(&n) {
            writeln!(out, "{n} {count}")?;
        }
        Ok(out.flush()?)
    })
}

/// Shows `visit` each n to `last`, and the term of A340921 for it.
pub fn for_each_resistance_count(
    last: usize,
    mut visit: impl FnMut(u64, u64) -> Result<()>,
) -> Result<()> {
    // No resistors make an open circuit, which the sequence counts.
    let mut count = 1;
    visit(0, count)?;
    for_each_census(last, |census| {
        // A ratio lying and standing makes two resistances, unless it is the square's.
        count += 2 * census.ratios as u64 - u64::from(census.order == 1);
        visit(census.order as u64, count)
    })
}
