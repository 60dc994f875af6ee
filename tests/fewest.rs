//! The commands about the fewest squares for a side.

mod common;

use common::{PERKINS, output, perkins, refusal, run};
use serde_json::{Value, json};

const RECORD: &str = "22 266 266 94 79 93 15 50 14 48 59 73 36 1 49 37 37 11 35 35 99 11 88 9 79";

#[test]
fn a_range_gives_a_line_for_each_side_that_draw_can_read() {
    assert_eq!(
        perkins("fewest 1-3", ""),
        "1 1 1 1\n4 2 2 1 1 1 1\n6 3 3 2 1 1 1 1 1\n"
    );
    // Across two pieces, and across the end of the table.
    let codes = perkins("fewest 999-1002 39999-40002", "");
    let sides: Vec<u64> = codes
        .lines()
        .map(|code| code.parse::<perkins::Dissection>().unwrap().width())
        .collect();
    assert_eq!(
        sides,
        [999, 1_000, 1_001, 1_002, 39_999, 40_000, 40_001, 40_002]
    );
    assert!(perkins("draw", &codes).contains("<svg"));
}

#[test]
fn json_tells_proved_from_best_known() {
    let answer = |side: &str| -> Value {
        perkins(&format!("fewest {side} --json"), "")
            .parse()
            .unwrap()
    };
    let dudeney = perkins("enumerate 11 --side 13", "");
    assert_eq!(
        answer("13"),
        json!({
            "side": 13, "order": 11, "lower_bound": 11, "proved": true,
            "proof": "perkins enumerate 10", "tablecode": dudeney.trim(),
        })
    );
    let large = answer("5000");
    assert_eq!(
        (&large["proved"], &large["proof"]),
        (&json!(false), &Value::Null)
    );
    assert!(large["lower_bound"].as_u64() < large["order"].as_u64());
}

#[test]
fn a_bad_side_is_refused_with_its_cause() {
    for (side, cause) in [
        ("0", "“0” is not a side"),
        ("2.5", "“2.5” is not a side"),
        ("-3", "“-3” is not a side"),
        ("5-", "“5-” is not a side"),
        ("9-3", "runs backwards"),
        ("1-1000000000000001", "past the limit"),
    ] {
        assert!(refusal(&["fewest", side], "").contains(cause), "{side}");
    }
}

#[test]
fn a_sequence_stops_where_the_proofs_do() {
    let result = run(PERKINS, &["sequence", "A005670", "--to", "5000"], b"");
    let terms = String::from_utf8(result.stdout).unwrap();
    let unproved = terms.lines().count() as u64 + 1;
    assert!(terms.contains("\n266 22\n") && !result.status.success());
    assert!(!perkins::fewest(unproved).unwrap().is_proved());
    assert!((1..unproved).all(|side| perkins::fewest(side).unwrap().is_proved()));
    let said = String::from_utf8(result.stderr).unwrap();
    assert!(said.contains(&format!("A005670({unproved}) is not established")));
}

#[test]
fn the_extreme_sides_go_as_far_as_the_proofs() {
    // Expected: the last terms that OEIS A089046 and A089047 conjecture, to the order of the last run.
    for (id, last, term) in [("A089046", 30, 1967), ("A089047", 29, 2136)] {
        let result = run(
            PERKINS,
            &["sequence", id, "--from", "27", "--to", "99"],
            b"",
        );
        let [terms, said] = [result.stdout, result.stderr].map(|it| String::from_utf8(it).unwrap());
        assert!(terms.ends_with(&format!("\n{last} {term}\n")), "{terms}");
        assert!(said.contains(&format!("{id}({}) is not established", last + 1)));
        let far = refusal(&["sequence", id, "--from", "99", "--to", "99"], "");
        assert!(far.contains("not established"), "{far}");
    }
}

#[test]
fn tabled_least_orders_are_those_that_enumeration_finds() {
    for sequence in [
        "A005670 --to 17",
        "A018835 --to 18",
        "A211302 --to 7",
        "A089046 --to 13",
        "A089047 --to 12",
    ] {
        assert_eq!(
            perkins(&format!("sequence {sequence}"), ""),
            perkins(&format!("sequence {sequence} --max-order 12"), "")
        );
    }
}

#[test]
fn a045846_starts_at_zero_and_keeps_its_numbering() {
    // Expected: OEIS A045846.
    assert_eq!(
        perkins("sequence A045846 --to 3", ""),
        "0 1\n1 1\n2 2\n3 6\n"
    );
    assert_eq!(
        perkins("sequence A045846 --from 1 --to 3", ""),
        "1 1\n2 2\n3 6\n"
    );
}

#[test]
fn a_table_takes_in_checked_codes_and_other_tables() {
    let folder = tempfile::tempdir().unwrap();
    let [table, other, notes] = ["table.bin", "other.bin", "notes.txt"]
        .map(|name| folder.path().join(name).display().to_string());
    output(
        PERKINS,
        &["tabulate", &other, "--merge", "-"],
        RECORD.as_bytes(),
    );
    output(
        PERKINS,
        &["tabulate", &table, "--merge", "-"],
        b"4 2 2 1 1 1 1",
    );
    let summary = output(PERKINS, &["tabulate", &table, "--merge", &other], b"");
    let summary = String::from_utf8(summary).unwrap();
    assert!(summary.starts_with("2 of 40000") && summary.contains("side 266 in 22 squares"));
    assert!(
        output(PERKINS, &["fewest", "266", "--table", &table], b"").starts_with(b"22 266 266 ")
    );
    assert!(refusal(&["fewest", "3", "--table", &table], "").contains("no quilt of side 3"));

    let before = std::fs::read(&table).unwrap();
    for (code, cause) in [
        ("4 4 4 2 2 2 2", "common factor"),
        ("2 2 1 1 1", "not a square"),
        ("6 3 3 2 2 1 1 1 1", "does not fit"),
    ] {
        assert!(
            refusal(&["tabulate", &table, "--merge", "-"], code).contains(cause),
            "{code}"
        );
    }
    assert_eq!(std::fs::read(&table).unwrap(), before);

    std::fs::write(&notes, "mine").unwrap();
    assert!(refusal(&["tabulate", &notes, "--effort", "1"], "").contains("not a table"));
    assert_eq!(std::fs::read(&notes).unwrap(), b"mine");
}

#[test]
fn the_runs_of_low_orders_repeat_their_records() {
    let records = include_str!("../src/fewest/runs.txt");
    let result = run(PERKINS, &["prove", "1-15"], b"");
    let before_order_16 = records.split("order 16\n").next().unwrap();
    assert_eq!(String::from_utf8(result.stdout).unwrap(), before_order_16);
    assert_eq!(
        String::from_utf8(result.stderr)
            .unwrap()
            .matches("agrees")
            .count(),
        15
    );
    assert!(refusal(&["prove", "9-4"], "").contains("not an order"));
    assert!(refusal(&["prove", "20-40"], "").contains("limit"));
}

#[test]
fn a_table_of_version_1_opens_whole() {
    let codes = perkins("fewest 1-41 266 --table tests/stored/v2/table.bin", "");
    assert_eq!(codes, include_str!("stored/v2/table.tablecode"));
}
