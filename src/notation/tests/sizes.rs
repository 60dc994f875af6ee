//! The sizes that are read for arranging.

use super::writers::WRITERS;
use crate::notation::size_lists;
use crate::tiling::samples::figure_one;

/// The sizes, smallest first, and the width.
type Read = Result<(Vec<u64>, Option<u64>), String>;

fn lists(text: &str) -> Vec<Read> {
    let lists = size_lists(text.as_bytes(), None, None).unwrap().into_iter();
    let read = lists.map(|list| {
        let mut sizes = list.sizes.map_err(|error| error.to_string())?;
        sizes.sort();
        Ok((sizes, list.width))
    });
    read.collect()
}

#[test]
fn every_notation_gives_its_sizes_and_its_rectangle() {
    for (key, write) in WRITERS {
        let width = (key != "sizes").then_some(5);
        let text = write(&figure_one());
        assert_eq!(
            lists(&text),
            [Ok((vec![1, 1, 1, 1, 2, 2, 2, 3], width))],
            "{text}"
        );
    }
}

#[test]
fn one_list_reads_however_it_is_saved() {
    for text in [
        "1 2 1 1 1 1",
        "1\n2\n1\n\n1\n1\n\n1",
        "\"size\"\n\"1\"\n\"2\"\n\"1\"\n\n\"1\"\n\"1\"\n\"1\"",
        "Piece;Size\np;1\nq;1\nr;2\n;\ns;1\nt;1\nu;1\nTotal;7",
        "count,side\n5,1\n1,2",
        "size qty\n1 5\n2 1",
        "1, 2, 1, 1,\n1, 1",
        "Sorted sizes\n(1, 1, 1, 1, 1, 2)",
        "2 1x5",
        "2, 5 × 1",
        "sizes: 2 1*5",
        "1^5\n2",
    ] {
        assert_eq!(lists(text), [Ok((vec![1, 1, 1, 1, 1, 2], None))], "{text}");
    }
}

#[test]
fn each_line_is_a_list_and_a_short_one_is_no_tablecode() {
    for text in [
        "1 1 1 1\n2 2 2 3 4",
        "1,1,1,1,\n2,2,2,3,4",
        "1,1,1,1,,,\n2,2,2,3,4,,",
        "sizes: 1 1 1 1\nsizes: 2 2 2 3 4",
        "1\n1\n1\n1\n\n2\n2\n2\n3\n4",
        "No. | Sizes\n--- | ---\n1 | [1,1,1,1]\n2 | [2,2,2,3,4]",
    ] {
        let expected = [vec![1; 4], vec![2, 2, 2, 3, 4]].map(|sizes| Ok((sizes, None)));
        assert_eq!(lists(text), expected, "{text}");
    }
}

#[test]
fn a_title_a_label_or_a_field_gives_the_rectangle() {
    for text in [
        "W: 6, H: 2\n2 2 2",
        "6 x 2\n2 2 2",
        "6 x 2: 2 2 2",
        "{\"sizes\": [2, 2, 2], \"width\": 6}",
        "6 wide, 2 high\n2x3",
    ] {
        assert_eq!(lists(text), [Ok((vec![2, 2, 2], Some(6)))], "{text}");
    }
    let repeats = size_lists(b"3x4", None, Some(8)).unwrap();
    assert_eq!(repeats[0].sizes, Ok(vec![4, 4, 4]));
}

#[test]
fn a_bad_list_says_why() {
    for (text, cause) in [
        ("1x4 4x9", "“1x4” does not show"),
        ("W: 6, H: 3\n2 2 2", "an area of 12, but line 1 says 6 × 3"),
        ("order 4: 2 2 2", "says 4 squares, but 3 follow"),
        ("2 2 2 and 9 ones", "“and” is not a size"),
        ("3,3,#DIV/0!,3", "“#DIV/0!” is not a size"),
        ("size\n2\nabout 3\n1", "“about 3” is not a size"),
        ("size\nabout 3\n1", "“about 3” is not a size"),
        ("piece,size\nA,\nB,1", "“” is not a size"),
        ("size,count\n2,many", "“many” is not a count"),
        ("count,side\n99999999999,1", "more than the limit"),
    ] {
        let read = lists(text);
        assert!(
            matches!(&read[..], [Err(message)] if message.contains(cause)),
            "{text}: {read:?}"
        );
    }
}
