//! A rooted skeleton as a circuit, whose unit resistors are replaced one at a time.
//!
//! Giving edge e the resistance h/w changes the Laplacian by a matrix of rank one, so the tree
//! count T and the impedances Z (see [`Laplacian`]) follow without solving anything again:
//!
//! ```text
//! T'       = h T + (w − h) Z(e, e)
//! Z'(f, g) = (T' Z(f, g) − (w − h) Z(f, e) Z(e, g)) / T
//! ```
//!
//! Invariant: T and Z are integers at every level, as they count forests weighted by h and w.
//! The root edge r is replaced first, by no edge at all. Then the whole has resistance Z(r, r) / T.
//!
//! In the example, taking the root from the triangle leaves T = 1 and Z(r, r) = 2. Giving one edge
//! the resistance 2/3 makes those 3 and 5, and [`Response`] finds that the other must have 1/3.

use super::exact::{PerEdge, Resistance};
use super::limits::MAX_PARTS;
use super::skeleton::Skeleton;
use crate::linear::Divisor;
use crate::planar::map::{Laplacian, MAX_EDGES, MapEdge};
use crate::support::handle::Set;

/// The skeleton as it comes, the same without its root, and then a level for each part.
const LEVELS: usize = 2 + MAX_PARTS;

/// The circuit after some replacements.
#[derive(Clone, Default)]
struct CircuitState {
    trees: f64,
    by_trees: Divisor,
    /// The edge that this level replaced, and its w − h.
    edge: MapEdge,
    change: f64,
    diagonal: PerEdge,
    /// Rows of Z are worked out when first needed.
    rows: [PerEdge; MAX_EDGES],
    known_rows: Set<MapEdge>,
}

pub struct Circuit {
    root: MapEdge,
    edge_count: usize,
    levels: Box<[CircuitState; LEVELS]>,
    depth: usize,
}

impl Circuit {
    pub fn new() -> Circuit {
        Circuit {
            root: MapEdge::default(),
            edge_count: 0,
            levels: Box::default(),
            depth: 0,
        }
    }

    /// Starts on a new skeleton. A root must be set next.
    pub fn load(&mut self, skeleton: &Skeleton, laplacian: &Laplacian) {
        self.edge_count = skeleton.edge_count;
        let level = &mut self.levels[0];
        level.trees = laplacian.trees;
        level.by_trees = Divisor::new(laplacian.trees);
        level.known_rows = skeleton.edges();
        level.diagonal = PerEdge::default();
        for row in skeleton.edges().iter() {
            let impedances = &mut level.rows[row.index()];
            *impedances = PerEdge::default();
            for column in skeleton.edges().iter() {
                impedances[column] = laplacian.impedance(row, column);
            }
            level.diagonal[row] = impedances[row];
        }
    }

    /// Undoes every replacement, and takes one edge out.
    pub fn set_root(&mut self, root: MapEdge) {
        self.root = root;
        self.depth = 0;
        self.replace(root, Resistance::INFINITE);
    }

    /// Gives a unit resistor another resistance.
    #[inline(always)]
    pub fn replace(&mut self, edge: MapEdge, resistance: Resistance) {
        self.work_out_row(edge);
        let (earlier, later) = self.levels.split_at_mut(self.depth + 1);
        let old = &earlier[self.depth];
        let new = &mut later[0];
        let change = resistance.width - resistance.height;
        let trees = resistance.height * old.trees + change * old.diagonal[edge];
        new.trees = trees;
        new.by_trees = Divisor::new(trees);
        new.edge = edge;
        new.change = change;
        new.known_rows = Set::EMPTY;
        let pivot = &old.rows[edge.index()].0;
        new.diagonal.fill(self.edge_count, |at| {
            (old.by_trees).divide(trees * old.diagonal.0[at] - change * pivot[at] * pivot[at])
        });
        new.derive_row(old, self.root, self.edge_count);
        self.depth += 1;
    }

    /// Undoes the latest replacement.
    #[inline(always)]
    pub fn restore(&mut self) {
        self.depth -= 1;
    }

    /// Carries a row of Z down from the last level that has it.
    #[inline(always)]
    fn work_out_row(&mut self, row: MapEdge) {
        let mut known = self.depth;
        while !self.levels[known].known_rows.contains(row) {
            known -= 1;
        }
        for depth in known..self.depth {
            let (earlier, later) = self.levels.split_at_mut(depth + 1);
            later[0].derive_row(&earlier[depth], row, self.edge_count);
        }
    }

    #[inline(always)]
    fn level(&self) -> &CircuitState {
        &self.levels[self.depth]
    }

    /// The resistance of the whole, not in lowest terms.
    #[inline(always)]
    pub fn resistance(&self) -> Resistance {
        Resistance {
            height: self.voltages()[self.root],
            width: self.level().trees,
        }
    }

    /// The voltage across each edge, when the current through the whole is T.
    #[inline(always)]
    pub fn voltages(&self) -> &PerEdge {
        &self.level().rows[self.root.index()]
    }

    /// The spanning trees, with the root put back as a unit resistor.
    pub fn trees_with_root(&self) -> f64 {
        let whole = self.resistance();
        whole.height + whole.width
    }

    /// How many of [those](Self::trees_with_root) hold an edge that has not been replaced.
    pub fn trees_holding(&self, edge: MapEdge) -> f64 {
        let level = self.level();
        let across = self.voltages()[edge];
        (level.by_trees).divide(self.trees_with_root() * level.diagonal[edge] - across * across)
    }

    /// The square of the voltage across each edge. A part that takes s spare squares has a resistance and a
    /// conductance of at most s + 1, so it closes at most s times its edge's power of a [`gap`](Self::gap).
    #[inline(always)]
    pub fn powers(&self) -> PerEdge {
        let mut powers = PerEdge::default();
        powers.fill(self.edge_count, |at| self.voltages().0[at].powi(2));
        powers
    }

    /// How far the resistance, or else the conductance, must rise to be the one that is wanted. By Thomson's
    /// principle, neither rises by more than it would if the currents, or the voltages, stayed as they are.
    #[inline(always)]
    pub fn gap(&self, wanted: Resistance) -> f64 {
        let whole = self.resistance();
        let excess = wanted.height * whole.width - wanted.width * whole.height;
        (excess * whole.width / wanted.width).max(-excess * whole.height / wanted.height)
    }

    /// How the whole responds to a unit resistor's replacement. `None` if that edge carries no current.
    #[inline(always)]
    pub fn response(&self, edge: MapEdge) -> Option<Response> {
        let level = self.level();
        let whole = self.voltages()[self.root];
        let across = self.voltages()[edge];
        let own = level.diagonal[edge];
        let minor = level.by_trees.divide(whole * own - across * across);
        (across != 0.0).then_some(Response([whole - minor, minor, level.trees - own, own]))
    }

    /// Closes the circuit with the negative of the resistance that it should have. `None` if it has that
    /// already, or if trying a resistance with terms up to `largest_term` might not be exact.
    #[inline(always)]
    pub fn closed(&self, wanted: Resistance, largest_term: f64) -> Option<ClosedCircuit> {
        let level = self.level();
        let voltages = &self.voltages().0;
        let reach = wanted.height * level.trees + wanted.width * self.resistance().height;
        if 3.0 * largest_term * reach * reach >= (1u64 << f64::MANTISSA_DIGITS) as f64 {
            return None;
        }
        let determinant = wanted.height * level.trees - wanted.width * self.resistance().height;
        let mut diagonal = PerEdge::default();
        diagonal.fill(self.edge_count, |at| {
            let squared = wanted.width * voltages[at] * voltages[at];
            (level.by_trees).divide(determinant * level.diagonal.0[at] + squared)
        });
        (determinant != 0.0).then_some(ClosedCircuit {
            determinant,
            width: wanted.width,
            diagonal,
        })
    }

    /// Sets `row` to one edge's row of Z in the closed circuit.
    #[inline(always)]
    pub fn closed_row(&mut self, closed: &ClosedCircuit, edge: MapEdge, row: &mut PerEdge) {
        self.work_out_row(edge);
        let level = self.level();
        let voltages = self.voltages();
        let own = &level.rows[edge.index()].0;
        let factor = closed.width * voltages[edge];
        row.fill(self.edge_count, |at| {
            (level.by_trees).divide(closed.determinant * own[at] + factor * voltages.0[at])
        });
    }
}

impl CircuitState {
    #[inline(always)]
    fn derive_row(&mut self, old: &CircuitState, row: MapEdge, edge_count: usize) {
        let pivot = &old.rows[self.edge.index()];
        let own = &old.rows[row.index()].0;
        let trees = self.trees;
        let factor = self.change * pivot[row];
        self.rows[row.index()].fill(edge_count, |at| {
            old.by_trees.divide(trees * own[at] - factor * pivot.0[at])
        });
        self.known_rows = self.known_rows.with(row);
    }
}

/// The resistance (p h + q w) / (r h + s w) of the whole, when one edge has resistance h / w.
#[derive(Clone, Copy, Debug)]
pub struct Response([f64; 4]);

impl Response {
    #[inline(always)]
    pub fn apply(self, Resistance { height, width }: Resistance) -> Resistance {
        let [p, q, r, s] = self.0;
        Resistance {
            height: p * height + q * width,
            width: r * height + s * width,
        }
    }

    /// The resistance that the edge must have for the whole to have a given one.
    #[inline(always)]
    pub fn inverse(self) -> Response {
        let [p, q, r, s] = self.0;
        Response([s, -q, -r, p])
    }
}

/// A circuit with the resistance −R across its root. The rest has resistance R exactly when a
/// current can circulate with no battery: when the determinant is zero. So two more replacements
/// can be tried from three impedances, with no new level.
pub struct ClosedCircuit {
    determinant: f64,
    width: f64,
    diagonal: PerEdge,
}

impl ClosedCircuit {
    /// The resistance that edge `last` must have if edge `first` is given one. `coupling` is the
    /// impedance between the two, from [`Circuit::closed_row`].
    #[inline(always)]
    pub fn needed(
        &self,
        first: MapEdge,
        given: Resistance,
        last: MapEdge,
        coupling: f64,
    ) -> Resistance {
        let change = given.width - given.height;
        // T' and Z'(last, last), the second still to be divided by T. Solve h T' + (w − h) Z' = 0.
        let trees = given.height * self.determinant + change * self.diagonal[first];
        let own = trees * self.diagonal[last] - change * (coupling * coupling);
        Resistance {
            height: own,
            width: own - trees * self.determinant,
        }
    }
}
