//! Choosing a candidate graph, by its order and number or by how its search ends.

use std::ops::RangeInclusive;

use leptos::prelude::*;
use leptos::task::spawn_local;

use crate::app::components::{Menu, Select, SelectOption, TextField, use_toasts};
use crate::app::models::searched::example_quilt;
use crate::app::models::text::{grouped, number_up_to, sentence};
use crate::app::route::{SearchRoute, SearchSubject};
use crate::app::router::CurrentRoute;
use crate::app::workers::use_workers;
use crate::planar::Triangulation;
use crate::worker::{FindCandidate, Seek};

/// Order 10 has 16,534 candidates, which a worker goes through in a blink.
const ORDERS: RangeInclusive<usize> = 4..=10;
const DEFAULT_ORDER: usize = 8;

const SEEKS: [(Seek, &str); 4] = [
    (Seek::Any, "Next graph"),
    (Seek::Oblong, "Next that fails"),
    (Seek::Degenerate, "Next that loses a square"),
    (Seek::Solved, "Next that works"),
];

/// Where the graph on show came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum GraphSource {
    Link,
    Edited,
    Example,
    Order(usize),
}

impl GraphSource {
    fn of(subject: &SearchSubject) -> GraphSource {
        match subject {
            SearchSubject::Example => GraphSource::Example,
            SearchSubject::Quilt(quilt) if *quilt == example_quilt() => GraphSource::Example,
            SearchSubject::Quilt(_) => GraphSource::Link,
            SearchSubject::Graph(slug) => match Triangulation::from_slug(slug) {
                Ok(graph) if ORDERS.contains(&graph.order()) => GraphSource::Order(graph.order()),
                _ => GraphSource::Link,
            },
        }
    }

    fn label(self) -> String {
        match self {
            GraphSource::Link => "this link’s".to_owned(),
            GraphSource::Edited => "as edited".to_owned(),
            GraphSource::Example => "the example".to_owned(),
            GraphSource::Order(order) => format!("order {order}"),
        }
    }
}

#[component]
pub fn Picker(route: CurrentRoute<SearchRoute>) -> impl IntoView {
    let toasts = use_toasts();
    let lists = use_workers().lists;
    let source = route.select(|route| GraphSource::of(&route.subject));
    let is_edited = route.select(|route| !route.edits.is_empty());
    let chosen = Memo::new(move |_| {
        if is_edited.get() {
            GraphSource::Edited
        } else {
            source.get()
        }
    });
    let number = route.select(|route| route.number);
    let total = route.select(|route| route.of);
    let is_busy = RwSignal::new(false);

    // `index` counts from 0, so a link's number is the index of the graph after its own.
    let find = move |order: usize, index: usize, seek: Seek| {
        is_busy.set(true);
        let found = lists.ask(FindCandidate {
            order,
            number: index,
            seek,
        });
        spawn_local(async move {
            let found = found.await;
            is_busy.try_set(false);
            match found {
                Ok(candidate) => route.push(|route| {
                    route.switch_to(SearchSubject::Graph(candidate.slug));
                    route.number = Some(candidate.number + 1);
                    route.of = Some(candidate.total);
                }),
                Err(error) => toasts.say(sentence(error)),
            }
        });
    };
    let order = move || match source.get_untracked() {
        GraphSource::Order(order) => order,
        _ => DEFAULT_ORDER,
    };
    let next = move |seek| find(order(), number.get_untracked().unwrap_or(0), seek);
    let go_to = move |text: String| {
        let number = number_up_to(&text, total.get().unwrap_or(usize::MAX))?;
        find(order(), number - 1, Seek::Any);
        Ok(())
    };
    let set_source = move |source| match source {
        GraphSource::Link | GraphSource::Edited => {}
        GraphSource::Example => route.push(|route| route.switch_to(SearchSubject::Example)),
        GraphSource::Order(order) => find(order, 0, Seek::Any),
    };
    let sources = Memo::new(move |_| {
        let own =
            Some(chosen.get()).filter(|own| matches!(own, GraphSource::Link | GraphSource::Edited));
        let all = own
            .into_iter()
            .chain([GraphSource::Example])
            .chain(ORDERS.map(GraphSource::Order));
        let choice = |value: GraphSource| SelectOption {
            value,
            name: value.label(),
        };
        all.map(choice).collect::<Vec<_>>()
    });
    let number_text =
        Signal::derive(move || number.get().map(|n| n.to_string()).unwrap_or_default());
    let place = move || {
        let (number, total) = number.get().zip(total.get())?;
        Some(format!("Graph {} of {}", grouped(number), grouped(total)))
    };
    let next_button = move |(seek, label): (Seek, &'static str)| {
        view! { <button type="button" on:click=move |_| next(seek)>{label}</button> }
    };
    view! {
        <div class="picker">
            <span class="hint" class:busy=is_busy role="status">{place}</span>
            <Menu label="Other graphs">
                <Select label="Graph" options=sources.into() value=chosen on_change=set_source />
                <Show when=move || matches!(source.get(), GraphSource::Order(_))>
                    <TextField label="Number" inputmode="numeric" value=number_text on_change=go_to />
                </Show>
                <span class="cluster">{SEEKS.map(next_button)}</span>
            </Menu>
        </div>
    }
}
