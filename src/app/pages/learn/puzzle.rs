//! The first lesson: Dudeney's puzzle, to be tried before it is answered.

use leptos::prelude::*;

use super::{LessonFigure, LessonState, LessonText};
use crate::app::components::play::{BoardSurface, Game, GameControls, Scoreboard};
use crate::app::components::{Segmented, choices};
use crate::app::models::lessons::puzzles;
use crate::app::route::{Link, PlayRoute};

/// Each board has two frames: the learner's own cutting, and an answer.
#[component]
pub fn PuzzleLesson(state: LessonState) -> impl IntoView {
    let frame = Memo::new(move |_| state.frame.get().min(3));
    let task = move || match frame.get() {
        0 => {
            "Drag on the board to make squares, and cover it with as few as you can. Then try side 13."
        }
        2 => "This is Dudeney’s own board. Cover it with as few squares as you can.",
        _ => "No fewer squares will do. Drag one to move it, or a corner to resize it.",
    };
    view! {
        <LessonText task=move || task().to_owned()>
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
        </LessonText>
        <LessonFigure>
            // Each frame is a game of its own, so that Undo stays within it.
            {move || view! { <PuzzleBoard state frame=frame.get() /> }}
        </LessonFigure>
    }
}

#[component]
fn PuzzleBoard(state: LessonState, frame: usize) -> impl IntoView {
    let (index, shows_answer) = (frame / 2, frame % 2 == 1);
    let answer = shows_answer.then(|| puzzles()[index].clone());
    let board = state
        .route
        .select(move |route| answer.as_ref().unwrap_or(&route.work.boards[index]).clone());
    let on_change = move |next| {
        state
            .route
            .push(|route| (route.work.boards[index], route.frame) = (next, 2 * index))
    };
    let game = Game::new(board.into(), Callback::new(on_change));
    view! {
        <div class="board-holder">
            <BoardSurface game shows_graph=false />
            <div class="toolbar">
                <GameControls game />
            </div>
        </div>
        <div class="puzzle-side">
            <Segmented
                label="Board"
                options=choices([(0, "Side 5"), (1, "Side 13")])
                value=index
                on_change=move |index: usize| state.show_frame(2 * index)
            />
            <Scoreboard game>
                <a href=move || Link::to(PlayRoute::new(board.get())).href()>"Play on, with any side"</a>
            </Scoreboard>
            <button type="button" on:click=move |_| state.show_frame(2 * index + usize::from(!shows_answer))>
                {if shows_answer { "Back to my board" } else { "Show an answer" }}
            </button>
        </div>
    }
}
