//! The sizes alone, in tablecode order: `18 15 7 8 14 4 10 1 9`. The width has to be found.

use super::{Definition, InputNotation, Layout};
use crate::notation::block::Block;
use crate::notation::error::{Alternative, Problem};
use crate::notation::header::Header;
use crate::notation::text::numbers;
use crate::notation::verdict::{Evidence, Resemblance, Verdict};
use crate::tiling::{Dissection, Fault, MAX_SQUARES};

pub(super) static NOTATION: Definition = Definition {
    key: "sizes",
    aliases: &[],
    title: "sizes in tablecode order",
    layout: Layout::Line,
    read,
};

fn read(block: &Block) -> Verdict {
    match block.flat().map(numbers) {
        None => Verdict::Unlike,
        Some(Err(problem)) => Verdict::Failed(problem, Resemblance::Loose),
        Some(Ok(_)) if block.is_unclosed() && block.text.ends_with(',') => {
            Verdict::Failed(Problem::Unclosed, Resemblance::Loose)
        }
        Some(Ok(sizes)) => verdict(&sizes, Header::default()),
    }
}

/// Tries each width that a run of sizes along the top could have, and that suits the header's height.
pub(super) fn verdict(sizes: &[u64], header: Header) -> Verdict {
    if sizes.len() > MAX_SQUARES {
        return Verdict::Failed(Problem::too_many_squares(sizes.len()), Resemblance::Close);
    }
    if sizes.len() < 2 {
        return Verdict::Failed(Problem::NoCode, Resemblance::Faint);
    }
    if let Some(index) = sizes.iter().position(|&size| size == 0) {
        let problem = Problem::untiled(Fault::ZeroSize { index });
        return Verdict::Failed(problem, Resemblance::Loose);
    }
    let area: u128 = sizes.iter().map(|&size| u128::from(size).pow(2)).sum();
    let widths = sizes.iter().scan(0, |width, size| {
        *width += size;
        Some(*width)
    });
    let mut tilings = widths
        .filter(|&width| area.is_multiple_of(width.into()))
        .filter_map(|width| {
            let height = u64::try_from(area / u128::from(width)).ok()?;
            let tiling = Dissection::from_sizes(width, Some(height), sizes).ok();
            tiling.filter(|_| header.height.is_none_or(|stated| stated == height))
        });
    match (tilings.next(), tilings.next()) {
        (None, _) => Verdict::Failed(Problem::SizeList, Resemblance::Faint),
        (Some(only), None) => Verdict::Read(only, Evidence::Guess),
        (Some(one), Some(other)) => {
            let alternatives = [one, other].map(|dissection| Alternative {
                notation: InputNotation(&NOTATION),
                dissection,
            });
            let problem = Problem::Ambiguous(Box::new(alternatives));
            Verdict::Failed(problem, Resemblance::Close)
        }
    }
}
