//! Where to draw the squares while the equations still leave them some freedom.
//!
//! At rest, each square is small and centred on its vertex. The picture is the solution of the
//! equations so far that is nearest to rest, and that keeps the squares visible, inside the frame and
//! against their neighbours as far as the equations let it. This is in floating point, and for drawing only.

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
const SWEEPS: usize = 60;

/// All that decides where the squares are drawn.
#[derive(Clone, Debug, PartialEq)]
pub struct Settling {
    /// By vertex.
    pub layout: Vec<Position>,
    /// One that contradicts those before it is left out.
    pub rows: Vec<Arc<Row>>,
    pub contacts: Vec<Edge>,
}

/// A square that is being dragged, and where its centre is wanted.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pull {
    pub square: Subsquare,
    pub to: Position,
}

impl Settling {
    /// Moves the squares to where they settle, and marks those that can move no more.
    pub fn place(&self, squares: &mut [LooseSquare], pull: Option<Pull>) {
        let order = squares.len();
        let space = Space { order };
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
        let pulled = pull.into_iter().flat_map(|pull| space.pull(pull));
        let touching =
            (self.contacts.iter()).flat_map(|&edge| space.contact(edge, resting_size / 3.0));
        let visible = Subsquare::all(order).flat_map(|at| space.bounds(at, resting_size / 2.0));
        keep_within(&mut point, pulled.chain(touching).chain(visible), &normals);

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
struct Space {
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

impl Space {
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

    /// The square's centre is bounded from all four sides.
    fn pull(self, Pull { square, to }: Pull) -> Vec<Constraint> {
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

/// Hildreth's method: each bound in turn pushes just hard enough, along a direction that keeps the
/// equations true.
fn keep_within(point: &mut [f64], bounds: impl Iterator<Item = Constraint>, normals: &Normals) {
    struct Push {
        bound: Constraint,
        direction: Vec<f64>,
        force: f64,
    }
    let push = |bound: Constraint| {
        Some(Push {
            direction: normals.free_part(&bound.form)?,
            bound,
            force: 0.0,
        })
    };
    let mut pushes: Vec<Push> = bounds.filter_map(push).collect();
    for _ in 0..SWEEPS {
        let mut largest: f64 = 0.0;
        for push in &mut pushes {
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
