//! `--one-per`: families, and sets of sizes.

mod common;

use std::collections::BTreeSet;

use common::{perkins, refusal, sorted_lines};
use perkins::Dissection;
use serde_json::Value;

fn groups(selection: &str, grouping: &str) -> u64 {
    let counts = perkins(
        &format!("count {selection} --one-per {grouping} --json"),
        "",
    );
    let counts: Value = serde_json::from_str(&counts).unwrap();
    counts["groups"].as_u64().unwrap()
}

#[test]
fn the_groups_of_low_orders_are_counted() {
    // Expected: for families, a separate trial by closure under turns; for sizes, Wynn (2014), A232484.
    let orders = ["4", "6", "7", "8", "9", "10", "11", "12"];
    assert_eq!(
        orders.map(|it| groups(it, "family")),
        [1, 1, 1, 2, 4, 7, 19, 48]
    );
    assert_eq!(
        orders.map(|it| groups(it, "sizes")),
        [1, 1, 1, 2, 4, 7, 18, 40]
    );
}

#[test]
fn the_families_of_those_listed_are_the_whole_order_and_each_leads_its_own() {
    let mut members = Vec::new();
    for line in perkins("enumerate 13 --one-per family", "").lines() {
        let family = line.parse::<Dissection>().unwrap().family().unwrap();
        assert_eq!(family[0].to_string(), line);
        members.extend(family.iter().map(Dissection::to_string));
    }
    members.sort();
    assert_eq!(members, sorted_lines(&perkins("enumerate 13", "")));
}

#[test]
fn a_file_gives_the_same_members_as_a_search() {
    let all = perkins("enumerate 12", "");
    for grouping in ["family", "sizes"] {
        assert_eq!(
            sorted_lines(&perkins(&format!("convert --one-per {grouping}"), &all)),
            sorted_lines(&perkins(&format!("enumerate 12 --one-per {grouping}"), ""))
        );
    }
}

#[test]
fn two_members_are_one_family_though_the_file_lacks_those_between() {
    let leaders = perkins("enumerate 12 --one-per family", "");
    let ends = leaders.lines().flat_map(|line| {
        let family = line.parse::<Dissection>().unwrap().family().unwrap();
        BTreeSet::from([family.last().unwrap().to_string(), line.to_owned()])
    });
    let file = Vec::from_iter(ends).join("\n");
    assert_eq!(perkins("convert --one-per family", &file), leaders);
}

#[test]
fn the_member_given_keeps_its_own_name() {
    let file = "name,code\nlesser,7 4 4 2 1 1 1 1 2 2\nother,4 2 2 1 1 1 1\n";
    let written = perkins("convert --one-per sizes --to csv", file);
    assert_eq!(written.lines().count(), 3, "{written}");
    assert!(written.contains("lesser") && written.contains("other"));
}

#[test]
fn what_cannot_be_grouped_is_refused_at_once() {
    let said = refusal(&["count", "12", "--one-per", "family", "--part", "0/2"], "");
    assert!(said.contains("--part"), "{said}");
    let said = refusal(&["enumerate", "21", "--one-per", "sizes"], "");
    assert!(said.contains("whole orders up to 20"), "{said}");
    let row = format!("41 41 1{}", " 1".repeat(41));
    let said = refusal(&["convert", "--one-per", "family"], &row);
    assert!(said.contains("up to 40 squares"), "{said}");
}

#[test]
#[ignore = "takes some minutes"]
fn the_perfect_squares_have_the_published_families() {
    // Expected: OEIS A181735.
    let counted = [24, 25, 26].map(|order| groups(&format!("{order} --perfect"), "family"));
    assert_eq!(counted, [27, 162, 457]);
}
