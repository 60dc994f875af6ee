//! Which blocks of a dissection to outline, and to offer for turning.

use crate::relations::MAX_FAMILY_ORDER;
use crate::tiling::{Block, Dissection, Square};

fn all(dissection: &Dissection) -> impl Iterator<Item = Block> {
    let is_small = dissection.order() <= MAX_FAMILY_ORDER;
    is_small.then(|| dissection.blocks()).into_iter().flatten()
}

/// The blocks that some turn changes, smallest first.
pub fn turnable(dissection: &Dissection) -> Vec<Block> {
    let mut blocks =
        Vec::from_iter(all(dissection).filter(|&it| dissection.turns_of(it).next().is_some()));
    blocks.sort_by_key(|it| it.area());
    blocks
}

/// What makes a dissection compound: the blocks that can be turned, or else those that lie in no other.
pub fn outlined(dissection: &Dissection) -> Vec<Block> {
    let (turnable, blocks) = (turnable(dissection), Vec::from_iter(all(dissection)));
    match turnable.is_empty() {
        true => blocks
            .iter()
            .copied()
            .filter(|&it| depth(it, &blocks) == 0)
            .collect(),
        false => turnable,
    }
}

/// How many of some blocks lie round one.
pub fn depth(block: Block, among: &[Block]) -> usize {
    let lies_round = |outer: &&Block| {
        **outer != block
            && outer.x <= block.x
            && outer.y <= block.y
            && outer.x + outer.width >= block.x + block.width
            && outer.y + outer.height >= block.y + block.height
    };
    among.iter().filter(lies_round).count()
}

/// The block that a click on a square chooses: the smallest that holds it, and at each further click the next.
pub fn chosen_by_click(blocks: &[Block], square: Square, chosen: Option<Block>) -> Option<Block> {
    let holding = Vec::from_iter(blocks.iter().copied().filter(|it| it.holds(square)));
    let next = holding
        .iter()
        .position(|&it| Some(it) == chosen)
        .map_or(0, |at| at + 1);
    holding.get(next).or(holding.first()).copied()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tiling::samples::{duijvestijn, figure_one, from_tablecode};

    #[test]
    fn a_compound_dissection_has_an_outline_even_if_no_turn_changes_it() {
        let four = from_tablecode("4 2 2 1 1 1 1");
        assert_eq!((turnable(&four).len(), outlined(&four).len()), (0, 4));
        assert_eq!(outlined(&duijvestijn()), []);
    }

    #[test]
    fn clicks_on_one_square_go_round_the_blocks_that_hold_it() {
        let quilt = from_tablecode("9 6 6 3 3 3 2 1 1 1 1 1");
        let (blocks, last) = (turnable(&quilt), quilt.squares()[8]);
        let clicks =
            std::iter::successors(Some(None), |&it| Some(chosen_by_click(&blocks, last, it)));
        let holding = Vec::from_iter(blocks.iter().copied().filter(|it| it.holds(last)));
        assert!(holding.len() > 1 && !turnable(&figure_one()).is_empty());
        assert!(
            clicks
                .flatten()
                .take(2 * holding.len())
                .eq(holding.repeat(2))
        );
    }
}
