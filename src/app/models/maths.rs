//! Formulas such as `x_{a} + L_{a} = 1`, cut into runs that are each set in one way.

const SHORTEST_WORD: usize = 4;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TextRun {
    pub text: String,
    /// Letters are italic, and words are not.
    pub is_italic: bool,
    /// It stood within `_{…}`.
    pub is_subscript: bool,
}

pub fn runs(formula: &str) -> Vec<TextRun> {
    let mut runs: Vec<TextRun> = Vec::new();
    let mut is_subscript = false;
    for character in formula.chars() {
        let is_italic = character.is_ascii_alphabetic();
        match (character, runs.last_mut()) {
            ('_', _) => {}
            ('{', _) => is_subscript = true,
            ('}', _) => is_subscript = false,
            (_, Some(run)) if run.is_italic == is_italic && run.is_subscript == is_subscript => {
                run.text.push(character)
            }
            _ => runs.push(TextRun {
                text: character.into(),
                is_italic,
                is_subscript,
            }),
        }
    }
    for run in &mut runs {
        run.is_italic &= run.text.len() < SHORTEST_WORD;
    }
    runs
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn letters_and_subscripts_get_runs_of_their_own() {
        let runs = runs("L_{ab} < p_{12}");
        let set: Vec<_> = runs
            .iter()
            .map(|run| (&*run.text, run.is_italic, run.is_subscript))
            .collect();
        assert_eq!(
            set,
            [
                ("L", true, false),
                ("ab", true, true),
                (" < ", false, false),
                ("p", true, false),
                ("12", false, true)
            ]
        );
    }
}
