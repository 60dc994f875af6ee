//! Any dissection, in any notation, disturbed as text is in passing, reads back.
//! Anything else passes only where the same numbers truly spell something else.

use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::writers::{WRITERS, Writer};
use crate::notation::{Document, InputNotation, ReadError};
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
/// The same, for a code of one line.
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

fn dissections() -> impl Strategy<Value = Dissection> {
    let is_plural = |d: &Dissection| d.width().min(d.height()) > 1 && d.order() > 1;
    rectangles(7).prop_filter(
        "a grid has rows and columns, and a list has items",
        is_plural,
    )
}

fn writers() -> impl Strategy<Value = Writer> {
    select(WRITERS.to_vec())
}

fn read(text: &str, from: Option<&str>) -> Vec<Result<Dissection, ReadError>> {
    match Document::read(text.as_bytes(), from.and_then(InputNotation::from_key)) {
        Ok(document) => document
            .entries
            .into_iter()
            .map(|entry| entry.result)
            .collect(),
        Err(error) => vec![Err(error)],
    }
}

fn with_line(text: &str, at: Index, line: &str) -> String {
    let mut lines = Vec::from_iter(text.lines());
    lines.insert(at.index(lines.len() + 1), line);
    lines.join("\n")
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

/// The numbers or letters of a text.
fn cells(text: &str) -> Vec<String> {
    let words = text
        .split(|c: char| !c.is_alphanumeric())
        .filter(|word| !word.is_empty());
    let letters = |word: &str| match word.parse::<u64>() {
        Ok(_) => vec![word.to_owned()],
        Err(_) => word.chars().map(String::from).collect(),
    };
    words.flat_map(letters).collect()
}

/// Whether the cells of a text are those of some way to write a dissection. This does not use the reader.
fn spells(text: &str, dissection: &Dissection) -> bool {
    let (found, mut side_once) = (cells(text), cells(&dissection.to_string()));
    side_once.remove(1);
    let sorted = |cells: &[String], length| {
        let mut rows = Vec::from_iter(cells.chunks(length).map(<[_]>::to_vec));
        rows.sort();
        rows
    };
    let is_spelt_by = |&(key, write): &Writer| {
        let own = || cells(&write(dissection));
        match key {
            "size-grid" | "piece-grid"
                if dissection.width() * dissection.height() != found.len() as u64 =>
            {
                false
            }
            // Any marks will do, if each square has one throughout.
            "piece-grid" => {
                let pairs = Vec::from_iter(own().into_iter().zip(&found));
                pairs
                    .iter()
                    .all(|a| pairs.iter().all(|b| a.0 != b.0 || a.1 == b.1))
            }
            "positions" => [3, 4]
                .iter()
                .any(|&length| sorted(&own(), length) == sorted(&found, length)),
            "drawing" => false,
            _ => own() == found,
        }
    };
    found == side_once || WRITERS.iter().any(is_spelt_by)
}

/// Whether a text that did not read as it was meant has a second meaning, and got what the rules give that.
fn has_other_meaning(
    code: &str,
    meant: &Dissection,
    found: &[Result<Dissection, ReadError>],
) -> bool {
    let cuts = [
        Vec::from_iter(code.trim().split("\n\n")),
        Vec::from_iter(code.lines().filter(|line| !line.is_empty())),
    ];
    match found {
        [Err(error)] => {
            let is_spelt = |other| {
                spells(code, other) || cuts.iter().flatten().any(|part| spells(part, other))
            };
            let mut others = error.alternatives().iter().map(|it| &it.dissection);
            // Sizes whose first counts all but three may be a tablecode with a slip in it.
            let is_counted = cells(code)[0] == (cells(code).len().saturating_sub(3)).to_string();
            is_counted && cells(code).len() == meant.order()
                || others.any(|other| other != meant && is_spelt(other))
        }
        // A tablecode is a tablecode, and even rows are a layout before they are a wrapped code.
        [Ok(other)] => {
            let is_even = code.contains('\n')
                && cuts[1]
                    .iter()
                    .all(|line| cells(line).len() == cells(cuts[1][0]).len());
            // One square may also follow its count and its sides.
            cells(code) == cells(&other.to_string())
                || other.order() == 1 && cells(code) == ["1"; 6]
                || is_even && cells(code).len() <= 3 + meant.order() && spells(code, other)
        }
        // Every part reads by itself.
        _ if cuts[0].len() == found.len()
            && (cuts[0].iter().zip(found))
                .all(|(part, read)| read.as_ref().is_ok_and(|it| spells(part, it))) =>
        {
            true
        }
        _ => {
            let mut lines = cuts[1].iter();
            let takes_its_lines = |read: &Result<Dissection, _>| {
                let mut part = String::new();
                read.as_ref().is_ok_and(|read| {
                    lines.any(|line| {
                        part += &format!("{line}\n");
                        spells(&part, read)
                    })
                })
            };
            found.iter().all(takes_its_lines) && lines.next().is_none()
        }
    }
}

fn check(text: &str, code: &str, meant: &Dissection) -> Result<(), TestCaseError> {
    let found = read(text, None);
    let shown = Vec::from_iter(found.iter().map(|it| {
        it.as_ref()
            .map(Dissection::to_string)
            .map_err(ReadError::to_string)
    }));
    prop_assert!(
        found == [Ok(meant.clone())] || has_other_meaning(code, meant, &found),
        "{text}\nwas read as {shown:?}"
    );
    Ok(())
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn every_notation_reads_back_wrapped_and_decorated(
        dissection in dissections(),
        (key, write) in writers(),
        [before, after] in select(DECORATIONS.to_vec()),
        [label, ending] in select(LABELS.to_vec()),
        breaks in prop::collection::vec(any::<Index>(), 0..3),
        indent in select(vec!["", "  "]),
    ) {
        let plain = write(&dissection);
        let is_one_line = !plain.contains('\n');
        let code = if is_one_line { wrapped(&plain, &breaks, indent) } else { plain.clone() };
        let [label, ending] = if is_one_line { [label, ending] } else { ["", ""] };
        check(&format!("{before}{label}{code}{ending}{after}"), &code, &dissection)?;
        // Sizes alone may tile two rectangles. All else reads once its notation is known.
        if key != "sizes" {
            prop_assert_eq!(read(&format!("{before}{plain}{after}"), Some(key)), [Ok(dissection)], "{} as {}", plain, key);
        }
    }

    #[test]
    fn typography_and_comments_change_nothing(
        dissection in dissections(),
        (_, write) in writers(),
        [at, choice, line] in any::<[Index; 3]>(),
        comment in select(COMMENTS.to_vec()),
    ) {
        let code = write(&dissection);
        let mut lines = Vec::from_iter(code.lines().map(str::to_owned));
        *line.get_mut(&mut lines) += &format!(" {comment}");
        for text in [typeset(&code, at, choice), with_line(&code, line, comment), lines.join("\n")] {
            check(&text, &code, &dissection)?;
        }
    }

    #[test]
    fn a_blank_line_cuts_only_what_reads_apart(dissection in dissections(), (key, write) in writers(), at in any::<Index>()) {
        // The rows of a drawing that are cut off from their top border do not read by themselves.
        let text = with_line(&write(&dissection), at, "");
        match key {
            "drawing" => prop_assert_eq!(read(&text, None), [Ok(dissection)], "{}", text),
            _ => check(&text, &text, &dissection)?,
        }
    }

    #[test]
    fn what_is_stated_must_agree(dissection in dissections(), (key, write) in writers(), form in 0..3usize) {
        let (order, width, height) = (dissection.order() as u64, dissection.width(), dissection.height());
        let under = |more: u64| {
            let prose = [
                format!("Order {}, {width} × {height}", order + more),
                format!("A rectangle {} wide, cut into {order} squares", width + more),
                format!("## {width} by {}\n", height + 9 * more),
            ];
            format!("{}\n{}", prose[form], write(&dissection))
        };
        match key {
            "sizes" if form < 2 => prop_assert_eq!(read(&under(0), None), [Ok(dissection.clone())]),
            _ => check(&under(0), &write(&dissection), &dissection)?,
        }
        // Markdown's heading is a comment, and of two statements of the width the nearer holds.
prop_assert!(form == 2 || write(&dissection).starts_with("width") || !read(&under(1), None).contains(&Ok(dissection.clone())), "{}", under(1));
    }

    #[test]
    fn a_slip_in_a_layout_makes_no_dissection_of_a_part(
        dissection in dissections().prop_filter("a slip must leave enough to go by", |d| d.width().min(d.height()) > 4 && d.order() > 5),
        (_, write) in select(WRITERS[5..13].to_vec()),
        at in any::<Index>(),
    ) {
        let mut text = write(&dissection);
        let (at, mark) = *at.get(&Vec::from_iter(text.char_indices().filter(|(_, c)| c.is_alphanumeric())));
        text.replace_range(at..=at, match mark { '7' => "5", '0'..='9' => "7", _ => "z" });
        let found = read(&text, None);
        prop_assert!(found.iter().flatten().all(|other| found.len() == 1 && (spells(&text, other) || *other == dissection)), "{text}\n{found:?}");
    }
}
