//! From numbers and brackets to a dissection.

use super::error::Cause;
use super::line::Token;
use crate::tiling::{Dissection, Fault, MAX_SQUARES, Square};

/// A dissection, and whether a header vouches that the code is whole.
pub struct Reading {
    pub dissection: Dissection,
    pub has_header: bool,
}

pub fn read(tokens: &[Token]) -> Result<Reading, Cause> {
    let number = |token: &Token| {
        if let Token::Number(number) = token {
            Some(*number)
        } else {
            None
        }
    };
    let numbers: Vec<u64> = tokens.iter().filter_map(number).collect();
    // The first group is the innermost bracket to close first. What comes before it is a header.
    let close = tokens
        .iter()
        .position(|&token| token == Token::Close)
        .unwrap_or(tokens.len());
    let Some(open) = tokens[..close]
        .iter()
        .rposition(|token| matches!(token, Token::Open(_)))
    else {
        return flat(&numbers);
    };
    let (header, sizes) = numbers.split_at(tokens[..open].iter().filter_map(number).count());
    let lengths = tokens[open..]
        .split(|token| number(token).is_none())
        .map(<[Token]>::len);
    let lengths: Vec<usize> = lengths.filter(|&length| length > 0).collect();
    if open == 0 && lengths.len() <= 1 {
        // One pair of round brackets may be a Bouwkamp code of one row. Any other is a plain list.
        let is_row = tokens[0] == Token::Open('(')
            && !sizes.is_empty()
            && sizes.iter().all(|&size| size == sizes[0]);
        if !is_row {
            return flat(sizes);
        }
    }
    if lengths.iter().all(|&length| length == 3) && has_origin(sizes) {
        return positioned(header, sizes);
    }
    let top: u64 = sizes
        .iter()
        .take(lengths.first().copied().unwrap_or(0))
        .fold(0, |sum, &size| sum.saturating_add(size));
    let count = sizes.len() as u64;
    match *header {
        [.., order, width, height] => with_header(order, width, height, sizes),

        [width, height] if width == top => with_header(count, width, height, sizes)
            .or_else(|error| with_header(width, height, height, sizes).or(Err(error))),
        [order, side] => with_header(order, side, side, sizes),
        [side] if tokens[open] == Token::Open('{') && side == top => {
            with_header(count, side, side, sizes)
        }
        _ => match Dissection::from_sizes(top.max(1), None, sizes) {
            Ok(dissection) => Ok(Reading {
                dissection,
                has_header: false,
            }),
            // Brackets round every size say nothing of the width.
            Err(_) if lengths.iter().all(|&length| length == 1) => sizes_alone(sizes),
            Err(error) => Err(error.into()),
        },
    }
}

/// Numbers with no brackets.
pub fn flat(numbers: &[u64]) -> Result<Reading, Cause> {
    for skipped in [3, 2, 0] {
        let Some((header, triples)) = numbers.split_at_checked(skipped) else {
            continue;
        };
        let is_counted = header
            .first()
            .is_none_or(|&order| order as u128 * 3 == triples.len() as u128);
        if is_counted && triples.len().is_multiple_of(3) && has_origin(triples) {
            return positioned(header, triples);
        }
    }
    let fits = |sizes: &[u64], room: u64| sizes.first().is_some_and(|&first| first <= room);
    // A tablecode is the standard notation, so where it reads, no other reading competes.
    let tablecode = match *numbers {
        [order, width, height, ref sizes @ ..] if fits(sizes, width.min(height)) => {
            match with_header(order, width, height, sizes) {
                Err(error) if order != sizes.len() as u64 => Some(error),
                result => return result,
            }
        }
        _ => None,
    };
    let of_a_square = match *numbers {
        [order, side, ref sizes @ ..] if order == sizes.len() as u64 => {
            with_header(order, side, side, sizes).ok()
        }
        _ => None,
    };
    match (of_a_square, sizes_alone(numbers), tablecode) {
        (Some(square), Ok(other), _) => Err(Cause::Ambiguous(
            extent(&square.dissection),
            extent(&other.dissection),
        )),
        (Some(square), ..) => Ok(square),
        (None, Err(Cause::SizeList), Some(error))
            if looks_like_a_header(numbers) || error.is_cut_short() =>
        {
            Err(error)
        }
        (None, alone, _) => alone,
    }
}

fn looks_like_a_header(numbers: &[u64]) -> bool {
    matches!(*numbers, [order, width, height, ref sizes @ ..]
        if order <= MAX_SQUARES as u64 && sizes.iter().all(|&size| size <= width.min(height)) && !numbers.is_sorted_by(|a, b| a >= b))
}

pub fn with_header(order: u64, width: u64, height: u64, sizes: &[u64]) -> Result<Reading, Cause> {
    let tiled = Dissection::from_sizes(width, Some(height), sizes);
    if order != sizes.len() as u64 && sizes.len() <= MAX_SQUARES {
        return Err(Cause::WrongCount {
            stated: order,
            found: sizes.len(),
            tiling: tiled.err(),
        });
    }
    Ok(Reading {
        dissection: tiled?,
        has_header: true,
    })
}

/// Tries each width that a run of sizes along the top could have.
pub fn sizes_alone(sizes: &[u64]) -> Result<Reading, Cause> {
    if sizes.len() > MAX_SQUARES {
        return Err(Cause::untiled(Fault::TooManySquares { count: sizes.len() }));
    }
    if sizes.len() < 2 {
        return Err(Cause::NoCode);
    }
    if let Some(index) = sizes.iter().position(|&size| size == 0) {
        return Err(Cause::untiled(Fault::ZeroSize { index }));
    }
    let area: u128 = sizes.iter().map(|&size| u128::from(size).pow(2)).sum();
    let widths = sizes.iter().scan(0, |width, size| {
        *width += size;
        Some(*width)
    });
    let mut tilings = widths
        .filter(|&width| area.is_multiple_of(width.into()))
        .filter_map(|width| {
            Dissection::from_sizes(
                width,
                Some(u64::try_from(area / u128::from(width)).ok()?),
                sizes,
            )
            .ok()
        });
    match (tilings.next(), tilings.next()) {
        (Some(dissection), None) => Ok(Reading {
            dissection,
            has_header: false,
        }),
        (Some(one), Some(other)) => Err(Cause::Ambiguous(extent(&one), extent(&other))),
        (None, _) => Err(Cause::SizeList),
    }
}

/// Sizes are never zero, so a triple that starts 0, 0 must be a position.
fn has_origin(triples: &[u64]) -> bool {
    triples.chunks(3).any(|triple| matches!(triple, [0, 0, _]))
}

fn positioned(header: &[u64], triples: &[u64]) -> Result<Reading, Cause> {
    let squares: Vec<Square> = triples
        .as_chunks()
        .0
        .iter()
        .map(|&[x, y, size]| Square { x, y, size })
        .collect();
    let (order, stated) = match *header {
        [order, width, height] => (Some(order), Some((width, height))),
        [order, side] => (Some(order), Some((side, side))),
        _ => (None, None),
    };
    let dissection = from_positions(&squares, order, stated)?;
    Ok(Reading {
        dissection,
        has_header: order.is_some(),
    })
}

/// Checks squares with stated positions against any stated order, width and height.
pub fn from_positions(
    squares: &[Square],
    order: Option<u64>,
    stated: Option<(u64, u64)>,
) -> Result<Dissection, Cause> {
    let tiled = Dissection::from_squares(squares);
    if let Some(stated) = order.filter(|&order| order != squares.len() as u64) {
        return Err(Cause::WrongCount {
            stated,
            found: squares.len(),
            tiling: tiled.err(),
        });
    }
    let dissection = tiled?;
    match stated.filter(|&stated| stated != (dissection.width(), dissection.height())) {
        Some((width, height)) => Err(Cause::WrongExtent {
            stated: format!("{width} × {height}"),
            found: extent(&dissection),
        }),
        None => Ok(dissection),
    }
}

fn extent(dissection: &Dissection) -> String {
    format!("{} × {}", dissection.width(), dissection.height())
}
