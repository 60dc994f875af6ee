//! The paper's method (Wynn 2014, sections 2 and 3).
//!
//! A dissection is a graph with a vertex for each subsquare and each cardinal, and an edge for each
//! contact, directed and coloured North-South or West-East. The method goes the other way: it tries every
//! direction and colouring of every candidate graph, and solves for the sizes as it goes.
//!
//! It is slow, as the graphs outgrow the quilts, but each of its steps can be shown and explained.
//!
//! To read it, start with a finished [`Graph`], whose properties `check.rs` states for the tests. Then [`ColouringSearch`] drives a
//! [`Colouring`] and its [`Equations`] over the numbered edges of a [`Wiring`], and reports each [`Event`].
//! [`ExactTiling`] finds the sizes another way, for any graph, and [`EditableGraph`] builds on that.

mod area_bound;
#[cfg(test)]
mod check;
mod colouring;
mod edge;
mod editing;
mod engine;
mod equations;
mod event;
mod exact;
mod graph;
mod rules;
mod search;
mod side_set;
mod traverses;
mod unknown;
mod wiring;

pub use colouring::Colouring;
pub use edge::{Colour, Edge, Neighbour};
pub use editing::{Edit, EditRefusal, EditableError, EditableGraph, MAX_EDITABLE};
pub use engine::{Funnel, GraphEngine, GraphSolver};
pub use equations::Equations;
pub use event::{Choice, Ending, Event, Reason, Span, Watcher};
pub use exact::{ExactTiling, ExactTilingError, TilingKind};
pub use graph::Graph;
pub use rules::{Defect, Rule};
pub use search::ColouringSearch;
pub use traverses::Traverses;
#[cfg(test)]
pub use unknown::LocalEquation;
pub use unknown::{Quantity, Unknown};
pub use wiring::{EdgeId, Wiring};

#[cfg(test)]
mod tests;
