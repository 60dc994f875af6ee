//! Browse by side: the quilt with the fewest squares that we know, and how far that is proved.

mod optimal;

use leptos::prelude::*;

use crate::app::components::{
    CodeLine, FewestFailure, FewestResource, FewestVerdict, Glossary, Icon, IconButton, Linked,
    QuiltActions, QuiltCodes, QuiltFigure, QuiltSummary, ShowSome, SideField, Term, on_shortcut,
};
use crate::app::models::browse::MAX_ORDER;
use crate::app::models::side::{evidence, optimal_list, standing};
use crate::app::route::{BrowseRoute, Link, PlayRoute, SideRoute};
use crate::app::router::{CurrentRoute, use_router};
use crate::app::workers::use_workers;
use crate::fewest::{Fewest, ProofRun, lower_bound};
use crate::tiling::MAX_SIDE;
use optimal::OptimalQuilts;

#[component]
pub fn SidePage(route: CurrentRoute<SideRoute>) -> impl IntoView {
    let resource = FewestResource::new(route.select(|route| route.side).into());
    let answer = Memo::new(move |_| resource.get());
    view! {
        <SideChoice route />
        <FewestFailure resource />
        <ShowSome value=answer let:fewest>
            <Answer route fewest />
        </ShowSome>
    }
}

#[component]
fn SideChoice(route: CurrentRoute<SideRoute>) -> impl IntoView {
    let router = use_router();
    let side = route.select(|route| route.side);
    let link_to = move |side| {
        let mut link =
            untrack(|| route.link(|route| *route = SideRoute::new(side))).without_crosses();
        link.figure.zoom = 1;
        link
    };
    let neighbour = move |step| {
        link_to(
            side.get_untracked()
                .saturating_add_signed(step)
                .clamp(1, MAX_SIDE),
        )
    };
    // Back undoes a click, but need not retrace every arrow key.
    on_shortcut(move |event| match &*event.key() {
        "ArrowLeft" => router.replace(neighbour(-1)),
        "ArrowRight" => router.replace(neighbour(1)),
        _ => {}
    });
    let by_hand = move || PlayRoute::of_side(side.get()).map(|play| Link::to(play).href());
    let by_order =
        move || Link::to(BrowseRoute::order(lower_bound(side.get()).min(MAX_ORDER))).href();
    view! {
        <div class="side-choice">
            <h1>"The fewest squares for " <Term of=Glossary::Side>"side"</Term></h1>
            <span class="cluster">
                <IconButton icon=Icon::BACK label="Previous side" on_click=move || router.push(neighbour(-1)) />
                <SideField side=side.into() on_change=move |side| router.push(link_to(side)) />
                <IconButton icon=Icon::FORWARD label="Next side" on_click=move || router.push(neighbour(1)) />
            </span>
            <div class="row">
                {move || by_hand().map(|href| view! { <a href=href>"Try it yourself"</a> })}
                <a href=by_order>"Browse by order"</a>
            </div>
        </div>
    }
}

#[component]
fn Answer(route: CurrentRoute<SideRoute>, fewest: Signal<Fewest>) -> impl IntoView {
    let pool = use_workers().pool;
    let quilt = route.select(move |route| route.shown(&fewest.read()));
    let list = Memo::new(move |_| optimal_list(&fewest.read()));
    Effect::new(move || pool.start(list.get().map(|list| list.tasks()).unwrap_or_default()));
    let is_proved = move || fewest.read().is_proved();
    view! {
        <div class="side">
            <section class="side-status" aria-label="What is known">
                <p class="badge" class:proved=is_proved>
                    {move || if is_proved() { "Proved" } else { "Not proved" }}
                </p>
                <FewestVerdict fewest ways=None />
            </section>
            <Linked class="side-figure">
                <QuiltFigure quilt on_turn=move |turned| route.replace(|route| route.selected = Some(turned)) />
            </Linked>
            <section class="side-details details" aria-label="This quilt">
                <p class="evidence">
                    {move || evidence(&fewest.read())} " " {move || standing(&fewest.read())}
                </p>
                <ShowSome value=list let:list>
                    <OptimalQuilts route list quilt />
                </ShowSome>
                <QuiltSummary quilt />
                <div class="row">
                    <QuiltActions quilt />
                </div>
                <details>
                    <summary>"Codes and more"</summary>
                    <QuiltCodes quilt />
                    <ShowLet some=move || fewest.read().proof().map(ProofRun::command) let:command>
                        <p class="hint">"This run rules out one square fewer, as those of lower orders do the rest:"</p>
                        <CodeLine name="command" text=command />
                    </ShowLet>
                </details>
            </section>
        </div>
    }
}
