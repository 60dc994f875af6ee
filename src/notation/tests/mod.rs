mod corrections;
mod damage;
mod files;
mod kinds;
mod round_trip;
mod rules;
mod sizes;
mod writers;

use proptest::prelude::*;

use super::limits::MAX_CODES;
use super::*;
use crate::tiling::samples::{duijvestijn, figure_one, rectangles, seeded};
use crate::tiling::{Dissection, MAX_SIDE, MAX_SQUARES};

/// The squared rectangle of Moroń (1925), 65 × 47.
const MORON: &str = "10 65 47 25 17 23 11 6 5 24 22 3 19";
/// A 3 × 5 rectangle with no symmetry, so that swapping x and y would show.
const TALL: &str = "4 3 5 3 2 1 1";
const FIGURE_ONE: &str = "8 5 5 3 2 2 2 1 1 1 1";

fn results(bytes: &[u8]) -> Vec<String> {
    let entries = Document::from_bytes(bytes).unwrap().entries.into_iter();
    entries
        .map(|entry| {
            entry
                .result
                .map_or_else(|error| error.to_string(), |d| d.to_string())
        })
        .collect()
}

/// An expected error is a part of its message, after `!`.
fn assert_results(cases: &[(&str, &[&str])]) {
    let is_met = |(found, wanted): (&String, &&str)| match wanted.strip_prefix('!') {
        Some(part) => found.starts_with("line ") && found.contains(part),
        None => found == wanted,
    };
    let read = cases
        .iter()
        .map(|(text, wanted)| (text, results(text.as_bytes()), wanted));
    let wrong = Vec::from_iter(read.filter(|(_, found, wanted)| {
        found.len() != wanted.len() || !found.iter().zip(**wanted).all(is_met)
    }));
    assert!(wrong.is_empty(), "{wrong:#?}");
}

fn message(text: &str) -> String {
    text.parse::<Dissection>().unwrap_err().to_string()
}

#[test]
fn every_spelling_of_a_rectangle_reads() {
    for text in [
        MORON,
        "(25,17,23)(11,6)(5,24)(22,3)(19)",
        "10 65 47 (25,17,23)(11,6)(5,24)(22,3)(19) * 10 : 65x47A 1925",
        "10, 65, 47 [25, 17, 23], [11, 6], [5, 24], [22, 3], [19]",
        "65 47 (25,17,23)(11,6)(5,24)(22,3)(19)",
        "[[25,17,23],[11,6],[5,24],[22,3],[19]]",
        "[\n  [25, 17, 23],\n  [11, 6],\n  [5, 24],\n  [22, 3],\n  [19]\n]",
        "[10, 65, 47, 25, 17, 23, 11, 6, 5, 24, 22, 3, 19]",
        "25 17 23 11 6 5 24 22 3 19",
        "(25,17,23)(11,6)\n(5,24)(22,3)\n(19)",
        "(25, 17, 23) (11,\n   6) (5, 24) (22, 3) (19).",
        "10 65 47 25 17\n23 11 6 5 24\n22 3 19",
        "{{25,17,23},{11,6},\n{5,24},{22,3},{19}}",
        "10 65 47 (25),(17),(23),(11),(6),(5),(24),(22),(3),(19)",
        "(25),(17),(23),(11),(6),(5),(24),(22),(3),(19)",
        "65b (25,17,23)(11,6)(5,24)(22,3)(19) . . . . . 14",
        "3. Moroń: (25,17,23)(11,6)(5,24)(22,3)(19)",
        "10;65;47;25.0;17;23;11;6;5;24;22;3;19;;",
        "https://example.org/quilts/#/quilt/10-65-47-25-17-23-11-6-5-24-22-3-19?graph=0",
        "https://example.org/#/order/10?side=65&quilt=10-65-47-25-17-23-11-6-5-24-22-3-19&zoom=2",
        "See https://example.org/#/order/10?quilt=10-65-47-25-17-23-11-6-5-24-22-3-19 for it",
        "10-65-47-25-17-23-11-6-5-24-22-3-19.",
        "{\"width\": 65, \"height\": 47, \"sizes\": [25, 17, 23, 11, 6, 5, 24, 22, 3, 19]}",
    ] {
        assert_eq!(results(text.as_bytes()), [MORON], "{text}");
    }
}

#[test]
fn every_spelling_of_a_square_reads() {
    for text in [
        "7 4 4 2 2 2 1 1 1 1",
        "4 {{2, 2}, {2, 1, 1}, {1, 1}}",
        "7 4 (2,2)(2,1,1)(1,1)",
        "7 4 3,3,1 0,0,2 2,0,2 0,2,2 2,2,1 3,2,1 2,3,1",
        "[[0,0,2],[2,0,2],[0,2,2],[2,2,1],[3,2,1],[2,3,1],[3,3,1]]",
        "x;y;size\n0;0;2\n2;0;2\n0;2;2\n2;2;1\n3;2;1\n2;3;1\n3;3;1\n",
        "ppqq\nppqq\nrrst\nrrts",
        "Quilt\nA A B B\nA A B B\nC C D E\nC C F G\n",
    ] {
        assert_eq!(results(text.as_bytes()), ["7 4 4 2 2 2 1 1 1 1"], "{text}");
    }
    let objects = r#"[{"x": 1, "y": 0, "size": 1},
        {"x": 0, "y": 0, "size": 1}]"#;
    assert_eq!(results(objects.as_bytes()), ["2 2 1 1 1"]);
}

#[test]
fn files_read_as_people_save_them() {
    let clean = format!("{MORON}\n{FIGURE_ONE}\n");
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>()
    };
    for bytes in [
        format!("\u{feff}{clean}").into_bytes(),
        utf16(&format!("\u{feff}{clean}"), u16::to_le_bytes),
        utf16(&format!("\u{feff}{clean}"), u16::to_be_bytes),
        clean.replace('\n', "\r\n").into_bytes(),
        clean.replace('\n', "\r").into_bytes(),
        clean.replace(' ', "\t").into_bytes(),
        clean.replace(' ', "\u{a0}").into_bytes(),
        clean
            .replace('\n', " # note 1 2 3\n\n// more\n")
            .into_bytes(),
        format!("Squared rectangles (1925), saved 2024-01-05\norder width height sizes\n{clean}")
            .into_bytes(),
        format!("name,tablecode\nMoron,{MORON}\n\"Figure 1, Wynn\",\"{FIGURE_ONE}\"\n")
            .into_bytes(),
        format!("name,code\n**Moron**,{MORON}\n# a note\n,\n#2,{FIGURE_ONE}\n").into_bytes(),
        format!("[\n{{\"code\": [{MORON}]}},\n{{\"code\": [{FIGURE_ONE}]}}]").into_bytes(),
        format!("[\"{MORON}\", \"{FIGURE_ONE}\"]").into_bytes(),
        format!(
            "[[{}], [{}]]",
            MORON.replace(' ', ","),
            FIGURE_ONE.replace(' ', ",")
        )
        .into_bytes(),
    ] {
        assert_eq!(
            results(&bytes),
            [MORON, FIGURE_ONE],
            "{}",
            String::from_utf8_lossy(&bytes)
        );
    }
}

#[test]
fn errors_name_the_line_the_square_and_the_cause() {
    for (text, expected) in [
        (
            "\n10 65 47 (25,17,23)(11,7)(5,24)(22,3)(19)",
            "line 2: the fifth size, 7, does not fit: at (36, 17) it has room for 6",
        ),
        ("3 10 10 5 5 3", "their area is 59 of 100"),
        (
            "10 65 47 25 17 23 11 6 5 24 22 3",
            "says 10 squares, but 9 follow",
        ),
        ("8 5 5 3 2 2 2 1 1 1", "says 8 squares, but 7 follow"),
        ("7 6 6 4 3 3 2 2 2 1 1", "may be a list of sizes"),
        ("(3,3)(2O,1)(1)", "“2O” is not a size"),
        ("(3,3))(1)", "never opened"),
        ("(3,0)(1,1,1)", "the second size is zero"),
        ("1, 2, 2, 3, 5, 8, 9", "may be a list of sizes"),
        ("2 1 1", "ambiguous: it tiles both 2 × 3 and 3 × 2"),
        ("(2,-1)(1)", "“-1” is not a size"),
        ("(2,1.5)(1)", "“1.5” is not a size"),
        ("8 5 5 3 2 2 z 1 1 1 1", "“z” is not a size"),
        ("(99999999999999999999999)(1)", "is not a size"),
        (
            "x,y,size\n0,0,1\n1,n/a,1",
            "line 3: “n/a” is not a position",
        ),
        ("x,y,size\n0,0,1\n1,0,n/a", "line 3: “n/a” is not a size"),
        ("aab\naab", "“b” from row 1, column 3"),
        ("aab\naac\nde", "row 3 of the grid has 2 cells"),
        (
            "{\"squares\": [{\"x\": 0, \"size\": 1}]}",
            "square 1 has no “y”",
        ),
        ("{\"squares\": [", "never closed"),
        ("<svg></svg>", "no code inside"),
        ("hello there", "no code was found"),
    ] {
        assert!(
            message(text).contains(expected),
            "{text}: {}",
            message(text)
        );
    }
}

#[test]
fn a_bad_line_loses_none_of_the_others() {
    let json = Notation::Json.to_text(&figure_one());
    for (good, bad) in [
        (FIGURE_ONE, "8 5 5 3 2 2"),
        (FIGURE_ONE, "8 5 5 3 2 whoops 1 1 1 1"),
        ("(3,2)(2)(2,1)(1,1,1)", "(25,17,23)(11,6"),
        ("(3,2)(2)(2,1)(1,1,1)", "(3,2)(7)"),
        (&json, &json[..40]),
    ] {
        let read = results(format!("{good}\n{bad}\n{good}\n").as_bytes());
        assert_eq!(
            (read.len(), &*read[0], &read[1][..7], &*read[2]),
            (3, FIGURE_ONE, "line 2:", FIGURE_ONE),
            "{read:?}"
        );
    }
}

#[test]
fn the_limits_are_reached_and_not_passed() {
    let row = |count: usize| format!("({})", vec!["1"; count].join(","));
    assert_eq!(
        row(MAX_SQUARES).parse::<Dissection>().unwrap().order(),
        MAX_SQUARES
    );
    assert!(message(&row(MAX_SQUARES + 1)).contains("limit of 5000"));
    assert!(message(&row(100 * MAX_SQUARES)).contains("limit of 5000"));
    let half = MAX_SIDE / 2;
    assert_eq!(
        format!("({half},{half})({half},{half})")
            .parse::<Dissection>()
            .unwrap()
            .width(),
        MAX_SIDE
    );
    assert_eq!(
        results("1 1 1 1\n".repeat(MAX_CODES).as_bytes()).len(),
        MAX_CODES
    );
    assert!(message(&"1 1 1 1\n".repeat(MAX_CODES + 1)).contains("limit of 250000 codes"));
}

const NOTATIONS: [Notation; 4] = [
    Notation::Tablecode,
    Notation::Bouwkamp,
    Notation::Json,
    Notation::Csv,
];

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn writing_then_reading_is_the_identity(dissections in prop::collection::vec(rectangles(7), 1..4)) {
        let expected: Vec<String> = dissections.iter().map(Dissection::to_string).collect();
        for notation in NOTATIONS {
            let lines: Vec<String> = dissections.iter().map(|d| notation.to_text(d)).collect();
            prop_assert_eq!(&results((notation.header().to_owned() + &lines.join("\n")).as_bytes()), &expected);
        }
    }

    #[test]
    fn no_mutation_panics_and_each_bad_code_has_its_line(
        notation in prop::sample::select(NOTATIONS.to_vec()),
        edits in prop::collection::vec((any::<prop::sample::Index>(), 0..3usize, "[0-9a(){}\\[\\],:\"*#.é \n-]{0,3}|9{15,21}"), 1..6),
    ) {
        let mut text = format!("{}{}\naab\naac\n", notation.header(), notation.to_text(&duijvestijn())).into_bytes();
        for (index, removed, inserted) in edits {
            let at = index.index(text.len());
            text.splice(at..(at + removed).min(text.len()), inserted.into_bytes());
        }
        for entry in Document::from_bytes(&text).map_or(Vec::new(), |document| document.entries) {
            prop_assert!(entry.result.err().is_none_or(|error| error.line().is_some()));
        }
    }
}
