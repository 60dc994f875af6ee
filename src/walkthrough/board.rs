//! Where the search stands at one step.

use std::sync::Arc;

use super::reasons::Rules;
use super::{EndKind, Tree};
use crate::linear::{Column, Combination, Fraction, Row, Verdict};
use crate::planar::{Embedding, Position, Triangulation, spring_layout};
use crate::tiling::Dissection;
use crate::transversal::{Choice, Edge, EdgeId, Ending, Event, ExactTiling, Reason, Wiring};

/// What stays the same throughout a search.
#[derive(Debug)]
pub struct SearchedGraph {
    pub wiring: Wiring,
    pub embedding: Embedding,
    /// Where to draw each vertex.
    pub layout: Vec<Position>,
}

/// An edge that has been given its colour and direction.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Decision {
    pub choice: Choice,
    pub edge: Edge,
    pub reason: Reason,
}

/// A row of the matrix, and the edge whose equation it came from.
#[derive(Clone, Debug, PartialEq)]
pub struct MatrixRow {
    pub pivot: Column,
    pub row: Arc<Row>,
    pub edge: Edge,
}

/// The new equation, while it is being reduced.
#[derive(Clone, Debug, PartialEq)]
pub struct NewEquation {
    pub edge: Edge,
    pub row: Arc<Row>,
    /// What has just given `row`.
    pub operation: Option<RowOperation>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct RowOperation {
    pub combination: Combination,
    /// The new equation as it was before.
    pub before: Arc<Row>,
}

/// What back-substitution has found for an unknown.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct KnownValue {
    pub column: Column,
    pub value: Fraction,
}

/// An edge on which the search branches, and how much stood decided when it got there.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Branch {
    edge: EdgeId,
    decisions: usize,
    rows: usize,
    /// How many of its four choices the rules have refused.
    refusals: usize,
}

#[derive(Clone, Debug)]
pub struct Board {
    pub graph: Arc<SearchedGraph>,
    pub state: State,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct State {
    /// How many events have passed.
    pub step: usize,
    pub event: Option<Arc<Event>>,
    pub decisions: Vec<Decision>,
    /// In the order in which they were accepted.
    pub rows: Vec<MatrixRow>,
    pub new_equation: Option<NewEquation>,
    /// Last unknown first.
    pub solved: Vec<KnownValue>,
    /// The side of the whole, once the lengths are scaled to whole numbers.
    pub side: Option<u64>,
    pub solutions: u64,
    pub dead_ends: u64,
    pub tree: Tree,
    branches: Vec<Branch>,
}

impl PartialEq for Board {
    fn eq(&self, other: &Board) -> bool {
        Arc::ptr_eq(&self.graph, &other.graph) && self.state == other.state
    }
}

impl Board {
    pub fn new(graph: &Triangulation) -> Board {
        let embedding = graph.embedding();
        Board {
            graph: Arc::new(SearchedGraph {
                wiring: Wiring::new(graph),
                layout: spring_layout(&embedding),
                embedding,
            }),
            state: State::default(),
        }
    }

    pub fn wiring(&self) -> &Wiring {
        &self.graph.wiring
    }

    pub fn order(&self) -> usize {
        self.wiring().order()
    }

    pub fn event(&self) -> Option<&Event> {
        self.state.event.as_deref()
    }

    pub fn ending(&self) -> Option<&Ending> {
        match self.event()? {
            Event::Ended(ending) => Some(ending),
            _ => None,
        }
    }

    pub fn is_solved(&self) -> bool {
        matches!(self.ending(), Some(Ending::Solution { .. }))
    }

    /// The quilt that this step has found.
    pub fn quilt(&self) -> Option<Dissection> {
        match self.ending()? {
            Ending::Solution { squares, .. } => Dissection::from_squares(squares).ok(),
            _ => None,
        }
    }

    pub fn is_finished(&self) -> bool {
        self.event() == Some(&Event::Finished)
    }

    /// Whether the search can go no further this way. A choice that the rules refuse is no dead end,
    /// unless they have refused the edge's other three as well.
    pub fn is_dead_end(&self) -> bool {
        match self.ending() {
            None | Some(Ending::Solution { .. }) => false,
            Some(Ending::Broken(..)) => {
                let branch = self.state.branches.last();
                branch.is_some_and(|branch| branch.refusals == 4)
            }
            Some(_) => true,
        }
    }

    pub(super) fn rules(&self) -> Rules<'_> {
        Rules::after(&self.graph, &self.state.decisions)
    }

    /// The rules as they stood when the latest decision was made.
    pub(super) fn rules_before_last(&self) -> Rules<'_> {
        let decisions = &self.state.decisions;
        Rules::after(&self.graph, &decisions[..decisions.len().saturating_sub(1)])
    }

    /// The one tiling that the graph has, of whatever rectangle. A graph with a chord has none.
    pub fn own_tiling(&self) -> Option<ExactTiling> {
        ExactTiling::of(&self.graph.embedding).ok()
    }

    /// An unknown's value as it is shown: a fraction of the whole, or a whole number once scaled.
    pub fn value(&self, column: Column) -> Option<Fraction> {
        let mut solved = self.state.solved.iter();
        let value = solved.find(|solved| solved.column == column)?.value;
        let scaled = |side| Fraction::new(value.times_multiple(side), 1);
        Some(self.state.side.map_or(value, scaled))
    }

    pub fn apply(&mut self, event: Event) {
        let wiring = &self.graph.wiring;
        let state = &mut self.state;
        state.step += 1;
        match &event {
            Event::Decided(choice, reason, row) => {
                let decision = Decision {
                    choice: *choice,
                    edge: choice.edge(wiring),
                    reason: *reason,
                };
                state.decide(decision, row.clone());
            }
            Event::Combined(combination, row) => {
                if let Some(new) = &mut state.new_equation {
                    new.operation = Some(RowOperation {
                        combination: *combination,
                        before: std::mem::replace(&mut new.row, row.clone()),
                    });
                }
            }
            Event::Reduced(verdict) => state.finish_reducing(*verdict),
            &Event::Substituted { column, value } => {
                state.new_equation = None;
                state.solved.push(KnownValue { column, value });
            }
            Event::Scaled { side } => state.side = Some(*side),
            Event::Ended(ending) => state.end(ending),
            Event::Backtracked { depth, .. } => {
                state.branches.truncate(depth + 1);
                let branch = state.branches[*depth];
                state.keep_only(branch.decisions, branch.rows);
            }
            Event::Finished => state.keep_only(0, 0),
        }
        state.event = Some(Arc::new(event));
        self.state.solutions += u64::from(self.is_solved());
        self.state.dead_ends += u64::from(self.is_dead_end());
    }
}

impl State {
    fn decide(&mut self, decision: Decision, row: Arc<Row>) {
        if matches!(decision.reason, Reason::Guess { .. }) {
            let depth = self.enter_branch(decision.choice.edge);
            self.tree.guess(depth, self.step, decision.edge);
        }
        self.decisions.push(decision);
        self.new_equation = Some(NewEquation {
            edge: decision.edge,
            row,
            operation: None,
        });
    }

    fn finish_reducing(&mut self, verdict: Verdict) {
        let Some(new) = &mut self.new_equation else {
            return;
        };
        new.operation = None;
        if let Verdict::New { pivot } = verdict {
            self.rows.push(MatrixRow {
                pivot,
                row: new.row.clone(),
                edge: new.edge,
            });
        }
    }

    fn end(&mut self, ending: &Ending) {
        let mut depth = self.branches.len();
        if let Ending::Broken(choice, _) = ending {
            self.new_equation = None;
            depth = self.enter_branch(choice.edge);
            self.branches[depth].refusals += 1;
        }
        self.tree.end(depth, self.step, EndKind::of(ending));
    }

    /// Notes a branch on an edge unless it is the latest already, and gives its depth.
    fn enter_branch(&mut self, edge: EdgeId) -> usize {
        if self.branches.last().is_none_or(|last| last.edge != edge) {
            self.branches.push(Branch {
                edge,
                decisions: self.decisions.len(),
                rows: self.rows.len(),
                refusals: 0,
            });
        }
        self.branches.len() - 1
    }

    fn keep_only(&mut self, decisions: usize, rows: usize) {
        self.decisions.truncate(decisions);
        self.rows.truncate(rows);
        self.solved.clear();
        self.new_equation = None;
        self.side = None;
    }
}
