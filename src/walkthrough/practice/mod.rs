//! Colouring a graph by hand, under the same rules and equations as the search.
//!
//! The learner may take the edges in any order. Each dead end is remembered as the set of guesses that
//! led to it. A choice that would complete such a set is known to fail, and a dead end with no guess
//! behind it proves that the graph has no quilt.

mod moves;
mod remarks;

use std::collections::VecDeque;

use moves::Move;
pub use moves::Moves;
pub use remarks::{Guidance, Remark};

use super::{EndKind, SearchBoard, SearchTree};
use crate::linear::Overflow;
use crate::planar::Triangulation;
use crate::transversal::{Choice, Colouring, Defect, EdgeId, Ending, Equations, Event};

/// How an attempt stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AttemptStatus {
    Open,
    /// The guesses in force are known to lead to no quilt.
    DeadEnd,
    /// Every choice has led to a dead end, so the graph is no quilt's.
    Disproved,
    /// The graph is disproved, and its own tiling is on show.
    Finished,
    Solved,
}

/// Why a choice could be made.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum ChoiceBasis {
    /// The rules allow no other.
    Forced,
    /// The others that they allow are known to fail.
    LastLeft,
    Guess,
}

#[derive(Clone, Copy, Debug)]
struct MadeChoice {
    choice: Choice,
    ground: ChoiceBasis,
}

/// The colouring and its equations after some choices.
#[derive(Clone)]
struct Snapshot {
    board: SearchBoard,
    colouring: Colouring,
    equations: Equations,
}

/// A choice in force, and how things stood before it.
#[derive(Clone)]
struct HistoryEntry {
    made: MadeChoice,
    before: Snapshot,
}

/// What the latest move came to.
#[derive(Clone)]
enum LastMoveOutcome {
    Start,
    Chose(MadeChoice),
    /// The board shows the choice that broke a rule.
    Refused(Choice, Box<SearchBoard>),
    Undid(Choice),
    WentBack(Choice),
    /// The board shows the graph's own tiling.
    Finished(Box<SearchBoard>),
    Overflowed(Overflow),
}

/// A graph after some of the learner's moves.
#[derive(Clone)]
pub struct Practice {
    now: Snapshot,
    history: Vec<HistoryEntry>,
    /// The guesses that were in force at each dead end.
    failures: Vec<Vec<Choice>>,
    /// The moves that took effect. One that broke a rule is shown, but is not among them.
    moves: Moves,
    latest: LastMoveOutcome,
    tree: SearchTree,
}

impl Snapshot {
    /// Makes a choice that the rules allow, and solves the equations if it is the last.
    fn decide(&mut self, choice: Choice) -> Result<(), Overflow> {
        let wiring = self.board.wiring();
        let mut events = VecDeque::new();
        let reason = self.colouring.reason(wiring, choice.edge);
        let mut ending = self.equations.add(wiring, choice, reason, &mut events)?;
        self.colouring.decide(wiring, choice);
        if ending.is_none() && self.colouring.next_edge(wiring).is_none() {
            let conclusion = self
                .equations
                .conclude(wiring, &self.colouring, &mut events)?;
            ending = Some(conclusion);
        }
        for event in events.into_iter().chain(ending.map(Event::Ended)) {
            self.board.apply(event);
        }
        Ok(())
    }

    /// Stops showing the latest equation, unless it ended the attempt.
    fn clear_pending_row(&mut self) {
        if self.board.ending().is_none() {
            self.board.state.new_equation = None;
            self.board.state.event = None;
        }
    }
}

impl Practice {
    /// Plays the edges of the cardinals, which leave no choice, and then the learner's moves.
    /// It stops at a move whose arithmetic overflows, and says so.
    pub fn new(graph: &Triangulation, moves: &Moves) -> Practice {
        let board = SearchBoard::new(graph);
        let now = Snapshot {
            colouring: Colouring::new(board.wiring()),
            equations: Equations::new(graph.order()),
            board,
        };
        let mut practice = Practice {
            now,
            history: Vec::new(),
            failures: Vec::new(),
            moves: Moves::default(),
            latest: LastMoveOutcome::Start,
            tree: SearchTree::default(),
        };
        let played = practice
            .open(graph)
            .and_then(|()| moves.0.iter().try_for_each(|&next| practice.play(next)));
        if let Err(overflow) = played {
            practice.latest = LastMoveOutcome::Overflowed(overflow);
        }
        practice
    }

    fn open(&mut self, graph: &Triangulation) -> Result<(), Overflow> {
        let now = &mut self.now;
        if let Some(defect) = Defect::find(graph) {
            now.board.apply(Event::Ended(Ending::Defect(defect)));
        }
        let outer_edges = now.board.wiring().outer_edges();
        let given: Vec<Choice> = outer_edges
            .flat_map(|edge| now.colouring.choices(edge))
            .collect();
        for choice in given {
            if now.board.ending().is_none() {
                now.decide(choice)?;
            }
        }
        now.clear_pending_row();
        self.record_ending();
        Ok(())
    }

    /// What is on show, which may include a choice that was refused.
    pub fn board(&self) -> &SearchBoard {
        match &self.latest {
            LastMoveOutcome::Refused(_, board) | LastMoveOutcome::Finished(board) => board,
            _ => &self.now.board,
        }
    }

    pub fn tree(&self) -> &SearchTree {
        &self.tree
    }

    pub fn progress(&self) -> AttemptStatus {
        if matches!(self.latest, LastMoveOutcome::Finished(_)) {
            AttemptStatus::Finished
        } else if self.now.board.is_solved() || self.now.board.is_undivided() {
            AttemptStatus::Solved
        } else if !self.is_known_to_fail(None) {
            AttemptStatus::Open
        } else if self.has_guessed() {
            AttemptStatus::DeadEnd
        } else {
            AttemptStatus::Disproved
        }
    }

    pub fn has_guessed(&self) -> bool {
        self.guesses().next().is_some()
    }

    /// Whether a choice can be made for this edge.
    pub fn is_open(&self, edge: EdgeId) -> bool {
        self.open_edges().any(|open| open == edge)
    }

    /// Whether a guess has been followed to a dead end, under the guesses still in force.
    pub fn has_failed(&self, choice: Choice) -> bool {
        self.is_known_to_fail(Some(choice))
    }

    /// The edge to offer choices for, given the one that the learner had selected.
    pub fn edge_to_select(&self, selected: Option<EdgeId>, guidance: Guidance) -> Option<EdgeId> {
        let returned_to = match self.latest {
            LastMoveOutcome::Refused(choice, _)
            | LastMoveOutcome::Undid(choice)
            | LastMoveOutcome::WentBack(choice) => Some(choice.edge),
            _ => None,
        };
        // The search's own next edge is a forced one if there is any, which is a hint.
        let suggested = match guidance {
            Guidance::Exercise => self.open_edges().next(),
            _ => self.now.colouring.next_edge(self.now.board.wiring()),
        };
        let candidates = [returned_to, self.blocked_edge(), selected, suggested];
        candidates
            .into_iter()
            .flatten()
            .find(|&edge| self.is_open(edge))
    }

    /// A choice that is no guess: for the given edge if it has one, or else for any.
    pub fn forced_choice(&self, preferred: Option<EdgeId>) -> Option<Choice> {
        let only_choice = |edge| match self.untried_choices(edge)[..] {
            [only] => Some(only),
            _ => None,
        };
        let preferred = preferred.filter(|&edge| self.is_open(edge));
        preferred
            .into_iter()
            .chain(self.open_edges())
            .find_map(only_choice)
    }

    pub fn after_choosing(&self, choice: Choice) -> Moves {
        self.moves.then(Move::Choose(choice))
    }

    /// Goes back to the latest guess, or on to the tiling of a graph that is disproved.
    pub fn after_going_back(&self) -> Moves {
        self.moves.then(Move::Back)
    }

    /// `None` if there is nothing to undo. A dead end stays in the link, so that it is not forgotten.
    pub fn after_undoing(&self) -> Option<Moves> {
        if matches!(self.latest, LastMoveOutcome::Refused(..)) {
            return Some(self.moves.clone());
        }
        let (last, earlier) = self.moves.0.split_last()?;
        match last {
            Move::Back => Some(Moves(earlier.to_vec())),
            Move::Choose(_) if !self.is_known_to_fail(None) => Some(Moves(earlier.to_vec())),
            _ if self.history.is_empty() => None,
            _ => Some(self.moves.then(Move::Undo)),
        }
    }

    fn play(&mut self, next: Move) -> Result<(), Overflow> {
        self.latest = match next {
            Move::Choose(choice) if !self.is_open(choice.edge) => return Ok(()),
            Move::Choose(choice) if !self.now.colouring.allows(choice) => {
                self.latest = self.refuse(choice);
                return Ok(());
            }
            Move::Choose(choice) => LastMoveOutcome::Chose(self.choose(choice)?),
            Move::Undo if self.history.is_empty() => return Ok(()),
            Move::Undo => LastMoveOutcome::Undid(self.take_back_from(self.history.len() - 1)),
            Move::Back => {
                let is_guess = |turn: &HistoryEntry| turn.made.ground == ChoiceBasis::Guess;
                match self.history.iter().rposition(is_guess) {
                    Some(index) => LastMoveOutcome::WentBack(self.take_back_from(index)),
                    None if self.progress() == AttemptStatus::Disproved => self.finish(),
                    None => return Ok(()),
                }
            }
        };
        self.moves.0.push(next);
        self.record_ending();
        Ok(())
    }

    fn refuse(&self, choice: Choice) -> LastMoveOutcome {
        let mut board = self.now.board.clone();
        let rule = self.now.colouring.objection(board.wiring(), choice);
        board.apply(Event::Ended(Ending::Broken(choice, rule)));
        LastMoveOutcome::Refused(choice, Box::new(board))
    }

    fn finish(&self) -> LastMoveOutcome {
        let mut board = self.now.board.clone();
        board.apply(Event::Finished);
        LastMoveOutcome::Finished(Box::new(board))
    }

    fn choose(&mut self, choice: Choice) -> Result<MadeChoice, Overflow> {
        let ground = if self.now.colouring.choices(choice.edge).count() == 1 {
            ChoiceBasis::Forced
        } else if self.untried_choices(choice.edge) == [choice] {
            ChoiceBasis::LastLeft
        } else {
            ChoiceBasis::Guess
        };
        let before = self.now.clone();
        self.now.decide(choice)?;
        if ground != ChoiceBasis::Forced {
            let edge = choice.edge(self.now.board.wiring());
            self.tree.guess(self.depth(), self.moves.0.len(), edge);
        }
        let made = MadeChoice { choice, ground };
        self.history.push(HistoryEntry { made, before });
        Ok(made)
    }

    /// Takes back the choice at this place in the history, and all since. Returns that choice.
    fn take_back_from(&mut self, index: usize) -> Choice {
        let HistoryEntry { made, before } = self.history.swap_remove(index);
        self.history.truncate(index);
        self.now = before;
        self.now.clear_pending_row();
        made.choice
    }

    /// Puts a solution or a dead end in the tree, and remembers the guesses behind a dead end.
    fn record_ending(&mut self) {
        let kind = match self.now.board.ending() {
            Some(ending) => EndKind::of(ending),
            None if self.blocked_edge().is_some() => EndKind::BrokenRule,
            None => return,
        };
        if !self.tree.has_just_ended(self.depth()) {
            self.tree.end(self.depth(), self.moves.0.len(), kind);
        }
        if kind != EndKind::Solution && !self.is_known_to_fail(None) {
            self.failures.push(self.guesses().collect());
        }
    }

    fn made(&self) -> impl Iterator<Item = MadeChoice> {
        self.history.iter().map(|turn| turn.made)
    }

    fn guesses(&self) -> impl Iterator<Item = Choice> {
        let guesses = self.made().filter(|made| made.ground == ChoiceBasis::Guess);
        guesses.map(|made| made.choice)
    }

    /// How many branches of the tree lead here.
    fn depth(&self) -> usize {
        let branches = self
            .made()
            .filter(|made| made.ground != ChoiceBasis::Forced);
        branches.count()
    }

    fn open_edges(&self) -> impl Iterator<Item = EdgeId> {
        let board = &self.now.board;
        let is_over =
            board.ending().is_some() || matches!(self.latest, LastMoveOutcome::Finished(_));
        let edges = board.wiring().edges();
        edges.filter(move |&edge| !is_over && self.now.colouring.is_open(edge))
    }

    /// Whether the choices in force include all the guesses of some dead end. With `next`, whether that
    /// choice is one of those guesses, and the rest are in force.
    fn is_known_to_fail(&self, next: Option<Choice>) -> bool {
        let holds =
            |&guess: &Choice| Some(guess) == next || self.made().any(|made| made.choice == guess);
        self.failures.iter().any(|guesses| {
            next.is_none_or(|next| guesses.contains(&next)) && guesses.iter().all(holds)
        })
    }

    /// The choices that the rules allow, and that have not failed.
    fn untried_choices(&self, edge: EdgeId) -> Vec<Choice> {
        let allowed = self.now.colouring.choices(edge);
        allowed.filter(|&choice| !self.has_failed(choice)).collect()
    }

    /// An open edge with no hopeful choice.
    fn blocked_edge(&self) -> Option<EdgeId> {
        let mut open = self.open_edges();
        open.find(|&edge| self.untried_choices(edge).is_empty())
    }
}
