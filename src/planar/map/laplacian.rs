//! Kirchhoff's laws for a map of unit resistors, solved once.
//!
//! With one vertex grounded, the determinant of the Laplacian is T, the number of spanning trees,
//! and T times its inverse has integer entries. Those give the *impedances*: Z(f, g) is T times the
//! voltage across edge f when a unit current is sent between the ends of edge g.
//!
//! A triangle has T = 3, and Z(f, f) = 2: one ohm in parallel with two is 2/3.

use super::{CellKind, Cells, MAX_EDGES, Map, MapEdge, Split};
use crate::linear::{Divisor, Lanes, vectorised};

/// The arithmetic is exact to 40 edges, as `docs/proof.md` shows.
pub struct Laplacian<'a, const N: usize = MAX_EDGES> {
    pub cells: &'a Cells<N>,
    pub trees: f64,
    /// T times the inverse. The row and the column of the grounded vertex, 0, are zero.
    adjugate: [Lanes<N>; N],
}

impl<'a, const N: usize> Laplacian<'a, N> {
    pub fn new(cells: &'a Cells<N>) -> Self {
        let mut adjugate = [Lanes::default(); N];
        for edge in cells.edges().iter() {
            let [tail, head] = vertices(cells, edge);
            for (own, other) in [(tail, head), (head, tail)] {
                if own != 0 {
                    adjugate[own][own] += 1.0;
                    adjugate[own][other] -= f64::from(other != 0);
                }
            }
        }
        let trees = invert(&mut adjugate[..cells.count(CellKind::Vertex)]);
        Laplacian {
            cells,
            trees,
            adjugate,
        }
    }

    #[inline]
    pub fn impedance(&self, across: MapEdge, driven: MapEdge) -> f64 {
        self.transfer(vertices(self.cells, across), vertices(self.cells, driven))
    }

    /// The trees of the map after a split.
    #[inline]
    pub fn trees_after(&self, map: &Map<N>, split: Split) -> f64 {
        let Split { first, second } = split;
        // Either half will do, so take the shorter.
        let half = match 2 * map.half(split).count() > self.cells.degree(first).into() {
            true => map.half(Split {
                first: second,
                second: first,
            }),
            false => map.half(split),
        };
        let poles = half.clone().map(|end| {
            let tail = end.turned(4 - end.kind() as usize);
            [tail, tail.opposite()].map(|end| self.cells.at(end))
        });
        let mut own = 0.0;
        for across in poles.clone() {
            for driven in poles.clone() {
                own += self.transfer(across, driven);
            }
        }
        match first.kind() {
            // The half is a path between the ends of the new edge.
            CellKind::Face => self.trees + own,
            // The half is such a path in the dual, where Z is T times the identity less ours.
            CellKind::Vertex => self.trees * (1 + half.count()) as f64 - own,
        }
    }

    #[inline]
    fn transfer(&self, across: [usize; 2], [c, d]: [usize; 2]) -> f64 {
        let [a, b] = across.map(|vertex| &self.adjugate[vertex]);
        a[c] - a[d] - b[c] + b[d]
    }
}

#[inline]
fn vertices<const N: usize>(cells: &Cells<N>, edge: MapEdge) -> [usize; 2] {
    [edge.tail(), edge.head()].map(|end| cells.at(end))
}

vectorised! {
    /// Turns the matrix, but for its row and column 0, into its adjugate, and gives its determinant.
    /// This is Gauss-Jordan elimination without fractions. No pivot is zero, as each counts trees.
    fn invert<const N: usize>(matrix: &mut [Lanes<N>]) -> f64 {
        let size = matrix.len();
        let mut determinant = 1.0;
        for step in 1..size {
            let mut pivot_row = matrix[step];
            let pivot = pivot_row.0[step];
            let previous = Divisor::new(determinant);
            // This makes the column that is eliminated come out as the adjugate's.
            pivot_row.0[step] += determinant;
            for row in &mut matrix[1..] {
                let old = *row;
                row.fill(size, |at| {
                    previous.divide(pivot * old.0[at] - old.0[step] * pivot_row.0[at])
                });
            }
            pivot_row.0[step] = determinant;
            matrix[step] = pivot_row;
            determinant = pivot;
        }
        determinant
    }
}
