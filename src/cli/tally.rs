//! The `tally` command.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, ensure};
use clap::Args;
use rayon::prelude::*;

use super::count::report;
use super::input::{ReadOptions, announce, with_advice};
use super::output::{open, write_to};
use crate::enumeration;
use crate::notation::{Entries, Entry, InputNotation, stream_lines};
use crate::tiling::Dissection;

/// How many quilts are read before the threads set to work on their symmetries.
const BATCH: usize = 8192;

/// Count the quilts in lists of any length, such as the parts of a run
#[derive(Args)]
#[command(after_help = "Example:\n  perkins tally parts/*.txt --json")]
pub struct TallyCommand {
    /// Files of codes, such as `perkins enumerate` writes [default: stdin]
    files: Vec<PathBuf>,
    #[command(flatten)]
    reading: ReadOptions,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

#[derive(Default)]
struct Totals {
    tally: enumeration::Tally,
    orders: BTreeSet<usize>,
    notations: Vec<InputNotation>,
}

impl TallyCommand {
    pub fn run(self) -> Result<()> {
        let mut totals = Totals::default();
        if self.files.is_empty() {
            totals.add_file(Path::new("-"), self.reading.from)?;
        }
        for path in &self.files {
            totals.add_file(path, self.reading.from)?;
        }
        announce(&totals.notations);
        let order = totals.orders.first().filter(|_| totals.orders.len() == 1);
        let counts = totals.tally.into_counts(order.copied(), false);
        write_to(None, |out| report(&counts, self.json, out))
    }
}

impl Totals {
    fn add_file(&mut self, path: &Path, from: Option<InputNotation>) -> Result<()> {
        let name = match path == Path::new("-") {
            true => "stdin".to_owned(),
            false => path.display().to_string(),
        };
        let mut failure = None;
        let cannot_read = || format!("cannot read {name}");
        let lines = (stream_lines(open(Some(path))?).with_context(cannot_read)?)
            .map_while(|line| line.map_err(|error| failure = Some(error)).ok());
        let added = self.add(Entries::new(lines, from));
        match failure {
            Some(error) => Err(error).with_context(cannot_read),
            None => added.map_err(|error| anyhow!("{name}, {error}")),
        }
    }

    fn add(&mut self, mut entries: Entries) -> Result<()> {
        loop {
            let batch = entries.by_ref().take(BATCH).map(|entry| self.quilt(entry));
            let quilts: Vec<Dissection> = batch.collect::<Result<_>>()?;
            if quilts.is_empty() {
                return Ok(());
            }
            let classes: Vec<_> = quilts.par_iter().map(Dissection::symmetry).collect();
            for (quilt, class) in quilts.iter().zip(classes) {
                self.orders.insert(quilt.order());
                self.tally.add(quilt, class);
            }
        }
    }

    fn quilt(&mut self, entry: Entry) -> Result<Dissection> {
        let line = entry.line;
        let quilt = entry.result.map_err(|error| anyhow!(with_advice(&error)))?;
        ensure!(
            quilt.is_quilt(),
            "line {line}: this is not a quilt: a square with coprime sizes"
        );
        ensure!(
            quilt.width() <= enumeration::Tally::MAX_SIDE,
            "line {line}: side {} is past the limit of {}",
            quilt.width(),
            enumeration::Tally::MAX_SIDE
        );
        let new = entry.notation.filter(|new| !self.notations.contains(new));
        self.notations.extend(new);
        Ok(quilt)
    }
}
