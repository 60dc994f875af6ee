//! `#/play/13`: a board to cut by hand.

use super::{Address, DEFAULT_SIDE, LinkError, PageRoute, Reader};
use crate::app::models::play::{Extent, Patchwork};
use crate::fewest::rectangle::Target;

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

    /// If there is such a board. A square one asks for a quilt, so it does not serve for a rectangle.
    pub fn of_target(target: Target) -> Option<PlayRoute> {
        let extent = Extent::of(target)?;
        (extent.side() == target.side()).then(|| PlayRoute::new(Patchwork::empty(extent)))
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
