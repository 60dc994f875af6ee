//! Undo and redo. They keep in step with the browser's Back and Forward.

use std::mem::replace;

#[derive(Clone, Debug)]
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

    /// Takes in a state that came from elsewhere, as an undo or a redo if it is one.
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
