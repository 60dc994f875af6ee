//! The working of a step, written large; and the matrix, as its block of sizes or whole.

use leptos::html::Div;
use leptos::prelude::*;

use crate::app::components::{Formula, FormulaList};
use crate::app::models::equations::LinkedFormula;
use crate::figure::keys;
use crate::transversal::Unknown;
use crate::walkthrough::maths::{integer, symbol};
use crate::walkthrough::{GridRow, LineInPlay, MatrixGrid, MatrixLine, MatrixPart, MatrixView};

/// In ems. A column has room for −1 from the start, so that it seldom has to widen.
const NARROWEST_NUMBER: f64 = 1.25;
/// In ems: the sign of equality before a constant, and a solved unknown such as L_k = 2/13.
const EQUALS: f64 = 1.45;
const NARROWEST_VALUE: f64 = 5.3;

#[component]
pub fn RowWorking(matrix: Memo<MatrixView>, lit: RwSignal<String>) -> impl IntoView {
    let lines = Memo::new(move |_| matrix.read().working_for(&lit.read()));
    let line = |shown: LineInPlay| {
        view! {
            <div data-lights=shown.statement.lights>
                <dt>{shown.role}</dt>
                <dd><Formula text=shown.formula /></dd>
            </div>
        }
    };
    view! { <dl class="in-play">{move || lines.get().into_iter().map(line).collect_view()}</dl> }
}

/// The pane's children are the button that changes the `part`.
#[component]
pub fn MatrixPane(
    matrix: Memo<MatrixView>,
    part: Signal<MatrixPart>,
    /// By subsquare.
    tints: Memo<Vec<Option<u8>>>,
    as_equations: Signal<bool>,
    children: Children,
) -> impl IntoView {
    let grid = Memo::new(move |_| matrix.read().grid(part.get()));
    let title = move || {
        let grid = grid.read();
        let name = match grid.part {
            MatrixPart::Sizes => "The block of sizes",
            MatrixPart::Whole => "The whole matrix",
        };
        format!("{name}: {} of {} rows", grid.rank(), grid.rows.len())
    };
    let formula = |row: &GridRow| LinkedFormula {
        formula: row.line.equation.clone(),
        is: edge_key(&row.line),
        lights: row.line.statement.lights.clone(),
    };
    let formulas =
        Signal::derive(move || Vec::from_iter(grid.read().rows.iter().flatten().map(formula)));
    view! {
        <figure class="matrix">
            <div class="pane-title">
                <p class="hint">{title}</p>
                {children()}
            </div>
            <Show when=move || as_equations.get() fallback=move || view! { <Numbers grid tints /> }>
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

/// In ems: those of the unknowns, of the constants, and of the values that are solved for.
fn column_widths(grid: &MatrixGrid) -> Vec<f64> {
    // The whole matrix has no room to spare.
    let (gap, narrowest_value) = match grid.part {
        MatrixPart::Sizes => (0.45, NARROWEST_VALUE),
        MatrixPart::Whole => (0.1, 0.3),
    };
    let mut widths = grid.number_widths();
    let constants = widths.pop().unwrap_or_default().max(NARROWEST_NUMBER);
    let values = grid
        .rows
        .iter()
        .flatten()
        .filter_map(|row| row.line.value.as_ref());
    let values = values.map(|value| 3.5 + 0.5 * value.chars().count() as f64);
    let numbers = widths.into_iter().map(|it| it.max(NARROWEST_NUMBER) + gap);
    let last = [EQUALS + constants, values.fold(narrowest_value, f64::max)];
    numbers.chain(last).collect()
}

/// Each row stands at the height of its first unknown, so the triangle is seen to fill. The style sheet makes
/// the numbers as large as their room allows.
#[component]
fn Numbers(grid: Memo<MatrixGrid>, tints: Memo<Vec<Option<u8>>>) -> impl IntoView {
    let window = NodeRef::<Div>::new();
    Effect::new(move || {
        grid.track();
        request_animation_frame(move || _ = follow_row_in_play(window));
    });
    let widths = Memo::new(move |_| column_widths(&grid.read()));
    let columns = move || {
        String::from_iter(
            widths
                .read()
                .iter()
                .map(|ems| format!("minmax({ems:.2}em, {ems:.2}fr) ")),
        )
    };
    let contents = move || {
        let (grid, tints) = (grid.read(), tints.read());
        let pen = RowPen {
            grid: &grid,
            tints: &tints,
        };
        let rows = grid.rows.iter().enumerate();
        view! {
            <div class="heads" aria-hidden="true">
                {grid.unknowns.iter().map(|&unknown| pen.head(unknown)).collect_view()}
            </div>
            {rows.map(|(place, row)| pen.row(row.as_ref(), Some(place))).collect_view()}
            <div class="new-equation">
                {grid.new_equation.as_ref().map(|row| match row.has_other_unknowns {
                    // The equation's numbers in this block alone would say something false.
                    true => view! { <p>"The new equation still has an " <Formula text="x" /> " or a " <Formula text="y" /> ", so it is not in this block."</p> }.into_any(),
                    false => view! { <p>"The new equation"</p> {pen.row(Some(row), None)} }.into_any(),
                })}
            </div>
        }
    };
    view! {
        <div class="matrix-room" class:whole=move || grid.read().part == MatrixPart::Whole>
            <div
                class="matrix-numbers"
                node_ref=window
                role="group"
                aria-label="The rows"
                style=("--columns", columns)
                style=("--ems", move || format!("{:.2}", widths.read().iter().sum::<f64>()))
                style=("--rows", move || grid.read().rows.len().to_string())
            >
                {contents}
            </div>
        </div>
    }
}

/// Scrolls the first number of the active row towards the middle, if the matrix is larger than its room.
/// With no active row it goes to the last, where the sizes and the constants are.
fn follow_row_in_play(window: NodeRef<Div>) -> Option<()> {
    let window = window.try_get_untracked()??;
    let find = |selector| window.query_selector(selector).ok()?;
    let pivot =
        find(".active .pivot").or_else(|| find(":nth-last-child(1 of [role=img]) > .pivot"))?;
    let [frame, pivot] =
        [&window, &pivot].map(|it: &web_sys::Element| it.get_bounding_client_rect());
    let across = pivot.left() - frame.left() - frame.width() / 4.0;
    let down = pivot.top() - frame.top() - frame.height() / 2.0;
    window.scroll_by_with_x_and_y(across, down);
    Some(())
}

#[derive(Clone, Copy)]
struct RowPen<'a> {
    grid: &'a MatrixGrid,
    tints: &'a [Option<u8>],
}

impl RowPen<'_> {
    fn tint(self, unknown: Unknown) -> Option<String> {
        let tint = self.tints.get(unknown.subsquare.index()).copied()??;
        Some(format!("var(--tint{tint})"))
    }

    fn head(self, unknown: Unknown) -> impl IntoView + use<> {
        let key = keys::subsquare(unknown.subsquare);
        let text = self.grid.heading(unknown);
        view! { <b style=("--tint", self.tint(unknown)) data-is=key.clone() data-lights=key><Formula text /></b> }
    }

    /// `place` is its place among the rows. The new equation has none yet.
    fn row(self, row: Option<&GridRow>, place: Option<usize>) -> AnyView {
        let Some(GridRow { entries, line, .. }) = row else {
            return view! { <div class="matrix-row"></div> }.into_any();
        };
        let unknowns = &self.grid.unknowns;
        let number = |(column, &entry): (usize, &i64)| {
            view! {
                <i
                    class:pivot=Some(column) == place
                    style:grid-column=(column + 1).to_string()
                    style=("--tint", self.tint(unknowns[column]))
                >
                    {integer(entry)}
                </i>
            }
        };
        let numbers = entries.iter().enumerate().filter(|(_, entry)| **entry != 0);
        let value = place.zip(line.value.as_ref());
        let value = value.map(|(place, value)| format!("{} = {value}", symbol(unknowns[place])));
        view! {
            <div
                class="matrix-row"
                class:active=line.is_active || place.is_none()
                class:arriving=line.has_just_arrived && place.is_some()
                class:subtracted=line.was_subtracted
                class:contradiction=line.statement.is_false && place.is_none()
                style=("--rows-below", (unknowns.len() - place.unwrap_or(0)).to_string())
                role="img"
                tabindex="0"
                aria-label=line.equation.replace(['_', '{', '}'], "")
                data-is=edge_key(line)
                data-lights=line.statement.lights.clone()
            >
                {numbers.map(number).collect_view()}
                <span class="constant"><span>"="</span>{integer(line.constant)}</span>
                {value.map(|text| view! { <span class="solved-value"><Formula text /></span> })}
            </div>
        }
        .into_any()
    }
}
