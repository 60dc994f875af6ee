//! The electrical network of a dissection's vertical scan (the paper's section 4.1).

use crate::linear::Fraction;
use crate::tiling::{Dissection, Resolution, Segment, Subsquare};

/// A node for each horizontal segment, North to South, and a unit resistor for each subsquare.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Network {
    pub nodes: Vec<Segment>,
    /// One for each subsquare.
    pub resistors: Vec<Resistor>,
    height: u64,
}

/// The nodes at the top and at the base of a subsquare.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Resistor {
    top: usize,
    base: usize,
}

impl Network {
    pub fn new(dissection: &Dissection, resolutions: &[Resolution]) -> Network {
        let nodes = dissection.segments(resolutions);
        let mut resistors = vec![Resistor::default(); dissection.order()];
        for (node, segment) in nodes.iter().enumerate() {
            for &subsquare in &segment.below {
                resistors[subsquare].top = node;
            }
            for &subsquare in &segment.above {
                resistors[subsquare].base = node;
            }
        }
        Network {
            nodes,
            resistors,
            height: dissection.height(),
        }
    }

    /// An entry of the matrix **i**: 1 if the node is at the top of the subsquare, −1 at its base.
    pub fn incidence(&self, node: usize, subsquare: Subsquare) -> i64 {
        let Resistor { top, base } = self.resistors[subsquare];
        i64::from(top == node) - i64::from(base == node)
    }

    /// An entry of the matrix **j** = **i** **i**ᵀ.
    pub fn laplacian(&self, row: usize, column: usize) -> i64 {
        let Segment { above, below, .. } = &self.nodes[row];
        let product = |&subsquare: &Subsquare| {
            self.incidence(row, subsquare) * self.incidence(column, subsquare)
        };
        above.iter().chain(below).map(product).sum()
    }

    /// The potential of a node, with North at 0 and South at 1.
    pub fn potential(&self, node: usize) -> Fraction {
        Fraction::new(self.nodes[node].y as i64, self.height as i64)
    }
}
