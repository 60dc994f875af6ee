//! The elimination matrix, or the same rows read as equations.

use leptos::html::Div;
use leptos::prelude::*;

use crate::app::reactive::effect;
use crate::app::widgets::Markup;
use crate::app::widgets::text::formula;
use crate::figure::keys;
use crate::linear::{Column, Row};
use crate::planar::Vertex;
use crate::transversal::{Colour, Edge, Unknown};
use crate::walkthrough::maths::{equation, integer, unknown};
use crate::walkthrough::{Board, Working};

/// Up to this order, the whole matrix fits a laptop's screen.
const MAX_COMPACT_ORDER: usize = 8;

struct Writer<'a> {
    board: &'a Board,
    as_equations: bool,
}

impl Writer<'_> {
    fn columns(&self) -> impl Iterator<Item = Column> + use<> {
        Unknown::columns(self.board.order())
    }

    fn square_key(&self, column: Column) -> String {
        keys::subsquare(Unknown::of_column(column, self.board.order()).subsquare)
    }

    /// The cells of a row, with one column marked as the pivot. No row gives empty cells.
    fn cells(&self, row: Option<&Row>, pivot: Option<Column>) -> String {
        if self.as_equations {
            return format!(
                r#"<td class="reading">{}</td>"#,
                row.map(|row| formula(&equation(row, self.board.order())))
                    .unwrap_or_default()
            );
        }
        let cell = |column: Column| match row.map_or(0, |row| row.coefficient(column)) {
            0 if row.is_some() && pivot == Some(column) => {
                r#"<td class="pivot cancelled">0</td>"#.to_owned()
            }
            0 => "<td></td>".to_owned(),
            value if pivot == Some(column) => {
                format!(r#"<td class="pivot">{}</td>"#, integer(value))
            }
            value => format!("<td>{}</td>", integer(value)),
        };
        self.columns().map(cell).collect::<String>()
            + &format!(
                r#"<td class="constant">{}</td>"#,
                row.map(|row| integer(row.constant())).unwrap_or_default()
            )
    }

    fn line(
        &self,
        class: &str,
        edge: Option<Edge>,
        label: &str,
        cells: &str,
        note: &str,
    ) -> String {
        let links = edge.map(|Edge { from, to, .. }| {
            format!(
                r#" data-is="{}" data-lights="{}""#,
                keys::edge(from, to),
                keys::edge_and_ends(from, to)
            )
        });
        let label = if label.is_empty() {
            "<td></td>".to_owned()
        } else {
            format!(r#"<th scope="row">{label}</th>"#)
        };
        format!(
            r#"<tr class="{class}"{}>{label}{cells}<td class="note">{note}</td></tr>"#,
            links.unwrap_or_default()
        )
    }

    /// Always three lines, so that the matrix below does not jump.
    fn working(&self) -> String {
        let blank = || self.line("work blank", None, "", &self.cells(None, None), "");
        let Some(Working {
            edge,
            row,
            operation,
        }) = &self.board.state.working
        else {
            return blank().repeat(3);
        };
        let Some((step, before)) = operation else {
            return self.line(
                "work",
                Some(*edge),
                "new",
                &self.cells(Some(row), row.leading()),
                &edge_name(*edge),
            ) + &blank().repeat(2);
        };
        let earlier = self
            .board
            .state
            .rows
            .iter()
            .find(|earlier| earlier.pivot == step.pivot);
        let (pivot, sign) = (Some(step.pivot), if step.other > 0 { "−" } else { "+" });
        [
            self.line(
                "work",
                Some(*edge),
                &format!("{} ×", step.own),
                &self.cells(Some(before), pivot),
                "new",
            ),
            self.line(
                "work active",
                earlier.map(|earlier| earlier.edge),
                &format!("{sign} {} ×", step.other.abs()),
                &self.cells(earlier.map(|earlier| &*earlier.row), pivot),
                "pivot row",
            ),
            self.line(
                "work result",
                Some(*edge),
                &format!("÷ {} =", step.divisor),
                &self.cells(Some(row), pivot),
                &format!("gcd {}", step.divisor),
            ),
        ]
        .concat()
    }

    fn accepted(&self) -> String {
        let (state, order) = (&self.board.state, self.board.order());
        let line = |accepted: &crate::walkthrough::MatrixRow| {
            let value = state
                .values
                .iter()
                .find(|(column, _)| *column == accepted.pivot)
                .map(|(_, value)| {
                    let shown = state.side.map_or_else(
                        || value.to_string(),
                        |side| integer(value.times_multiple(side)),
                    );
                    formula(&format!("{} = {shown}", unknown(accepted.pivot, order)))
                });
            let class = if self.board.active_pivot() == Some(accepted.pivot) {
                "active"
            } else {
                ""
            };
            self.line(
                class,
                Some(accepted.edge),
                &edge_name(accepted.edge),
                &self.cells(Some(&accepted.row), Some(accepted.pivot)),
                &value.unwrap_or_default(),
            )
        };
        self.board.matrix().into_iter().map(line).collect()
    }

    fn table(&self) -> String {
        let order = self.board.order();
        let column = |column: Column| {
            format!(
                r#"<col data-is="{}" class="{}">"#,
                self.square_key(column),
                if column.index().is_multiple_of(order) {
                    "first"
                } else {
                    ""
                }
            )
        };
        let heading = |column: Column| {
            let (key, edges) = (
                self.square_key(column),
                keys::edges_at(Unknown::of_column(column, order).subsquare.into()),
            );
            format!(
                r#"<th scope="col" data-is="{key}" data-lights="{key} {edges}">{}</th>"#,
                formula(&unknown(column, order))
            )
        };
        let (columns, headings) = if self.as_equations {
            (
                String::new(),
                r#"<th scope="col" class="reading">equation</th>"#.to_owned(),
            )
        } else {
            (
                self.columns().map(column).collect(),
                self.columns().map(heading).collect::<String>()
                    + r#"<th scope="col" class="constant">=</th>"#,
            )
        };
        format!(
            r#"<table style="--columns: {}"><colgroup><col>{columns}</colgroup><thead><tr><th scope="col">edge</th>{headings}<td class="note"></td></tr>{}</thead><tbody>{}</tbody></table>"#,
            3 * order,
            self.working(),
            self.accepted()
        )
    }
}

fn edge_name(Edge { from, to, colour }: Edge) -> String {
    let (class, arrow) = if colour == Colour::NorthSouth {
        ("north-south", "↓")
    } else {
        ("west-east", "→")
    };
    let name = |vertex: Vertex| {
        if vertex.is_cardinal() {
            vertex.to_string()
        } else {
            formula(&vertex.to_string())
        }
    };
    format!(
        r#"{}<span class="arrow {class}">{arrow}</span>{}"#,
        name(from),
        name(to)
    )
}

pub fn matrix(board: Signal<Board>, as_equations: Signal<bool>) -> AnyView {
    let scroller = NodeRef::<Div>::new();
    // In a large matrix, keep the row and the column of the step in view.
    effect(move || {
        board.track();
        request_animation_frame(move || {
            let Some(scroller) = scroller.try_get_untracked().flatten() else {
                return;
            };
            let find = |selector| {
                Some(
                    scroller
                        .query_selector(selector)
                        .ok()??
                        .get_bounding_client_rect(),
                )
            };
            let (frame, cell) = (
                scroller.get_bounding_client_rect(),
                find("tbody .active .pivot, tbody .active .reading")
                    .or_else(|| find("thead .pivot")),
            );
            if let Some((cell, head)) = cell.zip(find("thead")) {
                let outside = |at: f64, start: f64, end: f64| {
                    if at < start || at > end {
                        at - (start + end) / 2.0
                    } else {
                        0.0
                    }
                };
                let down = if cell.top() < head.bottom()
                    && cell.top() > head.top()
                    && find("tbody .active").is_none()
                {
                    0.0
                } else {
                    outside(cell.top(), head.bottom(), frame.bottom() - 30.0)
                };
                scroller.scroll_by_with_x_and_y(
                    outside(cell.left(), frame.left() + 40.0, frame.right() - 120.0),
                    down,
                );
            }
        });
    });
    let table = Markup::new(move || {
        Writer {
            board: &board.read(),
            as_equations: as_equations.get(),
        }
        .table()
    });
    view! {
        <div
            class="scroller matrix"
            class:is-large=move || { board.read().order() > MAX_COMPACT_ORDER }
            class:as-equations=move || as_equations.get()
            node_ref=scroller
            tabindex="0"
            role="group"
            aria-label="The elimination matrix"
        >
            {table.view("")}
        </div>
    }
    .into_any()
}
