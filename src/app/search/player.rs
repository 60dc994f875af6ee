//! Driving the stepper from the page, a slice at a time so that the page stays responsive.

use gloo::timers::callback::Interval;
use leptos::prelude::*;

use super::Stage;
use crate::app::reactive::{derived, effect};
use crate::app::services::say;
use crate::app::widgets::text::sentence;
use crate::linear::Overflow;
use crate::planar::Triangulation;
use crate::transversal::{Ending, Event};
use crate::walkthrough::{Board, Goal, Landmark, Stepper, narrate};

/// In milliseconds.
const TICK: u32 = 20;
/// The steps in one slice: some milliseconds' worth.
const SLICE: usize = 6_000;

/// What the scrubber shows.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Extent {
    pub last: usize,
    pub is_final: bool,
    pub marks: Vec<(usize, Landmark)>,
}

#[derive(Clone, Copy)]
pub struct Player {
    pub stage: Stage,
    pub extent: RwSignal<Extent>,
    pub is_playing: RwSignal<bool>,
    /// In steps a second.
    pub speed: RwSignal<u32>,
    board: RwSignal<Board>,
    stepper: StoredValue<Stepper>,
    goal: StoredValue<Option<Goal>>,
    on_step: Callback<usize>,
}

impl Player {
    /// It starts paused at `step`, follows that signal, and tells `on_step` where it has gone.
    pub fn new(graph: &Triangulation, step: Signal<usize>, on_step: Callback<usize>) -> Player {
        let stepper = Stepper::new(graph);
        let (board, is_playing) = (RwSignal::new(stepper.board().clone()), RwSignal::new(false));
        let stage = Stage::new(graph, board.into(), derived(move || narrate(&board.read())));
        let player = Player {
            stage: Stage {
                is_hurried: is_playing.into(),
                ..stage
            },
            extent: RwSignal::default(),
            is_playing,
            speed: RwSignal::new(2),
            board,
            stepper: StoredValue::new(stepper),
            goal: StoredValue::new(None),
            on_step,
        };
        player.scout();
        effect(move || {
            if step.get() != untrack(|| player.step()) {
                player.go(Goal::Step(step.get_untracked()));
            }
        });
        let mut owed = 0.0;
        StoredValue::new_local(Interval::new(TICK, move || player.tick(&mut owed)));
        player
    }

    pub fn step(self) -> usize {
        self.board.read().state.step
    }

    /// Pauses, and goes to a goal that may depend on the present step.
    pub fn jump(self, goal: impl FnOnce(usize) -> Goal) {
        self.is_playing.set(false);
        self.go(goal(untrack(|| self.step())));
    }

    pub fn toggle(self) {
        if self.is_at_end() {
            self.go(Goal::Step(0));
        }
        self.is_playing.update(|is_playing| *is_playing ^= true);
    }

    fn is_at_end(self) -> bool {
        self.board.read_untracked().event() == Some(&Event::Finished)
    }

    fn go(self, goal: Goal) {
        self.goal.set_value(Some(goal));
        let sought = self.stepper.write_value().seek(goal, SLICE);
        if self.report(sought) {
            self.goal.set_value(None);
            self.board.set(self.stepper.read_value().board().clone());
            self.on_step.run(untrack(|| self.step()));
        }
    }

    /// Overflow stops the player where it is.
    fn report(self, outcome: Result<bool, Overflow>) -> bool {
        outcome.unwrap_or_else(|error| {
            say(sentence(&error.to_string()));
            self.is_playing.set(false);
            true
        })
    }

    fn scout(self) {
        let mut stepper = self.stepper.write_value();
        let outcome = stepper.scout(SLICE).map(|()| stepper.length().1);
        self.extent.set(Extent {
            last: stepper.length().0,
            is_final: self.report(outcome),
            marks: stepper.marks(),
        });
    }

    fn tick(self, owed: &mut f64) {
        if let Some(goal) = self.goal.get_value() {
            self.go(goal);
        } else if self.is_playing.get_untracked() {
            *owed += f64::from(self.speed.get_untracked() * TICK) / 1000.0;
            while *owed >= 1.0 && self.is_playing.get_untracked() {
                *owed -= 1.0;
                self.go(Goal::Step(untrack(|| self.step()) + 1));
                // A solution is worth stopping to look at.
                if self.is_at_end()
                    || matches!(
                        self.board.read_untracked().ending(),
                        Some(Ending::Solution { .. })
                    )
                {
                    self.is_playing.set(false);
                }
            }
        } else {
            // So that Play answers at once.
            *owed = 1.0;
        }
        if !self.extent.read_untracked().is_final {
            self.scout();
        }
    }
}
