//! The elimination matrix, or the same rows read as equations.

use leptos::either::Either;
use leptos::html::Div;
use leptos::prelude::*;
use web_sys::Element;

use crate::app::components::Formula;
use crate::figure::keys;
use crate::linear::Column;
use crate::planar::Vertex;
use crate::transversal::{Colour, Edge, Quantity, Unknown};
use crate::walkthrough::maths::{integer, unknown};
use crate::walkthrough::{LineKind, Matrix, MatrixEntry, MatrixLine};

/// Up to this order, the whole matrix fits a laptop's screen.
const MAX_COMPACT_ORDER: usize = 8;
/// A row operation takes this many lines. They are always there, so that the rows below keep still.
const WORKING_LINES: usize = 3;

#[component]
pub fn MatrixPane(matrix: Memo<Matrix>, as_equations: Signal<bool>) -> impl IntoView {
    let order = matrix.read_untracked().order;
    let scroller = NodeRef::<Div>::new();
    Effect::new(move |_| {
        matrix.track();
        request_animation_frame(move || {
            if let Some(scroller) = scroller.try_get_untracked().flatten() {
                scroll_to_pivot(&scroller);
            }
        });
    });
    view! {
        <div
            class="scroller matrix"
            class:is-large={order > MAX_COMPACT_ORDER}
            class:as-equations=as_equations
            style=("--lines", (3 * order + WORKING_LINES + 1).to_string())
            node_ref=scroller
            tabindex="0"
            role="group"
            aria-label="The elimination matrix"
        >
            {move || view! { <MatrixTable matrix order as_equations=as_equations.get() /> }}
        </div>
    }
}

#[component]
fn MatrixTable(matrix: Memo<Matrix>, order: usize, as_equations: bool) -> impl IntoView {
    let columns = move || Unknown::columns(order).filter(move |_| !as_equations);
    let col = |column: Column| {
        let subsquare = Unknown::of_column(column, order).subsquare;
        view! { <col data-is=keys::subsquare(subsquare) class:first={subsquare.index() == 0} /> }
    };
    let width = columns().count() + 3;
    view! {
        <table>
            <colgroup>
                <col />
                {columns().map(col).collect_view()}
            </colgroup>
            <thead>
                <tr>
                    <th scope="col">"edge"</th>
                    {columns().map(|column| view! { <ColumnHead column order /> }).collect_view()}
                    <th scope="col" class=if as_equations { "reading" } else { "constant" }>
                        {if as_equations { "equation" } else { "=" }}
                    </th>
                    <td class="note"></td>
                </tr>
                <For each=move || matrix.read().working.clone() key=MatrixLine::clone let:line>
                    <LineView line as_equations />
                </For>
                <For each=move || matrix.read().working.len()..WORKING_LINES key=|&index| index let:_>
                    <tr class="work">
                        <td colspan=width></td>
                    </tr>
                </For>
            </thead>
            <tbody>
                <For each=move || matrix.read().rows.clone() key=MatrixLine::clone let:line>
                    <LineView line as_equations />
                </For>
            </tbody>
        </table>
    }
}

#[component]
fn ColumnHead(column: Column, order: usize) -> impl IntoView {
    let Unknown {
        quantity,
        subsquare,
    } = Unknown::of_column(column, order);
    let vertex = Vertex::from(subsquare);
    let is_length = quantity == Quantity::Length;
    let lights = format!("{} {}", keys::vertex(vertex), keys::edges_at(vertex));
    view! {
        <th scope="col" class="entry" class:length=is_length data-is=keys::vertex(vertex) data-lights=lights>
            <Formula text=unknown(column, order) />
        </th>
    }
}

#[component]
fn LineView(line: MatrixLine, as_equations: bool) -> impl IntoView {
    let Edge { from, to, .. } = line.edge;
    let (class, role) = match line.kind {
        LineKind::Accepted => ("", ""),
        LineKind::Active => ("active", ""),
        LineKind::New => ("work", "new"),
        LineKind::Cancelling => ("work", "earlier"),
        LineKind::Result => ("work result", ""),
    };
    let label = match line.operator {
        Some(operator) => Either::Left(operator),
        None => Either::Right(view! { <EdgeName edge=line.edge /> }),
    };
    let cells = if as_equations {
        Either::Left(view! {
            <td class="reading">
                <Formula text=line.equation />
            </td>
        })
    } else {
        Either::Right(view! {
            {line.entries.into_iter().map(cell).collect_view()}
            <td class="constant">{integer(line.constant)}</td>
        })
    };
    let is = [
        keys::edge(from, to),
        keys::edges_at(from),
        keys::edges_at(to),
    ]
    .join(" ");
    view! {
        <tr class=class data-is=is data-lights=keys::edge_and_ends(from, to)>
            <th scope="row">{label}</th>
            {cells}
            <td class="note">{role} {line.value.map(|text| view! { <Formula text /> })}</td>
        </tr>
    }
}

/// A plain function, as a large matrix has thousands of these.
fn cell(entry: MatrixEntry) -> impl IntoView {
    let class = match (entry.is_pivot, entry.coefficient) {
        (true, 0) => "pivot cancelled",
        (true, _) => "pivot",
        (false, 0) => "zero",
        (false, _) => "",
    };
    view! { <td class=class class:length=entry.is_length>{entry.text()}</td> }
}

#[component]
fn EdgeName(edge: Edge) -> impl IntoView {
    let (class, arrow) = match edge.colour {
        Colour::NorthSouth => ("arrow north-south", "↓"),
        Colour::WestEast => ("arrow west-east", "→"),
    };
    let name = |vertex: Vertex| view! { <span class:letter=!vertex.is_cardinal()>{vertex.to_string()}</span> };
    view! {
        {name(edge.from)}
        <span class=class>{arrow}</span>
        {name(edge.to)}
    }
}

/// In a matrix too large for its pane, brings the row and the column of the step into view.
fn scroll_to_pivot(scroller: &Element) {
    let find = |selector| {
        Some(
            scroller
                .query_selector(selector)
                .ok()??
                .get_bounding_client_rect(),
        )
    };
    let frame = scroller.get_bounding_client_rect();
    // How far to scroll to put something in the middle of a stretch, if it is outside it.
    let stray = |at: f64, start: f64, end: f64| {
        if (start..=end).contains(&at) {
            0.0
        } else {
            at - (start + end) / 2.0
        }
    };
    let across = find("tbody .active .pivot")
        .or_else(|| find("thead .pivot"))
        .map_or(0.0, |pivot| {
            stray(pivot.left(), frame.left() + 60.0, frame.right() - 60.0)
        });
    let down = find("tbody .active")
        .zip(find("thead"))
        .map_or(0.0, |(row, head)| {
            stray(row.top(), head.bottom(), frame.bottom() - row.height())
        });
    scroller.scroll_by_with_x_and_y(across, down);
}
