//! The values of the settings that name squares by their letters.

use std::collections::BTreeMap;

use super::values::{FlagSyntax, SettingValues};
use crate::support::keyword::Keyword;
use crate::tiling::Subsquare;

/// The number of squares that have names of up to three letters, which is more than a dissection may have.
const MAX_NAMED_SQUARES: usize = 26 + 26 * 26 + 26 * 26 * 26;
/// The longest label, in characters.
const MAX_LABEL: usize = 40;

/// The number of the square that has this name: 0 for a, 26 for aa.
fn parse_letter(name: &str) -> Option<usize> {
    let is_name = (1..=3).contains(&name.len()) && name.bytes().all(|b| b.is_ascii_lowercase());
    let digit = |number: usize, letter: u8| 26 * number + usize::from(letter - b'a') + 1;
    is_name.then(|| name.bytes().fold(0, digit) - 1)
}

fn spell_letters(squares: &[usize], separator: &str) -> String {
    let name = |&number: &usize| match number {
        ..MAX_NAMED_SQUARES => Subsquare::new(number).to_string(),
        _ => number.to_string(),
    };
    squares.iter().map(name).collect::<Vec<_>>().join(separator)
}

fn are_nameable(squares: &[usize]) -> bool {
    squares.iter().all(|&number| number < MAX_NAMED_SQUARES)
}

/// A set of squares.
pub struct SquareLetters;

impl SettingValues<Vec<usize>> for SquareLetters {
    fn syntax(&self) -> FlagSyntax {
        FlagSyntax::Value("LETTERS")
    }

    fn allowed(&self) -> String {
        "the letters of squares, such as a,e".to_owned()
    }

    fn read(&self, text: &str) -> Option<Vec<usize>> {
        let names = text.split([',', ' ']).filter(|name| !name.is_empty());
        names.map(parse_letter).collect()
    }

    fn spell(&self, squares: &Vec<usize>) -> String {
        spell_letters(squares, ",")
    }

    fn normalise(&self, squares: &Vec<usize>) -> Option<Vec<usize>> {
        let mut squares = squares.clone();
        squares.sort_unstable();
        squares.dedup();
        are_nameable(&squares).then_some(squares)
    }
}

/// A part of the paper's equations to point out. Squares are numbered as drawn, with 0 for a.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Highlight {
    /// The North-South traverse through these squares.
    Down(Vec<usize>),
    /// The West-East traverse through these squares.
    Across(Vec<usize>),
    /// The pocket about an inner horizontal segment. They count from 1, North to South.
    Pocket(usize),
}

pub struct Highlights;

impl SettingValues<Option<Highlight>> for Highlights {
    fn syntax(&self) -> FlagSyntax {
        FlagSyntax::Value("PATH")
    }

    fn allowed(&self) -> String {
        "a traverse such as N-a-d-S or W-a-b-E, or a pocket such as pocket-2".to_owned()
    }

    fn read(&self, text: &str) -> Option<Option<Highlight>> {
        let squares = |names: &[&str]| -> Option<Vec<usize>> {
            names.iter().copied().map(parse_letter).collect()
        };
        let highlight = match text.split(['-', ',']).collect::<Vec<_>>()[..] {
            [""] => return Some(None),
            ["pocket", number] => Highlight::Pocket(number.parse().ok()?),
            ["N", ref between @ .., "S"] => Highlight::Down(squares(between)?),
            ["W", ref between @ .., "E"] => Highlight::Across(squares(between)?),
            _ => return None,
        };
        Some(Some(highlight))
    }

    fn spell(&self, highlight: &Option<Highlight>) -> String {
        match highlight {
            None => String::new(),
            Some(Highlight::Down(squares)) => format!("N-{}-S", spell_letters(squares, "-")),
            Some(Highlight::Across(squares)) => format!("W-{}-E", spell_letters(squares, "-")),
            Some(Highlight::Pocket(number)) => format!("pocket-{number}"),
        }
    }

    fn normalise(&self, highlight: &Option<Highlight>) -> Option<Option<Highlight>> {
        let is_allowed = match highlight {
            Some(Highlight::Down(squares) | Highlight::Across(squares)) => {
                !squares.is_empty() && are_nameable(squares)
            }
            Some(Highlight::Pocket(_)) | None => true,
        };
        is_allowed.then(|| highlight.clone())
    }
}

/// Whether a crowded region is shown again, magnified.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Inset {
    /// Where it holds several labels that would otherwise be listed under the figure.
    Auto,
    /// Always.
    On,
    /// There is no inset.
    #[default]
    Off,
    /// The region that holds these squares. They are numbered as drawn, with 0 for a.
    Around(Vec<usize>),
}

impl Inset {
    /// Whether there must be one.
    pub(crate) fn is_required(&self) -> bool {
        matches!(self, Inset::On | Inset::Around(_))
    }
}

pub struct InsetChoices;

impl SettingValues<Inset> for InsetChoices {
    fn syntax(&self) -> FlagSyntax {
        FlagSyntax::Value("WHEN")
    }

    fn allowed(&self) -> String {
        "auto, on, off, or the letters of the squares to magnify, such as k,m".to_owned()
    }

    fn read(&self, text: &str) -> Option<Inset> {
        match (text, bool::from_keyword(text)) {
            ("auto", _) => Some(Inset::Auto),
            (_, Some(true)) => Some(Inset::On),
            (_, Some(false)) => Some(Inset::Off),
            (_, None) => SquareLetters.read(text).map(Inset::Around),
        }
    }

    fn spell(&self, inset: &Inset) -> String {
        match inset {
            Inset::Auto => "auto".to_owned(),
            Inset::On => true.keyword().to_owned(),
            Inset::Off => false.keyword().to_owned(),
            // The square called "on" is told from the switch by a comma.
            Inset::Around(squares) => match SquareLetters.spell(squares) {
                letters if letters == "on" || letters == "off" => letters + ",",
                letters => letters,
            },
        }
    }

    fn normalise(&self, inset: &Inset) -> Option<Inset> {
        match inset {
            Inset::Around(squares) if squares.is_empty() => None,
            Inset::Around(squares) => SquareLetters.normalise(squares).map(Inset::Around),
            _ => Some(inset.clone()),
        }
    }
}

/// What is written in one square, whatever is in the others.
///
/// ```
/// use perkins::Style;
/// use perkins::draw::{Setting, SquareLabel};
///
/// let labels = vec![SquareLabel::size(0), SquareLabel::text(1, "?")];
/// let style = Style::default().with(Setting::Label(labels))?;
/// assert_eq!(style, Style::from_settings([("label", "a,b=?")])?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SquareLabel {
    pub(crate) square: usize,
    /// `None` shows its size.
    pub(crate) text: Option<String>,
}

impl SquareLabel {
    /// A square's size. Squares are numbered as drawn, with 0 for a.
    pub fn size(square: usize) -> SquareLabel {
        SquareLabel { square, text: None }
    }

    /// Plain text, of up to 40 characters. If it is empty, the square is left blank.
    pub fn text(square: usize, text: impl Into<String>) -> SquareLabel {
        let text = Some(text.into());
        SquareLabel { square, text }
    }
}

/// Labels between commas. In a text, `\,` is a comma and `\\` is a backslash.
pub struct SquareLabels;

impl SettingValues<Vec<SquareLabel>> for SquareLabels {
    fn syntax(&self) -> FlagSyntax {
        FlagSyntax::List("LABELS")
    }

    fn allowed(&self) -> String {
        format!(
            "letters of squares between commas, each alone or with a line of up to {MAX_LABEL} \
             characters, such as a,b=? (a comma in the text is \\,)"
        )
    }

    fn read(&self, text: &str) -> Option<Vec<SquareLabel>> {
        let label = |item: &String| match item.split_once('=') {
            None => parse_letter(item.trim()).map(SquareLabel::size),
            Some((name, text)) => Some(SquareLabel::text(parse_letter(name.trim())?, text)),
        };
        let items = split_at_commas(text);
        let given = items.iter().filter(|item| !item.trim().is_empty());
        given.map(label).collect()
    }

    fn spell(&self, labels: &Vec<SquareLabel>) -> String {
        let item = |label: &SquareLabel| {
            let name = spell_letters(&[label.square], "");
            match &label.text {
                None => name,
                Some(text) => name + "=" + &text.replace('\\', r"\\").replace(',', r"\,"),
            }
        };
        labels.iter().map(item).collect::<Vec<_>>().join(",")
    }

    /// Of two labels for one square, the later stands.
    fn normalise(&self, labels: &Vec<SquareLabel>) -> Option<Vec<SquareLabel>> {
        // XML forbids control characters and two non-characters, even escaped.
        let is_forbidden = |c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}');
        let is_bad = |text: &str| text.chars().count() > MAX_LABEL || text.contains(is_forbidden);
        let mut by_square = BTreeMap::new();
        for &SquareLabel { square, ref text } in labels {
            let text = text.as_deref().map(str::trim);
            if square >= MAX_NAMED_SQUARES || text.is_some_and(is_bad) {
                return None;
            }
            let text = text.map(str::to_owned);
            by_square.insert(square, SquareLabel { square, text });
        }
        Some(by_square.into_values().collect())
    }
}

fn split_at_commas(text: &str) -> Vec<String> {
    let mut items = Vec::new();
    let mut item = String::new();
    let mut characters = text.chars().peekable();
    while let Some(character) = characters.next() {
        match character {
            ',' => items.push(std::mem::take(&mut item)),
            '\\' => item.push(characters.next_if(|c| ",\\".contains(*c)).unwrap_or('\\')),
            _ => item.push(character),
        }
    }
    items.push(item);
    items
}
