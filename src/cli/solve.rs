//! The `solve` command.

use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::Args;
use rayon::prelude::*;

use super::output::{open, write_to};
use crate::planar::plantri::Graphs;
use crate::transversal::Solver;

/// How many graphs are read before the threads set to work on them.
const BATCH: usize = 8192;

/// List the quilts that plantri's triangulations of a 4-gon lead to
#[derive(Args)]
#[command(after_help = "Example:\n  plantri -P4 12 | perkins solve")]
pub struct Solve {
    /// planar_code, or the text of `plantri -a` [default: stdin]
    file: Option<PathBuf>,
}

impl Solve {
    pub fn run(self) -> Result<()> {
        solve(self.file.as_deref())
    }
}

fn solve(file: Option<&Path>) -> Result<()> {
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
