//! The local equations of a colouring, reduced as its edges are decided and solved when all are.

use std::sync::Arc;

use super::unknown::LocalEquation;
use super::{
    Choice, Colour, Colouring, Ending, Event, Quantity, Reason, Span, Unknown, Watcher, Wiring,
};
use crate::linear::{Echelon, Overflow, Row, Solution, Verdict};
use crate::tiling::{Square, Subsquare};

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
            echelon: Echelon::new(Unknown::count(order)),
        }
    }

    pub fn order(&self) -> usize {
        self.order
    }

    pub fn rank(&self) -> usize {
        self.echelon.rank()
    }

    /// Goes back to when the rank was this.
    #[inline]
    pub fn truncate(&mut self, rank: usize) {
        self.echelon.truncate(rank);
    }

    /// Adds the equation of a newly decided edge, and says if that ends the branch.
    #[inline(always)]
    pub fn add(
        &mut self,
        wiring: &Wiring,
        choice: Choice,
        reason: Reason,
        watcher: &mut impl Watcher,
    ) -> Result<Option<Ending>, Overflow> {
        let LocalEquation { terms, constant } = LocalEquation::of(choice.edge(wiring), self.order);
        watcher.see(|| Event::Decided(choice, reason, Arc::new(Row::new(&terms, constant))));
        let verdict = self.echelon.add(&terms, constant, |combination, row| {
            watcher.see(|| Event::Combined(combination, Arc::new(row.clone())));
        })?;
        if verdict == Verdict::Inconsistent {
            return Ok(Some(Ending::Inconsistent));
        }
        watcher.see(|| Event::Reduced(verdict));
        // The lengths come last, so a row that starts with one holds nothing else.
        let first_length = Quantity::Length.of(Subsquare::new(0)).column(self.order);
        let lengths_only = matches!(verdict, Verdict::New { pivot } if pivot >= first_length);
        let is_impossible = lengths_only && !self.echelon.latest().admits_proper_fractions();
        Ok(is_impossible.then_some(Ending::ImpossibleRow))
    }

    /// Solves the equations of a finished colouring, and says what came of it.
    pub fn conclude(
        &self,
        wiring: &Wiring,
        colouring: &Colouring,
        watcher: &mut impl Watcher,
    ) -> Result<Ending, Overflow> {
        let Some(solution) = self.echelon.solve()? else {
            return Ok(Ending::Underdetermined);
        };
        for column in Unknown::columns(self.order).rev() {
            watcher.see(|| Event::Substituted {
                column,
                value: solution.value(column),
            });
            let Unknown {
                quantity,
                subsquare,
            } = Unknown::of_column(column, self.order);
            let is_proper = (1..solution.denominator).contains(&solution.numerators[column]);
            if quantity == Quantity::Length && !is_proper {
                return Ok(Ending::OutOfRange {
                    subsquare,
                    length: solution.value(column),
                });
            }
        }
        let side = solution.denominator.unsigned_abs();
        watcher.see(|| Event::Scaled { side });
        if let Some(apart) = self.find_apart(wiring, colouring, &solution)? {
            return Ok(apart);
        }
        let square = |subsquare| {
            let [x, y, size] = Quantity::ALL.map(|quantity| {
                self.scaled(&solution, quantity.of(subsquare))
                    .unsigned_abs()
            });
            Square { x, y, size }
        };
        Ok(Ending::Solution {
            side,
            squares: Subsquare::all(self.order).map(square).collect(),
        })
    }

    /// The first edge whose squares do not touch. Its equation only puts them against one line.
    fn find_apart(
        &self,
        wiring: &Wiring,
        colouring: &Colouring,
        solution: &Solution,
    ) -> Result<Option<Ending>, Overflow> {
        for id in wiring.edges() {
            let Some(edge) = colouring.edge(wiring, id) else {
                continue;
            };
            let Some((from, to)) = edge.from.subsquare().zip(edge.to.subsquare()) else {
                continue;
            };
            let across = match edge.colour {
                Colour::NorthSouth => Quantity::X,
                Colour::WestEast => Quantity::Y,
            };
            let span = |subsquare| {
                let start = self.scaled(solution, across.of(subsquare));
                let length = self.scaled(solution, Quantity::Length.of(subsquare));
                start
                    .checked_add(length)
                    .map(|end| Span { start, end })
                    .ok_or(Overflow)
            };
            let [a, b] = [span(from)?, span(to)?];
            if a.end < b.start || b.end < a.start {
                return Ok(Some(Ending::Apart {
                    edge: id,
                    spans: [a, b],
                }));
            }
        }
        Ok(None)
    }

    /// A value, in a square whose side is the solution's denominator.
    fn scaled(&self, solution: &Solution, unknown: Unknown) -> i64 {
        solution.numerators[unknown.column(self.order)]
    }
}
