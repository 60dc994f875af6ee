//! Play: a board to cut by hand.

use leptos::prelude::*;

use crate::app::components::play::{BoardSurface, Game, GameControls, Scoreboard};
use crate::app::components::{Switch, TextField};
use crate::app::models::play::PlayedBoard;
use crate::app::models::text::sentence;
use crate::app::route::{Link, PlayRoute, QuiltRoute, QuiltTab, SearchRoute};
use crate::app::router::CurrentRoute;
use crate::planar::MAX_INNER;
use crate::tiling::Dissection;

#[component]
pub fn PlayPage(route: CurrentRoute<PlayRoute>) -> impl IntoView {
    let board = route.select(|route| route.board.clone());
    let shows_graph = route.select(|route| route.shows_graph);
    let on_change = Callback::new(move |board| route.push(|route| route.board = board));
    let game = Game::new(board.into(), on_change);
    let show_graph = move |is_on| route.replace(|route| route.shows_graph = is_on);
    let resize = move |text: String| {
        let extent = text.parse().map_err(sentence)?;
        if extent != board.read().extent() {
            game.play(|_| PlayedBoard::empty(extent));
        }
        Ok(())
    };
    let heading = move || match board.read().extent().side() {
        Some(_) => "Cut a quilt of side",
        None => "Cut a rectangle of",
    };
    view! {
        <div class="play-page">
            <div class="side-choice">
                <h1>{heading}</h1>
                <TextField label="Side" value=move || board.read().extent().to_string() on_change=resize />
                <p class="hint">"Type any side to 100, or a rectangle such as 13 × 11."</p>
            </div>
            <div class="board-holder">
                <BoardSurface game shows_graph />
                <div class="toolbar">
                    <GameControls game />
                    <Switch label="Graph" checked=shows_graph on_change=show_graph />
                </div>
            </div>
            <div>
                <Scoreboard game>{move || board.read().quilt().map(|quilt| view! { <NextLinks quilt /> })}</Scoreboard>
                <p class="hint">
                    "Cover the board with as few squares as you can. Drag on bare patches to make a square. \
                    Drag its middle to move it, or a corner to resize it."
                </p>
            </div>
        </div>
    }
}

#[component]
fn NextLinks(quilt: Dissection) -> impl IntoView {
    let tab = |tab| Link::to(QuiltRoute::on_tab(quilt.clone(), tab)).href();
    let can_be_searched = quilt.width() == quilt.height() && quilt.order() <= MAX_INNER;
    let search = can_be_searched.then(|| Link::to(SearchRoute::of_quilt(quilt.clone())).href());
    view! {
        <a href=tab(QuiltTab::default())>"Open its page"</a>
        {search.map(|href| view! { <a href=href>"Watch its search"</a> })}
        <a href=tab(QuiltTab::Export)>"Export…"</a>
    }
}
