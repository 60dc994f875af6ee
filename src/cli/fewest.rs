//! The `fewest` command.

use std::io::Write;
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use clap::Args;

use super::in_order::write_in_order;
use super::output::{complain, write_to};
use super::parallel::share_bar;
use super::requests::{self, FewestRequest};
use super::signals;
use crate::fewest::rectangle::{
    QUICK_DEPTH, RectangleSize, RectangleSolver, Target, grow_table, new_table,
};
use crate::fewest::{Lookup, PackedTable};
use crate::network::shapes::{MAX_SEARCHED_ORDER, ShapeTable, Stopped};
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
  perkins fewest 3-20x3-20 --json
  perkins fewest < rectangles.txt
  perkins fewest 7125x7081 --effort 19 --json
  perkins fewest 1-24 | perkins draw --overlay none --spread --width 160 -o plate.svg")]
pub struct FewestCommand {
    /// A side up to 10^15, a rectangle such as 13x11 up to 10^6 a side, or a range such as 1-5000 or 3-20x3-20
    /// [default: read them from stdin]
    #[arg(value_name = "SIDES", allow_negative_numbers = true)]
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

/// What is printed for one side or rectangle.
struct Printed {
    /// For standard output, which holds only codes or JSON.
    line: Option<String>,
    /// For standard error.
    notes: Vec<String>,
}

impl AsRef<[u8]> for Printed {
    fn as_ref(&self) -> &[u8] {
        self.line.as_deref().unwrap_or_default().as_bytes()
    }
}

impl FewestCommand {
    pub fn run(self) -> Result<()> {
        let requests = requests::read(&self.sides)?;
        let bytes;
        let lookup = Lookup::new(match &self.table {
            Some(path) => {
                let cannot_read = || format!("cannot read {}", path.display());
                bytes = std::fs::read(path).with_context(cannot_read)?;
                PackedTable::new(&bytes).with_context(cannot_read)?
            }
            None => PackedTable::shipped()?,
        });
        let mut shapes = new_table();
        for request in &requests {
            match request {
                FewestRequest::Sides(_) => {}
                FewestRequest::Rectangle(size) => grow_table(*size, &mut shapes),
                FewestRequest::Rectangles { .. } => shapes = shapes.filled(),
            }
        }
        write_to(self.output.as_deref(), |out| {
            let outcome = signals::postponed(|| self.print(&requests, &lookup, &shapes, out))?;
            // A signal is no failure: the command dies by it once the output is closed.
            if signals::has_come() { Ok(()) } else { outcome }
        })
    }

    /// After a signal, it ends with the first answer that has not been printed yet.
    fn print(
        &self,
        requests: &[FewestRequest],
        lookup: &Lookup,
        shapes: &ShapeTable,
        out: &mut (dyn Write + Send),
    ) -> Result<()> {
        let count: f64 = requests.iter().map(|request| request.count() as f64).sum();
        let is_alone = count == 1.0;
        let (bar, show) = share_bar("fewest squares".to_owned())?;
        let progress = |done| {
            if is_alone {
                show(done);
            }
            if signals::has_come() {
                Err(Stopped)
            } else {
                Ok(())
            }
        };
        let answer = |target| match target {
            Target::Side(side) => self.answer_side(side, lookup),
            Target::Rectangle(size) => self.answer_rectangle(size, is_alone, shapes, progress),
        };
        let mut written = 0.0;
        let targets = requests.iter().flat_map(FewestRequest::targets);
        write_in_order(targets, answer, |printed| {
            let write = || {
                printed.notes.iter().for_each(|note| complain(note));
                printed
                    .line
                    .iter()
                    .try_for_each(|line| writeln!(out, "{line}"))?;
                out.flush()
            };
            signals::interruptible(|| bar.suspend(write))?;
            written += 1.0;
            show(written / count);
            ensure!(!signals::has_come(), "stopped");
            Ok(())
        })
    }

    fn answer_side(&self, side: u64, lookup: &Lookup) -> Result<Printed> {
        let fewest = lookup.fewest(side)?;
        let line = Some(match self.json {
            true => serde_json::to_string(&fewest)?,
            false => fewest.quilt().to_string(),
        });
        let notes = Vec::new();
        Ok(Printed { line, notes })
    }

    fn answer_rectangle(
        &self,
        size: RectangleSize,
        is_alone: bool,
        shapes: &ShapeTable,
        mut progress: impl FnMut(f64) -> Result<(), Stopped>,
    ) -> Result<Printed> {
        let depth = self.effort.map_or(size.usual_depth(), usize::from);
        let mut solver = RectangleSolver::with_table(size, shapes);
        let outcome = solver.deepen(depth, shapes, &mut progress);
        let answer = solver.answer();
        let (order, least) = (answer.order(), answer.lower_bound());
        let mut notes = Vec::new();
        if outcome.is_err() {
            notes.push(format!(
                "stopped: the best so far for {size} is {order} squares, and it needs at least {least}"
            ));
        } else if !answer.is_proved() && !self.json {
            let advice = match depth < MAX_SEARCHED_ORDER {
                true => format!("; --effort {} searches further", depth + 1),
                false => String::new(),
            };
            notes.push(format!(
                "not proved: the best found for {size} is {order} squares, and it needs at least {least}{advice}"
            ));
        } else if is_alone && size.width() == size.height() && size.width() > 1 {
            let side = size.width();
            notes.push(format!(
                "{size} is one square; for a quilt of that side, run `perkins fewest {side}`"
            ));
        }
        let line = match self.json {
            true => Some(serde_json::to_string(&answer)?),
            false => answer.tiling().map(ToString::to_string),
        };
        if line.is_none() {
            let verb = if answer.is_proved() {
                "needs"
            } else {
                "can be tiled by"
            };
            notes.push(format!(
                "{size} {verb} {order} squares, which is past the limit of {MAX_SQUARES} for a tablecode"
            ));
        }
        Ok(Printed { line, notes })
    }
}
