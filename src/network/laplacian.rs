//! Kirchhoff's laws for a skeleton of unit resistors, solved once.
//!
//! With one vertex grounded, the determinant of the Laplacian is T, the number of spanning trees,
//! and T times its inverse has integer entries. Those give the *impedances*: Z(f, g) is T times the
//! voltage across edge f when a unit current is sent between the ends of edge g.
//!
//! The example's triangle has T = 3, and Z(f, f) = 2: one ohm in parallel with two is 2/3.

use super::exact::{Divisor, Lanes};
use super::skeleton::Skeleton;
use crate::planar::map::{Edge, MAX_EDGES};

pub struct Laplacian<'a> {
    skeleton: &'a Skeleton,
    pub trees: f64,
    /// T times the inverse. The row and the column of the grounded vertex, 0, are zero.
    adjugate: [Lanes; MAX_EDGES],
}

impl<'a> Laplacian<'a> {
    pub fn new(skeleton: &'a Skeleton) -> Laplacian<'a> {
        let mut adjugate = [Lanes::default(); MAX_EDGES];
        for edge in skeleton.edges().iter() {
            let [tail, head] = vertices(skeleton, edge);
            for (own, other) in [(tail, head), (head, tail)] {
                if own != 0 {
                    adjugate[own].0[own] += 1.0;
                    adjugate[own].0[other] -= f64::from(other != 0);
                }
            }
        }
        let trees = invert(&mut adjugate[..skeleton.vertices()]);
        Laplacian {
            skeleton,
            trees,
            adjugate,
        }
    }

    #[inline]
    pub fn impedance(&self, across: Edge, driven: Edge) -> f64 {
        let [a, b] = vertices(self.skeleton, across).map(|vertex| &self.adjugate[vertex].0);
        let [c, d] = vertices(self.skeleton, driven);
        a[c] - a[d] - b[c] + b[d]
    }
}

#[inline]
fn vertices(skeleton: &Skeleton, edge: Edge) -> [usize; 2] {
    [edge.tail(), edge.head()].map(|end| skeleton.cells.at(end))
}

vectorised! {
    /// Turns the matrix, but for its row and column 0, into its adjugate, and gives its determinant.
    /// This is Gauss-Jordan elimination without fractions. No pivot is zero, as each counts trees.
    fn invert(matrix: &mut [Lanes]) -> f64 {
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
