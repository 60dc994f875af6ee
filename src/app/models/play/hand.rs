//! A square while it is being drawn, moved or resized, by a pointer or by keys.

use super::{BoardCell, PlayedBoard};
use crate::tiling::Square;

/// A square that is held. It always has room on the rest of the board.
#[derive(Clone, Debug, PartialEq)]
pub struct HeldSquare {
    rest: PlayedBoard,
    pub square: Square,
    /// What it was when it was picked up. A new square has none.
    was: Option<Square>,
    grip: DragKind,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum DragKind {
    /// By a corner, while the cell in the opposite one stays.
    Corner { anchor: BoardCell },
    /// By a cell so far from its North-West one.
    Body { offset: BoardCell },
}

/// One cell East and South.
pub type CellOffset = [i64; 2];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum HandKey {
    Arrow(CellOffset),
    ShiftedArrow(CellOffset),
}

impl HeldSquare {
    /// Takes hold at a point, which is measured in cells. A corner can be caught from within `reach` of it.
    pub fn at(board: &PlayedBoard, point: [f64; 2], reach: f64) -> HeldSquare {
        let cell = board.extent().cell_at(point);
        let Some(square) = board.square_at(cell) else {
            return HeldSquare {
                rest: board.clone(),
                square: Square {
                    x: cell.x,
                    y: cell.y,
                    size: 1,
                },
                was: None,
                grip: DragKind::Corner { anchor: cell },
            };
        };
        let reach = reach.min(square.size as f64 / 3.0);
        let far_end = |place: f64, start: u64| match place - start as f64 {
            along if along < reach => Some(start + square.size - 1),
            along if along > square.size as f64 - reach => Some(start),
            _ => None,
        };
        let grip = match far_end(point[0], square.x).zip(far_end(point[1], square.y)) {
            Some((x, y)) => DragKind::Corner {
                anchor: BoardCell { x, y },
            },
            None => DragKind::Body {
                offset: BoardCell {
                    x: cell.x - square.x,
                    y: cell.y - square.y,
                },
            },
        };
        HeldSquare {
            rest: board.without(square),
            square,
            was: Some(square),
            grip,
        }
    }

    pub fn on_cell(board: &PlayedBoard, BoardCell { x, y }: BoardCell) -> HeldSquare {
        HeldSquare::at(board, [x as f64, y as f64], 0.0)
    }

    /// The board, if it were let go now.
    pub fn board(&self) -> PlayedBoard {
        self.rest.clone().with([self.square])
    }

    pub fn is_new(&self) -> bool {
        self.was.is_none()
    }

    pub fn has_changed(&self) -> bool {
        self.was != Some(self.square)
    }

    pub fn drag(&mut self, to: BoardCell) {
        match self.grip {
            DragKind::Corner { anchor } => self.stretch(anchor, to),
            DragKind::Body { offset } => self.slide(BoardCell {
                x: to.x.saturating_sub(offset.x),
                y: to.y.saturating_sub(offset.y),
            }),
        }
    }

    /// The largest square that has room, from the anchor towards the pointer.
    fn stretch(&mut self, anchor: BoardCell, to: BoardCell) {
        let wanted = 1 + anchor.x.abs_diff(to.x).max(anchor.y.abs_diff(to.y));
        // Level with the anchor, it may grow to either side.
        let starts = |anchor: u64, to: u64, size: u64| {
            let onward = (to >= anchor).then_some(anchor);
            let backward = anchor.checked_sub(size - 1).filter(|_| to <= anchor);
            onward.into_iter().chain(backward)
        };
        let mut squares = (1..=wanted).rev().flat_map(|size| {
            let row = move |y| starts(anchor.x, to.x, size).map(move |x| Square { x, y, size });
            starts(anchor.y, to.y, size).flat_map(row)
        });
        let found = squares.find(|&square| self.rest.has_room_for(square));
        self.square = found.unwrap_or(self.square);
    }

    /// Straight there if there is room, and otherwise as far as its neighbours let it slide.
    fn slide(&mut self, to: BoardCell) {
        let extent = self.rest.extent();
        let size = self.square.size;
        let (x, y) = (
            to.x.min(extent.width - size),
            to.y.min(extent.height - size),
        );
        let towards = |from: u64, to: u64| from.saturating_add_signed(to.cmp(&from) as i64);
        loop {
            let now = self.square;
            let tries = [
                (x, y),
                (towards(now.x, x), now.y),
                (now.x, towards(now.y, y)),
            ];
            let mut squares = tries.into_iter().map(|(x, y)| Square { x, y, size });
            match squares.find(|&next| next != now && self.rest.has_room_for(next)) {
                Some(next) => self.square = next,
                None => return,
            }
        }
    }

    /// An arrow sizes a new square. It moves an old one to the next place with room, or with Shift sizes it.
    pub fn press(&mut self, key: HandKey) {
        let now = self.square;
        let next = match key {
            HandKey::Arrow([east, south]) if !self.is_new() => {
                let extent = self.rest.extent();
                let moved = |steps: i64| {
                    let x = now.x.checked_add_signed(steps * east)?;
                    let y = now.y.checked_add_signed(steps * south)?;
                    Some(Square { x, y, ..now })
                };
                let mut places = (1..extent.width.max(extent.height) as i64).map_while(moved);
                places.find(|&square| self.rest.has_room_for(square))
            }
            HandKey::Arrow([east, south]) | HandKey::ShiftedArrow([east, south]) => {
                let size = now.size.saturating_add_signed(east + south);
                Some(Square { size, ..now }).filter(|&square| self.rest.has_room_for(square))
            }
        };
        self.square = next.unwrap_or(now);
    }
}
