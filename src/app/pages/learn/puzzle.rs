//! The first lesson: Dudeney's puzzle, to be tried before it is answered.

use leptos::prelude::*;

use super::clicker::use_beats;
use super::{Figure, Words};
use crate::app::components::play::{BoardSurface, Game, GameControls, Scoreboard};
use crate::app::components::{Segmented, choices};
use crate::app::models::lessons::puzzles;
use crate::app::models::play::Patchwork;
use crate::app::route::{Link, PlayRoute};

#[component]
pub fn Puzzle() -> impl IntoView {
    let answers = puzzles();
    let board = use_beats(
        answers
            .clone()
            .into_iter()
            .flat_map(|it| [Patchwork::empty(it.extent()), it]),
    );
    let game = Game::new(board.into(), Callback::new(move |next| board.set(next)));
    let [small, dudeneys] = answers.each_ref().map(Patchwork::extent);
    let extent = Memo::new(move |_| board.read().extent());
    let show_answer = move |_| {
        let answer = answers
            .iter()
            .find(|it| it.extent() == extent.get_untracked());
        game.play(|board| answer.cloned().unwrap_or(board));
    };
    let task = move || match extent.get() == small {
        true => {
            "Drag on the board to make squares, and cover it with as few as you can. Then try side 13."
        }
        false => "This is Dudeney’s own. Drag a square to move it, or a corner to resize it.",
    };
    view! {
        <Words task=move || task().to_owned()>
            <p>
                "In 1917 Henry Dudeney gave Mrs Perkins a quilt of 13 × 13 patches, and asked for the \
                fewest square pieces that it can be cut into along the stitches."
            </p>
            <p>
                "Any square cut into smaller squares is now called a " <em>"quilt"</em>
                ", so long as the sizes have no common factor. Its " <em>"order"</em>
                " is the number of pieces. How could you find every quilt of an order, when there are \
                endless sizes to try?"
            </p>
        </Words>
        <Figure>
            <div class="board-holder">
                <BoardSurface game shows_graph=false />
                <div class="toolbar">
                    <GameControls game />
                </div>
            </div>
            <div class="puzzle-side">
                <Segmented
                    label="Board"
                    options=choices([(small, "Side 5"), (dudeneys, "Side 13")])
                    value=extent
                    on_change=move |extent| game.play(|_| Patchwork::empty(extent))
                />
                <Scoreboard game>
                    <a href=move || Link::to(PlayRoute::new(board.get())).href()>"Play on, with any side"</a>
                </Scoreboard>
                <button type="button" on:click=show_answer>"Show an answer"</button>
            </div>
        </Figure>
    }
}
