//! Quilts from a map with three edges more, and no hole.
//!
//! The best quilts have exactly 2n² trees, and hardly any map has twice a square. The trees after several
//! splits are a small determinant, so some hundred million maps a second are tested without being made.

use super::finds::Finds;
use super::flow::{drops_from, lay_out, square, unit};
use super::{GrowingMap, MAX_EDGES};
use crate::linear::{Divisor, Lanes, vectorised};
use crate::planar::map::{CellKind, End, Laplacian, Split};

/// How many edges are added.
const ADDED_EDGES: usize = 3;

/// How many of a map's splits are combined: those that give the most trees.
const SPLITS: usize = 64;

/// A number for each split.
type SplitValues = [f64; SPLITS];

/// Offers the quilts that three more edges make of the map.
pub fn add_edges(map: &GrowingMap, finds: &mut Finds) {
    let cells = map.cells();
    let laplacian = Laplacian::new(&cells);
    let scored = |split| (laplacian.trees_after(map, split), split);
    let mut splits = Vec::from_iter(map.splits().map(scored));
    splits.sort_by(|a, b| b.0.total_cmp(&a.0));
    let Some(splits) = splits.first_chunk::<SPLITS>() else {
        return;
    };
    let splits = splits.map(|(_, split)| split);
    let matrix = couplings(map, &laplacian, &splits);
    for_each_square(&matrix, laplacian.trees, &mut |chosen| {
        let grown = chosen.iter().try_fold(map.clone(), |map, &index| {
            let split = splits[index];
            // An earlier split may have parted its two ends.
            let is_possible = map.ring(split.first).any(|end| end == split.second);
            is_possible.then(|| map.split(split))
        });
        if let Some(grown) = grown {
            offer_roots(&grown, finds);
        }
    });
}

vectorised! {
    /// The trees after some of the splits are, but for sign, the determinant of their rows and columns in
    /// this, over a power of the trees before. Where two splits meet it may be wrong, which only wastes a try.
    fn couplings(map: &GrowingMap, laplacian: &Laplacian<MAX_EDGES>, splits: &[Split; SPLITS]) -> [SplitValues; SPLITS] {
        let mut drops = [[0.0; SPLITS]; MAX_EDGES];
        let mut cuts = [[0.0; SPLITS]; MAX_EDGES];
        for (column, &split) in splits.iter().enumerate() {
            for end in map.half(split) {
                for edge in laplacian.cells.edges().iter() {
                    drops[edge.index()][column] += sign(end) * laplacian.impedance(edge, end.edge());
                }
                if end.kind() == CellKind::Vertex {
                    cuts[end.edge().index()][column] = sign(end) * laplacian.trees;
                }
            }
        }
        let mut matrix = [[0.0; SPLITS]; SPLITS];
        for (own, (row, &split)) in matrix.iter_mut().zip(splits).enumerate() {
            let in_dual = f64::from(split.first.kind() == CellKind::Vertex);
            for end in map.half(split) {
                let (drops, cuts) = (&drops[end.edge().index()], &cuts[end.edge().index()]);
                *row = std::array::from_fn(|at| row[at] + sign(end) * (drops[at] - in_dual * cuts[at]));
            }
            row[own] += (1.0 - 2.0 * in_dual) * laplacian.trees;
        }
        matrix
    }
}

/// Directs the edges of a cell alike.
#[inline(always)]
fn sign(end: End) -> f64 {
    if end.quarters() < 2 { 1.0 } else { -1.0 }
}

vectorised! {
    /// Visits the sets of three splits after which the trees are twice a square. This is Bareiss's elimination.
    fn for_each_square(matrix: &[SplitValues; SPLITS], trees: f64, visit: &mut dyn FnMut([usize; ADDED_EDGES])) {
        let by_trees = Divisor::new(trees);
        let mut fractions = Lanes::<SPLITS>::default();
        for (first, pivots) in matrix.iter().enumerate() {
            let by_pivot = Divisor::new(pivots[first]);
            let reduced = |row: usize, column: usize| {
                by_trees.divide(pivots[first] * matrix[row][column] - pivots[row] * pivots[column])
            };
            let diagonal: SplitValues = std::array::from_fn(|at| reduced(at, at));
            for second in 0..first {
                fractions.fill(second, |third| {
                    let minor = diagonal[second] * diagonal[third] - reduced(second, third).powi(2);
                    let side = (by_pivot.divide(minor).abs() / 2.0).sqrt();
                    side - side.floor()
                });
                let fractions = &fractions.0[..second];
                if fractions.iter().fold(false, |any, &fraction| any | (fraction == 0.0)) {
                    for third in (0..second).filter(|&third| fractions[third] == 0.0) {
                        visit([first, second, third]);
                    }
                }
            }
        }
    }
}

/// Offers the quilt of each edge that half the trees hold.
fn offer_roots(map: &GrowingMap, finds: &mut Finds) {
    let cells = map.cells();
    let laplacian = Laplacian::new(&cells);
    let edges = cells.edges().iter();
    for root in edges.filter(|&edge| 2.0 * laplacian.impedance(edge, edge) == laplacian.trees) {
        let drops = drops_from(root, &cells, &laplacian);
        let factor = unit(0, &drops);
        let drops = drops.map(|drop| drop / factor);
        let side = drops[root.index()];
        let layout = lay_out(&cells, root, &drops, &[(root, -side)]);
        let others = cells.edges().without(root).iter();
        let squares = Vec::from_iter(others.filter_map(|edge| square(layout.of(edge), 1)));
        if finds.wants(side as u64, squares.len()) {
            finds.offer(side as u64, &squares);
        }
    }
}
