//! What is said at each step of solving by hand. Mathematics stands between dollar signs.

use super::{Blackboard, HandMove, HandProblem, HandSolution};
use crate::linear::Overflow;
use crate::tiling::{InnerSegment, Subsquare};
use crate::walkthrough::wording::{counted, listed};

impl HandSolution {
    pub(super) fn sentence(&self, step: usize) -> Result<String, Overflow> {
        let Some(index) = step.checked_sub(1) else {
            return Ok("A rough sketch shows only which squares touch. To find their sizes, start by giving one of them a letter.".to_owned());
        };
        let Some(&made) = self.moves.get(index) else {
            return match step < self.last_step() {
                true => self.solving(),
                false => self.conclusion(),
            };
        };
        let [before, after] = [&self.blackboards[index], &self.blackboards[step]];
        let sentence = match made {
            HandMove::Name(square) => format!("Call the size of this square ${square}$."),
            HandMove::Use(segment) => {
                segment_in_words(&self.problem.segments[segment], before, after)
            }
        };
        Ok(sentence + next_move_in_words(&self.problem, before, after))
    }

    fn solving(&self) -> Result<String, Overflow> {
        let board = self.last_blackboard();
        let assigned = |values: Vec<i64>| {
            let pairs = board.letters.iter().zip(values);
            listed(
                pairs.map(|(letter, value)| format!("${letter} = {value}$")),
                "and",
            )
        };
        let least = assigned(board.least_values()?);
        let mut sentence = match board.equations.len() {
            0 => format!(
                "No line is left over, so the letter can have any value. The least is {least}."
            ),
            1 => format!(
                "That equation fixes the ratio of the two letters. In the least whole numbers, {least}."
            ),
            count => format!(
                "Those {count} equations fix the ratios of the letters. In the least whole numbers, {least}."
            ),
        };
        if let factor @ 2.. = self.problem.dissection.common_factor() {
            let values = assigned(self.values()?);
            sentence += &format!(" This dissection is {factor} times as large: {values}.");
        }
        Ok(sentence)
    }

    fn conclusion(&self) -> Result<String, Overflow> {
        let (sizes, squares) = (self.sizes()?, self.problem.dissection.squares());
        let [width, height]: [i64; 2] = [true, false].map(|is_top| {
            let along = squares.iter().zip(&sizes);
            let along =
                along.filter(|(square, _)| if is_top { square.y == 0 } else { square.x == 0 });
            along.map(|(_, size)| size).sum()
        });
        let shape = if width == height {
            "a square"
        } else {
            "an oblong"
        };
        Ok(format!(
            "Put those values in, and every square has its size. Only now do we see the shape of the whole: {width} across and {height} down, {shape}."
        ))
    }
}

/// What a segment gives: the size of its one empty square, or else an equation.
fn segment_in_words(segment: &InnerSegment, before: &Blackboard, after: &Blackboard) -> String {
    let side = |squares: &[Subsquare]| {
        let size = |&square: &Subsquare| match &before.sizes[square] {
            None => "?".to_owned(),
            Some(size) => match size.terms(&before.letters) {
                terms if terms.len() > 1 && squares.len() > 1 => format!("({})", terms.join(" ")),
                terms => terms.join(" "),
            },
        };
        Vec::from_iter(squares.iter().map(size)).join(" + ")
    };
    let balance = match segment.is_horizontal {
        true => "The widths above the green line equal those below it",
        false => "The heights on the left of the green line equal those on its right",
    };
    let equation = format!("${} = {}$", side(&segment.before), side(&segment.after));
    let outcome = match (before.empty_along(segment).first(), after.equations.last()) {
        (Some(&empty), _) => format!(
            ", so write ${}$.",
            after.sum(&[empty]).formula(&after.letters)
        ),
        (None, Some(zero)) => {
            let sides = [zero.clone(), -zero.clone()];
            let [left, right] = sides.map(|it| it.positive_part().formula(&after.letters));
            match format!("${left} = {right}$") {
                tidied if tidied == equation => ". That is an equation.".to_owned(),
                tidied => format!(". That is an equation: {tidied}."),
            }
        }
        (None, None) => String::new(),
    };
    format!("{balance}: {equation}{outcome}")
}

/// What the next move must be, where that has changed.
fn next_move_in_words(
    problem: &HandProblem,
    before: &Blackboard,
    after: &Blackboard,
) -> &'static str {
    if after.has_empty_square() && problem.unused_segments(after, 1).is_empty() {
        return " No line has just one empty square, so another letter is needed.";
    }
    if after.has_empty_square() || !before.has_empty_square() {
        return "";
    }
    match problem.unused_segments(after, 0).len() {
        0 => " That is the last square.",
        1 => " That is the last square, and one line is left over.",
        _ => " That is the last square, and some lines are left over.",
    }
}

/// Why a move cannot be made.
pub(super) fn refusal(problem: &HandProblem, board: &Blackboard, refused: HandMove) -> String {
    let HandMove::Use(index) = refused else {
        return "That square has its size already.".to_owned();
    };
    let unused = problem
        .segments
        .get(index)
        .filter(|_| !board.is_used[index]);
    let Some(segment) = unused else {
        return "That line has been used already.".to_owned();
    };
    let empty = counted(board.empty_along(segment).len() as u64, "empty square");
    let advice = match problem.unused_segments(board, 1).is_empty() {
        true => "No line has just one, so choose an empty square to name.",
        false => "Choose a purple line.",
    };
    format!("That line has {empty}, and it can give the size of only one. {advice}")
}
