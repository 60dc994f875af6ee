//! Quilts from a map: one edge is the battery, and another is a hole of whatever shape makes the whole a square.
//!
//! Let T be the number of trees, Z the transfer resistances times T, r the battery and h the hole.
//! With k = T − 2 Z_rr, edge e has the drop (2 Z_rh Z_re + k Z_he) / T. The side is then Z_rh, and
//! the hole is k narrower than it is high. Nearly every pair ends at once: its hole has no area, or
//! no known filling.

use num_integer::gcd;

use super::fillings::{Fillings, common_factor};
use super::finds::Finds;
use super::map::{MAX_EDGES, Map};
use super::network::{Network, Rectangle, lay_out};
use crate::fewest::corner::Corner;
use crate::tiling::Square;

/// A square cut into squares and one rectangle, with no common factor.
struct Frame<'a> {
    map: &'a Map,
    root: usize,
    hole: usize,
    drops: [i64; MAX_EDGES],
    hole_width: i64,
}

/// Offers every quilt that the map gives.
pub fn fill_holes(map: &Map, fillings: &Fillings, finds: &mut Finds) {
    let network = Network::new(map);
    let trees = network.trees;
    let transfers: Vec<_> = map
        .edges()
        .map(|edge| network.transfers(map, edge))
        .collect();
    for (root, from_root) in transfers.iter().enumerate() {
        let excess = trees - 2 * from_root[root];
        for (hole, from_hole) in transfers.iter().enumerate() {
            let side = from_root[hole];
            let drop = |edge: usize| 2 * side * from_root[edge] + excess * from_hole[edge];
            let height = drop(hole);
            let width = height - excess * trees;
            if width.min(height) <= 0 || hole == root || fillings.shaped(width, height).is_empty() {
                continue;
            }
            let drops: [i64; MAX_EDGES] = std::array::from_fn(|edge| drop(edge) / trees);
            let factor = common_factor(width / trees, &drops);
            let frame = Frame {
                map,
                root,
                hole,
                drops: drops.map(|drop| drop / factor),
                hole_width: width / trees / factor,
            };
            frame.fill(fillings, finds);
        }
    }
}

impl Frame<'_> {
    fn fill(&self, fillings: &Fillings, finds: &mut Finds) {
        let hole_height = self.drops[self.hole];
        let breadth = self.hole_width.min(hole_height).unsigned_abs();
        let squares = self.drops.iter().filter(|&&drop| drop != 0).count() - 2;
        for filling in fillings.shaped(self.hole_width, hole_height) {
            let scale = u64::from(filling.breadth) / gcd(breadth, filling.breadth.into());
            let side = self.drops[self.root].unsigned_abs() * scale;
            if !finds.wants(side, squares + usize::from(filling.order)) {
                continue;
            }
            let (mut quilt, hole) = self.lay_out(scale as i64);
            let inside = fillings.squares(filling, hole.width, hole.height);
            // A filling in a corner can be flipped to put any of its own corners there.
            let touches = |start, length| start == 0 || start + length == side;
            let is_in_corner = touches(hole.x, hole.width) && touches(hole.y, hole.height);
            for corner in &Corner::ALL[..if is_in_corner { 4 } else { 1 }] {
                quilt.truncate(squares);
                quilt.extend(inside.iter().map(|&square| {
                    let flipped = corner.flip().square(square, hole.width, hole.height);
                    Square {
                        x: hole.x + flipped.x,
                        y: hole.y + flipped.y,
                        ..flipped
                    }
                }));
                finds.offer(side, &quilt);
            }
        }
    }

    /// The squares, and the hole.
    fn lay_out(&self, scale: i64) -> (Vec<Square>, Rectangle) {
        let drops = self.drops.map(|drop| drop * scale);
        let mut currents = drops;
        currents[self.root] = -drops[self.root];
        currents[self.hole] = self.hole_width * scale;
        let parts = lay_out(self.map, &drops, &currents);
        let squares = parts
            .iter()
            .enumerate()
            .filter(|&(edge, part)| edge != self.root && edge != self.hole && part.width > 0)
            .map(|(_, part)| Square {
                x: part.x,
                y: part.y,
                size: part.width,
            });
        (squares.collect(), parts[self.hole])
    }
}
