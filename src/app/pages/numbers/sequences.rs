//! The sequences of the paper's appendix, as far as they have been computed.

use leptos::prelude::*;

use super::agreement::AgreementMark;
use crate::app::components::Prose;
use crate::app::models::numbers::{SequenceTerms, description};
use crate::app::workers::use_workers;
use crate::numbers::{SEQUENCES, Sequence};

#[component]
pub fn Sequences() -> impl IntoView {
    let entries = SEQUENCES
        .iter()
        .map(|sequence| view! { <SequenceEntry sequence /> });
    view! {
        <section>
            <h2>"The sequences"</h2>
            <p>
                "Here a dissection is any way to cut the square along its unit grid, "
                "and a quilt is one whose sizes are coprime."
            </p>
            <dl class="sequences">{entries.collect_view()}</dl>
        </section>
    }
}

#[component]
fn SequenceEntry(sequence: &'static Sequence) -> impl IntoView {
    let facts = use_workers().pool.facts;
    let terms = Memo::new(move |_| SequenceTerms::new(sequence, &facts.read()));
    let pending = move || terms.read().pending;
    let is_unfinished = move || pending() > 0;
    view! {
        <div>
            <dt>
                <a href=format!("https://oeis.org/{}", sequence.id) rel="noreferrer">{sequence.id}</a>
                " "
                {move || view! { <AgreementMark agreement=terms.read().agreement /> }}
            </dt>
            <dd>
                <p><Prose text=description(sequence) /></p>
                <p class="terms">
                    {move || terms.get().text}
                    <Show when=is_unfinished>
                        <span class="pending">" … and " {pending} " more in the paper, not computed yet"</span>
                    </Show>
                </p>
            </dd>
        </div>
    }
}
