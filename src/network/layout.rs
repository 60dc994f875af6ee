//! From a solved circuit to geometry: a rectangle for each edge of the skeleton.
//!
//! A vertex is a horizontal segment, and its potential is its y. A face is a vertical segment, and
//! currents summed across edges give its x. So an edge's rectangle lies between its two vertices
//! and its two faces. Invariant: the lengths are coprime integers, and the root's rectangle is the whole.
//!
//! In the example the current is 9 and the voltages are 6 and 3, which reduce to a 3 × 2 rectangle
//! above a 3 × 1.

use super::assignment::Assignment;
use super::exact::{Resistance, gcd};
use super::piece::{Rectangle, Tile};
use super::skeleton::Skeleton;
use crate::bits::below;
use crate::linear::Overflow;
use crate::planar::map::{CellKind, Edge, End, MAX_EDGES};

/// An order in which to cross edges so as to reach every vertex, and every face, from the root's.
pub struct Walk {
    root: Edge,
    /// Each step crosses an edge from this end, whose cell has been reached.
    steps: Vec<End>,
}

impl Walk {
    pub fn new(skeleton: &Skeleton, root: Edge) -> Walk {
        let cells = &skeleton.cells;
        let mut steps = Vec::with_capacity(skeleton.edge_count);
        for start in [root.tail(), root.tail().turned(1)] {
            let mut reached = 1u64 << cells.at(start);
            while reached != below(cells.count(start.kind())) {
                for end in End::all(skeleton.edge_count).filter(|end| end.kind() == start.kind()) {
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

/// An edge that has been given a resistance but no part: the hole of a frame that is being made.
#[derive(Clone, Copy)]
pub struct Hole {
    pub edge: Edge,
    pub resistance: Resistance,
}

pub struct Layout {
    rectangles: [Rectangle; MAX_EDGES],
}

impl Layout {
    /// `None` if an edge carries no current.
    pub fn new(
        skeleton: &Skeleton,
        walk: &Walk,
        assignment: &Assignment,
        hole: Option<Hole>,
    ) -> Option<Layout> {
        let voltages = assignment.circuit.voltages();
        if skeleton.edges().iter().any(|edge| voltages[edge] == 0.0) {
            return None;
        }
        // Ohm's law.
        let mut currents = *voltages;
        let parts = assignment.parts.iter();
        let resistances = parts.map(|part| (part.edge, part.entry.resistance));
        for (edge, resistance) in resistances.chain(hole.map(|hole| (hole.edge, hole.resistance))) {
            currents[edge] = voltages[edge] * resistance.width / resistance.height;
        }
        currents[walk.root] = -assignment.circuit.resistance().width;

        // The root's current runs against its voltage, and these signs make both extents positive.
        let rise = |end: End| match end.quarters() {
            0 => voltages[end.edge()] as i32,
            1 => -currents[end.edge()] as i32,
            2 => -voltages[end.edge()] as i32,
            _ => currents[end.edge()] as i32,
        };
        let factor = walk.steps.iter().fold(0, |factor, &end| {
            let length = rise(end).abs();
            match length.checked_rem(factor) {
                Some(0) => factor,
                _ => gcd(factor, length),
            }
        });
        let mut coordinates = CellKind::ALL.map(|_| [0; MAX_EDGES]);
        let cells = &skeleton.cells;
        for &end in &walk.steps {
            let of_kind = &mut coordinates[end.kind() as usize];
            of_kind[cells.at(end.opposite())] = of_kind[cells.at(end)] + rise(end) / factor;
        }

        let mut rectangles = [Rectangle::default(); MAX_EDGES];
        for (rectangle, edge) in rectangles.iter_mut().zip(skeleton.edges().iter()) {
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
        Some(Layout { rectangles })
    }

    #[inline(always)]
    pub fn of(&self, edge: Edge) -> Rectangle {
        self.rectangles[edge.index()]
    }
}

/// A product that must be a coordinate.
#[inline(always)]
pub fn scaled(length: i32, scale: i32) -> Result<i32, Overflow> {
    let product = length.checked_mul(scale);
    product.filter(|&product| product < Tile::X).ok_or(Overflow)
}
