//! Browse: a gallery of one order, and the selected quilt beside it.

mod download;
mod filters;
mod histogram;
mod request;
mod selection;

use leptos::prelude::*;

use super::link::Place;
use super::reactive::{deferred, derived, effect, keyed, live, memo};
use super::services::services;
use super::widgets::text::{counted, grouped};
use super::widgets::{Gallery, choice, code_line, notice, progress, segmented, switch, text_field};
use super::workers::Listing;
use crate::enumeration::Method;
use crate::tiling::Dissection;
use crate::worker::{Question, Reply, Source, Task};
use request::{DEFAULT_ORDER, MAX_ORDER, Refusal, Request};

pub fn page(place: Place) -> AnyView {
    let request = memo(move || Request::read(&place.link.read()));
    let wanted = memo(move || {
        request
            .read()
            .as_ref()
            .map(|request| (request.order, request.method))
            .map_err(Clone::clone)
    });
    let (keeper, pool) = (services().keeper, services().pool);
    effect(move || {
        if keeper.failure.get().is_none() {
            pool.start(
                wanted
                    .get()
                    .map_or(Vec::new(), |(order, method)| Task::listing(order, method)),
            );
        }
    });

    let (order, method) = (place.part(1), place.param("method"));
    let order = move || order.get().unwrap_or_else(|| DEFAULT_ORDER.to_string());
    // What the user chose to see, and not what belongs to one order, carries over.
    let carried =
        |key: &str, _: &str| !["quilt", "side", "sizes", "crosses", "zoom"].contains(&key);
    let set_order =
        move |order: String| place.go(|link| link.keeping(carried).with_path(&["order", &order]));
    let set_method = move |method: String| {
        place.go(|link| {
            link.with_path(&["order", &untrack(order)])
                .with("method", &method)
        })
    };
    let orders = (1..=MAX_ORDER).map(|order| (order, order));
    let body = keyed(
        move || wanted.get(),
        move |wanted| match wanted {
            Ok((order, method)) => deferred(move || listing(place, order, method, request)),
            Err(refusal) => refused(&refusal),
        },
    );
    view! {
        <div class="browse-choice">
            <h1>"Quilts of order"</h1>
            {segmented("Order", orders, order, set_order)}
            {choice(
                "Method",
                [("", "Networks (fast)"), ("graph", "Graphs (the paper’s)")],
                move || method.get(),
                set_method,
            )}
        </div>
        {body}
    }
    .into_any()
}

fn refused(refusal: &Refusal) -> AnyView {
    let way_on = view! { <a href=refusal.way_on.1.clone()>{refusal.way_on.0.clone()}</a> };
    let command = refusal
        .command
        .clone()
        .map(|command| code_line("command", command));
    notice(
        refusal.command.is_none(),
        refusal.title,
        &refusal.message,
        (command, way_on),
    )
}

fn explanation(order: usize) -> Option<AnyView> {
    let (title, message, next) = match order {
        1 => (
            "The trivial quilt",
            "Order 1 is the square left whole. It is counted by convention, and lies outside the methods, which all assume a cut.",
            4,
        ),
        2 | 3 => (
            "There are none",
            "A square smaller than the whole can cover only one of its corners, so any real cut needs at least four squares.",
            4,
        ),
        5 => (
            "There are none",
            "Four squares take the corners. A fifth could lie along one side at most, so on the other three sides the corner squares meet. \
             That forces opposite corners to be equal, and then they either overlap or fill the whole.",
            6,
        ),
        _ => return None,
    };
    Some(notice(
        false,
        title,
        message,
        view! { <a href=format!("#/order/{next}")>{format!("Go on to order {next}")}</a> },
    ))
}

/// The paper's method at work.
fn funnel(listing: Memo<Listing>) -> AnyView {
    let stage = move |name: &'static str, count: fn(&Listing) -> u64| {
        view! {
            <li>
                <b>{live(move || grouped(count(&listing.read())))}</b>
                " "
                {name}
            </li>
        }
    };
    view! {
        <ol class="funnel" aria-label="The work of the paper’s method">
            {stage("graphs considered", |listing| listing.funnel.graphs_considered)}
            {stage("solved", |listing| listing.funnel.graphs_solved)}
            {stage("solutions", |listing| listing.funnel.solutions)}
            {stage("dissections", |listing| listing.quilts)}
        </ol>
    }
    .into_any()
}

fn listing(
    place: Place,
    order: usize,
    method: Method,
    request: Memo<Result<Request, Refusal>>,
) -> AnyView {
    let (keeper, pool) = (services().keeper, services().pool);
    let listing = memo(move || {
        pool.listings
            .read()
            .get(&(order, method))
            .cloned()
            .unwrap_or_default()
    });
    let is_complete = memo(move || listing.read().is_complete);
    let source = memo(move || {
        let request = request
            .get()
            .ok()
            .filter(|request| (request.order, request.method) == (order, method))?;
        let mut filter = request.filter;
        if request.is_optimal {
            filter.excluded_sides = pool.facts.read().sides_below(order).ok()?;
        }
        Some(Source::Catalogue {
            order,
            method,
            filter,
        })
    });
    let first = keeper.watch(move || {
        pool.revision.track();
        Some(Question::Page {
            source: source.get()?,
            positions: 0..1,
            with_graphs: false,
        })
    });
    let selected = memo(move || {
        request.get().ok()?.quilt.or_else(|| match first.get()? {
            (_, Ok(Reply::Page(page))) => page.thumbnails.first()?.code.dissection(),
            _ => None,
        })
    });
    let select = move |quilt: Dissection| {
        let change = |link: super::link::Link| {
            link.with_path(&["order", &order.to_string()])
                .with("crosses", "")
                .with_quilt(&quilt)
        };
        // Back undoes a click, but need not retrace every arrow key.
        let by_key = document()
            .query_selector(".gallery:focus-visible")
            .is_ok_and(|gallery| gallery.is_some());
        if by_key {
            place.adjust(change)
        } else {
            place.go(change)
        }
    };
    let gallery = Gallery::new(source.into(), selected.into(), Callback::new(select));
    let thumbnails = place.param("thumbnails");
    let with_graphs = derived(move || !thumbnails.read().is_empty());

    let headline = move || {
        let (all, shown) = (listing.read().quilts as usize, gallery.count());
        let is_filtered = request.read().as_ref().is_ok_and(Request::is_filtered);
        let of = if is_filtered {
            format!("{} of ", grouped(shown))
        } else {
            String::new()
        };
        format!(
            "{of}{}{}",
            counted(all, "quilt", "quilts"),
            if is_complete.get() { "" } else { " so far" }
        )
    };
    let none_match = move || {
        let is_empty = gallery
            .summary
            .read()
            .as_ref()
            .is_some_and(|summary| summary.selected == 0 && !summary.by_side.is_empty());
        (is_empty && is_complete.get()).then(|| {
            notice(
                false,
                "No quilt passes these filters",
                "Loosen one, or clear them all.",
                filters::clear_button(place),
            )
        })
    };
    let go_to_number = move |number: String| match number.replace([',', ' '], "").parse::<usize>() {
        Ok(number) => gallery.go_to(number.saturating_sub(1)),
        Err(_) => super::services::say(format!(
            "“{number}” is not a number from 1 to {}.",
            grouped(untrack(|| gallery.count()))
        )),
    };
    let random = move || {
        gallery.go_to((js_sys::Math::random() * untrack(|| gallery.count()) as f64) as usize)
    };
    let has_none = [2, 3, 5].contains(&order);
    let list = view! {
        {histogram::histogram(place, gallery.summary.into(), request)}
        {filters::filters(place)}
        {live(none_match)}
        {gallery.view(pool.revision.into(), is_complete.into(), with_graphs)}
        <div class="gallery-tools">
            {text_field(
                "Number",
                ("numeric", ""),
                move || gallery.cursor.get().map(|position| grouped(position + 1)).unwrap_or_default(),
                go_to_number,
            )}
            {super::widgets::button("Random", random)}
            {switch(
                "Graphs",
                move || with_graphs.get(),
                move |on| place.adjust(|link| link.with("thumbnails", if on { "graph" } else { "" })),
            )}
            {download::downloads(place, gallery, source.into(), is_complete.into(), order)}
        </div>
    };
    view! {
        <div class="browse" class:nothing=has_none>
            <section class="browse-list" aria-label="The list">
                <div class="headline">
                    <h2 aria-live=move || {
                        if is_complete.get() { "polite" } else { "off" }
                    }>{live(headline)}</h2>
                    {progress(move || {
                        keeper.failure.set(None);
                        pool.start(Task::listing(order, method));
                    })}
                </div>
                {(method == Method::Graph && order > 1).then(|| funnel(listing))}
                {explanation(order)}
                {(!has_none).then_some(list)}
            </section>
            {(!has_none).then(|| deferred(move || selection::selection(place, selected.into())))}
        </div>
    }
    .into_any()
}
