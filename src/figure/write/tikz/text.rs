//! Text as plain pdflatex sets it.

use crate::figure::scene::{Scene, Shape};

/// Text that pdflatex sets as it stands, with no package. A character that it has no glyph for is
/// written as its code point, so that the document still compiles.
pub fn escape(text: &str) -> String {
    let escaped = |character: char| {
        spelling(character).unwrap_or_else(|| format!("[U+{:04X}]", u32::from(character)))
    };
    text.chars().map(escaped).collect()
}

/// The characters of a scene that are written as their code points.
pub fn unset_characters(scene: &Scene) -> Vec<char> {
    let mut unset = Vec::new();
    for item in scene.items() {
        if let Shape::Text { text, .. } = &item.shape {
            unset.extend(
                text.chars()
                    .filter(|&character| spelling(character).is_none()),
            );
        }
    }
    unset.sort_unstable();
    unset.dedup();
    unset
}

fn spelling(character: char) -> Option<String> {
    const GREEK: [&str; 25] = [
        "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa",
        "lambda", "mu", "nu", "xi", "circ", "pi", "rho", "varsigma", "sigma", "tau", "upsilon",
        "phi", "chi", "psi", "omega",
    ];
    // These need a font encoding other than the default.
    const UNSET: &str = "ÐðÞþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲųſ";
    Some(match character {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{character}"),
        '\\' => "\\textbackslash{}".to_owned(),
        '^' => "\\textasciicircum{}".to_owned(),
        '~' => "\\textasciitilde{}".to_owned(),
        '<' | '>' | '|' => format!("${character}$"),
        // The braces keep these from forming ligatures.
        '-' | '`' | '!' | '?' => format!("{character}{{}}"),
        '"' => "''".to_owned(),
        '×' => "$\\times$".to_owned(),
        '−' => "$-$".to_owned(),
        '≤' => "$\\le$".to_owned(),
        '≥' => "$\\ge$".to_owned(),
        'α'..='ω' => format!("$\\{}$", GREEK[character as usize - 'α' as usize]),
        ' '..='}' | 'À'..='ž' | '–' | '—' | '‘' | '’' | '“' | '”' | '…'
            if !UNSET.contains(character) =>
        {
            character.to_string()
        }
        _ => return None,
    })
}
