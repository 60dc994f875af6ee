//! Whether a board can still be finished with the fewest squares.

use super::{BoardCell, PlayedBoard};
use crate::tiling::{Dissection, Square, Symmetry};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hint {
    /// The board can be finished, and this is a square of one such finish.
    Place(Square),
    /// The board cannot be finished. The finish that keeps the most squares does without this one.
    TakeBack(Square),
}

impl Hint {
    /// `best` has every quilt with the fewest squares, each one way round. A board that is one of them has no hint.
    pub fn new(board: &PlayedBoard, best: &[Dissection]) -> Option<Hint> {
        let is_placed = |square: &Square| {
            let cell = BoardCell {
                x: square.x,
                y: square.y,
            };
            board.square_at(cell) == Some(*square)
        };
        let finishes = best.iter().flat_map(|quilt| {
            Symmetry::all().map(move |symmetry| {
                let turned = move |&square| symmetry.square(square, quilt.width(), quilt.height());
                quilt.squares().iter().map(turned)
            })
        });
        let nearest =
            finishes.min_by_key(|finish| finish.clone().filter(|it| !is_placed(it)).count());
        let nearest = Vec::from_iter(nearest?);
        match board.squares().iter().rfind(|own| !nearest.contains(own)) {
            Some(&wrong) => Some(Hint::TakeBack(wrong)),
            None => {
                let missing = nearest.into_iter().filter(|square| !is_placed(square));
                missing.max_by_key(|square| square.size).map(Hint::Place)
            }
        }
    }

    pub fn answer(self, fewest: usize) -> String {
        match self {
            Hint::Place(_) => format!("Yes, it can still be done in {fewest}."),
            Hint::TakeBack(_) => format!("No quilt of {fewest} squares has all of these."),
        }
    }

    /// What a second press would do.
    pub fn offer(self) -> &'static str {
        match self {
            Hint::Place(_) => "Place a square for me",
            Hint::TakeBack(_) => "Mark one to take back",
        }
    }
}
