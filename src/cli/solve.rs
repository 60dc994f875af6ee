//! The `solve` command.

use std::collections::HashSet;
use std::io::{BufRead, Write};
use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use rayon::prelude::*;
use serde::Serialize;

use super::output::{complain, open, write_to};
use crate::planar::Triangulation;
use crate::planar::plantri::Graphs;
use crate::transversal::{ExactTiling, GraphSolver, TilingKind};

/// How many graphs are read before the threads set to work on them.
const BATCH: usize = 8192;

/// List the quilts that plantri's triangulations of a 4-gon lead to
///
/// A run prints each quilt once. But a quilt with a cross has several graphs, so the lists from plantri's
/// res/mod parts can overlap: join them with `sort -u`.
#[derive(Args)]
#[command(after_help = "Examples:
  plantri -P4 12 | perkins solve
  plantri -P4 12 | perkins solve --tilings
  plantri -P4 14 0/2 | perkins solve > a.txt   # parts can overlap")]
pub struct Solve {
    /// planar_code, the text of `plantri -a`, or several such files joined [default: stdin]
    file: Option<PathBuf>,
    /// Print each candidate's own tiling as a line of JSON: a quilt, oblong, or degenerate if a square
    /// vanishes. A graph with a chord or a degree below 4 is no candidate, and is skipped
    #[arg(long)]
    tilings: bool,
}

/// A line of `--tilings`.
#[derive(Serialize)]
struct TilingLine {
    kind: TilingKind,
    /// In canonical orientation, without the squares that vanish.
    tablecode: String,
}

impl Solve {
    pub fn run(self) -> Result<()> {
        let graphs = Graphs::new(open(self.file.as_deref())?);
        write_to(None, |out| {
            if self.tilings {
                write_tilings(graphs, out)
            } else {
                write_quilts(graphs, out)
            }
        })
    }
}

fn write_quilts(graphs: Graphs<impl BufRead>, out: &mut dyn Write) -> Result<()> {
    let mut seen = HashSet::new();
    in_batches(graphs, |batch| {
        let found: Result<Vec<_>, _> = batch
            .par_iter()
            .map_init(GraphSolver::default, GraphSolver::solve)
            .collect();
        for quilt in found?.into_iter().flatten() {
            if seen.insert(quilt.clone()) {
                writeln!(out, "{quilt}")?;
            }
        }
        Ok(())
    })
}

fn write_tilings(graphs: Graphs<impl BufRead>, out: &mut dyn Write) -> Result<()> {
    let mut skipped = 0;
    in_batches(graphs, |batch| {
        let candidates = batch.par_iter().filter(|graph| graph.is_candidate());
        let lines: Vec<String> = candidates.map(tiling_line).collect::<Result<_>>()?;
        skipped += batch.len() - lines.len();
        Ok(lines.iter().try_for_each(|line| writeln!(out, "{line}"))?)
    })?;
    if skipped > 0 {
        out.flush()?;
        complain(&format!(
            "graphs skipped for a chord or a degree below 4: {skipped}"
        ));
    }
    Ok(())
}

fn tiling_line(graph: &Triangulation) -> Result<String> {
    let tiling = ExactTiling::of(&graph.embedding())?;
    let line = TilingLine {
        kind: tiling.kind(),
        tablecode: tiling.dissection().canonical().to_string(),
    };
    Ok(serde_json::to_string(&line)?)
}

/// Shows `work` the graphs in order, a batch at a time. Those before a bad one are still shown.
fn in_batches(
    graphs: Graphs<impl BufRead>,
    mut work: impl FnMut(&[Triangulation]) -> Result<()>,
) -> Result<()> {
    let mut batch = Vec::new();
    for graph in graphs {
        match graph {
            Ok(graph) => batch.push(graph),
            Err(error) => return work(&batch).and(Err(error.into())),
        }
        if batch.len() == BATCH {
            work(&batch)?;
            batch.clear();
        }
    }
    work(&batch)
}
