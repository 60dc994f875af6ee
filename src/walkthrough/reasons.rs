//! Why the rules refuse a choice, or leave only one: in words, and as the parts of the graph to show.

use super::searched_graph::{Decision, SearchedGraph};
use super::wording::{listed, name, placement, quoted, side_in_words, triangle};
use crate::figure::{Cue, GraphPart, HighlightKind};
use crate::planar::Vertex;
use crate::tiling::Side;
use crate::transversal::{Choice, Colouring, Edge, Rule};

/// How a choice breaks a rule.
#[derive(Clone, Debug, PartialEq)]
pub enum RuleViolation {
    Triangle([Vertex; 3]),
    /// These sides of the square would be left with fewer edges than they need.
    BareSides(Vertex, Vec<Side>),
    /// The square's neighbours would go round it more than once.
    OutOfOrder(Vertex),
}

/// Why an edge has only one choice.
#[derive(Clone, Debug, PartialEq)]
pub enum ForcingReason {
    /// No other edge can serve this side of the square.
    OnlyNeighbour {
        square: Vertex,
        neighbour: Vertex,
        side: Side,
    },
    /// The neighbour comes between two that lie on one side of the square.
    Flanked {
        square: Vertex,
        neighbour: Vertex,
        flanks: [Vertex; 2],
        side: Side,
    },
    /// Neither end settles it alone, but the other three choices each meet an objection.
    Elimination(Vec<RefusedChoices>),
}

/// The choices that one objection rules out.
#[derive(Clone, Debug, PartialEq)]
pub struct RefusedChoices {
    pub objection: RuleViolation,
    pub choices: Vec<Edge>,
}

/// A neighbour whose side is known, and its place clockwise round the square.
#[derive(Clone, Copy)]
struct PlacedNeighbour {
    place: usize,
    vertex: Vertex,
    side: Side,
}

/// The two rules, as they bear on a graph with some edges decided.
pub struct Rules<'a> {
    graph: &'a SearchedGraph,
    decisions: &'a [Decision],
    colouring: Colouring,
}

impl<'a> Rules<'a> {
    pub fn after(graph: &'a SearchedGraph, decisions: &'a [Decision]) -> Rules<'a> {
        let mut colouring = Colouring::new(&graph.wiring);
        for decision in decisions {
            colouring.decide(&graph.wiring, decision.choice);
        }
        Rules {
            graph,
            decisions,
            colouring,
        }
    }

    /// What is wrong with a choice that the rules refuse.
    pub fn objection(&self, choice: Choice) -> RuleViolation {
        match self.colouring.objection(&self.graph.wiring, choice) {
            Rule::Triangle(corners) => RuleViolation::Triangle(corners),
            Rule::Vertex(square) => self
                .vertex_objection(square, choice)
                .unwrap_or(RuleViolation::OutOfOrder(square)),
        }
    }

    /// Why the rules allow nothing but this choice.
    pub fn forcing(&self, choice: Choice) -> ForcingReason {
        let wiring = &self.graph.wiring;
        let others = || {
            Choice::all(choice.edge)
                .into_iter()
                .filter(|&other| other != choice)
        };
        let settles_it =
            |&square: &Vertex| others().all(|other| self.vertex_objection(square, other).is_some());
        if let Some(square) = wiring.ends(choice.edge).into_iter().find(settles_it) {
            return self.forcing_at(square, choice);
        }
        let mut refusals: Vec<RefusedChoices> = Vec::new();
        for other in others() {
            let objection = self.objection(other);
            match refusals
                .iter_mut()
                .find(|known| known.objection == objection)
            {
                Some(known) => known.choices.push(other.edge(wiring)),
                None => refusals.push(RefusedChoices {
                    objection,
                    choices: vec![other.edge(wiring)],
                }),
            }
        }
        ForcingReason::Elimination(refusals)
    }

    fn forcing_at(&self, square: Vertex, choice: Choice) -> ForcingReason {
        let own = choice.edge(&self.graph.wiring).seen_from(square);
        let ring = self.placed_round(square, choice);
        let at = ring.iter().position(|placed| placed.vertex == own.vertex);
        let flank = |steps: usize| ring[(at.unwrap_or(0) + steps) % ring.len()];
        let flanks = [flank(ring.len() - 1), flank(1)];
        if flanks.iter().all(|flank| flank.side == own.side) {
            ForcingReason::Flanked {
                square,
                neighbour: own.vertex,
                flanks: flanks.map(|flank| flank.vertex),
                side: own.side,
            }
        } else {
            ForcingReason::OnlyNeighbour {
                square,
                neighbour: own.vertex,
                side: own.side,
            }
        }
    }

    /// The neighbours of a square whose sides would be known if a choice at it were made.
    fn placed_round(&self, square: Vertex, choice: Choice) -> Vec<PlacedNeighbour> {
        let decided = self.decisions.iter().map(|decision| decision.edge);
        let known: Vec<_> = decided
            .chain([choice.edge(&self.graph.wiring)])
            .filter(|edge| edge.from == square || edge.to == square)
            .map(|edge| edge.seen_from(square))
            .collect();
        let placed = |(place, vertex)| {
            let side = known.iter().find(|known| known.vertex == vertex)?.side;
            Some(PlacedNeighbour {
                place,
                vertex,
                side,
            })
        };
        let around = self.graph.embedding.around(square).iter().copied();
        around.enumerate().filter_map(placed).collect()
    }

    /// Going round a square, the sides must make four quarter turns, and at most one at each edge.
    pub fn vertex_objection(&self, square: Vertex, choice: Choice) -> Option<RuleViolation> {
        struct Gap {
            from: Side,
            steps: usize,
            turns: usize,
        }
        let degree = self.graph.embedding.around(square).len();
        let ring = self.placed_round(square, choice);
        let gap = |(from, to): (&PlacedNeighbour, &PlacedNeighbour)| Gap {
            from: from.side,
            steps: (to.place + degree - from.place - 1) % degree + 1,
            turns: (to.side as usize + 4 - from.side as usize) % 4,
        };
        let mut gaps: Vec<Gap> = ring
            .iter()
            .zip(ring.iter().cycle().skip(1))
            .map(gap)
            .collect();
        match gaps.iter().map(|gap| gap.turns).sum() {
            // All lie on one side so far, so the whole turn is still to come, in the widest gap.
            0 => gaps.iter_mut().max_by_key(|gap| gap.steps)?.turns = 4,
            4 => {}
            _ => return Some(RuleViolation::OutOfOrder(square)),
        }
        let tight = gaps.iter().find(|gap| gap.turns > gap.steps)?;
        let skipped = (1..tight.turns).map(|quarters| tight.from.turned(quarters));
        Some(RuleViolation::BareSides(square, skipped.collect()))
    }
}

impl RuleViolation {
    /// The sentence for a choice that is refused.
    pub fn sentence(&self, refused: Edge) -> String {
        let supposing = placement(refused);
        match self {
            RuleViolation::Triangle(corners) => format!(
                "If {supposing}, the triangle {} breaks the triangle rule: just two of its edges must share a colour, and both point to their shared vertex or both away.",
                triangle(*corners)
            ),
            RuleViolation::BareSides(square, sides) => format!(
                "If {supposing}, then {} breaks the vertex rule: it needs a neighbour {}, and {}.",
                name(*square),
                listed(
                    sides.iter().map(|&side| side_in_words(side).to_owned()),
                    "and"
                ),
                if sides.len() == 1 {
                    "no edge is left for that"
                } else {
                    "too few edges are left for that"
                }
            ),
            RuleViolation::OutOfOrder(square) => format!(
                "If {supposing}, then {} breaks the vertex rule: going clockwise, its neighbours must lie above, right, below and left, in that order.",
                name(*square)
            ),
        }
    }

    /// The rule, and where it would be broken.
    fn in_short(&self) -> String {
        match self {
            RuleViolation::Triangle(corners) => {
                format!("the triangle rule in {}", triangle(*corners))
            }
            RuleViolation::BareSides(square, sides) if sides.len() == 1 => format!(
                "the vertex rule, leaving {} nothing {}",
                name(*square),
                side_in_words(sides[0])
            ),
            RuleViolation::BareSides(square, _) => {
                format!("the vertex rule, leaving a side of {} bare", name(*square))
            }
            RuleViolation::OutOfOrder(square) => format!("the vertex rule at {}", name(*square)),
        }
    }

    pub fn cues(&self, tone: HighlightKind) -> Vec<Cue> {
        let parts = match self {
            RuleViolation::Triangle(corners) => vec![GraphPart::Triangle(*corners)],
            RuleViolation::OutOfOrder(square) => vec![GraphPart::Vertex(*square)],
            RuleViolation::BareSides(square, sides) => {
                let bare = sides.iter().map(|&side| GraphPart::Side(*square, side));
                std::iter::once(GraphPart::Vertex(*square))
                    .chain(bare)
                    .collect()
            }
        };
        parts.into_iter().map(|part| part.with(tone)).collect()
    }
}

impl ForcingReason {
    pub fn sentence(&self) -> String {
        match self {
            ForcingReason::OnlyNeighbour {
                square,
                neighbour,
                side,
            } => format!(
                "Forced by the vertex rule: {} needs a neighbour {}, and only {} can be there.",
                name(*square),
                side_in_words(*side),
                name(*neighbour)
            ),
            ForcingReason::Flanked {
                square,
                neighbour,
                flanks,
                side,
            } => format!(
                "Forced by the vertex rule: going round {}, {} comes between {}, which are both {}.",
                name(*square),
                name(*neighbour),
                listed(flanks.map(name), "and"),
                side_in_words(*side)
            ),
            ForcingReason::Elimination(refusals) => {
                let clause = |refused: &RefusedChoices| {
                    let choices = refused.choices.iter().map(|&edge| quoted(edge));
                    let rule = refused.objection.in_short();
                    format!("{} breaks {rule}", listed(choices, "or"))
                };
                let clauses: Vec<String> = refusals.iter().map(clause).collect();
                format!("Forced: {}.", clauses.join("; "))
            }
        }
    }

    pub fn cues(&self) -> Vec<Cue> {
        match self {
            ForcingReason::OnlyNeighbour { square, side, .. }
            | ForcingReason::Flanked { square, side, .. } => {
                [GraphPart::Vertex(*square), GraphPart::Side(*square, *side)]
                    .map(|part| part.with(HighlightKind::Reason))
                    .to_vec()
            }
            ForcingReason::Elimination(refusals) => {
                let shown =
                    |refused: &RefusedChoices| refused.objection.cues(HighlightKind::Reason);
                let mut cues: Vec<Cue> = refusals.iter().flat_map(shown).collect();
                // A side is a thin line, which a wash would hide.
                cues.sort_by_key(|cue| matches!(cue.part, GraphPart::Side(..)));
                cues
            }
        }
    }
}
