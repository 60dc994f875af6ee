//! The rows in play, large; and the whole matrix, as a pattern or as a list of equations.

use leptos::prelude::*;

use crate::app::components::{Formula, FormulaList};
use crate::app::models::equations::LinkedFormula;
use crate::figure::keys;
use crate::linear::Column;
use crate::transversal::Unknown;
use crate::walkthrough::maths::{integer, unknown};
use crate::walkthrough::{LineInPlay, Matrix, MatrixLine};

#[component]
pub fn RowsInPlay(matrix: Memo<Matrix>) -> impl IntoView {
    let row = |LineInPlay { role, line }: LineInPlay| {
        view! {
            <div data-lights=line.statement.lights>
                <dt>{role}</dt>
                <dd>
                    <Formula text=line.equation />
                    {line.value.map(|text| view! { <small>"so " <Formula text /></small> })}
                </dd>
            </div>
        }
    };
    view! { <dl class="in-play">{move || matrix.get().in_play.into_iter().map(row).collect_view()}</dl> }
}

#[component]
pub fn MatrixPane(matrix: Memo<Matrix>, as_equations: Signal<bool>) -> impl IntoView {
    let order = matrix.read_untracked().order;
    let rank = move || {
        format!(
            "The matrix: {} of {} rows",
            matrix.read().rows.len(),
            3 * order
        )
    };
    let formula = |line: &MatrixLine| LinkedFormula {
        formula: line.equation.clone(),
        is: edge_key(line),
        lights: line.statement.lights.clone(),
    };
    let formulas =
        Signal::derive(move || matrix.read().rows.iter().map(formula).collect::<Vec<_>>());
    view! {
        <figure class="matrix">
            <p class="hint">{rank}</p>
            <Show when=move || as_equations.get() fallback=move || view! { <Pattern matrix order /> }>
                <FormulaList formulas />
            </Show>
        </figure>
    }
}

/// Only a row that is still one edge's equation answers to that edge.
fn edge_key(line: &MatrixLine) -> String {
    line.edge
        .map(|edge| keys::edge(edge.from, edge.to))
        .unwrap_or_default()
}

/// Each row stands at the height of its first unknown. The style sheet shows the numbers if they have room.
#[component]
fn Pattern(matrix: Memo<Matrix>, order: usize) -> impl IntoView {
    let head = move |column: Column| {
        let is = keys::subsquare(Unknown::of_column(column, order).subsquare);
        view! { <b style=("--at", column.index().to_string()) data-is=is><Formula text=unknown(column, order) /></b> }
    };
    let groups = Unknown::columns(order).step_by(order).map(|column| {
        let letter = unknown(column, order)[..1].to_owned();
        view! { <span style=("--at", column.index().to_string())><Formula text=letter /></span> }
    });
    let rows = move || {
        let matrix = matrix.read();
        let accepted = matrix
            .rows
            .iter()
            .map(|line| row(line, line.pivot().map_or(0, Column::index), order));
        accepted
            .chain(
                matrix
                    .pending
                    .iter()
                    .map(|line| row(line, 3 * order, order)),
            )
            .collect_view()
    };
    view! {
        <div
            class="pattern"
            role="img"
            aria-label="The entries of the matrix that are not zero"
            style=("--order", order.to_string())
        >
            <div>
                <div class="head">{groups.collect_view()} {Unknown::columns(order).map(head).collect_view()}</div>
                {rows}
            </div>
        </div>
    }
}

fn row(line: &MatrixLine, height: usize, order: usize) -> impl IntoView + use<> {
    let terms = line
        .terms
        .iter()
        .map(|term| (term.column.index(), i128::from(term.coefficient)));
    let entries = terms.chain((line.constant != 0).then_some((3 * order, line.constant)));
    let entry = |(at, number): (usize, i128)| {
        let text = integer(number);
        view! {
            <i
                class:negative={number < 0}
                class:constant={at == 3 * order}
                style=("--at", at.to_string())
                style=("--digits", text.chars().count().to_string())
            >
                {text.clone()}
            </i>
        }
    };
    view! {
        <div
            class="line"
            class:active=line.is_active
            class:reducing={height == 3 * order}
            style=("--row", height.to_string())
            data-is=edge_key(line)
            data-lights=line.statement.lights.clone()
        >
            {entries.map(entry).collect_view()}
        </div>
    }
}
