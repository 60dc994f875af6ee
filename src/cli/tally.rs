//! The `tally` command.

use std::collections::BTreeSet;
use std::io::BufRead;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, ensure};
use clap::Args;
use rayon::prelude::*;

use super::count::report;
use super::output::{open, write_to};
use crate::enumeration;
use crate::notation::Notation;
use crate::tiling::Dissection;

/// How many lines are read before the threads set to work on them.
const BATCH: usize = 8192;

/// Count the quilts in lists of tablecodes, such as the parts of a run
#[derive(Args)]
#[command(after_help = "Example:\n  perkins tally parts/*.txt --json")]
pub struct Tally {
    /// Files written by `perkins enumerate` [default: stdin]
    files: Vec<PathBuf>,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

impl Tally {
    pub fn run(self) -> Result<()> {
        tally(&self.files, self.json)
    }
}

/// Reads a line at a time, so that the lists may be of any length.
fn tally(files: &[PathBuf], json: bool) -> Result<()> {
    let (mut tally, mut orders) = (enumeration::Tally::default(), BTreeSet::new());
    let stdin = [PathBuf::from("-")];
    for path in if files.is_empty() { &stdin } else { files } {
        let mut lines = (1..).zip(open(Some(path))?.lines()).peekable();
        let name = if path == &stdin[0] {
            Path::new("stdin")
        } else {
            path
        }
        .display();
        let is_csv = lines
            .next_if(|(_, line)| {
                line.as_ref()
                    .is_ok_and(|line| line == Notation::Csv.header().trim_end())
            })
            .is_some();
        while lines.peek().is_some() {
            let read = |(number, line): (usize, std::io::Result<String>)| {
                let quilt = line.map_err(Into::into).and_then(|line| {
                    listed_quilt(
                        line.split_once(',')
                            .filter(|_| is_csv)
                            .map_or(&line, |cells| cells.0),
                    )
                });
                let quilt = quilt.with_context(|| {
                    format!(
                        "tally reads lists as `enumerate` or `convert` writes them; {name}, line {number}"
                    )
                });
                quilt
                    .map(|quilt| quilt.map(|quilt| (quilt.symmetry(), quilt)))
                    .transpose()
            };
            let batch: Vec<_> = lines.by_ref().take(BATCH).collect();
            for listed in batch.into_par_iter().filter_map(read).collect::<Vec<_>>() {
                let (class, quilt) = listed?;
                orders.insert(quilt.order());
                tally.add(&quilt, class);
            }
        }
    }
    let order = orders.first().copied().filter(|_| orders.len() == 1);
    write_to(None, |out| {
        report(&tally.into_counts(order, false), json, out)
    })
}

fn listed_quilt(line: &str) -> Result<Option<Dissection>> {
    if line.trim().is_empty() {
        return Ok(None);
    }
    let quilt = line
        .parse::<Dissection>()
        .map_err(|error| anyhow!(error.cause()))?;
    ensure!(
        quilt.width() == quilt.height() && quilt.is_prime(),
        "this is not a quilt: a square with coprime sizes"
    );
    ensure!(
        quilt.width() <= enumeration::Tally::MAX_SIDE,
        "side {} is past the limit of {}",
        quilt.width(),
        enumeration::Tally::MAX_SIDE
    );
    Ok(Some(quilt))
}
