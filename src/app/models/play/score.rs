//! How a board stands against the fewest squares.

use super::Patchwork;
use crate::app::models::text::{counted, grouped};
use crate::fewest::Fewest;
use crate::tiling::common_factor;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Score {
    Bare {
        cells: usize,
    },
    /// Only a square board asks for sizes with no common factor.
    Enlarged {
        factor: u64,
        side: u64,
    },
    /// The fewest is not known, or not yet.
    Covered,
    Over {
        by: usize,
    },
    Fewest,
}

impl Score {
    pub fn new(board: &Patchwork, fewest: Option<&Fewest>) -> Score {
        let cells = board.bare_cells().count();
        if cells > 0 {
            return Score::Bare { cells };
        }
        let (used, factor) = (board.squares().len(), common_factor(board.squares()));
        match (board.extent().side(), fewest) {
            (Some(side), _) if factor > 1 => Score::Enlarged { factor, side },
            (_, Some(fewest)) if used > fewest.order() => Score::Over {
                by: used - fewest.order(),
            },
            (_, Some(fewest)) if fewest.is_proved() => Score::Fewest,
            _ => Score::Covered,
        }
    }

    /// `ways` is the number of quilts with the fewest squares, once they have been counted.
    pub fn remark(self, ways: Option<usize>) -> String {
        match (self, ways) {
            (Score::Bare { cells }, _) => {
                format!("{} to cover.", counted(cells, "patch", "patches"))
            }
            (Score::Enlarged { factor, side }, _) => format!(
                "Covered, but it does not count: every size is a multiple of {factor}, so this is only a quilt of side {} enlarged.",
                side / factor
            ),
            (Score::Covered, _) => "Covered.".to_owned(),
            (Score::Over { by }, _) => {
                format!("A quilt! It can be done with {} fewer.", grouped(by))
            }
            (Score::Fewest, None) => "That is the fewest possible!".to_owned(),
            (Score::Fewest, Some(1)) => {
                "That is the fewest possible! It is the only such quilt, apart from turns and reflections.".to_owned()
            }
            (Score::Fewest, Some(ways)) => format!(
                "That is the fewest possible! It is one of {} such quilts, apart from turns and reflections.",
                grouped(ways)
            ),
        }
    }
}
