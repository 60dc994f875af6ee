//! Moving to any step of a search, forwards or back, in bounded memory and in slices of bounded time.
//!
//! The search only runs forwards. To go back, it is run again from a checkpoint.

use std::collections::VecDeque;

use super::SearchBoard;
use crate::linear::Overflow;
use crate::planar::Triangulation;
use crate::transversal::{ColouringSearch, Event};

/// When there are this many checkpoints, or marks, every other one goes.
const MAX_CHECKPOINTS: usize = 256;
const MAX_MARKS: usize = 1024;
/// A checkpoint is also left this far behind the present step, so that stepping back stays quick.
const LAST_CHECKPOINT_DISTANCE: usize = 128;

/// A kind of step worth jumping to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum EventKind {
    /// What makes the search backtrack, shown while it is still on the board.
    DeadEnd,
    Solution,
}

impl EventKind {
    fn of(board: &SearchBoard) -> Option<EventKind> {
        if board.is_solved() {
            Some(EventKind::Solution)
        } else {
            board.is_dead_end().then_some(EventKind::DeadEnd)
        }
    }
}

/// A landmark, and about where it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TimelineMark {
    pub step: usize,
    pub landmark: EventKind,
}

/// Where to go. The end of the search stops the way to any of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StepTarget {
    Step(usize),
    /// The first such step after the given one.
    Next(EventKind, usize),
    /// The first step that ends a move, from the given one on.
    EndOfMove(usize),
}

impl StepTarget {
    fn is_reached(self, board: &SearchBoard) -> bool {
        let step = board.state.step;
        match self {
            StepTarget::Step(target) => step == target,
            StepTarget::Next(landmark, after) => {
                step > after && EventKind::of(board) == Some(landmark)
            }
            StepTarget::EndOfMove(from) => step >= from && board.ends_move(),
        }
    }
}

#[derive(Clone)]
struct SearchCursor {
    search: ColouringSearch,
    /// The events of the latest move that have not been shown yet.
    pending: VecDeque<Event>,
    board: SearchBoard,
}

impl SearchCursor {
    fn step(&self) -> usize {
        self.board.state.step
    }

    /// Takes one step. Returns false at the end.
    fn advance(&mut self) -> Result<bool, Overflow> {
        while self.pending.is_empty() {
            if self.board.is_finished() {
                return Ok(false);
            }
            self.search.advance(&mut self.pending)?;
        }
        if let Some(event) = self.pending.pop_front() {
            self.board.apply(event);
        }
        Ok(true)
    }
}

pub struct Stepper {
    cursor: SearchCursor,
    nearby: Option<SearchCursor>,
    /// Runs ahead to find the length of the search, leaving checkpoints and marks.
    look_ahead: SearchCursor,
    /// Checkpoint k is at step k × `checkpoint_spacing`.
    checkpoints: Vec<SearchCursor>,
    checkpoint_spacing: usize,
    /// Mark k is the greatest landmark in the kth stretch of `mark_spacing` steps.
    marks: Vec<Option<EventKind>>,
    mark_spacing: usize,
}

impl Stepper {
    pub fn new(graph: &Triangulation) -> Stepper {
        let start = SearchCursor {
            search: ColouringSearch::new(graph),
            pending: VecDeque::new(),
            board: SearchBoard::new(graph),
        };
        Stepper {
            cursor: start.clone(),
            nearby: None,
            look_ahead: start.clone(),
            checkpoints: vec![start],
            checkpoint_spacing: LAST_CHECKPOINT_DISTANCE,
            marks: vec![None],
            mark_spacing: 1,
        }
    }

    pub fn board(&self) -> &SearchBoard {
        &self.cursor.board
    }

    /// Every board of a search, going only forwards. It ends early on overflow.
    pub fn boards(graph: &Triangulation) -> impl Iterator<Item = SearchBoard> + use<> {
        let mut cursor = Stepper::new(graph).cursor;
        std::iter::successors(Some(cursor.board.clone()), move |_| {
            cursor.advance().ok()?.then(|| cursor.board.clone())
        })
    }

    /// The last step known so far.
    pub fn last_known_step(&self) -> usize {
        self.look_ahead.step().max(self.cursor.step())
    }

    /// The number of moves known so far.
    pub fn known_moves(&self) -> usize {
        let [look_ahead, cursor] = [&self.look_ahead, &self.cursor].map(|it| it.board.state.moves);
        look_ahead.max(cursor)
    }

    /// Whether the scout has reached the end of the search.
    pub fn is_length_known(&self) -> bool {
        self.look_ahead.board.is_finished()
    }

    /// Where the landmarks are: exactly in a short search, and to a thousandth of a long one.
    pub fn markers(&self) -> Vec<TimelineMark> {
        let marker = |(index, mark): (usize, &Option<EventKind>)| {
            Some(TimelineMark {
                step: index * self.mark_spacing,
                landmark: (*mark)?,
            })
        };
        self.marks.iter().enumerate().filter_map(marker).collect()
    }

    /// Scouts up to `effort` steps further.
    pub fn look_ahead(&mut self, effort: usize) -> Result<(), Overflow> {
        for _ in 0..effort {
            if !self.look_ahead.advance()? {
                break;
            }
            let step = self.look_ahead.step();
            if step == MAX_CHECKPOINTS * self.checkpoint_spacing {
                self.checkpoints = std::mem::take(&mut self.checkpoints)
                    .into_iter()
                    .step_by(2)
                    .collect();
                self.checkpoint_spacing *= 2;
            }
            if step.is_multiple_of(self.checkpoint_spacing) {
                self.checkpoints.push(self.look_ahead.clone());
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
            *mark = EventKind::of(&self.look_ahead.board).max(*mark);
        }
        Ok(())
    }

    /// Moves up to `effort` steps towards a destination, and says whether it has arrived.
    pub fn seek(&mut self, destination: StepTarget, effort: usize) -> Result<bool, Overflow> {
        if let StepTarget::Step(target) | StepTarget::EndOfMove(target) = destination {
            self.jump_to_checkpoint_before(target);
        }
        for _ in 0..effort {
            if destination == StepTarget::Step(self.cursor.step() + LAST_CHECKPOINT_DISTANCE) {
                self.nearby = Some(self.cursor.clone());
            }
            if destination.is_reached(&self.cursor.board) || !self.cursor.advance()? {
                return Ok(true);
            }
            // A move is short, and stopping within it would lead back to the checkpoint.
            if matches!(destination, StepTarget::EndOfMove(from) if self.cursor.step() >= from) {
                while !self.cursor.board.ends_move() && self.cursor.advance()? {}
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn jump_to_checkpoint_before(&mut self, target: usize) {
        let index = (target / self.checkpoint_spacing).min(self.checkpoints.len() - 1);
        let checkpoint = &self.checkpoints[index];
        let best = [Some(checkpoint), self.nearby.as_ref(), Some(&self.cursor)]
            .into_iter()
            .flatten()
            .filter(|start| start.step() <= target)
            .max_by_key(|start| start.step())
            .unwrap_or(checkpoint);
        if best.step() != self.cursor.step() {
            self.cursor = best.clone();
        }
    }
}
