//! The paper's method (Wynn 2014, sections 2 and 3).
//!
//! A dissection is a graph with a vertex for each subsquare and each cardinal, and an edge for each
//! contact, directed and coloured North-South or West-East. The method goes the other way: it tries every
//! direction and colouring of every candidate graph, and solves for the sizes as it goes.
//!
//! It is slow, as the graphs outgrow the quilts, but each of its steps can be shown and explained.

mod area_bound;
mod check;
mod colouring;
mod engine;
mod equations;
mod event;
mod graph;
mod rules;
mod search;
mod traverses;
mod wiring;

pub use check::check;
pub use colouring::Colouring;
pub use engine::{Funnel, GraphEngine, Solver};
pub use equations::{Equations, Unknown};
pub use event::{Choice, Ending, Event, Reason, Watcher};
pub use graph::{Colour, Edge, Graph};
pub use rules::{Defect, Rule};
pub use search::Search;
pub use traverses::Traverses;
pub use wiring::Wiring;

#[cfg(test)]
mod tests;
