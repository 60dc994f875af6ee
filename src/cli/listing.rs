//! The commands that find or count quilts: `enumerate`, `count`, `tally` and `solve`.

use std::collections::BTreeSet;
use std::io::{BufRead, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, ensure};
use rayon::prelude::*;

use super::output::{open, write_to};
use super::parallel;
use crate::enumeration::{Counts, Query, Tally};
use crate::notation::Notation;
use crate::planar::plantri::Graphs;
use crate::tiling::Dissection;
use crate::transversal::Solver;

/// How many graphs or lines are read before the threads set to work on them.
const BATCH: usize = 8192;

pub fn enumerate(query: &Query, notation: Notation, output: Option<&Path>) -> Result<()> {
    write_to(output, |out| parallel::list(query, notation, out))
}

pub fn count(query: &Query, json: bool, output: Option<&Path>) -> Result<()> {
    write_to(output, |out| report(&parallel::count(query)?, json, out))
}

fn report(counts: &Counts, json: bool, out: &mut dyn Write) -> Result<()> {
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
    for (name, number) in counts
        .order
        .map(|order| ("order", order as u64))
        .into_iter()
        .chain(funnel)
        .chain(totals)
    {
        writeln!(out, "{name:<20}{number:>12}")?;
    }
    for (side, quilts) in &counts.by_side {
        writeln!(out, "{:<20}{quilts:>12}", format!("  of side {side}"))?;
    }
    Ok(())
}

/// Reads a line at a time, so that the lists may be of any length.
pub fn tally(files: &[PathBuf], json: bool) -> Result<()> {
    let (mut tally, mut orders) = (Tally::default(), BTreeSet::new());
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
        quilt.width() <= Tally::MAX_SIDE,
        "side {} is past the limit of {}",
        quilt.width(),
        Tally::MAX_SIDE
    );
    Ok(Some(quilt))
}

pub fn solve(file: Option<&Path>) -> Result<()> {
    let mut graphs = Graphs::new(open(file)?)?.peekable();
    let mut seen = std::collections::HashSet::new();
    write_to(None, |out| {
        while graphs.peek().is_some() {
            // The graphs before a bad one are still solved.
            let mut batch = Vec::new();
            let read = graphs
                .by_ref()
                .take(BATCH)
                .try_for_each(|graph| graph.map(|graph| batch.push(graph)));
            let found: Result<Vec<_>, _> = batch
                .par_iter()
                .map_init(Solver::default, Solver::solve)
                .collect();
            for quilt in found?
                .into_iter()
                .flatten()
                .filter(|quilt| seen.insert(quilt.clone()))
            {
                writeln!(out, "{quilt}")?;
            }
            read?;
        }
        Ok(())
    })
}
