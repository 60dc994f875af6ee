//! One of the paper's tables, with its exports.

use leptos::prelude::*;

use crate::app::widgets::text::{grouped, paragraph};
use crate::app::widgets::transfer::save_text;
use crate::app::widgets::{Markup, button};
use crate::numbers::{Cell, Table};

/// The heat map has this many shades.
const SHADES: u32 = 8;

/// A tick if all of the values that can be compared agree, and a cross if any differs.
pub fn agreement(verdicts: impl Iterator<Item = bool>) -> &'static str {
    match verdicts.min() {
        Some(true) => {
            r#"<span class="agrees" role="img" aria-label="agrees with the published values">✓</span>"#
        }
        Some(false) => {
            r#"<span class="differs" role="img" aria-label="differs from the published values">✗</span>"#
        }
        None => "",
    }
}

fn cell(cell: &Cell, is_heat_map: bool) -> String {
    let Some(computed) = &cell.computed else {
        return r#"<td><span class="pending" title="not computed yet">?</span></td>"#.to_owned();
    };
    let Ok(count) = computed.parse::<u64>() else {
        return format!(r#"<td class="words">{computed}</td>"#);
    };
    // A shade for each factor of four.
    let shade = count
        .checked_ilog2()
        .filter(|_| is_heat_map)
        .map(|bits| format!(r#" class="heat-{}""#, (bits / 2).min(SHADES - 1)));
    let contents = match cell.quilts.filter(|_| count > 0) {
        Some((order, side)) => {
            let filter = side.map(|side| format!("?side={side}")).unwrap_or_default();
            format!(
                r##"<a href="#/order/{order}{filter}">{}</a>"##,
                grouped(count)
            )
        }
        None if count == 0 => r#"<span class="zero">0</span>"#.to_owned(),
        None => grouped(count),
    };
    format!("<td{}>{contents}</td>", shade.unwrap_or_default())
}

fn markup(table: &Table, is_heat_map: bool) -> String {
    let headings: String = table
        .columns
        .iter()
        .map(|heading| format!(r#"<th scope="col">{heading}</th>"#))
        .collect();
    let row = |(label, cells): &(u64, Vec<Cell>)| {
        let values: String = cells.iter().map(|own| cell(own, is_heat_map)).collect();
        format!(
            r#"<tr><th scope="row">{label}</th>{values}<td>{}</td></tr>"#,
            agreement(cells.iter().filter_map(Cell::agrees))
        )
    };
    format!(
        r#"<div class="scroller" tabindex="0" role="group" aria-label="{}"><table><thead><tr>{headings}<td></td></tr></thead><tbody>{}</tbody></table></div>"#,
        table.title,
        table.rows.iter().map(row).collect::<String>()
    )
}

pub fn section(
    table: Memo<Table>,
    file: &'static str,
    is_heat_map: bool,
    note: &'static str,
) -> AnyView {
    view! {
        <section class="table-section">
            <div class="page-title">
                <h2>{table.read_untracked().title}</h2>
                <span class="cluster">
                    {button("CSV", move || save_text(&format!("{file}.csv"), &table.read_untracked().csv()))}
                    {button(
                        "LaTeX",
                        move || save_text(&format!("{file}.tex"), &table.read_untracked().latex()),
                    )}
                </span>
            </div>
            {paragraph(note)}
            {Markup::new(move || markup(&table.read(), is_heat_map))
                .view(if is_heat_map { "numbers heat-map" } else { "numbers" })}
        </section>
    }
    .into_any()
}
