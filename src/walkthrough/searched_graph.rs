//! The graph that a search is on, and what has been decided about its edges.

use crate::planar::{Embedding, Position};
use crate::transversal::{Choice, Edge, ExactTiling, Reason, Wiring};

/// What stays the same throughout a search.
#[derive(Debug)]
pub struct SearchedGraph {
    pub wiring: Wiring,
    pub embedding: Embedding,
    /// Where to draw each vertex.
    pub layout: Vec<Position>,
    /// The one tiling that the graph has, of whatever rectangle. A graph with a chord has none.
    pub tiling: Option<ExactTiling>,
}

/// An edge that has been given its colour and direction.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Decision {
    pub choice: Choice,
    pub edge: Edge,
    pub reason: Reason,
}
