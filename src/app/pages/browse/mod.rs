//! Browse: a gallery of one order, and the selected quilt beside it.

mod listing;
mod no_match;
mod selection;

use leptos::prelude::*;

use crate::app::components::{
    CodeLine, Deferred, Glossary, GlossaryTerm, Notice, Segmented, Select, choices, use_picks,
};
use crate::app::models::browse::{MAX_NARROWED_ORDER, OrderRefusal};
use crate::app::models::glossary::{FIGURE_KEY, QUILT_DEFINITION};
use crate::app::route::{BrowseRoute, LearnRoute, Link};
use crate::app::router::{CurrentRoute, use_router};
use crate::app::workers::use_workers;
use listing::OrderListing;

#[component]
pub fn BrowsePage(route: CurrentRoute<BrowseRoute>) -> impl IntoView {
    let workers = use_workers();
    let tasks = route.select(BrowseRoute::tasks);
    Effect::new(move || {
        if workers.lists.failure.read().is_none() {
            workers.pool.start(tasks.get());
        }
    });

    // A link's picks join the tab's.
    let picks = use_picks();
    let linked_picks = route.select(|route| route.picked.clone());
    Effect::new(move || {
        for quilt in linked_picks.get() {
            picks.add(quilt.into());
            route.replace(|route| route.picked.clear());
        }
    });

    let refusal = route.select(BrowseRoute::refusal);
    let listed = route.select(BrowseRoute::key);
    // A menu stays open from order to order.
    let open_menu = RwSignal::new(None);
    view! {
        <p class="introduction">
            "A " <i>"quilt"</i> {QUILT_DEFINITION} {FIGURE_KEY} "; under a thumbnail is its side. "
            <a href=Link::to(LearnRoute::default()).href()>"Learn more"</a>
        </p>
        <OrderChoice route />
        <ShowLet some=refusal let:refusal>
            <PastTheLimit refusal />
        </ShowLet>
        <For each=move || listed.get() key=|&key| key let:key>
            <Deferred>
                <OrderListing route key open_menu />
            </Deferred>
        </For>
    }
}

#[component]
fn OrderChoice(route: CurrentRoute<BrowseRoute>) -> impl IntoView {
    let router = use_router();
    let order = route.select(|route| route.order);
    let options = choices((1..=MAX_NARROWED_ORDER).map(|order| (order, order)));
    let set_order = move |order| {
        let link = route.link(|route| route.change_order(order));
        router.push(link.without_crosses());
    };
    view! {
        <div class="browse-choice">
            <h1>"Quilts of " <GlossaryTerm of=Glossary::Order>"order"</GlossaryTerm></h1>
            // The style sheet shows the buttons where they fit, and otherwise the list.
            <Segmented label="Order" options value=order on_change=set_order />
            <Select label="Order" options value=order on_change=set_order />
        </div>
    }
}

#[component]
fn PastTheLimit(refusal: OrderRefusal) -> impl IntoView {
    let OrderRefusal {
        title,
        message,
        offers,
        command,
    } = refusal;
    let offer =
        |(name, list): (String, BrowseRoute)| view! { <a href=Link::to(list).href()>{name}</a> };
    view! {
        <Notice title message>
            {offers.into_iter().map(offer).collect_view()}
            <CodeLine name="command" text=command />
        </Notice>
    }
}
