//! The answer for a rectangle, which a worker finds and then improves.

use leptos::prelude::*;

use super::Badge;
use crate::app::components::{
    Linked, Notice, QuiltDetails, QuiltFigure, ShowSome, VerdictSentence, Waiting,
};
use crate::app::models::side::{FewestSentence, rectangle_evidence};
use crate::app::models::text::sentence;
use crate::app::route::SideRoute;
use crate::app::router::CurrentRoute;
use crate::app::workers::{Client, use_workers};
use crate::fewest::rectangle::{FewestRectangle, QUICK_DEPTH, RectangleSize};
use crate::worker::{ComputeWorker, TileRectangle};

/// One more would keep a tab busy for many minutes.
const MAX_DEPTH: usize = 20;

#[component]
pub fn BestRectangle(route: CurrentRoute<SideRoute>, size: RectangleSize) -> impl IntoView {
    let pool = use_workers().pool;
    Effect::new(move || untrack(|| pool.start(Vec::new())));

    let worker = Client::<ComputeWorker>::new();
    // There is none after Cancel.
    let depth = RwSignal::new(Some(QUICK_DEPTH));
    let answer = worker.watch(
        move || depth.get(),
        move |depth| TileRectangle { size, depth },
    );
    // The deepest search that has finished, and the best that any has found.
    let searched = Memo::new(move |before: Option<&Option<(usize, FewestRectangle)>>| {
        let before = before.cloned().flatten();
        let found = answer.read(|reply| Some(reply.as_ref().ok()?.answer()));
        match depth.get().zip(found) {
            Some((depth, found)) => Some((depth, found.at_best(before.map(|(_, best)| best)))),
            None => before,
        }
    });
    let next_depth = Memo::new(move |_| {
        let (done, best) = searched.get()?;
        let next = size.usual_depth().max(done + 1);
        (!best.is_proved() && next <= MAX_DEPTH).then_some(next)
    });
    let go_on = move || {
        worker.progress.set(0.0);
        depth.set(next_depth.get_untracked());
    };
    Effect::new(move || {
        if next_depth.get() == Some(size.usual_depth()) {
            go_on();
        }
    });
    let cancel = move |_| {
        depth.set(None);
        worker.stop();
    };

    let is_running =
        Memo::new(move |_| depth.get().is_some() && answer.read(|_| Some(())).is_none());
    let failure = Memo::new(move |_| worker.failure.get().map(sentence));
    let can_go_on =
        move || !is_running.get() && next_depth.get().is_some() && failure.get().is_none();
    let best = Memo::new(move |_| Some(searched.get()?.1));
    view! {
        <ShowLet some=failure let:message>
            <Notice error=true title="The search stopped" message>
                <button type="button" on:click=move |_| worker.failure.set(None)>"Try again"</button>
            </Notice>
        </ShowLet>
        <Show when=move || is_running.get() && best.read().is_none()>
            <Waiting text="Looking for a tiling…" />
        </Show>
        <ShowSome value=best let:fewest>
            <RectangleAnswer route fewest>
                <Show when=move || is_running.get()>
                    <div class="progress">
                        <progress aria-label="Progress" value=move || worker.progress.get()></progress>
                        <span>"Looking for fewer…"</span>
                        <button type="button" on:click=cancel>"Cancel"</button>
                    </div>
                </Show>
                <Show when=can_go_on>
                    <div class="progress">
                        <button type="button" on:click=move |_| go_on()>"Search further"</button>
                    </div>
                </Show>
            </RectangleAnswer>
        </ShowSome>
    }
}

/// The children are the controls of the search.
#[component]
fn RectangleAnswer(
    route: CurrentRoute<SideRoute>,
    fewest: Signal<FewestRectangle>,
    children: Children,
) -> impl IntoView {
    let tiling = route.select(move |route| Some(route.shown(fewest.read().tiling()?)));
    let verdict = Memo::new(move |_| FewestSentence::of_rectangle(&fewest.read()));
    view! {
        <div class="side">
            <section class="side-status" aria-label="What is known">
                <Badge is_proved=Signal::derive(move || fewest.read().is_proved()) />
                <VerdictSentence verdict />
            </section>
            <ShowSome value=tiling let:quilt>
                <Linked class="side-figure">
                    <QuiltFigure quilt on_turn=move |turned| route.replace(|route| route.selected = Some(turned)) link_of=move |quilt| route.link(|route| route.selected = Some(quilt)) />
                </Linked>
            </ShowSome>
            <section class="side-details details" aria-label="This tiling">
                <p class="evidence">{move || rectangle_evidence(&fewest.read())}</p>
                {children()}
                <ShowSome value=tiling let:quilt>
                    <QuiltDetails quilt />
                </ShowSome>
            </section>
        </div>
    }
}
