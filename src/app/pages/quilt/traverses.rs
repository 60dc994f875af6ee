//! The equations of the traverses of one colour, each with a link that exports it as a figure.

use leptos::prelude::*;

use super::export_href;
use super::pager::{PageInLink, Pager};
use crate::app::components::Formula;
use crate::app::models::equations::{LinkedFormula, extent_name, traverse};
use crate::app::models::paging::Paging;
use crate::app::route::QuiltRoute;
use crate::app::router::CurrentRoute;
use crate::figure::Highlight;
use crate::tiling::{Dissection, Subsquare};
use crate::transversal::{Colour, Graph, Traverses};

const PER_PAGE: u128 = 10;

#[derive(Clone)]
struct TraverseLine {
    equation: LinkedFormula,
    highlight: Highlight,
}

#[component]
pub fn TraverseList(
    route: CurrentRoute<QuiltRoute>,
    quilt: Memo<Dissection>,
    graph: Memo<Graph>,
    colour: Colour,
) -> impl IntoView {
    let traverses = Memo::new(move |_| Traverses::new(&graph.read(), colour));
    let (noun, page) = match colour {
        Colour::NorthSouth => (
            "North-South traverses",
            PageInLink::new(route, |pages| &mut pages.down),
        ),
        Colour::WestEast => (
            "West-East traverses",
            PageInLink::new(route, |pages| &mut pages.across),
        ),
    };
    let paging = Memo::new(move |_| Paging::new(traverses.read().count(), PER_PAGE, page.get()));
    let row = move |number| {
        let traverses = traverses.read();
        let squares = traverses
            .get(number)?
            .into_iter()
            .map(Subsquare::index)
            .collect();
        Some(TraverseLine {
            equation: traverse(
                &traverses,
                colour,
                number,
                extent_name(&quilt.read(), colour),
            )?,
            highlight: match colour {
                Colour::NorthSouth => Highlight::Down(squares),
                Colour::WestEast => Highlight::Across(squares),
            },
        })
    };
    let rows = move || paging.get().shown().filter_map(row).collect::<Vec<_>>();
    view! {
        <h3>{colour.name()}</h3>
        <div class="equations traverses">
            <ul>
                <For each=rows key=|row| row.equation.clone() let(TraverseLine { equation, highlight })>
                    <li tabindex="0" data-is=equation.is data-lights=equation.lights>
                        <Formula text=equation.formula />
                        <a href=move || export_href(route, highlight.clone()) aria-label="Export this traverse"></a>
                    </li>
                </For>
            </ul>
        </div>
        <Pager noun page paging />
    }
}
