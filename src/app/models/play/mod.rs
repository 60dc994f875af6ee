//! Cutting a quilt by hand: the board, what is being done to it, and what is said of it.

mod board;
mod hand;
mod hint;
mod history;
mod score;

pub use board::{BoardError, Cell, Extent, Patchwork};
pub use hand::{Hand, Key, Step};
pub use hint::Hint;
pub use history::History;
pub use score::{Par, Score};

#[cfg(test)]
mod tests;
