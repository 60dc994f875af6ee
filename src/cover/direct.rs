//! The same covers as Dancing Links finds, much faster, by filling the narrowest valley of a skyline.

use super::MAX_SIDE;
use super::skyline::{CoverSkyline, CoverValley, MAX_LEDGES, Survey};
use crate::tiling::Square;

/// A partly covered square, standing for those of its completions that might be canonical.
#[derive(Clone)]
pub struct Partial {
    side: u8,
    max_squares: usize,
    skyline: CoverSkyline,
    placed: Vec<Square>,
}

impl Partial {
    /// Nothing is placed yet. The limits are those of [`CoverEngine::new`](super::CoverEngine::new).
    pub fn new(side: u64, max_squares: usize) -> Partial {
        assert!(side <= MAX_SIDE && (max_squares < MAX_LEDGES || side <= MAX_LEDGES as u64));
        let side = side as u8;
        Partial {
            side,
            max_squares,
            skyline: CoverSkyline::flat(side),
            placed: Vec::new(),
        }
    }

    pub fn side(&self) -> u64 {
        self.side.into()
    }

    /// Disjoint partials, one square on, with the same completions as this.
    pub fn split(&self) -> Vec<Partial> {
        let mut children = Vec::new();
        let mut parent = self.clone();
        if !parent.extend(|child| children.push(child.clone())) {
            children.push(parent);
        }
        children
    }

    pub fn for_each_cover(&mut self, visit: &mut dyn FnMut(&[Square])) {
        if !self.extend(|child| child.for_each_cover(visit)) {
            visit(&self.placed);
        }
    }

    /// Visits each way to place the next square. Returns false if the cover is complete.
    #[inline]
    fn extend(&mut self, mut visit: impl FnMut(&mut Partial)) -> bool {
        let side = self.side;
        // The first square is the North-West one, and any other lies beside or below it.
        let first = self.placed.first().map(|square| square.size as u8);
        let largest = side - first.unwrap_or(1);
        let before = self.skyline;
        let Survey {
            narrowest: Some(valley),
            needed,
        } = before.survey(side, largest)
        else {
            return false;
        };
        if self.placed.len() + needed > self.max_squares {
            return true;
        }
        for size in 1..=valley.width.min(side - valley.depth) {
            if self.is_never_canonical(valley, size, first.unwrap_or(side - 1)) {
                continue;
            }
            self.skyline.place(&before, valley, size);
            self.placed.push(Square {
                x: valley.x.into(),
                y: valley.depth.into(),
                size: size.into(),
            });
            visit(self);
            self.placed.pop();
        }
        self.skyline = before;
        true
    }

    /// Whether a square of this size, in this valley, gives another orientation a greater tablecode.
    /// `first` is the size of the North-West square, or the most that it may be.
    #[inline]
    fn is_never_canonical(
        &self,
        CoverValley { x, depth, .. }: CoverValley,
        size: u8,
        first: u8,
    ) -> bool {
        let at_an_end = |start: u8| start == 0 || start + size == self.side;
        let is_in_corner = at_an_end(x) && at_an_end(depth);
        // Transposing makes the square below the first into the second, so it may not be the larger.
        let is_below_first = x == 0 && depth == first;
        let second = || {
            self.placed
                .iter()
                .find(|square| (square.x, square.y) == (first.into(), 0))
        };
        is_in_corner && size > first
            || is_below_first && second().is_some_and(|second| second.size < size.into())
    }
}
