//! Ranges as people write them: `13`, `100-120`, `360-` or `-5`.

/// The two ends of a range, each as `read` reads it. An open end is `None`, and a lone number is both ends.
pub fn range_ends<E>(
    text: &str,
    read: impl Fn(&str) -> Result<u64, E>,
) -> Result<[Option<u64>; 2], E> {
    let (least, greatest) = text.split_once(['-', '–']).unwrap_or((text, text));
    let end = |text: &str| {
        Some(text.trim())
            .filter(|text| !text.is_empty())
            .map(&read)
            .transpose()
    };
    Ok([end(least)?, end(greatest)?])
}
