//! What the learner has done so far, as it stands in a link.

use std::fmt;

use crate::tiling::Side;
use crate::transversal::{Choice, EdgeId};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    /// Written as the edge's number, and the side of its first end that it leaves by: `4S`.
    Choose(Choice),
    /// `U`: takes back one choice, but remembers where it led.
    Undo,
    /// `B`: takes back the latest guess and all that followed it.
    Back,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Moves(pub(super) Vec<Move>);

impl Moves {
    /// Reads as far as the text makes sense, so a link that was cut short still opens.
    pub fn read(text: &str) -> Moves {
        let words = text.split_inclusive(char::is_alphabetic);
        Moves(words.map_while(read_move).collect())
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(super) fn then(&self, next: Move) -> Moves {
        Moves([&self.0[..], &[next]].concat())
    }
}

fn read_move(word: &str) -> Option<Move> {
    match word {
        "U" => Some(Move::Undo),
        "B" => Some(Move::Back),
        _ => Side::ALL.into_iter().find_map(|side| {
            let number: u8 = word.strip_suffix(side.initial())?.parse().ok()?;
            let edge = EdgeId::new(number.into());
            Some(Move::Choose(Choice { edge, side }))
        }),
    }
}

impl fmt::Display for Moves {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|played| match played {
            Move::Choose(Choice { edge, side }) => write!(f, "{}{}", edge.index(), side.initial()),
            Move::Undo => f.write_str("U"),
            Move::Back => f.write_str("B"),
        })
    }
}
