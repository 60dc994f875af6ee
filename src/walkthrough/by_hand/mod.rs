//! Finding a dissection's sizes as people do on a blackboard: name a few squares, write the others as sums of
//! those, and solve the equations that are left over.
//!
//! Each inner segment says that the sizes on its two sides have equal sums. The true sizes are used only to
//! choose small squares to name, and to scale a dissection whose sizes have a common factor.

mod expression;
mod fewest_letters;
mod moves;
mod sentences;

use std::sync::Arc;

use expression::Expression;
use fewest_letters::FewestLetters;
use moves::HandMove;
pub use moves::HandMoves;

use crate::figure::{RoughSketch, SketchPart, keys};
use crate::linear::{Column, Echelon, Overflow, Term};
use crate::planar::Vertex;
use crate::tiling::{Dissection, InnerSegment, Side, Subsquare};
use crate::transversal::Graph;

/// Past this many squares, the expressions have no room in a sketch.
pub const MAX_HAND_ORDER: usize = 30;

/// A dissection to be solved.
#[derive(Debug, PartialEq)]
struct HandProblem {
    dissection: Dissection,
    graph: Graph,
    segments: Vec<InnerSegment>,
}

/// What stands on the blackboard after some moves.
#[derive(Clone, Debug, PartialEq)]
struct Blackboard {
    /// The squares that have been named, in that order.
    letters: Vec<Subsquare>,
    /// By subsquare.
    sizes: Vec<Option<Expression>>,
    /// By segment.
    is_used: Vec<bool>,
    /// The equations of the segments that were left over. Each is equal to 0.
    equations: Vec<Expression>,
}

/// A whole solution: the learner's own moves, and then ours to the end. Two more steps follow the last move,
/// which solve the equations and draw the true squares.
#[derive(Clone, Debug, PartialEq)]
pub struct HandSolution {
    problem: Arc<HandProblem>,
    /// By subsquare: the terms that our own solution writes in it.
    room_for: Vec<Vec<String>>,
    moves: Vec<HandMove>,
    /// Before the first move, and after each.
    blackboards: Vec<Blackboard>,
}

/// One step, as it is shown.
#[derive(Clone, Debug, PartialEq)]
pub struct HandStep {
    pub sketch: RoughSketch,
    /// The sentence, whose mathematics stands between dollar signs.
    pub sentence: String,
    /// The keys of the two paths of the graph that pass either side of the lit segment.
    pub pocket: String,
    /// The squares that have been named.
    pub letters: Vec<Subsquare>,
    /// The equations left over so far, as rows of coefficients of those letters. Each sums to 0.
    pub equations: Vec<Vec<i64>>,
    /// The letters' values, once the equations are solved.
    pub values: Option<Vec<i64>>,
}

impl HandProblem {
    fn empty_blackboard(&self) -> Blackboard {
        Blackboard {
            letters: Vec::new(),
            sizes: vec![None; self.dissection.order()],
            is_used: vec![false; self.segments.len()],
            equations: Vec::new(),
        }
    }

    /// The segments that have not been used, and that have just so many empty squares.
    fn unused_segments(&self, board: &Blackboard, empty: usize) -> Vec<usize> {
        let suits = |&index: &usize| {
            !board.is_used[index] && board.empty_along(&self.segments[index]).len() == empty
        };
        (0..self.segments.len()).filter(suits).collect()
    }

    /// `None` if the move cannot be made there.
    fn after(&self, board: &Blackboard, next: HandMove) -> Option<Blackboard> {
        let mut board = board.clone();
        match next {
            HandMove::Name(square) => {
                let size = board.sizes.get_mut(square.index());
                *size.filter(|size| size.is_none())? =
                    Some(Expression::letter(board.letters.len()));
                board.letters.push(square);
            }
            HandMove::Use(index) => {
                let segment = self.segments.get(index).filter(|_| !board.is_used[index])?;
                let excess = board.sum(&segment.before) - board.sum(&segment.after);
                match board.empty_along(segment)[..] {
                    [] => board.equations.push(excess.starting_positive()),
                    [empty] if segment.after.contains(&empty) => board.sizes[empty] = Some(excess),
                    [empty] => board.sizes[empty] = Some(-excess),
                    _ => return None,
                }
                board.is_used[index] = true;
            }
        }
        Some(board)
    }

    /// A sum, if one can be written; or else a letter; or else an equation. `None` at the end.
    fn best_move(&self, board: &Blackboard) -> Option<HandMove> {
        let equation = || {
            self.unused_segments(board, 0)
                .first()
                .copied()
                .map(HandMove::Use)
        };
        self.simplest_sum(board)
            .or_else(|| self.best_letter(board))
            .or_else(equation)
    }

    fn simplest_sum(&self, board: &Blackboard) -> Option<HandMove> {
        let difficulty = |&index: &usize| {
            let segment = &self.segments[index];
            let empty = board.empty_along(segment)[0];
            let sides = [&segment.before, &segment.after];
            let needs_subtraction = !sides.iter().any(|side| side[..] == [empty]);
            (needs_subtraction, segment.squares().count())
        };
        let ready = self.unused_segments(board, 1).into_iter();
        ready.min_by_key(difficulty).map(HandMove::Use)
    }

    /// One of the fewest letters that will do. Of such sets, it is from that which leads to the simplest sums.
    fn best_letter(&self, board: &Blackboard) -> Option<HandMove> {
        let difficulty = |letters: &Vec<Subsquare>| {
            let mut names = letters.iter().copied().map(HandMove::Name);
            let next = |board: &Blackboard| {
                self.after(board, self.simplest_sum(board).or_else(|| names.next())?)
            };
            let full = std::iter::successors(Some(board.clone()), next).last();
            full.map(|full| {
                full.sizes
                    .iter()
                    .flatten()
                    .map(Expression::difficulty)
                    .sum::<i64>()
            })
        };
        let known = self
            .dissection
            .subsquares()
            .filter(|&it| board.sizes[it].is_some());
        let sets = FewestLetters::new(&self.dissection, &self.segments).beyond(known);
        let letters = sets.into_iter().min_by_key(difficulty)?;
        letters.first().copied().map(HandMove::Name)
    }

    /// The keys of the paths that part, pass either side of a segment, and meet again.
    fn pocket(&self, segment: &InnerSegment) -> String {
        let sides = [&segment.before, &segment.after];
        let shared_neighbour = |end: fn(&[Subsquare]) -> Option<&Subsquare>, side: Side| {
            let [one, other] = sides.map(|squares| end(squares).copied().map(Vertex::from));
            let other = Vec::from_iter(self.graph.beside(other?, side));
            self.graph.beside(one?, side).find(|it| other.contains(it))
        };
        let onward = if segment.is_horizontal {
            Side::East
        } else {
            Side::South
        };
        let start = shared_neighbour(<[_]>::first, onward.opposite());
        let end = shared_neighbour(<[_]>::last, onward);
        let path = |squares: &Vec<Subsquare>| {
            let between = squares.iter().copied().map(Vertex::from);
            keys::path(&Vec::from_iter(start.into_iter().chain(between).chain(end)))
        };
        sides.map(path).join(" ")
    }
}

impl Blackboard {
    fn empty_along(&self, segment: &InnerSegment) -> Vec<Subsquare> {
        segment
            .squares()
            .filter(|&it| self.sizes[it].is_none())
            .collect()
    }

    fn has_empty_square(&self) -> bool {
        self.sizes.contains(&None)
    }

    /// The sum of the expressions in some squares, passing over the empty ones.
    fn sum(&self, squares: &[Subsquare]) -> Expression {
        squares
            .iter()
            .filter_map(|&it| self.sizes[it].clone())
            .sum()
    }

    /// By subsquare, the terms that are written in it.
    fn terms(&self) -> Vec<Vec<String>> {
        let terms = |size: &Option<Expression>| size.as_ref().map(|it| it.terms(&self.letters));
        self.sizes
            .iter()
            .map(|it| terms(it).unwrap_or_default())
            .collect()
    }

    /// The least whole numbers that the letters can be, once every segment has been used.
    fn least_values(&self) -> Result<Vec<i64>, Overflow> {
        let count = self.letters.len();
        let mut echelon = Echelon::new(count);
        // The equations fix only the ratios, so one more makes the first letter 1.
        let homogeneous = self.equations.iter().map(|equation| (equation.clone(), 0));
        for (equation, constant) in homogeneous.chain([(Expression::letter(0), 1)]) {
            let term = |column: Column| Term {
                column,
                coefficient: equation.coefficient(column.index()),
            };
            echelon.add(
                &Vec::from_iter(Column::all(count).map(term)),
                constant,
                |_, _| {},
            )?;
        }
        let solution = echelon.solve()?;
        let solution =
            solution.expect("a dissection's segments fix its sizes, but for their scale");
        Ok(solution.numerators[..count].to_vec())
    }
}

impl HandSolution {
    /// Our own solution, from as few letters as will do. `None` past [`MAX_HAND_ORDER`].
    pub fn new(dissection: &Dissection) -> Option<HandSolution> {
        let problem = (dissection.order() <= MAX_HAND_ORDER).then(|| HandProblem {
            graph: Graph::new(dissection, &[]),
            segments: dissection.inner_segments(),
            dissection: dissection.clone(),
        })?;
        let start = HandSolution {
            room_for: Vec::new(),
            moves: Vec::new(),
            blackboards: vec![problem.empty_blackboard()],
            problem: Arc::new(problem),
        };
        let mut solution = start.starting_with(&HandMoves::default());
        solution.room_for = solution.last_blackboard().terms();
        Some(solution)
    }

    /// The solution that starts with the learner's moves, as far as they can be made.
    pub fn starting_with(&self, chosen: &HandMoves) -> HandSolution {
        let mut solution = self.clone();
        solution.moves.clear();
        solution.blackboards.truncate(1);
        let _ = chosen.0.iter().try_for_each(|&next| solution.play(next));
        while let Some(next) = self.problem.best_move(solution.last_blackboard()) {
            solution.play(next).expect("our own move can be made");
        }
        solution
    }

    fn play(&mut self, next: HandMove) -> Option<()> {
        let after = self.problem.after(self.last_blackboard(), next)?;
        self.blackboards.push(after);
        self.moves.push(next);
        Some(())
    }

    fn last_blackboard(&self) -> &Blackboard {
        &self.blackboards[self.moves.len()]
    }

    pub fn dissection(&self) -> &Dissection {
        &self.problem.dissection
    }

    pub fn last_step(&self) -> usize {
        self.moves.len() + 2
    }

    /// The learner's moves after a click at a step, or a sentence that says why it is no move.
    pub fn after_click(&self, step: usize, clicked: SketchPart) -> Result<HandMoves, String> {
        let made = step.min(self.moves.len());
        let board = &self.blackboards[made];
        let next = match clicked {
            SketchPart::Square(square) => HandMove::Name(square),
            SketchPart::Segment(index) => HandMove::Use(index),
        };
        match self.problem.after(board, next) {
            Some(_) => Ok(HandMoves([&self.moves[..made], &[next]].concat())),
            None => Err(sentences::refusal(&self.problem, board, next)),
        }
    }

    /// By subsquare: the size that the working gives it.
    pub fn sizes(&self) -> Result<Vec<i64>, Overflow> {
        let board = self.last_blackboard();
        let values = self.values()?;
        board
            .sizes
            .iter()
            .flatten()
            .map(|size| size.value(&values))
            .collect()
    }

    /// The letters' values, at the dissection's own scale.
    fn values(&self) -> Result<Vec<i64>, Overflow> {
        let factor = i64::try_from(self.problem.dissection.common_factor()).or(Err(Overflow))?;
        let least = self.last_blackboard().least_values()?.into_iter();
        least
            .map(|value| value.checked_mul(factor).ok_or(Overflow))
            .collect()
    }

    /// A step past the last is the last.
    pub fn step(&self, step: usize) -> HandStep {
        let (problem, step) = (&*self.problem, step.min(self.last_step()));
        let board = &self.blackboards[step.min(self.moves.len())];
        let latest_move = step.checked_sub(1).and_then(|index| self.moves.get(index));
        let lit_segment = match latest_move {
            Some(&HandMove::Use(index)) => Some(index),
            _ => None,
        };
        let is_new = |&square: &Subsquare| {
            latest_move.is_some() && board.sizes[square] != self.blackboards[step - 1].sizes[square]
        };
        let row = |equation: &Expression| {
            (0..board.letters.len())
                .map(|it| equation.coefficient(it))
                .collect()
        };
        HandStep {
            sketch: RoughSketch {
                squares: problem.dissection.squares().to_vec(),
                expressions: board.terms(),
                room_for: self.room_for.clone(),
                lit_segment,
                ready_segments: [0, 1]
                    .map(|empty| problem.unused_segments(board, empty))
                    .concat(),
                latest: problem.dissection.subsquares().find(is_new),
                trueness: f64::from(step == self.last_step()),
            },
            sentence: self
                .sentence(step)
                .unwrap_or_else(|error| format!("This cannot be solved here: {error}.")),
            pocket: lit_segment
                .map_or_else(String::new, |it| problem.pocket(&problem.segments[it])),
            letters: board.letters.clone(),
            equations: board.equations.iter().map(row).collect(),
            values: (step > self.moves.len())
                .then(|| self.values().ok())
                .flatten(),
        }
    }
}

#[cfg(test)]
mod tests;
