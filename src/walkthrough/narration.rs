//! What happens at each step, in a plain sentence or two. Mathematics stands between dollar signs.

use super::SearchBoard;
use super::flaws::flaws;
use super::maths::{equation, integer, local_equation, unknown};
use super::wording::{
    counted, impossibility, listed, name, placement, quoted, tiling_verdict, triangle,
};
use crate::figure::Flaw;
use crate::linear::{Combination, Verdict};
use crate::transversal::{Choice, Defect, Ending, Event, Reason, Unknown};

/// The search looks for squares that are smaller than the whole, so it rejects the graph of order 1.
pub const UNDIVIDED: &str =
    "One square fills the whole. That is the quilt of order 1, and there is nothing to search for.";

pub fn narrate(board: &SearchBoard) -> String {
    let order = board.order();
    let Some(event) = board.event() else {
        return format!(
            "Each of these {order} letters is a square of unknown size and place. A grey edge says only that two squares touch, not how."
        );
    };
    match event {
        Event::Decided(choice, reason, _) => decision(board, *choice, *reason),
        Event::Combined(combination, _) => row_operation(board, *combination),
        Event::Reduced(_) => board.latest_decision().map_or_else(String::new, |made| {
            decision(board, made.choice, made.reason)
        }),
        Event::Substituted { column, value } => {
            let lead = match board.state.solved.len() {
                1 => {
                    "Every edge is coloured, so solve from the bottom up. The last row has only one unknown, and"
                }
                _ if board.is_size(*column) => "With the sizes found so far, the next row up",
                _ => "The other rows place the squares. The next one up",
            };
            format!("{lead} gives ${} = {value}$.", unknown(*column, order))
        }
        Event::Scaled { side } => format!(
            "Multiplying by the common denominator, {side}, makes the lengths whole numbers with no common factor. The whole now has side {side}, so each right-hand side is multiplied too."
        ),
        Event::Ended(ending) => conclusion(board, ending),
        Event::Backtracked { edge, .. } => {
            let [a, b] = board.wiring().ends(*edge).map(name);
            format!(
                "Backtrack: undo everything since the guess between {a} and {b}, and try that edge another way."
            )
        }
        Event::Finished => summary(board),
    }
}

/// What has become of the new equation, or what a dead end means for the graph.
pub fn outcome(board: &SearchBoard) -> Option<String> {
    Some(match board.event()? {
        &Event::Reduced(Verdict::New { pivot }) if board.is_size(pivot) => {
            let (rows, needed) = (board.state.rows.len(), Unknown::count(board.order()));
            match needed - rows {
                0 => "The equation fills the block of sizes, and no square can move any more."
                    .to_owned(),
                1 => format!(
                    "The equation joins the block of sizes, and the whole matrix has {rows} of the {needed} rows that it needs."
                ),
                _ => {
                    "Earlier rows cancel its positions, and it joins the block of sizes.".to_owned()
                }
            }
        }
        &Event::Reduced(Verdict::New { pivot }) => format!(
            "The equation says where {} is, so it stays out of the block of sizes.",
            name(Unknown::of_column(pivot, board.order()).subsquare)
        ),
        Event::Reduced(_) => "The equation cancels to $0 = 0$, so it is redundant.".to_owned(),
        Event::Ended(Ending::Defect(_)) => return None,
        _ if !board.is_dead_end() => return None,
        _ if board.has_guessed() => "That rules out these guesses, not the graph.".to_owned(),
        _ => "No guess led here, so the graph itself fails.".to_owned(),
    })
}

/// The new equation, as far as it has been reduced.
pub fn new_equation(board: &SearchBoard) -> String {
    let new = board.state.new_equation.as_ref();
    new.map(|new| equation(&new.row, board.order(), 1))
        .unwrap_or_default()
}

fn decision(board: &SearchBoard, choice: Choice, reason: Reason) -> String {
    let edge = choice.edge(board.wiring());
    let placement = placement(edge);
    let equation = local_equation(edge, "1");
    match reason {
        Reason::Given => format!("Given: {placement}, so ${equation}$."),
        Reason::Guess { options } => {
            format!("A guess, one of {options} that the rules allow: {placement}, so ${equation}$.")
        }
        Reason::Forced => {
            let why = board.rules_before_last().forcing(choice).sentence();
            format!("{why} So {placement}: ${equation}$.")
        }
    }
}

fn row_operation(board: &SearchBoard, combination: Combination) -> String {
    let Combination {
        pivot,
        own,
        other,
        divisor,
    } = combination;
    let mut operation = String::new();
    if own != 1 {
        operation += &format!("multiply it by {own}, ");
    }
    operation += if other > 0 { "subtract " } else { "add " };
    if other.abs() != 1 {
        operation += &format!("{} times ", other.abs());
    }
    operation += "that row";
    if divisor != 1 {
        operation += &format!(" and divide by the common factor, {divisor}");
    }
    let place = if board.is_size(pivot) {
        ""
    } else {
        "outside the block "
    };
    format!(
        "The new equation starts with ${}$, as an earlier row {place}does. To cancel it, {operation}.",
        unknown(pivot, board.order())
    )
}

fn summary(board: &SearchBoard) -> String {
    let dead_ends = counted(board.state.dead_ends, "dead end");
    match board.state.solutions {
        0 if board.graph.tiling.is_none() || board.is_undivided() => own_tiling(board),
        0 => format!(
            "No choice is left: after {dead_ends}, this graph is no quilt’s. But every graph tiles just one rectangle. {}",
            own_tiling(board)
        ),
        1 => format!("Every choice has been tried: 1 solution, and {dead_ends}."),
        solutions => format!(
            "Every choice has been tried: {solutions} solutions, and {dead_ends}. The solutions are one quilt, with its crosses coloured in different ways."
        ),
    }
}

/// What a graph that the search rejects does tile.
pub fn own_tiling(board: &SearchBoard) -> String {
    match &board.graph.tiling {
        None => "This graph is no quilt’s, nor any rectangle’s.".to_owned(),
        Some(_) if board.is_undivided() => UNDIVIDED.to_owned(),
        Some(tiling) => tiling_verdict(tiling),
    }
}

fn conclusion(board: &SearchBoard, ending: &Ending) -> String {
    const RANGE: &str = "a size must lie between 0 and 1";
    let dead_end_in_words = dead_end_in_words(board);
    let dead_end = match board.latest_decision() {
        Some(made) if made.reason == Reason::Given => "Dead end".to_owned(),
        Some(made) if made.reason == Reason::Forced => {
            format!("Dead end at {}, which is forced", quoted(made.edge))
        }
        Some(made) => format!("Dead end at the guess {}", quoted(made.edge)),
        None => "Dead end".to_owned(),
    };
    match ending {
        Ending::Defect(_) if board.is_undivided() => UNDIVIDED.to_owned(),
        Ending::Defect(defect) => format!("Rejected at once: {}.", defect_in_words(*defect)),
        Ending::Broken(choice, _) => {
            let objection = board.rules().objection(*choice);
            let sentence = objection.sentence(choice.edge(board.wiring()));
            if board.is_dead_end() {
                sentence + " Dead end: all four choices for this edge break a rule."
            } else {
                sentence
            }
        }
        Ending::Inconsistent => format!(
            "{dead_end}: ${}$ is false, so {dead_end_in_words}.",
            new_equation(board)
        ),
        Ending::ImpossibleRow => format!(
            "{dead_end}: {dead_end_in_words}. ${}$ puts a length out of range, as {RANGE}.",
            new_equation(board)
        ),
        Ending::OutOfRange { subsquare, length } => {
            format!(
                "Dead end: {dead_end_in_words}. $L_{{{subsquare}}} = {length}$ is out of range, as {RANGE}."
            )
        }
        Ending::Apart { spans, .. } => {
            let [first, second] =
                spans.map(|span| format!("{} to {}", integer(span.start), integer(span.end)));
            format!(
                "Dead end: {dead_end_in_words}, as one runs from {first} and the other from {second}."
            )
        }
        Ending::Underdetermined => format!("Dead end: {dead_end_in_words}."),
        Ending::Solution { side, .. } => format!(
            "A solution: every length is in range and all joined squares touch. Multiplied by {side}, the lengths are whole: a quilt of side {side}."
        ),
    }
}

/// What the picture of a dead end shows, with no word of equations.
pub fn dead_end_in_words(board: &SearchBoard) -> String {
    let flaws = flaws(board);
    let squares = flaws.iter().filter_map(|flaw| match flaw {
        Flaw::Squeezed(square) | Flaw::Swollen(square) => Some(name(*square)),
        _ => None,
    });
    let squares = listed(squares, "or");
    let is_negative = match (board.ending(), &board.state.new_equation) {
        (Some(Ending::OutOfRange { length, .. }), _) => length.numerator < 0,
        (_, new) => new.as_ref().is_some_and(|new| new.row.constant() != 0),
    };
    match flaws.first() {
        Some(Flaw::Squeezed(_)) if is_negative => {
            format!("{squares} is squeezed past nothing, and turns inside out")
        }
        Some(Flaw::Squeezed(_)) => format!("{squares} is squeezed to nothing"),
        Some(Flaw::Swollen(_)) => format!("{squares} is left with no size that fits"),
        Some(Flaw::OutOfLine(edge)) => impossibility(*edge),
        Some(Flaw::Apart(edge)) => format!(
            "{} and {} are in line but do not touch",
            name(edge.from),
            name(edge.to)
        ),
        None => "the contacts leave some length free".to_owned(),
    }
}

fn defect_in_words(defect: Defect) -> String {
    match defect {
        Defect::Spanning { vertex, side } => format!(
            "{} touches both {} and {}, so it would be as large as the whole quilt",
            name(vertex),
            side.name(),
            side.opposite().name()
        ),
        Defect::SeparatingTriangle(corners) => format!(
            "the triangle {} has vertices inside it, but three squares or sides that touch one another leave no room between them",
            triangle(corners)
        ),
        Defect::LowDegree(vertex) => format!(
            "{} has fewer than four neighbours, but a square has four sides",
            name(vertex)
        ),
        Defect::Chord(side) => format!(
            "{} is joined to {}, and opposite sides cannot touch",
            side.name(),
            side.opposite().name()
        ),
    }
}
