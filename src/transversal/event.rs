//! What the search tells anyone who watches it.

use std::collections::VecDeque;
use std::sync::Arc;

use super::{Defect, Edge, EdgeId, Rule, Wiring};
use crate::linear::{Column, Combination, Fraction, Row, Verdict};
use crate::tiling::{Side, Square, Subsquare};

/// A colour and direction for an edge: the side of its first end on which its second end lies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Choice {
    pub edge: EdgeId,
    pub side: Side,
}

impl Choice {
    /// The four choices for an edge.
    pub fn all(edge: EdgeId) -> [Choice; 4] {
        Side::ALL.map(|side| Choice { edge, side })
    }

    #[inline]
    pub fn edge(self, wiring: &Wiring) -> Edge {
        let [first, second] = wiring.ends(self.edge);
        Edge::placing(first, second, self.side)
    }
}

/// Why an edge was given its colour and direction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reason {
    /// The edge meets a cardinal.
    Given,
    /// The rules allow nothing else.
    Forced,
    /// The choice is one of several that the rules allow.
    Guess { options: usize },
}

/// A stretch of a line, in the scaled square.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Span {
    pub start: i64,
    pub end: i64,
}

/// How a branch of the search ends.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Ending {
    /// The bare graph cannot be a quilt's.
    Defect(Defect),
    /// A choice was tried, and it breaks a rule.
    Broken(Choice, Rule),
    /// The new equation reduced to 0 = c.
    Inconsistent,
    /// The latest row cannot hold with every length between 0 and 1.
    ImpossibleRow,
    /// Back-substitution gave this subsquare a length outside (0, 1).
    OutOfRange {
        subsquare: Subsquare,
        length: Fraction,
    },
    /// The squares of this edge are in line, but do not touch: they span these stretches of that line.
    Apart { edge: EdgeId, spans: [Span; 2] },
    /// Every edge is decided, and the equations leave some freedom. docs/methods.md shows that they cannot.
    Underdetermined,
    /// The squares, by subsquare, of a prime dissection.
    Solution { side: u64, squares: Vec<Square> },
}

/// One step of the search. Links count these, so their order must not change.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Event {
    /// An edge is decided, and this is its local equation.
    Decided(Choice, Reason, Arc<Row>),
    /// One row operation, and the new equation after it.
    Combined(Combination, Arc<Row>),
    /// The new equation is reduced as far as it goes, and is new or redundant.
    Reduced(Verdict),
    /// Back-substitution has reached this unknown.
    Substituted {
        column: Column,
        value: Fraction,
    },
    /// All values are multiplied by their least common denominator.
    Scaled {
        side: u64,
    },
    Ended(Ending),
    /// The search is back at the guess on this edge, with `depth` earlier guesses in force.
    Backtracked {
        edge: EdgeId,
        depth: usize,
    },
    Finished,
}

/// Receives the events. They are built only if it asks, so `()` watches at no cost.
pub trait Watcher {
    const IS_WATCHING: bool;
    fn see(&mut self, event: impl FnOnce() -> Event);
}

impl Watcher for () {
    const IS_WATCHING: bool = false;
    #[inline]
    fn see(&mut self, _: impl FnOnce() -> Event) {}
}

impl Watcher for VecDeque<Event> {
    const IS_WATCHING: bool = true;
    fn see(&mut self, event: impl FnOnce() -> Event) {
        self.push_back(event());
    }
}
