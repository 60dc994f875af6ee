//! A good tiling of any rectangle, by a beam search: cut off a few squares in every way that leaves a smaller
//! rectangle, keep the most promising, and go on until the table knows what is left, or both sides of a
//! straight cut through it.

use std::rc::Rc;

use crate::network::shapes::{Extent, Hole, Holes, ShapeTable};
use crate::tiling::Square;

/// The most squares that are cut off at once.
const LONGEST_STEP: usize = 8;
/// How many holes are kept for each number of squares.
const BEAM_WIDTH: usize = 16;

/// In sixteenths, about how many squares a rectangle needs, less a constant. Each doubling of its size in
/// lowest terms takes one and a quarter more.
fn estimate(extent: Extent) -> u64 {
    let quarter_doublings = u128::from(extent.ratio().short()).pow(4).ilog2();
    16 * extent.long() / extent.short() + 5 * u64::from(quarter_doublings)
}

/// The squares, and the holes on the way that might do better, most promising first.
/// The rectangle must be past the table.
pub fn descend(whole: Extent, shapes: &ShapeTable) -> (Vec<Square>, Holes) {
    let mut holes = Holes::new(whole);
    let mut best = holes.by_weight[0][0].cut_in_two(shapes);
    while (holes.by_weight.iter().rev().take(LONGEST_STEP)).any(|level| !level.is_empty()) {
        let weight = holes.by_weight.len();
        // An ending is how many more squares finish a tiling, and the last hole, which the table has.
        let (mut level, mut endings) = (Vec::new(), Vec::new());
        for hole in holes.next(shapes, LONGEST_STEP) {
            match shapes.order(hole.extent) {
                None => level.push(hole),
                Some(order) => endings.push((order, hole)),
            }
        }
        level.sort_by_cached_key(|hole| estimate(hole.extent));
        level.truncate(BEAM_WIDTH);
        endings.extend(level.iter().filter_map(|hole| hole.cut_in_two(shapes)));
        let tilings = endings
            .into_iter()
            .map(|(order, hole)| (weight + order, hole));
        best = best
            .into_iter()
            .chain(tilings)
            .min_by_key(|&(order, _)| order);
        holes.by_weight.push(level);
        if let Some((order, _)) = best {
            // A hole that the table lacks needs more squares than its depth.
            let useful = order.saturating_sub(shapes.depth() + 1);
            holes.by_weight.iter_mut().skip(useful).for_each(Vec::clear);
        }
    }
    let tile =
        |(_, hole): (usize, Rc<Hole>)| Some(hole.surround(shapes.tile(hole.extent)?, shapes));
    let squares = best
        .and_then(tile)
        .expect("a square can be cut off any hole, so some hole ends in the table");
    (squares, holes)
}
