//! Kirchhoff's laws for a map of unit resistors, solved once.
//!
//! With one vertex grounded, the determinant of the Laplacian is T, the number of spanning trees,
//! and T times its inverse has integer entries. Those give the *impedances*: Z(f, g) is T times the
//! voltage across edge f when a unit current is sent between the ends of edge g.
//!
//! A triangle has T = 3, and Z(f, f) = 2: one ohm in parallel with two is 2/3.

use super::{CellKind, Cells, Edge, End, MAX_EDGES};
use crate::linear::{Divisor, Lanes, vectorised};

/// It is exact while the product of two tree counts is below 2^53.
pub struct Laplacian<'a, const N: usize = MAX_EDGES> {
    cells: &'a Cells<N>,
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
    pub fn impedance(&self, across: Edge, driven: Edge) -> f64 {
        self.transfer(vertices(self.cells, across), vertices(self.cells, driven))
    }

    /// T times the resistance between the vertices at two ends.
    #[inline]
    pub fn resistance(&self, from: End, to: End) -> f64 {
        let poles = [from, to].map(|end| self.cells.at(end));
        self.transfer(poles, poles)
    }

    #[inline]
    fn transfer(&self, across: [usize; 2], [c, d]: [usize; 2]) -> f64 {
        let [a, b] = across.map(|vertex| &self.adjugate[vertex]);
        a[c] - a[d] - b[c] + b[d]
    }
}

#[inline]
fn vertices<const N: usize>(cells: &Cells<N>, edge: Edge) -> [usize; 2] {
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
