//! Numbers: the paper's tables and sequences, computed here, and the fewest squares for each side.

mod agreement;
mod plot;
mod sequences;
mod table;

use leptos::html::Div;
use leptos::prelude::*;
use web_sys::{ScrollIntoViewOptions, ScrollLogicalPosition};

use crate::app::components::{FewestAnswer, PoolProgress, Prose, SideField};
use crate::app::route::{DEFAULT_SIDE, Link, NumbersRoute, SideRoute};
use crate::app::router::CurrentRoute;
use crate::app::workers::{Status, use_workers};
use crate::numbers::CountTable;
use plot::Plot;
use sequences::Sequences;
use table::TableSection;

#[component]
pub fn NumbersPage(route: CurrentRoute<NumbersRoute>) -> impl IntoView {
    let pool = use_workers().pool;
    let tasks = route.select(NumbersRoute::tasks);
    Effect::new(move || pool.start(tasks.get()));
    let can_go_on =
        move || !route.with(|route| route.compute_all) && *pool.status.read() == Status::Idle;
    view! {
        <div class="page-title sticky">
            <h1>"The numbers, recomputed"</h1>
            <Show when=can_go_on>
                <button type="button" class="primary" on:click=move |_| route.replace(|route| route.compute_all = true)>
                    "Compute the rest (about a minute)"
                </button>
            </Show>
            <PoolProgress on_resume=move || pool.start(tasks.get_untracked()) />
        </div>
        <p class="lead">
            "The tables and sequences of " <a href="https://arxiv.org/abs/1308.5420" rel="noreferrer">"Wynn’s paper"</a>
            " are computed in your browser as you watch. "
            "A tick marks agreement with the published values, and "
            <span class="pending">"?"</span> " what has not been computed yet."
        </p>
        <FewestSquares route />
        <div class="numbers-by-order">
            <TableSection make=CountTable::by_order file="quilts-by-order">
                "Turns and reflections of a quilt count as one, except in the middle column."
            </TableSection>
        </div>
        <TableSection make=CountTable::by_side_and_order file="table-1" is_heat_map=true>
            "The paper’s Table 1: quilts up to symmetry. Each cell opens its quilts."
        </TableSection>
        <div class="numbers-pair">
            <TableSection make=CountTable::funnels file="table-2">
                "The paper’s Table 2. The page runs its method to order 13; on the command line, "
                <code>"perkins count 14 --method graph"</code> " goes on from there. "
                "Until then, the dissections are counted by the fast method, and get no tick."
            </TableSection>
            <TableSection make=CountTable::least_orders file="table-4">"The paper’s Table 4."</TableSection>
        </div>
        <TableSection make=CountTable::largest_sides file="table-3">"The paper’s Table 3."</TableSection>
        <Sequences />
    }
}

#[component]
fn FewestSquares(route: CurrentRoute<NumbersRoute>) -> impl IntoView {
    let side = Signal::from(route.select(|route| route.side.unwrap_or(DEFAULT_SIDE)));
    let choose = move |side| route.push(|route| route.side = Some(side));
    // In one column, the answer is above the plot.
    let both = NodeRef::<Div>::new();
    let choose_on_plot = move |side| {
        choose(side);
        let options = ScrollIntoViewOptions::new();
        options.set_block(ScrollLogicalPosition::Nearest);
        both.get()
            .inspect(|it| it.scroll_into_view_with_scroll_into_view_options(&options));
    };
    view! {
        <div class="numbers-top" node_ref=both>
            <section class="fewest">
                <h2><Prose text="The fewest squares for side $n$" /></h2>
                <div class="row">
                    <SideField side on_change=choose />
                    <a href=move || Link::to(SideRoute::new(side.get())).href()>"See it large"</a>
                </div>
                <FewestAnswer side />
            </section>
            <section>
                <h2>"Every side to 40,000"</h2>
                <p>"The number of squares, from our table of quilts. Choose a point to see its quilt."</p>
                <Plot chosen=side on_choose=Callback::new(choose_on_plot) />
            </section>
        </div>
    }
}
