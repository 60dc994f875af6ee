//! The sequences of the paper's appendix, as far as they have been computed.

use leptos::prelude::*;

use super::tables::agreement;
use crate::app::services::services;
use crate::app::widgets::Markup;
use crate::app::widgets::text::formula;
use crate::numbers::{Facts, SEQUENCES, Sequence};

fn entry(sequence: &Sequence, facts: &Facts) -> String {
    let (id, last) = (
        sequence.id,
        sequence.published().last().map_or(0, |(n, _)| n),
    );
    let terms: Vec<String> = (sequence.offset..=last)
        .map_while(|n| sequence.term(n, facts).ok())
        .map(|term| term.to_string())
        .collect();
    let verdict = agreement(
        terms
            .iter()
            .zip(sequence.published())
            .map(|(term, (_, published))| term == published),
    );
    let missing = (sequence.paper_end + 1).saturating_sub(sequence.offset + terms.len() as u64);
    let pending = if missing > 0 {
        format!(
            r#" <span class="pending">… and {missing} more in the paper, not computed yet</span>"#
        )
    } else {
        String::new()
    };
    let word = |word: &str| match word.trim_end_matches(',') {
        "n" | "nth" => formula("n") + &word[1..],
        _ => word.to_owned(),
    };
    let meaning = sequence
        .meaning
        .split(' ')
        .map(word)
        .collect::<Vec<_>>()
        .join(" ");
    format!(
        r#"<div><dt><a href="https://oeis.org/{id}" rel="noreferrer">{id}</a> {verdict}</dt><dd><p>{meaning}, from {}.</p><p class="terms">{}{pending}</p></dd></div>"#,
        formula(&format!("n = {}", sequence.offset)),
        terms.join(", ")
    )
}

pub fn sequences() -> AnyView {
    let facts = services().pool.facts;
    let list = move || {
        format!(
            "<dl>{}</dl>",
            SEQUENCES
                .iter()
                .map(|sequence| entry(sequence, &facts.read()))
                .collect::<String>()
        )
    };
    view! {
        <section>
            <h2>"The sequences"</h2>
            <p>
                "Here a dissection is any way to cut the square along its unit grid, and a quilt is one whose sizes are coprime."
            </p>
            {Markup::new(list).view("sequences")}
        </section>
    }
    .into_any()
}
