//! Putting an assembled quilt in canonical orientation, and accepting it from one derivation only.

use std::cmp::Ordering;

use super::assembly::{COORDINATE_LIMIT, Canvas};
use crate::bits::ones;
use crate::planar::MAX_EDGES;
use crate::tiling::{Square, Symmetries, Symmetry, SymmetryClass};

const BITS: u32 = COORDINATE_LIMIT.ilog2();
const FIELD: i32 = COORDINATE_LIMIT - 1;

/// The squares of one orientation in tablecode order, each packed as y, x, size.
#[derive(Clone, Copy)]
pub struct Reading {
    keys: [i32; 32],
    count: usize,
}

impl Reading {
    #[inline(always)]
    fn new(canvas: &Canvas, symmetry: Symmetry) -> Reading {
        let (x, y) = symmetry.extent(&canvas.x, &canvas.y);
        let mut unsorted = [0; MAX_EDGES];
        for (lane, key) in unsorted.iter_mut().enumerate() {
            let size = canvas.size[lane];
            let x = if symmetry.flips_x() {
                canvas.width - x[lane] - size
            } else {
                x[lane]
            };
            let y = if symmetry.flips_y() {
                canvas.width - y[lane] - size
            } else {
                y[lane]
            };
            *key = (y << BITS | x) << BITS | size;
        }
        // Sorting by counting the lesser keys has no branch to mispredict, and vectorises.
        let mut ranks = [0i32; MAX_EDGES];
        for &key in &unsorted[..canvas.count] {
            for (rank, &own) in ranks.iter_mut().zip(&unsorted) {
                *rank += i32::from(key < own);
            }
        }
        let mut keys = [0; 32];
        for (&rank, &key) in ranks.iter().zip(&unsorted[..canvas.count]) {
            keys[rank as usize % 32] = key;
        }
        Reading {
            keys,
            count: canvas.count,
        }
    }

    /// The number of maximal horizontal segments: the base, and each run of adjoining tops.
    #[inline(always)]
    fn segments(&self) -> usize {
        let mut adjoining = 0;
        for (&key, &next) in self.keys[..MAX_EDGES].iter().zip(&self.keys[1..]) {
            adjoining += i32::from(((key >> BITS) + (key & FIELD) == next >> BITS) & (key != 0));
        }
        self.count + 1 - adjoining as usize
    }

    /// Compares tablecodes. Up to the first size that differs, the positions agree too.
    #[inline(always)]
    fn compare(&self, other: &Reading) -> Ordering {
        self.keys.cmp(&other.keys)
    }

    #[inline(always)]
    pub fn squares(&self) -> impl Iterator<Item = Square> + '_ {
        let field = |bits: i32| (bits & FIELD) as u64;
        self.keys[..self.count].iter().map(move |&key| Square {
            x: field(key >> BITS),
            y: field(key >> (2 * BITS)),
            size: field(key),
        })
    }
}

/// The size of the one square, if any, for which `is_there` holds.
#[inline(always)]
fn size_where(canvas: &Canvas, is_there: impl Fn(i32, i32, i32) -> bool) -> i32 {
    let mut found = 0;
    for ((&x, &y), &size) in canvas.x.iter().zip(&canvas.y).zip(&canvas.size) {
        found |= size & -i32::from(is_there(x, y, size));
    }
    found
}

/// The orientations whose tablecodes start with the greatest two sizes. Usually there is only one.
#[inline(always)]
fn contenders(canvas: &Canvas) -> Symmetries {
    let side = canvas.width;
    let corners = [
        size_where(canvas, |x, y, _| (x == 0) & (y == 0)),
        size_where(canvas, |x, y, size| (x + size == side) & (y == 0)),
        size_where(canvas, |x, y, size| (x == 0) & (y + size == side)),
        size_where(canvas, |x, y, size| (x + size == side) & (y + size == side)),
    ];
    let largest = corners[0].max(corners[1]).max(corners[2].max(corners[3]));
    let mut tied = 0;
    for (index, &corner) in corners.iter().enumerate() {
        tied |= u64::from(corner == largest) << index;
    }
    let mut seconds = [0; 8];
    for flip in ones(tied).map(Symmetry::numbered) {
        // How far a square is from the corner's two sides.
        let (across, down) = (-i32::from(flip.flips_x()), -i32::from(flip.flips_y()));
        let from = |mask: i32, start: i32, size: i32| start + (mask & (side - size - 2 * start));
        seconds[flip.index()] = size_where(canvas, |x, y, size| {
            (from(across, x, size) == largest) & (from(down, y, size) == 0)
        });
        seconds[flip.then(Symmetry::TRANSPOSE).index()] = size_where(canvas, |x, y, size| {
            (from(across, x, size) == 0) & (from(down, y, size) == largest)
        });
    }
    let greatest = seconds
        .iter()
        .fold(0, |greatest, &second| greatest.max(second));
    let mut contenders = Symmetries::NONE;
    for (index, &second) in seconds.iter().enumerate() {
        contenders = if second == greatest {
            contenders.with(Symmetry::numbered(index))
        } else {
            contenders
        };
    }
    contenders
}

/// The canonical reading of a squared square, if this is the derivation that it is accepted from.
///
/// That derivation is of the network in which, in canonical orientation, every horizontal segment runs
/// through its crosses. The search meets that network once for each way that the canvas's remaining
/// symmetries can turn it, and takes the turn with the least symmetry leading to canonical.
#[inline(always)]
pub fn accept(canvas: &Canvas) -> Option<(Reading, SymmetryClass)> {
    let contenders = contenders(canvas);
    // The pieces' own crosses already rule out about half, before anything is sorted.
    let is_possible = |symmetry: Symmetry| !canvas.crossings.turned(symmetry).has_vertical();
    if !contenders.iter().any(is_possible) {
        return None;
    }
    let mut rest = contenders.iter();
    let first = rest.next()?;
    let (mut best, mut to_canonical) = (Reading::new(canvas, first), Symmetries::NONE.with(first));
    for symmetry in rest {
        let reading = Reading::new(canvas, symmetry);
        match reading.compare(&best) {
            Ordering::Less => {}
            Ordering::Equal => to_canonical = to_canonical.with(symmetry),
            Ordering::Greater => (best, to_canonical) = (reading, Symmetries::NONE.with(symmetry)),
        }
    }

    // A cross resolved the other way cuts a horizontal segment, and so adds a node.
    let segments = best.segments();
    let runs_through = |symmetry: &Symmetry| {
        segments
            == if symmetry.transposes() {
                canvas.count + 3 - canvas.nodes
            } else {
                canvas.nodes
            }
    };
    let leading = to_canonical.iter().filter(runs_through);
    let least = leading.clone().next()?;
    if canvas.symmetries.iter().skip(1).any(|turn| {
        leading
            .clone()
            .any(|lead| turn.then(lead).index() < least.index())
    }) {
        return None;
    }
    let own: Symmetries = to_canonical
        .iter()
        .map(|symmetry| symmetry.then(least.inverse()))
        .collect();
    Some((best, own.class()))
}
