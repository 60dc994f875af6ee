//! Undo and redo, of a board or a plate.

use std::mem::replace;

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct History<T> {
    past: Vec<T>,
    now: T,
    /// The next to be redone is last.
    future: Vec<T>,
}

impl<T: Clone + PartialEq> History<T> {
    pub fn new(now: T) -> History<T> {
        History {
            past: Vec::new(),
            now,
            future: Vec::new(),
        }
    }

    pub fn now(&self) -> &T {
        &self.now
    }

    /// Leaves only so many steps to undo.
    pub fn keep_latest(&mut self, steps: usize) {
        self.past.drain(..self.past.len().saturating_sub(steps));
    }

    pub fn has_steps(&self) -> bool {
        self.can_undo() || self.can_redo()
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub fn record(&mut self, next: T) {
        if next != self.now {
            self.past.push(replace(&mut self.now, next));
            self.future.clear();
        }
    }

    pub fn undo(&mut self) -> Option<T> {
        let before = self.past.pop()?;
        self.future.push(replace(&mut self.now, before.clone()));
        Some(before)
    }

    pub fn redo(&mut self) -> Option<T> {
        let after = self.future.pop()?;
        self.past.push(replace(&mut self.now, after.clone()));
        Some(after)
    }

    /// Takes in a state that Back or Forward may have brought, as an undo or a redo if it is one.
    pub fn follow(&mut self, state: T) {
        if self.past.last() == Some(&state) {
            self.undo();
        } else if self.future.last() == Some(&state) {
            self.redo();
        } else {
            self.record(state);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_shortened_history_forgets_its_oldest_steps() {
        let mut history = History::new(0);
        (1..=5).for_each(|it| history.record(it));
        history.keep_latest(2);
        assert_eq!([(); 3].map(|()| history.undo()), [Some(4), Some(3), None]);
    }

    #[test]
    fn back_and_forward_are_undo_and_redo_but_a_removal_is_a_move() {
        let mut history = History::new("");
        ["a", "ab", "a"]
            .into_iter()
            .for_each(|it| history.record(it));
        history.follow("ab");
        assert_eq!(
            (history.undo(), history.undo(), history.undo()),
            (Some("a"), Some(""), None)
        );
        history.follow("a");
        assert_eq!(
            (history.redo(), history.redo(), history.redo()),
            (Some("ab"), Some("a"), None)
        );
    }
}
