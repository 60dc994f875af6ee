//! Putting an assembled quilt in canonical orientation, and accepting it from one derivation only.

use super::assembly::{COORDINATE_LIMIT, Canvas};
use super::shelf::Crossings;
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
        let unsorted: [i32; MAX_EDGES] = std::array::from_fn(|lane| {
            let size = canvas.size[lane];
            let x = if symmetry.flips_x() { canvas.width - x[lane] - size } else { x[lane] };
            let y = if symmetry.flips_y() { canvas.width - y[lane] - size } else { y[lane] };
            (y << BITS | x) << BITS | size
        });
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
        Reading { keys, count: canvas.count }
    }

    /// The number of maximal horizontal segments: the base, and each run of adjoining tops.
    #[inline(always)]
    fn segments(&self) -> usize {
        let adjoins = |lane: usize| {
            let (key, next) = (self.keys[lane], self.keys[lane + 1]);
            i32::from(((key >> BITS) + (key & FIELD) == next >> BITS) & (key != 0))
        };
        self.count + 1 - (0..MAX_EDGES).map(adjoins).sum::<i32>() as usize
    }

    /// Compares tablecodes. Up to the first size that differs, the positions agree too.
    #[inline(always)]
    fn compare(&self, other: &Reading) -> std::cmp::Ordering {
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

/// How a network resolves its crosses. A cross resolved one way cuts the segment that runs the other
/// way, so the network then has more nodes (or faces) than the tiling has maximal segments.
#[inline(always)]
pub fn crossings(
    rectangles: usize,
    nodes: usize,
    horizontal_segments: usize,
    vertical_segments: usize,
) -> Crossings {
    let faces = rectangles + 3 - nodes;
    Crossings::new(faces > vertical_segments, nodes > horizontal_segments)
}

/// The canonical reading of a squared square, if this is the derivation that it is accepted from.
///
/// That derivation is of the network in which, in canonical orientation, every horizontal segment runs
/// through its crosses. The search meets that network once for each way that the rooted skeleton's own
/// `symmetries` can turn it, and takes the turn with the least set of symmetries leading to canonical.
#[inline(always)]
pub fn accept(canvas: &Canvas, symmetries: Symmetries) -> Option<(Reading, SymmetryClass)> {
    // A tablecode starts with a corner, so only the largest corners can give the greatest.
    let mut corners = [0; 4];
    for lane in 0..MAX_EDGES {
        let (x, y, size) = (canvas.x[lane], canvas.y[lane], canvas.size[lane]);
        let (west, east, north, south) = (x == 0, x + size == canvas.width, y == 0, y + size == canvas.width);
        for (corner, is_there) in
            corners.iter_mut().zip([west & north, east & north, west & south, east & south])
        {
            *corner |= if is_there { size } else { 0 };
        }
    }
    let largest = corners.into_iter().max().unwrap_or(0);
    let mut upright = Symmetry::all().take(4).filter(|flip| corners[flip.index()] == largest);

    let first = upright.next()?;
    let (mut best, across) =
        (Reading::new(canvas, first), Reading::new(canvas, first.then(Symmetry::TRANSPOSE)));
    let crossings = crossings(canvas.count, canvas.nodes, best.segments(), across.segments());
    if crossings.is_mixed() {
        return None;
    }
    let mut to_canonical = Symmetries::NONE.with(first);
    let mut consider = |symmetry: Symmetry, reading: Reading| match reading.compare(&best) {
        std::cmp::Ordering::Less => {}
        std::cmp::Ordering::Equal => to_canonical = to_canonical.with(symmetry),
        std::cmp::Ordering::Greater => (best, to_canonical) = (reading, Symmetries::NONE.with(symmetry)),
    };
    consider(first.then(Symmetry::TRANSPOSE), across);
    for flip in upright {
        for symmetry in [flip, flip.then(Symmetry::TRANSPOSE)] {
            consider(symmetry, Reading::new(canvas, symmetry));
        }
    }

    let runs_through =
        |s: &Symmetry| !if s.transposes() { crossings.transposed() } else { crossings }.has_vertical();
    let leading = to_canonical.iter().filter(runs_through);
    let least = leading.clone().next()?;
    if symmetries.iter().any(|turn| leading.clone().any(|lead| turn.then(lead).index() < least.index())) {
        return None;
    }
    let own: Symmetries = to_canonical.iter().map(|symmetry| symmetry.then(least.inverse())).collect();
    Some((best, own.class()))
}
