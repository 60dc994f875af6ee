//! An equation as two bars, each its terms end to end. They are equally long if it is true.

use leptos::prelude::*;

use super::{Formula, Prose};
use crate::figure::SquaresSketch;
use crate::walkthrough::{Bar, BarPiece, DrawnStatement};

/// A term that is taken more often than this is not ruled into its copies.
const MAX_COPIES: u64 = 12;

/// The terms have the lengths that they have among the `squares`.
#[component]
pub fn EquationBars(
    statement: Memo<Option<DrawnStatement>>,
    #[prop(into)] squares: Signal<SquaresSketch>,
) -> impl IntoView {
    let bars = move || {
        let squares = squares.read();
        let bars = statement
            .read()
            .as_ref()?
            .balance
            .bars(&squares.squares, squares.width);
        Some(bars.map(bar))
    };
    let caption = move || {
        statement
            .read()
            .as_ref()
            .map(|it| it.caption.clone())
            .unwrap_or_default()
    };
    let is_false = move || statement.read().as_ref().is_some_and(|it| it.is_false);
    view! {
        <figure class="balance" class:is-false=is_false>
            <figcaption>
                <Prose text=caption />
            </figcaption>
            {bars}
        </figure>
    }
}

fn percent(share: f64) -> String {
    format!("{:.2}%", 100.0 * share)
}

fn bar(
    Bar {
        formula,
        pieces,
        end,
    }: Bar,
) -> impl IntoView {
    // With no length to write in, its name stands at its end.
    let zero = (pieces.iter().all(|piece| piece.length.abs() < 1e-6))
        .then(|| view! { <span class="nothing" style:left=percent(end)><Formula text=formula.clone() /></span> });
    let label = formula.replace(['_', '{', '}'], "");
    view! {
        <div class="bar" role="img" aria-label=label style=("--end", percent(end))>
            {pieces.into_iter().map(piece).collect_view()}
            {zero}
        </div>
    }
}

fn piece(piece: BarPiece) -> impl IntoView {
    let tint = piece.tint.map(|tint| format!("var(--tint{tint})"));
    let copies = if piece.times > MAX_COPIES {
        1
    } else {
        piece.times
    };
    view! {
        <span
            class="piece"
            class:backward={piece.length < 0.0}
            style:left=percent(piece.start + piece.length.min(0.0))
            style:width=percent(piece.length.abs())
            style=("--tint", tint)
            style=("--copies", copies.to_string())
        >
            <Formula text=piece.formula />
        </span>
    }
}
