//! What one order adds to the table of shapes.

use super::Extent;
use crate::network::bound::most_trees;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct OrderSummary {
    pub order: usize,
    /// How many ratios it is the first to tile. A rectangle and its transpose count once.
    pub ratios: usize,
    /// The order's shape of the greatest area.
    pub largest: Option<Extent>,
    /// The order's shapes that are not in lowest terms. Each would disprove the minimal squaring conjecture.
    pub counterexamples: Vec<Extent>,
}

impl OrderSummary {
    /// The greatest area of any tiling of its order with coprime sizes, if the table settles that. A tiling that
    /// the table leaves out has at most a quarter of the most trees squared: `docs/rectangles.md` has the proof.
    pub fn greatest_area(&self) -> Option<u64> {
        let area = self.largest?.area();
        (4 * area > most_trees(self.order).pow(2)).then_some(area)
    }
}
