//! The answer for one side.

use std::sync::OnceLock;

use serde::ser::{Serialize, SerializeStruct, Serializer};

use super::construction::{construct, seed_side};
use super::error::check_side;
use super::packed::PIECES;
use super::{FewestError, LAST_TABLED_SIDE, PackedTable, ProofRun, TablePiece, lower_bound};
use crate::tiling::Dissection;

/// The quilt of this side with the fewest squares that we know, for any side up to 10^15.
///
/// ```
/// let dudeney = perkins::fewest(13)?;
/// assert_eq!((dudeney.order(), dudeney.is_proved()), (11, true));
///
/// let large = perkins::fewest(1_000_000)?;
/// assert!(!large.is_proved() && large.lower_bound() < large.order());
/// assert_eq!(large.quilt().width(), 1_000_000);
/// # Ok::<(), perkins::FewestError>(())
/// ```
pub fn fewest(side: u64) -> Result<Fewest, FewestError> {
    Lookup::new(PackedTable::shipped()?).fewest(side)
}

/// The best quilt known for a side, which has been checked square by square.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fewest {
    quilt: Dissection,
    lower_bound: usize,
}

impl Fewest {
    /// The number of the one piece of the table that a side needs.
    pub(crate) fn piece_for(side: u64) -> usize {
        TablePiece::number_of(if side <= LAST_TABLED_SIDE {
            side
        } else {
            seed_side(side)
        })
    }

    pub(crate) fn new(side: u64, piece: &TablePiece) -> Result<Fewest, FewestError> {
        let quilt = if side <= LAST_TABLED_SIDE {
            piece.quilt(side)?
        } else {
            construct(side, &piece.quilts()?)
        };
        Ok(Fewest {
            quilt: quilt.ok_or(FewestError::Missing { side })?,
            lower_bound: lower_bound(side),
        })
    }

    /// The quilt, in its canonical orientation.
    pub fn quilt(&self) -> &Dissection {
        &self.quilt
    }

    /// The side that was asked for.
    pub fn side(&self) -> u64 {
        self.quilt.width()
    }

    /// The number of squares in the quilt.
    pub fn order(&self) -> usize {
        self.quilt.order()
    }

    /// No quilt of this side has fewer squares than this.
    pub fn lower_bound(&self) -> usize {
        self.lower_bound
    }

    /// Whether fewer squares are impossible. If not, this quilt is only the best that we know.
    pub fn is_proved(&self) -> bool {
        self.order() == self.lower_bound
    }

    /// The run that rules out one square fewer. Those of the lower orders rule out the rest.
    pub(crate) fn proof(&self) -> Option<&'static ProofRun> {
        ProofRun::ruling_out(self.order() - 1, self.side()).filter(|_| self.is_proved())
    }
}

impl Serialize for Fewest {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_struct("Fewest", 6)?;
        fields.serialize_field("side", &self.side())?;
        fields.serialize_field("order", &self.order())?;
        fields.serialize_field("lower_bound", &self.lower_bound)?;
        fields.serialize_field("proved", &self.is_proved())?;
        fields.serialize_field("proof", &self.proof().map(ProofRun::command))?;
        fields.serialize_field("tablecode", &self.quilt.to_string())?;
        fields.end()
    }
}

/// Answers many sides, on any threads, and unpacks each piece of the table when it is first needed.
pub struct Lookup<'a> {
    table: PackedTable<'a>,
    pieces: [OnceLock<Result<TablePiece, FewestError>>; PIECES],
}

impl<'a> Lookup<'a> {
    pub fn new(table: PackedTable<'a>) -> Lookup<'a> {
        Lookup {
            table,
            pieces: [const { OnceLock::new() }; PIECES],
        }
    }

    pub fn fewest(&self, side: u64) -> Result<Fewest, FewestError> {
        let number = Fewest::piece_for(check_side(side.into())?);
        let piece = self.pieces[number - 1].get_or_init(|| self.table.piece(number));
        Fewest::new(side, piece.as_ref().map_err(FewestError::clone)?)
    }
}
