//! The paper's three systems of equations (its section 4), side by side and linked to the picture.

use leptos::prelude::*;

use super::electrical::{balance, line, matrices, node_keys, potentials};
use crate::app::link::Place;
use crate::app::reactive::{derived, live, memo};
use crate::app::widgets::text::{formula, grouped, paragraph};
use crate::app::widgets::{Icon, Markup, icon_button, linked, quilt_markup, screen_style};
use crate::figure::{Labels, Style, keys};
use crate::network::Network;
use crate::planar::CARDINALS;
use crate::tiling::Dissection;
use crate::transversal::{Colour, Edge, Graph, Traverses};
use crate::walkthrough::maths::{lengths, local_equation};

/// The three small figures of a pocket are drawn up to this order.
const MAX_POCKET_ORDER: usize = 200;

/// Buttons that step a number in the link, from 0 and below `count`.
fn stepper(
    place: Place,
    key: &'static str,
    noun: &'static str,
    count: Signal<u128>,
) -> (Memo<u128>, impl Fn(Signal<String>) -> AnyView) {
    let written = place.param(key);
    let number = memo(move || {
        written
            .read()
            .parse::<u128>()
            .unwrap_or(1)
            .clamp(1, count.get().max(1))
            - 1
    });
    let step = move |to: Option<u128>| {
        if let Some(to) = to.filter(|&to| to < count.get_untracked()) {
            place.adjust(|link| link.with(key, &(to + 1).to_string()));
        }
    };
    let view = move |caption: Signal<String>| {
        view! {
            <div class="pager" class:unneeded=move || { count.get() < 2 }>
                {icon_button(
                    Icon::BACK,
                    &format!("Previous {noun}"),
                    move || step(number.get_untracked().checked_sub(1)),
                )}
                <span>{caption}</span>
                {icon_button(
                    Icon::FORWARD,
                    &format!("Next {noun}"),
                    move || step(Some(number.get_untracked() + 1)),
                )}
            </div>
        }
        .into_any()
    };
    (number, view)
}

/// A list of any length, a page at a time. A `count` of `None` is too large to tell.
fn paged(
    place: Place,
    (key, noun): (&'static str, &'static str),
    per_page: u128,
    count: Signal<Option<u128>>,
    item: Callback<u128, Option<String>>,
) -> AnyView {
    let (page, pager) = stepper(
        place,
        key,
        noun,
        derived(move || count.get().unwrap_or(u128::MAX).div_ceil(per_page)),
    );
    let shown = move || {
        page.get() * per_page
            ..(page.get() * per_page)
                .saturating_add(per_page)
                .min(count.get().unwrap_or(u128::MAX))
    };
    let caption = move || {
        format!(
            "{}–{} of {}",
            grouped(shown().start + 1),
            grouped(shown().end),
            count.get().map_or_else(|| "over 10³⁸".to_owned(), grouped)
        )
    };
    let items = move || {
        format!(
            "<ul>{}</ul>",
            shown()
                .filter_map(|number| item.run(number))
                .collect::<String>()
        )
    };
    (
        Markup::new(items).view("equations"),
        pager(derived(caption)),
    )
        .into_any()
}

fn traverses(
    place: Place,
    graph: Memo<Option<Graph>>,
    colour: Colour,
    total: Signal<&'static str>,
) -> AnyView {
    let traverses = memo(move || {
        graph
            .read()
            .as_ref()
            .map(|graph| Traverses::new(graph, colour))
    });
    let item = move |number: u128| {
        let subsquares = traverses.read().as_ref()?.get(number)?;
        let (start, end) = (
            colour.forward().opposite() as usize,
            colour.forward() as usize,
        );
        let path: Vec<usize> = [start]
            .into_iter()
            .chain(subsquares.iter().map(|subsquare| subsquare + CARDINALS))
            .chain([end])
            .collect();
        let is: Vec<String> = subsquares
            .iter()
            .map(|&subsquare| keys::edges_at(subsquare + CARDINALS))
            .collect();
        Some(line(
            &is.join(" "),
            &keys::path(&path),
            &format!("{} = {}", lengths(&subsquares), total.get()),
        ))
    };
    let names = if colour == Colour::NorthSouth {
        ("down", "North-South traverses")
    } else {
        ("across", "West-East traverses")
    };
    let list = paged(
        place,
        names,
        10,
        derived(move || traverses.read().as_ref()?.count()),
        Callback::new(item),
    );
    view! {
        <h3>{colour.name()}</h3>
        {list}
    }
    .into_any()
}

fn local_line(edge: Edge, far: &str) -> String {
    let is = format!(
        "{} {} {}",
        keys::edge(edge.from, edge.to),
        keys::edges_at(edge.from),
        keys::edges_at(edge.to)
    );
    line(
        &is,
        &keys::edge_and_ends(edge.from, edge.to),
        &local_equation(edge, far),
    )
}

/// Every edge's equation, in the unit square.
pub fn local_equations(graph: &Graph) -> String {
    format!(
        "<ul>{}</ul>",
        graph
            .edges
            .iter()
            .map(|&edge| local_line(edge, "1"))
            .collect::<String>()
    )
}

/// One horizontal line, seen three ways: the paper's Figure 3.
fn pocket(
    place: Place,
    quilt: Signal<Option<Dissection>>,
    graph: Memo<Option<Graph>>,
    network: Memo<Option<Network>>,
) -> AnyView {
    let count = derived(move || {
        network
            .read()
            .as_ref()
            .map_or(0, |network| network.nodes.len() as u128 - 2)
    });
    let (index, pager) = stepper(place, "pocket", "pocket", count);
    let node = move || index.get() as usize + 1;
    let of_network = move |write: fn(&Network, usize) -> String| {
        move || {
            network
                .read()
                .as_ref()
                .map(|network| write(network, node()))
                .unwrap_or_default()
        }
    };
    let paths = move || {
        let paths = graph
            .read()
            .as_ref()?
            .pocket(network.read().as_ref()?.nodes.get(node())?)?;
        Some(paths.map(|path| keys::path(&path)).join(" "))
    };
    let view_of =
        move |caption: &'static str, graph: bool, network: bool, pinned: Signal<String>| {
            let style = move || Style {
                width: 70.0,
                labels: Labels::Letters,
                graph,
                network,
                cardinals: true,
                grid: false,
                ..screen_style(&place.style.read())
            };
            let markup = quilt_markup(quilt, style, move |crosses| {
                place.restyle(|style| style.crosses = crosses)
            });
            view! {
                <figure>
                    {markup.pinned(move || pinned.get()).view("canvas spotlight")}
                    <figcaption>{caption}</figcaption>
                </figure>
            }
        };
    let applies = memo(move || {
        (
            count.get() > 0,
            quilt
                .read()
                .as_ref()
                .is_some_and(|quilt| quilt.order() <= MAX_POCKET_ORDER),
        )
    });
    let figures = move || match applies.get() {
        (false, _) => paragraph("This dissection has no inner horizontal line, and so no pocket."),
        (_, false) => paragraph(&format!(
            "Pockets are drawn up to order {MAX_POCKET_ORDER}; here they would be too small to see."
        )),
        _ => view! {
            <p class="display" inner_html=move || formula(&of_network(balance)())></p>
            <div class="triptych">
                {view_of("A segment", false, false, derived(of_network(node_keys)))}
                {view_of("Its node of the network", false, true, derived(of_network(node_keys)))}
                {view_of(
                    "Its pocket of the graph",
                    true,
                    false,
                    derived(move || paths().unwrap_or_default()),
                )}
            </div>
        }
        .into_any(),
    };
    view! {
        <section class="pocket">
            <div class="page-title">
                <h2>"A horizontal pocket"</h2>
                {pager(derived(move || format!("{} of {}", index.get() + 1, count.get())))}
            </div>
            {paragraph(
                "Two West-East paths part, pass over and under one horizontal segment, and meet again. The difference of two traverses that go round it is the equation of that segment’s node.",
            )}
            {live(figures)}
        </section>
    }
    .into_any()
}

pub fn systems(place: Place, quilt: Signal<Option<Dissection>>) -> AnyView {
    let crosses = memo(move || place.style.read().crosses.clone());
    let graph = memo(move || {
        quilt
            .read()
            .as_ref()
            .map(|quilt| Graph::new(quilt, &crosses.read()))
    });
    let network = memo(move || {
        quilt
            .read()
            .as_ref()
            .map(|quilt| Network::new(quilt, &crosses.read()))
    });
    let nodes = memo(move || network.read().as_ref().map(potentials).unwrap_or_default());
    // A square has one side, n; a rectangle a width and a height.
    let extent = move |own: &'static str| {
        derived(move || {
            if quilt
                .read()
                .as_ref()
                .is_some_and(|quilt| quilt.width() == quilt.height())
            {
                "n"
            } else {
                own
            }
        })
    };
    let (width, height) = (extent("w"), extent("h"));
    let local = move |number: u128| {
        let edge = *graph.read().as_ref()?.edges.get(number as usize)?;
        Some(local_line(
            edge,
            if edge.colour == Colour::WestEast {
                width.get()
            } else {
                height.get()
            },
        ))
    };
    let figure = move |graph: bool| {
        let style = move || Style {
            width: 84.0,
            labels: Labels::Letters,
            graph,
            network: !graph,
            cardinals: true,
            ..screen_style(&place.style.read())
        };
        quilt_markup(quilt, style, move |crosses| {
            place.restyle(|style| style.crosses = crosses)
        })
        .view(if graph { "canvas" } else { "canvas inset" })
    };
    let contents = view! {
        <div class="systems-figures">{figure(true)}{figure(false)}</div>
        <div class="systems-text">
            <div class="systems-columns">
                <section>
                    <h2>"Electrical network"</h2>
                    {paragraph(
                        "Each horizontal segment is a node, and each square a unit resistor from its top (1) to its base (−1).",
                    )}
                    {Markup::new(move || network.read().as_ref().map(matrices).unwrap_or_default())
                        .view("matrices")}
                    <h3>"Potentials, as shares of the height"</h3>
                    {paged(
                        place,
                        ("nodes", "nodes"),
                        14,
                        derived(move || Some(nodes.read().len() as u128)),
                        Callback::new(move |node| nodes.read().get(node as usize).cloned()),
                    )}
                </section>
                <section>
                    <h2>"Traverses"</h2>
                    {paragraph(
                        "Along any path of one colour from side to side, the sizes add up to the whole.",
                    )}
                    {traverses(place, graph, Colour::NorthSouth, height)}
                    {traverses(place, graph, Colour::WestEast, width)}
                </section>
                <section>
                    <h2>"Local equations"</h2>
                    {paragraph("One for each edge, where $(x, y)$ is a square’s North-West corner.")}
                    {paged(
                        place,
                        ("local", "local equations"),
                        25,
                        derived(move || Some(graph.read().as_ref()?.edges.len() as u128)),
                        Callback::new(local),
                    )}
                </section>
            </div>
            {pocket(place, quilt, graph, network)}
        </div>
    };
    linked("systems", contents)
}
