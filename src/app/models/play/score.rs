//! How a board stands against the fewest squares.

use super::PlayedBoard;
use crate::app::models::text::{counted, grouped};
use crate::fewest::Fewest;
use crate::fewest::rectangle::FewestRectangle;
use crate::tiling::common_factor;

/// The fewest squares that we know for a board.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TargetScore {
    pub order: usize,
    pub is_proved: bool,
}

impl TargetScore {
    pub fn of_quilt(fewest: &Fewest) -> TargetScore {
        TargetScore {
            order: fewest.order(),
            is_proved: fewest.is_proved(),
        }
    }

    pub fn of_rectangle(fewest: &FewestRectangle) -> TargetScore {
        TargetScore {
            order: fewest.order(),
            is_proved: fewest.is_proved(),
        }
    }
}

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
        is_quilt: bool,
    },
    Fewest,
}

impl Score {
    pub fn new(board: &PlayedBoard, target_score: Option<TargetScore>) -> Score {
        let cells = board.bare_cells().count();
        if cells > 0 {
            return Score::Bare { cells };
        }
        let (used, factor) = (board.squares().len(), common_factor(board.squares()));
        match (board.extent().side(), target_score) {
            (Some(side), _) if factor > 1 => Score::Enlarged { factor, side },
            (side, Some(target_score)) if used > target_score.order => Score::Over {
                by: used - target_score.order,
                is_quilt: side.is_some(),
            },
            (_, Some(target_score)) if target_score.is_proved => Score::Fewest,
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
            (Score::Over { by, is_quilt }, _) => {
                let cheer = if is_quilt { "A quilt!" } else { "Covered!" };
                format!("{cheer} It can be done with {} fewer.", grouped(by))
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
