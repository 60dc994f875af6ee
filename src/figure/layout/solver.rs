//! Placing points along a line, where springs push and pull on linear measures of their places.
//!
//! Every spring's energy is convex, so there is one best layout, and it has any symmetry that the springs
//! have. Newton's method finds it from any start. It needs only forces, and never the energy with its
//! logarithms, so it is all arithmetic and square roots.

use std::ops::{Add, Mul, Sub};

use super::sparse::SparseMatrix;

/// Stiff springs are brought in by stages, since Newton's method is slow among them from afar.
const STIFFEST_BY_STAGE: [f64; 3] = [0.02, 2.0, f64::INFINITY];
const MAX_STEPS: usize = 20;
/// A stage ends when nothing moves further than this, in points.
const CONVERGED_DISTANCE: f64 = 0.005;
const HALVINGS: usize = 10;

/// A constant plus multiples of some unknowns, in points.
#[derive(Clone, Default)]
pub struct LinearForm {
    multiples: Vec<(usize, f64)>,
    constant: f64,
}

impl LinearForm {
    pub fn unknown(index: usize) -> LinearForm {
        LinearForm {
            multiples: vec![(index, 1.0)],
            constant: 0.0,
        }
    }

    pub fn fixed(constant: f64) -> LinearForm {
        LinearForm::default() + constant
    }

    pub fn at(&self, unknowns: &[f64]) -> f64 {
        self.constant + self.change(unknowns)
    }

    fn change(&self, step: &[f64]) -> f64 {
        let terms = self.multiples.iter();
        terms.map(|&(index, multiple)| multiple * step[index]).sum()
    }
}

impl Add for LinearForm {
    type Output = LinearForm;
    fn add(mut self, other: LinearForm) -> LinearForm {
        for (index, multiple) in other.multiples {
            match self.multiples.iter_mut().find(|(own, _)| *own == index) {
                Some((_, own)) => *own += multiple,
                None => self.multiples.push((index, multiple)),
            }
        }
        self + other.constant
    }
}

impl Add<f64> for LinearForm {
    type Output = LinearForm;
    fn add(mut self, constant: f64) -> LinearForm {
        self.constant += constant;
        self
    }
}

impl Mul<f64> for LinearForm {
    type Output = LinearForm;
    fn mul(mut self, factor: f64) -> LinearForm {
        for (_, multiple) in &mut self.multiples {
            *multiple *= factor;
        }
        self.constant *= factor;
        self
    }
}

impl Sub for LinearForm {
    type Output = LinearForm;
    fn sub(self, other: LinearForm) -> LinearForm {
        self + other * -1.0
    }
}

#[derive(Clone, Copy)]
pub enum Spring {
    /// This spring makes its measure positive, and then as large as it can. Under a force F, the measure is
    /// weight / F − F / stiffness: so spare room is shared by weight, and a shortage evenly.
    Push { weight: f64, stiffness: f64 },
    /// This spring draws its measure to zero, with a force that levels off once that is further than `ease`.
    Pull { strength: f64, ease: f64 },
}

impl Spring {
    /// The spring's force at a length, and how fast that falls as the length grows.
    fn response(self, length: f64, stiffest: f64) -> (f64, f64) {
        match self {
            Spring::Push { weight, stiffness } => {
                let stiffness = stiffness.min(stiffest);
                let root = (length * length + 4.0 * weight / stiffness).sqrt();
                // The two are equal, and each is chosen where nothing cancels.
                let force = if length > 0.0 {
                    2.0 * weight / (root + length)
                } else {
                    stiffness * (root - length) / 2.0
                };
                (force, force / root)
            }
            Spring::Pull { strength, ease } => {
                let ease = ease.max(strength / stiffest);
                let root = (length * length + ease * ease).sqrt();
                let rate = strength * ease * ease / (root * root * root);
                (-strength * length / root, rate)
            }
        }
    }
}

/// The places at which the springs balance.
pub fn balance(springs: &[(LinearForm, Spring)], mut places: Vec<f64>) -> Vec<f64> {
    let unknowns =
        |(measure, _): &(LinearForm, Spring)| measure.multiples.iter().map(|it| it.0).collect();
    let mut rates = SparseMatrix::new(places.len(), springs.iter().map(unknowns));
    for stiffest in STIFFEST_BY_STAGE {
        for _ in 0..MAX_STEPS {
            let step = newton_step(springs, &places, stiffest, &mut rates);
            let share = best_share(springs, &places, &step, stiffest);
            for (place, change) in places.iter_mut().zip(&step) {
                *place += share * change;
            }
            if step.iter().all(|change| change.abs() < CONVERGED_DISTANCE) {
                break;
            }
        }
    }
    places
}

fn newton_step(
    springs: &[(LinearForm, Spring)],
    places: &[f64],
    stiffest: f64,
    rates: &mut SparseMatrix,
) -> Vec<f64> {
    let mut forces = vec![0.0; places.len()];
    rates.clear();
    for (measure, spring) in springs {
        let (force, rate) = spring.response(measure.at(places), stiffest);
        for &(row, multiple) in &measure.multiples {
            forces[row] += force * multiple;
            for &(column, other) in measure.multiples.iter().filter(|(at, _)| *at <= row) {
                rates.add(row, column, rate * multiple * other);
            }
        }
    }
    rates.solve(&forces)
}

/// How much of a step to take: about as far as the springs go on helping it.
fn best_share(
    springs: &[(LinearForm, Spring)],
    places: &[f64],
    step: &[f64],
    stiffest: f64,
) -> f64 {
    let along = |(measure, spring): &(LinearForm, Spring)| {
        (measure.at(places), measure.change(step), *spring)
    };
    let springs: Vec<_> = springs.iter().map(along).collect();
    let help = |share: f64| -> f64 {
        let each = springs.iter().map(|&(length, change, spring)| {
            change * spring.response(length + share * change, stiffest).0
        });
        each.sum()
    };
    let slight = 0.1 * help(0.0);
    let mut bounds = 0.0..1.0;
    let mut share = 1.0;
    for _ in 0..HALVINGS {
        match help(share) {
            help if help < -slight => bounds.end = share,
            help if help > slight && share < 1.0 => bounds.start = share,
            _ => break,
        }
        share = (bounds.start + bounds.end) / 2.0;
    }
    share
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The places of the joints in a chain of springs between 0 and 60, each with a length of its own.
    fn joints(links: [(f64, f64); 3]) -> Vec<f64> {
        let ends = [
            LinearForm::fixed(0.0),
            LinearForm::unknown(0),
            LinearForm::unknown(1),
            LinearForm::fixed(60.0),
        ];
        let spring = |(ends, (own, weight)): (&[LinearForm], (f64, f64))| {
            let stiffness = 1e4;
            let measure = ends[1].clone() - ends[0].clone() + -own;
            (measure, Spring::Push { weight, stiffness })
        };
        let springs: Vec<_> = ends.windows(2).zip(links).map(spring).collect();
        let places = balance(&springs, vec![500.0, -500.0]);
        places
            .iter()
            .map(|place| (10.0 * place).round() / 10.0)
            .collect()
    }

    #[test]
    fn spare_room_is_shared_by_weight_and_a_shortage_evenly() {
        assert_eq!(joints([(30.0, 1.0), (0.0, 2.0), (0.0, 3.0)]), [35.0, 45.0]);
        assert_eq!(
            joints([(30.0, 1.0), (20.0, 2.0), (19.0, 3.0)]),
            [27.0, 44.0]
        );
    }
}
