//! From a map's voltages and currents to geometry: a rectangle for each edge.
//!
//! A vertex is a horizontal segment, and its potential is its y. A face is a vertical segment, and
//! currents summed across edges give its x. So an edge's rectangle lies between its two vertices
//! and its two faces. One edge, the *root*, is the battery. Invariant: the lengths are coprime
//! integers, and the root's rectangle is the whole, with its corner at the origin.

use super::{CellKind, Cells, End, MAX_EDGES, MapEdge};
use crate::linear::common_factor;
use crate::support::bits::below;
use crate::tiling::Rectangle;

/// An order in which to cross edges so as to reach every vertex, and every face, from the root's.
pub struct Walk {
    pub root: MapEdge,
    /// Each step crosses an edge from this end, whose cell has been reached.
    steps: Vec<End>,
}

impl Walk {
    pub fn new<const N: usize>(cells: &Cells<N>, root: MapEdge) -> Walk {
        let edges = cells.edges().len() as usize;
        let mut steps = Vec::with_capacity(edges);
        for start in [root.tail(), root.tail().turned(1)] {
            let mut reached = 1u64 << cells.at(start);
            while reached != below(cells.count(start.kind())) {
                for end in End::all(edges).filter(|end| end.kind() == start.kind()) {
                    let beyond = 1 << cells.at(end.opposite());
                    if reached >> cells.at(end) & 1 != 0 && reached & beyond == 0 {
                        reached |= beyond;
                        steps.push(end);
                    }
                }
            }
        }
        Walk { root, steps }
    }
}

pub struct Layout<const N: usize = MAX_EDGES> {
    rectangles: [Rectangle; N],
}

impl<const N: usize> Layout<N> {
    /// Each rectangle is as high as its voltage and as wide as its current. Both must obey Kirchhoff's laws.
    #[inline(always)]
    pub fn new(
        cells: &Cells<N>,
        walk: &Walk,
        voltage: impl Fn(MapEdge) -> i32,
        current: impl Fn(MapEdge) -> i32,
    ) -> Self {
        let rise = |end: End| match end.quarters() {
            0 => voltage(end.edge()),
            1 => -current(end.edge()),
            2 => -voltage(end.edge()),
            _ => current(end.edge()),
        };
        let lengths = walk.steps.iter().map(|&end| rise(end).unsigned_abs());
        let factor = common_factor(lengths.map(u64::from)) as i32;
        let mut coordinates = CellKind::ALL.map(|_| [0; N]);
        for start in [walk.root.tail(), walk.root.tail().turned(1)] {
            if rise(start) < 0 {
                coordinates[start.kind() as usize][cells.at(start)] = -rise(start) / factor;
            }
        }
        for &end in &walk.steps {
            let of_kind = &mut coordinates[end.kind() as usize];
            of_kind[cells.at(end.opposite())] = of_kind[cells.at(end)] + rise(end) / factor;
        }

        let mut rectangles = [Rectangle::default(); N];
        for (rectangle, edge) in rectangles.iter_mut().zip(cells.edges().iter()) {
            let [top, west, base, east] = std::array::from_fn(|quarters| {
                let end = edge.tail().turned(quarters);
                coordinates[end.kind() as usize][cells.at(end)]
            });
            *rectangle = Rectangle {
                x: west.min(east),
                y: top.min(base),
                width: (west - east).abs(),
                height: (top - base).abs(),
            };
        }
        Layout { rectangles }
    }

    #[inline(always)]
    pub fn of(&self, edge: MapEdge) -> Rectangle {
        self.rectangles[edge.index()]
    }
}
