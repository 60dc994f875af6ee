//! From a solved circuit to geometry: a rectangle for each edge of the skeleton.
//!
//! In the example the current is 9 and the voltages are 6 and 3, which reduce to a 3 × 2 rectangle
//! above a 3 × 1.

use super::assignment::Assignment;
use super::exact::Resistance;
use super::skeleton::Skeleton;
use crate::planar::map::{Layout, MapEdge, Walk};

/// An edge that has been given a resistance but no part: the hole of a frame that is being made.
#[derive(Clone, Copy)]
pub struct ResistiveEdge {
    pub edge: MapEdge,
    pub resistance: Resistance,
}

/// `None` if an edge carries no current.
pub fn lay_out(
    skeleton: &Skeleton,
    walk: &Walk,
    assignment: &Assignment,
    hole: Option<ResistiveEdge>,
) -> Option<Layout> {
    let voltages = assignment.circuit.voltages();
    if skeleton.edges().iter().any(|edge| voltages[edge] == 0.0) {
        return None;
    }
    // Ohm's law.
    let mut currents = *voltages;
    let parts = assignment.parts.iter();
    let resistances = parts.map(|part| (part.edge, part.group.resistance));
    for (edge, resistance) in resistances.chain(hole.map(|hole| (hole.edge, hole.resistance))) {
        currents[edge] = voltages[edge] * resistance.width / resistance.height;
    }
    // The root's current runs against its voltage.
    currents[walk.root] = -assignment.circuit.resistance().width;
    Some(Layout::new(
        &skeleton.cells,
        walk,
        |edge| voltages[edge] as i32,
        |edge| currents[edge] as i32,
    ))
}
