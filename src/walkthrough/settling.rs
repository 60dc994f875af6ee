//! Where to draw the squares while the equations still leave them some freedom.
//!
//! At rest, each square is small and centred on its vertex. The picture is the solution of the
//! equations so far that is nearest to rest, and that keeps the squares visible, inside the frame, against
//! their neighbours and off one another, as far as the equations let it. This is in floating point, and for drawing only.

use std::collections::HashMap;
use std::sync::Arc;

use crate::figure::LooseSquare;
use crate::linear::Row;
use crate::planar::{Position, Vertex};
use crate::tiling::Subsquare;
use crate::transversal::{Colour, Edge, Quantity, Unknown};

/// A vector this short, squared, is rounding error.
const NEGLIGIBLE: f64 = 1e-9;
/// How far a bound gives way when it cannot be met. Without this, two such bounds would pull for ever.
const SLACK: f64 = 1e-3;
/// A contact gives way sooner, as a wrong guess often makes one impossible.
const CONTACT_SLACK: f64 = 3e-2;
/// How far a square that is hard to move lags behind the pointer.
const PULL_SLACK: f64 = 1e-2;
/// Two squares are kept apart more weakly still, as a wrong guess may leave no room for both.
const OVERLAP_SLACK: f64 = 5e-2;
/// An overlap of this share of the frame hides nothing.
const HARMLESS_OVERLAP: f64 = 5e-3;
/// Parting some squares may push others together, so it is done this many times.
const SEPARATION_ROUNDS: usize = 5;
const SWEEPS: usize = 60;

/// All that decides where the squares are drawn.
#[derive(Clone, Debug, PartialEq)]
pub struct SquareLayout {
    /// By vertex.
    pub layout: Vec<Position>,
    /// One that contradicts those before it is left out.
    pub rows: Vec<Arc<Row>>,
    pub contacts: Vec<Edge>,
}

/// A square that is being dragged, and where its centre is wanted.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DraggedSquare {
    pub square: Subsquare,
    pub to: Position,
}

impl SquareLayout {
    /// Moves the squares to where they settle, and marks those that can move no more.
    pub fn place(&self, squares: &mut [LooseSquare], pull: Option<DraggedSquare>) {
        let order = squares.len();
        let space = UnknownSpace { order };
        let resting_size = 0.42 / (order as f64).sqrt();
        let mut point = vec![resting_size; 3 * order];
        for subsquare in Subsquare::all(order) {
            let centre = self.layout[Vertex::from(subsquare)];
            point[space.index(Quantity::X, subsquare)] = centre.x;
            point[space.index(Quantity::Y, subsquare)] = centre.y;
        }

        let mut normals = Normals::default();
        for row in &self.rows {
            let equation = space.equation(row);
            if let Some(direction) = normals.free_part(&equation.form) {
                let distance = equation.excess(&point) / dot(&direction, &direction);
                add(&mut point, -distance, &direction);
                normals.push(direction);
            }
        }
        let while_dragging = pull.into_iter().flat_map(|pull| space.pull(pull));
        let touching =
            (self.contacts.iter()).flat_map(|&edge| space.contact(edge, resting_size / 3.0));
        let visible = Subsquare::all(order).flat_map(|at| space.bounds(at, 0.65 * resting_size));
        let bounds = while_dragging.chain(touching).chain(visible);
        let mut bounds = Inequalities(
            bounds
                .filter_map(|it| Inequality::new(it, &normals))
                .collect(),
        );
        bounds.enforce(&mut point);
        let point = space.without_overlaps(point, bounds, &normals);

        for (subsquare, square) in Subsquare::all(order).zip(squares) {
            let forms = Quantity::ALL.map(|quantity| space.form(quantity, subsquare));
            [square.x, square.y, square.size] = forms.each_ref().map(|form| dot(form, &point));
            square.is_fixed = forms.iter().all(|form| normals.free_part(form).is_none());
        }
    }
}

/// The space of all layouts. Its coordinates are the matrix's columns, except that a square is placed
/// by its centre and not its corner, so that it grows evenly in all directions.
#[derive(Clone, Copy)]
struct UnknownSpace {
    order: usize,
}

/// `form` · point = `value`, as an equation, or ≤ `value`, as a bound.
struct Constraint {
    form: Vec<f64>,
    value: f64,
    slack: f64,
}

impl Constraint {
    fn excess(&self, point: &[f64]) -> f64 {
        dot(&self.form, point) - self.value
    }
}

impl UnknownSpace {
    fn index(self, quantity: Quantity, subsquare: Subsquare) -> usize {
        quantity.of(subsquare).column(self.order).index()
    }

    /// An unknown of the matrix, in these coordinates.
    fn form(self, quantity: Quantity, subsquare: Subsquare) -> Vec<f64> {
        let mut form = vec![0.0; 3 * self.order];
        form[self.index(quantity, subsquare)] = 1.0;
        if quantity != Quantity::Length {
            form[self.index(Quantity::Length, subsquare)] = -0.5;
        }
        form
    }

    fn equation(self, row: &Row) -> Constraint {
        let mut form = vec![0.0; 3 * self.order];
        for term in row.terms() {
            let unknown = Unknown::of_column(term.column, self.order);
            let own = self.form(unknown.quantity, unknown.subsquare);
            add(&mut form, term.coefficient as f64, &own);
        }
        // At length 1, so that what is negligible does not depend on the size of the coefficients.
        let length = dot(&form, &form).sqrt().max(1.0);
        Constraint {
            form: scaled(&form, 1.0 / length),
            value: row.constant() as f64 / length,
            slack: 0.0,
        }
    }

    /// The square is no smaller than `least`, and lies inside the frame.
    fn bounds(self, subsquare: Subsquare, least: f64) -> Vec<Constraint> {
        let size = self.form(Quantity::Length, subsquare);
        let at_most = |form, value| Constraint {
            form,
            value,
            slack: SLACK,
        };
        let mut bounds = vec![at_most(scaled(&size, -1.0), -least)];
        for axis in [Quantity::X, Quantity::Y] {
            let mut form = self.form(axis, subsquare);
            bounds.push(at_most(scaled(&form, -1.0), 0.0));
            add(&mut form, 1.0, &size);
            bounds.push(at_most(form, 1.0));
        }
        bounds
    }

    /// An edge's equation only puts two squares against one line. Along it, they share at least `least`.
    fn contact(self, edge: Edge, least: f64) -> Vec<Constraint> {
        let (Some(a), Some(b)) = (edge.from.subsquare(), edge.to.subsquare()) else {
            return Vec::new();
        };
        let across = match edge.colour {
            Colour::NorthSouth => Quantity::X,
            Colour::WestEast => Quantity::Y,
        };
        let starts_before_end = |(first, second)| {
            let mut form = self.form(across, first);
            add(&mut form, -1.0, &self.form(across, second));
            add(&mut form, -1.0, &self.form(Quantity::Length, second));
            Constraint {
                form,
                value: -least,
                slack: CONTACT_SLACK,
            }
        };
        [(a, b), (b, a)].map(starts_before_end).into()
    }

    /// By how much two squares would have to move to clear each other, beyond what is harmless.
    fn overlap(self, [a, b]: [Subsquare; 2], point: &[f64]) -> f64 {
        let at = |quantity, square| point[self.index(quantity, square)];
        let reach = (at(Quantity::Length, a) + at(Quantity::Length, b)) / 2.0;
        let apart = [Quantity::X, Quantity::Y].map(|axis| (at(axis, a) - at(axis, b)).abs());
        (reach - apart[0].max(apart[1]) - HARMLESS_OVERLAP).max(0.0)
    }

    /// Moves squares off one another. Two that overlap are bounded apart in the easiest way. If that fails, as
    /// when a square is wedged between two others, the next easiest is tried. The best round is kept.
    fn without_overlaps(
        self,
        mut point: Vec<f64>,
        mut bounds: Inequalities,
        normals: &Normals,
    ) -> Vec<f64> {
        let earlier = |a: Subsquare| Subsquare::all(a.index()).map(move |b| [a, b]);
        let pairs = Vec::from_iter(Subsquare::all(self.order).flat_map(earlier));
        let total = |point: &[f64]| pairs.iter().map(|&it| self.overlap(it, point)).sum::<f64>();
        let mut untried = HashMap::new();
        let mut best = point.clone();
        for _ in 0..SEPARATION_ROUNDS {
            let overlapping = pairs
                .iter()
                .filter(|&&pair| self.overlap(pair, &point) > 0.0);
            let overlapping = Vec::from_iter(overlapping.copied());
            if overlapping.is_empty() {
                break;
            }
            for pair in overlapping {
                let ways = untried
                    .entry(pair)
                    .or_insert_with(|| self.separating_inequalities(pair, &point, normals));
                if let Some(way) = ways.pop() {
                    bounds.replace_separation(way, &mut point);
                }
            }
            bounds.enforce(&mut point);
            if total(&point) < total(&best) {
                best.clone_from(&point);
            }
        }
        best
    }

    /// The two easiest ways to bound a pair of squares apart, with the easier last. The others would send one
    /// right across the other.
    fn separating_inequalities(
        self,
        pair: [Subsquare; 2],
        point: &[f64],
        normals: &Normals,
    ) -> Vec<Inequality> {
        let way = |(axis, first, second)| {
            let mut form = self.form(axis, first);
            add(&mut form, 1.0, &self.form(Quantity::Length, first));
            add(&mut form, -1.0, &self.form(axis, second));
            let bound = Constraint {
                form,
                value: 0.0,
                slack: OVERLAP_SLACK,
            };
            Some(Inequality {
                parts: Some(pair),
                ..Inequality::new(bound, normals)?
            })
        };
        let movement =
            |way: &Inequality| way.bound.excess(point) / dot(&way.direction, &way.direction).sqrt();
        let [a, b] = pair;
        let ways = [Quantity::X, Quantity::Y].map(|axis| [(axis, a, b), (axis, b, a)]);
        let mut ways = Vec::from_iter(ways.into_iter().flatten().filter_map(way));
        ways.sort_by(|one, other| movement(other).total_cmp(&movement(one)));
        ways.split_off(ways.len().saturating_sub(2))
    }

    /// The square's centre is bounded from all four sides.
    fn pull(self, DraggedSquare { square, to }: DraggedSquare) -> Vec<Constraint> {
        let bound = |axis, place: f64, sign: f64| {
            let mut form = vec![0.0; 3 * self.order];
            form[self.index(axis, square)] = sign;
            Constraint {
                form,
                value: sign * place.clamp(0.0, 1.0),
                slack: PULL_SLACK,
            }
        };
        let both_ways = |(axis, place)| [1.0, -1.0].map(|sign| bound(axis, place, sign));
        let axes = [(Quantity::X, to.x), (Quantity::Y, to.y)];
        axes.into_iter().flat_map(both_ways).collect()
    }
}

/// The directions in which the equations forbid movement, kept orthonormal by Gram and Schmidt's method.
#[derive(Default)]
struct Normals(Vec<Vec<f64>>);

impl Normals {
    /// The part of a direction along which a layout may still move, if any.
    fn free_part(&self, direction: &[f64]) -> Option<Vec<f64>> {
        let mut rest = direction.to_vec();
        for normal in &self.0 {
            let along = dot(&rest, normal);
            add(&mut rest, -along, normal);
        }
        (dot(&rest, &rest) > NEGLIGIBLE).then_some(rest)
    }

    fn push(&mut self, free_part: Vec<f64>) {
        let length = dot(&free_part, &free_part).sqrt();
        self.0.push(scaled(&free_part, 1.0 / length));
    }
}

/// The bounds that a layout is to keep within, each with how hard it is pushing.
struct Inequalities(Vec<Inequality>);

struct Inequality {
    bound: Constraint,
    /// One that keeps the equations true.
    direction: Vec<f64>,
    force: f64,
    /// The two squares that it keeps apart, if that is what it is for.
    parts: Option<[Subsquare; 2]>,
}

impl Inequality {
    /// `None` if the equations let nothing move to meet the bound.
    fn new(bound: Constraint, normals: &Normals) -> Option<Inequality> {
        Some(Inequality {
            direction: normals.free_part(&bound.form)?,
            bound,
            force: 0.0,
            parts: None,
        })
    }
}

impl Inequalities {
    /// Any other bound that parts the same two squares lets go.
    fn replace_separation(&mut self, parting: Inequality, point: &mut [f64]) {
        for old in self.0.extract_if(.., |old| old.parts == parting.parts) {
            add(point, old.force, &old.direction);
        }
        self.0.push(parting);
    }

    /// Hildreth's method: each bound in turn pushes just hard enough.
    fn enforce(&mut self, point: &mut [f64]) {
        for _ in 0..SWEEPS {
            let mut largest: f64 = 0.0;
            for push in &mut self.0 {
                let excess = push.bound.excess(point) - push.bound.slack * push.force;
                if excess <= 0.0 && push.force == 0.0 {
                    continue;
                }
                let stiffness = dot(&push.direction, &push.direction) + push.bound.slack;
                let change = (excess / stiffness).max(-push.force);
                push.force += change;
                add(point, -change, &push.direction);
                largest = largest.max(change.abs());
            }
            if largest < 1e-5 {
                break;
            }
        }
    }
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

fn scaled(vector: &[f64], factor: f64) -> Vec<f64> {
    vector.iter().map(|entry| entry * factor).collect()
}

fn add(sum: &mut [f64], factor: f64, vector: &[f64]) {
    for (total, entry) in sum.iter_mut().zip(vector) {
        *total += factor * entry;
    }
}
