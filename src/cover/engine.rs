//! Prime quilts by exact cover, each once, in canonical orientation.

use std::cmp::Ordering;
use std::ops::RangeInclusive;

use num_integer::{binomial, gcd};

use super::direct::Partial;
use super::links;
use crate::tiling::{Dissection, Square, Symmetries, Symmetry, SymmetryClass};

/// The greatest side that is searched.
pub const MAX_SIDE: u64 = 64;
/// Dancing Links serves up to this side, and the direct search beyond it.
const MAX_LINKED_SIDE: u64 = 6;
/// Enough jobs that none has a long list.
const JOBS_PER_SIDE: usize = 2_000;

/// No prime quilt of this order has a greater side. The square of the side divides the number of
/// spanning trees of the quilt's network (Brooks, Smith, Stone and Tutte, 1940), and those are
/// subsets of one size of its `order` edges.
pub fn side_bound(order: usize) -> u64 {
    binomial(order as u64, order as u64 / 2).isqrt()
}

enum Job {
    Linked { side: u64 },
    Direct(Partial),
}

pub struct CoverEngine {
    order: Option<usize>,
    jobs: Vec<Job>,
}

impl CoverEngine {
    /// The quilts with these sides, of one order or of any. The undivided square is not among them.
    pub fn new(sides: RangeInclusive<u64>, order: Option<usize>) -> CoverEngine {
        let mut jobs = Vec::new();
        for side in sides {
            if side <= MAX_LINKED_SIDE {
                jobs.push(Job::Linked { side });
                continue;
            }
            let mut partials = vec![Partial::new(side as u8, order.unwrap_or(usize::MAX))];
            for _ in 0..2 * side {
                if partials.len() < JOBS_PER_SIDE {
                    partials = partials.iter().flat_map(Partial::split).collect();
                }
            }
            jobs.extend(partials.into_iter().map(Job::Direct));
        }
        CoverEngine { order, jobs }
    }

    pub fn jobs(&self) -> usize {
        self.jobs.len()
    }

    pub fn run(&self, job: usize, found: &mut dyn FnMut(&Dissection, SymmetryClass)) {
        let side = match &self.jobs[job] {
            Job::Linked { side } => *side,
            Job::Direct(partial) => partial.side(),
        };
        let mut grid = Grid { side: side as usize, corners: [[0; (MAX_SIDE * MAX_SIDE) as usize]; 4] };
        let (mut quilt, mut sorted) = (Dissection::unit(), Vec::new());
        let mut visit = |squares: &[Square]| {
            let is_prime =
                || squares.iter().fold(0, |factor, s| if factor == 1 { 1 } else { gcd(factor, s.size) }) == 1;
            if self.order.is_none_or(|order| order == squares.len()) && is_prime() {
                grid.mark(squares, true);
                if let Some(symmetries) = grid.symmetries_if_canonical() {
                    grid.read(&mut sorted);
                    quilt.refill(side, sorted.iter().copied());
                    found(&quilt, symmetries.class());
                }
                grid.mark(squares, false);
            }
        };
        match &self.jobs[job] {
            Job::Linked { .. } => links::for_each_cover(side, self.order.unwrap_or(usize::MAX), &mut visit),
            Job::Direct(partial) => partial.clone().for_each_cover(&mut visit),
        }
    }
}

/// The sizes of the squares that have a corner in each cell, for the four kinds of corner.
/// Read from any corner of the whole, in rows or in columns, the sizes are that orientation's tablecode.
struct Grid {
    side: usize,
    corners: [[u8; (MAX_SIDE * MAX_SIDE) as usize]; 4],
}

impl Grid {
    /// Sets or clears the corners, each counted from its own corner of the whole.
    fn mark(&mut self, squares: &[Square], is_set: bool) {
        for square in squares {
            let (x, y, size) = (square.x as usize, square.y as usize, square.size as usize);
            let (columns, rows) = ([x, self.side - x - size], [y, self.side - y - size]);
            for (flip, corners) in self.corners.iter_mut().enumerate() {
                corners[rows[flip / 2] * self.side + columns[flip % 2]] = if is_set { size as u8 } else { 0 };
            }
        }
    }

    fn symmetries_if_canonical(&self) -> Option<Symmetries> {
        let (side, own) = (self.side, &self.corners[0]);
        let mut symmetries = Symmetries::TRIVIAL;
        'images: for (flip, transposed) in
            [(0, true), (1, false), (1, true), (2, false), (2, true), (3, false), (3, true)]
        {
            let (across, down) = if transposed { (side, 1) } else { (1, side) };
            for y in 0..side {
                for x in 0..side {
                    match self.corners[flip][y * down + x * across].cmp(&own[y * side + x]) {
                        Ordering::Less => continue 'images,
                        Ordering::Equal => {}
                        Ordering::Greater => return None,
                    }
                }
            }
            let flip = Symmetry::numbered(flip);
            symmetries = symmetries.with(if transposed { flip.then(Symmetry::TRANSPOSE) } else { flip });
        }
        Some(symmetries)
    }

    /// The squares in tablecode order.
    fn read(&self, squares: &mut Vec<Square>) {
        squares.resize(self.side * self.side + 1, Square::default());
        let mut count = 0;
        for (y, row) in self.corners[0].chunks(self.side).take(self.side).enumerate() {
            for (x, &size) in row.iter().enumerate() {
                squares[count] = Square { x: x as u64, y: y as u64, size: size.into() };
                count += usize::from(size != 0);
            }
        }
        squares.truncate(count);
    }
}
