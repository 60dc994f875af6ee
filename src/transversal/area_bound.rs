//! A quick proof that a graph is no quilt's, which spares the enumeration most of its searches.
//!
//! Take c subsquares that every path from North to South must meet. Every vertical line meets one of them,
//! so their sizes sum to 1 or more, and their area is at least 1/c. Several such sets, disjoint, may need
//! more area than the unit square has. Likewise from West to East.

use crate::bits::{below, ones};
use crate::planar::{CARDINALS, Triangulation};

/// The whole area, in units that every count of subsquares up to 22 divides.
const AREA: u32 = 232_792_560;

pub fn needs_too_much_area(graph: &Triangulation) -> bool {
    (0..CARDINALS).any(|cardinal| overflows_from(graph, cardinal))
}

/// Takes the subsquares along the far side, and then layer after layer from the near side.
fn overflows_from(graph: &Triangulation, near: usize) -> bool {
    let subsquares = below(graph.vertices()) & !below(CARDINALS);
    let neighbours = |vertices: u64| {
        ones(vertices).fold(0, |all, vertex| all | graph.neighbours(vertex)) & subsquares
    };
    let far = neighbours(1 << ((near + 2) % CARDINALS));
    let (mut area, mut used) = (AREA / far.count_ones().max(1), far);
    let (mut layer, mut reached) = (neighbours(1 << near), 0);
    while layer != 0 && layer & far == 0 {
        reached |= layer;
        let next = neighbours(layer) & !reached;
        // A subsquare that leads no further is on no path that matters.
        let cut = layer & neighbours(next);
        area = area.saturating_add(AREA / cut.count_ones().max(1));
        (used, layer) = (used | cut, next);
    }
    area > AREA || area == AREA && used != subsquares
}
