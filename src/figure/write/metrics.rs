//! How wide text is, for laying it out without the fonts.

/// A width in ems that no common serif font exceeds.
pub fn width(text: &str) -> f64 {
    let advance = |character: char| match character {
        ' ' | '.' | ',' | ':' | ';' | 'i' | 'j' | 'l' | '!' | '\'' => 0.34,
        '(' | ')' => 0.4,
        'm' | 'w' => 0.9,
        'M' | 'W' | '@' | '%' | '&' => 1.05,
        '0'..='9' | 'a'..='z' => 0.6,
        '\0'..='ÿ' => 0.84,
        _ => 1.05,
    };
    text.chars().map(advance).sum()
}
