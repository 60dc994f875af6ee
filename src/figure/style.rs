//! The settings of a figure, with one spelling for links, files, the command line and npm.

use std::ops::RangeInclusive;

use super::FigureError;
use super::caption::MAX_CAPTION;
use super::scene::decimal;
use crate::tiling::{Resolution, Symmetry};

/// The version of the settings that an exported file carries.
const FORMAT_VERSION: &str = "1";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Preset {
    #[default]
    Colour,
    Journal,
    Slides,
    /// The style of the paper's Figure 1.
    Wynn,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Labels {
    Sizes,
    Letters,
    None,
}

const PRESETS: [(&str, Preset); 4] = [
    ("colour", Preset::Colour),
    ("journal", Preset::Journal),
    ("slides", Preset::Slides),
    ("wynn", Preset::Wynn),
];
const LABELS: [(&str, Labels); 3] = [
    ("sizes", Labels::Sizes),
    ("letters", Labels::Letters),
    ("none", Labels::None),
];
const OVERLAYS: [(&str, (bool, bool)); 4] = [
    ("graph", (true, false)),
    ("network", (false, true)),
    ("none", (false, false)),
    ("both", (true, true)),
];
const SWITCHES: [(&str, bool); 4] = [
    ("on", true),
    ("off", false),
    ("true", true),
    ("false", false),
];
const ORIENTATIONS: [(&str, Symmetry); 8] = [
    ("given", Symmetry::IDENTITY),
    ("90", Symmetry::QUARTER_TURN),
    ("180", Symmetry::HALF_TURN),
    ("270", Symmetry::THREE_QUARTER_TURN),
    ("mirror", Symmetry::MIRROR),
    ("flip", Symmetry::FLIP),
    ("transpose", Symmetry::TRANSPOSE),
    ("antitranspose", Symmetry::ANTITRANSPOSE),
];

/// How a dissection is drawn. `docs/figures.md` lists the settings.
///
/// ```
/// use perkins::{Dissection, Style};
///
/// let quilt: Dissection = "8 5 5 3 2 2 2 1 1 1 1".parse()?;
/// let style = Style::from_settings([("preset", "journal"), ("width", "60")])?;
/// assert!(style.svg(&quilt)?.contains(r#"width="60mm""#));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Style {
    pub(crate) preset: Preset,
    /// In millimetres.
    pub(crate) width: f64,
    /// In points.
    pub(crate) line: f64,
    pub(crate) font: f64,
    pub(crate) labels: Labels,
    pub(crate) fills: bool,
    pub(crate) graph: bool,
    pub(crate) network: bool,
    pub(crate) cardinals: bool,
    pub(crate) grid: bool,
    pub(crate) crosses: Vec<Resolution>,
    pub(crate) orientation: Symmetry,
    pub(crate) caption: String,
    /// Of a plate; 0 chooses.
    pub(crate) columns: usize,
    pub(crate) dpi: usize,
}

impl Default for Style {
    fn default() -> Style {
        Style::of(Preset::default())
    }
}

impl Style {
    pub(crate) fn of(preset: Preset) -> Style {
        let (width, line, font) = match preset {
            Preset::Colour => (90.0, 0.6, 10.0),
            Preset::Journal => (80.0, 0.5, 9.0),
            Preset::Slides => (160.0, 1.5, 20.0),
            Preset::Wynn => (80.0, 0.6, 10.0),
        };
        Style {
            preset,
            width,
            line,
            font,
            labels: if preset == Preset::Wynn {
                Labels::Letters
            } else {
                Labels::Sizes
            },
            fills: matches!(preset, Preset::Colour | Preset::Slides),
            graph: true,
            network: false,
            cardinals: true,
            grid: false,
            crosses: Vec::new(),
            orientation: Symmetry::IDENTITY,
            caption: String::new(),
            columns: 0,
            dpi: 300,
        }
    }

    /// Builds a style from names and values. A preset gives the defaults, wherever it stands among them.
    pub fn from_settings<K: AsRef<str>, V: AsRef<str>>(
        settings: impl IntoIterator<Item = (K, V)>,
    ) -> Result<Style, FigureError> {
        Style::default().overridden(settings)
    }

    pub(crate) fn overridden<K: AsRef<str>, V: AsRef<str>>(
        mut self,
        settings: impl IntoIterator<Item = (K, V)>,
    ) -> Result<Style, FigureError> {
        let (presets, others): (Vec<_>, Vec<_>) = settings
            .into_iter()
            .partition(|(key, _)| key.as_ref() == "preset");
        presets
            .iter()
            .chain(&others)
            .try_for_each(|(key, value)| self.set(key.as_ref(), value.as_ref()))?;
        Ok(self)
    }

    /// Reads the settings among the pairs of a query string, and passes over the rest.
    pub(crate) fn from_query(query: &str) -> Result<Style, FigureError> {
        let pairs = form_urlencoded::parse(query.as_bytes());
        if let Some((_, version)) = pairs
            .into_iter()
            .find(|(key, value)| key == "v" && value != FORMAT_VERSION)
        {
            return Err(FigureError(format!(
                "this figure is of format {version}, from a later release of perkins"
            )));
        }
        let known = Style::default().settings();
        Style::from_settings(pairs.filter(|(key, _)| known.iter().any(|(name, _)| name == key)))
    }

    /// Changes one setting. Changing the preset resets the rest.
    pub(crate) fn set(&mut self, key: &str, value: &str) -> Result<(), FigureError> {
        let bad = |expected: String| {
            FigureError(format!("{key} cannot be “{value}”: it must be {expected}"))
        };
        let number = |range: RangeInclusive<f64>, places: u32| {
            let number =
                parse_decimal(value.trim(), places).filter(|number| range.contains(number));
            let kind = if places == 0 {
                "a whole number"
            } else {
                "a number"
            };
            number.ok_or_else(|| {
                bad(format!(
                    "{kind} from {} to {}",
                    decimal(*range.start(), 2),
                    decimal(*range.end(), 2)
                ))
            })
        };
        match key {
            "preset" => *self = Style::of(choose(&PRESETS, value).map_err(bad)?),
            "width" => self.width = number(10.0..=1000.0, 2)?,
            "line" => self.line = number(0.05..=10.0, 2)?,
            "font" => self.font = number(3.0..=72.0, 2)?,
            "labels" => self.labels = choose(&LABELS, value).map_err(bad)?,
            "overlay" => (self.graph, self.network) = choose(&OVERLAYS, value).map_err(bad)?,
            "fills" => self.fills = choose(&SWITCHES, value).map_err(bad)?,
            "cardinals" => self.cardinals = choose(&SWITCHES, value).map_err(bad)?,
            "grid" => self.grid = choose(&SWITCHES, value).map_err(bad)?,
            "orientation" => self.orientation = choose(&ORIENTATIONS, value).map_err(bad)?,
            "columns" => self.columns = number(0.0..=20.0, 0)? as usize,
            "dpi" => self.dpi = number(72.0..=1200.0, 0)? as usize,
            "crosses" => {
                let resolutions: Option<_> = value
                    .chars()
                    .map(|c| Some(Resolution::ALL[c.to_digit(4)? as usize]))
                    .collect();
                self.crosses = resolutions
                    .ok_or_else(|| bad("a digit from 0 to 3 for each cross".to_owned()))?;
            }
            "caption" if value.chars().count() > MAX_CAPTION => {
                return Err(FigureError(format!(
                    "the caption is longer than the limit of {MAX_CAPTION} characters"
                )));
            }
            "caption" => value.clone_into(&mut self.caption),
            _ => {
                let names: Vec<&str> = self.settings().into_iter().map(|(name, _)| name).collect();
                return Err(FigureError(format!(
                    "there is no setting “{key}”; the settings are {}",
                    names.join(", ")
                )));
            }
        }
        Ok(())
    }

    /// Every setting, as [`set`](Self::set) reads it.
    pub(crate) fn settings(&self) -> Vec<(&'static str, String)> {
        let crosses: String = self
            .crosses
            .iter()
            .map(|&resolution| char::from(b'0' + resolution as u8))
            .collect();
        vec![
            ("preset", spell(&PRESETS, self.preset)),
            ("width", decimal(self.width, 2)),
            ("line", decimal(self.line, 2)),
            ("font", decimal(self.font, 2)),
            ("labels", spell(&LABELS, self.labels)),
            ("overlay", spell(&OVERLAYS, (self.graph, self.network))),
            ("fills", spell(&SWITCHES, self.fills)),
            ("cardinals", spell(&SWITCHES, self.cardinals)),
            ("grid", spell(&SWITCHES, self.grid)),
            ("crosses", crosses.trim_end_matches('0').to_owned()),
            ("orientation", spell(&ORIENTATIONS, self.orientation)),
            ("caption", self.caption.clone()),
            ("columns", self.columns.to_string()),
            ("dpi", self.dpi.to_string()),
        ]
    }

    /// The settings that the preset does not already imply.
    pub(crate) fn changes(&self) -> Vec<(&'static str, String)> {
        let implied = Style {
            preset: Preset::default(),
            ..Style::of(self.preset)
        }
        .settings();
        self.settings()
            .into_iter()
            .filter(|setting| !implied.contains(setting))
            .collect()
    }

    /// The query string in an exported file. It has every setting, in case defaults change.
    pub(super) fn query(&self) -> String {
        form_urlencoded::Serializer::new(String::new())
            .append_pair("v", FORMAT_VERSION)
            .extend_pairs(self.settings())
            .finish()
    }
}

/// Reads no more decimals than will be written, so that a figure reopens exactly.
fn parse_decimal(text: &str, places: u32) -> Option<f64> {
    let (whole, fraction) = text
        .split_once('.')
        .filter(|_| places > 0)
        .unwrap_or((text, ""));
    let fraction =
        Some(fraction).filter(|digits| digits.bytes().all(|byte| byte.is_ascii_digit()))?;
    let digits: String = whole
        .chars()
        .chain(
            fraction
                .chars()
                .chain(std::iter::repeat('0'))
                .take(places as usize),
        )
        .collect();
    Some(f64::from(digits.parse::<u32>().ok()?) / f64::from(10u32.pow(places)))
}

fn choose<T: Copy>(options: &[(&str, T)], value: &str) -> Result<T, String> {
    let found = options
        .iter()
        .find(|(name, _)| *name == value)
        .map(|(_, option)| *option);
    found.ok_or_else(|| {
        format!(
            "one of {}",
            options
                .iter()
                .map(|(name, _)| *name)
                .collect::<Vec<_>>()
                .join(", ")
        )
    })
}

fn spell<T: PartialEq>(options: &[(&str, T)], value: T) -> String {
    options
        .iter()
        .find(|(_, option)| *option == value)
        .map(|(name, _)| (*name).to_owned())
        .unwrap_or_default()
}
