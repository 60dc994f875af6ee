//! Naming the one wrong number.

use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::writers::quilts;
use super::{assert_results, message};
use crate::notation::Notation;
use crate::tiling::Dissection;
use crate::tiling::samples::seeded;

/// Each text that one of the offered changes makes.
fn corrected(text: &str) -> Vec<String> {
    let corrections = text.parse::<Dissection>().unwrap_err().corrections();
    let changed = corrections.into_iter().map(|correction| {
        let mut text = text.to_owned();
        text.replace_range(
            correction.range_in(&text).unwrap(),
            &correction.right.to_string(),
        );
        assert_eq!(text.parse(), Ok(correction.dissection), "{text}");
        text
    });
    changed.collect()
}

#[test]
fn each_size_of_morons_rectangle_is_named_when_it_is_one_out() {
    let sizes = [18, 15, 7, 8, 14, 4, 10, 1, 9];
    let code = |[a, b, c, d, e, f, g, h, i]: [u64; 9]| {
        format!("({a},{b})({c},{d})({e},{f})({g},{h})({i})")
    };
    for (index, right) in sizes.into_iter().enumerate() {
        for wrong in [right - 1, right + 1] {
            let mut slipped = sizes;
            slipped[index] = wrong;
            let text = code(slipped);
            assert_eq!(corrected(&text), [code(sizes)], "{text}");
            assert!(
                message(&text).contains(&format!("{wrong} should be {right}")),
                "{}",
                message(&text)
            );
        }
    }
}

#[test]
fn a_message_gives_the_change_or_else_where_the_code_stops_fitting() {
    assert_results(&[
        (
            "(18,15)(7,8)(13,4)(10,1)(9)",
            &["!one number keeps this from tiling: 13 should be 14 (the fifth size)"],
        ),
        (
            "9 33 23 18 15 7 8 14 4 10 1 9",
            &["!23 should be 32 (the height)"],
        ),
        (
            "(1800,5100)(700,800)(1400,400)(1000,100)(900)",
            &["!5100 should be 1500 (the second size)"],
        ),
        (
            "18 15 7 8 13 4 10 1 9",
            &["!if they are a code, 13 should be 14"],
        ),
        (
            "0 0 3\n0 3 2\n2 3 1\n2 7 1",
            &["!line 4: there is a gap at (2, 4), before the fourth square; 7 should be 4"],
        ),
        (
            "(18,15)(7,8)(13,4)(10,3)(9)",
            &["!though the slip may be earlier"],
        ),
    ]);
}

#[test]
fn a_change_is_found_in_the_text_as_it_was_given() {
    for text in [
        "Moroń\r\n（18，15）(7,8)\r\n  (13,4)(10,1)(9) * 13",
        "name,code\n13,\"(18,15)(7,8)(13,4)(10,1)(9)\"",
        "{\"id\": 13,\n \"code\": \"9 33 32 18 15 7 8 13 4 10 1 9\"}",
    ] {
        assert_eq!(
            corrected(text),
            [text.replace("(13", "(14").replace("8 13", "8 14")]
        );
    }
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn the_right_value_is_offered_unless_nearer_ones_fill_the_list(
        quilt in quilts(),
        notation in select(vec![Notation::Tablecode, Notation::Bouwkamp, Notation::Json]),
        at in any::<Index>(),
        step in 1..3u8,
    ) {
        let code = notation.to_text(&quilt);
        let (at, digit) = *at.get(&Vec::from_iter(code.match_indices(|it| ('1'..='7').contains(&it))));
        let mut text = code.clone();
        text.replace_range(at..=at, &char::from(digit.as_bytes()[0] + step).to_string());
        // The slip may have made another dissection.
        if text.parse::<Dissection>().is_err() {
            let offered = corrected(&text);
            prop_assert!(offered.contains(&code) || offered.len() == 3, "{text}: {offered:?} {}", message(&text));
        }
    }
}
