//! One plain sentence for each step. Mathematics stands between dollar signs.

use super::maths::{equation, integer, local_equation, unknown};
use super::{Board, Cause};
use crate::linear::{Combination, Verdict};
use crate::planar::Vertex;
use crate::transversal::{Colour, Defect, Edge, Ending, Event, Reason, Rule};

fn name(vertex: Vertex) -> String {
    vertex
        .side()
        .map_or_else(|| format!("${vertex}$"), |side| side.name().to_owned())
}

fn corners(triangle: [Vertex; 3]) -> String {
    triangle.map(name).join(", ")
}

/// What an edge says of its two squares.
pub fn placement(Edge { from, to, colour }: Edge) -> String {
    match (from.min(to).is_cardinal(), colour) {
        (true, _) => format!(
            "{} lies along the {} side",
            name(from.max(to)),
            name(from.min(to))
        ),
        (false, Colour::NorthSouth) => format!("{} is above {}", name(from), name(to)),
        (false, Colour::WestEast) => format!("{} is left of {}", name(from), name(to)),
    }
}

pub fn cause_name(cause: Cause) -> &'static str {
    match cause {
        Cause::Rule => "breaks a rule",
        Cause::Inconsistent => "inconsistent",
        Cause::OutOfRange => "length out of range",
        Cause::Apart => "do not touch",
        Cause::Underdetermined => "underdetermined",
        Cause::Solution => "solution",
    }
}

fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

pub fn narrate(board: &Board) -> String {
    let (order, state) = (board.order(), &board.state);
    let working = || {
        state
            .working
            .as_ref()
            .map(|working| equation(&working.row, order))
            .unwrap_or_default()
    };
    let Some(event) = board.event() else {
        return format!(
            "Each of these {order} letters is a square of unknown size, and each grey edge says only that two squares touch, not how."
        );
    };
    match event {
        Event::Decided(choice, reason, _) => {
            let edge = choice.edge(&board.wiring);
            let lead = match reason {
                Reason::Given => "Given:".to_owned(),
                Reason::Forced => "Forced, as the other three choices break a rule:".to_owned(),
                Reason::Guess { options } => {
                    format!("A guess, one of {options} that the rules allow:")
                }
            };
            format!(
                "{lead} {}, so ${}$.",
                placement(edge),
                local_equation(edge, "1")
            )
        }
        Event::Combined(
            Combination {
                pivot,
                own,
                other,
                divisor,
            },
            _,
        ) => {
            let scaled = if *own == 1 {
                String::new()
            } else {
                format!("multiply it by {own}, ")
            };
            let times = if other.abs() == 1 {
                String::new()
            } else {
                format!("{} times ", other.abs())
            };
            let verb = if *other > 0 { "subtract" } else { "add" };
            let divided = if *divisor == 1 {
                String::new()
            } else {
                format!(" and divide by the gcd, {divisor}")
            };
            format!(
                "The new equation starts with ${}$, as an earlier row does, so {scaled}{verb} {times}that row{divided}, leaving ${}$.",
                unknown(*pivot, order),
                working()
            )
        }
        Event::Reduced(Verdict::New { pivot }) => {
            let (pivot, rank) = (unknown(*pivot, order), state.rows.len());
            format!(
                "No earlier row starts with ${pivot}$, so the equation is new and joins the matrix: {rank} of the {} rows needed.",
                3 * order
            )
        }
        Event::Reduced(_) => {
            "It has become $0 = 0$: the equation is redundant, as it follows from the earlier ones."
                .to_owned()
        }
        Event::Substituted { column, value } => {
            let lead = if state.values.len() == 1 {
                "Every edge is coloured, so solve from the bottom up: the last row"
            } else {
                "With the values found so far, the next row up"
            };
            format!("{lead} gives ${} = {value}$.", unknown(*column, order))
        }
        Event::Scaled { side } => format!(
            "Multiplying by the common denominator, {side}, makes the lengths coprime whole numbers: each 1 on the right of the matrix now stands for {side}."
        ),
        Event::Ended(ending) => explain(ending, board, &working()),
        Event::Backtracked { edge, .. } => {
            let [a, b] = board.wiring.ends(*edge);
            format!(
                "Backtrack: undo everything since the guess between {} and {}, and try that edge another way.",
                name(a),
                name(b)
            )
        }
        Event::Finished if state.solutions == 0 => {
            format!(
                "Every choice has been tried, and after {} and no solution, this graph is no quilt’s.",
                counted(state.dead_ends, "dead end")
            )
        }
        Event::Finished => format!(
            "Every choice has been tried: {}, and {}.{}",
            counted(state.solutions, "solution"),
            counted(state.dead_ends, "dead end"),
            if state.solutions > 1 {
                " Two solutions can be one quilt, with a cross coloured each way."
            } else {
                ""
            }
        ),
    }
}

fn explain(ending: &Ending, board: &Board, working: &str) -> String {
    match ending {
        Ending::Defect(Defect::Spanning { vertex, side }) => {
            format!("Rejected at once: {} touches both {} and {}, so it would be as large as the whole quilt.", name(*vertex), side.name(), side.opposite().name())
        }
        Ending::Defect(Defect::SeparatingTriangle(triangle)) => {
            format!("Rejected at once: the triangle {} has vertices inside it, but three squares or sides that touch one another leave no room between them.", corners(*triangle))
        }
        Ending::Defect(Defect::LowDegree(vertex)) => format!("Rejected at once: {} has fewer than four neighbours, but a square has four sides.", name(*vertex)),
        Ending::Defect(Defect::Chord(side)) => format!("Rejected at once: {} is joined to {}, and opposite sides cannot touch.", side.name(), side.opposite().name()),
        Ending::Broken(choice, Rule::Triangle(triangle)) => format!(
            "If {}, the triangle {} breaks the triangle rule: just two of its edges must share a colour, and both point to their shared vertex or both away.",
            placement(choice.edge(&board.wiring)),
            corners(*triangle)
        ),
        Ending::Broken(choice, Rule::Vertex(vertex)) => format!(
            "If {}, then {} breaks the vertex rule: going clockwise, its neighbours must lie above, right, below and left, with at least one of each.",
            placement(choice.edge(&board.wiring)),
            name(*vertex)
        ),
        Ending::Inconsistent => format!("Dead end: ${working}$ is false, so the equations are inconsistent, and squares laid out like this cannot make a square."),
        Ending::ImpossibleRow => format!("Dead end: ${working}$ puts a length out of range, as each must be more than 0 and less than the whole side, 1."),
        Ending::OutOfRange { subsquare, length } => {
            format!("Dead end: $L_{{{subsquare}}} = {length}$ is out of range, as each length must be more than 0 and less than the whole side, 1.")
        }
        Ending::Apart { edge, spans } => {
            let [a, b] = board.wiring.ends(*edge);
            let [first, second] = spans.map(|span| format!("{} to {}", integer(span.start), integer(span.end)));
            format!("Dead end: {} and {} are in line but do not touch, as one runs from {first} and the other from {second}, so this is not their graph.", name(a), name(b))
        }
        Ending::Underdetermined => "The equations are underdetermined: they leave some length free, which the paper conjectures never happens.".to_owned(),
        Ending::Solution { side, .. } => format!("A solution: every length is in range and all joined squares touch, so this is a quilt of side {side}."),
    }
}
