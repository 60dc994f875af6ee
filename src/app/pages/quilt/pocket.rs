//! One horizontal line, seen three ways: the paper's Figure 3.

use leptos::prelude::*;

use super::export_href;
use super::pager::{PageInLink, Pager};
use crate::app::components::{Formula, QuiltCanvas};
use crate::app::models::equations::{balance, node_keys, pocket_keys};
use crate::app::models::paging::Paging;
use crate::app::models::screen::lettered_style;
use crate::app::route::QuiltRoute;
use crate::app::router::{CurrentRoute, use_router};
use crate::figure::{Highlight, Overlay};
use crate::network::Network;
use crate::tiling::Dissection;
use crate::transversal::Graph;

/// The three small figures are drawn up to this order.
const MAX_ORDER: usize = 200;
/// In millimetres.
const FIGURE_WIDTH: f64 = 70.0;

#[component]
pub fn PocketFigures(
    route: CurrentRoute<QuiltRoute>,
    quilt: Memo<Dissection>,
    graph: Memo<Graph>,
    network: Memo<Network>,
) -> impl IntoView {
    let page = PageInLink::new(route, |pages| &mut pages.pocket);
    // Every node but the top and the base has a pocket.
    let count = move || network.read().nodes.len() as u128 - 2;
    let paging = Memo::new(move |_| Paging::new(Some(count()), 1, page.get()));
    let node = move || paging.get().shown().start as usize + 1;
    let segment = Signal::derive(move || node_keys(&network.read(), node()));
    let paths = Signal::derive(move || {
        pocket_keys(&graph.read(), &network.read(), node()).unwrap_or_default()
    });
    let excuse = Memo::new(move |_| {
        if count() == 0 {
            Some("This dissection has no inner horizontal line, and so no pocket.".to_owned())
        } else if quilt.read().order() > MAX_ORDER {
            Some(format!(
                "Pockets are drawn up to order {MAX_ORDER}; here they would be too small to see."
            ))
        } else {
            None
        }
    });
    view! {
        <section class="pocket">
            <div class="page-title">
                <h2>"A horizontal pocket"</h2>
                <Pager noun="pocket" page paging />
            </div>
            <p>
                "Two West-East paths part, pass over and under one horizontal segment, and meet again. "
                "The difference of two traverses that go round it is the equation of that segment’s node."
            </p>
            <Show when=move || excuse.read().is_none() fallback=move || view! { <p>{excuse}</p> }>
                <p class="display">
                    <Formula text=move || balance(&network.read(), node()) />
                </p>
                <div class="triptych">
                    <Spotlight quilt caption="A segment" overlay=Overlay::None pinned=segment />
                    <Spotlight quilt caption="Its node of the network" overlay=Overlay::Network pinned=segment />
                    <Spotlight quilt caption="Its pocket of the graph" overlay=Overlay::Graph pinned=paths />
                </div>
                <p class="export-pocket">
                    <a href=move || export_href(route, Highlight::Pocket(node()))>"Export this pocket"</a>
                </p>
            </Show>
        </section>
    }
}

/// A small figure in which all but what is pinned steps back.
#[component]
fn Spotlight(
    quilt: Memo<Dissection>,
    caption: &'static str,
    overlay: Overlay,
    pinned: Signal<String>,
) -> impl IntoView {
    let router = use_router();
    let style = move || lettered_style(&router.style.read(), overlay, FIGURE_WIDTH);
    view! {
        <figure>
            <QuiltCanvas quilt style pinned class="canvas spotlight" />
            <figcaption>{caption}</figcaption>
        </figure>
    }
}
