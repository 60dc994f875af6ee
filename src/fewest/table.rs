//! The best quilt so far for each side, as a search or a merge builds it up.

use super::LAST_TABLED_SIDE;
use crate::tiling::Dissection;

/// An order is stored in a byte. No side in the table needs a fifth as many squares.
const MAX_ORDER: usize = u8::MAX as usize;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BestQuilts {
    /// Indexed by side.
    quilts: Vec<Option<Dissection>>,
}

impl Default for BestQuilts {
    fn default() -> BestQuilts {
        BestQuilts {
            quilts: vec![None; LAST_TABLED_SIDE as usize + 1],
        }
    }
}

impl BestQuilts {
    /// By side.
    pub fn quilts(&self) -> impl Iterator<Item = &Dissection> {
        self.quilts.iter().flatten()
    }

    pub fn get(&self, side: u64) -> Option<&Dissection> {
        self.quilts.get(usize::try_from(side).ok()?)?.as_ref()
    }

    /// Whether a quilt of this side and order would be an improvement.
    pub fn would_take(&self, side: u64, order: usize) -> bool {
        let to_beat = self.get(side).map_or(MAX_ORDER + 1, Dissection::order);
        side <= LAST_TABLED_SIDE && order < to_beat
    }

    /// Keeps a dissection if it is a quilt, and an improvement.
    pub fn offer(&mut self, quilt: &Dissection) {
        let side = quilt.width();
        if self.would_take(side, quilt.order()) && quilt.height() == side && quilt.is_prime() {
            self.quilts[side as usize] = Some(quilt.canonical());
        }
    }
}
