//! The commands about the fewest squares for a rectangle.

mod common;

use common::{PERKINS, output, perkins, run};
use serde_json::{Value, json};
use sha2::{Digest, Sha256};

/// Its success, its output and its errors.
fn outcome(arguments: &str) -> (bool, String, String) {
    let result = run(PERKINS, &Vec::from_iter(arguments.split(' ')), b"");
    let [out, errors] =
        [result.stdout, result.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    (result.status.success(), out, errors)
}

fn answer(arguments: &str) -> Value {
    perkins(&format!("fewest {arguments} --json"), "")
        .parse()
        .unwrap()
}

#[test]
fn a_rectangle_is_printed_as_it_was_given() {
    assert_eq!(
        perkins("fewest 13x11 11×13 13X11 2", ""),
        "6 13 11 7 6 1 5 4 4\n6 11 13 7 4 4 6 1 5\n6 13 11 7 6 1 5 4 4\n4 2 2 1 1 1 1\n"
    );
    assert_eq!(
        perkins("fewest 13 x 11 2 11× 13 13 X11", ""),
        perkins("fewest 13x11 2 11x13 13x11", "")
    );
    assert_eq!(
        answer("26x22"),
        json!({
            "width": 26, "height": 22, "order": 6, "lower_bound": 6, "proved": true,
            "tablecode": "6 26 22 14 12 2 10 8 8",
        })
    );
}

#[test]
fn a_range_gives_each_height_of_each_width_on_any_threads() {
    let each = (3..=20).flat_map(|width| (9..=14).map(move |height| format!("{width}x{height}")));
    let expected = perkins(
        &format!("fewest {} --threads 1", Vec::from_iter(each).join(" ")),
        "",
    );
    for range in ["3-20x9-14", "3–20 × 9–14 --threads 7", "3-3x9-14 4-20x9-14"] {
        assert_eq!(
            outcome(&format!("fewest {range}")),
            (true, expected.clone(), String::new())
        );
    }
    assert_eq!(
        perkins("fewest 13x10-11", ""),
        perkins("fewest 13x10 13x11", "")
    );
}

#[test]
fn a_bad_range_is_refused_before_any_work() {
    for (bad, cause) in [
        ("3-x5", "“3-x5” is not a range of rectangles"),
        ("2x-3", "“2x-3” is not a range of rectangles"),
        ("0-3x2", "“0-3x2” is not a range of rectangles"),
        ("1-2x3-4x5", "“1-2x3-4x5” is not a range of rectangles"),
        ("9-3x4", "runs backwards"),
        ("4x9-8", "runs backwards"),
        ("5x1-1000001", "past the limit"),
    ] {
        let (is_ok, out, errors) = outcome(&format!("fewest 13x11 {bad}"));
        assert!(
            !is_ok && out.is_empty() && errors.contains(cause),
            "{errors}"
        );
    }
}

#[test]
fn stdin_is_read_as_people_save_it() {
    let expected = perkins("fewest 13x11 5 7-9 2x3-4 40000", "");
    let text = "\u{feff}# Wanted\r\n13 × 11\r\n\r\n 5 7-9 # sides\r\n2x3-4\t\r\n40,000";
    let utf16 = Vec::from_iter(text.encode_utf16().flat_map(u16::to_le_bytes));
    for bytes in [b"13x11\n5\n7-9\n2x3-4\n40000\n", text.as_bytes(), &utf16] {
        assert_eq!(output(PERKINS, &["fewest"], bytes), expected.as_bytes());
    }
    assert_eq!(perkins("fewest -", text), expected);
}

#[test]
fn bad_stdin_is_refused_before_any_work() {
    let endless = "13\n".repeat(6_000_000);
    for (input, cause) in [
        (&b"13x11\n13y11\n"[..], "line 2: “13y11” is not a side"),
        (b"5\n\n13 11\n", "line 3: “13 11” is ambiguous"),
        (b"13\t11", "as 13x11"),
        (b"100,200", "as 100x200"),
        (b"13 \xd7 11", "UTF-8"),
        (b"# none\n", "give a side"),
        (endless.as_bytes(), "past the limit of 16 MB"),
    ] {
        let result = run(PERKINS, &["fewest"], input);
        let errors = String::from_utf8(result.stderr).unwrap();
        assert!(!result.status.success() && result.stdout.is_empty());
        assert!(errors.contains(cause), "{errors}");
    }
}

#[test]
fn a_square_rectangle_is_one_square_and_points_to_the_quilt() {
    let (is_ok, out, errors) = outcome("fewest 13x13");
    assert!(is_ok && out == "1 13 13 13\n" && errors.contains("`perkins fewest 13`"));
}

#[test]
fn more_effort_raises_the_lower_bound() {
    let bound = |effort| answer(&format!("4999x4567 --effort {effort}"))["lower_bound"].clone();
    assert_eq!([bound(14), bound(18)], [17, 18]);
}

#[test]
fn too_many_squares_get_their_count() {
    let (_, out, errors) = outcome("fewest 12000x2");
    assert!(
        out.is_empty() && errors.contains("needs 6000 squares") && errors.contains("limit of 5000")
    );
    let counted = answer("12000x2");
    assert_eq!(
        (&counted["order"], &counted["tablecode"]),
        (&json!(6000), &Value::Null)
    );
}

#[test]
fn a_bad_rectangle_is_refused_before_any_work() {
    for bad in ["13x", "0x4", "2x3x4", "1.5x2"] {
        let (is_ok, out, errors) = outcome(&format!("fewest 13x11 {bad}"));
        assert!(
            !is_ok && out.is_empty() && errors.contains(&format!("“{bad}” is not a rectangle")),
            "{bad}"
        );
    }
}

#[test]
fn a_likely_slip_is_pointed_out() {
    for (arguments, is_done, advice) in [
        ("1920,1080", false, "a rectangle is written as 13x11"),
        ("1000001x3", false, "past the limit of 1,000,000"),
        ("2*10^6", false, "is ambiguous"),
        (
            "7125x7081 --effort 14",
            true,
            "not proved: the best found for 7125x7081",
        ),
        (
            "7125x7081 --effort 14",
            true,
            "--effort 15 searches further",
        ),
    ] {
        let (is_ok, _, errors) = outcome(&format!("fewest {arguments}"));
        assert!(is_ok == is_done && errors.contains(advice), "{errors}");
    }
}

#[test]
fn the_sequences_have_their_published_terms() {
    let terms = |arguments: &str| {
        let lines = perkins(&format!("sequence {arguments}"), "");
        Vec::from_iter(lines.lines().map(|line| line.split(' ').nth(1).unwrap())).join(" ")
    };
    // Expected: OEIS A219158 (rows 1 to 5, 13 × 11 and 386 × 37), A338861 and A340921.
    assert_eq!(terms("A219158 --to 15"), "1 2 1 3 3 1 4 2 4 1 5 4 4 5 1");
    assert_eq!(terms("A219158 --from 89 --to 89"), "6");
    assert_eq!(terms("A219158 --from 74342 --to 74342"), "19");
    assert_eq!(terms("a338861 --from 5 --to 9"), "42 143 399 1190 4209");
    assert_eq!(terms("A340921 --to 8"), "1 2 4 8 16 36 80 194 506");
    assert_eq!(terms("A340921 --to 0"), "1");
    assert!(
        outcome("sequence A338861 --to 21")
            .2
            .contains("limit of 20")
    );
}

#[test]
fn the_conjecture_holds_for_low_orders() {
    let report = perkins("conjecture 12", "");
    assert_eq!(report.matches("none").count(), 12);
    assert!(report.contains("13x11         143  none"), "{report}");
}

#[test]
#[ignore = "takes a minute; part of `make verify`"]
fn the_largest_rectangles_are_the_published_ones_to_order_18() {
    // Expected: OEIS A338861.
    assert_eq!(
        perkins("sequence A338861 --from 15 --to 18", ""),
        "15 3205734\n16 9784263\n17 29837784\n18 93313919\n"
    );
}

#[test]
#[ignore = "takes some seconds; part of `make verify`"]
fn the_fewest_squares_are_the_whole_published_table_to_388() {
    let terms = perkins("sequence A219158 --to 75466", "");
    // Expected: the digest of a219158_1.txt, the table attached to OEIS A219158.
    assert_eq!(
        format!("{:x}", Sha256::digest(terms)),
        "921df3dea41f89c435b5bc99d42ee28ae686662bccbb951636637d21c25316e0"
    );
}
