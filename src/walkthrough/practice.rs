//! Colouring a graph by hand, under the same rules and equations as the search.

use std::collections::VecDeque;

use super::{Board, narrate, placement};
use crate::linear::Overflow;
use crate::planar::Triangulation;
use crate::transversal::{
    Choice, Colouring, Defect, EdgeId, Ending, Equations, Event, Reason, Wiring,
};

/// A graph after some of the learner's moves.
#[derive(Clone)]
pub struct Practice {
    pub board: Board,
    /// The moves that stand. One that broke a rule is shown, but is not among them.
    pub moves: Vec<Choice>,
    /// What the latest move came to.
    pub commentary: String,
    colouring: Colouring,
    equations: Equations,
    is_over: bool,
}

/// What to do next.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Hint {
    pub edge: EdgeId,
    /// The only choice, if the move is forced.
    pub forced: Option<Choice>,
    pub text: String,
}

impl Practice {
    /// Plays the edges of the cardinals, which leave no choice, and then the learner's moves.
    pub fn new(graph: &Triangulation, moves: &[Choice]) -> Result<Practice, Overflow> {
        let wiring = Wiring::new(graph);
        let (colouring, equations) = (Colouring::new(&wiring), Equations::new(graph.order()));
        let outer = wiring.outer_edges();
        let mut practice = Practice {
            board: Board::new(wiring),
            moves: Vec::new(),
            commentary: String::new(),
            colouring,
            equations,
            is_over: false,
        };
        if let Some(defect) = Defect::find(graph) {
            practice.show(VecDeque::from([Event::Ended(Ending::Defect(defect))]));
            practice.is_over = true;
            return Ok(practice);
        }
        for edge in outer {
            let choice = practice.colouring.choices(edge).next();
            choice.map_or(Ok(()), |choice| practice.play(choice))?;
        }
        practice.moves.clear();
        if !practice.is_over {
            (practice.board.state.working, practice.board.state.event) = (None, None);
            "The edges of the cardinals are given. Choose a grey edge, and say how its two squares lie."
                .clone_into(&mut practice.commentary);
        }
        moves.iter().try_for_each(|&choice| practice.play(choice))?;
        Ok(practice)
    }

    pub fn is_over(&self) -> bool {
        self.is_over
    }

    pub fn is_open(&self, edge: EdgeId) -> bool {
        !self.is_over
            && edge.index() < self.board.wiring.edge_count()
            && self.colouring.is_open(edge)
    }

    fn play(&mut self, choice: Choice) -> Result<(), Overflow> {
        if !self.is_open(choice.edge) {
            return Ok(());
        }
        let (wiring, mut events) = (self.board.wiring.clone(), VecDeque::new());
        if !self.colouring.allows(choice) {
            self.show(VecDeque::from([Event::Ended(Ending::Broken(
                choice,
                self.colouring.objection(&wiring, choice),
            ))]));
            return Ok(());
        }
        let mut ending = self.equations.add(
            &wiring,
            choice,
            self.colouring.reason(&wiring, choice.edge),
            &mut events,
        )?;
        self.colouring.decide(&wiring, choice);
        if ending.is_none() && self.colouring.next_edge(&wiring).is_none() {
            ending = Some(
                self.equations
                    .conclude(&wiring, &self.colouring, &mut events)?,
            );
        }
        self.is_over = ending.is_some();
        events.extend(ending.map(Event::Ended));
        self.moves.push(choice);
        self.show(events);
        Ok(())
    }

    /// Tells of the decision, if the branch goes on, and of the last event.
    fn show(&mut self, events: VecDeque<Event>) {
        let mut decision = String::new();
        for event in events {
            let is_decision = matches!(event, Event::Decided(..));
            self.board.apply(event);
            if is_decision {
                decision = narrate(&self.board) + " ";
            }
        }
        self.commentary = if self.board.ending().is_some() {
            String::new()
        } else {
            decision
        } + &narrate(&self.board);
    }

    /// The edge that the search would take next. `None` once it is over.
    pub fn hint(&self) -> Option<Hint> {
        let wiring = &self.board.wiring;
        let edge = self.colouring.next_edge(wiring).filter(|_| !self.is_over)?;
        let [a, b] = wiring.ends(edge);
        let between = format!("the edge between ${a}$ and ${b}$");
        let choices: Vec<Choice> = self.colouring.choices(edge).collect();
        let ways: Vec<String> = choices
            .iter()
            .map(|choice| placement(choice.edge(wiring)))
            .collect();
        let (forced, text) = match self.colouring.reason(wiring, edge) {
            Reason::Guess { options: 0 } => (
                None,
                format!("All four choices for {between} break a rule, so undo your last guess."),
            ),
            Reason::Guess { .. } => (
                None,
                format!(
                    "No move is forced, so guess: on {between}, either {}.",
                    ways.join(" or ")
                ),
            ),
            Reason::Given | Reason::Forced => (
                choices.first().copied(),
                format!("The rules force {between}: {}.", ways.concat()),
            ),
        };
        Some(Hint { edge, forced, text })
    }
}
