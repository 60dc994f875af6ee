//! What the board, its controls and its score share.

use leptos::prelude::*;

use crate::app::models::history::History;
use crate::app::models::play::{BoardCell, HeldSquare, PlayedBoard};
use crate::tiling::Square;

#[derive(Clone, Copy)]
pub struct Game {
    pub board: Signal<PlayedBoard>,
    pub(super) hand: RwSignal<Option<HeldSquare>>,
    /// Where the keys act, once the board has been touched. The square there is the selected one.
    pub(super) cursor: RwSignal<Option<BoardCell>>,
    /// What a hint says to take back.
    pub(super) marked: RwSignal<Option<Square>>,
    pub(super) history: RwSignal<History<PlayedBoard>>,
    pub(super) on_change: Callback<PlayedBoard>,
}

impl Game {
    /// The game follows `board`, and tells `on_change` of each move.
    pub fn new(board: Signal<PlayedBoard>, on_change: Callback<PlayedBoard>) -> Game {
        let game = Game {
            board,
            hand: RwSignal::new(None),
            cursor: RwSignal::default(),
            marked: RwSignal::new(None),
            history: RwSignal::new(History::new(board.get_untracked())),
            on_change,
        };
        Effect::new(move || {
            let board = board.get();
            game.history.write().follow(board);
            game.hand.set(None);
            game.marked.set(None);
        });
        game
    }

    /// The cursor is kept on the board, which may have shrunk.
    pub(super) fn cell(self) -> BoardCell {
        let BoardCell { x, y } = self.cursor.get().unwrap_or_default();
        self.board.read().extent().cell_at([x as f64, y as f64])
    }

    pub(super) fn selected(self) -> Option<Square> {
        self.cursor
            .get()
            .and(self.board.read().square_at(self.cell()))
    }

    pub fn play(self, change: impl FnOnce(PlayedBoard) -> PlayedBoard) {
        let next = change(self.board.get_untracked());
        self.history.write().record(next.clone());
        self.on_change.run(next);
    }

    pub(super) fn select(self, Square { x, y, .. }: Square) {
        self.cursor.set(Some(BoardCell { x, y }));
    }

    pub(super) fn release_square(self) {
        let Some(hand) = self.hand.try_update(Option::take).flatten() else {
            return;
        };
        self.select(hand.square);
        if hand.has_changed() {
            self.play(|_| hand.board());
        }
    }

    pub(super) fn remove(self) {
        self.hand.set(None);
        if let Some(square) = untrack(|| self.selected()) {
            self.play(|board| board.without(square));
        }
    }
}
