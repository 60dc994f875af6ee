//! The search for large sides, against the full search and against published squares.

mod common;

use std::collections::BTreeMap;

use common::perkins;

fn by_side(arguments: &str) -> BTreeMap<u64, u64> {
    let json = perkins(&format!("count {arguments} --json"), "");
    serde_json::from_str::<perkins::Counts>(&json)
        .unwrap()
        .by_side
}

/// The pruned search builds quilts as the full one does, and only skips. So equal counts are equal lists.
fn check_thresholds(order: usize, percentages: &[u64]) {
    let whole = by_side(&order.to_string());
    let greatest = *whole.keys().last().unwrap();
    for least in percentages.iter().map(|percent| greatest * percent / 100) {
        let expected = whole.clone().split_off(&least);
        let pruned = by_side(&format!("{order} --side {least}-"));
        assert_eq!(pruned, expected, "order {order} from side {least}");
    }
}

#[test]
fn pruned_counts_are_the_full_counts_filtered() {
    for order in 15..=16 {
        check_thresholds(order, &[60, 80, 90, 95, 100]);
    }
}

#[test]
#[ignore = "takes minutes; part of `make verify`"]
fn pruned_counts_are_the_full_counts_filtered_to_order_21() {
    for order in 17..=21 {
        check_thresholds(order, &[80, 85, 88, 90, 92, 94, 96, 98, 100]);
    }
}

#[test]
#[ignore = "takes minutes; part of `make verify`"]
fn the_largest_perfect_squares_are_found() {
    // Expected: OEIS A217149.
    for (order, from, largest) in [(24, 477, 479), (25, 642, 661)] {
        let perfect = by_side(&format!("{order} --side {from}- --perfect"));
        assert_eq!(perfect.keys().last(), Some(&largest));
    }
}

#[test]
fn a_refusal_names_the_sides_that_can_be_searched() {
    let refused = std::process::Command::new(common::PERKINS)
        .args(["count", "24", "--side", "100-"])
        .output()
        .unwrap();
    let message = String::from_utf8(refused.stderr).unwrap();
    assert!(!refused.status.success());
    assert!(message.contains("limit of 22") && message.contains("except for large sides: --side"));
}

#[test]
fn a_search_of_days_says_so_before_it_starts() {
    use std::io::BufRead;
    use std::process::{Command, Stdio};

    let mut search = Command::new(common::PERKINS)
        .args(["count", "18", "--method", "graph", "--threads", "1"])
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let mut warning = String::new();
    let mut errors = std::io::BufReader::new(search.stderr.take().unwrap());
    errors.read_line(&mut warning).unwrap();
    search.kill().unwrap();
    search.wait().unwrap();
    assert!(
        warning.contains("order 18 will take roughly 3 days"),
        "{warning}"
    );
}
