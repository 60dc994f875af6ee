//! `#/play/13`: a board to cut by hand.

use super::{Address, DEFAULT_SIDE, LinkError, LinkReader, PageRoute};
use crate::app::models::play::{BoardSize, PlayedBoard};
use crate::fewest::rectangle::Target;

#[derive(Clone, Debug, PartialEq)]
pub struct PlayRoute {
    pub board: PlayedBoard,
    pub shows_graph: bool,
}

impl PlayRoute {
    pub fn new(board: PlayedBoard) -> PlayRoute {
        PlayRoute {
            board,
            shows_graph: false,
        }
    }

    /// `None` if the target is too large or small for a board, or is a rectangle such as 13x13. A square board
    /// asks for sizes with no common factor, and that rectangle does not.
    pub fn of_target(target: Target) -> Option<PlayRoute> {
        let extent = BoardSize::of(target)?;
        (extent.side() == target.side()).then(|| PlayRoute::new(PlayedBoard::empty(extent)))
    }
}

impl PageRoute for PlayRoute {
    fn read(from: &mut LinkReader) -> Result<PlayRoute, LinkError> {
        let extent = from
            .segment(0)
            .map_or(DEFAULT_SIDE.to_string(), str::to_owned);
        let extent = extent.parse().map_err(LinkError::BadBoard)?;
        let board = PlayedBoard::read(extent, &from.text("squares")).unwrap_or_else(|error| {
            from.complain(LinkError::BadSquares(error));
            PlayedBoard::empty(extent)
        });
        Ok(PlayRoute {
            board,
            shows_graph: from.named_switch("show", "graph"),
        })
    }

    fn write(&self, to: &mut Address) {
        to.segment(self.board.extent());
        to.text("squares", &self.board.code());
        to.named_switch("show", "graph", self.shows_graph);
    }
}
