//! An equation as two sums of lengths that are equal: drawn as two bars, and as arrows on the squares.

use super::maths::{sum, symbol};
use crate::figure::{Dimension, LooseSquare};
use crate::linear::Row;
use crate::tiling::{Square, Subsquare};
use crate::transversal::{Colour, Edge, Quantity, Unknown};

/// Short bars are not stretched to fill more than this share of the whole would.
const LEAST_EXTENT: f64 = 0.5;
/// The size, as a share of the whole, under which a square has no room for an arrow.
const LEAST_ARROW: f64 = 0.12;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct BarEquation {
    pub sums: [LengthSum; 2],
}

/// Lengths laid end to end.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct LengthSum {
    /// Each unknown, and how many times it is taken.
    pub unknowns: Vec<(Unknown, u64)>,
    /// How many times the side of the whole is taken, and how that is written.
    pub wholes: Option<(u64, String)>,
    /// The way in which its sizes, and the whole, are measured.
    pub along: Colour,
}

/// One sum, at the squares' present lengths.
#[derive(Clone, Debug, PartialEq)]
pub struct Bar {
    pub formula: String,
    pub pieces: Vec<BarPiece>,
    /// Where it ends. All lengths are shares of the room that the two bars have.
    pub end: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct BarPiece {
    pub formula: String,
    pub start: f64,
    /// The length of a square that has turned inside out is negative.
    pub length: f64,
    pub times: u64,
    /// The tint of the piece's square, if that has one. The whole has none.
    pub tint: Option<u8>,
}

impl LengthSum {
    fn new(unknowns: impl IntoIterator<Item = Unknown>, along: Colour) -> LengthSum {
        LengthSum {
            unknowns: unknowns.into_iter().map(|unknown| (unknown, 1)).collect(),
            wholes: None,
            along,
        }
    }

    pub fn of_sizes(squares: &[Subsquare], along: Colour) -> LengthSum {
        let sizes = squares.iter().map(|&square| Quantity::Length.of(square));
        LengthSum::new(sizes, along)
    }

    pub fn whole(name: &str, along: Colour) -> LengthSum {
        LengthSum {
            wholes: Some((1, name.to_owned())),
            ..LengthSum::new([], along)
        }
    }

    fn pieces(&self, squares: &[LooseSquare], width: f64) -> Vec<BarPiece> {
        let piece = |formula, length: f64, times: u64, tint| BarPiece {
            formula,
            start: 0.0,
            length: length * times as f64,
            times,
            tint,
        };
        let of_unknown = |&(unknown, times): &(Unknown, u64)| {
            let square = squares.get(unknown.subsquare.index())?;
            let length = match unknown.quantity {
                Quantity::X => square.x,
                Quantity::Y => square.y,
                Quantity::Length => square.size,
            };
            let formula = sum([(symbol(unknown), i128::from(times))].into_iter());
            Some(piece(formula, length, times, square.tint))
        };
        let whole = match self.along {
            Colour::NorthSouth => 1.0,
            Colour::WestEast => width,
        };
        let wholes = self.wholes.clone();
        let mut pieces: Vec<BarPiece> = self.unknowns.iter().filter_map(of_unknown).collect();
        pieces.extend(wholes.map(|(times, name)| piece(name, whole, times, None)));
        // Under a wrong guess a length may be negative. Those come last, so that the others never overlap.
        pieces.sort_by_key(|piece| piece.length < -1e-6);
        let mut reached = 0.0;
        for piece in &mut pieces {
            piece.start = reached;
            reached += piece.length;
        }
        pieces
    }
}

impl BarEquation {
    /// From the West or North side to the line where the two squares meet, through the first and
    /// straight to the second. `whole` is how the side of the whole is written.
    pub fn of_edge(Edge { from, to, colour }: Edge, whole: &str) -> BarEquation {
        let place = Quantity::along(colour);
        let through = |square| [place.of(square), Quantity::Length.of(square)];
        let first = LengthSum::new(from.subsquare().into_iter().flat_map(through), colour);
        let second = match to.subsquare() {
            Some(square) => LengthSum::new([place.of(square)], colour),
            None => LengthSum::whole(whole, colour),
        };
        let sums = if from.is_cardinal() {
            [second, first]
        } else {
            [first, second]
        };
        BarEquation { sums }
    }

    /// A row's positive terms against its negative ones, in a whole of the given side.
    pub fn of_row(row: &Row, order: usize, side: u64, along: Colour) -> BarEquation {
        let sum = |sign: i64| {
            let terms = row.terms().filter(|term| term.coefficient.signum() == sign);
            let times = row.constant().unsigned_abs();
            let wholes = (times, (u128::from(times) * u128::from(side)).to_string());
            LengthSum {
                unknowns: terms
                    .map(|term| {
                        let unknown = Unknown::of_column(term.column, order);
                        (unknown, term.coefficient.unsigned_abs())
                    })
                    .collect(),
                wholes: (row.constant().signum() == -sign).then_some(wholes),
                along,
            }
        };
        BarEquation {
            sums: [sum(1), sum(-1)],
        }
    }

    /// The squares along the North side against those down the West: the whole is a square.
    pub fn of_width_and_height(squares: &[Square]) -> BarEquation {
        let sum = |along, places: fn(&Square) -> (u64, u64)| {
            let mut against: Vec<Subsquare> = Subsquare::all(squares.len())
                .filter(|&at| places(&squares[at]).0 == 0 && squares[at].size > 0)
                .collect();
            against.sort_by_key(|&at| places(&squares[at]));
            LengthSum::of_sizes(&against, along)
        };
        BarEquation {
            sums: [
                sum(Colour::WestEast, |square| (square.y, square.x)),
                sum(Colour::NorthSouth, |square| (square.x, square.y)),
            ],
        }
    }

    pub fn dimensions(&self) -> Vec<Dimension> {
        let of_sum = |(index, sum): (usize, &LengthSum)| {
            let dimension = |&(unknown, _): &(Unknown, u64)| Dimension {
                unknown,
                along: match unknown.quantity {
                    Quantity::X => Colour::WestEast,
                    Quantity::Y => Colour::NorthSouth,
                    Quantity::Length => sum.along,
                },
                is_second: index == 1,
            };
            sum.unknowns.iter().map(dimension).collect::<Vec<_>>()
        };
        self.sums.iter().enumerate().flat_map(of_sum).collect()
    }

    /// The arrows that add something to a picture of these squares. A size needs no arrow once it is written in its
    /// square, and the arrow would hide a small one.
    pub fn dimensions_among(&self, squares: &[LooseSquare]) -> Vec<Dimension> {
        let mut dimensions = self.dimensions();
        dimensions.retain(|Dimension { unknown, .. }| {
            let square = squares.get(unknown.subsquare.index());
            let has_room =
                |square: &LooseSquare| square.size_label.is_none() && square.size > LEAST_ARROW;
            unknown.quantity != Quantity::Length || square.is_some_and(has_room)
        });
        dimensions
    }

    /// For squares in a frame of this width, and of height 1.
    pub fn bars(&self, squares: &[LooseSquare], width: f64) -> [Bar; 2] {
        let pieces = self.sums.each_ref().map(|sum| sum.pieces(squares, width));
        let ends = || {
            let all = pieces.iter().flatten();
            all.map(|piece| piece.start + piece.length)
        };
        let least = ends().fold(0.0, f64::min);
        let extent = (ends().fold(0.0, f64::max) - least).max(LEAST_EXTENT);
        pieces.map(|mut pieces| {
            let length: f64 = pieces.iter().map(|piece| piece.length).sum();
            for piece in &mut pieces {
                piece.start = (piece.start - least) / extent;
                piece.length /= extent;
            }
            Bar {
                formula: sum(pieces.iter().map(|piece| (piece.formula.clone(), 1))),
                end: (length - least) / extent,
                pieces,
            }
        })
    }
}
