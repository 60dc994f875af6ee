//! A quick proof that a graph is no quilt's, which spares the enumeration most of its searches.
//!
//! Take c subsquares that every path from North to South must meet. Every vertical line meets one of them,
//! so their sizes sum to 1 or more, and their area is at least 1/c. Several such sets, disjoint, may need
//! more area than the unit square has. Likewise from West to East.

use crate::planar::{MAX_INNER, Triangulation, Vertex};
use crate::support::handle::Set;
use crate::tiling::Side;

/// The whole area, in units that every count of subsquares divides.
const AREA: u32 = 232_792_560;
const _: () = {
    let mut count = 1;
    while count <= MAX_INNER as u32 {
        assert!(AREA.is_multiple_of(count));
        count += 1;
    }
};

pub fn needs_too_much_area(graph: &Triangulation) -> bool {
    Side::ALL
        .into_iter()
        .any(|near| overflows_from(graph, near))
}

/// Takes the subsquares along the far side, and then layer after layer from the near side.
fn overflows_from(graph: &Triangulation, near: Side) -> bool {
    let subsquares = Set::below(graph.vertex_count()) - Vertex::cardinals();
    let along = |side: Side| graph.neighbours(side.into()) & subsquares;
    let next_to = |vertices: Set<Vertex>| {
        vertices
            .iter()
            .fold(Set::EMPTY, |all, vertex| all | graph.neighbours(vertex))
            & subsquares
    };
    let least_area = |cut: Set<Vertex>| AREA / cut.len().max(1);

    let far = along(near.opposite());
    let mut area = least_area(far);
    let mut used = far;
    let mut reached = Set::EMPTY;
    let mut layer = along(near);
    while !layer.is_empty() && (layer & far).is_empty() {
        reached = reached | layer;
        let next = next_to(layer) - reached;
        // A subsquare that leads no further is on no path that matters.
        let cut = layer & next_to(next);
        area = area.saturating_add(least_area(cut));
        used = used | cut;
        layer = next;
    }
    area > AREA || area == AREA && used != subsquares
}
