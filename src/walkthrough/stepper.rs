//! Moving to any step of a search, forwards or back, in bounded memory and in slices of bounded time.
//!
//! The search only runs forwards. To go back, it is run again from a checkpoint.

use std::collections::VecDeque;

use super::Board;
use crate::linear::Overflow;
use crate::planar::Triangulation;
use crate::transversal::{Ending, Event, Reason, Search, Wiring};

/// When there are this many checkpoints, or marks, every other one goes.
const MAX_CHECKPOINTS: usize = 256;
const MAX_MARKS: usize = 1024;
/// A checkpoint is also left this far behind the present step, so that stepping back stays quick.
const NEARBY: usize = 128;

/// A kind of step worth jumping to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Landmark {
    Backtrack,
    Solution,
}

impl Landmark {
    fn of(board: &Board) -> Option<Landmark> {
        match board.event()? {
            Event::Ended(Ending::Solution { .. }) => Some(Landmark::Solution),
            Event::Backtracked { .. } => Some(Landmark::Backtrack),
            _ => None,
        }
    }
}

/// Where to go. Any goal stops at the end of the search.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    Step(usize),
    /// The first such step after the given one.
    Next(Landmark, usize),
    /// The first step after the given one that is no part of a row reduction or a back-substitution.
    PastArithmetic(usize),
    /// The first guess after the given step.
    NextGuess(usize),
}

#[derive(Clone)]
struct Cursor {
    search: Search,
    /// The events of the latest move that have not been shown yet.
    pending: VecDeque<Event>,
    board: Board,
}

impl Cursor {
    fn step(&self) -> usize {
        self.board.state.step
    }

    /// Takes one step. Returns false at the end.
    fn advance(&mut self) -> Result<bool, Overflow> {
        while self.pending.is_empty() {
            if self.board.event() == Some(&Event::Finished) {
                return Ok(false);
            }
            self.search.advance(&mut self.pending)?;
        }
        self.pending
            .pop_front()
            .into_iter()
            .for_each(|event| self.board.apply(event));
        Ok(true)
    }
}

pub struct Stepper {
    cursor: Cursor,
    nearby: Option<Cursor>,
    /// Runs ahead to find the length of the search, leaving checkpoints and marks.
    scout: Cursor,
    /// Checkpoint k is at step k × `checkpoint_spacing`.
    checkpoints: Vec<Cursor>,
    checkpoint_spacing: usize,
    /// Mark k is the greatest landmark in the kth stretch of `mark_spacing` steps.
    marks: Vec<Option<Landmark>>,
    mark_spacing: usize,
}

impl Stepper {
    pub fn new(graph: &Triangulation) -> Stepper {
        let start = Cursor {
            search: Search::new(graph),
            pending: VecDeque::new(),
            board: Board::new(Wiring::new(graph)),
        };
        Stepper {
            cursor: start.clone(),
            nearby: None,
            scout: start.clone(),
            checkpoints: vec![start],
            checkpoint_spacing: NEARBY,
            marks: vec![None],
            mark_spacing: 1,
        }
    }

    pub fn board(&self) -> &Board {
        &self.cursor.board
    }

    /// The last step known so far, and whether it is the last of all.
    pub fn length(&self) -> (usize, bool) {
        (
            self.scout.step().max(self.cursor.step()),
            self.scout.board.event() == Some(&Event::Finished),
        )
    }

    /// Where the landmarks are: exactly in a short search, and to a thousandth of a long one.
    pub fn marks(&self) -> Vec<(usize, Landmark)> {
        self.marks
            .iter()
            .enumerate()
            .filter_map(|(index, mark)| Some((index * self.mark_spacing, (*mark)?)))
            .collect()
    }

    /// Scouts up to `effort` steps further.
    pub fn scout(&mut self, effort: usize) -> Result<(), Overflow> {
        for _ in 0..effort {
            if !self.scout.advance()? {
                break;
            }
            let step = self.scout.step();
            if step == MAX_CHECKPOINTS * self.checkpoint_spacing {
                self.checkpoints = std::mem::take(&mut self.checkpoints)
                    .into_iter()
                    .step_by(2)
                    .collect();
                self.checkpoint_spacing *= 2;
            }
            if step.is_multiple_of(self.checkpoint_spacing) {
                self.checkpoints.push(self.scout.clone());
            }
            if step == MAX_MARKS * self.mark_spacing {
                self.marks = self
                    .marks
                    .chunks(2)
                    .map(|pair| pair[0].max(pair[1]))
                    .collect();
                self.mark_spacing *= 2;
            }
            self.marks.resize(step / self.mark_spacing + 1, None);
            let mark = &mut self.marks[step / self.mark_spacing];
            *mark = Landmark::of(&self.scout.board).max(*mark);
        }
        Ok(())
    }

    /// Moves up to `effort` steps towards a goal, and says whether it has arrived.
    pub fn seek(&mut self, goal: Goal, effort: usize) -> Result<bool, Overflow> {
        if let Goal::Step(target) = goal {
            let checkpoint = &self.checkpoints
                [(target / self.checkpoint_spacing).min(self.checkpoints.len() - 1)];
            let starts = [Some(checkpoint), self.nearby.as_ref(), Some(&self.cursor)]
                .into_iter()
                .flatten();
            let best = starts
                .filter(|start| start.step() <= target)
                .max_by_key(|start| start.step())
                .unwrap_or(checkpoint);
            if best.step() != self.cursor.step() {
                self.cursor = best.clone();
            }
        }
        for _ in 0..effort {
            let (step, board) = (self.cursor.step(), &self.cursor.board);
            let has_arrived = match goal {
                Goal::Step(target) => step == target,
                Goal::Next(landmark, after) => {
                    step > after && Landmark::of(board) == Some(landmark)
                }
                Goal::NextGuess(after) => {
                    step > after
                        && matches!(
                            board.event(),
                            Some(Event::Decided(_, Reason::Guess { .. }, _))
                        )
                }
                Goal::PastArithmetic(after) => {
                    let is_arithmetic = matches!(
                        board.event(),
                        Some(Event::Combined(..) | Event::Reduced(_) | Event::Substituted { .. })
                    );
                    step > after && !is_arithmetic
                }
            };
            if goal == Goal::Step(step + NEARBY) {
                self.nearby = Some(self.cursor.clone());
            }
            if has_arrived || !self.cursor.advance()? {
                return Ok(true);
            }
        }
        Ok(false)
    }
}
