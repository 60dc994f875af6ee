use std::collections::BTreeSet;

use super::direct::Partial;
use super::skyline::CoverSkyline;
use super::*;
use crate::tiling::{Dissection, Square, SymmetryClass};

#[test]
fn dancing_links_and_the_direct_search_agree() {
    for (side, most) in [
        (2, 99),
        (3, 99),
        (4, 99),
        (5, 99),
        (6, 99),
        (7, 12),
        (8, 11),
    ] {
        let canonical = |squares: &[Square]| {
            Dissection::from_squares(squares)
                .unwrap()
                .canonical()
                .to_string()
        };
        let mut linked = BTreeSet::new();
        let mut direct = BTreeSet::new();
        links::for_each_cover(side, most, &mut |squares| {
            linked.extend([canonical(squares)])
        });
        Partial::new(side, most).for_each_cover(&mut |squares| direct.extend([canonical(squares)]));
        assert!(!linked.is_empty());
        assert_eq!(linked, direct, "side {side}");
    }
}

#[test]
fn the_skyline_has_room_for_a_ledge_from_every_square_at_the_greatest_side() {
    // Sizes 1 and 2 by turns along the top leave a new ledge each, and the rest of the top is one more.
    let side = MAX_SIDE as u8;
    let mut skyline = CoverSkyline::flat(side);
    let mut x = 0;
    for size in [1, 2].into_iter().cycle().take(MAX_ORDER) {
        let before = skyline;
        let rest = before.easternmost();
        assert_eq!((rest.x, rest.depth, rest.width), (x, 0, side - x));
        skyline.place(&before, rest, size);
        x += size;
    }
    assert_eq!(skyline.survey(side, side - 1).narrowest.unwrap().width, 1);
}

#[test]
fn the_direct_search_reaches_the_greatest_side() {
    let mut covers = Vec::new();
    Partial::new(MAX_SIDE, 4).for_each_cover(&mut |squares| {
        covers.push(Dissection::from_squares(squares).unwrap().to_string());
    });
    assert_eq!(covers, ["4 64 64 32 32 32 32"]);
}

#[test]
fn the_census_agrees_with_listing_in_every_class() {
    // With a prime side, only the undivided square is missing from the list.
    for side in [5, 7] {
        let mut listed = [0u64; 8];
        listed[SymmetryClass::Full as usize] = 1;
        let engine = CoverEngine::new(side..=side, None);
        (0..engine.jobs())
            .for_each(|job| engine.run(job, &mut |_, class| listed[class as usize] += 1));
        let census = Census::new(SymmetryClass::ALL.map(|class| fixed_by(side, class).unwrap()));
        assert_eq!(
            SymmetryClass::ALL.map(|class| census.count(|other| other == class).as_u64()),
            listed
        );
    }
}

#[test]
fn the_bound_on_the_side_is_not_below_the_largest_sides() {
    // Expected: OEIS A089047, from order 1.
    let largest = [1, 1, 1, 2, 2, 3, 4, 5, 7, 9, 13, 17, 23, 29];
    assert!(
        largest
            .iter()
            .enumerate()
            .all(|(index, &side)| side_bound(index + 1) >= side)
    );
}
