//! The list of one order by one method.

use leptos::prelude::*;

use super::no_match::NoMatch;
use super::selection::SelectedQuilt;
use crate::app::components::{
    ActiveFilters, Deferred, Explained, Gallery, GalleryState, Glossary, GroupingProgress,
    ListChoice, ListToolbar, Notice, OpenMenu, PoolProgress, Select, ShowSome, choices,
};
use crate::app::models::browse::SmallOrder;
use crate::app::models::conditions::list_title;
use crate::app::models::schedule::ListProgress;
use crate::app::models::text::grouped;
use crate::app::route::{BrowseRoute, Link};
use crate::app::router::{CurrentRoute, use_router};
use crate::app::workers::{Workers, use_workers};
use crate::enumeration::Method;
use crate::worker::{ListKey, ListScope};

const METHODS: [(Method, &str); 2] = [
    (Method::Network, "Networks (fast)"),
    (Method::Graph, "Graphs (the paper’s)"),
];

#[component]
pub fn OrderListing(
    route: CurrentRoute<BrowseRoute>,
    key: ListKey,
    open_menu: OpenMenu,
) -> impl IntoView {
    let Workers { lists, pool } = use_workers();
    let found = Memo::new(move |_| pool.listings.read().get(&key).cloned().unwrap_or_default());
    // The link moves on to another list a moment before this one is unmounted.
    let source = route.select(move |route| route.source().filter(|_| route.key() == Some(key)));
    // The groups of part of a list would have the wrong leaders and counts.
    let list = Signal::derive(move || {
        let list = pool.version_of(source.get()?);
        (list.is_complete || list.source.filter.grouping_in_force().is_none()).then_some(list)
    });
    let router = use_router();
    let select = move |quilt| {
        let link = untrack(|| route.link(|route| route.selected = Some(quilt))).without_crosses();
        // Back undoes a click, but need not retrace every arrow key.
        match document().query_selector(".gallery:focus-visible") {
            Ok(Some(_)) => router.replace(link),
            _ => router.push(link),
        }
    };
    let choice = ListChoice {
        filter: route.select(|route| route.filter.clone()),
        set_filter: Callback::new(move |(filter, selected)| {
            let link =
                untrack(|| route.link(|route| (route.filter, route.selected) = (filter, selected)));
            router.push(link.without_crosses());
        }),
        with_graphs: route.select(|route| route.with_graphs),
        set_with_graphs: Callback::new(move |on| route.replace(|route| route.with_graphs = on)),
        is_file: false,
    };
    let chosen = route.select(|route| route.selected.clone());
    let gallery = GalleryState::new(list, chosen.into(), Callback::new(select));
    let is_complete = gallery.is_complete;
    // The fold of codes stays open from quilt to quilt.
    let shows_codes = RwSignal::new(false);

    let is_filtered = route.select(BrowseRoute::is_filtered);
    let title = move || {
        let (filter, all) = (choice.filter.read(), found.read().quilts as usize);
        list_title(
            &filter,
            is_filtered.get(),
            gallery.summary.read().as_ref(),
            all,
            // The search ends a moment before the gallery has its last quilts.
            found.read().is_complete() && is_complete.get(),
            ["quilt", "quilts"],
        )
    };
    // A list of the simple quilts lacks the compound ones of the same sizes.
    let whole_list = Signal::derive(move || {
        (found.read().is_complete() && key.scope != ListScope::Simple).then_some(key)
    });
    let is_provisional = Signal::derive(move || {
        !found.read().is_complete() && route.with(|it| it.selected.is_none())
    });
    let resume = move || {
        lists.failure.set(None);
        pool.start(route.with(BrowseRoute::tasks));
    };
    let small_order = SmallOrder::of(key.order);
    let has_quilts = small_order.is_none_or(|small| small.has_quilts);
    let has_funnel = key.method == Method::Graph && key.order > 1;
    let has_no_match = move || is_complete.get() && gallery.count() == 0;
    view! {
        <div class="browse" class:no-quilts=!has_quilts>
            <section class="browse-list" aria-label="The list">
                <div class="headline">
                    <h2 aria-live=move || if is_complete.get() { "polite" } else { "off" }>{title}</h2>
                    <PoolProgress on_resume=resume />
                    <GroupingProgress gallery />
                    <Show when=move || has_quilts>
                        <ListToolbar choice gallery among=open_menu file_name=format!("quilts-order-{}", key.order)>
                            <Explained of=Glossary::Method>
                                <Select
                                    label="Method"
                                    options=choices(METHODS)
                                    value=route.select(|route| route.method)
                                    on_change=move |method| route.push(|route| route.method = method)
                                />
                            </Explained>
                        </ListToolbar>
                    </Show>
                </div>
                <Show when=move || has_funnel>
                    <FunnelCounts found />
                </Show>
                <ShowLet some=small_order let:small>
                    <Notice title=small.title message=small.message>
                        <a href=Link::to(BrowseRoute::order(small.next)).href()>"Go on to order " {small.next}</a>
                    </Notice>
                </ShowLet>
                <Show when=move || has_quilts>
                    <ActiveFilters choice />
                    <Show when=has_no_match>
                        <NoMatch route summary=gallery.summary />
                    </Show>
                    <Gallery state=gallery choice />
                </Show>
            </section>
            <ShowSome value=gallery.selected let:quilt>
                <Deferred>
                    <SelectedQuilt route quilt whole_list is_provisional shows_codes />
                </Deferred>
            </ShowSome>
        </div>
    }
}

/// The paper's method at work.
#[component]
fn FunnelCounts(found: Memo<ListProgress>) -> impl IntoView {
    view! {
        <ol class="funnel" aria-label="The work of the paper’s method">
            <li><b>{move || grouped(found.read().funnel.graphs_considered)}</b> " graphs considered"</li>
            <li><b>{move || grouped(found.read().funnel.graphs_solved)}</b> " solved"</li>
            <li><b>{move || grouped(found.read().funnel.solutions)}</b> " solutions"</li>
            <li><b>{move || grouped(found.read().quilts)}</b> " dissections"</li>
        </ol>
    }
}
