//! Closing the gap between the best tiling so far and the lower bound.

use std::collections::BTreeMap;

use super::descent::descend;
use super::{FewestRectangle, RectangleSize};
use crate::fewest::least_order_with_trees;
use crate::network::shapes::{Extent, Holes, SearchReporter, ShapeTable, Stopped};
use crate::tiling::{Dissection, MAX_SQUARES, Square, Symmetry};

/// The depth of the table, to which a new solver has searched already.
pub const QUICK_DEPTH: usize = 14;

/// An empty table, which solvers fill as they need it and may share.
pub fn new_table() -> ShapeTable {
    ShapeTable::new(QUICK_DEPTH)
}

pub struct RectangleSolver {
    size: RectangleSize,
    /// How many squares of the full width are cut off the end. That loses nothing.
    trimmed: u64,
    /// What they leave.
    pub(super) rest: Extent,
    /// The best tiling of that.
    squares: Vec<Square>,
    holes: Holes,
    /// For each rectangle that has been searched, the least order that is not ruled out.
    floors: BTreeMap<Extent, usize>,
}

/// A tiling's length and width, in lowest terms, are at most two counts of trees that sum to its network's.
/// And a line along it meets no square that is wider than it.
fn plain_bound(extent: Extent) -> usize {
    let by_trees = least_order_with_trees((extent.ratio().long() + extent.ratio().short()).into());
    by_trees.max(extent.long().div_ceil(extent.short()) as usize)
}

/// If a rectangle needs at most so many squares, lengthening it by its width always takes just one more.
/// `docs/rectangles.md` has the proof.
fn most_for_lengthening(extent: Extent) -> usize {
    3 + (4 * extent.long()).div_ceil(extent.short()) as usize
}

/// Each number of squares of the full width that could be cut off the end, the most first, and what they leave.
fn trimmings(size: RectangleSize) -> impl Iterator<Item = (u64, Extent)> {
    let (long, short) = (size.extent().long(), size.extent().short());
    let rest = move |trimmed| (trimmed, Extent::new(long - trimmed * short, short));
    (0..long / short).rev().map(rest)
}

/// Grows the table only as far as a solver of this rectangle will look.
pub fn grow_table(size: RectangleSize, shapes: &mut ShapeTable) {
    for (_, rest) in trimmings(size) {
        let order = shapes.grow_to_find(rest);
        if order.is_none_or(|order| order <= most_for_lengthening(rest)) {
            break;
        }
    }
}

impl RectangleSolver {
    pub fn new(size: RectangleSize, shapes: &mut ShapeTable) -> RectangleSolver {
        grow_table(size, shapes);
        RectangleSolver::with_table(size, shapes)
    }

    /// Trims as many squares as it can. The table must be full, or [grown](grow_table) for this rectangle.
    pub fn with_table(size: RectangleSize, shapes: &ShapeTable) -> RectangleSolver {
        trimmings(size)
            .find_map(|(trimmed, rest)| RectangleSolver::trimming(size, trimmed, rest, shapes))
            .expect("trimming none loses nothing")
    }

    /// `None` if a tiling without those squares might be better.
    fn trimming(
        size: RectangleSize,
        trimmed: u64,
        rest: Extent,
        shapes: &ShapeTable,
    ) -> Option<RectangleSolver> {
        let is_few_enough = |order| trimmed == 0 || order <= most_for_lengthening(rest);
        let floor = shapes.order(rest).unwrap_or(shapes.depth() + 1);
        let floor = floor.max(plain_bound(rest));
        if !is_few_enough(floor) {
            return None;
        }
        let (squares, holes) = match shapes.tile(rest) {
            Some(squares) => (squares, Holes::new(rest)),
            None => descend(rest, shapes),
        };
        is_few_enough(squares.len()).then(|| RectangleSolver {
            size,
            trimmed,
            rest,
            squares,
            holes,
            floors: BTreeMap::from([(rest, floor)]),
        })
    }

    pub fn usual_answer(size: RectangleSize, shapes: &mut ShapeTable) -> FewestRectangle {
        RectangleSolver::new(size, shapes).finish(shapes)
    }

    /// The answer at the usual depth.
    pub fn finish(mut self, shapes: &ShapeTable) -> FewestRectangle {
        // Nothing stops it.
        let _ = self.deepen(self.size.usual_depth(), shapes, &mut |_| Ok(()));
        self.answer()
    }

    /// Rules out, or finds, every order up to `depth`. If the rectangle needs more, it does the same in the most
    /// promising hole that could save a square. When it is stopped, what it had found is kept.
    pub fn deepen(
        &mut self,
        depth: usize,
        shapes: &ShapeTable,
        progress: SearchReporter,
    ) -> Result<(), Stopped> {
        let last = depth.min(self.squares.len() - 1);
        if let Some(squares) = self.search(self.rest, last, shapes, progress)? {
            self.squares = squares;
        }
        while let Some(weight) = self.squares.len().checked_sub(depth + 1)
            && let Some(hole) = self
                .holes
                .by_weight
                .get(weight)
                .and_then(|holes| holes.first())
                .cloned()
            && let Some(inner) = self.search(hole.extent, depth, shapes, progress)?
        {
            self.squares = hole.surround(inner, shapes);
        }
        Ok(())
    }

    /// The fewest squares for a rectangle that the table lacks, if they are at most `last`.
    fn search(
        &mut self,
        extent: Extent,
        last: usize,
        shapes: &ShapeTable,
        progress: SearchReporter,
    ) -> Result<Option<Vec<Square>>, Stopped> {
        let floor = self
            .floors
            .entry(extent)
            .or_insert(plain_bound(extent).max(QUICK_DEPTH + 1));
        while *floor <= last {
            // Each order takes about four times as long as the one before.
            let share = 0.25f64.powi((last - *floor) as i32);
            let progress = &mut |done| progress(share * (1.0 + 3.0 * done) / 4.0);
            match shapes.search(extent, *floor, progress)? {
                None => *floor += 1,
                found => return Ok(found),
            }
        }
        Ok(None)
    }

    pub fn answer(&self) -> FewestRectangle {
        let trimmed = self.trimmed as usize;
        let order = trimmed + self.squares.len();
        FewestRectangle {
            size: self.size,
            order,
            lower_bound: trimmed + self.floors[&self.rest],
            tiling: (order <= MAX_SQUARES).then(|| self.tiling()),
        }
    }

    /// All the squares, lying lengthwise, with those of the full width together at one end.
    fn gathered(&self) -> Vec<Square> {
        let size = self.rest.short();
        let (full, mut squares): (Vec<Square>, Vec<Square>) =
            self.squares.iter().partition(|square| square.size == size);
        for square in &mut squares {
            let beyond = full.iter().filter(|it| it.x > square.x).count() as u64;
            square.x += (beyond + self.trimmed) * size;
        }
        let starts = (0..self.trimmed + full.len() as u64).map(|index| index * size);
        squares.extend(starts.map(|x| Square { x, y: 0, size }));
        squares
    }

    /// Checked square by square, with its largest corner North-West.
    fn tiling(&self) -> Dissection {
        let (width, height) = (self.size.width(), self.size.height());
        let squares = self.gathered();
        let image = |symmetry: Symmetry| {
            let turn = |&square| symmetry.square(square, width.max(height), width.min(height));
            Dissection::from_squares(&Vec::from_iter(squares.iter().map(turn)))
                .expect("the squares tile")
        };
        let images = Symmetry::all()
            .map(image)
            .filter(|image| (image.width(), image.height()) == (width, height));
        images
            .max_by(Dissection::compare_codes)
            .expect("the squares tile the given rectangle")
    }
}
