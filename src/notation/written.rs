//! The numbers of a code, once its notation has said what each one is. All that is left is geometry.

use super::error::{ReadAttempt, ReadError, ReadProblem};
use super::input_notation::InputNotation;
use super::stated::Stated;
use super::text::Number;
use crate::tiling::{Dissection, Fault, MAX_SQUARES, Square, TilingError};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Written {
    pub form: NumberForm,
    pub stated: Stated,
    pub numbers: Vec<Number>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum NumberForm {
    /// Sizes in tablecode order, across the stated width.
    Sizes,
    /// Sizes in reading order, in groups of these lengths. Each group is level, and the first is the top.
    Groups(Vec<usize>),
    /// Sizes in reading order, across any width.
    SizesAlone,
    /// Each square's x, y and size, counted from 0 or from 1.
    Positions,
}

impl Written {
    pub fn read(form: NumberForm, stated: Stated, numbers: Vec<Number>) -> ReadAttempt {
        let written = Written {
            form,
            stated,
            numbers,
        };
        written.tile().map_err(|problem| {
            let stop = problem
                .square_index()
                .map(|index| written.numbers[index * written.stride()]);
            let error = match stop.filter(|number| number.line > 0) {
                Some(number) => problem.at(number.line as usize),
                None => ReadError::from(problem),
            };
            match written.count() <= MAX_SQUARES {
                true => error.in_numbers(written),
                false => error,
            }
        })
    }

    /// How many numbers a square has.
    pub fn stride(&self) -> usize {
        if self.form == NumberForm::Positions {
            3
        } else {
            1
        }
    }

    /// How many squares there are.
    pub fn count(&self) -> usize {
        self.numbers.len() / self.stride()
    }

    pub fn values(&self) -> Vec<u64> {
        Vec::from_iter(self.numbers.iter().map(|number| number.value))
    }

    pub fn tile(&self) -> Result<Dissection, ReadProblem> {
        if self.count() > MAX_SQUARES {
            return Err(ReadProblem::too_many_squares(self.count()));
        }
        let (values, [width, height]) = (self.values(), self.stated.extent());
        let tiled = match self.form {
            NumberForm::Sizes => Dissection::from_sizes(width.unwrap_or(0), height, &values),
            NumberForm::Groups(ref lengths) => {
                let top: u64 = values[..lengths[0]].iter().sum();
                Dissection::from_sizes(top.max(1), None, &values)
            }
            NumberForm::SizesAlone => return with_any_width(&values, &self.stated),
            NumberForm::Positions => from_positions(&values),
        };
        self.stated
            .check_order(self.count(), tiled.as_ref().err())?;
        let dissection = tiled?;
        if let NumberForm::Groups(lengths) = &self.form {
            check_levels(dissection.squares(), lengths)?;
        }
        self.stated.check(&dissection).map(|()| dissection)
    }
}

pub fn area(sizes: &[u64]) -> u128 {
    sizes.iter().map(|&size| u128::from(size).pow(2)).sum()
}

/// Catalogues bracket crosses in several ways, but none puts two levels in one group. Sizes that do so tile by chance.
fn check_levels(mut squares: &[Square], lengths: &[usize]) -> Result<(), ReadProblem> {
    for (index, &length) in lengths.iter().enumerate() {
        let group = squares.split_off(..length).unwrap_or_default();
        if group.iter().any(|square| square.y != group[0].y) {
            return Err(ReadProblem::UnevenGroup(index));
        }
    }
    Ok(())
}

fn from_positions(values: &[u64]) -> Result<Dissection, TilingError> {
    let triples = values.as_chunks().0.iter();
    let origin = u64::from(triples.clone().map(|&[x, y, _]| x.min(y)).min() == Some(1));
    let squares = triples.map(|&[x, y, size]| Square {
        x: x - origin,
        y: y - origin,
        size,
    });
    Dissection::from_squares(&Vec::from_iter(squares)).map_err(|mut error| {
        // A message gives a position as the text counts it.
        if let Fault::Gap { x, y, .. } | Fault::Overlap { x, y, .. } = &mut *error.fault {
            (*x, *y) = (*x + origin, *y + origin);
        }
        error
    })
}

/// Tries each width that a run of sizes along the top could have. What is `preferred` settles a tie.
fn with_any_width(sizes: &[u64], preferred: &Stated) -> Result<Dissection, ReadProblem> {
    if let Some(index) = sizes.iter().position(|&size| size == 0) {
        return Err(ReadProblem::untiled(Fault::ZeroSize { index }));
    }
    let area = area(sizes);
    let widths = sizes.iter().scan(0, |width, size| {
        *width += size;
        Some(*width)
    });
    let tilings = widths.filter_map(|width| {
        let height = u64::try_from(area / u128::from(width)).ok()?;
        area.is_multiple_of(width.into()).then_some(())?;
        Dissection::from_sizes(width, Some(height), sizes).ok()
    });
    let mut tilings = Vec::from_iter(tilings);
    // The one that is stated comes first, and then the same turned.
    let rank = |it: &Dissection| {
        [(it.width(), it.height()), (it.height(), it.width())]
            .map(|(w, h)| !preferred.has_extent(w, h))
    };
    let best = tilings.iter().map(rank).min();
    tilings.retain(|it| Some(rank(it)) == best);
    let mut tilings = tilings.into_iter().map(|it| (InputNotation::Sizes, it));
    match (tilings.next(), tilings.next()) {
        (None, _) => Err(ReadProblem::SizeList),
        (Some((_, only)), None) => Ok(only),
        (Some(one), Some(other)) => Err(ReadProblem::ambiguous([one, other])),
    }
}
