//! The sizes of whatever is read, for arranging: those of a dissection, or a plain list in no order.

use super::document::Document;
use super::error::{ReadError, ReadProblem};
use super::input_notation::InputNotation;
use super::reading::{Context, Entry};
use super::stated::Stated;
use super::text::{Number, TokenKind, TokenSpan, plain, whole_number};
use super::written::area;
use crate::tiling::MAX_SQUARES;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SizeList {
    pub line: usize,
    pub sizes: Result<Vec<u64>, ReadError>,
    /// A side of the rectangle to fill, if the text gives one.
    pub width: Option<u64>,
    /// What it was read as, if it is a dissection and no plain list.
    pub notation: Option<InputNotation>,
}

/// `width` is a side of the rectangle to fill, if the user has given one. It may show what `3x2` means.
pub fn size_lists(
    bytes: &[u8],
    from: Option<InputNotation>,
    width: Option<u64>,
) -> Result<Vec<SizeList>, ReadError> {
    let context = Context {
        from,
        wants_sizes: true,
        ..Context::default()
    };
    let list = |Entry {
                    line,
                    result,
                    sizes,
                    notation,
                    ..
                }| match sizes {
        Some(terms) => SizeList {
            line,
            sizes: terms.expanded(width).map_err(|problem| problem.at(line)),
            width: terms.width(),
            notation: None,
        },
        None => SizeList {
            line,
            width: result.as_ref().ok().map(|dissection| dissection.width()),
            sizes: result.map(|dissection| dissection.sizes().collect()),
            notation,
        },
    };
    Ok(Document::read_under(bytes, context)?
        .entries
        .into_iter()
        .map(list)
        .collect())
}

/// A plain list, as it is written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SizeTerms {
    sizes: Vec<u64>,
    /// Each is a size and a count, in an order that the text does not show.
    repeats: Vec<[u64; 2]>,
    stated: Stated,
}

impl SizeTerms {
    /// Nothing, if the run holds anything but numbers and repeats.
    pub fn of(run: TokenSpan, context: &Context) -> Option<SizeTerms> {
        let mut terms = SizeTerms::of_sizes(&[], context);
        for token in run
            .tokens
            .iter()
            .map(|it| Some(it).filter(|it| !it.is_key()))
        {
            match token?.kind {
                TokenKind::Number => terms.sizes.push(token?.number.value),
                TokenKind::Times => {
                    let text = plain(run.text_of(token?));
                    let mut parts = text.split(|it: char| !it.is_ascii_digit() && it != '.');
                    terms.repeats.push([
                        whole_number(parts.next()?)?,
                        whole_number(parts.next_back()?)?,
                    ]);
                }
                _ => return None,
            }
        }
        Some(terms)
    }

    pub fn of_sizes(sizes: &[Number], context: &Context) -> SizeTerms {
        SizeTerms {
            sizes: sizes.iter().map(|size| size.value).collect(),
            repeats: Vec::new(),
            // A title gives the rectangle, but its order may be that of other lists.
            stated: context.stated.or(Stated {
                order: None,
                ..context.title
            }),
        }
    }

    fn width(&self) -> Option<u64> {
        let [width, height] = self.stated.extent();
        width.or(height)
    }

    /// `3x2` may be two threes or three twos, and `2x2` one square. The area must settle it, the same way for all.
    fn expanded(&self, width: Option<u64>) -> Result<Vec<u64>, ReadProblem> {
        type Meaning = fn([u64; 2]) -> Option<[u64; 2]>;
        let meanings: [Meaning; 3] = [
            Some,
            |[count, size]| Some([size, count]),
            |[a, b]| (a == b).then_some([a, 1]),
        ];
        let written_out = |meaning: &Meaning| {
            let counted: Option<Vec<_>> = self.repeats.iter().copied().map(meaning).collect();
            Some(self.written_out(&counted?))
        };
        let mut lists = Vec::from_iter(meanings.iter().filter_map(written_out));
        lists.dedup();
        let [[a, b], ..] = self.repeats[..] else {
            return lists.remove(0);
        };
        let width = width.or(self.width());
        let fills = |sizes: &Vec<u64>| {
            let (area, largest) = (area(sizes), sizes.last().map_or(0, |&size| size.into()));
            let side = width.map_or(area.isqrt(), u128::from);
            let is_whole = area.is_multiple_of(side) && (width.is_some() || side * side == area);
            is_whole && largest <= side && largest * side <= area
        };
        if lists.len() > 1 {
            lists.retain(|list| list.as_ref().is_ok_and(fills));
        }
        let only = lists.pop().filter(|_| lists.is_empty());
        only.unwrap_or_else(|| Err(ReadProblem::UnclearRepeat(format!("{a}x{b}"))))
    }

    /// The sizes, smallest first, if they agree with what is stated. `counted` has each repeat as a size and a count.
    fn written_out(&self, counted: &[[u64; 2]]) -> Result<Vec<u64>, ReadProblem> {
        let counts = (counted.iter()).map(|&[_, count]| count.try_into().unwrap_or(usize::MAX));
        let count = counts.clone().fold(self.sizes.len(), usize::saturating_add);
        if count > MAX_SQUARES {
            return Err(ReadProblem::too_many_squares(count));
        }
        self.stated.check_order(count, None)?;
        let mut sizes = self.sizes.clone();
        sizes.extend(
            counted
                .iter()
                .zip(counts)
                .flat_map(|(&[size, _], count)| vec![size; count]),
        );
        sizes.sort_unstable();
        match (self.stated.extent(), area(&sizes)) {
            ([Some(width), Some(height)], area)
                if u128::from(width) * u128::from(height) != area =>
            {
                Err(self
                    .stated
                    .wrong_extent(format!("the squares have an area of {area}")))
            }
            _ => Ok(sizes),
        }
    }
}
