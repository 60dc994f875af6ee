//! The quilts that improve on a table, among those offered and those that grow from them.
//!
//! Pushing out a corner square c of a quilt of side n, until it has size n, gives side 2n − c for two
//! squares more. That keeps pace with the best quilts for several steps, so each good quilt serves many sides.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use rustc_hash::FxHashSet;

use crate::fewest::{BestQuilts, LAST_TABLED_SIDE};
use crate::tiling::{Corner, Square};

/// For each order, about the least side that needs so many squares, going by the best quilts known.
static USUAL_SIDES: LazyLock<Vec<u64>> = LazyLock::new(|| {
    std::iter::successors(Some(0.46), |side| Some(side * 1.32))
        .map(|side: f64| side as u64)
        .take_while(|&side| side <= 2 * LAST_TABLED_SIDE)
        .collect()
});

/// Growth from a larger side ends so soon that it is quicker to repeat than to remember.
const LAST_REMEMBERED_SIDE: u64 = LAST_TABLED_SIDE / 8;

/// Whether a side is at least this percentage of what is usual for the order.
fn reaches(percent: u64, side: u64, order: usize) -> bool {
    USUAL_SIDES
        .get(order)
        .is_some_and(|usual| 100 * side >= percent * usual)
}

/// The answer does not depend on the table, so neither does what a search finds.
fn is_worth_growing(side: u64, order: usize) -> bool {
    // Growth adds more than a third, as no corner of a good quilt is near two thirds of its side.
    side > 1 && side + side / 3 <= LAST_TABLED_SIDE && reaches(97, side, order)
}

/// All that growth needs to know of a quilt.
#[derive(Clone, Copy)]
struct QuiltOutline {
    side: u64,
    order: usize,
    corners: [u64; 4],
}

impl QuiltOutline {
    fn step(self, corner: Corner) -> GrowthStep {
        GrowthStep {
            side: self.side as u16,
            order: self.order as u16,
            corner: self.corners[corner as usize] as u16,
            opposite: self.corners[corner.opposite() as usize] as u16,
        }
    }

    fn grown(self, corner: Corner) -> QuiltOutline {
        let reach = self.side - self.corners[corner as usize];
        let mut corners = [reach; 4];
        corners[corner as usize] = self.side;
        corners[corner.opposite() as usize] = self.corners[corner.opposite() as usize];
        QuiltOutline {
            side: self.side + reach,
            order: self.order + 2,
            corners,
        }
    }
}

/// Pushing out one corner. Only it and its opposite bear on what grows from the result.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct GrowthStep {
    side: u16,
    order: u16,
    corner: u16,
    opposite: u16,
}

/// What one job has found.
#[derive(Default)]
pub struct JobFindings {
    /// The squares of a quilt of each side, not yet checked.
    pub quilts: BTreeMap<u64, Vec<Square>>,
    pub steps: FxHashSet<GrowthStep>,
}

pub struct Finds<'a> {
    pub table: &'a BestQuilts,
    pub earlier_steps: &'a FxHashSet<GrowthStep>,
    pub found: JobFindings,
}

impl Finds<'_> {
    /// Whether a quilt would be worth laying out.
    pub fn wants(&self, side: u64, order: usize) -> bool {
        is_worth_growing(side, order) || reaches(80, side, order) && self.improves(side, order)
    }

    fn improves(&self, side: u64, order: usize) -> bool {
        self.table.would_take(side, order)
            && self
                .found
                .quilts
                .get(&side)
                .is_none_or(|own| order < own.len())
    }

    pub fn offer(&mut self, side: u64, squares: &[Square]) {
        let outline = QuiltOutline {
            side,
            order: squares.len(),
            corners: Corner::ALL.map(|corner| corner.size(side, squares)),
        };
        self.grow(outline, &|| squares.to_vec());
    }

    fn is_new(&mut self, step: GrowthStep) -> bool {
        !self.earlier_steps.contains(&step) && self.found.steps.insert(step)
    }

    /// Few of the grown quilts improve on anything, so their squares are made only on demand.
    fn grow(&mut self, outline: QuiltOutline, squares: &dyn Fn() -> Vec<Square>) {
        let QuiltOutline { side, order, .. } = outline;
        if self.improves(side, order) {
            self.found.quilts.insert(side, squares());
        }
        if !is_worth_growing(side, order) {
            return;
        }
        for corner in Corner::ALL {
            if side <= LAST_REMEMBERED_SIDE && !self.is_new(outline.step(corner)) {
                continue;
            }
            let grown = outline.grown(corner);
            self.grow(grown, &|| {
                corner.push_out(side, &squares(), grown.side - side)
            });
        }
    }
}
