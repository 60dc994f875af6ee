//! Everything on show at one step of the search.

use std::sync::Arc;

use super::Tree;
use crate::figure::{EdgeState, Sketch};
use crate::linear::{Column, Combination, Fraction, Row, Verdict};
use crate::planar::Position;
use crate::transversal::{Choice, Defect, Edge, EdgeId, Ending, Event, Reason, Rule, Wiring};

/// A row of the matrix, and the edge whose equation it came from.
#[derive(Clone, Debug, PartialEq)]
pub struct MatrixRow {
    pub pivot: Column,
    pub row: Arc<Row>,
    pub edge: Edge,
}

/// The new equation, while it is being reduced.
#[derive(Clone, Debug, PartialEq)]
pub struct Working {
    pub edge: Edge,
    pub row: Arc<Row>,
    /// The operation that has just given `row`, and what it was before that.
    pub operation: Option<(Combination, Arc<Row>)>,
}

/// Where to return to when the search backtracks to a branch.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Branch {
    edge: EdgeId,
    decided: usize,
    rank: usize,
}

#[derive(Clone, Debug)]
pub struct Board {
    pub wiring: Arc<Wiring>,
    pub state: State,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct State {
    /// How many events have passed.
    pub step: usize,
    pub event: Option<Arc<Event>>,
    pub decided: Vec<(Choice, Reason)>,
    /// In the order in which they were accepted.
    pub rows: Vec<MatrixRow>,
    pub working: Option<Working>,
    /// What back-substitution has found so far, last unknown first, and the side once it is scaled.
    pub values: Vec<(Column, Fraction)>,
    pub side: Option<u64>,
    pub solutions: u64,
    pub dead_ends: u64,
    pub tree: Tree,
    branches: Vec<Branch>,
}

impl PartialEq for Board {
    fn eq(&self, other: &Board) -> bool {
        Arc::ptr_eq(&self.wiring, &other.wiring) && self.state == other.state
    }
}

impl Board {
    pub fn new(wiring: Wiring) -> Board {
        Board {
            wiring: Arc::new(wiring),
            state: State::default(),
        }
    }

    pub fn order(&self) -> usize {
        self.wiring.order()
    }

    pub fn event(&self) -> Option<&Event> {
        self.state.event.as_deref()
    }

    pub fn ending(&self) -> Option<&Ending> {
        if let Some(Event::Ended(ending)) = self.event() {
            Some(ending)
        } else {
            None
        }
    }

    pub fn apply(&mut self, event: Event) {
        let state = &mut self.state;
        state.step += 1;
        match &event {
            Event::Decided(choice, reason, row) => {
                if matches!(reason, Reason::Guess { .. }) {
                    let depth = state.enter_branch(choice.edge);
                    state
                        .tree
                        .guess(depth, state.step, choice.edge(&self.wiring));
                }
                state.decided.push((*choice, *reason));
                state.working = Some(Working {
                    edge: choice.edge(&self.wiring),
                    row: row.clone(),
                    operation: None,
                });
            }
            Event::Combined(combination, row) => {
                if let Some(working) = &mut state.working {
                    working.operation = Some((
                        *combination,
                        std::mem::replace(&mut working.row, row.clone()),
                    ));
                }
            }
            Event::Reduced(verdict) => {
                if let Some(working) = &mut state.working {
                    working.operation = None;
                    if let Verdict::New { pivot } = *verdict {
                        state.rows.push(MatrixRow {
                            pivot,
                            row: working.row.clone(),
                            edge: working.edge,
                        });
                    }
                }
            }
            Event::Substituted { column, value } => {
                state.working = None;
                state.values.push((*column, *value));
            }
            Event::Scaled { side } => state.side = Some(*side),
            Event::Ended(ending) => {
                let depth = if let Ending::Broken(choice, _) = ending {
                    state.working = None;
                    state.enter_branch(choice.edge)
                } else {
                    state.branches.len()
                };
                *if matches!(ending, Ending::Solution { .. }) {
                    &mut state.solutions
                } else {
                    &mut state.dead_ends
                } += 1;
                state.tree.end(depth, state.step, ending);
            }
            Event::Backtracked { depth, .. } => {
                state.branches.truncate(depth + 1);
                state.undo_to(state.branches[*depth]);
            }
            Event::Finished => state.undo_to(Branch {
                edge: EdgeId::new(0),
                decided: 0,
                rank: 0,
            }),
        }
        state.event = Some(Arc::new(event));
    }

    /// The rows in triangular order.
    pub fn matrix(&self) -> Vec<&MatrixRow> {
        let mut rows: Vec<&MatrixRow> = self.state.rows.iter().collect();
        rows.sort_by_key(|row| row.pivot);
        rows
    }

    /// The pivot of the row that this step uses or adds.
    pub fn active_pivot(&self) -> Option<Column> {
        match self.event()? {
            Event::Combined(Combination { pivot, .. }, _)
            | Event::Reduced(Verdict::New { pivot }) => Some(*pivot),
            Event::Substituted { column, .. } => Some(*column),
            Event::Ended(Ending::ImpossibleRow) => self.state.rows.last().map(|row| row.pivot),
            Event::Ended(Ending::OutOfRange { .. }) => {
                self.state.values.last().map(|value| value.0)
            }
            _ => None,
        }
    }

    /// The graph as it stands. `layout` places its vertices.
    pub fn sketch(&self, layout: &[Position]) -> Sketch {
        let blank = |edge| EdgeState {
            ends: self.wiring.ends(edge),
            decided: None,
            is_guess: false,
        };
        let mut sketch = Sketch {
            layout: layout.to_vec(),
            edges: self.wiring.edges().map(blank).collect(),
            settled: 1.0,
            ..Sketch::default()
        };
        for (choice, reason) in &self.state.decided {
            sketch.edges[choice.edge].decided = Some(choice.edge(&self.wiring));
            sketch.edges[choice.edge].is_guess = matches!(reason, Reason::Guess { .. });
        }
        sketch.current = self
            .state
            .decided
            .last()
            .map(|(choice, _)| choice.edge)
            .filter(|_| self.state.working.is_some());
        match (self.event(), self.ending()) {
            (Some(Event::Backtracked { edge, .. }), _) => sketch.current = Some(*edge),
            (_, Some(Ending::Broken(choice, rule))) => {
                sketch.edges[choice.edge].decided = Some(choice.edge(&self.wiring));
                (sketch.broken, sketch.failing) = (Some(*rule), Some(choice.edge));
            }
            (_, Some(Ending::Defect(Defect::SeparatingTriangle(corners)))) => {
                sketch.broken = Some(Rule::Triangle(*corners))
            }
            (
                _,
                Some(Ending::Defect(Defect::Spanning { vertex, .. } | Defect::LowDegree(vertex))),
            ) => sketch.broken = Some(Rule::Vertex(*vertex)),
            (_, Some(Ending::OutOfRange { subsquare, .. })) => {
                sketch.broken = Some(Rule::Vertex((*subsquare).into()))
            }
            (_, Some(Ending::Inconsistent | Ending::ImpossibleRow)) => {
                sketch.failing = sketch.current
            }
            (_, Some(Ending::Apart { edge, .. })) => sketch.failing = Some(*edge),
            (_, Some(Ending::Solution { side, squares })) => {
                sketch.solution = Some((*side, squares.clone()))
            }
            _ => {}
        }
        sketch
    }
}

impl State {
    /// Notes a branch on an edge unless it is the latest already, and gives its depth.
    fn enter_branch(&mut self, edge: EdgeId) -> usize {
        if self
            .branches
            .last()
            .is_none_or(|branch| branch.edge != edge)
        {
            self.branches.push(Branch {
                edge,
                decided: self.decided.len(),
                rank: self.rows.len(),
            });
        }
        self.branches.len() - 1
    }

    fn undo_to(&mut self, branch: Branch) {
        self.decided.truncate(branch.decided);
        self.rows.truncate(branch.rank);
        self.values.clear();
        (self.working, self.side) = (None, None);
    }
}
