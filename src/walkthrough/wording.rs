//! The phrases that sentences share. Mathematics stands between dollar signs.

use crate::planar::Vertex;
use crate::tiling::Side;
use crate::transversal::{Colour, Edge, ExactTiling};

pub fn name(vertex: impl Into<Vertex>) -> String {
    let vertex = vertex.into();
    match vertex.side() {
        Some(side) => side.name().to_owned(),
        None => format!("${vertex}$"),
    }
}

/// "a", "a and b", or "a, b and c", with the given last word.
pub fn listed(items: impl IntoIterator<Item = String>, conjunction: &str) -> String {
    let items: Vec<String> = items.into_iter().collect();
    match items.split_last() {
        Some((last, rest)) if !rest.is_empty() => {
            format!("{} {conjunction} {last}", rest.join(", "))
        }
        _ => items.concat(),
    }
}

pub fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

pub fn triangle(corners: [Vertex; 3]) -> String {
    corners.map(name).join(", ")
}

pub fn edge_between([a, b]: [Vertex; 2]) -> String {
    format!("the edge between {} and {}", name(a), name(b))
}

/// Where a neighbour lies, seen from a square.
pub fn side_in_words(side: Side) -> &'static str {
    match side {
        Side::North => "above it",
        Side::East => "on its right",
        Side::South => "below it",
        Side::West => "on its left",
    }
}

/// What an edge says of its two squares.
pub fn placement(edge: Edge) -> String {
    let Edge { from, to, colour } = edge;
    if edge.meets_cardinal() {
        let [cardinal, square] = [from.min(to), from.max(to)].map(name);
        return format!("{square} lies along the {cardinal} side");
    }
    let relation = match colour {
        Colour::NorthSouth => "above",
        Colour::WestEast => "left of",
    };
    format!("{} is {relation} {}", name(from), name(to))
}

/// Words saying that the edge's two squares cannot lie as it says.
pub fn impossibility(edge: Edge) -> String {
    let Edge { from, to, colour } = edge;
    if edge.meets_cardinal() {
        let [cardinal, square] = [from.min(to), from.max(to)].map(name);
        return format!("{square} cannot lie along the {cardinal} side");
    }
    let relation = match colour {
        Colour::NorthSouth => "sit on top of",
        Colour::WestEast => "stand against the left side of",
    };
    format!("{} cannot {relation} {}", name(from), name(to))
}

/// An edge in short, such as W→a.
pub fn arrow(Edge { from, to, colour }: Edge) -> String {
    let [from, to] = [from, to].map(|end| match end.side() {
        Some(_) => end.to_string(),
        None => name(end),
    });
    match colour {
        Colour::NorthSouth => format!("{from}↓{to}"),
        Colour::WestEast => format!("{from}→{to}"),
    }
}

/// A placement, as the name of a choice.
pub fn quoted(edge: Edge) -> String {
    format!("“{}”", placement(edge).replace(" is ", " "))
}

/// "a" or "an", as the number is spoken.
fn article(number: u64) -> &'static str {
    match number {
        1000.. => article(number / 1000),
        8 | 11 | 18 | 80..=89 | 800..=899 => "an",
        _ => "a",
    }
}

/// What a graph's own tiling turns out to be.
pub fn tiling_verdict(tiling: &ExactTiling) -> String {
    let shape = if tiling.is_square() {
        format!("a square of side {}", tiling.width())
    } else {
        let width = tiling.width();
        format!("{} {width} × {} rectangle", article(width), tiling.height())
    };
    let vanished: Vec<String> = tiling.vanished().map(name).collect();
    match vanished.as_slice() {
        [] if tiling.is_square() => format!("This graph tiles {shape}: a quilt."),
        [] => format!("This graph tiles {shape}, not a square."),
        [only] => format!("Square {only} shrinks to nothing, and the rest tile {shape}."),
        _ => format!(
            "Squares {} shrink to nothing, and the rest tile {shape}.",
            listed(vanished, "and")
        ),
    }
}
