//! Choosing a candidate graph to search, by its order and number or by how it ends.

use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

use crate::app::link::{Link, Place};
use crate::app::reactive::{live, memo};
use crate::app::services::{say, services};
use crate::app::widgets::text::{grouped, sentence};
use crate::app::widgets::{button, choice, text_field};
use crate::planar::Triangulation;
use crate::worker::{Candidate, Question, Reply, Seek};

/// The paper's Figure 1, which is the example throughout.
pub const FIGURE_ONE: &str = "8-5-5-3-2-2-2-1-1-1-1";
/// Order 10 has 16,534 candidates, which the keeper goes through in a blink.
const ORDERS: std::ops::RangeInclusive<usize> = 4..=10;
const DEFAULT_ORDER: usize = 8;

pub fn picker(place: Place) -> AnyView {
    let (slug, number, total) = (place.part(2), place.param("number"), place.param("of"));
    let order = memo(move || {
        Triangulation::from_slug(slug.read().as_deref()?)
            .ok()
            .map(|graph| graph.order())
            .filter(|order| ORDERS.contains(order))
    });
    let pick = move |order: usize, number: usize, seek: Seek| {
        let asked = services().keeper.ask(Question::Candidate {
            order,
            number,
            seek,
        });
        spawn_local(async move {
            match asked.await {
                Ok(Reply::Candidate(Candidate {
                    number,
                    total,
                    slug,
                })) => place.go(|link: Link| {
                    let kept = link
                        .keeping(|key, _| key == "mode" || key == "view")
                        .with_path(&["search", "graph", &slug]);
                    kept.with("number", &(number + 1).to_string())
                        .with("of", &total.to_string())
                }),
                answer => say(sentence(&answer.err().unwrap_or_default())),
            }
        });
    };
    let current_order = move || order.get_untracked().unwrap_or(DEFAULT_ORDER);
    // The link counts from 1, so its number is the index of the next.
    let next = move |seek: Seek| {
        move || {
            pick(
                current_order(),
                number.get_untracked().parse().unwrap_or(0),
                seek,
            )
        }
    };
    let go_to = move |text: String| match text.replace(',', "").trim().parse::<usize>() {
        Ok(number)
            if (1..=total.get_untracked().parse().unwrap_or(usize::MAX)).contains(&number) =>
        {
            pick(current_order(), number - 1, Seek::Any)
        }
        _ => say(format!(
            "“{text}” is not the number of a graph of this order."
        )),
    };
    let orders = [(String::new(), "the example".to_owned())]
        .into_iter()
        .chain(ORDERS.map(|order| (order.to_string(), format!("order {order}"))));
    let set_order = move |order: String| match order.parse() {
        Ok(order) => pick(order, 0, Seek::Any),
        Err(_) => place.go(|link| {
            link.keeping(|key, _| key == "mode" || key == "view")
                .with_path(&["search"])
        }),
    };
    let first = place.part(1);
    let is_other_quilt = memo(move || {
        order.get().is_none()
            && first
                .read()
                .as_deref()
                .is_some_and(|slug| slug != FIGURE_ONE)
    });
    let graphs = move || {
        let own = is_other_quilt
            .get()
            .then(|| ("own".to_owned(), "this link’s".to_owned()));
        let current = move || {
            order.get().map_or_else(
                || if is_other_quilt.get() { "own" } else { "" }.to_owned(),
                |order| order.to_string(),
            )
        };
        choice(
            "Graph",
            own.into_iter().chain(orders.clone()),
            current,
            set_order,
        )
    };
    let is_numbered = memo(move || order.get().is_some());
    let numbering = move || {
        let of = move || {
            total
                .read()
                .parse::<usize>()
                .ok()
                .map(|total| format!("of {}", grouped(total)))
        };
        is_numbered.get().then(|| {
            view! {
                {text_field("Number", ("numeric", ""), move || number.get(), go_to)}
                <span class="hint">{live(of)}</span>
            }
        })
    };
    view! {
        <div class="picker" role="group" aria-label="Other graphs">
            {live(graphs)}
            {live(numbering)}
            {button("Next graph", next(Seek::Any))}
            {button("Next that fails", next(Seek::Failing))}
            {button("Next that works", next(Seek::Solved))}
        </div>
    }
    .into_any()
}
