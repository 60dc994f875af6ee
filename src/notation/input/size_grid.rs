//! A grid in which each cell holds the size of its square: `2 2 1` over `2 2 1` over `1 1 1`.

use super::cells::Cells;
use super::{Definition, Layout};
use crate::notation::block::Block;
use crate::notation::verdict::{Evidence, Resemblance, Verdict};

pub(super) static NOTATION: Definition = Definition {
    key: "size-grid",
    aliases: &[],
    title: "a grid of sizes",
    layout: Layout::Lines,
    read,
};

fn read(block: &Block) -> Verdict {
    let Some(cells) = Cells::of_numbers(block) else {
        return Verdict::Unlike;
    };
    let division = cells.divide(|_, _, size| size.try_into().ok());
    let possible = 1..=cells.width().min(cells.height()) as u64;
    let impossible = cells
        .marks()
        .filter(|size| !possible.contains(size))
        .count();
    let resemblance = if division.is_nearly_whole() && impossible <= 1 || block.from.is_some() {
        Resemblance::Close
    } else if !cells.is_ragged() && impossible == 0 {
        Resemblance::Loose
    } else {
        return Verdict::Unlike;
    };
    Verdict::of(division.dissection(), Evidence::Layout, resemblance)
}
