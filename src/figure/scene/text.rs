//! How much room text takes, for laying it out without the fonts.

use kurbo::Size;

use super::maths::runs;

/// A width in ems that holds STIX Two, and Times where that stands in for it. Only a few rare signs are wider.
pub fn width(text: &str) -> f64 {
    let advance = |character: char| match character {
        ' ' | '.' | ',' | ':' | ';' | 'i' | 'j' | 'l' | '!' | '\'' => 0.34,
        '(' | ')' | '-' => 0.4,
        '?' | '/' => 0.5,
        'm' | 'w' | 'Æ' => 0.9,
        '¼'..='¾' | 'Ш' => 1.1,
        'M' | 'W' | '@' | '%' | '&' => 1.05,
        '0'..='9' => 0.5,
        '+' | '−' | '=' => 0.75,
        'a'..='z' => 0.6,
        '\0'..='ÿ' => 0.84,
        _ => 1.05,
    };
    text.chars().map(advance).sum()
}

/// As [`width`], for text that is set as mathematics.
pub fn formula_width(formula: &str) -> f64 {
    let runs = runs(formula).into_iter();
    runs.map(|run| width(&run.text) * run.level.size()).sum()
}

/// The width and height of a label, in ems.
pub fn extent(text: &str) -> Size {
    let has_no_tails = text
        .bytes()
        .all(|b| b.is_ascii_digit() || b.is_ascii_uppercase());
    Size::new(width(text), if has_no_tails { 0.78 } else { 1.0 })
}

/// As [`extent`], for text that may be set as mathematics.
pub fn label_extent(text: &str, is_maths: bool) -> Size {
    match is_maths {
        true if text.contains(['_', '^']) => Size::new(formula_width(text), 1.2),
        true => Size::new(formula_width(text), extent(text).height),
        false => extent(text),
    }
}

/// The names of squares and of unknowns are set as mathematics.
pub fn is_name(text: &str) -> bool {
    (1..=3).contains(&text.len()) && text.bytes().all(|byte| byte.is_ascii_lowercase())
}
