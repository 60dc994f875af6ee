//! Finding a candidate graph for the Search page.

use std::ops::ControlFlow;

use serde::{Deserialize, Serialize};

use super::ListWorker;
use crate::planar::Candidates;
use crate::transversal::{Defect, Solver};
use crate::worker::{Fallible, Progress, Request};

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
    /// It has no solution, though it is not rejected before the search.
    Failing,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Candidate {
    /// From 0, among `total`.
    pub number: usize,
    pub total: usize,
    pub slug: String,
}

impl Request for FindCandidate {
    type Program = ListWorker;
    type Reply = Candidate;

    fn answer(self, _: &mut ListWorker, _: Progress) -> Fallible<Candidate> {
        let all = Candidates::all(self.order);
        let mut total = 0;
        let _ = all.for_each::<()>(|_| {
            total += 1;
            ControlFlow::Continue(())
        });
        let mut solver = Solver::default();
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
                        Seek::Failing => Defect::find(graph).is_none() && !is_solved(),
                    };
                if is_wanted {
                    ControlFlow::Break(Candidate {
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
        let outcome = if self.seek == Seek::Solved {
            "has a solution"
        } else {
            "fails"
        };
        Err(format!("none of the graphs of order {} {outcome}", self.order).into())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::planar::Triangulation;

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
