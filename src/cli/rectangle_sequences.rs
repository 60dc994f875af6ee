//! Computing and printing the sequences about rectangles.

use std::io::Write;
use std::ops::RangeInclusive;

use anyhow::{Context, Result, ensure};

use super::conjecture::for_each_summary;
use super::in_order::write_in_order;
use crate::fewest::rectangle::{RectangleSize, RectangleSolver, new_table};
use crate::numbers::{RectangleRule, new_resistances, nth_rectangle};

/// Prints some terms, as the lines of a b-file.
pub fn print_terms(
    rule: RectangleRule,
    range: RangeInclusive<u64>,
    out: &mut (dyn Write + Send),
) -> Result<()> {
    match rule {
        RectangleRule::FewestSquares => print_fewest(range, out),
        RectangleRule::LargestArea => print_largest(range, out),
        RectangleRule::Resistances => print_resistances(range, out),
    }
}

fn print_fewest(range: RangeInclusive<u64>, out: &mut (dyn Write + Send)) -> Result<()> {
    let shapes = &new_table().filled();
    let term = |n: u64| {
        let (width, height) = nth_rectangle(n);
        let size = RectangleSize::new(width, height)?;
        let answer = RectangleSolver::with_table(size, shapes).finish(shapes);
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
    for_each_summary(*range.end() as usize, |summary| {
        let n = summary.order as u64;
        if range.contains(&n) {
            let area = summary.greatest_area().with_context(|| {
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
    for_each_summary(last, |summary| {
        count += new_resistances(&summary);
        visit(summary.order as u64, count)
    })
}
