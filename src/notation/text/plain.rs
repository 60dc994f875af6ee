//! The one place where typographic characters become the plain ones that the rest of the reader knows.

use std::borrow::Cow;

use unicode_normalization::UnicodeNormalization;
use unicode_properties::{GeneralCategory, UnicodeGeneralCategory};

/// Nothing, for a character that cannot be seen.
fn plain_character(character: char) -> Option<char> {
    match (character, character.general_category()) {
        ('\u{1a}', _) | (_, GeneralCategory::Format) => None,
        ('−' | '⁃' | '˗', _) | (_, GeneralCategory::DashPunctuation) => Some('-'),
        ('、', _) => Some(','),
        _ if character.is_whitespace() && character != '\t' => Some(' '),
        // Only the full-width forms and styled digits: a raised ² would join the number before it.
        ('\u{fe50}'..='\u{ffef}', _) | (_, GeneralCategory::DecimalNumber) => {
            character.nfkc().next()
        }
        _ => Some(character),
    }
}

pub fn plain(line: &str) -> Cow<'_, str> {
    if line.is_ascii() && !line.contains('\u{1a}') {
        return line.into();
    }
    let text: String = line.chars().filter_map(plain_character).collect();
    // Where zero-width spaces are all that parts the numbers of a code, they do part them.
    let numbers = Vec::from_iter(line.split(|c| plain_character(c).is_none()).map(str::trim));
    match numbers.len() > 3 && numbers.iter().all(|number| number.parse::<u64>().is_ok()) {
        true => numbers.join(" ").into(),
        false => text.into(),
    }
}

/// Finds a part of the plain text in the text as given, which is left to start after it.
pub fn as_given(given: &mut &str, part: &str) -> String {
    let mut starts = std::mem::take(given).chars();
    while !starts.as_str().is_empty() {
        let (text, mut rest) = (starts.as_str(), starts.clone());
        let is_seen = starts.next().and_then(plain_character).is_some();
        if is_seen && (part.chars()).all(|c| rest.find_map(plain_character) == Some(c)) {
            *given = rest.as_str();
            return text[..text.len() - given.len()].to_owned();
        }
    }
    part.to_owned()
}
