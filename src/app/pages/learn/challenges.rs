//! The lesson on editing a graph, with its challenges.

use leptos::prelude::*;

use super::{LessonFigure, LessonState, LessonText};
use crate::app::components::stepper::{EditControls, EditSession, StepView};
use crate::app::components::{Segmented, SelectOption};
use crate::walkthrough::{CHALLENGES, Challenge, ChallengeStatus, Edits};

/// Each challenge has two frames: the learner's own edits, and an answer.
#[component]
pub fn EditingLesson(state: LessonState) -> impl IntoView {
    let index = Memo::new(move |_| (state.frame.get() / 2).min(CHALLENGES.len() - 1));
    let tries = state.route.select(|route| route.work.challenges.clone());
    let option = |(value, (challenge, edits)): (usize, (Challenge, Edits))| {
        let is_met = challenge.standing(&challenge.editor(&edits)) == ChallengeStatus::Met;
        let name = format!("{}{}", value + 1, if is_met { " ✓" } else { "" });
        SelectOption { value, name }
    };
    let options = Memo::new(move |_| {
        Vec::from_iter(
            CHALLENGES
                .into_iter()
                .zip(tries.get())
                .enumerate()
                .map(option),
        )
    });
    view! {
        <LessonText task="Choose an edge of the graph. If that does not meet the challenge, undo and try another.">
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
        </LessonText>
        <LessonFigure>
            <div class="cluster">
                <span class="hint" aria-hidden="true">"Challenge"</span>
                <Segmented label="Challenge" options=options.into() value=index on_change=move |chosen| state.show_frame(2 * chosen) />
            </div>
            {move || view! { <ChallengeView state index=index.get() /> }}
        </LessonFigure>
    }
}

#[component]
fn ChallengeView(state: LessonState, index: usize) -> impl IntoView {
    let challenge = CHALLENGES[index];
    let editor = state
        .route
        .select(move |route| match route.frame == 2 * index + 1 {
            true => challenge.editor(&challenge.answer()),
            false => challenge.editor(&route.work.challenges[index]),
        });
    let on_edits = Callback::new(move |edits: Edits| {
        state.route.change(edits.is_empty(), |route| {
            (route.work.challenges[index], route.frame) = (edits, 2 * index)
        });
    });
    let session = EditSession::new(editor, challenge.tool, on_edits);
    let standing = Memo::new(move |_| challenge.standing(&editor.read()));
    let report = move || match standing.get() {
        ChallengeStatus::EditsLeft(left) if left == challenge.most_edits => String::new(),
        ChallengeStatus::EditsLeft(left) => format!("{left} to go."),
        ChallengeStatus::Met => "Done!".to_owned(),
        ChallengeStatus::Missed => "Not yet: undo, and try another.".to_owned(),
    };
    view! {
        <p class="challenge" class:met=move || standing.get() == ChallengeStatus::Met>
            {challenge.task}
            " "
            <strong role="status">{report}</strong>
        </p>
        <StepView state=session.state() panes=state.panes>
            <EditControls session has_one_tool=true />
        </StepView>
    }
}
