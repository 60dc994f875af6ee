//! The `fewest` command.

use std::io::Write;
use std::ops::RangeInclusive;
use std::path::PathBuf;

use anyhow::{Context, Result, bail, ensure};
use clap::Args;

use super::output::{complain, write_to};
use super::parallel::share_bar;
use super::signals;
use crate::fewest::{FewestError, Lookup, PackedTable, parse_side};
use crate::network::shapes::{MAX_SEARCHED_ORDER, Shapes, Stopped};
use crate::range::range_ends;
use crate::rectangle::{QUICK_DEPTH, RectangleSize, Solver, TIMES, new_table};
use crate::tiling::MAX_SQUARES;

/// Print the fewest squares that we know for the side of a quilt, or for a rectangle
///
/// A quilt's sizes have no common factor, and a rectangle's may. Only for the smaller ones is it proved that
/// fewer are impossible: --json says which. Ctrl-C prints the best tiling so far of a rectangle, but leaves
/// the file of -o as it was.
#[derive(Args)]
#[command(after_help = "\
Examples:
  perkins fewest 266
  perkins fewest 10^15 --json
  perkins fewest 13x11
  perkins fewest 7125x7081 --effort 19 --json
  perkins fewest 1-24 | perkins draw --overlay none --spread --width 160 -o plate.svg")]
pub struct FewestCommand {
    /// A side up to 10^15, a range such as 1-5000, or a rectangle such as 13x11, up to 10^6 a side
    #[arg(value_name = "SIDES", required = true, allow_negative_numbers = true)]
    sides: Vec<String>,
    /// A line of JSON for each, with its order, lower_bound, proved and tablecode
    #[arg(long)]
    json: bool,
    /// Try every tiling of a rectangle by up to N squares, from 14 to 21; each further square takes four or five times as long
    /// [default: 16 to 18, by its size]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u8).range(QUICK_DEPTH as i64..=MAX_SEARCHED_ORDER as i64))]
    effort: Option<u8>,
    /// Use a table that `perkins tabulate` wrote, and not the one built in
    #[arg(long, value_name = "FILE")]
    table: Option<PathBuf>,
    /// Write to a file
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

enum Request {
    Sides(RangeInclusive<u64>),
    Rectangle(RectangleSize),
}

impl FewestCommand {
    pub fn run(self) -> Result<()> {
        let requests: Vec<_> = joined_at_times(&self.sides)
            .iter()
            .map(|text| request(text))
            .collect::<Result<_>>()?;
        let bytes;
        let mut lookup = Lookup::new(match &self.table {
            Some(path) => {
                let cannot_read = || format!("cannot read {}", path.display());
                bytes = std::fs::read(path).with_context(cannot_read)?;
                PackedTable::new(&bytes).with_context(cannot_read)?
            }
            None => PackedTable::shipped()?,
        });
        let mut shapes = None;
        write_to(self.output.as_deref(), |out| {
            for request in requests {
                match request {
                    Request::Sides(sides) => self.print_sides(sides, &mut lookup, out)?,
                    Request::Rectangle(size) => {
                        out.flush()?;
                        self.print_rectangle(size, shapes.get_or_insert_with(new_table), out)?;
                        if signals::has_come() {
                            break;
                        }
                    }
                }
            }
            Ok(())
        })
    }

    fn print_sides(
        &self,
        sides: RangeInclusive<u64>,
        lookup: &mut Lookup,
        out: &mut dyn Write,
    ) -> Result<()> {
        for side in sides {
            let fewest = lookup.fewest(side)?;
            match self.json {
                true => writeln!(out, "{}", serde_json::to_string(&fewest)?)?,
                false => writeln!(out, "{}", fewest.quilt())?,
            }
        }
        Ok(())
    }

    fn print_rectangle(
        &self,
        size: RectangleSize,
        shapes: &mut Shapes,
        out: &mut dyn Write,
    ) -> Result<()> {
        let depth = self.effort.map_or(size.usual_depth(), usize::from);
        let (bar, show) = share_bar(size.to_string())?;
        let (answer, outcome) = signals::postponed(|| {
            let mut solver = Solver::new(size, shapes);
            let outcome = solver.deepen(depth, shapes, &mut |done| {
                show(done);
                if signals::has_come() {
                    Err(Stopped)
                } else {
                    Ok(())
                }
            });
            (solver.answer(), outcome)
        })?;
        bar.finish_and_clear();
        let (order, least) = (answer.order(), answer.lower_bound());
        if outcome.is_err() {
            complain(&format_args!(
                "stopped: the best so far for {size} is {order} squares, and it needs at least {least}"
            ));
        } else if !answer.is_proved() && !self.json {
            let advice = match depth < MAX_SEARCHED_ORDER {
                true => format!("; --effort {} searches further", depth + 1),
                false => String::new(),
            };
            complain(&format_args!(
                "not proved: the best found for {size} is {order} squares, and it needs at least {least}{advice}"
            ));
        } else if size.width() == size.height() && size.width() > 1 {
            let side = size.width();
            complain(&format_args!(
                "{size} is one square; for a quilt of that side, run `perkins fewest {side}`"
            ));
        }
        match answer.tiling() {
            _ if self.json => writeln!(out, "{}", serde_json::to_string(&answer)?)?,
            Some(tiling) => writeln!(out, "{tiling}")?,
            // Standard output holds only codes.
            None => complain(&format_args!(
                "{size} {} {order} squares, which is past the limit of {MAX_SQUARES} for a tablecode",
                if answer.is_proved() {
                    "needs"
                } else {
                    "can be tiled by"
                }
            )),
        }
        Ok(())
    }
}

/// A shell splits `13 x 11` in three.
fn joined_at_times(arguments: &[String]) -> Vec<String> {
    let is_one = |a: &String, b: &String| a.ends_with(TIMES) || b.starts_with(TIMES);
    Vec::from_iter(arguments.chunk_by(is_one).map(|words| words.join(" ")))
}

fn request(text: &str) -> Result<Request> {
    if text.contains(TIMES) {
        return Ok(Request::Rectangle(RectangleSize::parse(text)?));
    }
    let sides = match range_ends(text, parse_side) {
        Ok([Some(first), Some(last)]) => first..=last,
        Ok(_) => bail!(FewestError::NotASide {
            text: text.trim().to_owned()
        }),
        Err(error @ FewestError::NotASide { .. }) => {
            bail!("{error}; a rectangle is written as 13x11")
        }
        Err(error) => bail!(error),
    };
    ensure!(!sides.is_empty(), "the range {text} runs backwards");
    Ok(Request::Sides(sides))
}
