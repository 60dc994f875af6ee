//! Driving the stepper from the page, a slice at a time so that the page stays responsive.

use gloo::timers::callback::Interval;
use leptos::prelude::*;

use super::StepState;
use crate::app::components::{Toasts, use_toasts};
use crate::app::models::text::sentence;
use crate::linear::Overflow;
use crate::planar::Triangulation;
use crate::walkthrough::{SearchBoard, StepTarget, Stepper, TimelineMark};

/// In milliseconds.
const TICK: u32 = 20;
/// The steps in one slice: some milliseconds' worth.
const STEPS_PER_SLICE: usize = 6_000;

/// What the scrubber shows.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Timeline {
    pub last_step: usize,
    pub moves: usize,
    /// Whether that is the last of all, or only the last found so far.
    pub is_complete: bool,
    pub markers: Vec<TimelineMark>,
}

/// A search that can be played, paused and stepped through.
#[derive(Clone, Copy)]
pub struct Player {
    pub timeline: RwSignal<Timeline>,
    pub is_playing: RwSignal<bool>,
    /// In presses a second.
    pub speed: RwSignal<u32>,
    /// Whether a press takes a single step, and not a whole move.
    pub shows_arithmetic: Signal<bool>,
    board: RwSignal<SearchBoard>,
    stepper: StoredValue<Stepper>,
    /// Where it is still on its way to, if that takes more than one slice.
    destination: RwSignal<Option<StepTarget>>,
    on_step: Callback<usize>,
    toasts: Toasts,
}

impl Player {
    /// The player starts paused at `step`, follows that signal, and tells `on_step` where it has gone.
    pub fn new(
        graph: &Triangulation,
        step: Signal<usize>,
        shows_arithmetic: Signal<bool>,
        on_step: Callback<usize>,
    ) -> Player {
        let mut stepper = Stepper::new(graph);
        // Seeking now makes the first picture the right one. A fault will be met again, and told then.
        let _ = stepper.seek(StepTarget::Step(step.get_untracked()), STEPS_PER_SLICE);
        let player = Player {
            timeline: RwSignal::default(),
            is_playing: RwSignal::new(false),
            speed: RwSignal::new(1),
            shows_arithmetic,
            board: RwSignal::new(stepper.board().clone()),
            stepper: StoredValue::new(stepper),
            destination: RwSignal::new(None),
            on_step,
            toasts: use_toasts(),
        };
        player.look_ahead();
        Effect::new(move |_| {
            let step = step.get();
            if step != player.step_untracked() {
                player.go(StepTarget::Step(step));
            }
        });
        let mut owed = 0.0;
        StoredValue::new_local(Interval::new(TICK, move || player.tick(&mut owed)));
        player
    }

    pub fn state(self) -> StepState {
        StepState {
            on_tree_click: Some(Callback::new(move |step| {
                self.jump(|_| StepTarget::Step(step))
            })),
            is_hurried: self.is_playing.into(),
            ..StepState::of_boards(self.board.into())
        }
    }

    /// Whether it is on its way to a step that takes some finding.
    pub fn is_busy(self) -> bool {
        self.destination.read().is_some()
    }

    pub fn step(self) -> usize {
        self.board.read().state.step
    }

    /// How many moves have been made, if that is what the presses count, and one has just ended.
    pub fn moves_made(self) -> Option<usize> {
        let board = self.board.read();
        (board.ends_move() && !self.shows_arithmetic.get()).then_some(board.state.moves)
    }

    /// The first step that a press stops at, from a given one on.
    pub fn stop_from(self, step: usize) -> StepTarget {
        match self.shows_arithmetic.get_untracked() {
            true => StepTarget::Step(step),
            false => StepTarget::EndOfMove(step),
        }
    }

    pub fn forward(self) {
        self.jump(|step| self.stop_from(step + 1));
    }

    pub fn back(self) {
        let previous_move_end = self.board.read_untracked().state.previous_move_end;
        self.jump(|step| match self.shows_arithmetic.get_untracked() {
            true => StepTarget::Step(step.saturating_sub(1)),
            false => StepTarget::Step(previous_move_end),
        });
    }

    fn step_untracked(self) -> usize {
        self.board.read_untracked().state.step
    }

    /// Pauses, and goes to a destination that may depend on the present step.
    pub fn jump(self, destination: impl FnOnce(usize) -> StepTarget) {
        self.is_playing.set(false);
        self.go(destination(self.step_untracked()));
    }

    pub fn toggle(self) {
        if self.board.read_untracked().is_finished() {
            self.go(StepTarget::Step(0));
        }
        self.is_playing
            .update(|is_playing| *is_playing = !*is_playing);
    }

    fn go(self, destination: StepTarget) {
        let sought = self
            .stepper
            .write_value()
            .seek(destination, STEPS_PER_SLICE);
        let has_arrived = self.is_done(sought);
        self.destination.set((!has_arrived).then_some(destination));
        if has_arrived {
            self.board.set(self.stepper.read_value().board().clone());
            self.on_step.run(self.step_untracked());
        }
    }

    /// Overflow is told, and stops the player where it is.
    fn is_done(self, outcome: Result<bool, Overflow>) -> bool {
        outcome.unwrap_or_else(|error| {
            self.toasts.say(sentence(error));
            self.is_playing.set(false);
            true
        })
    }

    fn look_ahead(self) {
        let mut stepper = self.stepper.write_value();
        let outcome = stepper
            .look_ahead(STEPS_PER_SLICE)
            .map(|()| stepper.is_length_known());
        self.timeline.set(Timeline {
            last_step: stepper.last_known_step(),
            moves: stepper.known_moves(),
            is_complete: self.is_done(outcome),
            markers: stepper.markers(),
        });
    }

    /// `owed` counts the presses that are due at the present speed, and not yet taken.
    fn tick(self, owed: &mut f64) {
        if let Some(destination) = self.destination.get_untracked() {
            self.go(destination);
        } else if self.is_playing.get_untracked() {
            *owed += f64::from(self.speed.get_untracked() * TICK) / 1000.0;
            while *owed >= 1.0 && self.is_playing.get_untracked() {
                *owed -= 1.0;
                self.go(self.stop_from(self.step_untracked() + 1));
                // A solution is worth stopping to look at.
                if self
                    .board
                    .with_untracked(|board| board.is_finished() || board.is_solved())
                {
                    self.is_playing.set(false);
                }
            }
        } else {
            // A step is owed from the start, so that Play answers at once.
            *owed = 1.0;
        }
        if !self.timeline.read_untracked().is_complete {
            self.look_ahead();
        }
    }
}
