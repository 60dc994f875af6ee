//! What is said to the learner: of each move, as a hint, and on undoing.

use super::{AttemptStatus, ChoiceBasis, LastMoveOutcome, MadeChoice, Move, Practice};
use crate::figure::{Clickable, Cue, GraphPart, HighlightKind};
use crate::transversal::{Choice, EdgeId, Ending};
use crate::walkthrough::maths::local_equation;
use crate::walkthrough::narration::{
    UNDIVIDED, dead_end_in_words, narrate, new_equation, own_tiling,
};
use crate::walkthrough::wording::{edge_between, listed, name, placement, quoted};
use crate::walkthrough::{Illustration, StepOutcome};

/// How much the learner is told.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Guidance {
    Full,
    /// Nothing of equations or rows, for one who has not met them yet.
    RulesOnly,
    /// No hints, and no word of which moves are forced.
    Exercise,
}

/// Some words, and the parts of the graph that they are about.
#[derive(Clone, Debug, PartialEq)]
pub struct Remark {
    pub sentence: String,
    pub cues: Vec<Cue>,
}

impl From<String> for Remark {
    fn from(sentence: String) -> Remark {
        Remark {
            sentence,
            cues: Vec::new(),
        }
    }
}

impl Practice {
    /// The pictures, with the selected edge lit. `aside` is said in place of the latest move.
    pub fn illustration(
        &self,
        guidance: Guidance,
        selected: Option<EdgeId>,
        aside: Option<Remark>,
    ) -> Illustration {
        // A refused choice leaves the picture when something else is said.
        let board = match (&self.latest, &aside) {
            (LastMoveOutcome::Refused(..), Some(_)) => &self.now.board,
            _ => self.board(),
        };
        let has_placed = aside.is_none() && matches!(self.latest, LastMoveOutcome::Chose(_));
        let remark = aside.unwrap_or_else(|| self.commentary(guidance));
        let mut shown = Illustration::with_sentence(board, remark.sentence);
        if has_placed {
            shown.note_undrawn_contact();
        }
        let cues = &mut shown.graph.cues;
        // The remark brings its own reasons.
        cues.retain(|cue| cue.tone == HighlightKind::Fault);
        let is_at_fault = !cues.is_empty();
        shown.add_cues(remark.cues);
        if let Some(edge) = selected.filter(|_| !is_at_fault) {
            let tone = if self.blocked_edge() == Some(edge) {
                shown.step_outcome = StepOutcome::Failure;
                HighlightKind::Fault
            } else {
                HighlightKind::Current
            };
            shown.add_cues(vec![GraphPart::Edge(board.wiring().ends(edge)).with(tone)]);
        }
        shown.graph.clickable = Clickable::EdgesBetweenSquares;
        // Tints go by the sizes in the answer.
        if guidance == Guidance::Exercise && shown.tiling.is_none() {
            for square in &mut shown.squares.squares {
                square.tint = None;
            }
        }
        shown
    }

    /// Advice about the selected edge, or about the attempt if that cannot go on.
    pub fn hint(&self, selected: Option<EdgeId>) -> Remark {
        let Some(edge) = selected.filter(|_| self.progress() == AttemptStatus::Open) else {
            return self.next_step_advice().to_owned().into();
        };
        let board = &self.now.board;
        let allowed: Vec<Choice> = self.now.colouring.choices(edge).collect();
        if let [only] = allowed[..] {
            let forcing = board.rules().forcing(only);
            return Remark {
                sentence: format!("{} So {}.", forcing.sentence(), self.in_words(only)),
                cues: forcing.cues(),
            };
        }
        let hopeful = self.untried_choices(edge);
        let ways = listed(hopeful.iter().map(|&way| self.in_words(way)), "or");
        let between = edge_between(board.wiring().ends(edge));
        let sentence = if hopeful.len() == 1 {
            format!("Your other guesses for {between} have failed, so {ways}.")
        } else if self.forced_choice(None).is_some() {
            format!(
                "For {between} you would have to guess: either {ways}. Another edge needs no guess."
            )
        } else {
            format!("No move is forced, so guess: on {between}, either {ways}.")
        };
        sentence.into()
    }

    /// What to say when the learner points out an edge.
    pub fn on_selecting(&self, edge: EdgeId) -> Remark {
        let board = &self.now.board;
        let mut decisions = board.state.decisions.iter();
        let sentence = match decisions.find(|made| made.choice.edge == edge) {
            Some(made) => format!(
                "That edge is decided: {}. Choose a grey one, or undo.",
                placement(made.edge)
            ),
            None if self.is_open(edge) => {
                let [a, b] = board.wiring().ends(edge).map(name);
                format!("How do {a} and {b} lie? Choose one of the four ways.")
            }
            None => self.next_step_advice().to_owned(),
        };
        sentence.into()
    }

    /// What Undo would undo, as it is said afterwards.
    pub fn undoing(&self) -> Remark {
        if let LastMoveOutcome::Refused(choice, _) = self.latest {
            let choice = quoted(choice.edge(self.now.board.wiring()));
            return format!("Took back {choice}, which breaks a rule.").into();
        }
        let sentence = match (self.moves.0.last(), self.made().last()) {
            (Some(Move::Back), _) => "Undid going back: your moves stand as they did.".to_owned(),
            (_, Some(made)) => self.undid(made.choice),
            (_, None) => "There is no move to undo.".to_owned(),
        };
        sentence.into()
    }

    /// The edge that Undo would reopen.
    pub fn last_edge(&self) -> Option<EdgeId> {
        match self.latest {
            LastMoveOutcome::Refused(choice, _) => Some(choice.edge),
            _ => self.made().last().map(|made| made.choice.edge),
        }
    }

    fn in_words(&self, choice: Choice) -> String {
        placement(choice.edge(self.now.board.wiring()))
    }

    fn undid(&self, choice: Choice) -> String {
        let edge = choice.edge(self.now.board.wiring());
        format!("Undid {}: that edge is grey again.", quoted(edge))
    }

    fn commentary(&self, guidance: Guidance) -> Remark {
        let board = self.board();
        let sentence = match &self.latest {
            LastMoveOutcome::Refused(..) => narrate(board),
            LastMoveOutcome::Overflowed(overflow) => format!("That move cannot be made: {overflow}."),
            LastMoveOutcome::Finished(_) => own_tiling(board),
            LastMoveOutcome::Start | LastMoveOutcome::Chose(_) if board.ending().is_some() => self.ending(guidance),
            LastMoveOutcome::Start => self.obstacle().unwrap_or_else(|| {
                "The edges to the four sides are given. Say how the two squares of the highlighted edge lie, or choose another grey edge.".to_owned()
            }),
            LastMoveOutcome::Chose(made) => return self.choice_made(*made, guidance),
            LastMoveOutcome::Undid(choice) => self.undid(*choice),
            LastMoveOutcome::WentBack(choice) => {
                let guess = quoted(choice.edge(board.wiring()));
                let advice = match self.obstacle() {
                    Some(obstacle) => obstacle,
                    None if self.has_failed(*choice) => "It fails, so try another way.".to_owned(),
                    None => "All that followed it is undone.".to_owned(),
                };
                format!("Back to before your guess {guess}. {advice}")
            }
        };
        sentence.into()
    }

    fn choice_made(&self, MadeChoice { choice, ground }: MadeChoice, guidance: Guidance) -> Remark {
        let placement = self.in_words(choice);
        if let Some(obstacle) = self.obstacle() {
            return format!("Now {placement}. {obstacle}").into();
        }
        let mut cues = Vec::new();
        let lead = match ground {
            _ if guidance == Guidance::Exercise => "The rules allow it:".to_owned(),
            ChoiceBasis::Forced => {
                let forcing = self.now.board.rules_before_last().forcing(choice);
                cues = forcing.cues();
                format!("{} So", forcing.sentence())
            }
            ChoiceBasis::LastLeft => "The only way that has not failed:".to_owned(),
            ChoiceBasis::Guess if self.has_failed(choice) => {
                "A guess that has failed before:".to_owned()
            }
            ChoiceBasis::Guess => "A guess, as the rules allow other ways too:".to_owned(),
        };
        let sentence = if guidance == Guidance::RulesOnly {
            format!("{lead} {placement}.")
        } else {
            format!("{lead} {placement}: {}", self.reduction(choice))
        };
        Remark { sentence, cues }
    }

    /// A choice's equation, and what the earlier rows make of it.
    fn reduction(&self, choice: Choice) -> String {
        let board = &self.now.board;
        let equation = local_equation(choice.edge(board.wiring()), "1");
        let new = board.state.new_equation.as_ref();
        if new.is_none_or(|new| new.derivation.operations.is_empty()) {
            return format!("${equation}$.");
        }
        format!(
            "${equation}$. The earlier rows reduce it to ${}$.",
            new_equation(board)
        )
    }

    /// A solution, or a dead end in the graph or its equations.
    fn ending(&self, guidance: Guidance) -> String {
        let board = &self.now.board;
        let in_the_new_row = matches!(
            board.ending(),
            Some(Ending::Inconsistent | Ending::ImpossibleRow)
        );
        let sentence = match (board.ending(), &self.latest) {
            (Some(Ending::Solution { .. }), _) => return narrate(board),
            _ if board.is_undivided() => return narrate(board),
            (Some(Ending::Defect(_)), _) => narrate(board),
            _ if guidance == Guidance::RulesOnly => {
                format!(
                    "Dead end: the rules allow this, but {}.",
                    dead_end_in_words(board)
                )
            }
            (_, LastMoveOutcome::Chose(MadeChoice { choice, .. })) if in_the_new_row => format!(
                "If {}, then {} Dead end: {}.",
                self.in_words(*choice),
                self.reduction(*choice),
                dead_end_in_words(board)
            ),
            _ => narrate(board),
        };
        format!("{sentence} {}", self.next_step_advice())
    }

    /// A dead end at an edge that has no choice left.
    fn obstacle(&self) -> Option<String> {
        let edge = self.blocked_edge()?;
        let between = edge_between(self.now.board.wiring().ends(edge));
        let why = match self.now.colouring.choices(edge).next() {
            None => "breaks a rule",
            Some(_) => "breaks a rule or has failed",
        };
        Some(format!(
            "Dead end: every choice for {between} {why}. {}",
            self.next_step_advice()
        ))
    }

    fn next_step_advice(&self) -> &'static str {
        match self.progress() {
            AttemptStatus::Open => "Choose a grey edge.",
            AttemptStatus::DeadEnd => {
                "Your guesses cannot all be right, so go back to the last one."
            }
            AttemptStatus::Solved if self.now.board.is_undivided() => UNDIVIDED,
            AttemptStatus::Disproved | AttemptStatus::Finished => {
                "No guess is left to change, which proves that this graph has no quilt."
            }
            AttemptStatus::Solved => "Every edge is coloured, and the squares make a quilt.",
        }
    }
}
