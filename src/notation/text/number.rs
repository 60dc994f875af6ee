//! Whole numbers, as people, programs and spreadsheets write them.

use crate::tiling::MAX_SIDE;

/// A number, and where the text has it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Number {
    pub value: u64,
    /// From 1.
    pub line: u32,
    /// In bytes from the start of its line.
    pub column: u32,
    /// In bytes. A number that was worked out, and is not written anywhere, has none.
    pub length: u32,
}

impl From<u64> for Number {
    fn from(value: u64) -> Number {
        Number {
            value,
            ..Number::default()
        }
    }
}

/// Reads `18`, `18.0` or `1.8E+01` exactly. Nothing is rounded.
pub fn whole_number(word: &str) -> Option<u64> {
    word.parse()
        .ok()
        .or_else(|| decimal(word))
        .filter(|&number| number <= MAX_SIDE)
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
