//! The local equations (the paper's section 3), in the unit square.

use std::sync::Arc;

use super::{Choice, Colour, Colouring, Edge, Ending, Event, Reason, Watcher, Wiring};
use crate::linear::{Echelon, Overflow, Row, Solution, Verdict};
use crate::planar::CARDINALS;
use crate::tiling::Square;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quantity {
    X,
    Y,
    Length,
}

/// One of the 3N unknowns. The columns are all the x, then all the y, then all the lengths.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Unknown {
    pub quantity: Quantity,
    pub subsquare: usize,
}

impl Unknown {
    pub fn of_column(column: usize, order: usize) -> Unknown {
        Unknown {
            quantity: [Quantity::X, Quantity::Y, Quantity::Length][column / order],
            subsquare: column % order,
        }
    }

    #[inline]
    pub fn column(self, order: usize) -> usize {
        self.quantity as usize * order + self.subsquare
    }

    pub fn symbol(self) -> &'static str {
        ["x", "y", "L"][self.quantity as usize]
    }
}

/// Σ coefficient × unknown = constant, for one edge.
pub struct LocalEquation {
    /// Columns and their coefficients. A cardinal leaves some of them 0.
    pub terms: [(usize, i64); 3],
    pub constant: i64,
}

/// For a West-East edge from i to j, x_i + L_i − x_j = 0, where West is at 0 and East at 1; likewise y.
#[inline(always)]
pub fn local_equation(Edge { from, to, colour }: Edge, order: usize) -> LocalEquation {
    let along = if colour == Colour::WestEast {
        Quantity::X
    } else {
        Quantity::Y
    };
    let column = |quantity, vertex: usize| {
        Unknown {
            quantity,
            subsquare: vertex.saturating_sub(CARDINALS),
        }
        .column(order)
    };
    let (leaves, arrives) = (i64::from(from >= CARDINALS), i64::from(to >= CARDINALS));
    let terms = [
        (column(along, from), leaves),
        (column(Quantity::Length, from), leaves),
        (column(along, to), arrives * (1 - 2 * leaves)),
    ];
    LocalEquation {
        terms,
        constant: 1 - arrives,
    }
}

/// Whether a branch goes on or has ended.
pub type Outcome = Result<Option<Ending>, Overflow>;

/// The equations of the edges decided so far.
#[derive(Clone, Debug)]
pub struct Equations {
    order: usize,
    echelon: Echelon,
}

impl Equations {
    pub fn new(order: usize) -> Equations {
        Equations {
            order,
            echelon: Echelon::new(3 * order),
        }
    }

    pub fn order(&self) -> usize {
        self.order
    }

    pub fn rank(&self) -> usize {
        self.echelon.rank()
    }

    #[inline]
    pub fn truncate(&mut self, rank: usize) {
        self.echelon.truncate(rank);
    }

    /// Adds the equation of a newly decided edge.
    #[inline(always)]
    pub fn add(
        &mut self,
        wiring: &Wiring,
        choice: Choice,
        reason: Reason,
        watcher: &mut impl Watcher,
    ) -> Outcome {
        let equation = local_equation(choice.edge(wiring), self.order);
        watcher.see(|| {
            Event::Decided(
                choice,
                reason,
                Arc::new(Row::new(&equation.terms, equation.constant)),
            )
        });
        let verdict =
            self.echelon
                .add(&equation.terms, equation.constant, |combination, row| {
                    watcher.see(|| Event::Combined(combination, Arc::new(row.clone())));
                })?;
        if verdict == Verdict::Inconsistent {
            return Ok(Some(Ending::Inconsistent));
        }
        let row = self.echelon.latest();
        watcher.see(|| Event::Reduced(verdict));
        let lengths_only = matches!(verdict, Verdict::New { pivot } if pivot >= 2 * self.order);
        Ok((lengths_only && !row.admits_proper_fractions()).then_some(Ending::ImpossibleRow))
    }

    /// Solves the equations of a finished colouring, and says what came of it.
    pub fn conclude<W: Watcher>(
        &self,
        wiring: &Wiring,
        colouring: &Colouring,
        watcher: &mut W,
    ) -> Result<Ending, Overflow> {
        let Some(solution) = self.echelon.solve()? else {
            return Ok(Ending::Underdetermined);
        };
        let side = solution.denominator.unsigned_abs();
        for column in (0..3 * self.order).rev() {
            watcher.see(|| Event::Substituted {
                unknown: column,
                value: solution.value(column),
            });
            let Unknown {
                quantity,
                subsquare,
            } = Unknown::of_column(column, self.order);
            if quantity == Quantity::Length
                && !(1..solution.denominator).contains(&solution.numerators[column])
            {
                return Ok(Ending::OutOfRange {
                    subsquare,
                    length: solution.value(column),
                });
            }
        }
        watcher.see(|| Event::Scaled { side });
        for index in 0..wiring.edges() {
            let Some(edge) = colouring
                .edge(wiring, index)
                .filter(|e| e.from.min(e.to) >= CARDINALS)
            else {
                continue;
            };
            let span = |vertex: usize| {
                let (x, y, size) = self.placed(&solution, vertex - CARDINALS);
                let start = if edge.colour == Colour::NorthSouth {
                    x
                } else {
                    y
                };
                start
                    .checked_add(size)
                    .map(|end| (start, end))
                    .ok_or(Overflow)
            };
            let [a, b] = [span(edge.from)?, span(edge.to)?];
            if a.1 < b.0 || b.1 < a.0 {
                return Ok(Ending::Apart {
                    edge: index,
                    spans: [a, b],
                });
            }
        }
        let square = |subsquare| {
            let (x, y, size) = self.placed(&solution, subsquare);
            Square {
                x: x.unsigned_abs(),
                y: y.unsigned_abs(),
                size: size.unsigned_abs(),
            }
        };
        Ok(Ending::Solution {
            side,
            squares: (0..self.order).map(square).collect(),
        })
    }

    fn placed(&self, solution: &Solution, subsquare: usize) -> (i64, i64, i64) {
        let value = |quantity| {
            solution.numerators[Unknown {
                quantity,
                subsquare,
            }
            .column(self.order)]
        };
        (
            value(Quantity::X),
            value(Quantity::Y),
            value(Quantity::Length),
        )
    }
}
