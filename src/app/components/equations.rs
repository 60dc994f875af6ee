//! Lists of equations, which light their parts of a figure within the same [`Linked`](super::Linked).

use leptos::prelude::*;

use super::{EquationBars, Formula, QuiltCanvas};
use crate::app::models::equations::{LinkedFormula, potential, statement};
use crate::figure::{SquaresSketch, Style};
use crate::network::Network;
use crate::tiling::Dissection;

#[component]
pub fn FormulaList(#[prop(into)] formulas: Signal<Vec<LinkedFormula>>) -> impl IntoView {
    view! {
        <div class="equations">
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

/// A dissection with the arrows and the bars of the equation that was last pointed at.
#[component]
pub fn DrawnEquation(
    #[prop(into)] quilt: Signal<Dissection>,
    #[prop(into)] style: Signal<Style>,
    lit: RwSignal<String>,
) -> impl IntoView {
    let said = move |keys: &str| {
        let crosses = style.read().oriented_crosses(&quilt.read());
        statement(&style.read().oriented(&quilt.read()), &crosses, keys)
    };
    let pinned = Memo::new(move |last: Option<&String>| {
        let candidates = [lit.get()].into_iter().chain(last.cloned());
        candidates
            .into_iter()
            .find(|keys| said(keys).is_some())
            .unwrap_or_default()
    });
    let statement = Memo::new(move |_| said(&pinned.read()));
    let dimensions = Signal::derive(move || {
        statement
            .get()
            .map(|it| it.balance.dimensions())
            .unwrap_or_default()
    });
    let squares = Memo::new(move |_| {
        SquaresSketch::of_tiling(style.read().oriented(&quilt.read()).squares())
    });
    view! {
        <div class="drawn-equation">
            <QuiltCanvas quilt style pinned dimensions />
            <Show
                when=move || statement.read().is_some()
                fallback=|| view! { <p class="balance hint">"Point at or tap an equation to see it drawn."</p> }
            >
                <EquationBars statement squares />
            </Show>
        </div>
    }
}

/// Each node's potential and equation.
#[component]
pub fn Potentials(#[prop(into)] quilt: Signal<Dissection>) -> impl IntoView {
    let formulas = move || {
        let network = Network::new(&quilt.read(), &[]);
        (0..network.nodes.len())
            .map(|node| potential(&network, node))
            .collect::<Vec<_>>()
    };
    view! { <FormulaList formulas /> }
}
