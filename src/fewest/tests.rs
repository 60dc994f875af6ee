use std::collections::{BTreeMap, BTreeSet};

use proptest::prelude::*;

use super::*;
use crate::enumeration::Query;
use crate::numbers::published;
use crate::tiling::samples::seeded;
use crate::tiling::{Corner, Dissection, MAX_SIDE};

/// Checks a quilt from its tablecode alone, as anyone could.
fn assert_is_quilt(quilt: &Dissection, side: u64) {
    let read: Dissection = quilt.to_string().parse().unwrap();
    assert_eq!((read.width(), read.height()), (side, side));
    assert!(read.is_prime() && read == read.canonical(), "{quilt}");
}

fn lookup() -> Lookup<'static> {
    Lookup::new(PackedTable::shipped().unwrap())
}

#[test]
fn the_least_sides_are_proved_and_have_the_published_orders() {
    let lookup = lookup();
    // Expected: OEIS A005670.
    for (side, order) in (1..).zip(published::terms("A005670").split_whitespace()) {
        assert_eq!(lookup.fewest(side).unwrap().order().to_string(), order);
    }
    for side in 1..=2594 {
        let fewest = lookup.fewest(side).unwrap();
        assert_is_quilt(fewest.quilt(), side);
        assert!(fewest.is_proved(), "side {side}");
    }
}

#[test]
fn the_table_reaches_every_side_that_a_run_found() {
    let lookup = lookup();
    for run in RUNS.iter() {
        for &side in run.by_side.keys() {
            assert!(
                lookup.fewest(side).unwrap().order() <= run.order,
                "side {side}"
            );
        }
    }
}

#[test]
fn the_records_are_read_whole_and_their_quilts_are_those_counted() {
    assert_eq!(
        String::from_iter(RUNS.iter().map(ProofRun::to_string)),
        include_str!("runs.txt")
    );
    assert!(RUNS.iter().map(|run| run.order).eq(1..=RUNS.len()));
    for run in RUNS.iter().filter(|run| run.from_side > 1) {
        let mut by_side = BTreeMap::new();
        for code in BTreeSet::from_iter(&run.listing.as_ref().unwrap().tablecodes) {
            let quilt: Dissection = code.parse().unwrap();
            assert_is_quilt(&quilt, quilt.width());
            assert_eq!(quilt.order(), run.order);
            *by_side.entry(quilt.width()).or_default() += 1;
        }
        assert_eq!(by_side, run.by_side, "order {}", run.order);
    }
}

#[test]
fn no_quilt_is_below_its_lower_bound() {
    for order in 1..=12 {
        for &side in Query::order(order).count().unwrap().by_side.keys() {
            assert!(lower_bound(side) <= order, "side {side}, order {order}");
        }
    }
    // 22 edges have at most 106,000 trees, and 15 more may double that to 2 × 40,000². They are 36 squares.
    assert_eq!(lower_bound(40_000), 36);
}

#[test]
fn only_a_proved_side_names_a_run() {
    let proof = |side| fewest(side).unwrap().proof().map(ProofRun::command);
    assert_eq!(proof(13).as_deref(), Some("perkins enumerate 10"));
    assert_eq!(proof(266).as_deref(), Some("perkins enumerate 21"));
    assert_eq!(
        proof(300).as_deref(),
        Some("perkins enumerate 22 --side 274-")
    );
    assert_eq!(proof(5_000), None);
}

#[test]
fn the_first_five_thousand_sides_are_within_the_published_bounds() {
    let lookup = lookup();
    for side in 1..=5_000 {
        let order = lookup.fewest(side).unwrap().order();
        assert!(Some(order) <= published::bound(side), "side {side}");
    }
}

#[test]
fn the_records_are_kept() {
    let past_a089046 = [
        (266, 22),
        (476, 24),
        (833, 26),
        (5_995, 33),
        (7_907, 34),
        (10_293, 35),
        (13_505, 36),
        (17_785, 37),
        (23_239, 38),
        (39_571, 40),
    ];
    let past_a089047 = [(11_499, 35), (15_087, 36), (20_242, 37), (34_897, 39)];
    for (side, order) in past_a089046.into_iter().chain(past_a089047) {
        assert!(fewest(side).unwrap().order() <= order, "side {side}");
    }
}

#[test]
fn sides_are_read_as_people_write_them() {
    for (text, side) in [(" 13 ", 13), ("40,000", 40_000), ("10^15", MAX_SIDE)] {
        assert_eq!(parse_side(text), Ok(side));
    }
    for text in [
        "", "0", "-3", "2.5", "2,5", "0,500", "1/2", "1e3", "10^-1", "10^99", "x",
    ] {
        assert!(
            matches!(parse_side(text), Err(FewestError::NotASide { .. })),
            "{text}"
        );
    }
    assert!(matches!(
        parse_side("10^20"),
        Err(FewestError::TooLarge { .. })
    ));
    assert!(matches!(fewest(0), Err(FewestError::NotASide { .. })));
    assert!(matches!(
        fewest(MAX_SIDE + 1),
        Err(FewestError::TooLarge { .. })
    ));
}

fn small_table() -> BestQuilts {
    let mut table = BestQuilts::default();
    for order in 1..=9 {
        Query::order(order)
            .for_each(|quilt| table.offer(quilt))
            .unwrap();
    }
    table
}

#[test]
fn a_table_takes_only_better_quilts() {
    let mut table = small_table();
    // Not coprime, not square, and no better.
    for code in ["4 8 8 4 4 4 4", "2 2 1 1 1", "9 3 3 1 1 1 1 1 1 1 1 1"] {
        table.offer(&code.parse().unwrap());
    }
    assert!(table == small_table());
}

#[test]
fn a_packed_table_comes_back_whole_or_not_at_all() {
    let bytes = PackedTable::pack(&small_table()).unwrap();
    let unpack = |bytes: &[u8]| PackedTable::new(bytes)?.unpack();
    assert!(unpack(&bytes) == Ok(small_table()));
    assert!(unpack(&bytes[..bytes.len() - 1]).is_err());
    for at in (0..200).step_by(7) {
        let mut damaged = bytes.clone();
        damaged[at] ^= 0x10;
        assert!(
            unpack(&damaged)
                .ok()
                .is_none_or(|table| table == small_table()),
            "byte {at}"
        );
    }
    let missing = Lookup::new(PackedTable::new(&bytes).unwrap()).fewest(8);
    assert_eq!(missing, Err(FewestError::Missing { side: 8 }));
}

#[test]
fn an_entry_that_is_not_a_quilt_of_its_side_is_refused() {
    // Side 2 as one square, which has a common factor, and side 3 with a gap.
    let mut entries = vec![0, 1, 0, 2, 2, 0];
    entries.resize(1_003, 0);
    let section = miniz_oxide::deflate::compress_to_vec_zlib(&entries, 1);
    let piece = TablePiece::new(1, &section).unwrap();
    for side in [2, 3] {
        assert_eq!(piece.quilt(side), Err(FewestError::BadEntry { side }));
    }
}

/// A typical side takes 2.9 log₂ n squares. The bound is not a theorem: side 16,186,170 takes 3.13 log₂ n.
fn assert_is_constructed_well(side: u64) {
    let fewest = fewest(side).unwrap();
    assert_is_quilt(fewest.quilt(), side);
    assert!(!fewest.is_proved() && fewest.lower_bound() < fewest.order());
    let most_squares = 3.1 * (side as f64).log2();
    assert!(fewest.order() as f64 <= most_squares, "side {side}");
}

#[test]
fn the_ends_of_the_construction_have_quilts() {
    for side in [LAST_TABLED_SIDE + 1, MAX_SIDE] {
        assert_is_constructed_well(side);
    }
}

#[test]
fn sides_with_many_small_factors_get_quilts_of_few_squares() {
    // The last has every prime to 41 as a factor.
    for side in [76_020, 1_951_950, 83_963_880, 304_250_263_527_210] {
        assert_is_constructed_well(side);
    }
}

proptest! {
    #![proptest_config(seeded(16))]

    #[test]
    fn any_side_gets_a_quilt_of_few_squares(
        digits in 5..=15_u32,
        seed in 0..MAX_SIDE,
        factor in prop::sample::select(&[1_u64, 210, 30_030]),
    ) {
        let side = LAST_TABLED_SIDE + 1 + seed % 10_u64.pow(digits);
        assert_is_constructed_well(side.next_multiple_of(factor).min(MAX_SIDE));
    }

    #[test]
    fn any_corner_can_be_pushed_out(side in 2..200_u64, corner in 0..4_usize, reach in 1..200_u64) {
        let squares = Corner::ALL[corner].push_out(side, fewest(side).unwrap().quilt().squares(), reach);
        let pushed = Dissection::from_squares(&squares).unwrap();
        prop_assert_eq!((pushed.width(), pushed.height()), (side + reach, side + reach));
    }
}
