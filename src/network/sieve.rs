//! Which numbers of spanning trees a quilt's network can have.
//!
//! With its root, it has a multiple of 2n², where n is the side. A skeleton with no square to spare is
//! the whole network, and its trees are known from its parent. So most such are never made.
//!
//! The example has six squares, so its side is at least 3, and its trees are a multiple of 18, or of 32, and so on.

use super::limits::central_binomial;

pub struct TreeSieve {
    /// A bit for each number of trees.
    words: Vec<u64>,
}

impl TreeSieve {
    pub fn new(order: usize, least_side: u64) -> TreeSieve {
        let most = central_binomial(order as u64 + 1) as usize;
        let mut words = vec![0; most / 64 + 1];
        for side in least_side..=(most as u64 / 2).isqrt() {
            let step = 2 * (side * side) as usize;
            for trees in (step..=most).step_by(step) {
                words[trees / 64] |= 1 << (trees % 64);
            }
        }
        TreeSieve { words }
    }

    #[inline]
    pub fn allows(&self, trees: f64) -> bool {
        let trees = trees as usize;
        self.words[trees / 64] >> (trees % 64) & 1 != 0
    }
}
