//! The names by which parts of a figure and of the page around it light one another.
//!
//! An element *is* some keys, and *lights* some keys while it is pointed at or focused.

use crate::planar::CARDINALS;

/// A vertex, and its square.
pub fn vertex(vertex: usize) -> String {
    format!("v{vertex}")
}

pub fn subsquare(subsquare: usize) -> String {
    vertex(subsquare + CARDINALS)
}

/// The edges at a vertex.
pub fn edges_at(vertex: usize) -> String {
    format!("a{vertex}")
}

pub fn edge(a: usize, b: usize) -> String {
    format!("e{}-{}", a.min(b), a.max(b))
}

/// An edge and its two ends.
pub fn edge_and_ends(a: usize, b: usize) -> String {
    format!("{} v{a} v{b}", edge(a, b))
}

/// The edges and vertices along a path.
pub fn path(vertices: &[usize]) -> String {
    vertices
        .windows(2)
        .map(|pair| edge_and_ends(pair[0], pair[1]))
        .collect::<Vec<_>>()
        .join(" ")
}

/// A node of the electrical network, and its segment.
pub fn node(node: usize) -> String {
    format!("n{node}")
}
