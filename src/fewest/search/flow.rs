//! The voltages that a battery on one edge of a map sets up, and the squares that they lay out.

use super::MAX_EDGES;
use crate::linear::common_factor;
use crate::planar::map::{Cells, Laplacian, Layout, MapEdge, Walk};
use crate::tiling::{Rectangle, Square};

/// The voltage across each edge. Those that the map does not have are 0.
pub type Drops = [i64; MAX_EDGES];

/// The drops when the current between the ends of `source` is the number of trees.
pub fn drops_from(
    source: MapEdge,
    cells: &Cells<MAX_EDGES>,
    laplacian: &Laplacian<MAX_EDGES>,
) -> Drops {
    let mut drops = [0; MAX_EDGES];
    for edge in cells.edges().iter() {
        drops[edge.index()] = laplacian.impedance(edge, source) as i64;
    }
    drops
}

/// The common factor of the drops and one more length.
pub fn unit(length: i64, drops: &Drops) -> i64 {
    let lengths = std::iter::once(&length).chain(drops);
    common_factor(lengths.map(|length| length.unsigned_abs())) as i64
}

/// The layout in which each edge's current is its drop, unless `others` gives it another.
pub fn lay_out(
    cells: &Cells<MAX_EDGES>,
    root: MapEdge,
    drops: &Drops,
    others: &[(MapEdge, i64)],
) -> Layout<MAX_EDGES> {
    let mut currents = *drops;
    for &(edge, current) in others {
        currents[edge.index()] = current;
    }
    let length = |length| {
        i32::try_from(length).expect("no length is more than a tabled side or a tree count")
    };
    Layout::new(
        cells,
        &Walk::new(cells, root),
        |edge| length(drops[edge.index()]),
        // The other sign would only mirror it.
        |edge| -length(currents[edge.index()]),
    )
}

/// A square's rectangle, enlarged. There is none where no current flows.
pub fn square(rectangle: Rectangle, scale: u64) -> Option<Square> {
    let [x, y, size] =
        [rectangle.x, rectangle.y, rectangle.width].map(|length| length as u64 * scale);
    (size > 0).then_some(Square { x, y, size })
}
