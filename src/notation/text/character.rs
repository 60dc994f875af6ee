//! Classes of character. Typographic dashes, quotes, spaces and widths count as the plain ones.

use std::borrow::Cow;

use unicode_normalization::UnicodeNormalization;
use unicode_properties::{GeneralCategory, UnicodeGeneralCategory};

/// The plain character that this one counts as. `None` for an invisible formatting character.
pub fn plain_character(character: char) -> Option<char> {
    match character {
        // DOS ends a file with this.
        '\u{1a}' => None,
        '\t' => Some('\t'),
        _ if character.is_whitespace() => Some(' '),
        _ if character.is_ascii() => Some(character),
        '−' | '⁃' | '˗' => Some('-'),
        '“' | '”' => Some('"'),
        '‘' | '’' => Some('\''),
        '、' => Some(','),
        _ => match (character, character.general_category()) {
            (_, GeneralCategory::Format) => None,
            (_, GeneralCategory::DashPunctuation) => Some('-'),
            // Only the forms of other widths, and styled digits, are normalised: a raised ² would join the number before it.
            ('\u{fe50}'..='\u{ffef}', _) | (_, GeneralCategory::DecimalNumber) => {
                character.nfkc().next()
            }
            _ => Some(character),
        },
    }
}

/// Each character of one line as it counts.
pub fn plain(text: &str) -> Cow<'_, str> {
    match text.is_ascii() && !text.contains('\u{1a}') {
        true => text.into(),
        false => text.chars().filter_map(plain_character).collect(),
    }
}

pub fn opens(character: char) -> bool {
    matches!(character, '(' | '[' | '{' | '⟨')
}

pub fn closes(character: char) -> bool {
    matches!(character, ')' | ']' | '}' | '⟩')
}
