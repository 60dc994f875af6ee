//! What the learner has chosen to do, as it stands in a link: `c.f.3.7`.

use std::fmt;
use std::str::FromStr;

use super::MAX_HAND_ORDER;
use crate::tiling::Subsquare;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HandMove {
    /// Written as the square's letter.
    Name(Subsquare),
    /// An inner segment, by its index. It is written as a number from 1.
    Use(usize),
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct HandMoves(pub(super) Vec<HandMove>);

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("“{0}” is neither the letter of a square nor the number of a line")]
pub struct UnknownHandMove(String);

impl HandMoves {
    pub fn count(&self) -> usize {
        self.0.len()
    }

    pub fn starts_with(&self, other: &HandMoves) -> bool {
        self.0.starts_with(&other.0)
    }
}

impl FromStr for HandMoves {
    type Err = UnknownHandMove;

    fn from_str(text: &str) -> Result<HandMoves, UnknownHandMove> {
        let read = |word: &str| {
            let square = Subsquare::all(MAX_HAND_ORDER).find(|it| it.to_string() == word);
            let segment = word.parse::<usize>().ok().and_then(|it| it.checked_sub(1));
            let read = square.map(HandMove::Name).or(segment.map(HandMove::Use));
            read.ok_or_else(|| UnknownHandMove(word.to_owned()))
        };
        let moves: Result<_, _> = text.split_terminator('.').map(read).collect();
        moves.map(HandMoves)
    }
}

impl fmt::Display for HandMoves {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let words = self.0.iter().map(|played| match played {
            HandMove::Name(square) => square.to_string(),
            HandMove::Use(index) => (index + 1).to_string(),
        });
        f.write_str(&Vec::from_iter(words).join("."))
    }
}
