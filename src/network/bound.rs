//! Pruning a search for large sides, by counting spanning trees.
//!
//! Every network of a quilt of side n, root edge included, has a multiple of 2n² spanning trees
//! (Brooks, Smith, Stone and Tutte). The example has 18, which is 2 × 3². Few networks have nearly
//! the most trees possible, so few can have a large side.
//!
//! Invariant: every figure here is an upper bound over *all* planar networks, in integers that are
//! rounded up. A branch is cut only if its bound is short. `docs/proof.md` has the argument.
//!
//! A piece with t spanning trees, and f forests that part its poles, has resistance f / t. The
//! circuit knows only that fraction in lowest terms; the common factor is the piece's *tree factor*.

use super::assignment::Assignment;
use super::exact::Resistance;
use super::index::PieceGroup;
use super::limits::{MAX_PRUNED_ORDER, heaviest_part};
use super::skeleton::Skeleton;
use crate::planar::map::{Laplacian, Map, polyhedra};

/// Fractions of a tree are kept in units of one over this.
const ONE: u64 = 1 << 12;

/// The share of the trees that hold an edge is rounded, away from a half, to a multiple of one over this.
const SHARES: usize = 128;

pub struct TreeBound {
    order: usize,
    needed: u64,
    /// By number of edges, the most spanning trees of any planar map.
    most: Vec<u64>,
    /// By an edge's share of the trees and then by spare squares, the most that a piece on that
    /// edge can multiply the trees by, in units of [`ONE`].
    gains: Vec<Vec<u64>>,
}

impl TreeBound {
    /// `skeletons` must be all those of up to `complete_to` edges.
    pub fn new(order: usize, least_side: u64, skeletons: &[Map], complete_to: usize) -> TreeBound {
        let mut bound = TreeBound {
            order,
            needed: least_side.saturating_pow(2).saturating_mul(2),
            most: vec![1, 1, 2],
            gains: vec![Vec::new(); SHARES + 1],
        };
        for edges in 3..=order + 1 {
            // A map is two maps that share a vertex, or has a centre with no part over half its edges.
            bound.tabulate_gains(edges / 2);
            let most = &bound.most;
            // Each tree holds a given edge or does not.
            let mut trees = 2 * most[edges - 1];
            if edges <= complete_to {
                let split = (1..edges).map(|first| most[first] * most[edges - first]);
                let centred = skeletons
                    .iter()
                    .filter(|map| map.edges() <= edges)
                    .map(|map| {
                        let skeleton = Skeleton::new(&map.cells());
                        bound.most_from(&skeleton, &Laplacian::new(&skeleton.cells), edges)
                    });
                trees = trees.min(split.chain(centred).max().unwrap_or(trees));
            }
            bound.most.push(trees);
        }
        bound.tabulate_gains(heaviest_part(order));
        bound
    }

    /// The most lopsided t and f that a network of `edges` edges could have, the greater first.
    /// Each is a map's tree count, and so is their sum, with an edge more.
    fn extremes(&self, edges: usize) -> [u64; 2] {
        [self.most[edges], self.most[edges + 1] - self.most[edges]]
    }

    /// By Hadamard's inequality, pieces on several edges multiply the trees by at most the product
    /// of √(p t² + (1 − p) f²), where p is the share of the trees that hold the piece's edge.
    fn tabulate_gains(&mut self, heaviest: usize) {
        for weight in self.gains[0].len() + 1..=heaviest {
            let [greater, lesser] = self.extremes(weight).map(|trees| (trees * ONE).pow(2));
            for (share, gains) in (0..).zip(&mut self.gains) {
                let mean =
                    (share * greater + (SHARES as u64 - share) * lesser).div_ceil(SHARES as u64);
                gains.push((mean - 1).isqrt() + 1);
            }
        }
    }

    fn gains_of(&self, holding: f64, trees: f64) -> &[u64] {
        let lopsided = holding.max(trees - holding) as usize;
        &self.gains[(lopsided * SHARES).div_ceil(trees as usize)]
    }

    /// The most that `trees` can grow to when `spare` squares are shared among edges with these gains.
    fn grown<'a>(trees: u64, spare: usize, edges: impl Iterator<Item = &'a [u64]>) -> u64 {
        let mut best = [0; MAX_PRUNED_ORDER + 1];
        best[0] = trees;
        for gains in edges.take_while(|_| spare > 0) {
            for total in (1..=spare).rev() {
                let before = best[..total].iter().rev();
                let options = before.zip(&gains[1..]).map(|(trees, gain)| trees * gain);
                best[total] = best[total].max(options.max().unwrap_or(0).div_ceil(ONE));
            }
        }
        best[spare]
    }

    /// The most trees of any map of `edges` edges that has this skeleton at its centre.
    fn most_from(&self, skeleton: &Skeleton, laplacian: &Laplacian, edges: usize) -> u64 {
        let gains = (skeleton.edges().iter())
            .map(|edge| self.gains_of(laplacian.impedance(edge, edge), laplacian.trees));
        let spare = edges - skeleton.edge_count;
        TreeBound::grown(laplacian.trees as u64 * ONE, spare, gains) / ONE
    }

    pub fn allows_skeleton(&self, skeleton: &Skeleton, laplacian: &Laplacian) -> bool {
        self.most_from(skeleton, laplacian, self.order + 1) >= self.needed
    }

    /// Whether `spare` more squares in parts, and a frame of `frame_weight`, could make enough trees.
    pub fn allows_rest(&self, assignment: &Assignment, spare: usize, frame_weight: usize) -> bool {
        let circuit = &assignment.circuit;
        let trees = circuit.trees_with_root();
        let frame_gain = self.gains_of(circuit.resistance().height, trees)[frame_weight];
        let framed = trees as u64 * assignment.tree_factor() * frame_gain;
        let gains =
            (assignment.free.iter()).map(|edge| self.gains_of(circuit.trees_holding(edge), trees));
        framed / ONE >= self.needed || TreeBound::grown(framed, spare, gains) / ONE >= self.needed
    }

    /// Whether some pieces of a hit could make enough trees.
    pub fn allows_hit(&self, assignment: &Assignment, frame: &PieceGroup) -> bool {
        framed_trees(assignment, frame) * assignment.tree_factor() * frame.tree_factor
            >= self.needed
    }

    /// Whether a part could be in a network with enough trees.
    pub fn allows_part(&self, weight: usize, resistance: Resistance, tree_factor: u64) -> bool {
        let [greater, lesser] = sorted_terms(resistance);
        let rest = self.extremes(self.order + 1 - weight);
        tree_factor * (greater * rest[0] + lesser * rest[1]) >= self.needed
    }

    /// Whether anything in a frame's hole could make enough trees.
    pub fn allows_frame(&self, weight: usize, hole: Resistance, tree_factor: u64) -> bool {
        let [greater, lesser] = sorted_terms(hole);
        let inside = self.order - weight;
        let inner_factor =
            (self.most[inside] / greater).min(self.most[inside + 1] / (greater + lesser));
        tree_factor * inner_factor >= self.needed
    }
}

/// M of `docs/proof.md`: no planar map with so many edges, or fewer, has more spanning trees.
pub fn most_trees(edges: usize) -> u64 {
    let order = edges.max(2) - 1;
    let polygons = (3..=edges).map(Map::polygon);
    let skeletons = Vec::from_iter(polygons.chain(polyhedra(edges)));
    TreeBound::new(order, 1, &skeletons, edges).most[edges]
}

/// The trees of a circuit that fits a frame, before any tree factor.
pub fn framed_trees(assignment: &Assignment, frame: &PieceGroup) -> u64 {
    (assignment.circuit.resistance().width / frame.resistance.width) as u64
}

fn sorted_terms(Resistance { height, width }: Resistance) -> [u64; 2] {
    [height.max(width) as u64, height.min(width) as u64]
}
