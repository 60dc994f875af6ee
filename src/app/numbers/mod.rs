//! Numbers: the paper's tables and sequences, computed here.

mod fewest;
mod plot;
mod sequences;
mod tables;

use leptos::prelude::*;

pub use fewest::fewest;

use super::link::Place;
use super::reactive::{live, memo};
use super::services::{say, services};
use super::widgets::text::paragraph;
use super::widgets::{Markup, button, progress, text_field};
use super::workers::Status;
use crate::enumeration::Method;
use crate::numbers::Table;
use crate::worker::Task;
use fewest::MAX_COUNTED_ORDER;

/// Every count up to an order by the fast method and by the paper's, and every census up to a side.
fn tasks(order: usize, graph_order: usize, side: u64) -> Vec<Task> {
    let counts = (1..=order).map(|order| Task::Count {
        order,
        method: Method::Network,
    });
    let graphs = (4..=graph_order).map(|order| Task::Count {
        order,
        method: Method::Graph,
    });
    let mut tasks: Vec<Task> = counts
        .chain(graphs)
        .chain((1..=side).map(|side| Task::Census { side }))
        .collect();
    tasks.sort_by(|a, b| a.cost().total_cmp(&b.cost()));
    // The longest starts early, or it would run on alone at the end; but after the quick ones have shown.
    let quick = tasks.iter().take_while(|task| task.cost() < 0.3).count();
    if quick < tasks.len() {
        tasks[quick..].rotate_right(1);
    }
    tasks
}

pub fn page(place: Place) -> AnyView {
    let pool = services().pool;
    let (extent, written) = (place.param("compute"), place.param("side"));
    let wanted = memo(move || {
        if extent.read().is_empty() {
            tasks(15, 10, 12)
        } else {
            tasks(MAX_COUNTED_ORDER, 13, 14)
        }
    });
    let side = memo(move || {
        written
            .read()
            .parse()
            .ok()
            .filter(|&side| side > 0)
            .unwrap_or(13)
    });
    let set_side = move |text: String| match text.trim().parse::<u64>() {
        Ok(side) if side > 0 => place.go(|link| link.with("side", &side.to_string())),
        _ => say(format!(
            "“{text}” is not a side. A side is a whole number, from 1 up."
        )),
    };
    let more = move || {
        let compute = button("Compute the rest (about a minute)", move || {
            place.adjust(|link| link.with("compute", "all"))
        });
        (extent.read().is_empty() && *pool.status.read() == Status::Idle)
            .then(|| view! { <span class="primary">{compute}</span> })
    };
    let table = move |make: fn(&crate::numbers::Facts) -> Table, file, is_heat_map, note| {
        tables::section(
            memo(move || make(&pool.facts.read())),
            file,
            is_heat_map,
            note,
        )
    };
    view! {
        <div class="page-title sticky">
            <h1>"The numbers, recomputed"</h1>
            {live(more)}
            {progress(move || pool.start(wanted.get_untracked()))}
        </div>
        <p class="lead">
            "Everything here is computed in your browser as you watch. A tick marks agreement with the published value, and "
            <span class="pending">"?"</span>" what has not been computed yet."
        </p>
        <div class="numbers-top">
            <section class="fewest">
                <h2 inner_html=super::widgets::text::typeset("The fewest squares for side $n$")></h2>
                {text_field("Side", ("numeric", ""), move || side.get().to_string(), set_side)}
                {fewest(side.into(), wanted.into())}
            </section>
            <section>
                <h2 inner_html=super::widgets::text::typeset("The least order, $f(n)$")></h2>
                {paragraph(
                    "It lies between the bounds of Conway and Trustrum. Each point opens the quilts that achieve it.",
                )}
                {Markup::new(move || plot::plot(&pool.facts.read(), side.get())).view("plot")}
            </section>
        </div>
        {table(
            Table::by_side_and_order,
            "table-1",
            true,
            "The paper’s Table 1: prime quilts up to symmetry. Each cell opens its quilts.",
        )}
        <div class="numbers-pair">
            {table(
                Table::funnels,
                "table-2",
                false,
                "The paper’s Table 2. The page runs its method to order 13; <code>perkins count 14 --method graph</code> goes on from there.",
            )}
            {table(Table::least_orders, "table-4", false, "The paper’s Table 4.")}
        </div>
        {table(Table::largest_sides, "table-3", false, "The paper’s Table 3.")}
        {sequences::sequences()}
    }
    .into_any()
}
