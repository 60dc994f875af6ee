//! Lists of equations, which light their parts of a figure within the same [`Linked`](super::Linked).

use leptos::prelude::*;

use super::Formula;
use crate::app::models::equations::{LinkedFormula, local, potential};
use crate::network::Network;
use crate::tiling::{Dissection, Resolution};
use crate::transversal::Graph;

#[component]
pub fn FormulaList(
    #[prop(into)] formulas: Signal<Vec<LinkedFormula>>,
    #[prop(optional)] class: &'static str,
) -> impl IntoView {
    view! {
        <div class=format!("equations {class}")>
            <ul>
                <For each=move || formulas.get() key=Clone::clone let:line>
                    <li tabindex="0" data-is=line.is data-lights=line.lights>
                        <Formula text=line.formula />
                    </li>
                </For>
            </ul>
        </div>
    }
}

/// Each node's potential and equation.
#[component]
pub fn Potentials(
    #[prop(into)] quilt: Signal<Dissection>,
    #[prop(optional, into)] crosses: Signal<Vec<Resolution>>,
    #[prop(optional)] class: &'static str,
) -> impl IntoView {
    let formulas = move || {
        let network = Network::new(&quilt.read(), &crosses.read());
        (0..network.nodes.len())
            .map(|node| potential(&network, node))
            .collect::<Vec<_>>()
    };
    view! { <FormulaList formulas class /> }
}

/// Every edge's equation, in the unit square.
#[component]
pub fn LocalEquations(
    #[prop(into)] quilt: Signal<Dissection>,
    #[prop(optional, into)] crosses: Signal<Vec<Resolution>>,
    #[prop(optional)] class: &'static str,
) -> impl IntoView {
    let formulas = move || {
        let graph = Graph::new(&quilt.read(), &crosses.read());
        graph
            .edges
            .iter()
            .map(|&edge| local(edge, "1"))
            .collect::<Vec<_>>()
    };
    view! { <FormulaList formulas class /> }
}
