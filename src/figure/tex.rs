//! Text as plain pdflatex sets it, with no package and in its default fonts.

use super::scene::maths::{ScriptLevel, runs};

/// Writes each character that pdflatex has no glyph for as its code point, and gives back those characters.
pub fn replace_unsettable(text: &mut String) -> Vec<char> {
    let mut unsettable = Vec::new();
    let replace = |character: char| {
        // Spaces and controls of every kind only part the words of a caption.
        if character.is_whitespace() || character.is_control() {
            " ".to_owned()
        } else if spelling(character).is_some() {
            character.to_string()
        } else {
            unsettable.push(character);
            code_point(character)
        }
    };
    *text = text.chars().map(replace).collect();
    unsettable
}

/// Text that pdflatex sets as it stands.
pub fn escape(text: &str) -> String {
    let escaped = |character| spelling(character).unwrap_or_else(|| code_point(character));
    text.chars().map(escaped).collect()
}

/// A formula in TeX's mathematics. It is written from the runs, so nothing reaches TeX as it was typed.
pub fn formula(formula: &str) -> String {
    let spelt = |character: char| match in_maths(character) {
        Some(command) if command.starts_with('\\') => format!("{command} "),
        // These signs are scripts themselves, and may follow another.
        Some(script) if script.starts_with(['^', '_', '\'']) => format!("{{}}{script}"),
        Some(sign) => sign.to_owned(),
        None if character.is_ascii_alphanumeric() || " +=()[],./:;!?*".contains(character) => {
            character.to_string()
        }
        None => format!("\\mbox{{{}}}", escape(&character.to_string())),
    };
    let mut tex = String::new();
    for alike in runs(formula).chunk_by(|a, b| a.level == b.level) {
        let mut text = String::new();
        for run in alike {
            // TeX drops spaces from mathematics, and would slant a word.
            text += &match !run.is_italic && run.text.contains(|it: char| it.is_ascii_alphabetic())
            {
                true => format!("\\mbox{{ {} }}", escape(&run.text)),
                false => run.text.chars().map(spelt).collect(),
            };
        }
        // An empty group keeps a script from joining one before it.
        let base = if tex.ends_with(char::is_alphanumeric) && !tex.contains(['^', '_']) {
            ""
        } else {
            "{}"
        };
        tex += &match alike[0].level {
            ScriptLevel::Baseline => text,
            ScriptLevel::Subscript => format!("{base}_{{{text}}}"),
            ScriptLevel::Superscript => format!("{base}^{{{text}}}"),
        };
    }
    format!("${tex}$")
}

fn code_point(character: char) -> String {
    format!("[U+{:04X}]", u32::from(character))
}

fn spelling(character: char) -> Option<String> {
    // These characters need a font encoding other than the default.
    const UNSET: &str = "«»ÐðÞþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲųſ";
    if let Some(maths) = in_maths(character) {
        return Some(format!("${maths}$"));
    }
    Some(match character {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{character}"),
        '\\' => "\\textbackslash{}".to_owned(),
        '^' => "\\textasciicircum{}".to_owned(),
        '~' => "\\textasciitilde{}".to_owned(),
        // The braces keep these from forming ligatures.
        '-' | '`' | '!' | '?' => format!("{character}{{}}"),
        '"' => "''".to_owned(),
        ' '..='}'
        | '¡'..='ž'
        | '–'
        | '—'
        | '‘'
        | '’'
        | '“'
        | '”'
        | '…'
        | '†'
        | '‡'
        | '•'
        | '‰'
        | '€'
        | '™'
            if !UNSET.contains(character) =>
        {
            character.to_string()
        }
        _ => return None,
    })
}

/// The characters that are set as mathematics.
fn in_maths(character: char) -> Option<&'static str> {
    // Characters, and their commands between spaces. Greek letters that look like Latin ones have none.
    #[rustfmt::skip]
    const COMMANDS: [(&str, &str); 11] = [
        ("αβγδεζηθ", r"\alpha \beta \gamma \delta \epsilon \zeta \eta \theta"),
        ("ικλμνξοπρ", r"\iota \kappa \lambda \mu \nu \xi o \pi \rho"),
        ("ςστυφχψω", r"\varsigma \sigma \tau \upsilon \phi \chi \psi \omega"),
        ("ΓΔΘΛΞΠΣ", r"\Gamma \Delta \Theta \Lambda \Xi \Pi \Sigma"),
        ("ΥΦΨΩ", r"\Upsilon \Phi \Psi \Omega"),
        ("ΑΒΕΖΗΙΚΜΝΟΡΤΧ", "A B E Z H I K M N O P T X"),
        ("−×÷±∓·⋅°′″", r"- \times \div \pm \mp \cdot \cdot ^\circ ' ''"),
        ("<>|≤≥≠≈≡∈", r"< > | \le \ge \ne \approx \equiv \in"),
        ("∞√→←↑↓", r"\infty \surd \to \gets \uparrow \downarrow"),
        ("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", "^0 ^1 ^2 ^3 ^4 ^5 ^6 ^7 ^8 ^9 ^+ ^-"),
        ("₀₁₂₃₄₅₆₇₈₉₊₋", "_0 _1 _2 _3 _4 _5 _6 _7 _8 _9 _+ _-"),
    ];
    let rows = COMMANDS.iter();
    let mut pairs =
        rows.flat_map(|(characters, commands)| characters.chars().zip(commands.split(' ')));
    pairs.find_map(|(own, command)| (own == character).then_some(command))
}
