//! Edit the graph: the learner changes it, and its tiling follows.

use leptos::prelude::*;

use super::Stage;
use crate::app::components::{Segmented, choices};
use crate::app::route::{Link, QuiltRoute};
use crate::transversal::MAX_EDITABLE;
use crate::walkthrough::{Aside, Editor, Edits, Tool};

/// A graph being edited.
#[derive(Clone, Copy)]
pub struct EditSession {
    editor: Memo<Editor>,
    on_edits: Callback<Edits>,
    tool: RwSignal<Tool>,
    /// It stands only as long as the edits that it was made about.
    aside: RwSignal<Option<(Edits, Aside)>>,
}

impl EditSession {
    /// It shows `editor`, and tells `on_edits` what the edits should become.
    pub fn new(editor: Memo<Editor>, tool: Tool, on_edits: Callback<Edits>) -> EditSession {
        EditSession {
            editor,
            on_edits,
            tool: RwSignal::new(tool),
            aside: RwSignal::new(None),
        }
    }

    pub fn stage(self) -> Stage {
        let illustration = Memo::new(move |_| {
            let editor = self.editor.read();
            let aside = self
                .aside
                .get()
                .filter(|(about, _)| about == editor.edits());
            editor.illustration(self.tool.get(), aside.map(|(_, aside)| aside))
        });
        Stage {
            on_graph_click: Some(Callback::new(move |clicked| self.click(clicked))),
            ..Stage::new(illustration)
        }
    }

    fn say(self, aside: Aside) {
        let about = self.editor.read_untracked().edits().clone();
        self.aside.set(Some((about, aside)));
    }

    fn set_edits(self, edits: Edits) {
        self.aside.set(None);
        self.on_edits.run(edits);
    }

    fn click(self, clicked: usize) {
        let tool = self.tool.get_untracked();
        let outcome = self.editor.read_untracked().after_click(tool, clicked);
        match outcome {
            Ok(edits) => self.set_edits(edits),
            Err(refusal) => self.say(Aside::Refused(refusal)),
        }
    }

    fn take_up(self, tool: Tool) {
        self.tool.set(tool);
        self.say(Aside::Instruction);
    }

    fn undo(self) {
        let undone = self.editor.read_untracked().after_undoing();
        if let Some((edits, aside)) = undone {
            self.on_edits.run(edits.clone());
            self.aside.set(Some((edits, aside)));
        }
    }
}

#[component]
pub fn EditControls(session: EditSession) -> impl IntoView {
    let editor = session.editor;
    let is_unedited = move || editor.read().edits().is_empty();
    let tools = [
        (Tool::Flip, "Flip an edge"),
        (Tool::Insert, "Add a vertex"),
        (Tool::Remove, "Remove a vertex"),
    ];
    view! {
        <div class="editing">
            <Segmented
                label="What a click does"
                options=choices(tools)
                value=session.tool
                on_change=move |tool| session.take_up(tool)
            />
            <span class="cluster">
                <button type="button" disabled=is_unedited on:click=move |_| session.undo()>
                    "Undo"
                </button>
                <button
                    type="button"
                    disabled=is_unedited
                    on:click=move |_| session.set_edits(Edits::default())
                >
                    "Start again"
                </button>
            </span>
            <span class="hint">
                {move || format!("{} of at most {MAX_EDITABLE} squares", editor.read().order())}
            </span>
            {move || {
                let href = Link::to(QuiltRoute::new(editor.read().quilt()?.clone())).href();
                Some(view! { <a class="button primary" href=href>"Open this quilt"</a> })
            }}
        </div>
    }
}
