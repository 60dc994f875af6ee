//! A tiling in all eight orientations at once, one in each lane of a vector.
//!
//! Invariant: in every lane the tiles are in tablecode order. One insertion sort keeps all eight
//! so, with no branch to mispredict, and tilings that share their first pieces share that work.
//!
//! The example reads 2 1 1 1 1 1 in two lanes, as it is symmetric about a diagonal.

use std::cmp::Ordering;

use super::limits::{COORDINATE_BITS, MAX_PRUNED_ORDER};
use super::piece::Tile;
use crate::bits::ones;
use crate::tiling::{Symmetries, Symmetry};

/// A number for each symmetry.
#[derive(Clone, Copy, Default)]
#[repr(align(32))]
struct PerSymmetry([i32; 8]);

impl PerSymmetry {
    /// A plain loop, which the compiler makes one vector instruction for each operation.
    #[inline(always)]
    fn from_fn(value: impl Fn(usize) -> i32) -> PerSymmetry {
        let mut row = PerSymmetry::default();
        for (lane, slot) in row.0.iter_mut().enumerate() {
            *slot = value(lane);
        }
        row
    }

    #[inline(always)]
    fn plus(self, other: PerSymmetry) -> PerSymmetry {
        PerSymmetry::from_fn(|lane| self.0[lane] + other.0[lane])
    }

    #[inline(always)]
    fn times(self, factor: i32) -> PerSymmetry {
        PerSymmetry::from_fn(|lane| self.0[lane] * factor)
    }

    #[inline(always)]
    fn min(self, other: PerSymmetry) -> PerSymmetry {
        PerSymmetry::from_fn(|lane| self.0[lane].min(other.0[lane]))
    }

    #[inline(always)]
    fn max(self, other: PerSymmetry) -> PerSymmetry {
        PerSymmetry::from_fn(|lane| self.0[lane].max(other.0[lane]))
    }
}

#[derive(Clone, Default)]
pub struct Images {
    rows: [PerSymmetry; MAX_PRUNED_ORDER],
    count: usize,
    /// A tile's images are linear in its x, y and size. These are the coefficients.
    origin: PerSymmetry,
    per_x: PerSymmetry,
    per_y: PerSymmetry,
    per_size: PerSymmetry,
    pub width: i32,
    pub height: i32,
}

impl Images {
    pub fn new() -> Images {
        let mut images = Images::default();
        for symmetry in Symmetry::all() {
            let step = |unit: i32, flips: bool| if flips { -unit } else { unit };
            let east = step(Tile::X, symmetry.flips_x());
            let south = step(Tile::Y, symmetry.flips_y());
            let lane = symmetry.index();
            (images.per_x.0[lane], images.per_y.0[lane]) = symmetry.extent(east, south);
            // A flipped tile's corner moves back as the tile grows.
            images.per_size.0[lane] = 1 + east.min(0) + south.min(0);
        }
        images
    }

    /// Becomes an empty rectangle.
    #[inline(always)]
    pub fn clear(&mut self, width: i32, height: i32) {
        self.count = 0;
        self.resize(width, height);
    }

    #[inline(always)]
    fn resize(&mut self, width: i32, height: i32) {
        self.width = width;
        self.height = height;
        self.origin = PerSymmetry::from_fn(|lane| {
            -width * self.per_x.0[lane].min(0) - height * self.per_y.0[lane].min(0)
        });
    }

    /// Becomes an enlarged copy. The caller has checked that the lengths stay coordinates.
    #[inline(always)]
    pub fn copy_scaled(&mut self, from: &Images, scale: i32) {
        for (row, source) in self.rows.iter_mut().zip(from.rows()) {
            *row = source.times(scale);
        }
        self.count = from.count;
        self.resize(from.width * scale, from.height * scale);
    }

    #[inline(always)]
    pub fn extend(&mut self, tiles: impl Iterator<Item = Tile>) {
        let Images {
            origin,
            per_x,
            per_y,
            per_size,
            ..
        } = *self;
        for tile in tiles {
            let mut moving = origin
                .plus(per_x.times(tile.x()))
                .plus(per_y.times(tile.y()))
                .plus(per_size.times(tile.size()));
            for row in &mut self.rows[..self.count] {
                let held = *row;
                *row = held.min(moving);
                moving = held.max(moving);
            }
            self.rows[self.count] = moving;
            self.count += 1;
        }
    }

    #[inline(always)]
    fn rows(&self) -> &[PerSymmetry] {
        &self.rows[..self.count]
    }

    #[inline(always)]
    pub fn count(&self) -> usize {
        self.count
    }

    /// The tiles of one orientation, in tablecode order.
    #[inline(always)]
    pub fn tiles(&self, symmetry: Symmetry) -> impl Iterator<Item = Tile> + '_ {
        self.rows()
            .iter()
            .map(move |row| Tile(row.0[symmetry.index()]))
    }

    /// The number of runs of adjoining tops. In a whole tiling, each is a maximal horizontal segment.
    #[inline(always)]
    pub fn runs(&self, symmetry: Symmetry) -> usize {
        let pairs = self.tiles(symmetry).zip(self.tiles(symmetry).skip(1));
        self.count - pairs.filter(|(tile, next)| tile.adjoins(*next)).count()
    }

    /// The orientations of a squared square that have the greatest tablecode. Up to the first size
    /// that differs the positions agree too, so whole tiles can be compared.
    #[inline(always)]
    pub fn greatest(&self) -> Symmetries {
        let size = |row: usize, lane: usize| Tile(self.rows[row].0[lane]).size();
        let first_two =
            PerSymmetry::from_fn(|lane| size(0, lane) << COORDINATE_BITS | size(1, lane));
        let greatest = first_two.0.into_iter().fold(0, i32::max);
        let tied = (0..8).fold(0, |tied, lane| {
            tied | u64::from(first_two.0[lane] == greatest) << lane
        });
        let mut contenders = ones(tied).map(Symmetry::numbered);
        let mut best = contenders.next().unwrap_or_default();
        let mut leaders = Symmetries::NONE.with(best);
        for symmetry in contenders {
            match self.compare(symmetry, best) {
                Ordering::Less => {}
                Ordering::Equal => leaders = leaders.with(symmetry),
                Ordering::Greater => {
                    best = symmetry;
                    leaders = Symmetries::NONE.with(symmetry)
                }
            }
        }
        leaders
    }

    /// Compares two orientations, tile by tile.
    #[inline(always)]
    pub fn compare(&self, a: Symmetry, b: Symmetry) -> Ordering {
        let mut orders = self
            .rows()
            .iter()
            .map(|row| row.0[a.index()].cmp(&row.0[b.index()]));
        orders
            .find(|order| order.is_ne())
            .unwrap_or(Ordering::Equal)
    }
}
