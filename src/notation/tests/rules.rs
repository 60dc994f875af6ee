//! The rules of reading in `docs/formats.md`, each with the cases that show it.

use super::{FIGURE_ONE, MORON, message, results};
use crate::notation::{Document, size_lists};

const MORON_GROUPS: &str = "(25,17,23)(11,6)(5,24)(22,3)(19)";
/// A 3 × 5 rectangle with no symmetry.
const TALL: &str = "4 3 5 3 2 1 1";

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

#[test]
fn typography_is_made_plain_but_is_quoted_as_given() {
    assert_results(&[
        ("(1,1)\n4—3−5‑3–2‐1－1", &["2 2 1 1 1", TALL]),
        ("（３）（２，１）（１）", &[TALL]),
        ("(2\u{ad}5,17,23)\u{200b}(11,6)(5,24)(22,3)(19)", &[MORON]),
        (&TALL.replace(' ', "\u{200b}"), &[TALL]),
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
fn the_whole_comes_before_its_parts() {
    assert_results(&[
        ("0 0 3\n\n0 3 2\n\n2 3 1\n2 4 1", &[TALL]),
        ("0 0 3\nPage 2\n0 3 2\n2 3 1\n2 4 1", &[TALL]),
        ("ppp\n\nppp\n\nppp\n\nqqr\n\nqqs", &[TALL]),
        ("odd\n\nppp\nppp\nppp\nqqr\nqqs", &[TALL]),
        ("(25,17,23)(11,6)\n\n(5,24)(22,3)(19)", &[MORON]),
        ("aab\naac\n\naab\naac", &["3 3 2 2 1 1"; 2]),
        ("0 0 3\n\n0 3 2\n2 3 1\n2 5 1", &["!gap"]),
        ("aabb\naabb\n\nccdd\nccde", &["!“d”"]),
        ("(2,2)\n\n(2,1,1)(1,2)", &["!does not fit"]),
        ("0 0 2\n2 0 2\n\n0 0 1\n2 0 1", &["2 4 2 2 2", "!gap"]),
        (
            &format!("{TALL}\n\n4 3 5 3 2 2 1\n\n{MORON}"),
            &[TALL, "!does not fit", MORON],
        ),
        (
            &format!("{MORON}\n\n0 0 3\n\n0 3 2\n2 3 1\n2 4 1\n\n{FIGURE_ONE}"),
            &[MORON, TALL, FIGURE_ONE],
        ),
    ]);
}

#[test]
fn what_is_stated_is_checked_and_settles_two_meanings() {
    assert_results(&[
        (
            "order 7: (3)(2,1)(1)",
            &["!line 1 says 7 squares, but 4 follow"],
        ),
        (
            "Side 5\n\n(3)(2,1)(1)",
            &["!span 3 × 5, but line 1 says 5 × 5"],
        ),
        ("(3)(2,1)(1)\n5 squares", &["!line 2 says 5 squares"]),
        (
            "Order 4\n(3)(2,1)(1)\n(3)(2,1)(1)(3)",
            &[TALL, "!says 4 squares, but 5"],
        ),
        (
            &format!("code,order\n{TALL},5"),
            &["!its row says 5 squares"],
        ),
        ("Order 5\n(3)(2,1)(1)\n(3)", &["5 3 8 3 2 1 1 3"]),
        ("width = 3\n3 2 1 1", &[TALL]),
        ("3 by 5: 3 2 1 1", &[TALL]),
        ("4 squares\n1 1\n1 1", &["4 2 2 1 1 1 1"]),
        ("side 2: 1 1 1 1", &["4 2 2 1 1 1 1"]),
        (&format!("A 47 × 65 rectangle: {MORON_GROUPS}"), &[MORON]),
        (&format!("All those up to order 12\n{MORON}"), &[MORON]),
        (
            &format!("Order 9-13, with no squares of side 1\n{MORON}"),
            &[MORON],
        ),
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
        ("(3)(2,1)(1) [3]", &["!“[3]” may be a citation"]),
        ("(3)(2,1) [1]", &["!does not tile without it"]),
        (&format!("{MORON_GROUPS} [4, 7]"), &[MORON]),
        (&format!("Moroń [2] gives {MORON_GROUPS}"), &[MORON]),
        (&format!("[1] {MORON}\n{MORON} [12]"), &[MORON, MORON]),
        ("[3][2,1][1]", &[TALL]),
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

#[test]
fn repeated_sizes_are_read_where_their_meaning_is_plain() {
    let meant = Ok((vec![1, 1, 1, 1, 1, 2], None));
    let read = |text: &str| {
        let [list] = size_lists(text.as_bytes(), None)
            .unwrap()
            .try_into()
            .unwrap();
        list.sizes
            .map(|sizes| (sizes, list.width))
            .map_err(|error| error.to_string())
    };
    for text in [
        "2 1x5",
        "2, 5 × 1",
        "sizes: 2 1*5",
        "1^5\n2",
        "count,side\n5,1\n1,2",
        "size qty\n1 5\n2 1",
    ] {
        assert_eq!(read(text), meant, "{text}");
    }
    for text in [
        "W: 6, H: 2\n2 2 2",
        "6 x 2: 2 2 2",
        "{\"sizes\": [2, 2, 2], \"width\": 6}",
        "6 wide, 2 high\n2x3",
    ] {
        assert_eq!(read(text), Ok((vec![2, 2, 2], Some(6))), "{text}");
    }
    for (text, cause) in [
        ("1x4 4x9", "“1x4” does not show"),
        ("W: 6, H: 3\n2 2 2", "an area of 12, but line 1 says 6 × 3"),
        ("order 4: 2 2 2", "says 4 squares, but 3 follow"),
        ("2 2 2 and 9 ones", "“and” is not a size"),
        ("count,side\n99999999999,1", "more than the limit"),
    ] {
        assert!(
            read(text).is_err_and(|message| message.contains(cause)),
            "{text}: {:?}",
            read(text)
        );
    }
    assert_eq!(
        size_lists(b"3x4", Some(8)).unwrap()[0].sizes,
        Ok(vec![4, 4, 4])
    );
}
