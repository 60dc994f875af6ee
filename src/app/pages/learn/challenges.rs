//! The lesson on editing a graph, with its challenges.

use leptos::prelude::*;

use super::clicker::use_beat;
use super::{Figure, Words};
use crate::app::components::stepper::{EditControls, EditSession, StepView};
use crate::app::components::{Segmented, choices};
use crate::walkthrough::{CHALLENGES, Challenge, Edits, Standing};

#[component]
pub fn Editing() -> impl IntoView {
    // Each challenge has two beats: it is set, and it is met.
    let beat = use_beat(2 * CHALLENGES.len());
    let index = Memo::new(move |_| beat.get() / 2);
    let is_answered = Signal::derive(move || beat.get() % 2 == 1);
    let options = (0..CHALLENGES.len()).map(|index| (index, index + 1));
    let options = choices(options);
    view! {
        <Words task="Choose an edge of the graph. If that does not meet the challenge, undo and try another.">
            <p>
                "Every graph of triangles tiles exactly one rectangle, as Oded Schramm proved in 1993. A \
                graph fails only because its rectangle is not a square, or because some square shrinks \
                to nothing."
            </p>
            <p>
                "So change the graph, and the tiling must follow. To " <em>"flip"</em>
                " an edge, take it out, and join the other two corners of the triangles on either side \
                of it. “Solve a graph” lets you edit any graph in this way."
            </p>
        </Words>
        <Figure>
            <div class="cluster">
                <span class="hint" aria-hidden="true">"Challenge"</span>
                <Segmented label="Challenge" options value=index on_change=move |chosen| beat.set(2 * chosen) />
            </div>
            {move || view! { <Trial challenge=CHALLENGES[index.get()] is_answered /> }}
        </Figure>
    }
}

#[component]
fn Trial(challenge: Challenge, is_answered: Signal<bool>) -> impl IntoView {
    let edits = RwSignal::new(Edits::default());
    Effect::new(move || {
        edits.set(if is_answered.get() {
            challenge.answer()
        } else {
            Edits::default()
        })
    });
    let editor = Memo::new(move |_| challenge.editor(&edits.read()));
    let session = EditSession::new(
        editor,
        challenge.tool,
        Callback::new(move |now| edits.set(now)),
    );
    let standing = Memo::new(move |_| challenge.standing(&editor.read()));
    let report = move || match standing.get() {
        Standing::EditsLeft(left) if left == challenge.most_edits => String::new(),
        Standing::EditsLeft(left) => format!("{left} to go."),
        Standing::Met => "Done!".to_owned(),
        Standing::Missed => "Not yet: undo, and try another.".to_owned(),
    };
    view! {
        <p class="challenge" class:met=move || standing.get() == Standing::Met>
            {challenge.task}
            " "
            <strong role="status">{report}</strong>
        </p>
        <StepView state=session.state()>
            <EditControls session has_one_tool=true />
        </StepView>
    }
}
