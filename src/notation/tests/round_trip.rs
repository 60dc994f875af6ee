//! Any dissection, in any notation, wrapped and decorated at random, reads back or is refused.

use proptest::prelude::*;
use proptest::sample::Index;

use crate::notation::{Document, InputNotation, Notation};
use crate::tiling::samples::{rectangles, seeded};
use crate::tiling::{Dissection, Square};

/// A way to write a dissection, and the key of the notation that reads it.
type Writer = (&'static str, fn(&Dissection) -> String);

const WRITERS: [Writer; 14] = [
    ("tablecode", Dissection::to_string),
    ("bouwkamp", Dissection::bouwkamp),
    ("bouwkamp", |d| {
        format!(
            "{} {} {} {}",
            d.order(),
            d.width(),
            d.height(),
            d.bouwkamp()
        )
    }),
    ("sizes", |d| each(d, ", ", |s| s.size.to_string())),
    ("positions", |d| {
        format!(
            "[{}]",
            each(d, ", ", |s| format!("({}, {}, {})", s.x, s.y, s.size))
        )
    }),
    ("positions", |d| {
        each(d, "\n", |s| format!("{} {} {}", s.x + 1, s.y + 1, s.size))
    }),
    ("positions", |d| {
        format!(
            "{}\n{}",
            d.order(),
            each(d, "\n", |s| format!("{} {} {}", s.x + 1, s.y + 1, s.size))
        )
    }),
    ("size-grid", |d| {
        grid(d, " ", |index| d.squares()[index].size.to_string())
    }),
    ("piece-grid", |d| {
        grid(d, " ", |index| (index + 1).to_string())
    }),
    ("piece-grid", |d| {
        grid(d, "", |index| char::from(b'a' + (index % 26) as u8).into())
    }),
    ("drawing", drawing),
    ("fields", |d| Notation::Json.to_text(d).replace(',', ", ")),
    ("fields", |d| {
        let array = |part: fn(&Square) -> u64| each(d, ", ", |s| part(s).to_string());
        format!(
            "x = [{}];\ny = [{}];\nsize = [{}];",
            array(|s| s.x),
            array(|s| s.y),
            array(|s| s.size)
        )
    }),
    ("table", |d| {
        format!(
            "size,y,x\n{}",
            each(d, "\n", |s| format!("{},{},{}", s.size, s.y, s.x))
        )
    }),
];

/// What may stand before and after a code.
const DECORATIONS: [[&str; 2]; 6] = [
    ["", ""],
    ["Order 12, found in 1925\n", "\n\nThe end"],
    ["```text\n", "\n```\n"],
    ["\u{feff}# a comment\n\n", "\n// another"],
    ["\n\n", "  \r\n"],
    ["Two words\n", "\n% 1 2 3 4"],
];
/// The same, for a code of one line.
const LABELS: [[&str; 2]; 5] = [
    ["", ""],
    ["(a): ", ""],
    ["q = ", ";"],
    ["- `", "`"],
    ["", " * 7 : 4x4A"],
];

fn each(dissection: &Dissection, between: &str, write: impl Fn(&Square) -> String) -> String {
    Vec::from_iter(dissection.squares().iter().map(write)).join(between)
}

fn grid(dissection: &Dissection, between: &str, mark: impl Fn(usize) -> String) -> String {
    let cell = |x: u64, y: u64| {
        let covers = |s: &Square| (s.x..s.right()).contains(&x) && (s.y..s.bottom()).contains(&y);
        mark(dissection.squares().iter().position(covers).unwrap())
    };
    let row = |y| Vec::from_iter((0..dissection.width()).map(|x| cell(x, y))).join(between);
    Vec::from_iter((0..dissection.height()).map(row)).join("\n")
}

fn drawing(dissection: &Dissection) -> String {
    let blank = vec![' '; 4 * dissection.width() as usize + 1];
    let mut rows = vec![blank; 2 * dissection.height() as usize + 1];
    for square in dissection.squares() {
        let [left, right] = [square.x, square.right()].map(|x| 4 * x as usize);
        let [top, bottom] = [square.y, square.bottom()].map(|y| 2 * y as usize);
        for (y, row) in rows.iter_mut().enumerate().take(bottom + 1).skip(top) {
            for (x, cell) in row.iter_mut().enumerate().take(right + 1).skip(left) {
                *cell = match (x == left || x == right, y == top || y == bottom) {
                    _ if *cell == '+' => '+',
                    (true, true) => '+',
                    (true, false) => '|',
                    (false, true) => '-',
                    (false, false) => *cell,
                };
            }
        }
        let size = square.size.to_string().chars().next().unwrap();
        rows[top + 1][left + 2] = size;
    }
    Vec::from_iter(rows.iter().map(String::from_iter)).join("\n")
}

/// Breaks a line at some of its spaces, or between its groups.
fn wrapped(text: &str, breaks: &[Index], indent: &str) -> String {
    let mut text = text.replace(")(", ") (");
    for index in breaks {
        let spaces = Vec::from_iter(text.match_indices(' ').map(|(at, _)| at));
        if !spaces.is_empty() {
            let at = *index.get(&spaces);
            text.replace_range(at..=at, "\n");
        }
    }
    text.replace('\n', &format!("\n{indent}"))
}

fn read(text: &str, from: Option<InputNotation>) -> Vec<Dissection> {
    let entries = Document::read(text.as_bytes(), from).map_or(Vec::new(), |read| read.entries);
    entries.into_iter().flat_map(|entry| entry.result).collect()
}

/// The exceptions in `docs/formats.md`: text that perkins might have written means what it would mean.
fn is_exception(text: &str) -> bool {
    let each_line_tiles = text.lines().all(|line| line.parse::<Dissection>().is_ok());
    let is_tablecode = read(
        &text.replace('\n', " "),
        InputNotation::from_key("tablecode"),
    )
    .len()
        == 1;
    text.contains('\n') && each_line_tiles || is_tablecode && text.contains(',')
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn nothing_reads_back_as_something_else(
        dissection in rectangles(7).prop_filter("a grid has rows and columns, and a list has items", |d| d.width().min(d.height()) > 1 && d.order() > 1),
        (key, write) in prop::sample::select(WRITERS.to_vec()),
        [before, after] in prop::sample::select(DECORATIONS.to_vec()),
        [label, ending] in prop::sample::select(LABELS.to_vec()),
        breaks in prop::collection::vec(any::<Index>(), 0..3),
        indent in prop::sample::select(vec!["", "  "]),
    ) {
        let plain = write(&dissection);
        let is_one_line = !plain.contains('\n');
        let code = if is_one_line { wrapped(&plain, &breaks, indent) } else { plain.clone() };
        let [label, ending] = if is_one_line { [label, ending] } else { ["", ""] };
        let text = format!("{before}{label}{code}{ending}{after}");
        let only = [dissection];

        let found = read(&text, None);
        // Bare numbers broken into even rows are a grid, or positions, if they make one.
        let is_bare_wrap = is_one_line && code.contains('\n') && ["tablecode", "sizes"].contains(&key);
        let is_layout = ["size-grid", "piece-grid", "positions"].iter().any(|key| read(&code, InputNotation::from_key(key)) == found);
        prop_assert!(
            found.is_empty() || found == only || is_exception(&code) || is_bare_wrap && is_layout,
            "{text}\nwas read as {:?}", Vec::from_iter(found.iter().map(Dissection::to_string))
        );
        // Sizes alone may tile two rectangles. All else reads once its notation is known.
        if key != "sizes" {
            let named = read(&format!("{before}{plain}{after}"), InputNotation::from_key(key));
            prop_assert_eq!(named, only, "{} as {}", plain, key);
        }
    }
}
