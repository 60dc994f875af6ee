//! Quilts from a map: one edge is the battery, and another is a hole of whatever shape makes the whole a square.
//!
//! Let T be the number of trees, Z the transfer resistances times T, r the battery and h the hole.
//! With k = T − 2 Z_rr, edge e has the drop (2 Z_rh Z_re + k Z_he) / T. The side is then Z_rh, and
//! the hole is k narrower than it is high. Nearly every pair ends at once: its hole has no area, or
//! no known filling.

use super::fillings::Fillings;
use super::finds::Finds;
use super::flow::{Drops, drops_from, lay_out, square, unit};
use super::{GrowingMap, MAX_EDGES};
use crate::linear::gcd;
use crate::planar::map::{Cells, Laplacian, MapEdge};
use crate::tiling::{Corner, Square};

/// A square cut into squares and one rectangle, with no common factor.
struct HoledSquare<'a> {
    cells: &'a Cells<MAX_EDGES>,
    root: MapEdge,
    hole: MapEdge,
    drops: Drops,
    hole_width: i64,
}

/// Offers every quilt that the map gives.
pub fn fill_holes(map: &GrowingMap, fillings: &Fillings, finds: &mut Finds) {
    let cells = map.cells();
    let laplacian = Laplacian::new(&cells);
    let trees = laplacian.trees as i64;
    let transfers: Vec<Drops> = (cells.edges().iter())
        .map(|edge| drops_from(edge, &cells, &laplacian))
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
            let drops: Drops = std::array::from_fn(|edge| drop(edge) / trees);
            let factor = unit(width / trees, &drops);
            let holed = HoledSquare {
                cells: &cells,
                root: MapEdge::new(root),
                hole: MapEdge::new(hole),
                drops: drops.map(|drop| drop / factor),
                hole_width: width / trees / factor,
            };
            holed.fill(fillings, finds);
        }
    }
}

impl HoledSquare<'_> {
    fn fill(&self, fillings: &Fillings, finds: &mut Finds) {
        let hole_height = self.drops[self.hole.index()];
        let breadth = self.hole_width.min(hole_height).unsigned_abs();
        let squares = self.drops.iter().filter(|&&drop| drop != 0).count() - 2;
        for filling in fillings.shaped(self.hole_width, hole_height) {
            let scale = u64::from(filling.breadth) / gcd(breadth, filling.breadth.into());
            let side = self.drops[self.root.index()].unsigned_abs() * scale;
            if !finds.wants(side, squares + usize::from(filling.order)) {
                continue;
            }
            let (mut quilt, [x, y, width, height]) = self.lay_out(scale);
            let inside = fillings.squares(filling, width, height);
            // A filling in a corner can be flipped to put any of its own corners there.
            let touches = |start, length| start == 0 || start + length == side;
            let is_in_corner = touches(x, width) && touches(y, height);
            for corner in &Corner::ALL[..if is_in_corner { 4 } else { 1 }] {
                quilt.truncate(squares);
                quilt.extend(inside.iter().map(|&square| {
                    let flipped = corner.flip().square(square, width, height);
                    Square {
                        x: x + flipped.x,
                        y: y + flipped.y,
                        ..flipped
                    }
                }));
                finds.offer(side, &quilt);
            }
        }
    }

    /// The squares, and the hole's x, y, width and height.
    fn lay_out(&self, scale: u64) -> (Vec<Square>, [u64; 4]) {
        let HoledSquare { root, hole, .. } = *self;
        let others = [(root, -self.drops[root.index()]), (hole, self.hole_width)];
        let layout = lay_out(self.cells, root, &self.drops, &others);
        let edges = self.cells.edges().without(root).without(hole).iter();
        let squares = edges.filter_map(|edge| square(layout.of(edge), scale));
        let hole = layout.of(hole);
        let hole = [hole.x, hole.y, hole.width, hole.height].map(|length| length as u64 * scale);
        (squares.collect(), hole)
    }
}
