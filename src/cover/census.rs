//! Counting all dissections of side n without listing them, by a transfer matrix.
//!
//! The cells are covered in reading order. All that matters of a partial cover is which cells it has
//! taken, so covers that agree on that are counted together. To count those that a group of symmetries
//! leaves unchanged, each square is placed together with its images.

use ethnum::U256;
use rustc_hash::FxHashMap;

use crate::linear::Overflow;
use crate::tiling::{Square, Symmetries, SymmetryClass};

/// Counts pass 128 bits at side 18.
pub type BigCount = U256;

/// Memory about triples with each side, and this one needs some gigabytes.
pub const MAX_CENSUS_SIDE: u64 = 20;

const WORD: usize = u64::BITS as usize;
/// The words in a set of the cells of that side.
const MAX_WORDS: usize = (MAX_CENSUS_SIDE.pow(2) as usize).div_ceil(WORD);

/// The number of dissections of a square, the undivided one included, that every symmetry in the group
/// of `class` leaves unchanged.
pub fn fixed_by(side: u64, class: SymmetryClass) -> Result<BigCount, Overflow> {
    let group = class.group();
    match ((side * side) as usize).div_ceil(WORD) {
        0..=2 => transfer::<2>(side, group),
        3..=4 => transfer::<4>(side, group),
        5..=6 => transfer::<6>(side, group),
        MAX_WORDS => transfer::<MAX_WORDS>(side, group),
        _ => Err(Overflow),
    }
}

/// A set of cells, a bit for each. Fewer words make a smaller table.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct CellMask<const WORDS: usize>([u64; WORDS]);

impl<const WORDS: usize> CellMask<WORDS> {
    const NONE: Self = CellMask([0; WORDS]);

    fn of(square: Square, side: u64) -> Self {
        let mut cells = Self::NONE;
        for cell in super::cells_of(square, side) {
            cells.0[cell / WORD] |= 1 << (cell % WORD);
        }
        cells
    }

    /// The union, if the two are disjoint.
    #[inline]
    fn join(&self, other: &Self) -> Option<Self> {
        let overlap = (0..WORDS).fold(0, |overlap, word| overlap | self.0[word] & other.0[word]);
        (overlap == 0).then(|| CellMask(std::array::from_fn(|word| self.0[word] | other.0[word])))
    }

    #[inline]
    fn first_free(&self) -> usize {
        let word = self.0.iter().position(|&word| word != u64::MAX);
        word.map_or(WORD * WORDS, |word| {
            WORD * word + self.0[word].trailing_ones() as usize
        })
    }
}

/// The cells of a square and its images. `None` if two different images overlap.
fn orbit<const WORDS: usize>(
    square: Square,
    side: u64,
    group: Symmetries,
) -> Option<CellMask<WORDS>> {
    let mut images: Vec<Square> = group
        .iter()
        .map(|symmetry| symmetry.square(square, side, side))
        .collect();
    images.sort_by_key(Square::reading_order);
    images.dedup();
    images.into_iter().try_fold(CellMask::NONE, |cells, image| {
        cells.join(&CellMask::of(image, side))
    })
}

fn transfer<const WORDS: usize>(side: u64, group: Symmetries) -> Result<BigCount, Overflow> {
    let cells = (side * side) as usize;
    // Partial covers, by their first free cell.
    let mut waiting: Vec<FxHashMap<CellMask<WORDS>, BigCount>> =
        vec![FxHashMap::default(); cells + 1];
    waiting[0].insert(CellMask::NONE, BigCount::ONE);
    for cell in 0..cells {
        let x = cell as u64 % side;
        let y = cell as u64 / side;
        let moves: Vec<CellMask<WORDS>> = (1..=side - x.max(y))
            .filter_map(|size| orbit(Square { x, y, size }, side, group))
            .collect();
        for (taken, ways) in std::mem::take(&mut waiting[cell]) {
            // Each move contains the one before, so after one collides the rest do.
            for next in moves.iter().map_while(|cells| taken.join(cells)) {
                let total = waiting[next.first_free()].entry(next).or_default();
                *total = total.checked_add(ways).ok_or(Overflow)?;
            }
        }
    }
    Ok(waiting[cells].values().copied().next().unwrap_or_default())
}

/// The dissections of one side, up to symmetry, in each symmetry class.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Census {
    classes: [BigCount; 8],
    /// The number with each orientation counted apart.
    pub oriented: BigCount,
}

impl Census {
    /// From the result of [`fixed_by`] for each class, in the order of [`SymmetryClass::ALL`].
    pub fn new(fixed: [BigCount; 8]) -> Census {
        // Inclusion and exclusion down the lattice of subgroups leaves those with exactly each group.
        let [all, diagonal, axis, half, diagonals, axes, quarter, full] = fixed;
        let [diagonals, axes, quarter] = [diagonals, axes, quarter].map(|count| count - full);
        let diagonal = diagonal - diagonals - full;
        let axis = axis - axes - full;
        let none = all - half - 2 * (diagonal + axis);
        let half = half - diagonals - axes - quarter - full;
        // A class with one mirror has two conjugate groups, each with half of its orientations.
        let classes = [
            none / 8,
            diagonal / 2,
            axis / 2,
            half / 4,
            diagonals / 2,
            axes / 2,
            quarter / 2,
            full,
        ];
        Census {
            classes,
            oriented: all,
        }
    }

    /// The number, up to symmetry, in the classes that `wanted` selects.
    pub fn count(&self, wanted: impl Fn(SymmetryClass) -> bool) -> BigCount {
        SymmetryClass::ALL
            .into_iter()
            .filter(|&class| wanted(class))
            .map(|class| self.classes[class as usize])
            .sum()
    }
}
