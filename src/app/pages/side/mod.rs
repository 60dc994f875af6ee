//! The fewest squares that we know for a side or a rectangle, and how far that is proved.

mod optimal;
mod quilt;
mod rectangle;

use leptos::prelude::*;

use crate::app::components::{
    Glossary, GlossaryTerm, Icon, IconButton, ShowSome, TextField, on_shortcut,
};
use crate::app::models::browse::MAX_ORDER;
use crate::app::models::side::size_in_words;
use crate::app::models::text::{grouped, sentence};
use crate::app::route::{BrowseRoute, Link, PlayRoute, SideRoute};
use crate::app::router::{CurrentRoute, use_router};
use crate::fewest::lower_bound;
use crate::fewest::rectangle::Target;
use quilt::BestQuilt;
use rectangle::BestRectangle;

#[component]
pub fn SidePage(route: CurrentRoute<SideRoute>) -> impl IntoView {
    let side = route.select(|route| route.target.side());
    let size = route.select(|route| route.target.rectangle());
    view! {
        <SideChoice route />
        <ShowSome value=side let:side>
            <BestQuilt route side />
        </ShowSome>
        // Each rectangle has a worker of its own, which ends with it.
        <For each=move || size.get() key=|&size| size let:size>
            <BestRectangle route size />
        </For>
    }
}

#[component]
fn SideChoice(route: CurrentRoute<SideRoute>) -> impl IntoView {
    let router = use_router();
    let target = route.select(|route| route.target);
    let link_to = move |target| {
        untrack(|| route.link(|route| *route = SideRoute::of(target))).without_crosses()
    };
    let neighbour = move |step| link_to(target.get_untracked().widened(step));
    // Back undoes a click, but need not retrace every arrow key.
    on_shortcut(move |event| match &*event.key() {
        // The arrows pan a zoomed figure.
        _ if router.link.read_untracked().figure.camera.is_zoomed() => {}
        "ArrowLeft" => router.replace(neighbour(-1)),
        "ArrowRight" => router.replace(neighbour(1)),
        _ => {}
    });
    let text = move || match target.get() {
        Target::Side(side) => grouped(side),
        Target::Rectangle(size) => size_in_words(size),
    };
    let change = move |text: String| {
        router.push(link_to(Target::parse(&text).map_err(sentence)?));
        Ok(())
    };
    let by_hand = move || PlayRoute::of_target(target.get()).map(|play| Link::to(play).href());
    let is_side = Memo::new(move |_| target.get().side().is_some());
    let other_ways = move || {
        match target.get() {
        Target::Side(side) => {
            let by_order = BrowseRoute::order(lower_bound(side).min(MAX_ORDER));
            view! {
                <a href=Link::to(SideRoute::of(Target::EXAMPLE)).href()>"A rectangle"</a>
                <a href=Link::to(by_order).href()>"Browse by order"</a>
            }
            .into_any()
        }
        Target::Rectangle(size) => {
            view! { <a href=Link::to(SideRoute::new(size.width())).href()>"The quilt of side " {grouped(size.width())}</a> }.into_any()
        }
    }
    };
    view! {
        <div class="side-choice">
            <h1>
                "The fewest squares for"
                <Show when=move || is_side.get()>" " <GlossaryTerm of=Glossary::Side>"side"</GlossaryTerm></Show>
            </h1>
            <IconButton icon=Icon::BACK label="Previous side" on_click=move || router.push(neighbour(-1)) />
            <TextField label="Side" placeholder="13 or 13x11" value=text on_change=change />
            <IconButton icon=Icon::FORWARD label="Next side" on_click=move || router.push(neighbour(1)) />
            <div class="row">
                {move || by_hand().map(|href| view! { <a href=href>"Try it yourself"</a> })}
                {other_ways}
            </div>
        </div>
    }
}

#[component]
fn Badge(is_proved: Signal<bool>) -> impl IntoView {
    view! {
        <p class="badge" class:proved=is_proved>
            {move || if is_proved.get() { "Proved" } else { "Not proved" }}
        </p>
    }
}
