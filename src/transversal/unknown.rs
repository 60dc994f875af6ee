//! The 3N unknowns, and the local equation of an edge (the paper's section 3), in the unit square.

use super::{Colour, Edge};
use crate::linear::{Column, MAX_UNKNOWNS, Term};
use crate::planar::MAX_INNER;
use crate::tiling::Subsquare;

const _: () = assert!(Unknown::count(MAX_INNER) <= MAX_UNKNOWNS);

/// What is unknown of a square: its North-West corner and its size.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Quantity {
    X,
    Y,
    Length,
}

impl Quantity {
    pub const ALL: [Quantity; 3] = [Quantity::X, Quantity::Y, Quantity::Length];

    /// The coordinate that grows along an edge of this colour.
    #[inline(always)]
    pub fn along(colour: Colour) -> Quantity {
        match colour {
            Colour::NorthSouth => Quantity::Y,
            Colour::WestEast => Quantity::X,
        }
    }

    #[inline(always)]
    pub fn of(self, subsquare: Subsquare) -> Unknown {
        Unknown {
            quantity: self,
            subsquare,
        }
    }
}

/// One of the unknowns. The columns are all the x, then all the y, then all the lengths.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Unknown {
    pub quantity: Quantity,
    pub subsquare: Subsquare,
}

impl Unknown {
    pub const fn count(order: usize) -> usize {
        Quantity::ALL.len() * order
    }

    pub fn columns(
        order: usize,
    ) -> impl DoubleEndedIterator<Item = Column> + ExactSizeIterator + Clone {
        Column::all(Unknown::count(order))
    }

    pub fn of_column(column: Column, order: usize) -> Unknown {
        Quantity::ALL[column.index() / order].of(Subsquare::new(column.index() % order))
    }

    #[inline(always)]
    pub fn column(self, order: usize) -> Column {
        Column::new(self.quantity as usize * order + self.subsquare.index())
    }

    pub fn symbol(self) -> &'static str {
        ["x", "y", "L"][self.quantity as usize]
    }
}

/// Σ coefficient × unknown = constant, for one edge.
pub struct LocalEquation {
    /// The terms that would be a cardinal's have the coefficient 0.
    pub terms: [Term; 3],
    pub constant: i64,
}

impl LocalEquation {
    /// For a West-East edge from i to j, x_i + L_i − x_j = 0. From West it is x_j = 0, and to East it is
    /// x_i + L_i = 1. Likewise y.
    #[inline(always)]
    pub fn of(Edge { from, to, colour }: Edge, order: usize) -> LocalEquation {
        let term = |quantity: Quantity, subsquare: Option<Subsquare>, sign: i64| Term {
            column: quantity
                .of(subsquare.unwrap_or(Subsquare::new(0)))
                .column(order),
            coefficient: sign * i64::from(subsquare.is_some()),
        };
        let along = Quantity::along(colour);
        LocalEquation {
            terms: [
                term(along, from.subsquare(), 1),
                term(Quantity::Length, from.subsquare(), 1),
                term(
                    along,
                    to.subsquare(),
                    if from.is_cardinal() { 1 } else { -1 },
                ),
            ],
            constant: to.is_cardinal().into(),
        }
    }
}
