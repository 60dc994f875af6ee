//! The sizes of a graph's tiling: those with the least sum of squares such that every path from North
//! to South is at least 1 long.
//!
//! There are too many paths to list, so this is Goldfarb and Idnani's dual active-set method. It keeps a
//! few *tight* paths, each with a *weight* of 0 or more. A square's size is the sum of the weights of the
//! paths through it, and the weights are those that make each tight path exactly 1 long. While some other
//! path is too short, that one is made tight too. The sum of squares grows each time, so this ends.

use num_integer::gcd;

use super::paths::{Path, ShortestPaths};
use crate::linear::{CheckedWide, Overflow, Solved, solve_definite};
use crate::planar::Embedding;
use crate::tiling::Side;

/// The sizes by subsquare, scaled to coprime integers. The graph must have no chord.
pub fn least_sizes(graph: &Embedding) -> Result<Vec<i128>, Overflow> {
    let mut tight: Vec<Path> = Vec::new();
    loop {
        // Everything is scaled by the determinant, so that is the length of a tight path.
        let Solved {
            determinant: height,
            numerators: [weights],
        } = solve_definite(overlap_matrix(&tight), [vec![1; tight.len()]])?;
        let mut sizes = vec![0; graph.order()];
        for (path, weight) in tight.iter().zip(weights) {
            for subsquare in path.iter() {
                sizes[subsquare] = weight.plus(sizes[subsquare])?;
            }
        }
        let shortest = ShortestPaths::new(graph, &sizes, Side::North)?;
        if shortest.length_across() >= height {
            let factor = sizes.iter().copied().fold(0, gcd);
            return Ok(sizes.into_iter().map(|size| size / factor).collect());
        }
        let short = shortest.path_across();
        while let Some(index) = first_to_slacken(&tight, short)? {
            tight.remove(index);
        }
        tight.push(short);
    }
}

/// As the weight of a short path grows from 0, the tight paths' weights change so that they stay tight.
/// This is the first of them whose weight falls to 0, if one does before the short path is 1 long.
fn first_to_slacken(tight: &[Path], short: Path) -> Result<Option<usize>, Overflow> {
    let shared = overlaps(tight, short);
    // With the weight t on the short path, each tight path has its `weights` less t times its `losses`.
    let Solved {
        determinant,
        numerators: [weights, losses],
    } = solve_definite(
        overlap_matrix(tight),
        [vec![1; tight.len()], shared.clone()],
    )?;
    // The short path then lacks `shortfall` less t times `gain`.
    let shortfall = determinant.minus(dot(&shared, &weights)?)?;
    let gain = determinant
        .times(short.len().into())?
        .minus(dot(&shared, &losses)?)?;

    // The least t at which anything happens, as a fraction. With no gain, it starts infinite.
    let (mut numerator, mut denominator) = (shortfall, gain);
    let mut first = None;
    for (index, (weight, loss)) in weights.into_iter().zip(losses).enumerate() {
        if loss > 0 && weight.times(denominator)? < numerator.times(loss)? {
            (numerator, denominator) = (weight, loss);
            first = Some(index);
        }
    }
    Ok(first)
}

/// How much a unit of weight on each path lengthens each other. Tight paths are linearly independent,
/// so this is positive definite.
fn overlap_matrix(paths: &[Path]) -> Vec<Vec<i128>> {
    paths.iter().map(|&path| overlaps(paths, path)).collect()
}

/// How many subsquares each path shares with another.
fn overlaps(paths: &[Path], other: Path) -> Vec<i128> {
    paths
        .iter()
        .map(|&path| (path & other).len().into())
        .collect()
}

fn dot(a: &[i128], b: &[i128]) -> Result<i128, Overflow> {
    a.iter()
        .zip(b)
        .try_fold(0, |sum: i128, (a, &b)| sum.plus(a.times(b)?))
}
