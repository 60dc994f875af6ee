//! Formulas such as `2x+y`, `L_a` and `x^{n+1}`, cut into runs that are each set in one way.
//!
//! Any text is a formula: what the grammar does not know is set upright, as it stands.

use std::iter::Peekable;
use std::str::Chars;

/// This many letters together are a word, which is set upright.
const SHORTEST_WORD: usize = 4;
/// These signs have a space on each side, where they stand between two things.
const OPERATORS: &str = "+−±×=<>≤≥≠";
/// A formula's runs follow one another, so a subscript and a superscript are not stacked.
const SCRIPT_SIZE: f64 = 0.72;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TextRun {
    pub text: String,
    pub is_italic: bool,
    pub level: ScriptLevel,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ScriptLevel {
    Baseline,
    Subscript,
    Superscript,
}

impl ScriptLevel {
    /// The size of its text, in ems of the formula.
    pub fn size(self) -> f64 {
        match self {
            ScriptLevel::Baseline => 1.0,
            ScriptLevel::Subscript | ScriptLevel::Superscript => SCRIPT_SIZE,
        }
    }

    /// How far its baseline is under the formula's, in ems of the formula.
    pub fn drop(self) -> f64 {
        match self {
            ScriptLevel::Baseline => 0.0,
            ScriptLevel::Subscript => 0.2,
            ScriptLevel::Superscript => -0.38,
        }
    }
}

/// The runs of a line. Text that is not mathematics is one upright run.
pub fn runs_of_line(text: &str, is_maths: bool) -> Vec<TextRun> {
    if is_maths {
        return runs(text);
    }
    vec![TextRun {
        text: text.to_owned(),
        is_italic: false,
        level: ScriptLevel::Baseline,
    }]
}

pub fn runs(formula: &str) -> Vec<TextRun> {
    // Those who know TeX put dollars round a formula.
    let bare = formula
        .strip_prefix('$')
        .and_then(|it| it.strip_suffix('$'));
    let formula = bare
        .filter(|it| !it.is_empty())
        .unwrap_or(formula)
        .replace('-', "−");
    let mut characters = formula.chars().peekable();
    let mut runs = Vec::new();
    // The last character on the baseline that was not a space.
    let mut previous = None;
    while let Some(character) = characters.next() {
        let level = match character {
            '_' => ScriptLevel::Subscript,
            '^' => ScriptLevel::Superscript,
            _ => ScriptLevel::Baseline,
        };
        if level != ScriptLevel::Baseline && characters.peek().is_some() {
            push(&mut runs, &script(&mut characters), level);
            continue;
        }
        let follows_operand =
            previous.is_some_and(|it| !OPERATORS.contains(it) && !"(,".contains(it));
        let text = match OPERATORS.contains(character) && follows_operand {
            true => format!(" {character} "),
            false => character.to_string(),
        };
        push(&mut runs, &text, ScriptLevel::Baseline);
        previous = Some(character).filter(|&it| it != ' ').or(previous);
    }
    for run in &mut runs {
        run.is_italic &= run.text.chars().count() < SHORTEST_WORD;
    }
    runs
}

/// What follows `_` or `^`: all that is between braces, or a whole number, or else one character.
fn script(characters: &mut Peekable<Chars>) -> String {
    match characters.next() {
        Some('{') => characters.take_while(|&it| it != '}').collect(),
        Some(digit) if digit.is_ascii_digit() => {
            let more = std::iter::from_fn(|| characters.next_if(char::is_ascii_digit));
            [digit].into_iter().chain(more).collect()
        }
        other => other.into_iter().collect(),
    }
}

/// Adds text to the last run, as far as it is set alike. Two spaces together become one.
fn push(runs: &mut Vec<TextRun>, text: &str, level: ScriptLevel) {
    for character in text.chars() {
        let is_italic = character.is_ascii_alphabetic() || ('α'..='ω').contains(&character);
        match runs.last_mut() {
            Some(run) if character == ' ' && run.text.ends_with(' ') => {}
            Some(run) if run.is_italic == is_italic && run.level == level => {
                run.text.push(character)
            }
            _ => runs.push(TextRun {
                text: character.into(),
                is_italic,
                level,
            }),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Italics go between asterisks, and scripts after their signs in brackets.
    fn spelt(formula: &str) -> String {
        let spell = |run: TextRun| {
            let text = match run.is_italic {
                true => format!("*{}*", run.text),
                false => run.text,
            };
            match run.level {
                ScriptLevel::Baseline => text,
                ScriptLevel::Subscript => format!("_[{text}]"),
                ScriptLevel::Superscript => format!("^[{text}]"),
            }
        };
        runs(formula).into_iter().map(spell).collect()
    }

    #[test]
    fn letters_signs_and_scripts_are_set_as_in_a_book() {
        for (formula, expected) in [
            ("2x+y", "2*x* + *y*"),
            ("2x + y", "2*x* + *y*"),
            ("-a-b=-1", "−*a* − *b* = −1"),
            ("L_{ab} < p_12", "*L*_[*ab*] < *p*_[12]"),
            ("x^2y", "*x*^[2]*y*"),
            ("x^{n-1}", "*x*^[*n*]^[−1]"),
            ("side(-n)", "side(−*n*)"),
            ("a, -b", "*a*, −*b*"),
            ("$x^2$", "*x*^[2]"),
            ("a_", "*a*_"),
            ("a^{b", "*a*^[*b*]"),
        ] {
            assert_eq!(spelt(formula), expected);
        }
    }
}
