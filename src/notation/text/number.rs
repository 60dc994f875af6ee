//! Whole numbers, as people, programs and spreadsheets write them.

use crate::notation::error::Problem;
use crate::tiling::MAX_SIDE;

/// Whether a word is a number of some kind: signed, with a point, or with an exponent.
pub fn is_numeral(word: &str) -> bool {
    let (mantissa, _) = split_exponent(word.trim_start_matches(['-', '+', '.']));
    mantissa.starts_with(|first: char| first.is_ascii_digit())
        && mantissa.splitn(2, '.').all(is_digits)
}

/// Reads `18`, `18.0` or `1.8E+01` exactly. Nothing is rounded.
pub fn whole_number(word: &str) -> Result<u64, Problem> {
    word.parse()
        .ok()
        .or_else(|| decimal(word))
        .filter(|&number| number <= MAX_SIDE)
        .ok_or_else(|| Problem::bad_number(word))
}

fn decimal(word: &str) -> Option<u64> {
    let (mantissa, exponent) = split_exponent(word);
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    if whole.is_empty() || !is_digits(whole) || !is_digits(fraction) {
        return None;
    }
    let fraction = fraction.trim_end_matches('0');
    let digits: u64 = format!("{whole}{fraction}").parse().ok()?;
    let shift = i64::from(exponent) - fraction.len() as i64;
    let power = 10u64.checked_pow(shift.unsigned_abs().try_into().ok()?)?;
    if shift >= 0 {
        digits.checked_mul(power)
    } else {
        digits.is_multiple_of(power).then(|| digits / power)
    }
}

fn split_exponent(word: &str) -> (&str, i32) {
    word.split_once(['e', 'E'])
        .and_then(|(mantissa, exponent)| Some((mantissa, exponent.parse().ok()?)))
        .unwrap_or((word, 0))
}

fn is_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}
