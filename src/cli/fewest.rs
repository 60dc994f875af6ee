//! The `fewest` command.

use std::ops::RangeInclusive;
use std::path::PathBuf;

use anyhow::{Context, Result, bail, ensure};
use clap::Args;

use super::output::write_to;
use crate::fewest::{FewestError, Lookup, PackedTable, parse_side};
use crate::range::range_ends;

/// Print the quilt with the fewest squares that we know for a side
///
/// Only for the smaller sides is it proved that fewer are impossible: --json says which.
#[derive(Args)]
#[command(after_help = "\
Examples:
  perkins fewest 266
  perkins fewest 10^15 --json
  perkins fewest 1-24 | perkins draw -o plate.svg")]
pub struct FewestCommand {
    /// A side up to 10^15, or a range such as 1-5000
    #[arg(value_name = "SIDES", required = true, allow_negative_numbers = true)]
    sides: Vec<String>,
    /// A line of JSON for each side: side, order, lower_bound, proved, proof and tablecode
    #[arg(long)]
    json: bool,
    /// Use a table that `perkins tabulate` wrote, and not the one built in
    #[arg(long, value_name = "FILE")]
    table: Option<PathBuf>,
    /// Write to a file
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl FewestCommand {
    pub fn run(self) -> Result<()> {
        let ranges: Vec<_> = self
            .sides
            .iter()
            .map(|text| range(text))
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
        write_to(self.output.as_deref(), |out| {
            for side in ranges.into_iter().flatten() {
                let fewest = lookup.fewest(side)?;
                if self.json {
                    writeln!(out, "{}", serde_json::to_string(&fewest)?)?;
                } else {
                    writeln!(out, "{}", fewest.quilt())?;
                }
            }
            Ok(())
        })
    }
}

fn range(text: &str) -> Result<RangeInclusive<u64>> {
    let sides = match range_ends(text, parse_side)? {
        [Some(first), Some(last)] => first..=last,
        _ => bail!(FewestError::NotASide {
            text: text.trim().to_owned()
        }),
    };
    ensure!(!sides.is_empty(), "the range {text} runs backwards");
    Ok(sides)
}
