//! The names by which parts of a figure and of the page around it light one another.
//!
//! An element *is* some keys, and *lights* some keys while it is pointed at or focused.

use crate::planar::Vertex;
use crate::tiling::Subsquare;

/// A vertex, and its square.
pub fn vertex(vertex: Vertex) -> String {
    format!("v{}", vertex.index())
}

pub fn subsquare(subsquare: Subsquare) -> String {
    vertex(subsquare.into())
}

/// The edges at a vertex.
pub fn edges_at(vertex: Vertex) -> String {
    format!("a{}", vertex.index())
}

pub fn edge(a: Vertex, b: Vertex) -> String {
    format!("e{}-{}", a.min(b).index(), a.max(b).index())
}

/// An edge and its two ends.
pub fn edge_and_ends(a: Vertex, b: Vertex) -> String {
    [edge(a, b), vertex(a), vertex(b)].join(" ")
}

/// The edges and vertices along a path.
pub fn path(vertices: &[Vertex]) -> String {
    vertices
        .windows(2)
        .map(|pair| edge_and_ends(pair[0], pair[1]))
        .collect::<Vec<_>>()
        .join(" ")
}

/// The vertices among some keys, in their order. One that is named twice running counts once.
pub fn vertices(keys: &str) -> Vec<Vertex> {
    let indices = keys
        .split(' ')
        .filter_map(|key| key.strip_prefix('v')?.parse().ok());
    let mut vertices = Vec::from_iter(indices.map(Vertex::new));
    vertices.dedup();
    vertices
}

/// A node of the electrical network, and its segment.
pub fn node(node: usize) -> String {
    format!("n{node}")
}

/// The node that the first of some keys names, if it names one.
pub fn first_node(keys: &str) -> Option<usize> {
    keys.strip_prefix('n')?.split(' ').next()?.parse().ok()
}
