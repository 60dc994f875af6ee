//! A rooted skeleton as a circuit, whose unit resistors are replaced one at a time.
//!
//! The root edge is left out. T is the determinant of the grounded Laplacian, and Z[f][g] / T is the
//! voltage across f for a unit current between the ends of g. All are integers, held exactly in `f64`
//! (see `MAX_ORDER`) because that vectorises, in WebAssembly too.

use super::shelf::Value;
use crate::planar::MAX_EDGES;

/// A number for each edge.
pub type Lanes = [f64; MAX_EDGES];

/// The most resistors that can be replaced: each takes at least two squares.
const DEPTH: usize = MAX_EDGES / 2;

/// The quotient of a division that is known to be exact, from the divisor's reciprocal.
/// The product is within 2^-51 of it in proportion, so for a quotient below 2^50 rounding restores it.
#[inline(always)]
fn exact_quotient(dividend: f64, reciprocal: f64) -> f64 {
    const ROUNDER: f64 = (3u64 << 51) as f64;
    dividend * reciprocal + ROUNDER - ROUNDER
}

/// The resistance (p a + q b) / (r a + s b) of the whole, when one edge has resistance a / b.
#[derive(Clone, Copy, Debug)]
pub struct Response([f64; 4]);

impl Response {
    #[inline(always)]
    pub fn apply(self, value: &Value) -> (f64, f64) {
        let [p, q, r, s] = self.0;
        (
            p * value.height + q * value.width,
            r * value.height + s * value.width,
        )
    }

    /// The resistance that the edge must have for the whole to have a given one.
    #[inline(always)]
    pub fn inverse(self) -> Response {
        let [p, q, r, s] = self.0;
        Response([s, -q, -r, p])
    }
}

/// The circuit after some replacements.
#[derive(Clone, Default)]
struct Level {
    trees: f64,
    reciprocal: f64,
    /// The edge that this level replaced, and its b − a.
    edge: usize,
    change: f64,
    diagonal: Lanes,
    /// Rows of Z are worked out when first needed; most levels need only the root's.
    rows: [Lanes; MAX_EDGES],
    known_rows: u32,
}

pub struct Circuit {
    root: usize,
    /// The number of edges, rounded up to whole vectors.
    lanes: usize,
    levels: Box<[Level; DEPTH]>,
    depth: usize,
}

impl Circuit {
    /// Starts from T and Z with every edge in place.
    pub fn new(edges: usize, (trees, rows): (f64, [Lanes; MAX_EDGES])) -> Circuit {
        let mut levels: Box<[Level; DEPTH]> = Box::default();
        let diagonal = std::array::from_fn(|edge| rows[edge][edge]);
        levels[0] = Level {
            trees,
            reciprocal: 1.0 / trees,
            diagonal,
            rows,
            known_rows: u32::MAX,
            ..Level::default()
        };
        Circuit {
            root: 0,
            lanes: edges.next_multiple_of(4),
            levels,
            depth: 0,
        }
    }

    /// Starts afresh with one edge taken out: given infinite resistance.
    pub fn set_root(&mut self, root: usize) {
        (self.root, self.depth) = (root, 0);
        self.replace(root, 1.0, 0.0);
    }

    /// Gives a unit resistor the resistance `height` / `width`.
    #[inline(always)]
    pub fn replace(&mut self, edge: usize, height: f64, width: f64) {
        self.ensure_row(self.depth, edge);
        let (earlier, later) = self.levels.split_at_mut(self.depth + 1);
        let (old, new) = (&earlier[self.depth], &mut later[0]);
        let change = width - height;
        let trees = height * old.trees + change * old.diagonal[edge];
        (new.trees, new.reciprocal, new.edge, new.change) = (trees, 1.0 / trees, edge, change);
        let (pivot, root_row) = (&old.rows[edge], &old.rows[self.root]);
        combine(&mut new.diagonal, self.lanes, |g| {
            (
                trees * old.diagonal[g] - change * pivot[g] * pivot[g],
                old.reciprocal,
            )
        });
        let factor = change * pivot[self.root];
        combine(&mut new.rows[self.root], self.lanes, |g| {
            (trees * root_row[g] - factor * pivot[g], old.reciprocal)
        });
        new.known_rows = 1 << self.root;
        self.depth += 1;
    }

    /// Undoes the latest replacement.
    #[inline(always)]
    pub fn restore(&mut self) {
        self.depth -= 1;
    }

    #[inline(always)]
    fn ensure_row(&mut self, depth: usize, row: usize) {
        let mut known = depth;
        while self.levels[known].known_rows >> row & 1 == 0 {
            known -= 1;
        }
        for depth in known..depth {
            let (earlier, later) = self.levels.split_at_mut(depth + 1);
            let (old, new) = (&earlier[depth], &mut later[0]);
            let (trees, pivot, own) = (new.trees, &old.rows[new.edge], &old.rows[row]);
            let factor = new.change * pivot[row];
            combine(&mut new.rows[row], self.lanes, |g| {
                (trees * own[g] - factor * pivot[g], old.reciprocal)
            });
            new.known_rows |= 1 << row;
        }
    }

    /// The resistance of the whole, not in lowest terms.
    #[inline(always)]
    pub fn resistance(&self) -> (f64, f64) {
        let level = &self.levels[self.depth];
        (level.rows[self.root][self.root], level.trees)
    }

    /// How the whole responds to a unit resistor's replacement. `None` if that edge carries no current.
    #[inline(always)]
    pub fn response(&self, edge: usize) -> Option<Response> {
        let level = &self.levels[self.depth];
        let (whole, across, own) = (
            level.rows[self.root][self.root],
            level.rows[self.root][edge],
            level.diagonal[edge],
        );
        let minor = exact_quotient(whole * own - across * across, level.reciprocal);
        (across != 0.0).then_some(Response([whole - minor, minor, level.trees - own, own]))
    }

    /// The voltage across each edge, when the current through the whole is the second number of
    /// [`resistance`](Self::resistance).
    #[inline(always)]
    pub fn voltages(&self) -> &Lanes {
        &self.levels[self.depth].rows[self.root]
    }
}

#[inline(always)]
fn combine(target: &mut Lanes, lanes: usize, division: impl Fn(usize) -> (f64, f64)) {
    for start in (0..MAX_EDGES).step_by(4).take_while(|&start| start < lanes) {
        let quotients: [f64; 4] = std::array::from_fn(|lane| {
            let (dividend, reciprocal) = division(start + lane);
            exact_quotient(dividend, reciprocal)
        });
        target[start..start + 4].copy_from_slice(&quotients);
    }
}
