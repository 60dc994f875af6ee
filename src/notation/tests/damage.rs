//! One character of a file of several dissections is damaged, and nothing is lost in silence.

use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::writers::{WRITERS, quilts};
use crate::notation::{Document, Entry};
use crate::tiling::samples::seeded;

fn entries(text: &str) -> Vec<Entry> {
    Document::from_bytes(text.as_bytes()).unwrap().entries
}

/// Each word of a text that is all digits, as its range.
fn numbers(text: &str) -> impl Iterator<Item = std::ops::Range<usize>> {
    let runs = text
        .as_bytes()
        .chunk_by(|a, b| a.is_ascii_alphanumeric() == b.is_ascii_alphanumeric());
    let ranges = runs.scan(0, |end, run| {
        *end += run.len();
        Some(*end - run.len()..*end)
    });
    ranges.filter(|range| text[range.clone()].bytes().all(|it| it.is_ascii_digit()))
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn the_others_are_written_or_reported_and_success_uses_every_number(
        quilts in [quilts(), quilts(), quilts()],
        (_, write) in select(WRITERS.to_vec()),
        at in any::<Index>(),
        removed in 0..2usize,
        inserted in "[0-9]|[lOxz?.,; \n()\\[\\]{}\"':=*/|+-]|",
    ) {
        let [first, mut second, third] = quilts.each_ref().map(write);
        let between = if first.contains('\n') { "\n\n" } else { "\n" };
        let at = at.index(second.len());
        second.replace_range(at..at + removed, &inserted);
        let text = [&*first, &second, &third].join(between);
        let found = entries(&text);

        // An error reports the lines from its own down to the next entry's.
        let third_line = text.lines().count() - third.lines().count() + 1;
        for (quilt, line) in [(&quilts[0], 1), (&quilts[2], third_line)] {
            let is_written = found.iter().any(|entry| entry.result.as_ref() == Ok(quilt));
            let covering = found.iter().rfind(|entry| entry.line <= line);
            prop_assert!(is_written || covering.is_some_and(|entry| entry.result.is_err()), "{text:?}");
        }

        // A number was used if it matters what it is. Only a field or a column that no square needs may hold anything.
        let is_all_needed = !first.contains("width") && !first.contains("name");
        if is_all_needed && found.iter().all(|entry| entry.result.is_ok()) {
            for range in numbers(&text) {
                let mut changed = text.clone();
                changed.replace_range(range, "7q");
                prop_assert!(entries(&changed) != found, "{text:?} reads as does {changed:?}");
            }
        }
    }
}
