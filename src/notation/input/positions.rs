//! Each square as x, y and size, counted from 0 or from 1: `(0,0,2) (2,0,1) (2,1,1)`.
//! The order, the side, or the width and height may come first.

use std::collections::BTreeSet;

use super::bare::{BareCode, numbers};
use crate::notation::error::{ReadAttempt, ReadError, ReadProblem};
use crate::notation::key::FieldName;
use crate::notation::reading::Evidence;
use crate::notation::stated::Stated;
use crate::notation::text::Number;
use crate::notation::written::{NumberForm, Written};
use crate::tiling::MAX_SQUARES;

/// Other columns that rows may have. Only a head can settle them.
const HEADS: &str =
    "size x y, x1 y1 x2 y2, x1 x2 y1 y2, name x y size, name size x y, x y size name";

pub fn read(code: &BareCode) -> Option<(Evidence, ReadAttempt)> {
    let attempts = Triples::all(code)
        .into_iter()
        .filter_map(|split| split.read(code));
    let attempt = attempts.min_by_key(Result::is_err);
    let attempt =
        (attempt.clone().filter(Result::is_ok)).or_else(|| head_that_tiles(code).or(attempt))?;
    let evidence = match &attempt {
        // The first row of any positions tiles by itself.
        Ok(dissection) if dissection.order() == 1 => Evidence::Guess,
        _ if code.span.inside().is_some() && code.span.flat().is_none() => Evidence::Whole,
        _ => Evidence::Form,
    };
    Some((evidence, attempt))
}

fn head_that_tiles(code: &BareCode) -> Option<ReadAttempt> {
    let length = code
        .row_length()
        .filter(|length| matches!(length, 3 | 4) && code.rows().len() <= MAX_SQUARES)?;
    let rows = Vec::from_iter(code.rows().iter().copied().map(numbers));
    let tiles = |head: &&str| {
        let keys = Vec::from_iter(head.split(' ').map(FieldName::named));
        let column = |key| keys.iter().position(|&known| known == Some(key));
        let squares = rows
            .iter()
            .map(|row| named_square(0, |key| Some(Ok(row[column(key)?]))));
        keys.len() == length && of_squares(Stated::default(), squares).is_ok()
    };
    let hint = format!("as they tile under “{}”", HEADS.split(", ").find(tiles)?);
    Some(Err(ReadProblem::NeedsHead(hint).into()))
}

/// Lines of three or four numbers that are nothing else.
pub fn unnamed_columns(code: &BareCode) -> Option<(Evidence, ReadAttempt)> {
    code.span.flat().filter(|_| code.has_several_lines())?;
    let heads = match code.row_length()? {
        4 => "such as “x y width height”, “x1 y1 x2 y2” or “name x y size”",
        3 => "such as “size x y”, or “x y size” to see what is wrong with them",
        _ => return None,
    };
    Some((
        Evidence::Guess,
        Err(ReadProblem::NeedsHead(heads.to_owned()).into()),
    ))
}

pub fn of_squares(
    stated: Stated,
    squares: impl Iterator<Item = Result<[Number; 3], ReadError>>,
) -> ReadAttempt {
    let squares: Vec<[Number; 3]> = squares.collect::<Result<_, _>>()?;
    Written::read(NumberForm::Positions, stated, squares.into_flattened())
}

/// The fault of a table or a record that `has` no column or field for something that a square needs.
pub fn missing(holder: &str, has: impl Fn(&[FieldName]) -> bool) -> Option<ReadProblem> {
    let (name, _) = FieldName::OF_SQUARE
        .into_iter()
        .find(|(_, keys)| !has(keys))?;
    let cause = format!("the {holder} {name} is missing: each square needs x, y and size");
    Some(ReadProblem::Malformed(cause))
}

/// A square's x, y and size, from the named fields or columns that `get` looks up. `count` starts at 1.
pub fn named_square(
    count: usize,
    get: impl Fn(FieldName) -> Option<Result<Number, ReadError>>,
) -> Result<[Number; 3], ReadError> {
    let lacks = |name| ReadProblem::Malformed(format!("square {count} has no “{name}”"));
    // Where it starts along one axis, and its length if its far edge is given.
    let span = |[near, either, far]: [FieldName; 3], name| {
        let (start, end) = match get(near) {
            Some(start) => (start?, get(far).or_else(|| get(either))),
            None => (get(either).ok_or_else(|| lacks(name))??, get(far)),
        };
        let length = end.map(|end| {
            Ok(Number {
                value: end?.value.saturating_sub(start.value),
                length: 0,
                ..start
            })
        });
        Ok::<_, ReadError>((start, length))
    };
    let (x, across) = span([FieldName::X, FieldName::X1, FieldName::Right], "x")?;
    let (y, down) = span([FieldName::Y, FieldName::Y1, FieldName::Bottom], "y")?;
    if let Some(size) = get(FieldName::Size).or_else(|| get(FieldName::Side)) {
        return Ok([x, y, size?]);
    }
    if across.is_some() != down.is_some() {
        return Err(lacks(if across.is_some() { "y2" } else { "x2" }).into());
    }
    let width = get(FieldName::Width)
        .or(across)
        .ok_or_else(|| lacks("size"))??;
    let height = get(FieldName::Height).or(down).unwrap_or(Ok(width))?;
    if width.value != height.value {
        let cause = format!(
            "square {count} is {} × {}, which is not a square",
            width.value, height.value
        );
        return Err(ReadProblem::NotASquare(cause).at(width.line as usize));
    }
    // No one number can be corrected where another repeats it.
    Ok([x, y, width].map(|it| Number {
        length: if width == height { it.length } else { 0 },
        ..it
    }))
}

/// One way to divide a code into a header and squares.
struct Triples {
    header: Vec<Number>,
    rows: Vec<Vec<Number>>,
    /// Whether the text itself sets each square apart.
    is_marked: bool,
}

impl Triples {
    fn all(code: &BareCode) -> Vec<Triples> {
        let rows = Vec::from_iter(code.rows().iter().copied().map(numbers));
        let short = rows.iter().take(3).take_while(|row| row.len() < 3).count();
        let mut splits = Vec::new();
        let mut add = |header: Vec<Number>, rows: Vec<Vec<Number>>, is_marked| {
            if header.len() <= 3 && !rows.is_empty() {
                splits.push(Triples {
                    header,
                    rows,
                    is_marked,
                });
            }
        };
        add(
            rows[..short].concat(),
            rows[short..].to_vec(),
            rows.len() > 1,
        );
        if short == 0 && rows.len() > 1 && rows[0][0].value == rows.len() as u64 - 1 {
            add(rows[0].clone(), rows[1..].to_vec(), true);
        }
        let run = code.flat().unwrap_or_default();
        for length in (run.len() % 3..=run.len().min(3)).step_by(3) {
            let (header, triples) = run.split_at(length);
            if length == 0 || header[0].value == triples.len() as u64 / 3 {
                add(
                    header.to_vec(),
                    triples.chunks(3).map(<[_]>::to_vec).collect(),
                    false,
                );
            }
        }
        splits
    }

    fn read(&self, code: &BareCode) -> Option<ReadAttempt> {
        let (rows, count) = (&self.rows, self.rows.len());
        let corner = |row: &[Number]| Some([row.first()?.value, row.get(1)?.value]);
        let has_corner = |at| rows.iter().any(|row| corner(row) == Some([at; 2]));
        let triples = rows.iter().filter(|row| row.len() == 3).count();
        // Programs that pack rectangles write x, y, width and height.
        let has_heights = rows
            .iter()
            .all(|row| matches!(row[..], [_, _, w, h] if w.value == h.value));
        let is_regular = triples == count || has_heights && count > 1;
        let is_aligned = self.is_marked || count == 1 || !code.has_several_lines();
        // Sizes are never zero, so a row that starts 0, 0 can hardly be anything but a position.
        let is_certain = has_corner(0) && (2 * triples >= count || has_heights) && is_aligned
            || code.is_chosen();
        if !(is_certain || is_regular && (self.is_marked || has_corner(0))) {
            return None;
        }
        let square = |(count, row): (usize, &Vec<Number>)| match row[..] {
            [x, y, size] => Ok([x, y, size]),
            [x, y, size, _] if has_heights => Ok([x, y, Number { length: 0, ..size }]),
            [first, ..] => Err(ReadProblem::NotATriple(count, row.len()).at(first.line as usize)),
            [] => Err(ReadProblem::NotATriple(count, 0).into()),
        };
        let tile = |stated| of_squares(stated, (1..).zip(rows).map(square));
        let attempt = self
            .meanings()
            .into_iter()
            .map(tile)
            .min_by_key(Result::is_err)?;
        // Counted from 1, positions could be any numbers, so more is needed to call them that.
        let is_counted = self
            .header
            .first()
            .is_some_and(|it| it.value == count as u64)
            && count > 1;
        let corners = || BTreeSet::from_iter(rows.iter().map(|row| corner(row)));
        let is_listed = || is_counted || count > 2 && corners().len() == count;
        let is_like =
            || self.header.len() < 3 && (is_counted && count > 3 || has_corner(1) && is_listed());
        (attempt.is_ok() || is_certain || is_like()).then_some(attempt)
    }

    /// What the header may state, the usual first.
    fn meanings(&self) -> Vec<Stated> {
        let header = Stated::header;
        match self.header[..] {
            [order, width, height] => vec![header(Some(order), [width, height])],
            [a, b] => vec![
                header(Some(a), [b, b]),
                header(None, [a, b]),
                header(Some(b), [a, a]),
            ],
            [a] => vec![
                Stated {
                    order: Some(a),
                    ..Stated::default()
                },
                header(None, [a, a]),
            ],
            _ => vec![Stated::default()],
        }
    }
}
