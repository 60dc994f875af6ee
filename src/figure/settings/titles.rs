//! What is written under each panel of a figure.

use super::values::{FlagSyntax, MAX_CAPTION, SettingValues};

/// The words that a template may have between braces.
const FIELDS: [&str; 7] = [
    "letter", "number", "name", "side", "width", "height", "order",
];

/// The captions of a figure's panels.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Titles {
    /// Each panel's name. Failing that, its dimensions, or a letter where those would say nothing or too much.
    #[default]
    Auto,
    /// Nothing.
    None,
    /// Plain text, in which `{letter}`, `{number}`, `{name}`, `{side}`, `{width}`, `{height}` and `{order}`
    /// stand for the panel's own.
    Template(String),
}

/// A template with each field replaced by its value. `None` if it has a field that has no value.
pub fn fill_in(template: &str, value_of: impl Fn(&str) -> Option<String>) -> Option<String> {
    let mut pieces = template.split('{');
    let mut text = pieces.next()?.to_owned();
    for piece in pieces {
        let (field, rest) = piece.split_once('}')?;
        text.extend([&value_of(field)?, rest]);
    }
    Some(text)
}

pub struct Templates;

impl SettingValues<Titles> for Templates {
    fn syntax(&self) -> FlagSyntax {
        FlagSyntax::Text
    }

    fn allowed(&self) -> String {
        format!(
            "auto, none, or up to {MAX_CAPTION} characters whose only braces are {{{}}}",
            FIELDS.join("}, {")
        )
    }

    fn read(&self, text: &str) -> Option<Titles> {
        Some(Titles::Template(text.to_owned()))
    }

    fn spell(&self, titles: &Titles) -> String {
        match titles {
            Titles::Auto => "auto".to_owned(),
            Titles::None => "none".to_owned(),
            Titles::Template(template) => template.clone(),
        }
    }

    fn normalise(&self, titles: &Titles) -> Option<Titles> {
        match self.spell(titles).trim() {
            "auto" => Some(Titles::Auto),
            "" | "none" | "off" => Some(Titles::None),
            template if template.chars().count() > MAX_CAPTION => None,
            template => fill_in(template, |field| FIELDS.contains(&field).then(String::new))
                .map(|_| Titles::Template(template.to_owned())),
        }
    }
}
