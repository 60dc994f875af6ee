//! One setting of a figure, and its one spelling for links, files, the command line and npm.

use super::choices::{parse_letters, spell_letters};
use crate::figure::error::FigureErrorKind as Kind;
use crate::figure::layout::caption::MAX_CAPTION;
use crate::figure::write::number::decimal;
use crate::figure::{
    FigureError, Highlight, Inset, Keyword, Labels, Orientation, Overlay, Preset, Sort, Style, View,
};

/// The greatest width or height of a figure, in millimetres.
pub const MAX_LENGTH: f64 = 1000.0;
const MAX_PANELS: usize = 6;

/// One setting, for [`Style::with`]. Lengths are kept to two decimals.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Setting {
    /// Resets every other setting to this preset's defaults.
    Preset(Preset),
    /// Of the whole figure: 10 to 1000 mm.
    Width(f64),
    /// The most that a plate, or a page of one, may take: 10 to 1000 mm.
    Height(f64),
    /// The weight of the outlines: 0.05 to 10 pt.
    Line(f64),
    /// The size of the labels, where there is room: 3 to 72 pt.
    Font(f64),
    /// The size that no label shrinks below, unless the font is smaller still: 1 to 72 pt.
    MinFont(f64),
    /// What is written in each square.
    Labels(Labels),
    /// What is drawn over the squares. It takes the place of any panels.
    Overlay(Overlay),
    /// Up to 6 views, side by side. They take the place of the overlay.
    Panels(Vec<View>),
    /// Whether the squares are tinted by size.
    Fills(bool),
    /// Whether the graph has its vertices N, E, S and W.
    Cardinals(bool),
    /// Whether the unit grid is drawn.
    Grid(bool),
    /// How each cross is resolved, from 0 to 3, North to South.
    Crosses(Vec<u8>),
    /// How the dissection is turned.
    Orientation(Orientation),
    /// The squares to shade. They are numbered as drawn, with 0 for a.
    Shade(Vec<usize>),
    /// A traverse or a pocket to point out.
    Highlight(Option<Highlight>),
    /// Whether a crowded region is magnified.
    Inset(Inset),
    /// Plain text, of up to 300 characters.
    Caption(String),
    /// Of a plate: up to 20, or 0 to have them chosen.
    Columns(usize),
    /// The order of a plate. `None` leaves it as given.
    Sort(Option<Sort>),
    /// The resolution of a PNG: 72 to 1200.
    Dpi(usize),
}

impl Setting {
    pub(crate) fn parse(name: &str, value: &str) -> Result<Setting, FigureError> {
        let given = Given { name, value };
        Ok(match name {
            "preset" => Setting::Preset(given.keyword()?),
            "width" => Setting::Width(given.number(10.0, MAX_LENGTH)?),
            "height" => Setting::Height(given.number(10.0, MAX_LENGTH)?),
            "line" => Setting::Line(given.number(0.05, 10.0)?),
            "font" => Setting::Font(given.number(3.0, 72.0)?),
            "min-font" => Setting::MinFont(given.number(1.0, 72.0)?),
            "labels" => Setting::Labels(given.keyword()?),
            "overlay" => Setting::Overlay(given.keyword()?),
            "panels" => Setting::Panels(given.read(
                parse_panels,
                &format!(
                    "up to {MAX_PANELS} views between commas, each of them squares, graph, \
                     network, or a sum such as squares+graph"
                ),
            )?),
            "fills" => Setting::Fills(given.keyword()?),
            "cardinals" => Setting::Cardinals(given.keyword()?),
            "grid" => Setting::Grid(given.keyword()?),
            "crosses" => Setting::Crosses(given.read(
                |text| text.chars().map(|c| Some(c.to_digit(4)? as u8)).collect(),
                "a digit from 0 to 3 for each cross",
            )?),
            "orientation" => Setting::Orientation(given.keyword()?),
            "shade" => {
                Setting::Shade(given.read(parse_letters, "the letters of squares, such as a,e")?)
            }
            "highlight" if value.is_empty() => Setting::Highlight(None),
            "highlight" => Setting::Highlight(Some(given.read(
                Highlight::parse,
                "a traverse such as N-a-d-S or W-a-b-E, or a pocket such as pocket-2",
            )?)),
            "inset" => Setting::Inset(given.read(
                Inset::parse,
                "auto, on, off, or the letters of the squares to magnify, such as k,m",
            )?),
            "caption" => match value.chars().count() {
                ..=MAX_CAPTION => Setting::Caption(value.to_owned()),
                length => {
                    let limit = MAX_CAPTION;
                    return Err(Kind::CaptionTooLong { length, limit }.into());
                }
            },
            "columns" => Setting::Columns(given.whole_number(0, 20)?),
            "sort" => Setting::Sort(given.keyword()?),
            "dpi" => Setting::Dpi(given.whole_number(72, 1200)?),
            _ => {
                let name = name.to_owned();
                let known = Style::setting_names();
                return Err(Kind::UnknownSetting { name, known }.into());
            }
        })
    }

    /// Its name and its value, as [`parse`](Self::parse) reads them.
    pub(crate) fn spell(&self) -> (&'static str, String) {
        match self {
            Setting::Preset(preset) => ("preset", preset.keyword().into()),
            Setting::Width(width) => ("width", spell_number(*width)),
            Setting::Height(height) => ("height", spell_number(*height)),
            Setting::Line(line) => ("line", spell_number(*line)),
            Setting::Font(size) => ("font", spell_number(*size)),
            Setting::MinFont(size) => ("min-font", spell_number(*size)),
            Setting::Labels(labels) => ("labels", labels.keyword().into()),
            Setting::Overlay(overlay) => ("overlay", overlay.keyword().into()),
            Setting::Panels(views) => {
                let views: Vec<String> = views.iter().map(|view| view.spell()).collect();
                ("panels", views.join(","))
            }
            Setting::Fills(is_on) => ("fills", is_on.keyword().into()),
            Setting::Cardinals(is_on) => ("cardinals", is_on.keyword().into()),
            Setting::Grid(is_on) => ("grid", is_on.keyword().into()),
            Setting::Crosses(digits) => {
                let spell = |&digit: &u8| char::from_digit(digit.into(), 10).unwrap_or('?');
                let digits: String = digits.iter().map(spell).collect();
                ("crosses", digits.trim_end_matches('0').into())
            }
            Setting::Orientation(orientation) => ("orientation", orientation.keyword().into()),
            Setting::Shade(squares) => ("shade", spell_letters(squares, ",")),
            Setting::Highlight(None) => ("highlight", String::new()),
            Setting::Highlight(Some(highlight)) => ("highlight", highlight.spell()),
            Setting::Inset(inset) => ("inset", inset.spell()),
            Setting::Caption(caption) => ("caption", caption.clone()),
            Setting::Columns(columns) => ("columns", columns.to_string()),
            Setting::Sort(sort) => ("sort", sort.keyword().into()),
            Setting::Dpi(dpi) => ("dpi", dpi.to_string()),
        }
    }
}

/// A setting as the user wrote it.
struct Given<'a> {
    name: &'a str,
    value: &'a str,
}

impl Given<'_> {
    fn read<T>(&self, parse: impl Fn(&str) -> Option<T>, allowed: &str) -> Result<T, FigureError> {
        parse(self.value).ok_or_else(|| {
            FigureError::from(Kind::BadSetting {
                name: self.name.to_owned(),
                value: self.value.to_owned(),
                allowed: allowed.to_owned(),
            })
        })
    }

    fn keyword<T: Keyword>(&self) -> Result<T, FigureError> {
        let allowed = format!("one of {}", T::keywords().join(", "));
        self.read(T::from_keyword, &allowed)
    }

    fn number(&self, least: f64, most: f64) -> Result<f64, FigureError> {
        self.read(
            |text| parse_hundredths(text.trim()).filter(|number| (least..=most).contains(number)),
            &format!(
                "a number from {} to {}",
                decimal(least, 2),
                decimal(most, 2)
            ),
        )
    }

    fn whole_number(&self, least: usize, most: usize) -> Result<usize, FigureError> {
        let is_allowed = |number: &usize| (least..=most).contains(number);
        self.read(
            |text| text.trim().parse().ok().filter(is_allowed),
            &format!("a whole number from {least} to {most}"),
        )
    }
}

fn parse_panels(text: &str) -> Option<Vec<View>> {
    if text.is_empty() {
        return Some(Vec::new());
    }
    let views: Vec<View> = text.split(',').map(View::parse).collect::<Option<_>>()?;
    (views.len() <= MAX_PANELS).then_some(views)
}

/// Reads no more decimals than will be written, so that a figure reopens exactly.
fn parse_hundredths(text: &str) -> Option<f64> {
    let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
    if !fraction.bytes().all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    let hundredths: u32 = format!("{whole}{fraction:0<2.2}").parse().ok()?;
    Some(f64::from(hundredths) / 100.0)
}

fn spell_number(number: f64) -> String {
    // `decimal` is for the lengths that a page may have.
    if number.abs() < 1e9 {
        decimal(number, 2)
    } else {
        format!("{number:e}")
    }
}
