//! The rectangles that some sizes are to fill.

use super::{ArrangeError, MAX_SIZES};
use crate::tiling::MAX_SIDE;

/// The most sums of sizes that are listed, in search of the sides that a rectangle could have.
const MAX_SUMS: usize = 1 << 19;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TargetShape {
    Square,
    /// The rectangle that has a side of this length.
    Side(u64),
    /// Every rectangle that has the sizes' area.
    Any,
}

impl TargetShape {
    /// The sides of each rectangle, the shorter first. The squarest rectangle comes first.
    pub(super) fn rectangles(self, sizes: &[u64]) -> Result<Vec<[u64; 2]>, ArrangeError> {
        if sizes.len() > MAX_SIZES {
            return Err(ArrangeError::TooManySizes { count: sizes.len() });
        }
        if sizes.contains(&0) {
            return Err(ArrangeError::ZeroSize);
        }
        let largest = checked((*sizes.iter().max().ok_or(ArrangeError::Empty)?).into())?;
        let area = area(sizes);
        let sides = match self {
            TargetShape::Side(width) if area.is_multiple_of(width.into()) => vec![width],
            TargetShape::Side(width) => return Err(ArrangeError::AreaNotMultiple { area, width }),
            TargetShape::Square if area.isqrt().pow(2) == area => vec![checked(area.isqrt())?],
            TargetShape::Square => return Err(ArrangeError::AreaNotSquare { area }),
            TargetShape::Any => {
                let sums = sums_up_to(area.isqrt(), sizes)?.into_iter().rev();
                sums.filter(|&side| side >= largest && area.is_multiple_of(side.into()))
                    .collect()
            }
        };
        let rectangle = |side: u64| {
            let mut sides = [checked(side.into())?, checked(area / u128::from(side))?];
            sides.sort();
            Ok(sides)
        };
        sides.into_iter().map(rectangle).collect()
    }

    /// What to say if none of its rectangles has a tiling.
    pub(super) fn no_tiling(self, sizes: &[u64], rectangles: &[[u64; 2]]) -> ArrangeError {
        match *rectangles {
            [[height, width]] if self != TargetShape::Any => {
                ArrangeError::NoTiling { width, height }
            }
            _ => ArrangeError::NoRectangle { area: area(sizes) },
        }
    }
}

fn area(sizes: &[u64]) -> u128 {
    sizes.iter().map(|&size| u128::from(size).pow(2)).sum()
}

fn checked(side: u128) -> Result<u64, ArrangeError> {
    let within = u64::try_from(side).ok().filter(|&side| side <= MAX_SIDE);
    within.ok_or(ArrangeError::TooLong { side })
}

/// A side is a sum of sizes. Those are few even where the area is too large to factorise.
fn sums_up_to(limit: u128, sizes: &[u64]) -> Result<Vec<u64>, ArrangeError> {
    let mut sums = vec![0];
    for size in sizes {
        let longer = Vec::from_iter(
            sums.iter()
                .map(|sum| sum + size)
                .take_while(|&sum| u128::from(sum) <= limit),
        );
        sums.extend(longer);
        // The stable sort merges two sorted runs in one pass.
        sums.sort();
        sums.dedup();
        if sums.len() > MAX_SUMS {
            return Err(ArrangeError::TooManyWidths);
        }
    }
    Ok(sums)
}
