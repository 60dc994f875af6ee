//! One of the paper's tables, with its exports.

use leptos::either::EitherOf4;
use leptos::prelude::*;

use super::agreement::AgreementMark;
use crate::app::components::transfer::save_text;
use crate::app::models::numbers::heat_class;
use crate::app::models::text::grouped;
use crate::app::route::{BrowseRoute, Link};
use crate::app::workers::use_workers;
use crate::numbers::{Agreement, ComputedFacts, CountRow, CountTable, CountedQuilts, NumberCell};

/// The children are a note on it.
#[component]
pub fn TableSection(
    make: fn(&ComputedFacts) -> CountTable,
    /// The name of its exports, without the extension.
    file: &'static str,
    #[prop(optional)] is_heat_map: bool,
    children: Children,
) -> impl IntoView {
    let facts = use_workers().pool.facts;
    let table = Memo::new(move |_| make(&facts.read()));
    let CountTable { title, columns, .. } = table.get_untracked();
    let headings = columns
        .into_iter()
        .map(|heading| view! { <th scope="col">{heading}</th> });
    let save_csv = move |_| save_text(&format!("{file}.csv"), &table.read().csv());
    let save_latex = move |_| save_text(&format!("{file}.tex"), &table.read().latex());
    view! {
        <section class="table-section">
            <div class="page-title">
                <h2>{title}</h2>
                <span class="cluster">
                    <button type="button" on:click=save_csv>"CSV"</button>
                    <button type="button" on:click=save_latex>"LaTeX"</button>
                </span>
            </div>
            <p>{children()}</p>
            <div class="numbers scroller" class:heat-map=is_heat_map tabindex="0" role="group" aria-label=title>
                <table>
                    <thead>
                        <tr>{headings.collect_view()} <td></td></tr>
                    </thead>
                    <tbody>
                        <For each=move || table.get().rows key=CountRow::clone let:row>
                            <NumbersRow row is_heat_map />
                        </For>
                    </tbody>
                </table>
            </div>
        </section>
    }
}

#[component]
fn NumbersRow(row: CountRow, is_heat_map: bool) -> impl IntoView {
    let agreement = Agreement::of(&row.cells);
    let cells = row
        .cells
        .into_iter()
        .map(|cell| view! { <NumbersCell cell is_heat_map /> });
    view! {
        <tr>
            <th scope="row">{row.label}</th>
            {cells.collect_view()}
            <td><AgreementMark agreement /></td>
        </tr>
    }
}

#[component]
fn NumbersCell(cell: NumberCell, is_heat_map: bool) -> impl IntoView {
    let count = cell
        .computed
        .as_ref()
        .and_then(|value| value.parse::<u64>().ok());
    let contents = match (count, cell.quilts) {
        _ if cell.computed.is_none() => {
            EitherOf4::A(view! { <span class="pending" title="not computed yet">"?"</span> })
        }
        (Some(0), _) => EitherOf4::B(view! { <span class="zero">"0"</span> }),
        (Some(count), Some(CountedQuilts { order, side })) => {
            let list = match side {
                Some(side) => BrowseRoute::order_and_side(order, side),
                None => BrowseRoute::order(order),
            };
            EitherOf4::C(view! { <a href=Link::to(list).href()>{grouped(count)}</a> })
        }
        _ => EitherOf4::D(count.map(grouped).or(cell.computed)),
    };
    view! { <td class=count.filter(|_| is_heat_map).and_then(heat_class)>{contents}</td> }
}
