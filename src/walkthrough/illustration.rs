//! A step as it is shown: the graph, the squares, and a sentence.

use std::sync::Arc;

use super::SearchBoard;
use super::board::NewEquation;
use super::flaws::flaws;
use super::narration::{narrate, outcome};
use super::settling::{DraggedSquare, SquareLayout};
use super::wording::{listed, name};
use crate::figure::{
    Clickable, Cue, EdgeState, Flaw, GraphPart, GraphSketch, HighlightKind, LooseSquare,
    SideContact, SquaresSketch, Underlay,
};
use crate::linear::{Row, Term};
use crate::planar::{Position, Vertex};
use crate::tiling::{Dissection, Subsquare};
use crate::transversal::{Defect, Ending, Event, ExactTiling, Quantity, Reason};

#[derive(Clone, Debug, PartialEq)]
pub struct Illustration {
    pub graph: GraphSketch,
    pub squares: SquaresSketch,
    /// The sentence, whose mathematics stands between dollar signs.
    pub sentence: String,
    pub step_outcome: StepOutcome,
    /// In how many ways the squares can still move.
    pub freedoms: usize,
    /// What the squares are, once they are a true tiling.
    pub tiling: Option<Dissection>,
    /// What places the squares, kept so that they can be placed again while one is dragged.
    settling: Option<SquareLayout>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StepOutcome {
    Neutral,
    Failure,
    Success,
}

impl Illustration {
    pub fn of(board: &SearchBoard) -> Illustration {
        let mut illustration = Illustration::with_sentence(board, narrate(board));
        if matches!(board.event(), Some(Event::Decided(..) | Event::Reduced(_))) {
            illustration.note_undrawn_contact();
        }
        if let Some(outcome) = outcome(board) {
            illustration.sentence += &format!(" {outcome}");
        }
        illustration
    }

    /// The squares, while one of them is dragged.
    pub fn while_dragging(&self, pull: DraggedSquare) -> SquaresSketch {
        let mut sketch = self.squares.clone();
        if let Some(settling) = &self.settling
            && pull.square.index() < sketch.squares.len()
        {
            settling.place(&mut sketch.squares, Some(pull));
        }
        sketch
    }

    /// Appends a remark if the sentence says that two squares touch, but the picture cannot show them touching.
    pub(super) fn note_undrawn_contact(&mut self) {
        let Some(edge) = self.squares.contact else {
            return;
        };
        match self.squares.meeting(edge) {
            SideContact::Touching => {}
            SideContact::InLine => self.sentence += " So far that only puts them in line.",
            SideContact::OutOfLine => self.sentence += " But the squares cannot move to obey it.",
            SideContact::Vanished(squares) => {
                let squares = listed(squares.into_iter().map(name), "and");
                self.sentence += &format!(
                    " That leaves no room for {squares}, but the search has yet to notice."
                );
            }
        }
    }

    /// The pictures of a board, with a sentence of the caller's own.
    pub(super) fn with_sentence(board: &SearchBoard, sentence: String) -> Illustration {
        let wiring = board.wiring();
        // At the very end, the graph's own exact tiling is shown in place of the search's loose squares.
        if (board.is_finished() || board.is_undivided() && board.ending().is_some())
            && let Some(tiling) = &board.graph.tiling
        {
            let edges: Vec<[Vertex; 2]> = wiring.edges().map(|edge| wiring.ends(edge)).collect();
            // An identity lets a vertex be followed through edits. With no edits, each vertex is its own.
            let identities = (0..board.order()).collect();
            let layout = board.graph.layout.clone();
            return Illustration::of_tiling(tiling, &edges, layout, identities, sentence);
        }
        let settling = settling(board);
        let mut illustration = Illustration {
            graph: graph_sketch(board),
            squares: squares_sketch(board, &settling),
            freedoms: board.freedoms(),
            tiling: board.quilt(),
            settling: Some(settling),
            sentence,
            step_outcome: match board.ending() {
                None => StepOutcome::Neutral,
                Some(Ending::Solution { .. }) => StepOutcome::Success,
                Some(_) => StepOutcome::Failure,
            },
        };
        illustration.add_cues(cues(board));
        illustration
    }

    /// A graph's own tiling, and the colouring that goes with it.
    pub(super) fn of_tiling(
        tiling: &ExactTiling,
        edges: &[[Vertex; 2]],
        layout: Vec<Position>,
        identities: Vec<usize>,
        sentence: String,
    ) -> Illustration {
        let mut squares = SquaresSketch::of_tiling(tiling.squares());
        squares.flaws = tiling.vanished().map(Flaw::Squeezed).collect();
        for (square, &identity) in squares.squares.iter_mut().zip(&identities) {
            square.identity = identity;
        }
        let edge_state = |&ends: &[Vertex; 2]| EdgeState {
            ends,
            decided: tiling.contact(ends).edge(),
            is_guess: false,
        };
        let at_fault =
            |square: Subsquare| GraphPart::Vertex(square.into()).with(HighlightKind::Fault);
        Illustration {
            squares,
            freedoms: 0,
            tiling: Some(tiling.dissection().clone()),
            settling: None,
            graph: GraphSketch {
                layout,
                identities,
                edges: edges.iter().map(edge_state).collect(),
                cues: tiling.vanished().map(at_fault).collect(),
                underlay: None,
                clickable: Clickable::Nothing,
            },
            sentence,
            step_outcome: if tiling.is_square() && tiling.vanished().next().is_none() {
                StepOutcome::Success
            } else {
                StepOutcome::Neutral
            },
        }
    }

    /// Adds to what the graph points out. The squares show only the faults, as they are busy enough.
    pub(super) fn add_cues(&mut self, cues: Vec<Cue>) {
        let faults = cues.iter().filter(|cue| cue.tone == HighlightKind::Fault);
        self.squares.cues.extend(faults);
        self.graph.cues.extend(cues);
    }
}

fn graph_sketch(board: &SearchBoard) -> GraphSketch {
    let wiring = board.wiring();
    let undecided = |edge| EdgeState {
        ends: wiring.ends(edge),
        decided: None,
        is_guess: false,
    };
    let mut edges: Vec<EdgeState> = wiring.edges().map(undecided).collect();
    // A guess is ringed as it is made, and again when it may have to be taken back.
    let is_in_doubt =
        board.is_dead_end() || matches!(board.event(), Some(Event::Backtracked { .. }));
    let new_edge = board.state.new_equation.as_ref().map(NewEquation::edge);
    for decision in &board.state.decisions {
        let state = &mut edges[decision.choice.edge];
        state.decided = Some(decision.edge);
        state.is_guess = matches!(decision.reason, Reason::Guess { .. })
            && (is_in_doubt || new_edge == state.decided);
    }
    let mut underlay = None;
    match board.ending() {
        Some(Ending::Broken(choice, _)) => edges[choice.edge].decided = Some(choice.edge(wiring)),
        Some(Ending::Solution { side, squares }) => {
            underlay = Some(Underlay {
                side: *side,
                squares: squares.clone(),
                // The vertices have moved all the way to the centres of their squares.
                settled: 1.0,
            });
        }
        _ => {}
    }
    GraphSketch {
        layout: board.graph.layout.clone(),
        identities: (0..board.order()).collect(),
        edges,
        cues: Vec::new(),
        underlay,
        clickable: Clickable::Nothing,
    }
}

fn settling(board: &SearchBoard) -> SquareLayout {
    let state = &board.state;
    // If a square cannot have a positive size, the picture shows size 0 where the equations allow.
    let vanishing = flaws(board).into_iter().filter_map(|flaw| match flaw {
        Flaw::Squeezed(subsquare) => {
            let size = Term {
                column: Quantity::Length.of(subsquare).column(board.order()),
                coefficient: 1,
            };
            Some(Arc::new(Row::new(&[size], 0)))
        }
        _ => None,
    });
    SquareLayout {
        layout: board.graph.layout.clone(),
        rows: (state.rows.iter().map(|accepted| accepted.row.clone()))
            .chain(state.new_equation.iter().map(|new| new.row.clone()))
            .chain(vanishing)
            .collect(),
        contacts: state.decisions.iter().map(|made| made.edge).collect(),
    }
}

fn squares_sketch(board: &SearchBoard, settling: &SquareLayout) -> SquaresSketch {
    let state = &board.state;
    let order = board.order();
    // From the start, each has the tint that it will have in the end, and has on every other page.
    let tiling = board.graph.tiling.as_ref();
    let end = tiling.map(|tiling| SquaresSketch::of_tiling(tiling.squares()));
    let unplaced = |subsquare: Subsquare| {
        let size = board.value(Quantity::Length.of(subsquare).column(order));
        LooseSquare {
            identity: subsquare.index(),
            tint: end.as_ref().and_then(|end| end.squares[subsquare].tint),
            size_label: size.map(|size| size.to_string()),
            ..LooseSquare::default()
        }
    };
    let mut squares: Vec<LooseSquare> = Subsquare::all(order).map(unplaced).collect();
    settling.place(&mut squares, None);
    let new_edge = state.new_equation.as_ref().map(NewEquation::edge);
    SquaresSketch {
        width: 1.0,
        dimensions: state.side.map(|side| [side, side]),
        squares,
        contact: new_edge.filter(|_| board.ending().is_none()),
        cues: Vec::new(),
        flaws: flaws(board),
    }
}

/// The edge that a step is about, and the rule or the fault behind it.
fn cues(board: &SearchBoard) -> Vec<Cue> {
    let wiring = board.wiring();
    let state = &board.state;
    let fault = |part: GraphPart| part.with(HighlightKind::Fault);
    let mut cues = match board.event() {
        Some(Event::Decided(..) | Event::Reduced(_)) => {
            let forced = board
                .latest_decision()
                .filter(|made| made.reason == Reason::Forced);
            forced.map_or_else(Vec::new, |made| {
                board.rules_before_last().forcing(made.choice).cues()
            })
        }
        Some(Event::Backtracked { edge, .. }) => {
            vec![GraphPart::Edge(wiring.ends(*edge)).with(HighlightKind::Current)]
        }
        Some(Event::Ended(Ending::Broken(choice, _))) => {
            let objection = board.rules().objection(*choice);
            let mut cues = objection.cues(HighlightKind::Fault);
            cues.insert(0, fault(GraphPart::Edge(wiring.ends(choice.edge))));
            cues
        }
        Some(Event::Ended(Ending::Defect(defect))) => match *defect {
            Defect::SeparatingTriangle(corners) => vec![fault(GraphPart::Triangle(corners))],
            Defect::Spanning { vertex, .. } | Defect::LowDegree(vertex) => {
                vec![fault(GraphPart::Vertex(vertex))]
            }
            Defect::Chord(_) => Vec::new(),
        },
        _ => Vec::new(),
    };
    cues.extend(flaws(board).into_iter().map(|flaw| match flaw {
        Flaw::Squeezed(square) | Flaw::Swollen(square) => fault(GraphPart::Vertex(square.into())),
        Flaw::OutOfLine(edge) | Flaw::Apart(edge) => fault(GraphPart::Edge([edge.from, edge.to])),
    }));
    if let Some(new) = &state.new_equation
        && board.ending() != Some(&Ending::Inconsistent)
    {
        cues.push(GraphPart::Edge([new.edge().from, new.edge().to]).with(HighlightKind::Current));
    }
    cues
}
