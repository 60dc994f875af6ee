//! The electrical network as matrices: **A** and **K**, which the paper calls **i** and **j**.

use leptos::prelude::*;

use crate::app::components::Formula;
use crate::app::models::equations::{LinkedFormula, MatrixRow, NodeMatrix};
use crate::network::Network;
use crate::walkthrough::maths::integer;

/// Past this order the matrices are too large to read.
const MAX_ORDER: usize = 40;

#[component]
pub fn Matrices(network: Memo<Network>) -> impl IntoView {
    let is_readable = move || network.read().resistors.len() <= MAX_ORDER;
    let excuse = || {
        view! {
            <p class="aside">
                "The matrices are shown up to order " {MAX_ORDER} "; here they would be too large to read."
            </p>
        }
    };
    view! {
        <Show when=is_readable fallback=excuse>
            {move || view! { <Matrix matrix=NodeMatrix::incidence(&network.read()) /> }}
            <p>
                "Each inner row of " <b>"K"</b> " = " <b>"A A"</b> <sup>"T"</sup> ", times the potentials "
                <Formula text="p" /> ", makes 0."
            </p>
            {move || view! { <Matrix matrix=NodeMatrix::laplacian(&network.read()) /> }}
        </Show>
    }
}

#[component]
fn Matrix(matrix: NodeMatrix) -> impl IntoView {
    let NodeMatrix {
        name,
        columns,
        rows,
    } = matrix;
    let rows = rows
        .into_iter()
        .map(|row| matrix_row(row, &columns))
        .collect_view();
    let headings = columns.into_iter().map(|column| {
        view! {
            <th scope="col" data-is=column.is data-lights=column.lights>
                <Formula text=column.formula />
            </th>
        }
    });
    view! {
        <div class="scroller" tabindex="0" role="group" aria-label=format!("The matrix {name}")>
            <table class="bracketed">
                <thead>
                    <tr>
                        <th scope="col"><b>{name}</b></th>
                        {headings.collect_view()}
                    </tr>
                </thead>
                <tbody>{rows}</tbody>
            </table>
        </div>
    }
}

fn matrix_row(row: MatrixRow, columns: &[LinkedFormula]) -> impl IntoView + use<> {
    let MatrixRow { heading, entries } = row;
    let cell = |(entry, column): (i64, &LinkedFormula)| {
        let is_zero = entry == 0;
        let lights = (!is_zero).then(|| format!("{} {}", heading.is, column.is));
        view! { <td class:zero=is_zero data-lights=lights>{integer(entry)}</td> }
    };
    let cells = entries.into_iter().zip(columns).map(cell).collect_view();
    view! {
        <tr data-is=heading.is data-lights=heading.lights>
            <th scope="row"><Formula text=heading.formula /></th>
            {cells}
        </tr>
    }
}
