//! A presenter's PageDown and PageUp go through each lesson's beats, and then on to the next lesson.

use leptos::prelude::*;

use crate::app::components::stepper::PageTurn;

#[derive(Clone, Copy, Default)]
pub struct Clicker {
    /// Those of the lesson on show: where it is, and how many it has.
    beats: StoredValue<Option<(RwSignal<usize>, usize)>>,
    /// A lesson that is reached backwards opens on its last beat.
    is_going_back: StoredValue<bool>,
}

impl Clicker {
    /// Whether the lesson had a beat left that way.
    pub fn turn(self, turn: PageTurn) -> bool {
        let Some((beat, count)) = self.beats.get_value() else {
            return false;
        };
        let next = beat.try_get_untracked().and_then(|now| match turn {
            PageTurn::Back => now.checked_sub(1),
            PageTurn::Forward => Some(now + 1).filter(|&next| next < count),
        });
        next.inspect(|&next| beat.set(next)).is_some()
    }

    pub fn go_back(self) {
        self.is_going_back.set_value(true);
    }
}

/// The beat that a lesson is on, of so many.
pub fn use_beat(count: usize) -> RwSignal<usize> {
    let clicker = expect_context::<Clicker>();
    let is_going_back = std::mem::take(&mut *clicker.is_going_back.write_value());
    let beat = RwSignal::new(if is_going_back { count - 1 } else { 0 });
    clicker.beats.set_value(Some((beat, count)));
    beat
}

/// A lesson's state. The clicker takes it through these values, and the learner may set it to any.
pub fn use_beats<T: Clone + Send + Sync + 'static>(
    values: impl IntoIterator<Item = T>,
) -> RwSignal<T> {
    let values = Vec::from_iter(values);
    let beat = use_beat(values.len());
    let state = RwSignal::new(values[beat.get_untracked()].clone());
    Effect::watch(
        move || beat.get(),
        move |&now, _, _| state.set(values[now].clone()),
        false,
    );
    state
}
