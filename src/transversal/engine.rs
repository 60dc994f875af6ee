//! The search run over every candidate graph of an order.

use std::ops::{AddAssign, ControlFlow};

use serde::{Deserialize, Serialize};
use thiserror::Error;

use super::area_bound::needs_too_much_area;
use super::search::MoveOutcome;
use super::{ColouringSearch, Graph};
use crate::linear::Overflow;
use crate::planar::{Candidates, Triangulation};
use crate::tiling::{Dissection, SymmetryClass, TilingError};

/// The first three columns of the paper's Table 2.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Funnel {
    /// Triangulated 4-gons with no chord and no degree below 4, up to rotation and reflection.
    pub graphs_considered: u64,
    /// The graphs with at least one solution.
    pub graphs_solved: u64,
    /// Directions and colourings that give a quilt.
    pub solutions: u64,
}

impl AddAssign for Funnel {
    fn add_assign(&mut self, other: Funnel) {
        self.graphs_considered += other.graphs_considered;
        self.graphs_solved += other.graphs_solved;
        self.solutions += other.solutions;
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Error)]
pub enum GraphError {
    #[error(transparent)]
    Overflow(#[from] Overflow),
    /// docs/methods.md shows that this cannot happen. It is checked all the same.
    #[error("a colouring left its equations underdetermined, so the list may be incomplete")]
    Underdetermined,
    #[error("a solution of the equations does not tile the square: {0}")]
    NotATiling(#[from] TilingError),
}

/// Solves graphs one after another, counting as it goes.
#[derive(Default)]
pub struct GraphSolver {
    search: Option<ColouringSearch>,
    pub funnel: Funnel,
}

impl GraphSolver {
    /// The distinct quilts that a graph leads to, each in canonical orientation.
    pub fn solve(&mut self, graph: &Triangulation) -> Result<Vec<Dissection>, GraphError> {
        self.funnel.graphs_considered += 1;
        if needs_too_much_area(graph) {
            return Ok(Vec::new());
        }
        let search = self
            .search
            .get_or_insert_with(|| ColouringSearch::new(graph));
        search.restart(graph);
        let mut found: Vec<Dissection> = Vec::new();
        loop {
            match run_on(search)? {
                MoveOutcome::Searching => {}
                MoveOutcome::Solution(squares) => {
                    self.funnel.solutions += 1;
                    let dissection = Dissection::from_squares(&squares)?;
                    if !found.contains(&dissection) {
                        found.push(dissection);
                    }
                }
                MoveOutcome::Underdetermined => return Err(GraphError::Underdetermined),
                MoveOutcome::Finished => break,
            }
        }
        if found.is_empty() {
            return Ok(found);
        }
        self.funnel.graphs_solved += 1;
        let mut quilts: Vec<Dissection> = found.iter().map(Dissection::canonical).collect();
        quilts.sort_by(Dissection::compare_codes);
        quilts.dedup();
        Ok(quilts)
    }
}

/// Runs a search, unwatched, until it has something to report.
#[cfg_attr(
    target_arch = "x86_64",
    multiversion::multiversion(targets("x86_64+avx2+bmi1+bmi2+lzcnt+popcnt"))
)]
fn run_on(search: &mut ColouringSearch) -> Result<MoveOutcome, Overflow> {
    loop {
        match search.advance(&mut ())? {
            MoveOutcome::Searching => {}
            news => return Ok(news),
        }
    }
}

/// The candidate graphs of an order, in jobs that share nothing.
pub struct GraphEngine {
    shares: Vec<Candidates>,
}

impl GraphEngine {
    pub fn new(order: usize) -> GraphEngine {
        // Shares differ greatly in size, so it takes many to keep every thread busy.
        let wanted = 2 << order.min(15);
        GraphEngine {
            shares: Candidates::shares(order, wanted),
        }
    }

    pub fn jobs(&self) -> usize {
        self.shares.len()
    }

    /// Runs one job. A quilt with crosses has several graphs; it is given out only by the graph of its
    /// canonical orientation with the default resolutions, so no two jobs give the same quilt.
    pub fn run(
        &self,
        job: usize,
        found: &mut dyn FnMut(&Dissection, SymmetryClass),
    ) -> Result<Funnel, GraphError> {
        let mut solver = GraphSolver::default();
        let outcome = self.shares[job].for_each(|graph| {
            let quilts = match solver.solve(graph) {
                Ok(quilts) => quilts,
                Err(error) => return ControlFlow::Break(error),
            };
            for quilt in quilts {
                let own = Graph::new(&quilt, &[]).triangulation();
                if own.is_some_and(|own| own.canonical_code() == graph.canonical_code()) {
                    found(&quilt, quilt.symmetry());
                }
            }
            ControlFlow::Continue(())
        });
        outcome.break_value().map_or(Ok(solver.funnel), Err)
    }
}
