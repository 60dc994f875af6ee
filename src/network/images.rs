//! A tiling in all eight orientations at once, one in each lane of a vector.
//!
//! Invariant: in every lane the tiles are in tablecode order. One insertion sort keeps all eight
//! so, with no branch to mispredict, and tilings that share their first pieces share that work.
//!
//! The example reads 2 1 1 1 1 1 in two lanes, as it is symmetric about a diagonal.

use std::cmp::Ordering;

use super::limits::MAX_PRUNED_ORDER;
use super::piece::Tile;
use crate::linear::Overflow;
use crate::support::bits::ones;
use crate::tiling::{Rectangle, Symmetries, Symmetry};

/// Every coordinate is below this.
const COORDINATES: u32 = 1 << 13;
/// Squares are numbered as they are added, and every number is below this.
const NUMBERS: u32 = MAX_PRUNED_ORDER.next_power_of_two() as u32;

const _: () = assert!(COORDINATES.ilog2() * 2 + NUMBERS.ilog2() <= u32::BITS);

/// A square's *key* is its y, its x and its number, so keys sort into tablecode order. Its size, which is
/// the same in every orientation, is kept apart. Keys are linear modulo 2^32: a negative length is a step back.
#[inline(always)]
fn corner_key(x: i32, y: i32) -> u32 {
    ((y * COORDINATES as i32 + x) as u32).wrapping_mul(NUMBERS)
}

/// A product that must be a coordinate.
#[inline(always)]
pub fn scaled(length: i32, scale: i32) -> Result<i32, Overflow> {
    let product = length.checked_mul(scale);
    product
        .filter(|&product| product < COORDINATES as i32)
        .ok_or(Overflow)
}

/// A key for each symmetry, or a step from one key to another.
#[derive(Clone, Copy, Default)]
#[repr(align(32))]
struct PerSymmetry([u32; 8]);

impl PerSymmetry {
    /// A plain loop, which the compiler makes one vector instruction for each operation.
    #[inline(always)]
    fn from_fn(value: impl Fn(usize) -> u32) -> PerSymmetry {
        let mut row = PerSymmetry::default();
        for (lane, slot) in row.0.iter_mut().enumerate() {
            *slot = value(lane);
        }
        row
    }

    #[inline(always)]
    fn plus(self, other: PerSymmetry) -> PerSymmetry {
        PerSymmetry::from_fn(|lane| self.0[lane].wrapping_add(other.0[lane]))
    }

    #[inline(always)]
    fn times(self, factor: i32) -> PerSymmetry {
        PerSymmetry::from_fn(|lane| self.0[lane].wrapping_mul(factor as u32))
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
    /// By number.
    sizes: [u16; NUMBERS as usize],
    /// The corners of a square's images are linear in these five lengths. Here are their coefficients.
    per_width: PerSymmetry,
    per_height: PerSymmetry,
    per_x: PerSymmetry,
    per_y: PerSymmetry,
    per_size: PerSymmetry,
    pub width: i32,
    pub height: i32,
}

impl Images {
    pub fn new() -> Images {
        let coefficient = |[width, height, x, y, size]: [i32; 5]| {
            let unit = Rectangle {
                x,
                y,
                width: size,
                height: size,
            };
            PerSymmetry::from_fn(|lane| {
                let image = unit.image(Symmetry::numbered(lane), width, height);
                corner_key(image.x, image.y)
            })
        };
        Images {
            per_width: coefficient([1, 0, 0, 0, 0]),
            per_height: coefficient([0, 1, 0, 0, 0]),
            per_x: coefficient([0, 0, 1, 0, 0]),
            per_y: coefficient([0, 0, 0, 1, 0]),
            per_size: coefficient([0, 0, 0, 0, 1]),
            ..Images::default()
        }
    }

    /// Becomes an empty rectangle. The caller has checked that its sides are coordinates.
    #[inline(always)]
    pub fn clear(&mut self, width: i32, height: i32) {
        self.count = 0;
        (self.width, self.height) = (width, height);
    }

    /// Becomes an enlarged copy.
    #[inline(always)]
    pub fn copy_scaled(&mut self, from: &Images, scale: i32) -> Result<(), Overflow> {
        self.width = scaled(from.width, scale)?;
        self.height = scaled(from.height, scale)?;
        for (row, source) in self.rows.iter_mut().zip(from.rows()) {
            *row = PerSymmetry::from_fn(|lane| {
                let number = source.0[lane] % NUMBERS;
                (source.0[lane] - number) * scale as u32 + number
            });
        }
        self.count = from.count;
        for (size, source) in self.sizes.iter_mut().zip(&from.sizes) {
            // The sizes past the count are stale, and may wrap.
            *size = source.wrapping_mul(scale as u16);
        }
        Ok(())
    }

    /// Adds squares, each an x, a y and a size, enlarged and then moved to a corner. They must then lie inside.
    #[inline(always)]
    pub fn extend(
        &mut self,
        squares: impl Iterator<Item = [i32; 3]>,
        scale: i32,
        [left, top]: [i32; 2],
    ) {
        let origin = (self.per_width.times(self.width))
            .plus(self.per_height.times(self.height))
            .plus(self.per_x.times(left))
            .plus(self.per_y.times(top));
        let [per_x, per_y, per_size] =
            [self.per_x, self.per_y, self.per_size].map(|step| step.times(scale));
        for [x, y, size] in squares {
            let mut moving = origin
                .plus(PerSymmetry([self.count as u32; 8]))
                .plus(per_x.times(x))
                .plus(per_y.times(y))
                .plus(per_size.times(size));
            for row in &mut self.rows[..self.count] {
                let held = *row;
                *row = held.min(moving);
                moving = held.max(moving);
            }
            self.rows[self.count] = moving;
            self.sizes[self.count] = (size * scale) as u16;
            self.count += 1;
        }
    }

    #[inline(always)]
    fn rows(&self) -> &[PerSymmetry] {
        &self.rows[..self.count]
    }

    #[inline(always)]
    pub fn square_count(&self) -> usize {
        self.count
    }

    #[inline(always)]
    fn size(&self, key: u32) -> u16 {
        self.sizes[(key % NUMBERS) as usize]
    }

    /// The tiles of one orientation, in tablecode order.
    #[inline(always)]
    pub fn tiles(&self, symmetry: Symmetry) -> impl Iterator<Item = Tile> + '_ {
        self.keys(symmetry).map(|key| Tile {
            x: (key / NUMBERS % COORDINATES) as u16,
            y: (key / NUMBERS / COORDINATES) as u16,
            size: self.size(key),
        })
    }

    #[inline(always)]
    fn keys(&self, symmetry: Symmetry) -> impl Iterator<Item = u32> + '_ {
        self.rows().iter().map(move |row| row.0[symmetry.index()])
    }

    pub fn repeats_a_size(&self) -> bool {
        (1..self.count).any(|number| self.sizes[..number].contains(&self.sizes[number]))
    }

    /// The number of runs of adjoining tops. In a whole tiling, each is a maximal horizontal segment.
    #[inline(always)]
    pub fn runs(&self, symmetry: Symmetry) -> usize {
        let (mut runs, mut end) = (0, u32::MAX);
        for key in self.keys(symmetry) {
            runs += usize::from(key / NUMBERS != end);
            end = key / NUMBERS + u32::from(self.size(key));
        }
        runs
    }

    /// The orientations of a squared square that have the greatest tablecode. Up to the first size
    /// that differs the positions agree too, so whole tiles can be compared.
    #[inline(always)]
    pub fn symmetries_to_canonical(&self) -> Symmetries {
        let size = |row: usize, lane: usize| u32::from(self.size(self.rows[row].0[lane]));
        let first_two = PerSymmetry::from_fn(|lane| size(0, lane) * COORDINATES + size(1, lane));
        let greatest = first_two.0.into_iter().fold(0, u32::max);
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
        let tile = |key: u32| (key / NUMBERS, self.size(key));
        let mut orders =
            (self.rows().iter()).map(|row| tile(row.0[a.index()]).cmp(&tile(row.0[b.index()])));
        orders
            .find(|order| order.is_ne())
            .unwrap_or(Ordering::Equal)
    }
}
