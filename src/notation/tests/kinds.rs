//! Each kind of thing that people paste, and each kind of slip in it.

use super::{FIGURE_ONE, MORON, TALL, message, results};
use crate::notation::*;
use crate::support::keyword::Keyword;
use crate::tiling::Dissection;

fn assert_each_reads(texts: &[&str], expected: &[&str]) {
    let wrong: Vec<_> = (texts.iter().map(|text| (text, results(text.as_bytes()))))
        .filter(|(_, read)| read != expected)
        .collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

fn read_as(text: &str, key: &str) -> Vec<String> {
    let document = Document::read(text.as_bytes(), InputNotation::from_keyword(key)).unwrap();
    let read = document.entries.into_iter();
    read.map(|entry| entry.result.unwrap().to_string())
        .collect()
}

#[test]
fn grids_and_drawings_read() {
    assert_each_reads(
        &[
            "3 3 3\n3 3 3\n3 3 3\n2 2 1\n2 2 1",
            "333\n333\n333\n221\n221",
            "n = 3\n3,3,3\n3,3,3\n3,3,3\n2,2,1\n2,2,1",
            "0 0 0\n0 0 0\n0 0 0\n1 1 2\n1 1 3",
            " 7  7  7\n 7  7  7\n 7  7  7\n10 10  4\n10 10 12",
            "999\n999\n999\naab\naac",
            "| 3 | 3 | 3 |\n|---|---|---|\n| 3 | 3 | 3 |\n| 3 | 3 | 3 |\n| 2 | 2 | 1 |\n| 2 | 2 | 1 |",
            "array([[1, 1, 1],\n       [1, 1, 1],\n       [1, 1, 1],\n       [2, 2, 3],\n       [2, 2, 4]], dtype=int32)",
            "[[1. 1. 1.]\n [1. 1. 1.]\n [1. 1. 1.]\n [2. 2. 3.]\n [2. 2. 4.]]",
            "a = [| 1, 1, 1 | 1, 1, 1 | 1, 1, 1\n     | 2, 2, 3 | 2, 2, 4 |];\n----------",
            "a = array2d(1..5, 1..3, [1,1,1,1,1,1,1,1,1,2,2,3,2,2,4]);",
            "row 1: 3 3 3\nrow 2: 3 3 3\nrow 3: 3 3 3\nrow 4: 2 2 1\nrow 5: 2 2 1",
            "\"p\",\"p\",\"p\"\n\"p\",\"p\",\"p\"\n\"p\",\"p\",\"p\"\n\"q\",\"q\",\"u\"\n\"q\",\"q\",\"v\"",
            "Case 1:\n+-----+\n|     |\n|     |\n+---+-+\n|   +-+\n+---+-+\nCase 2:",
            "{rows: 5, cols: 3, grid: ['ppp', 'ppp', 'ppp', 'qqr', 'qqs']}",
            "rows = ['ppp', 'ppp', 'ppp', 'qqr', 'qqs']",
            "+-----+\n|     |\n|     |\n+---+-+\n|   +-+\n+---+-+",
            "  ┌────────┐\n  │ 3      │\n  │        │\n  ├─────┬──┤\n  │ 2   ├──┤\n  └─────┴──┘",
            "> +-----+\n> |     |\n> |     |\n> +---+-+\n> |   +-+\n> +---+-+",
            "3 3 3\n3 3 3\n3 3 3\n2 2 1\n2 2 1\n\nTried 12,345,678,901 boards in 2.5 hours",
            "._____.\n|     |\n|     |\n|_____|\n|   |_|\n|___|_|",
        ],
        &[TALL],
    );
    let labelled = "+---+---+\n| 6 | 6 |\n+---+---+";
    assert_each_reads(&[labelled], &["2 12 6 6 6"]);
}

#[test]
fn positions_fields_and_tables_read() {
    assert_each_reads(
        &[
            "0 0 3\n0 3 2\n2 3 1\n2 4 1",
            "4\n3 5 1\n1 1 3\n1 4 2\n3 4 1",
            "4 3 5\n0 0 3\n0 3 2\n2 3 1\n2 4 1",
            "1,1,3 1,4,2 3,4,1 3,5,1",
            "0 0 3 3\n0 3 2 2\n2 3 1 1\n2 4 1 1",
            "square 1: 0 0 3\nsquare 2: 0 3 2\nsquare 3: 2 3 1\nsquare 4: 2 4 1",
            "(0, 0, 3)\n(0, 3, 2)\n(2, 3, 1)\n(2, 4, 1)",
            "[((0, 0), 3), ((0, 3), 2), ((2, 3), 1), ((2, 4), 1)]",
            "def t : Array Square := #[⟨0, 0, 3⟩, ⟨0, 3, 2⟩, -- the big ones\n  ⟨2, 3, 1⟩, ⟨2, 4, 1⟩]",
            "[Square(x=0, y=0, size=3), Square(x=0, y=3, size=2),\nSquare(x=2, y=3, size=1), Square(x=2, y=4, size=1)]",
            "const t = [ /* big */ {left: 0, top: 0, w: 3, h: 3}, {left: 0, top: 3, w: 2, h: 2},\n\n {left: 2, top: 3, w: 1, h: 1}, {left: 2, top: 4, w: 1, h: 1},];",
            "{<|\"x\" -> 1, \"y\" -> 1, \"s\" -> 3|>, <|\"x\" -> 1, \"y\" -> 4, \"s\" -> 2|>, <|\"x\" -> 3, \"y\" -> 4, \"s\" -> 1|>, <|\"x\" -> 3, \"y\" -> 5, \"s\" -> 1|>}",
            "{\"x\":0,\"y\":0,\"size\":3}\n{\"x\":0,\"y\":3,\"size\":2}\n{\"x\":2,\"y\":3,\"size\":1}\n{\"x\":2,\"y\":4,\"size\":1}",
            "x=0 y=0 size=3\nx=0 y=3 size=2\nx=2 y=3 size=1\nx=2 y=4 size=1",
            "n = 4;\nrow = array1d(1..4, [1, 4, 4, 5]);\ncol = array1d(1..4, [1, 1, 3, 3]);\nside = [3, 2, 1, 1];\n----------\n==========",
            "{\"xs\": [0, 0, 2, 2], \"ys\": [0, 3, 3, 4], \"sizes\": [3, 2, 1, 1]}",
            "tall: 4 3\n5 3 2 1 1",
            "x = np.array([0, 0, 2, 2])\ny = np.array([0, 3, 3, 4])\ns = np.array([3, 2, 1, 1])",
            "<a href=\"https://example.org/#/quilt/4-3-5-3-2-1-1\">tall</a>",
            "Width: 3\nHeight: 5\nSizes: 3 2 1 1",
            "In[1]:= {{3}, {2, 1}, {1}} (* tall *)",
            "  x y size\n0 0 0 3\n1 0 3 2\n2 2 3 1\n3 2 4 1",
            "size x y\n(3 0 0)(2 0 3)(1 2 3)(1 2 4)",
            "const t = {\n edge: 3,\n data: [{x: 0, y: 0, s: 3}, {x: 0, y: 3, s: 2},\n {x: 2, y: 3, s: 1}, {x: 2, y: 4, s: 1}],\n};",
            "x y size\n0 0 3\n0 3 2\n2 3 1\n2 4 1",
            "~~~\n| Row | Col | Side |\n|--:|--:|--:|\n| 0 | 0 | 3 |\n| 3 | 0 | 2 |\n| 3 | 2 | 1 |\n| 4 | 2 | 1 |\n| **Total** | | 7 |\n~~~",
            "id;x;y;size\na;0;0;3,00\nb;0;3;2.0E+00\nc;2;3;1\nd;2;4;1\n;;;7",
            "| name | code |\n|---|---|\n| tall | `(3)(2,1)(1)` |",
        ],
        &[TALL],
    );
}

#[test]
fn headings_and_decorations_hide_no_code() {
    assert_each_reads(
        &[
            &format!("Order 10\n{MORON}\nOrder 8, side 5\n{FIGURE_ONE}\nThe end"),
            &format!("* {MORON}\n* **Figure 1**: `{FIGURE_ONE}`"),
            &format!("No. #1: {MORON}\n2) {FIGURE_ONE} (Wynn 2014)"),
            &format!("name,code\nm,{MORON}\n\nSomething else\n(3,2)(2)(2,1)(1,1,1)"),
            &format!("{{\"first\": \"{MORON}\", \"second\": \"{FIGURE_ONE}\"}}"),
            "let m: number[][] = [[25,17,23],[11,6],[5,24],[22,3],[19]];\n(b): (3,2)(2)(2,1)(1,1,1)",
            "(25,17,23)(11,6)\n  (5,24)(22,3)(19)\n(3,2)(2)\n  (2,1)(1,1,1)",
            "10 65 47 25 17 23 11\n6 5 24 22 3 19\n\n8 5 5 3 2 2 2\n1 1 1 1",
        ],
        &[MORON, FIGURE_ONE],
    );
    let text = "(i): (1,1)\nq = [[2,2]]\n{\"name\": \"a \\\"b\\\"\", \"code\": \"(3,3)\"}";
    let entries = Document::from_bytes(text.as_bytes()).unwrap().entries;
    let names = Vec::from_iter(entries.iter().map(|entry| entry.caption.as_deref()));
    assert_eq!(names, [Some("(i)"), Some("q"), Some("a \"b\"")]);
}

#[test]
fn a_bad_block_gives_one_error_and_no_piece_of_itself() {
    for (text, expected) in [
        (
            "3 3 3 1 1\n3 3 3 1 1\n3 3 3 2 1",
            "“2” from row 3, column 4",
        ),
        ("1 1 2 2\n1 1 2 2\n3 4 5 5", "“5” from row 3, column 3"),
        ("0 0 1\n1 0 1\n0 l 1\n1 1 1", "“l” is not a position"),
        ("0 0 12\n12 0 12\n0 -12 12", "“-12” is not a position"),
        ("0 0 12\n12 0 12\n0 12 -12", "“-12” is not a size"),
        ("3\n1 1 2\n3 1 1\n3 3 1", "gap at (3, 2)"),
        ("4\n0 0 1\n1 0 1", "says 4 squares, but 2 follow"),
        ("[(0,0,1),\n(1,0,1),", "never closed"),
        ("(25,17,23)(11,7)\n(5,24)(22,3)\n(19)", "the fifth size, 7"),
        ("[(0,0,1),\n (1,0,1),\n (3,0,1)]", "gap at (2, 0)"),
        (
            "[[1,1,1,1],[2,2,1,2],[2,2,1,1]]",
            "“2” from row 2, column 4",
        ),
        ("(2,2)\n(2,1,1)\n(1,2)", "does not fit"),
        ("8 5 5 3 2 2 3\n1 1 1 1", "the fourth size, 3"),
        (
            "x = [0, 1]\ny = [0]\nsize = [1, 1]",
            "2 values of x, 1 of y",
        ),
        ("w: 4, h: 2, sizes: [1, 1, 1, 1]", "their area is 4 of 8"),
        ("[{x: 0, y: 0, w: 2, h: 1}]", "2 × 1, which is not a square"),
        ("x;y;size\n0;0;3.000", "decimals or thousands"),
        (
            "[{\"x\": NaN, \"y\": 0, \"size\": 1}]",
            "“NaN” is not a position",
        ),
        ("(3,2)(2)\n(2,1)\n(1,1)", "lines 1 to 3"),
        (
            "https://example.org/#/qilt/4-3-5-3-2-1-1",
            "no code was found",
        ),
        ("(2:2)(2,1,1)(1,1)", "has a colon"),
        ("ab?c\nddd\nddd\nddd", "line 1: “?”"),
        ("x,y,size\n0,0,3\n0,", "line 3: “” is not a position"),
        ("x,y,size\n0,0,1,2", "more cells than the 3"),
        ("y,size\n0,1\n0,1", "the column x is missing"),
        ("x,y,size\n0,0,1\n#N/A,0,1", "(column x)"),
        ("x,y,size\n0,0,2\n1,1,1", "line 3: the second square"),
        ("name,code\na,\"(1,2)\"", "(column code)"),
        ("+---+-+\n|   | |\n+---+-+", "not to scale"),
        ("+---+---+\n| 2 | 5 |\n+---+---+", "not to scale"),
        ("+-+-+\n| | |\n+-+ +", "not a closed rectangle"),
        ("Results for (3, 4, 9)", "do not tile"),
    ] {
        let read = results(text.as_bytes());
        let is_refused = matches!(&read[..], [only] if only.starts_with("line "));
        assert!(is_refused && read[0].contains(expected), "{text}: {read:?}");
    }
}

#[test]
fn two_meanings_are_both_shown_and_the_notation_settles_them() {
    let text = "1 1\n1 1";
    let error = text.parse::<Dissection>().unwrap_err();
    assert_eq!(error.kind(), ReadErrorKind::Ambiguous);
    assert!(message(text).contains(
        "sizes it is 4 2 2 1 1 1 1, and as a grid of letters or piece numbers it is 1 2 2 2"
    ));
    assert_eq!(read_as(text, "size-grid"), ["4 2 2 1 1 1 1"]);
    assert_eq!(read_as(text, "piece-grid"), ["1 2 2 2"]);
    assert_eq!(read_as(text, "tablecode"), ["1 1 1 1"]);

    let rows = "1 1 2 2\n1 1 2 2";
    assert!(message(rows).contains("ambiguous"));
    assert_eq!(read_as(rows, "sizes"), ["4 2 5 1 1 2 2"; 2]);
    assert_eq!(read_as("1 1 1 1\n1 1 1 1", "size-grid").len(), 1);
}

#[test]
fn an_error_says_what_kind_it_is() {
    let kind = |text: &str| text.parse::<Dissection>().unwrap_err().kind();
    assert_eq!(kind("5 4 3 2 1"), ReadErrorKind::SizeList);
    assert_eq!(kind("code,name\n(2,1),a"), ReadErrorKind::SizeList);
    assert_eq!(kind("(2,1)(2)"), ReadErrorKind::NotATiling);
    assert_eq!(kind("(1,1)\n(2,2)"), ReadErrorKind::Several { count: 2 });
    assert_eq!(kind("%PDF-1.7"), ReadErrorKind::NotText);
    assert_eq!(
        kind(&format!("{}1,1", "[".repeat(99))),
        ReadErrorKind::Malformed
    );
    let too_many = ReadErrorKind::TooManySquares {
        count: 5001,
        limit: 5000,
    };
    assert_eq!(kind(&"1 ".repeat(5001)), too_many);
}

#[test]
fn names_are_written_so_that_they_read_back() {
    let quilt: Dissection = FIGURE_ONE.parse().unwrap();
    let names = [
        Some("=1+1"),
        None,
        Some("say \"a\", (b\nand c"),
        Some("Total"),
        Some("#3 é"),
        Some("007"),
        Some("1.50"),
        Some("null"),
        Some("/* one"),
        Some("two */"),
    ];
    let json = ListFormat::Lines(Notation::Json);
    for format in [
        ListFormat::Lines(Notation::Csv),
        json,
        ListFormat::JsonArray,
    ] {
        let mut file = Vec::new();
        format
            .write_named(names.iter().map(|&name| (&quilt, name)), &mut file)
            .unwrap();
        assert!(
            !decode(&file).contains(",="),
            "a spreadsheet would run this"
        );
        let entries = Document::from_bytes(&file).unwrap().entries;
        assert!(
            entries
                .iter()
                .all(|entry| entry.result.as_ref() == Ok(&quilt))
        );
        let read = Vec::from_iter(entries.iter().map(|entry| entry.caption.as_deref()));
        assert_eq!(read, names, "{format:?}");
    }
}

#[test]
fn a_record_may_hold_several_codes_only_of_one_dissection() {
    let record = |bouwkamp: &str| {
        format!(r#"{{"tablecode":"6 3 3 2 1 1 1 1 1","bouwkamp":"{bouwkamp}","prime":true}}"#)
    };
    let read = record("(2,1)(1)(1,1,1)").parse::<Dissection>();
    assert_eq!(read.unwrap().to_string(), "6 3 3 2 1 1 1 1 1");
    assert!(record("(1,1)(1,1)").parse::<Dissection>().is_err());
}
