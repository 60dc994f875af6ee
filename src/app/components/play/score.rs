//! The squares used beside the fewest, and the hints.

use leptos::prelude::*;

use super::Game;
use crate::app::components::{FewestResource, FewestStatus};
use crate::app::models::play::{Hint, PlayedBoard, Score, TargetScore};
use crate::app::models::text::{grouped, sentence};
use crate::app::route::{Link, SideRoute};
use crate::app::workers::Client;
use crate::fewest::rectangle::{RectangleSize, Target};
use crate::worker::{Code, ComputeWorker, ListBest, TileRectangle};

/// The scoreboard's children are shown once the board is covered.
#[component]
pub fn Scoreboard(game: Game, children: ChildrenFn) -> impl IntoView {
    let board = game.board;
    let resource = FewestResource::new(Signal::derive(move || board.read().extent().width));
    let fewest = Memo::new(move |_| board.read().extent().side().and(resource.get()));
    let rectangle = move || {
        let extent = Some(board.read().extent()).filter(|extent| extent.side().is_none())?;
        RectangleSize::new(extent.width, extent.height).ok()
    };
    let tiled = Client::<ComputeWorker>::new().watch(rectangle, |size| TileRectangle {
        size,
        depth: size.usual_depth(),
    });
    let target_score = Memo::new(move |_| {
        let of_rectangle =
            tiled.read(|reply| Some(TargetScore::of_rectangle(&reply.as_ref().ok()?.answer())));
        fewest
            .read()
            .as_ref()
            .map(TargetScore::of_quilt)
            .or(of_rectangle)
    });
    let score = Memo::new(move |_| Score::new(&board.read(), target_score.get()));

    // A hint is about one board. The list that it is read from lasts as long as the side.
    let asked_of = RwSignal::new(None::<PlayedBoard>);
    let is_asked = Memo::new(move |_| asked_of.read().as_ref() == Some(&board.read()));
    let wanted = Memo::new(move |before: Option<&Option<ListBest>>| {
        let fewest = fewest.get().filter(|fewest| fewest.is_proved())?;
        let list = ListBest {
            order: fewest.order(),
            side: fewest.side(),
        };
        let is_wanted = is_asked.get() || score.get() == Score::Fewest;
        (is_wanted || before == Some(&Some(list))).then_some(list)
    });
    let worker = Client::<ComputeWorker>::new();
    let listing = worker.watch(move || wanted.get(), |list| list);
    // A list for another side is no longer worth waiting for.
    Effect::new(move || {
        if wanted.read().is_none() {
            worker.stop()
        }
    });
    let best = Memo::new(move |_| {
        let quilts = |codes: &Vec<Code>| Vec::from_iter(codes.iter().map(Code::dissection));
        listing.read(|reply| Some(reply.as_ref().map(quilts).map_err(sentence)))
    });
    let hint = Memo::new(move |_| {
        let best = best.read();
        let best = best.as_ref().filter(|_| is_asked.get())?.as_ref().ok()?;
        Hint::new(&board.read(), best)
    });

    let order = move || {
        target_score
            .get()
            .map_or(0, |target_score| target_score.order)
    };
    let is_busy = Memo::new(move |_| is_asked.get() && best.read().is_none());
    let remark = Memo::new(move |_| match (hint.get(), &*best.read()) {
        (Some(hint), _) => hint.answer(order()),
        (None, Some(Err(cause))) if is_asked.get() => {
            format!("That is not known, as the search stopped. {cause}")
        }
        _ if is_busy.get() => format!("Searching… {:.0}%", 100.0 * worker.progress.get()),
        (None, best) => score.get().remark(
            best.as_ref()
                .and_then(|best| Some(best.as_ref().ok()?.len())),
        ),
    });
    let ask = move |_| match hint.get_untracked() {
        Some(Hint::Place(square)) => {
            game.select(square);
            game.play(|board| board.with([square]));
        }
        Some(Hint::TakeBack(square)) => {
            game.select(square);
            game.marked.set(Some(square));
        }
        None => {
            if worker.failure.read_untracked().is_some() {
                worker.failure.set(None);
            }
            asked_of.set(Some(board.get_untracked()));
        }
    };
    let offer = move || match hint.get() {
        Some(hint) => hint.offer().to_owned(),
        None => format!("Can this still be done in {}?", order()),
    };
    let is_proved = move || {
        target_score
            .get()
            .is_some_and(|target_score| target_score.is_proved)
    };
    // Hints are read from the list of a side's best quilts.
    let has_hints =
        Memo::new(move |_| fewest.read().is_some() && is_proved() && score.get() != Score::Fewest);
    let solution = Memo::new(move |_| {
        let size = rectangle().filter(|_| score.get() != Score::Fewest)?;
        Some(Link::to(SideRoute::of(Target::Rectangle(size))).href())
    });
    view! {
        <section class="score" aria-label="Score">
            <dl>
                <div>
                    <dt>"Squares used"</dt>
                    <dd>{move || grouped(board.read().squares().len())}</dd>
                </div>
                <Show when=move || target_score.read().is_some()>
                    <div>
                        <dt>{move || if is_proved() { "Fewest possible, proved" } else { "Fewest known, not proved" }}</dt>
                        <dd>{order}</dd>
                    </div>
                </Show>
            </dl>
            <FewestStatus resource />
            <p role="status" class:won=move || score.get() == Score::Fewest class:busy=is_busy>{remark}</p>
            <div class="row">
                <Show when=move || has_hints.get()>
                    <button type="button" on:click=ask>{offer}</button>
                </Show>
                <ShowLet some=solution let:href>
                    <a href=href>"See a solution"</a>
                </ShowLet>
                {move || (!matches!(score.get(), Score::Bare { .. })).then(|| children())}
            </div>
        </section>
    }
}
