//! Mathematics, set as a book would set it.

use leptos::either::Either;
use leptos::prelude::*;

use crate::figure::maths::{ScriptLevel, TextRun, runs};

/// A formula, with italic letters and real scripts.
#[component]
pub fn Formula(#[prop(into)] text: Signal<String>) -> impl IntoView {
    view! { <span class="maths">{move || set_formula(&text.read())}</span> }
}

/// Words, with formulas between dollar signs.
#[component]
pub fn Prose(#[prop(into)] text: Signal<String>) -> impl IntoView {
    let part = |(index, part): (usize, &str)| match index % 2 {
        0 => Either::Left(part.to_owned()),
        _ => Either::Right(view! { <span class="maths">{set_formula(part)}</span> }),
    };
    move || text.read().split('$').enumerate().map(part).collect_view()
}

fn set_formula(formula: &str) -> Vec<AnyView> {
    let set = |run: TextRun| match (run.level, run.is_italic) {
        (ScriptLevel::Baseline, false) => run.text.into_any(),
        (ScriptLevel::Baseline, true) => view! { <i>{run.text}</i> }.into_any(),
        (ScriptLevel::Subscript, is_italic) => {
            view! { <sub class:italic=is_italic>{run.text}</sub> }.into_any()
        }
        (ScriptLevel::Superscript, is_italic) => {
            view! { <sup class:italic=is_italic>{run.text}</sup> }.into_any()
        }
    };
    runs(formula).into_iter().map(set).collect()
}
