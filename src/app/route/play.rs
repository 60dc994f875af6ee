//! `#/play/13`: a board to cut by hand.

use super::{Address, DEFAULT_SIDE, LinkError, PageRoute, Reader};
use crate::app::models::play::{Extent, Patchwork};

#[derive(Clone, Debug, PartialEq)]
pub struct PlayRoute {
    pub board: Patchwork,
    pub shows_graph: bool,
}

impl PlayRoute {
    pub fn new(board: Patchwork) -> PlayRoute {
        PlayRoute {
            board,
            shows_graph: false,
        }
    }

    /// If there is a board of that side.
    pub fn of_side(side: u64) -> Option<PlayRoute> {
        Extent::square(side)
            .map(Patchwork::empty)
            .map(PlayRoute::new)
    }
}

impl PageRoute for PlayRoute {
    fn read(from: &mut Reader) -> Result<PlayRoute, LinkError> {
        let extent = from
            .segment(0)
            .map_or(DEFAULT_SIDE.to_string(), str::to_owned);
        let extent = extent.parse().map_err(LinkError::BadBoard)?;
        let board = Patchwork::read(extent, &from.text("squares")).unwrap_or_else(|error| {
            from.complain(LinkError::BadSquares(error));
            Patchwork::empty(extent)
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
