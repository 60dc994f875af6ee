//! Finding a candidate graph for the Search page.

use std::ops::ControlFlow;

use serde::{Deserialize, Serialize};

use super::ListWorker;
use crate::planar::{Candidates, Triangulation};
use crate::transversal::{Defect, ExactTiling, GraphSolver, TilingKind};
use crate::worker::{Fallible, ProgressReporter, Request};

/// Finds the first graph of a kind, from a given number on, going round.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct FindCandidate {
    pub order: usize,
    pub number: usize,
    pub seek: Seek,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Seek {
    Any,
    Solved,
    /// The tiling's rectangle is not a square, and it keeps all its squares.
    Oblong,
    /// Some square shrinks to nothing.
    Degenerate,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CandidateGraph {
    /// From 0, among `total`.
    pub number: usize,
    pub total: usize,
    pub slug: String,
}

impl Request for FindCandidate {
    type Program = ListWorker;
    type Reply = CandidateGraph;

    fn answer(self, _: &mut ListWorker, _: ProgressReporter) -> Fallible<CandidateGraph> {
        let all = Candidates::all(self.order);
        let mut total = 0;
        let _ = all.for_each::<()>(|_| {
            total += 1;
            ControlFlow::Continue(())
        });
        let mut solver = GraphSolver::default();
        for start in [self.number % total.max(1), 0] {
            let mut next = 0;
            let found = all.for_each(|graph| {
                let number = next;
                next += 1;
                let mut is_solved = || solver.solve(graph).is_ok_and(|quilts| !quilts.is_empty());
                let is_wanted = number >= start
                    && match self.seek {
                        Seek::Any => true,
                        Seek::Solved => is_solved(),
                        Seek::Oblong => kind(graph) == Some(TilingKind::Oblong),
                        Seek::Degenerate => kind(graph) == Some(TilingKind::Degenerate),
                    };
                if is_wanted {
                    ControlFlow::Break(CandidateGraph {
                        number,
                        total,
                        slug: graph.slug(),
                    })
                } else {
                    ControlFlow::Continue(())
                }
            });
            if let ControlFlow::Break(candidate) = found {
                return Ok(candidate);
            }
        }
        let outcome = match self.seek {
            Seek::Any | Seek::Solved => "has a solution",
            Seek::Oblong => "tiles an oblong",
            Seek::Degenerate => "loses a square",
        };
        Err(format!("none of the graphs of order {} {outcome}", self.order).into())
    }
}

/// Nothing, if it is rejected before the search.
fn kind(graph: &Triangulation) -> Option<TilingKind> {
    let is_searched = Defect::find(graph).is_none();
    Some(
        is_searched
            .then(|| ExactTiling::of(&graph.embedding()))?
            .ok()?
            .kind(),
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn candidates_are_found_by_number_and_by_outcome() {
        let ask = |order, number, seek| {
            FindCandidate {
                order,
                number,
                seek,
            }
            .answer(&mut ListWorker::default(), &drop)
        };
        let last = ask(8, 490, Seek::Any).unwrap();
        assert_eq!((last.number, last.total), (490, 491));
        assert_eq!(
            Triangulation::from_slug(&last.slug).unwrap().slug(),
            last.slug
        );
        assert!(
            ask(5, 0, Seek::Solved)
                .is_err_and(|error| error.to_string().contains("none of the graphs"))
        );
    }
}
