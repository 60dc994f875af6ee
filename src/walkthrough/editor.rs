//! Changing a graph by hand, and watching its tiling follow.

use std::fmt;
use std::str::FromStr;

use thiserror::Error;

use super::wording::{edge_between, listed, name, tiling_verdict};
use super::{Illustration, StepOutcome};
use crate::figure::{Clickable, GraphPart, HighlightKind};
use crate::planar::{Position, Vertex, spring_layout};
use crate::tiling::Subsquare;
use crate::transversal::{
    Edit, EditRefusal, EditableGraph, ExactTiling, ExactTilingError, MAX_EDITABLE,
};

/// What a click on the graph does.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum EditTool {
    #[default]
    Flip,
    Insert,
    Remove,
}

/// The edits so far, as they stand in a link: `flip-a-e.add-N-b.remove-c`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Edits(pub(super) Vec<Edit>);

#[derive(Clone, Debug, PartialEq, Eq, Error)]
#[error("“{0}” is not an edit such as flip-a-b, add-a-b or remove-a")]
pub struct UnknownEdit(String);

#[derive(Clone, Debug, PartialEq, Error)]
pub enum EditorError {
    #[error("edit {number} of this link cannot be made: {refusal}")]
    Refused { number: usize, refusal: EditRefusal },
    #[error(transparent)]
    Tiling(#[from] ExactTilingError),
}

impl Edits {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }

    /// Takes the last edit off.
    pub fn pop(&mut self) -> Option<Edit> {
        self.0.pop()
    }

    /// The graph that they make of `start`.
    pub fn applied_to(&self, start: &EditableGraph) -> Result<EditableGraph, EditorError> {
        Ok(TrackedGraph::replay(start, self)?.graph)
    }
}

impl fmt::Display for Edits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let word = |edit: &Edit| match edit {
            Edit::Flip([a, b]) => format!("flip-{a}-{b}"),
            Edit::Insert([a, b]) => format!("add-{a}-{b}"),
            Edit::Remove(vertex) => format!("remove-{vertex}"),
        };
        f.write_str(&self.0.iter().map(word).collect::<Vec<_>>().join("."))
    }
}

impl FromStr for Edits {
    type Err = UnknownEdit;

    fn from_str(text: &str) -> Result<Edits, UnknownEdit> {
        let vertex =
            |name: &str| Vertex::of_order(MAX_EDITABLE).find(|vertex| vertex.to_string() == name);
        let edit = |word: &str| match word.split('-').collect::<Vec<_>>()[..] {
            ["flip", a, b] => Some(Edit::Flip([vertex(a)?, vertex(b)?])),
            ["add", a, b] => Some(Edit::Insert([vertex(a)?, vertex(b)?])),
            ["remove", name] => Some(Edit::Remove(vertex(name)?)),
            _ => None,
        };
        text.split_terminator('.')
            .map(|word| edit(word).ok_or_else(|| UnknownEdit(word.to_owned())))
            .collect::<Result<_, _>>()
            .map(Edits)
    }
}

/// A graph, with what lets the eye and the keyboard follow its parts from edit to edit.
#[derive(Clone, Debug, PartialEq)]
struct TrackedGraph {
    graph: EditableGraph,
    /// By subsquare: a number that stays with it when its letter changes.
    identities: Vec<usize>,
    /// A flipped edge keeps its place in this list.
    edges: Vec<[Vertex; 2]>,
    latest: Option<GraphChange>,
}

/// What an edit did.
#[derive(Clone, Debug, PartialEq)]
struct GraphChange {
    made: Option<GraphPart>,
    sentence: String,
}

impl TrackedGraph {
    fn replay(start: &EditableGraph, edits: &Edits) -> Result<TrackedGraph, EditorError> {
        let mut tracked = TrackedGraph {
            graph: start.clone(),
            identities: (0..start.embedding().order()).collect(),
            edges: sorted_edges(start),
            latest: None,
        };
        for (number, &edit) in (1..).zip(&edits.0) {
            tracked
                .apply(edit)
                .map_err(|refusal| EditorError::Refused { number, refusal })?;
        }
        Ok(tracked)
    }

    fn apply(&mut self, edit: Edit) -> Result<(), EditRefusal> {
        self.graph = self.graph.apply(edit)?;
        let now = sorted_edges(&self.graph);
        match edit {
            Edit::Flip(old) => {
                let added = now.iter().find(|edge| !self.edges.contains(edge));
                let new = added.copied().unwrap_or(old);
                for edge in self.edges.iter_mut().filter(|edge| !now.contains(edge)) {
                    *edge = new;
                }
                let joined = listed(new.map(name), "and");
                let sentence = format!("Flipped {}: it now joins {joined}.", edge_between(old));
                self.latest = Some(GraphChange {
                    made: Some(GraphPart::Edge(new)),
                    sentence,
                });
            }
            Edit::Insert(old) => {
                let new = Vertex::from(Subsquare::new(self.identities.len()));
                let unused = self.identities.iter().max().map_or(0, |most| most + 1);
                self.identities.push(unused);
                self.edges = now;
                let sentence = format!("Put {} on {}.", name(new), edge_between(old));
                self.latest = Some(GraphChange {
                    made: Some(GraphPart::Vertex(new)),
                    sentence,
                });
            }
            Edit::Remove(vertex) => {
                let index = vertex.subsquare().map_or(0, Subsquare::index);
                self.identities.remove(index);
                self.edges = now;
                let relettered = if index < self.identities.len() {
                    ", so each later letter moves back one"
                } else {
                    ""
                };
                let sentence = format!("Removed {}{relettered}.", name(vertex));
                self.latest = Some(GraphChange {
                    made: None,
                    sentence,
                });
            }
        }
        Ok(())
    }
}

fn sorted_edges(graph: &EditableGraph) -> Vec<[Vertex; 2]> {
    let edges = graph.embedding().inner_edges();
    edges.map(|[a, b]| [a.min(b), a.max(b)]).collect()
}

/// A graph after some edits, and its tiling.
#[derive(Clone, Debug, PartialEq)]
pub struct GraphEditor {
    tracked: TrackedGraph,
    edits: Edits,
    tiling: ExactTiling,
    layout: Vec<Position>,
}

impl GraphEditor {
    pub fn new(start: &EditableGraph, edits: &Edits) -> Result<GraphEditor, EditorError> {
        let tracked = TrackedGraph::replay(start, edits)?;
        Ok(GraphEditor {
            tiling: tracked.graph.tiling()?,
            layout: spring_layout(tracked.graph.embedding()),
            edits: edits.clone(),
            tracked,
        })
    }

    pub fn order(&self) -> usize {
        self.tracked.identities.len()
    }

    pub fn edits(&self) -> &Edits {
        &self.edits
    }

    pub fn tiling(&self) -> &ExactTiling {
        &self.tiling
    }

    /// The edits after a click with a tool. `clicked` is as [`Clickable`] describes.
    pub fn after_click(&self, tool: EditTool, clicked: usize) -> Result<Edits, EditRefusal> {
        let edges = &self.tracked.edges;
        let edit = match (tool, edges.get(clicked)) {
            (EditTool::Remove, _) => Edit::Remove(Vertex::new(clicked)),
            (EditTool::Flip, Some(&edge)) => Edit::Flip(edge),
            (EditTool::Insert, Some(&edge)) => Edit::Insert(edge),
            (_, None) => return Ok(self.edits.clone()),
        };
        self.tracked.graph.apply(edit)?;
        Ok(Edits([&self.edits.0[..], &[edit]].concat()))
    }

    pub fn illustration(&self, tool: EditTool, aside: Option<EditorRemark>) -> Illustration {
        let TrackedGraph {
            identities,
            edges,
            latest,
            ..
        } = &self.tracked;
        let verdict = tiling_verdict(&self.tiling);
        let sentence = match (&aside, latest) {
            (Some(EditorRemark::Refused(refusal)), _) => format!("Not allowed: {refusal}."),
            (Some(EditorRemark::Undid(edit)), _) => {
                format!("Undid {}. {verdict}", edit_in_words(*edit))
            }
            (None, Some(change)) => format!("{} {verdict}", change.sentence),
            (Some(EditorRemark::Instruction), _) | (None, None) => {
                format!("{verdict} {}", tool.instruction())
            }
        };
        let layout = self.layout.clone();
        let mut shown =
            Illustration::of_tiling(&self.tiling, edges, layout, identities.clone(), sentence);
        shown.graph.clickable = match tool {
            EditTool::Flip | EditTool::Insert => Clickable::Edges,
            EditTool::Remove => Clickable::Vertices,
        };
        match (aside, latest.as_ref().and_then(|change| change.made)) {
            (Some(EditorRemark::Refused(_)), _) => shown.step_outcome = StepOutcome::Failure,
            (None, Some(part)) => shown
                .graph
                .cues
                .insert(0, part.with(HighlightKind::Current)),
            _ => {}
        }
        shown
    }
}

/// Something to say in place of the latest edit.
#[derive(Clone, Debug, PartialEq)]
pub enum EditorRemark {
    Refused(EditRefusal),
    Undid(Edit),
    /// How to use the tool in hand.
    Instruction,
}

fn edit_in_words(edit: Edit) -> String {
    match edit {
        Edit::Flip(edge) => format!("flipping {}", edge_between(edge)),
        Edit::Insert(edge) => format!("putting a vertex on {}", edge_between(edge)),
        Edit::Remove(vertex) => format!("removing {}", name(vertex)),
    }
}

impl EditTool {
    fn instruction(self) -> &'static str {
        match self {
            EditTool::Flip => {
                "Choose an edge to flip: it will join the far corners of the two triangles beside it."
            }
            EditTool::Insert => "Choose an edge: a new square will come between its two ends.",
            EditTool::Remove => "Choose a vertex: its neighbours will close up the hole.",
        }
    }
}
