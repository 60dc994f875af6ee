//! Edit the graph: the learner changes it, and its tiling follows.

use leptos::prelude::*;

use super::StepState;
use crate::app::components::{Segmented, choices};
use crate::transversal::MAX_EDITABLE;
use crate::walkthrough::{EditTool, EditorRemark, Edits, GraphEditor};

/// An aside stands only as long as the edits that it was made about.
#[derive(Clone)]
struct PassingEditorRemark {
    about: Edits,
    aside: EditorRemark,
}

/// A graph being edited.
#[derive(Clone, Copy)]
pub struct EditSession {
    editor: Memo<GraphEditor>,
    on_edits: Callback<Edits>,
    tool: RwSignal<EditTool>,
    said: RwSignal<Option<PassingEditorRemark>>,
}

impl EditSession {
    /// The session shows `editor`, and tells `on_edits` what the edits should become.
    pub fn new(
        editor: Memo<GraphEditor>,
        tool: EditTool,
        on_edits: Callback<Edits>,
    ) -> EditSession {
        EditSession {
            editor,
            on_edits,
            tool: RwSignal::new(tool),
            said: RwSignal::new(None),
        }
    }

    pub fn state(self) -> StepState {
        let illustration = Memo::new(move |_| {
            let editor = self.editor.read();
            let said = self.said.get().filter(|said| said.about == *editor.edits());
            editor.illustration(self.tool.get(), said.map(|said| said.aside))
        });
        StepState {
            on_graph_click: Some(Callback::new(move |clicked| self.click(clicked))),
            ..StepState::new(illustration)
        }
    }

    fn say(self, aside: EditorRemark) {
        let about = self.editor.read_untracked().edits().clone();
        self.said.set(Some(PassingEditorRemark { about, aside }));
    }

    fn set_edits(self, edits: Edits) {
        self.said.set(None);
        self.on_edits.run(edits);
    }

    fn click(self, clicked: usize) {
        let tool = self.tool.get_untracked();
        let outcome = self.editor.read_untracked().after_click(tool, clicked);
        match outcome {
            Ok(edits) => self.set_edits(edits),
            Err(refusal) => self.say(EditorRemark::Refused(refusal)),
        }
    }

    fn choose_tool(self, tool: EditTool) {
        self.tool.set(tool);
        self.say(EditorRemark::Instruction);
    }

    fn undo(self) {
        let mut about = self.editor.read_untracked().edits().clone();
        if let Some(last) = about.pop() {
            self.on_edits.run(about.clone());
            let aside = EditorRemark::Undid(last);
            self.said.set(Some(PassingEditorRemark { about, aside }));
        }
    }
}

#[component]
pub fn EditControls(
    session: EditSession,
    /// Whether the learner must keep to the tool that the session began with.
    #[prop(optional)]
    has_one_tool: bool,
) -> impl IntoView {
    let editor = session.editor;
    let is_unedited = move || editor.read().edits().is_empty();
    let tools = [
        (EditTool::Flip, "Flip an edge"),
        (EditTool::Insert, "Add a vertex"),
        (EditTool::Remove, "Remove a vertex"),
    ];
    view! {
        <div class="editing">
            <Show when=move || !has_one_tool>
                <Segmented
                    label="What a click does"
                    options=choices(tools)
                    value=session.tool
                    on_change=move |tool| session.choose_tool(tool)
                />
                <span class="hint">
                    {move || format!("{} of at most {MAX_EDITABLE} squares", editor.read().order())}
                </span>
            </Show>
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
        </div>
    }
}
