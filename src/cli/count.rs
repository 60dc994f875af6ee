//! The `count` command.

use std::collections::BTreeMap;
use std::io::Write;
use std::path::PathBuf;

use anyhow::Result;
use clap::Args;

use super::output::write_to;
use super::parallel;
use super::selection::Selection;
use crate::enumeration::Counts;

/// Count quilts
#[derive(Args)]
#[command(after_help = "\
Examples:
  perkins count 18
  perkins count 12 --method graph --json
  perkins count 14 --one-per family
  perkins count --side 8")]
pub struct CountCommand {
    #[command(flatten)]
    selection: Selection,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
    /// Write to a file, which appears only once it is complete
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl CountCommand {
    pub fn run(self) -> Result<()> {
        write_to(self.output.as_deref(), |out| {
            match self.selection.leaders()? {
                Some(leaders) => leaders.report(self.json, out),
                None => report(&parallel::count(&self.selection.query())?, self.json, out),
            }
        })
    }
}

pub fn report(counts: &Counts, json: bool, out: &mut dyn Write) -> Result<()> {
    if json {
        return Ok(writeln!(out, "{}", serde_json::to_string(counts)?)?);
    }
    let funnel = counts.funnel.iter().flat_map(|funnel| {
        [
            ("graphs considered", funnel.graphs_considered),
            ("graphs solved", funnel.graphs_solved),
            ("solutions", funnel.solutions),
        ]
    });
    let totals = [
        ("quilts", counts.quilts),
        ("in all orientations", counts.oriented),
        ("size collections", counts.size_collections),
    ];
    write_table(counts.order, funnel.chain(totals), &counts.by_side, out)
}

/// A line for the order, for each named total, and for each side.
pub fn write_table<'a>(
    order: Option<usize>,
    totals: impl IntoIterator<Item = (&'a str, u64)>,
    by_side: &BTreeMap<u64, u64>,
    out: &mut dyn Write,
) -> Result<()> {
    let order = order.map(|order| ("order", order as u64));
    for (name, number) in order.into_iter().chain(totals) {
        writeln!(out, "{name:<20}{number:>12}")?;
    }
    for (side, number) in by_side {
        writeln!(out, "{:<20}{number:>12}", format!("  of side {side}"))?;
    }
    Ok(())
}
