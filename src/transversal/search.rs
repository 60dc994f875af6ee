//! The backtracking search over directions and colours.
//!
//! The stack is explicit, so the search can pause after any move, and a clone of it is a checkpoint.

use super::{Choice, Colouring, Defect, Ending, Equations, Event, Reason, Watcher, Wiring};
use crate::linear::Overflow;
use crate::planar::{CARDINALS, Triangulation};
use crate::tiling::{Side, Square};

/// An edge on which the search branches, and the state to return to.
#[derive(Clone, Debug)]
struct Branch {
    edge: usize,
    /// How many of the four sides have been tried.
    tried: usize,
    colouring: Colouring,
    rank: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Phase {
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
pub enum Progress {
    Searching,
    /// The squares, by subsquare.
    Solution(Vec<Square>),
    Underdetermined,
    Finished,
}

#[derive(Clone, Debug)]
pub struct Search {
    wiring: Wiring,
    colouring: Colouring,
    equations: Equations,
    branches: Vec<Branch>,
    phase: Phase,
}

impl Search {
    pub fn new(graph: &Triangulation) -> Search {
        let wiring = Wiring::new(graph);
        let (colouring, equations) = (Colouring::new(&wiring), Equations::new(graph.order()));
        let phase = Defect::find(graph).map_or(Phase::Extend, Phase::Reject);
        Search { wiring, colouring, equations, branches: Vec::new(), phase }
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

    /// Makes one move: decides an edge and reduces its equation, solves, or backtracks.
    #[inline]
    pub fn advance<W: Watcher>(&mut self, watcher: &mut W) -> Result<Progress, Overflow> {
        let ending = match self.phase {
            Phase::Reject(defect) => Some(Ending::Defect(defect)),
            Phase::Extend => self.extend(watcher)?,
            Phase::Try => self.try_next(watcher)?,
            Phase::Retreat => {
                self.retreat(watcher);
                None
            }
            Phase::Finished => return Ok(Progress::Finished),
        };
        let Some(ending) = ending else { return Ok(Progress::Searching) };
        self.phase = Phase::Retreat;
        watcher.see(|| Event::Ended(ending.clone()));
        Ok(match ending {
            Ending::Solution { squares, .. } => Progress::Solution(squares),
            Ending::Underdetermined => Progress::Underdetermined,
            _ => Progress::Searching,
        })
    }

    #[inline]
    fn extend<W: Watcher>(&mut self, watcher: &mut W) -> Result<Option<Ending>, Overflow> {
        let Some(edge) = self.colouring.next_edge(&self.wiring) else {
            return self.equations.conclude(&self.wiring, &self.colouring, watcher).map(Some);
        };
        let mut choices = self.colouring.choices(edge);
        if let (Some(choice), None) = (choices.next(), choices.next()) {
            let reason = if self.wiring.ends(edge).0 < CARDINALS { Reason::Given } else { Reason::Forced };
            return self.decide(choice, reason, watcher);
        }
        self.branches.push(Branch { edge, tried: 0, colouring: self.colouring, rank: self.equations.rank() });
        self.phase = Phase::Try;
        Ok(None)
    }

    #[inline]
    fn try_next<W: Watcher>(&mut self, watcher: &mut W) -> Result<Option<Ending>, Overflow> {
        let Some(branch) = self.branches.last_mut().filter(|branch| branch.tried < 4) else {
            self.phase = Phase::Retreat;
            return Ok(None);
        };
        let choice = Choice { edge: branch.edge, side: Side::ALL[branch.tried] };
        branch.tried += 1;
        if !self.colouring.allows(choice) {
            // Nothing has changed, so there is nothing to undo before the next side.
            watcher
                .see(|| Event::Ended(Ending::Broken(choice, self.colouring.objection(&self.wiring, choice))));
            return Ok(None);
        }
        let options = if W::IS_WATCHING { self.colouring.choices(choice.edge).count() } else { 0 };
        self.phase = Phase::Extend;
        self.decide(choice, Reason::Guess { options }, watcher)
    }

    #[inline]
    fn decide(
        &mut self,
        choice: Choice,
        reason: Reason,
        watcher: &mut impl Watcher,
    ) -> Result<Option<Ending>, Overflow> {
        let ending = self.equations.add(&self.wiring, choice, reason, watcher)?;
        if ending.is_none() {
            self.colouring.decide(&self.wiring, choice);
        }
        Ok(ending)
    }

    #[inline]
    fn retreat(&mut self, watcher: &mut impl Watcher) {
        while let Some(branch) = self.branches.last() {
            if branch.tried < 4 {
                self.colouring = branch.colouring;
                self.equations.truncate(branch.rank);
                self.phase = Phase::Try;
                return watcher
                    .see(|| Event::Backtracked { edge: branch.edge, depth: self.branches.len() - 1 });
            }
            self.branches.pop();
        }
        self.phase = Phase::Finished;
        watcher.see(|| Event::Finished);
    }
}
