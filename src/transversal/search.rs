//! The backtracking search over directions and colours.
//!
//! The stack is explicit, so the search can pause after any move, and a clone of it is a checkpoint.

use super::side_set::SideSet;
use super::{Choice, Colouring, Defect, EdgeId, Ending, Equations, Event, Reason, Watcher, Wiring};
use crate::linear::Overflow;
use crate::planar::Triangulation;
use crate::tiling::Square;

/// An edge on which the search branches, and the state to return to.
#[derive(Clone, Debug)]
struct BranchPoint {
    edge: EdgeId,
    /// The sides still to try.
    untried: SideSet,
    colouring: Colouring,
    rank: usize,
}

/// A choice that the rules allow, whose equation is still to be added.
struct AllowedChoice {
    choice: Choice,
    reason: Reason,
}

/// What the next move is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Phase {
    /// Give the graph up unsearched.
    Reject(Defect),
    /// Decide another edge, or solve if none is left.
    Extend,
    /// Try the next side at the latest branch.
    Try,
    /// Return to the latest branch that has a side left.
    Retreat,
    Finished,
}

/// What a move came to, for a caller that does not watch.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum MoveOutcome {
    Searching,
    /// The squares, by subsquare.
    Solution(Vec<Square>),
    Underdetermined,
    Finished,
}

#[derive(Clone, Debug)]
pub struct ColouringSearch {
    wiring: Wiring,
    colouring: Colouring,
    equations: Equations,
    branches: Vec<BranchPoint>,
    phase: Phase,
}

impl ColouringSearch {
    pub fn new(graph: &Triangulation) -> ColouringSearch {
        let wiring = Wiring::new(graph);
        ColouringSearch {
            colouring: Colouring::new(&wiring),
            wiring,
            equations: Equations::new(graph.order()),
            branches: Vec::new(),
            phase: Defect::find(graph).map_or(Phase::Extend, Phase::Reject),
        }
    }

    /// Starts afresh on another graph, keeping the memory.
    pub fn restart(&mut self, graph: &Triangulation) {
        if graph.order() != self.equations.order() {
            self.equations = Equations::new(graph.order());
        }
        self.equations.truncate(0);
        self.branches.clear();
        self.phase = Defect::find(graph).map_or(Phase::Extend, Phase::Reject);
        if self.phase == Phase::Extend {
            self.wiring.load(graph);
            self.colouring = Colouring::new(&self.wiring);
        }
    }

    /// Makes one move: decides an edge and reduces its equation, rejects a choice, solves, or backtracks.
    #[inline(always)]
    pub fn advance<W: Watcher>(&mut self, watcher: &mut W) -> Result<MoveOutcome, Overflow> {
        let decision = match self.phase {
            Phase::Extend => match self.colouring.next_edge(&self.wiring) {
                Some(edge) => self.take_up(edge, watcher),
                None => {
                    let ending = self
                        .equations
                        .conclude(&self.wiring, &self.colouring, watcher)?;
                    return Ok(self.end(ending, watcher));
                }
            },
            Phase::Try => self.try_next(watcher),
            Phase::Retreat => self.retreat(watcher),
            Phase::Reject(defect) => return Ok(self.end(Ending::Defect(defect), watcher)),
            Phase::Finished => return Ok(MoveOutcome::Finished),
        };
        if let Some(AllowedChoice { choice, reason }) = decision {
            if let Some(ending) = self.equations.add(&self.wiring, choice, reason, watcher)? {
                return Ok(self.end(ending, watcher));
            }
            self.colouring.decide(&self.wiring, choice);
        }
        Ok(MoveOutcome::Searching)
    }

    #[inline(always)]
    fn end(&mut self, ending: Ending, watcher: &mut impl Watcher) -> MoveOutcome {
        self.phase = Phase::Retreat;
        watcher.see(|| Event::Ended(ending.clone()));
        match ending {
            Ending::Solution { squares, .. } => MoveOutcome::Solution(squares),
            Ending::Underdetermined => MoveOutcome::Underdetermined,
            _ => MoveOutcome::Searching,
        }
    }

    /// Takes an edge's only choice, or else branches on it.
    #[inline(always)]
    fn take_up<W: Watcher>(&mut self, edge: EdgeId, watcher: &mut W) -> Option<AllowedChoice> {
        let allowed = self.colouring.options(edge);
        let reason = self.colouring.reason(&self.wiring, edge);
        if !matches!(reason, Reason::Guess { .. }) {
            let choice = Choice {
                edge,
                side: allowed.first(),
            };
            return Some(AllowedChoice { choice, reason });
        }
        // A side that breaks a rule is tried only to show that it does.
        let untried = if W::IS_WATCHING {
            SideSet::ALL
        } else {
            allowed
        };
        self.branches.push(BranchPoint {
            edge,
            untried,
            colouring: self.colouring,
            rank: self.equations.rank(),
        });
        self.try_next(watcher)
    }

    #[inline(always)]
    fn try_next(&mut self, watcher: &mut impl Watcher) -> Option<AllowedChoice> {
        self.phase = Phase::Retreat;
        let branch = self
            .branches
            .last_mut()
            .filter(|branch| !branch.untried.is_empty())?;
        let choice = Choice {
            edge: branch.edge,
            side: branch.untried.first(),
        };
        branch.untried = branch.untried.without_first();
        if !self.colouring.allows(choice) {
            // Nothing has changed, so there is nothing to undo before the next side.
            self.phase = Phase::Try;
            watcher.see(|| {
                Event::Ended(Ending::Broken(
                    choice,
                    self.colouring.objection(&self.wiring, choice),
                ))
            });
            return None;
        }
        self.phase = Phase::Extend;
        let reason = self.colouring.reason(&self.wiring, choice.edge);
        Some(AllowedChoice { choice, reason })
    }

    #[inline(always)]
    fn retreat(&mut self, watcher: &mut impl Watcher) -> Option<AllowedChoice> {
        while let Some(branch) = self.branches.last() {
            if !branch.untried.is_empty() {
                self.colouring = branch.colouring;
                self.equations.truncate(branch.rank);
                watcher.see(|| Event::Backtracked {
                    edge: branch.edge,
                    depth: self.branches.len() - 1,
                });
                return self.try_next(watcher);
            }
            self.branches.pop();
        }
        self.phase = Phase::Finished;
        watcher.see(|| Event::Finished);
        None
    }
}
