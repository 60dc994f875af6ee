//! The kinds of value that settings take: how each is read, checked and spelt.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use super::{Layer, View};
use crate::figure::FigureError;
use crate::figure::error::FigureErrorKind as Kind;
use crate::figure::number::decimal;
use crate::support::keyword::Keyword;

/// The longest caption, in characters.
pub const MAX_CAPTION: usize = 300;
const MAX_PANELS: usize = 6;

/// How a value is given on a command line.
pub enum FlagSyntax {
    OneOf(Vec<&'static str>),
    /// One of the words between these bars, or else nothing, which means "on".
    Switch(&'static str),
    /// By the name that the help gives it.
    Value(&'static str),
    /// As `Value`, but it may be given again, to add to a list.
    List(&'static str),
    /// Anything, even what looks like a flag.
    Text,
}

/// The values that a setting may have.
pub trait SettingValues<T> {
    fn syntax(&self) -> FlagSyntax;
    /// What follows "it must be".
    fn allowed(&self) -> String;
    /// Reading may give a value that [`normalise`](Self::normalise) refuses.
    fn read(&self, text: &str) -> Option<T>;
    fn spell(&self, value: &T) -> String;
    /// The value in the one form that is kept, if it is allowed.
    fn normalise(&self, value: &T) -> Option<T>;

    fn refusal(&self, name: &str, text: &str) -> FigureError {
        FigureError::from(Kind::BadSetting {
            name: name.to_owned(),
            value: text.to_owned(),
            allowed: self.allowed(),
        })
    }

    fn parse(&self, name: &str, text: &str) -> Result<T, FigureError> {
        let value = self.read(text).and_then(|value| self.normalise(&value));
        value.ok_or_else(|| self.refusal(name, text))
    }

    fn check(&self, name: &str, value: &T) -> Result<T, FigureError> {
        let refusal = || self.refusal(name, &self.spell(value));
        self.normalise(value).ok_or_else(refusal)
    }
}

/// The words of a [`Keyword`]. As a switch, its flag may stand alone.
pub enum KeywordSyntax {
    Words,
    Switch(&'static str),
}

pub use KeywordSyntax::{Switch, Words};

impl<T: Keyword> SettingValues<T> for KeywordSyntax {
    fn syntax(&self) -> FlagSyntax {
        match self {
            Words => FlagSyntax::OneOf(T::keywords()),
            Switch(words) => FlagSyntax::Switch(words),
        }
    }

    fn allowed(&self) -> String {
        format!("one of {}", T::keywords().join(", "))
    }

    fn read(&self, text: &str) -> Option<T> {
        T::from_keyword(text)
    }

    fn spell(&self, value: &T) -> String {
        value.keyword().to_owned()
    }

    fn normalise(&self, value: &T) -> Option<T> {
        Some(*value)
    }
}

/// A length is kept to the two decimals that are written, so that a figure reopens exactly.
pub struct Lengths {
    range: RangeInclusive<f64>,
    unit: &'static str,
}

impl Lengths {
    pub fn millimetres(least: f64, most: f64) -> Lengths {
        let range = least..=most;
        Lengths { range, unit: "MM" }
    }

    pub fn points(least: f64, most: f64) -> Lengths {
        let range = least..=most;
        Lengths { range, unit: "PT" }
    }
}

impl SettingValues<f64> for Lengths {
    fn syntax(&self) -> FlagSyntax {
        FlagSyntax::Value(self.unit)
    }

    fn allowed(&self) -> String {
        let (least, most) = (self.range.start(), self.range.end());
        let [least, most] = [least, most].map(|length| self.spell(length));
        format!("a number from {least} to {most}")
    }

    fn read(&self, text: &str) -> Option<f64> {
        let text = text.trim().to_ascii_uppercase();
        let (text, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
        let scale = match (self.unit, unit) {
            ("MM", "CM") => 10.0,
            ("MM", "IN") => 25.4,
            (own, _) => ["", own].contains(&unit).then_some(1.0)?,
        };
        let text = text.trim_end();
        let (whole, fraction) = text.split_once(['.', ',']).unwrap_or((text, ""));
        let may_mark_thousands = text.contains(',') && fraction.len() == 3;
        if text.is_empty() || may_mark_thousands || !fraction.bytes().all(|it| it.is_ascii_digit())
        {
            return None;
        }
        let hundredths: u32 = format!("{whole}{fraction:0<2.2}").parse().ok()?;
        Some(scale * f64::from(hundredths) / 100.0)
    }

    fn spell(&self, length: &f64) -> String {
        // `decimal` is for the lengths that a page may have.
        if length.abs() < 1e9 {
            decimal(*length, 2)
        } else {
            format!("{length:e}")
        }
    }

    fn normalise(&self, length: &f64) -> Option<f64> {
        Some((100.0 * length).round() / 100.0).filter(|length| self.range.contains(length))
    }
}

pub struct WholeNumbers(pub RangeInclusive<usize>);

impl SettingValues<usize> for WholeNumbers {
    fn syntax(&self) -> FlagSyntax {
        FlagSyntax::Value("N")
    }

    fn allowed(&self) -> String {
        format!("a whole number from {} to {}", self.0.start(), self.0.end())
    }

    fn read(&self, text: &str) -> Option<usize> {
        text.trim().parse().ok()
    }

    fn spell(&self, count: &usize) -> String {
        count.to_string()
    }

    fn normalise(&self, count: &usize) -> Option<usize> {
        self.0.contains(count).then_some(*count)
    }
}

/// The resolutions of crosses. Those that are not given are 0.
pub struct CrossDigits;

impl SettingValues<Vec<u8>> for CrossDigits {
    fn syntax(&self) -> FlagSyntax {
        FlagSyntax::Value("DIGITS")
    }

    fn allowed(&self) -> String {
        "a digit from 0 to 3 for each cross".to_owned()
    }

    fn read(&self, text: &str) -> Option<Vec<u8>> {
        text.chars().map(|c| Some(c.to_digit(10)? as u8)).collect()
    }

    fn spell(&self, digits: &Vec<u8>) -> String {
        let spell = |&digit: &u8| char::from_digit(digit.into(), 10).unwrap_or('?');
        let digits: String = digits.iter().map(spell).collect();
        digits.trim_end_matches('0').to_owned()
    }

    fn normalise(&self, digits: &Vec<u8>) -> Option<Vec<u8>> {
        let last = digits.iter().rposition(|&digit| digit != 0);
        let given = &digits[..last.map_or(0, |last| last + 1)];
        given.iter().all(|&digit| digit < 4).then(|| given.to_vec())
    }
}

pub struct ViewLists;

impl SettingValues<Vec<View>> for ViewLists {
    fn syntax(&self) -> FlagSyntax {
        FlagSyntax::Value("VIEWS")
    }

    fn allowed(&self) -> String {
        format!(
            "up to {MAX_PANELS} views between commas, each of them squares, graph, network, \
             or a sum such as squares+graph"
        )
    }

    fn read(&self, text: &str) -> Option<Vec<View>> {
        if text.is_empty() {
            return Some(Vec::new());
        }
        text.split(',').map(View::parse).collect()
    }

    fn spell(&self, views: &Vec<View>) -> String {
        let views: Vec<String> = views.iter().map(|view| view.spell()).collect();
        views.join(",")
    }

    fn normalise(&self, views: &Vec<View>) -> Option<Vec<View>> {
        (views.len() <= MAX_PANELS && !views.contains(&View::default())).then(|| views.clone())
    }
}

/// A set of layers. None at all means every one.
pub struct LayerNames;

impl SettingValues<Vec<Layer>> for LayerNames {
    fn syntax(&self) -> FlagSyntax {
        FlagSyntax::Value("LAYERS")
    }

    fn allowed(&self) -> String {
        format!("any of {}, between commas", Layer::keywords().join(", "))
    }

    fn read(&self, text: &str) -> Option<Vec<Layer>> {
        let names = text.split([',', ' ', '+']).filter(|name| !name.is_empty());
        names.map(Layer::from_keyword).collect()
    }

    fn spell(&self, layers: &Vec<Layer>) -> String {
        Vec::from_iter(layers.iter().map(|layer| layer.keyword())).join(",")
    }

    fn normalise(&self, layers: &Vec<Layer>) -> Option<Vec<Layer>> {
        Some(Vec::from_iter(BTreeSet::from_iter(layers.iter().copied())))
    }
}

/// One letter, or none.
pub struct OneLetter;

impl SettingValues<Option<char>> for OneLetter {
    fn syntax(&self) -> FlagSyntax {
        FlagSyntax::Value("LETTER")
    }

    fn allowed(&self) -> String {
        "one letter from a to z, or from A to Z".to_owned()
    }

    fn read(&self, text: &str) -> Option<Option<char>> {
        match text.trim() {
            "" => Some(None),
            letter => letter.parse().ok().map(Some),
        }
    }

    fn spell(&self, letter: &Option<char>) -> String {
        letter.iter().collect()
    }

    fn normalise(&self, letter: &Option<char>) -> Option<Option<char>> {
        let is_allowed = letter.is_none_or(|it| it.is_ascii_alphabetic());
        is_allowed.then_some(*letter)
    }
}

/// A caption.
pub struct CaptionText;

impl SettingValues<String> for CaptionText {
    fn syntax(&self) -> FlagSyntax {
        FlagSyntax::Text
    }

    fn allowed(&self) -> String {
        format!("up to {MAX_CAPTION} characters")
    }

    fn read(&self, text: &str) -> Option<String> {
        Some(text.to_owned())
    }

    fn spell(&self, text: &String) -> String {
        text.clone()
    }

    fn normalise(&self, text: &String) -> Option<String> {
        (text.chars().count() <= MAX_CAPTION).then(|| text.clone())
    }

    /// A refused caption is too long to quote.
    fn refusal(&self, _: &str, text: &str) -> FigureError {
        let (length, limit) = (text.chars().count(), MAX_CAPTION);
        Kind::CaptionTooLong { length, limit }.into()
    }
}
