use std::collections::{BTreeSet, HashSet};

use proptest::prelude::*;

use super::*;
use crate::Query;
use crate::tiling::samples::{from_tablecode, rectangles, seeded, squares};
use crate::tiling::{Block, Dissection, Square, Symmetry};

fn quilts(order: usize) -> Vec<Dissection> {
    let mut quilts = Vec::new();
    Query::order(order)
        .for_each(|quilt| quilts.push(quilt.clone()))
        .unwrap();
    quilts
}

/// By trying every rectangle on the grid.
fn blocks_by_trial(dissection: &Dissection) -> Vec<Block> {
    let spans =
        |whole: u64| (0..whole).flat_map(move |from| (1..=whole - from).map(move |it| (from, it)));
    let rectangles = spans(dissection.height()).flat_map(|(y, height)| {
        spans(dissection.width()).map(move |(x, width)| Block {
            x,
            y,
            width,
            height,
        })
    });
    let is_block = |block: &Block| {
        let is_within = |it: &&Square| {
            block.holds(**it)
                && it.right() <= block.x + block.width
                && it.bottom() <= block.y + block.height
        };
        let within = dissection.squares().iter().filter(is_within);
        let area: u64 = within.clone().map(|it| it.size * it.size).sum();
        area == block.width * block.height && (2..dissection.order()).contains(&within.count())
    };
    rectangles.filter(is_block).collect()
}

#[test]
fn the_families_of_each_order_share_out_its_quilts_and_each_has_one_leader() {
    let mut counts = Vec::new();
    for order in [4, 6, 7, 8, 9, 10, 11, 12] {
        let quilts = quilts(order);
        let leaders = quilts
            .iter()
            .filter(|quilt| quilt.leads_its_family().unwrap());
        let families = Vec::from_iter(leaders.map(|leader| (leader, leader.family().unwrap())));
        assert!(
            families
                .iter()
                .all(|(leader, members)| members[0] == **leader)
        );
        let members = Vec::from_iter(families.iter().flat_map(|(_, members)| members));
        assert_eq!(members.len(), quilts.len());
        assert_eq!(
            HashSet::<&Dissection>::from_iter(members),
            HashSet::from_iter(&quilts)
        );

        let mut index = FamilyIndex::new(quilts.iter());
        let numbers = BTreeSet::from_iter(quilts.iter().map(|it| index.number_of(it).unwrap()));
        assert_eq!(numbers.len(), families.len());
        counts.push(families.len());
    }
    // Expected: a separate trial, by closure under turns. No count has been published.
    assert_eq!(counts, [1, 1, 1, 2, 4, 7, 19, 48]);
}

#[test]
fn a_family_past_either_limit_is_refused() {
    let row = from_tablecode(&format!("41 41 1{}", " 1".repeat(41)));
    assert_eq!(row.family(), Err(FamilyError::TooManySquares { order: 41 }));
    let quilt = from_tablecode("7 4 4 2 2 2 1 1 1 1");
    assert_eq!(
        quilt.family_within(1),
        Err(FamilyError::TooManyMembers { limit: 1 })
    );
}

#[test]
fn the_best_quilts_of_sides_13_23_41_and_91_grew_from_smaller_ones() {
    for side in [13, 23, 41, 91] {
        let best = crate::fewest(side).unwrap();
        assert_eq!(
            parent(best.quilt()).unwrap().parent.order(),
            best.order() - 2
        );
    }
    assert_eq!(parent(&from_tablecode("4 2 2 1 1 1 1")), None);
    assert_eq!(children(&from_tablecode("4 2 2 1 1 1 1")).len(), 1);
    assert_eq!(children(&Dissection::unit()), []);
}

#[test]
fn the_quilts_that_have_a_parent_are_the_children_of_two_orders_before() {
    let grown = quilts(9).into_iter().flat_map(|it| children(&it));
    let with_parent = quilts(11).into_iter().filter(|it| parent(it).is_some());
    assert_eq!(
        HashSet::<Dissection>::from_iter(grown.map(|it| it.child.canonical())),
        HashSet::from_iter(with_parent)
    );
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn blocks_are_all_the_rectangles_of_squares_and_any_turn_stays_in_the_family(
        dissection in rectangles(9).prop_filter("too large", |it| it.order() <= 13),
    ) {
        let (blocks, expected) = (Vec::from_iter(dissection.blocks()), blocks_by_trial(&dissection));
        prop_assert!(blocks.len() == expected.len() && expected.iter().all(|it| blocks.contains(it)));
        let family = dissection.family().unwrap();
        for block in blocks {
            for symmetry in Symmetry::all().filter(|&it| block.allows(it)) {
                let turned = dissection.with_block_turned(block, symmetry);
                prop_assert_eq!(&Dissection::from_squares(turned.squares()).unwrap(), &turned);
                prop_assert!(family.contains(&turned.canonical()));
            }
        }
    }

    #[test]
    fn every_child_leads_back_to_its_parent(quilt in squares(20)) {
        for growth in children(&quilt) {
            prop_assert_eq!(growth.child.is_prime(), quilt.is_prime());
            prop_assert_eq!(parent(&growth.child), Some(growth));
        }
    }
}
