//! The rules of reading in `docs/formats.md`, each with the cases that show it.

use super::{FIGURE_ONE, MORON, TALL, assert_results, message};
use crate::notation::Document;

const MORON_GROUPS: &str = "(25,17,23)(11,6)(5,24)(22,3)(19)";

#[test]
fn typography_is_made_plain_but_is_quoted_as_given() {
    assert_results(&[
        ("(1,1)\n4—3−5‑3–2‐1－1", &["2 2 1 1 1", TALL]),
        ("（３）（２，１）（１）", &[TALL]),
        ("(2\u{ad}5,17,23)\u{200b}(11,6)(5,24)(22,3)(19)", &[MORON]),
        ("{“width”: 3, “sizes”: [3, 2, 1, 1]}", &[TALL]),
        ("(3)(2,−１)(1)", &["!“−１” is not a size"]),
        ("(3)(2,1²)(1)", &["!“1²” is not a size"]),
    ]);
    let name = "Moroń–Wynn，（１）";
    for text in [
        format!("{TALL} * {name}"),
        format!("{name}: {TALL}"),
        format!("{{\"name\": \"{name}\", \"code\": \"{TALL}\"}}"),
        format!("code,name\n{TALL},{name}"),
    ] {
        let entries = Document::from_bytes(text.as_bytes()).unwrap().entries;
        assert_eq!(entries[0].caption.as_deref(), Some(name), "{text}");
    }
}

#[test]
fn a_comment_is_nothing_and_a_complete_row_is_data() {
    let rows = "id,x,y,size\np,0,0,3\nq,0,3,2\nr,2,3,1";
    assert_results(&[
        ("0 0 3\n0 3 2\n# x y size\n2 3 1\n2 4 1", &[TALL]),
        ("/* Order 9:\n1 1 1 1\n*/\n(3)(2,1)(1)", &[TALL]),
        ("<!--\n<svg>\n-->\n(3)(2,1)(1) * <svg>", &[TALL]),
        ("% perkins-figure:v=2&quilt=1-1-1-1\n(3)(2,1)(1)", &[TALL]),
        ("% perkins-figure:v=2&quilt=1-1-1-1", &["1 1 1 1"]),
        ("# size x y\n3 0 0\n2 0 3\n1 2 3\n1 2 4", &[TALL]),
        (&format!("{rows}\n#s,2,4,1"), &[TALL]),
        (
            &format!("{rows}\n# a, b, c, d\nTotal,2,4,1 # the last"),
            &[TALL],
        ),
        (&format!("{rows}\ns,2,4,1\nTotal,4,10,7"), &[TALL]),
        (
            &format!("name,code\n#a,{TALL}\n# none, yet\n%b,{TALL}"),
            &[TALL, TALL],
        ),
    ]);
}

#[test]
fn a_section_is_read_by_lines_by_paragraphs_or_whole() {
    assert_results(&[
        ("(1,1)\n(2,2)", &["2 2 1 1 1", "2 4 2 2 2"]),
        ("(3)(2,1)(1)\n  (3)", &["5 3 8 3 2 1 1 3"]),
        ("aab\naac\n\naab\naac", &["3 3 2 2 1 1"; 2]),
        ("0 0 3\n\n0 3 2\n\n2 3 1\n2 4 1", &[TALL]),
        ("ppp\n\nppp\n\nppp\n\nqqr\n\nqqs", &[TALL]),
        ("odd\n\nppp\nppp\nppp\nqqr\nqqs", &[TALL]),
        ("(25,17,23)(11,6)\n\n(5,24)(22,3)(19)", &[MORON]),
        (
            "x = [0, 1]\ny = [0, 0]\nsize = [1, 1]\nx = [0]\ny = [0]\nsize = [4]",
            &["2 2 1 1 1", "1 4 4 4"],
        ),
        (
            &format!("{MORON}\n\n0 0 3\n\n0 3 2\n2 3 1\n2 4 1\n\n{FIGURE_ONE}"),
            &[MORON, TALL, FIGURE_ONE],
        ),
        (
            "0 0 3\nPage 2\n0 3 2\n2 3 1\n2 4 1",
            &["1 3 3 3", "!the title on line 2 parts it"],
        ),
    ]);
}

#[test]
fn a_slip_in_a_list_of_oblongs_and_quilts_costs_only_its_line() {
    assert_results(&[(
        "(18,15)(7,8)(14,4)(10,1)(9)\n(36,33)(5,28)(25,9,2)(7)(15)\n(2,1)(1)(1,1,1)",
        &[
            "9 33 32 18 15 7 8 14 4 10 1 9",
            "!15 should be 16",
            "6 3 3 2 1 1 1 1 1",
        ],
    )]);
}

#[test]
fn a_section_that_mostly_fails_is_one_error_but_for_codes_that_show_their_end() {
    let slug = MORON.replace(' ', "-");
    assert_results(&[
        ("0 0 3\n\n0 3 2\n2 3 1\n2 5 1", &["!gap"]),
        ("aabb\naabb\n\nccdd\nccde", &["!“d”"]),
        ("(2,2)\n\n(2,1,1)(1,2)", &["!does not fit"]),
        (
            "0 0 2\n2 0 2\n\n0 0 1\n2 0 1",
            &["!nothing is taken from lines 1 to 5"],
        ),
        (
            "(1,1)(1,1)\n(2,1)(1)(1,1,2)",
            &["4 2 2 1 1 1 1", "!2 should be 1 (the sixth size)"],
        ),
        (
            "(25,17,23)(11,6)\n(5,24)(22,3)(19)\n(3,2)(2)\n(2,1)(1,1,1)",
            &["!an indent goes on with a code"],
        ),
        (&format!("{slug}\n4-3-5-3l2-1-1"), &[MORON, "!“3l2”"]),
        (
            &format!("{TALL}\n2 2 2 1 1 1 1\n{MORON}"),
            &[TALL, "!2 should be 4 (the order)", MORON],
        ),
        (
            &format!("{TALL}\n\n4 3 5 3 2 2 1\n\n{MORON}"),
            &[TALL, "!does not fit", MORON],
        ),
    ]);
}

#[test]
fn a_label_is_checked_and_a_title_only_settles_two_meanings() {
    assert_results(&[
        (
            "order 7: (3)(2,1)(1)",
            &["!its label says 7 squares, but 4 follow"],
        ),
        (
            "Side 5: (3)(2,1)(1)",
            &["!span 3 × 5, but its label says 5 × 5"],
        ),
        (
            &format!("code,order\n{TALL},5"),
            &["!its row says 5 squares"],
        ),
        ("3 by 5: 3 2 1 1", &[TALL]),
        ("side 2: 1 1 1 1", &["4 2 2 1 1 1 1"]),
        (&format!("A 47 × 65 rectangle: {MORON_GROUPS}"), &[MORON]),
        ("Side 5\n\n(3)(2,1)(1)\n7 squares", &[TALL]),
        (&format!("All those up to order 12\n{MORON}"), &[MORON]),
        ("Order 5\n(3)(2,1)(1)\n(3)", &["5 3 8 3 2 1 1 3"]),
        ("width = 3\n3 2 1 1", &[TALL]),
        (
            "Order 12\n9 6 6 3 3 3 1 1 1 1 2 1",
            &["9 6 6 3 3 3 1 1 1 1 2 1"],
        ),
        ("3 x 2\n2 1 1", &["3 3 2 2 1 1"]),
        ("4 squares\n1 1\n1 1", &["4 2 2 1 1 1 1"]),
    ]);
}

#[test]
fn no_number_is_dropped_and_a_citation_is_no_square() {
    assert_results(&[
        (
            &format!("{MORON}\n4/3/5/3/2/1/1"),
            &[MORON, "!“4/3/5/3/2/1/1”"],
        ),
        (&format!("{MORON}\nnext: 5 4 3"), &[MORON, "!list of sizes"]),
        ("0 0 3\n0 3 2\nand 2 3 1", &["!“and”"]),
        (
            "x=0 y=0 size=2\nx=2 y=0 size=2\n#/quilt/1-1-1-1",
            &["2 4 2 2 2", "1 1 1 1"],
        ),
        ("code: https://example.org/#/quilt/1-1-1-1", &["1 1 1 1"]),
        (
            "[{url: '#/quilt/1-1-1-1'},\n {url: '#/quilt/1-2-2-2'}]",
            &["1 1 1 1", "1 2 2 2"],
        ),
        (
            "['#/quilt/1-1-1-1',\n '#/quilt/1-2-2-2']",
            &["1 1 1 1", "1 2 2 2"],
        ),
        ("2 2 * 1 1 1 1", &["!after a star"]),
        ("(3)(2,1)(1) [3]", &["!“[3]” is not bracketed as the rest"]),
        (&format!("{MORON} [12]"), &["!a citation goes after a star"]),
        (&format!("{MORON_GROUPS} * Moroń [2]"), &[MORON]),
        (&format!("Moroń (1925) {MORON_GROUPS}"), &[MORON]),
        ("[3][2,1][1]", &[TALL]),
        (&format!("(1925)\n{MORON}"), &["!may be a year", MORON]),
        (
            &format!("{TALL}\n/* the rest\n{MORON}"),
            &[TALL, "!never closed"],
        ),
        (
            &format!("sizes: 3 1 1 1\nwidth: 3\nby: me\n{MORON} 1"),
            &["4 3 4 3 1 1 1", "!says 10 squares"],
        ),
        (
            &format!("{{code: '{TALL}', other: '{MORON}'}}"),
            &[TALL, MORON],
        ),
    ]);
}

#[test]
fn a_message_names_the_true_cause_or_says_that_it_is_not_known() {
    assert_results(&[
        ("3 0 0\n2 0 3\n1 2 3\n1 2 4", &["!“size x y”"]),
        ("[(3,1,1), (2,1,4), (1,3,4), (1,3,5)]", &["!“size x y”"]),
        ("0,0,3,3\n0,3,2,5\n2,3,3,4\n2,4,3,5", &["!“x1 y1 x2 y2”"]),
        ("1 0 0 3\n2 0 3 2\n3 2 3 1\n4 2 4 1", &["!“name x y size”"]),
        ("7 9 4 8\n5 9 6 7", &["!such as “x y width height”"]),
        ("size x y\n3,0,0\n2,0,3\n1,2,3\n1,2,4", &[TALL]),
        (
            "left,top,right,bottom\n0,0,3,3\n0,3,2,5\n2,3,3,4\n2,4,3,5",
            &[TALL],
        ),
        ("[{x0: 0, y0: 0, x1: 2, y1: 2}]", &["1 2 2 2"]),
        ("x1,y1,x2,y2\n0,0,3,2", &["!3 × 2, which is not a square"]),
        (
            "[(0,0), (3,0), (3,5), (0,5)]",
            &["!in “[(0,0), (3,0), (3,5), (0,5)]”"],
        ),
    ]);
    let unknown = message("My notes\nmove 3 left then 2 down");
    assert!(unknown.starts_with("line 2: ") && unknown.contains("“move 3 left then 2 down”"));
    assert!(unknown.contains("tablecode, bouwkamp"), "{unknown}");
}
