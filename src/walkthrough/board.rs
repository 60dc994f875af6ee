//! Where the search stands at one step.

use std::sync::Arc;

use super::reasons::Rules;
use super::searched_graph::{Decision, SearchedGraph};
use super::{EndKind, SearchTree};
use crate::linear::{Column, Combination, Echelon, Fraction, Row, Term, Verdict};
use crate::planar::{Triangulation, spring_layout};
use crate::tiling::Dissection;
use crate::transversal::{
    Edge, EdgeId, Ending, Event, ExactTiling, Quantity, Reason, Unknown, Wiring,
};

/// How a row was made: from an edge's equation, by these operations in turn.
#[derive(Clone, Debug, PartialEq)]
pub struct Derivation {
    pub edge: Edge,
    pub operations: Vec<Combination>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct AcceptedRow {
    pub pivot: Column,
    pub row: Arc<Row>,
    pub derivation: Arc<Derivation>,
}

/// The new equation, while it is being reduced.
#[derive(Clone, Debug, PartialEq)]
pub struct NewEquation {
    pub row: Arc<Row>,
    pub derivation: Derivation,
    /// What `row` was, if this step is an operation on it.
    pub before: Option<Arc<Row>>,
}

impl NewEquation {
    pub fn edge(&self) -> Edge {
        self.derivation.edge
    }
}

/// What back-substitution has found for an unknown.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct KnownValue {
    pub column: Column,
    pub value: Fraction,
}

/// An edge on which the search branches, and how much stood decided when it got there.
#[derive(Clone, Copy, Debug, PartialEq)]
struct OpenGuess {
    edge: EdgeId,
    decisions: usize,
    rows: usize,
    /// How many of its four choices the rules have refused.
    refusals: usize,
    /// How many that the rules allow are still to be tried.
    guesses_left: Option<usize>,
}

#[derive(Clone, Debug)]
pub struct SearchBoard {
    pub graph: Arc<SearchedGraph>,
    pub state: BoardState,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct BoardState {
    /// How many events have passed.
    pub step: usize,
    /// How many moves have ended. See [`SearchBoard::ends_move`].
    pub moves: usize,
    /// The latest step before this one that ended a move.
    pub previous_move_end: usize,
    pub event: Option<Arc<Event>>,
    pub decisions: Vec<Decision>,
    /// In the order in which they were accepted.
    pub rows: Vec<AcceptedRow>,
    pub new_equation: Option<NewEquation>,
    /// Last unknown first.
    pub solved: Vec<KnownValue>,
    /// The side of the whole, once the lengths are scaled to whole numbers.
    pub side: Option<u64>,
    pub solutions: u64,
    pub dead_ends: u64,
    pub tree: SearchTree,
    branches: Vec<OpenGuess>,
}

impl PartialEq for SearchBoard {
    fn eq(&self, other: &SearchBoard) -> bool {
        Arc::ptr_eq(&self.graph, &other.graph) && self.state == other.state
    }
}

impl SearchBoard {
    pub fn new(graph: &Triangulation) -> SearchBoard {
        let embedding = graph.embedding();
        SearchBoard {
            graph: Arc::new(SearchedGraph {
                wiring: Wiring::new(graph),
                layout: spring_layout(&embedding),
                tiling: ExactTiling::of(&embedding).ok(),
                embedding,
            }),
            state: BoardState::default(),
        }
    }

    pub fn wiring(&self) -> &Wiring {
        &self.graph.wiring
    }

    pub fn order(&self) -> usize {
        self.wiring().order()
    }

    /// Whether the graph is that of one square that fills the whole.
    pub fn is_undivided(&self) -> bool {
        self.order() == 1 && self.graph.tiling.is_some()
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

    /// Whether this step ends a *move*, which is what one press shows by default: an edge with all that becomes
    /// of its equation, one size solved, a dead end, or going back to a guess that has another way to try.
    pub fn ends_move(&self) -> bool {
        let state = &self.state;
        match self.event() {
            None | Some(Event::Scaled { .. } | Event::Finished) => true,
            Some(Event::Decided(..) | Event::Combined(..)) => false,
            // A row that no sizes can satisfy is shown with its dead end.
            Some(&Event::Reduced(Verdict::New { pivot })) if self.is_size(pivot) => {
                let row = state.rows.last();
                row.is_some_and(|last| last.row.admits_proper_fractions())
            }
            Some(Event::Reduced(_)) => true,
            Some(&Event::Substituted { column, value }) => {
                self.is_size(column) && (1..value.denominator).contains(&value.numerator)
            }
            Some(Event::Ended(Ending::Broken(..))) => self.is_dead_end(),
            Some(Event::Ended(_)) => true,
            Some(Event::Backtracked { .. }) => {
                let branch = state.branches.last();
                branch.is_some_and(|branch| branch.guesses_left != Some(0))
            }
        }
    }

    /// Whether a column is that of a size, and not of a position.
    pub fn is_size(&self, column: Column) -> bool {
        Unknown::of_column(column, self.order()).quantity == Quantity::Length
    }

    /// The edge that has just been decided, while its equation is on show.
    pub fn latest_decision(&self) -> Option<Decision> {
        let is_on_show = self.state.new_equation.is_some();
        self.state.decisions.last().copied().filter(|_| is_on_show)
    }

    pub(super) fn rules(&self) -> Rules<'_> {
        Rules::after(&self.graph, &self.state.decisions)
    }

    /// The rules as they stood when the latest decision was made.
    pub(super) fn rules_before_last(&self) -> Rules<'_> {
        let decisions = &self.state.decisions;
        Rules::after(&self.graph, &decisions[..decisions.len().saturating_sub(1)])
    }

    /// Whether any edge stands as it does by a guess.
    pub fn has_guessed(&self) -> bool {
        let mut decisions = self.state.decisions.iter();
        decisions.any(|decision| matches!(decision.reason, Reason::Guess { .. }))
    }

    /// What the new equation will turn out to be, once it is reduced.
    pub fn predicted_verdict(&self) -> Option<Verdict> {
        let new = self.state.new_equation.as_ref()?;
        let mut echelon = Echelon::new(Unknown::count(self.order()));
        let mut add = |row: &Row| {
            let terms: Vec<Term> = row.terms().collect();
            // The search has been through these same operations, and would have told of an overflow.
            echelon.add(&terms, row.constant(), |_, _| {}).ok()
        };
        for accepted in &self.state.rows {
            add(&accepted.row)?;
        }
        add(&new.row)
    }

    /// In how many independent ways the squares can still move, and obey every equation stated.
    pub fn freedoms(&self) -> usize {
        let is_new = matches!(self.predicted_verdict(), Some(Verdict::New { .. }));
        Unknown::count(self.order()) - self.state.rows.len() - usize::from(is_new)
    }

    /// An unknown's value as it is shown: a fraction of the whole, or a whole number once scaled.
    pub fn value(&self, column: Column) -> Option<Fraction> {
        let mut solved = self.state.solved.iter();
        let value = solved.find(|solved| solved.column == column)?.value;
        let scaled = |side| Fraction::new(value.times_multiple(side), 1);
        Some(self.state.side.map_or(value, scaled))
    }

    pub fn apply(&mut self, event: Event) {
        if self.ends_move() {
            self.state.previous_move_end = self.state.step;
        }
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
                    new.derivation.operations.push(*combination);
                    new.before = Some(std::mem::replace(&mut new.row, row.clone()));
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
        self.state.moves += usize::from(self.ends_move());
        self.state.solutions += u64::from(self.is_solved());
        self.state.dead_ends += u64::from(self.is_dead_end());
    }
}

impl BoardState {
    fn decide(&mut self, decision: Decision, row: Arc<Row>) {
        if let Reason::Guess { options } = decision.reason {
            let depth = self.enter_branch(decision.choice.edge);
            let left = &mut self.branches[depth].guesses_left;
            *left = Some(left.unwrap_or(options).saturating_sub(1));
            self.tree.guess(depth, self.step, decision.edge);
        }
        self.decisions.push(decision);
        self.new_equation = Some(NewEquation {
            row,
            derivation: Derivation {
                edge: decision.edge,
                operations: Vec::new(),
            },
            before: None,
        });
    }

    fn finish_reducing(&mut self, verdict: Verdict) {
        let Some(new) = &mut self.new_equation else {
            return;
        };
        new.before = None;
        if let Verdict::New { pivot } = verdict {
            self.rows.push(AcceptedRow {
                pivot,
                row: new.row.clone(),
                derivation: Arc::new(new.derivation.clone()),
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
            self.branches.push(OpenGuess {
                edge,
                decisions: self.decisions.len(),
                rows: self.rows.len(),
                refusals: 0,
                guesses_left: None,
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
