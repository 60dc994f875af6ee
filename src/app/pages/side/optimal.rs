//! All the quilts of a side that have its least order.

use leptos::prelude::*;

use crate::app::components::{Gallery, GalleryState, PoolProgress};
use crate::app::models::text::counted;
use crate::app::route::{BrowseRoute, Link, SideRoute};
use crate::app::router::{CurrentRoute, use_router};
use crate::app::workers::{Workers, use_workers};
use crate::relations::Grouping;
use crate::tiling::Dissection;

/// This many thumbnails fit in one row.
const ONE_ROW: usize = 4;

#[component]
pub fn OptimalQuilts(
    route: CurrentRoute<SideRoute>,
    list: Signal<BrowseRoute>,
    #[prop(into)] quilt: Signal<Dissection>,
) -> impl IntoView {
    let Workers { lists, pool } = use_workers();
    let router = use_router();
    let source = Memo::new(move |_| list.read().source());
    let version = Signal::derive(move || Some(pool.version_of(source.get()?)));
    let select = move |quilt| {
        router.replace(
            untrack(|| route.link(|route| route.selected = Some(quilt))).without_crosses(),
        );
    };
    let selected = Signal::derive(move || Some(quilt.get()));
    let gallery = GalleryState::new(version, selected, Callback::new(select));
    let title = move || match gallery.count() {
        count @ 1.. if gallery.is_complete.get() => {
            counted(count, "optimal quilt", "optimal quilts")
        }
        _ => "Finding all the optimal quilts…".to_owned(),
    };
    let resume = move || {
        lists.failure.set(None);
        pool.start(list.read().tasks());
    };
    let by_family = move || {
        let mut list = list.get();
        list.filter.grouping = Some(Grouping::Family);
        Link::to(list).href()
    };
    view! {
        <div class="headline">
            <h2>{title}</h2>
            <Show when=move || { gallery.count() > ONE_ROW }>
                <a href=by_family>"By family"</a>
            </Show>
            <PoolProgress on_resume=resume />
        </div>
        <div class:one-row=move || gallery.count() <= ONE_ROW>
            <Gallery state=gallery />
        </div>
    }
}
