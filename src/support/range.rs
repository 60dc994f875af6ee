//! Ranges as people write them: `13`, `100-120`, `33 to 41`, `360-`, `33+`, `>=33` or `5 or fewer`.

/// The words before, and the words after, a range's only end.
const AT_LEAST: [&[&str]; 2] = [
    &[">=", "≥", "at least", "from"],
    &["+", "or more", "and up", "and over"],
];
const AT_MOST: [&[&str]; 2] = [&["<=", "≤", "at most", "up to"], &["or less", "or fewer"]];
const BETWEEN: [&str; 5] = ["-", "–", "—", "..", "to"];

/// The two ends of a range, each as `read` reads it. An open end is `None`, and a lone number is both ends.
pub fn range_ends<E>(
    text: &str,
    read: impl Fn(&str) -> Result<u64, E>,
) -> Result<[Option<u64>; 2], E> {
    let words = text.trim().to_lowercase();
    let end = |text: &str| read(text.trim());
    let only_end = |[before, after]: [&[&str]; 2]| {
        let rest = before.iter().find_map(|it| words.strip_prefix(it));
        let rest = rest.or_else(|| after.iter().find_map(|it| words.strip_suffix(it)))?;
        (!rest.contains("to")).then_some(rest)
    };
    // Where there is no such number, `read` says so of the whole text.
    let beyond = |rest: &str, step: i64| {
        end(rest)?
            .checked_add_signed(step)
            .map_or_else(|| end(text), Ok)
    };
    let open_end = |text: &str| (!text.trim().is_empty()).then(|| end(text)).transpose();
    Ok(if let Some(least) = only_end(AT_LEAST) {
        [Some(end(least)?), None]
    } else if let Some(greatest) = only_end(AT_MOST) {
        [None, Some(end(greatest)?)]
    } else if let Some(rest) = words.strip_prefix('>') {
        [Some(beyond(rest, 1)?), None]
    } else if let Some(rest) = words.strip_prefix('<') {
        [None, Some(beyond(rest, -1)?)]
    } else if let Some((least, greatest)) = BETWEEN.iter().find_map(|it| words.split_once(it)) {
        [
            open_end(least.trim_start_matches("from"))?,
            open_end(greatest)?,
        ]
    } else {
        [open_end(text)?; 2]
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn ends(text: &str) -> Option<[Option<u64>; 2]> {
        range_ends(text, str::parse).ok()
    }

    #[test]
    fn every_spelling_of_a_range_has_the_same_ends() {
        let spellings = [
            (
                [Some(33), None],
                "33-;33+;33 +;>=33;≥ 33;>32;33 or more;At least 33;from 33;33..",
            ),
            ([None, Some(41)], "-41;<=41;< 42;41 or fewer;up to 41;to 41"),
            (
                [Some(33), Some(41)],
                "33-41;33 – 41;33 to 41;from 33 to 41;33..41",
            ),
            ([Some(33), Some(33)], " 33 "),
        ];
        for (expected, texts) in spellings {
            for text in texts.split(';') {
                assert_eq!(ends(text), Some(expected), "{text}");
            }
        }
        for text in ["+", ">=", "<0", "33 41", "1-2-3", ">=3+", "3 or so", "ten"] {
            assert_eq!(ends(text), None, "{text}");
        }
    }
}
