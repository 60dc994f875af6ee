//! Any quilt, in any notation, disturbed as text is in passing, reads back.

use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::writers::{WRITERS, Writer, quilts};
use crate::notation::{Document, InputNotation, ReadError};
use crate::support::keyword::Keyword;
use crate::tiling::Dissection;
use crate::tiling::samples::{rectangles, seeded};

/// What may stand before and after a code.
const DECORATIONS: [[&str; 2]; 6] = [
    ["", ""],
    ["Twelve of these were found in 1925\n", "\n\nThe end"],
    ["```text\n", "\n```\n"],
    ["\u{feff}# a comment\n\n", "\n// another"],
    ["\n\n", "  \r\n"],
    ["Two words\n", "\n% 1 2 3 4"],
];
/// Labels to put round a code of one line.
const LABELS: [[&str; 2]; 5] = [
    ["", ""],
    ["(a): ", ""],
    ["q = ", ";"],
    ["- `", "`"],
    ["", " * 7 : 4x4A"],
];
const COMMENTS: [&str; 7] = [
    "# the small ones",
    "  // order 99, side 1",
    "% as <svg> in perkins-figure:v=2",
    "#",
    "/* 1 1 1 1 */",
    "<!-- (2,1 -->",
    "# see https://example.org/#/quilt/1-1-1-1",
];

fn read(text: &str, from: Option<&str>) -> Vec<Result<Dissection, ReadError>> {
    let document = Document::read(text.as_bytes(), from.and_then(InputNotation::from_keyword));
    let entries = document.unwrap().entries.into_iter();
    entries.map(|entry| entry.result).collect()
}

fn with_line(text: &str, at: Index, line: &str) -> String {
    let mut lines = Vec::from_iter(text.lines());
    lines.insert(at.index(lines.len() + 1), line);
    lines.join("\n")
}

/// Breaks a line at some of its spaces, or between its groups, and indents the rest.
fn wrapped(text: &str, breaks: &[Index]) -> String {
    let mut text = text.replace(")(", ") (");
    for index in breaks {
        let spaces = Vec::from_iter(text.match_indices(' ').map(|(at, _)| at));
        if !spaces.is_empty() {
            let at = *index.get(&spaces);
            text.replace_range(at..=at, "\n");
        }
    }
    text.replace('\n', "\n    ")
}

/// Puts a typographic form in place of one character, or an invisible one before it.
fn typeset(text: &str, at: Index, choice: Index) -> String {
    let (at, character) = *at.get(&Vec::from_iter(text.char_indices()));
    let mut forms = Vec::from_iter(
        ['\u{ad}', '\u{200b}', '\u{2060}', '\u{200e}'].map(|unseen| format!("{unseen}{character}")),
    );
    match character {
        '-' => forms.extend("‐‑‒–—−﹣－".chars().map(String::from)),
        ' ' => forms.extend("\u{a0}\u{2009}\u{202f}\u{3000}".chars().map(String::from)),
        '!'..='~' => forms.extend(
            char::from_u32(u32::from(character) + 0xfee0)
                .map(|wide| vec![wide.to_string(); 4])
                .unwrap(),
        ),
        _ => {}
    }
    [
        &text[..at],
        choice.get::<String>(&forms),
        &text[at + character.len_utf8()..],
    ]
    .concat()
}

fn writers() -> impl Strategy<Value = Writer> {
    select(WRITERS.to_vec())
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn every_notation_reads_back_wrapped_and_decorated(
        quilt in quilts(),
        (_, write) in writers(),
        [before, after] in select(DECORATIONS.to_vec()),
        [label, ending] in select(LABELS.to_vec()),
        breaks in prop::collection::vec(any::<Index>(), 0..3),
    ) {
        let mut code = write(&quilt);
        if !code.contains('\n') {
            code = format!("{label}{}{ending}", wrapped(&code, &breaks));
        }
        let text = format!("{before}{code}{after}");
        prop_assert_eq!(read(&text, None), [Ok(quilt)], "{}", text);
    }

    #[test]
    fn any_rectangle_reads_back_once_its_notation_and_its_sides_are_known(
        rectangle in rectangles(7).prop_filter("a grid has rows and columns", |it| it.width().min(it.height()) > 1),
        (key, write) in writers(),
    ) {
        let text = format!("Some {} × {} rectangle\n{}", rectangle.width(), rectangle.height(), write(&rectangle));
        prop_assume!(rectangle.order() > 1);
        prop_assert_eq!(read(&text, Some(key)), [Ok(rectangle)], "{}", text);
    }

    #[test]
    fn typography_comments_and_an_empty_row_change_nothing(
        quilt in quilts(),
        (_, write) in writers(),
        [at, choice, line] in any::<[Index; 3]>(),
        comment in select(COMMENTS.to_vec()),
    ) {
        let code = write(&quilt);
        let mut lines = Vec::from_iter(code.lines().map(str::to_owned));
        *line.get_mut(&mut lines) += &format!(" {comment}");
        for text in [typeset(&code, at, choice), with_line(&code, line, comment), lines.join("\n"), with_line(&code, line, "")] {
            prop_assert_eq!(read(&text, None), [Ok(quilt.clone())], "{:?}", text);
        }
    }
}
