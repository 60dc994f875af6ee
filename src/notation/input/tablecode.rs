//! The order, the width and the height, and then the sizes: `6 3 3 2 1 1 1 1 1`.
//! A square may give its side once.

use super::{Definition, Layout, bouwkamp};
use crate::notation::block::Block;
use crate::notation::header::Header;
use crate::notation::text::numbers;
use crate::notation::verdict::{Evidence, Resemblance, Verdict};
use crate::tiling::MAX_SQUARES;

pub(super) static NOTATION: Definition = Definition {
    key: "tablecode",
    aliases: &[],
    title: "a tablecode",
    layout: Layout::Line,
    read,
};

fn read(block: &Block) -> Verdict {
    let Some(Ok(numbers)) = block.flat().map(numbers) else {
        return Verdict::Unlike;
    };
    if block.from.is_none() && bouwkamp::is_one_row(block) {
        return Verdict::Unlike;
    }
    if let [order, side, ref sizes @ ..] = numbers[..]
        && order == sizes.len() as u64
    {
        match Header::new(order, side, side).place(sizes) {
            Ok(square) => return Verdict::Read(square, Evidence::Guess),
            Err(problem) if block.from.is_some() => {
                return Verdict::Failed(problem, Resemblance::Close);
            }
            Err(_) => {}
        }
    }
    let [order, width, height, ref sizes @ ..] = numbers[..] else {
        return Verdict::Unlike;
    };
    let fits = |size: &u64| *size <= width.min(height);
    if !sizes.first().is_some_and(fits) && block.from.is_none() {
        return Verdict::Unlike;
    }
    let has_likely_header = || {
        order <= MAX_SQUARES as u64
            && sizes.iter().all(fits)
            && !numbers.is_sorted_by(|a, b| a >= b)
    };
    match Header::new(order, width, height).place(sizes) {
        Ok(dissection) => Verdict::Read(dissection, Evidence::Stated),
        Err(problem) if order == sizes.len() as u64 => {
            Verdict::Failed(problem, Resemblance::Certain)
        }
        Err(problem) if has_likely_header() || problem.is_cut_short() || block.from.is_some() => {
            Verdict::Failed(problem, Resemblance::Loose)
        }
        Err(_) => Verdict::Unlike,
    }
}
