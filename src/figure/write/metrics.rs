//! How wide text is, for laying it out without the fonts.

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
        'a'..='z' => 0.6,
        '\0'..='ÿ' => 0.84,
        _ => 1.05,
    };
    text.chars().map(advance).sum()
}
