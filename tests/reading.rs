//! The commands that read codes and lists of sizes, as a user meets them.

mod common;

use std::collections::BTreeMap;

use common::{FIGURE_ONE, PERKINS, perkins, run, sorted_lines};
use serde_json::Value;

/// What a run that must fail printed, and its message.
fn failure(arguments: &str, input: &str) -> (String, String) {
    let output = run(
        PERKINS,
        &Vec::from_iter(arguments.split(' ')),
        input.as_bytes(),
    );
    assert_eq!(output.status.code(), Some(1), "{arguments}");
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (text(output.stdout), text(output.stderr))
}

#[test]
fn every_collection_of_sizes_of_order_11_gives_just_its_quilts() {
    let quilts = perkins("enumerate 11", "");
    let mut by_sizes: BTreeMap<Vec<&str>, Vec<&str>> = BTreeMap::new();
    for quilt in sorted_lines(&quilts) {
        let mut sizes: Vec<&str> = quilt.split(' ').skip(3).collect();
        sizes.sort_unstable();
        by_sizes.entry(sizes).or_default().push(quilt);
    }
    assert!(by_sizes.len() > 1);
    for (sizes, expected) in by_sizes {
        let arranged = perkins(&format!("arrange {}", sizes.join(",")), "");
        assert_eq!(sorted_lines(&arranged), expected);
    }
}

#[test]
fn arrange_reads_repeats_and_stated_sides_and_suggests_a_width() {
    let in_full = perkins("arrange 2 2 2 2 1 1 1 1 1 1 1 1 1", "");
    assert_eq!(perkins("arrange 2 2 2 2 1x9", ""), in_full);
    assert_eq!(perkins("arrange", "count,side\n4,2\n9,1"), in_full);
    assert_eq!(perkins("arrange", "W: 8, H: 2\n2 2 2 2"), "4 8 2 2 2 2 2\n");
    // Expected: Moroń (1925).
    let (_, message) = failure("arrange 1 4 7 8 9 10 14 15 18", "");
    assert!(message.contains("--width any"), "{message}");
    assert_eq!(
        perkins("arrange 1 4 7 8 9 10 14 15 18 --width any", ""),
        "9 33 32 18 15 7 8 14 4 10 1 9\n"
    );
    // The squarest rectangle of this area, 10 × 9, has no tiling.
    assert_eq!(
        sorted_lines(&perkins("arrange 6,6,3,3 --width any", "")),
        ["4 15 6 6 3 6 3", "4 15 6 6 6 3 3"]
    );
}

#[test]
fn arrange_takes_the_sizes_of_a_code_unless_told_that_all_are_sizes() {
    assert_eq!(
        perkins("arrange", &perkins("enumerate 6 --format csv", "")),
        perkins("enumerate 6", "")
    );
    assert_eq!(perkins("arrange", "(1,2)(1)"), "3 3 2 2 1 1\n");
    let (_, message) = failure("arrange 4 2 2 1 1 1 1 --width 7", "");
    assert!(message.contains("--from sizes"), "{message}");
    let found = perkins("arrange 4 2 2 1 1 1 1 --width 7 --from sizes --first", "");
    assert!(found.starts_with("7 7 4 "), "{found}");
}

#[test]
fn a_name_that_is_not_in_utf_8_is_pointed_out() {
    let output = run(PERKINS, &["convert"], b"(1,1) * caf\xe9");
    assert_eq!(output.stdout, b"2 2 1 1 1\n");
    assert!(
        String::from_utf8(output.stderr)
            .unwrap()
            .contains("save the file as UTF-8")
    );
}

#[test]
fn arrange_takes_a_width_stops_at_one_and_says_why_there_is_none() {
    // Expected: Moroń (1925).
    assert_eq!(
        perkins("arrange 1 4 7 8 9 10 14 15 18 --width 32", ""),
        "9 33 32 18 15 7 8 14 4 10 1 9\n"
    );
    assert_eq!(perkins("arrange", "1 1 1 1 2 2 2").lines().count(), 2);
    assert_eq!(
        perkins("arrange --first", "1 1 1 1 2 2 2").lines().count(),
        1
    );
    let (found, message) = failure("arrange", "[1, 2]\n[5, 5, 5, 5]\n[3, 4]");
    assert_eq!(found, "4 10 10 5 5 5 5\n");
    for expected in [
        "line 1: these sizes tile no square: their area, 5,",
        "line 3:",
        "the search is complete",
    ] {
        assert!(message.contains(expected), "{message}");
    }
}

#[test]
fn from_settles_an_ambiguous_text() {
    let grid = "1 1\n1 1";
    let (found, message) = failure("convert", grid);
    assert!(
        found.is_empty() && message.contains("--from size-grid or --from piece-grid"),
        "{message}"
    );
    assert_eq!(perkins("convert --from size-grid", grid), "4 2 2 1 1 1 1\n");
    assert_eq!(
        perkins("tally --from size-grid", grid),
        perkins("count 4", "")
    );
}

#[test]
fn convert_turns_to_canonical_and_keeps_names() {
    assert_eq!(
        perkins("convert --canonical", "(1,1,1)(1,2)(1)"),
        "6 3 3 2 1 1 1 1 1\n"
    );
    let record: Value = perkins("convert --to json", &format!("one: {FIGURE_ONE}"))
        .parse()
        .unwrap();
    assert_eq!(record["name"], "one");
}

#[test]
fn json_is_a_line_each_or_one_array() {
    let lines = perkins("enumerate 9 --format json", "");
    let records: Value = lines
        .lines()
        .map(|line| line.parse::<Value>().unwrap())
        .collect();
    let array = perkins("enumerate 9 --format json-array", "");
    assert_eq!(array.parse::<Value>().unwrap(), records);
    assert_eq!(perkins("convert --to json", &array), lines);
    let empty = perkins("enumerate 9 --perfect --format json-array", "");
    assert_eq!(empty.parse::<Value>().unwrap(), Value::Array(Vec::new()));

    let folder = tempfile::tempdir().unwrap();
    for name in ["list.json", "list.jsonl"] {
        let list = folder.path().join(name);
        perkins(&format!("enumerate 9 -o {}", list.display()), "");
        assert_eq!(std::fs::read_to_string(list).unwrap(), lines);
    }
}

#[test]
fn tally_reads_lists_joined_by_cat() {
    let formats = ["csv", "csv", "json-array", "bouwkamp", "csv", "tablecode"];
    let part = |(part, format)| {
        let list = perkins(
            &format!("enumerate 13 --part {part}/6 --format {format}"),
            "",
        );
        format!("\u{feff}{}", list.replace('\n', "\r\n"))
    };
    let joined: String = formats.iter().enumerate().map(part).collect();
    assert_eq!(perkins("tally", &joined), perkins("count 13", ""));
}
