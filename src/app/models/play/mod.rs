//! Cutting a quilt by hand: the board, what is being done to it, and what is said of it.

mod board;
mod hand;
mod hint;
mod score;

pub use board::{BoardCell, BoardError, BoardSize, PlayedBoard};
pub use hand::{CellOffset, HandKey, HeldSquare};
pub use hint::Hint;
pub use score::{Score, TargetScore};

#[cfg(test)]
mod tests;
