//! The answer for the side of a quilt.

use leptos::prelude::*;

use super::Badge;
use super::optimal::OptimalQuilts;
use crate::app::components::{
    CodeLine, FewestResource, FewestStatus, FewestVerdict, Linked, ParentAndChildren, QuiltDetails,
    QuiltFigure, ShowSome,
};
use crate::app::models::browse::MAX_ORDER;
use crate::app::models::quilt::is_optimal;
use crate::app::models::side::{evidence, optimal_list, standing};
use crate::app::route::{Link, QuiltRoute, Route, SideRoute};
use crate::app::router::CurrentRoute;
use crate::app::workers::use_workers;
use crate::fewest::{Fewest, ProofRun};
use crate::tiling::Dissection;

/// A relative that is a record is shown on its own side's page, so that one record leads to the next.
fn page_of(quilt: Dissection) -> Route {
    match is_optimal(&quilt) {
        true => SideRoute {
            selected: Some(quilt.clone()),
            ..SideRoute::new(quilt.width())
        }
        .into(),
        false => QuiltRoute::new(quilt).into(),
    }
}

#[component]
pub fn BestQuilt(route: CurrentRoute<SideRoute>, side: Signal<u64>) -> impl IntoView {
    let resource = FewestResource::new(side);
    let answer = Memo::new(move |_| resource.get());
    view! {
        <FewestStatus resource />
        <ShowSome value=answer let:fewest>
            <SideAnswer route fewest />
        </ShowSome>
    }
}

#[component]
fn SideAnswer(route: CurrentRoute<SideRoute>, fewest: Signal<Fewest>) -> impl IntoView {
    let pool = use_workers().pool;
    let quilt = route.select(move |route| route.shown(fewest.read().quilt()));
    let whole_list = Memo::new(move |_| optimal_list(&fewest.read()));
    // A longer search starts only when it is asked for.
    let list = Memo::new(move |_| whole_list.get().filter(|list| list.order <= MAX_ORDER));
    let long_list = Memo::new(move |_| whole_list.get().filter(|list| list.order > MAX_ORDER));
    Effect::new(move || pool.start(list.get().map(|list| list.tasks()).unwrap_or_default()));
    view! {
        <div class="side">
            <section class="side-status" aria-label="What is known">
                <Badge is_proved=Signal::derive(move || fewest.read().is_proved()) />
                <FewestVerdict fewest ways=None />
            </section>
            <Linked class="side-figure">
                <QuiltFigure quilt on_turn=move |turned| route.replace(|route| route.selected = Some(turned)) link_of=move |quilt| route.link(|route| route.selected = Some(quilt)) />
            </Linked>
            <section class="side-details details" aria-label="This quilt">
                <p class="evidence">
                    {move || evidence(&fewest.read())} " " {move || standing(&fewest.read())} " "
                    {move || long_list.get().map(|list| view! { <a href=Link::to(list).href()>"List its optimal quilts"</a> })}
                </p>
                <ShowSome value=list let:list>
                    <OptimalQuilts route list quilt />
                </ShowSome>
                <ParentAndChildren quilt page_of />
                <QuiltDetails quilt>
                    <ShowLet some=move || fewest.read().proof().map(ProofRun::command) let:command>
                        <p class="hint">"This run rules out one square fewer, as those of lower orders do the rest:"</p>
                        <CodeLine name="command" text=command />
                    </ShowLet>
                </QuiltDetails>
            </section>
        </div>
    }
}
