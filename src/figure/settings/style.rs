//! All the settings of a figure.

use crate::figure::error::FigureErrorKind as Kind;
use crate::figure::{
    FigureError, Highlight, Inset, Labels, Orientation, Overlay, Preset, Setting, Sort, View,
};
use crate::tiling::{Dissection, Resolution};

/// The versions of the settings that an exported file may carry. The last is the one written.
const FORMAT_VERSIONS: [&str; 2] = ["1", "2"];

/// How a dissection is drawn. Each [`Setting`] can be given as a value, or by name as a string.
///
/// ```
/// use perkins::draw::{Preset, Setting};
/// use perkins::{Dissection, Style};
///
/// let style = Style::of(Preset::Journal).with(Setting::Width(60.0))?;
/// assert_eq!(style, Style::from_settings([("preset", "journal"), ("width", "60")])?);
///
/// let quilt: Dissection = "8 5 5 3 2 2 2 1 1 1 1".parse()?;
/// assert!(style.svg(&quilt)?.contains(r#"width="60mm""#));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Style {
    pub(crate) preset: Preset,
    // In millimetres.
    pub(crate) width: f64,
    pub(crate) height: f64,
    // In points.
    pub(crate) line: f64,
    pub(crate) font: f64,
    pub(crate) min_font: f64,

    pub(crate) labels: Labels,
    pub(crate) fills: bool,
    pub(crate) graph: bool,
    pub(crate) network: bool,
    /// If there are none, the one view is the squares, with `graph` and `network` over them.
    pub(crate) panels: Vec<View>,
    pub(crate) cardinals: bool,
    pub(crate) grid: bool,
    pub(crate) crosses: Vec<Resolution>,
    pub(crate) orientation: Orientation,
    pub(crate) shade: Vec<usize>,
    pub(crate) highlight: Option<Highlight>,
    pub(crate) inset: Inset,
    pub(crate) caption: String,
    /// Of a plate; 0 chooses.
    pub(crate) columns: usize,
    pub(crate) sort: Option<Sort>,
    pub(crate) dpi: usize,
}

impl Default for Style {
    fn default() -> Style {
        Style::of(Preset::default())
    }
}

impl Style {
    /// A preset's defaults.
    pub fn of(preset: Preset) -> Style {
        let colour = Style {
            preset,
            width: 90.0,
            // The text of LaTeX's article class is at least this tall, on A4 and on letter paper.
            height: 190.0,
            line: 0.6,
            font: 10.0,
            min_font: 6.0,
            labels: Labels::Sizes,
            fills: true,
            graph: true,
            network: false,
            panels: Vec::new(),
            cardinals: true,
            grid: false,
            crosses: Vec::new(),
            orientation: Orientation::Given,
            shade: Vec::new(),
            highlight: None,
            inset: Inset::Auto,
            caption: String::new(),
            columns: 0,
            sort: None,
            dpi: 300,
        };
        match preset {
            Preset::Colour => colour,
            Preset::Journal => Style {
                width: 80.0,
                line: 0.5,
                font: 9.0,
                fills: false,
                ..colour
            },
            Preset::Slides => Style {
                width: 160.0,
                line: 1.5,
                font: 20.0,
                min_font: 11.0,
                ..colour
            },
            Preset::Wynn => Style {
                width: 80.0,
                labels: Labels::Letters,
                fills: false,
                ..colour
            },
        }
    }

    /// Changes one setting. A value out of range is an error that gives the range.
    pub fn with(mut self, setting: Setting) -> Result<Style, FigureError> {
        // By way of its spelling, so that it is checked and rounded as one from a file is.
        let (name, value) = setting.spell();
        self.set(name, &value)?;
        Ok(self)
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
        let parse = |(name, value): (K, V)| Setting::parse(name.as_ref(), value.as_ref());
        let mut settings: Vec<Setting> =
            settings.into_iter().map(parse).collect::<Result<_, _>>()?;
        // Those that reset others go first.
        settings.sort_by_key(|setting| match setting {
            Setting::Preset(_) => 0,
            Setting::Overlay(_) => 1,
            _ => 2,
        });
        settings.into_iter().for_each(|setting| self.apply(setting));
        Ok(self)
    }

    /// Reads the settings among the pairs of a query string, and passes over the rest.
    pub(crate) fn from_query(query: &str) -> Result<Style, FigureError> {
        let pairs = form_urlencoded::parse(query.as_bytes());
        for (name, version) in pairs {
            if name == "v" && !FORMAT_VERSIONS.contains(&&*version) {
                let version = version.into_owned();
                return Err(Kind::LaterVersion { version }.into());
            }
        }
        let known = Style::setting_names();
        Style::from_settings(pairs.filter(|(name, _)| known.contains(&&**name)))
    }

    /// Changes one setting. Changing the preset resets the rest.
    pub(crate) fn set(&mut self, name: &str, value: &str) -> Result<(), FigureError> {
        self.apply(Setting::parse(name, value)?);
        Ok(())
    }

    /// The setting must be one that [`Setting::parse`] gave.
    fn apply(&mut self, setting: Setting) {
        match setting {
            Setting::Preset(preset) => *self = Style::of(preset),
            Setting::Width(width) => self.width = width,
            Setting::Height(height) => self.height = height,
            Setting::Line(line) => self.line = line,
            Setting::Font(size) => self.font = size,
            Setting::MinFont(size) => self.min_font = size,
            Setting::Labels(labels) => self.labels = labels,
            Setting::Overlay(overlay) => {
                self.graph = matches!(overlay, Overlay::Graph | Overlay::Both);
                self.network = matches!(overlay, Overlay::Network | Overlay::Both);
                self.panels.clear();
            }
            Setting::Panels(views) => self.panels = views,
            Setting::Fills(is_on) => self.fills = is_on,
            Setting::Cardinals(is_on) => self.cardinals = is_on,
            Setting::Grid(is_on) => self.grid = is_on,
            Setting::Crosses(digits) => {
                let resolution = |digit: u8| Resolution::ALL[usize::from(digit)];
                self.crosses = digits.into_iter().map(resolution).collect();
            }
            Setting::Orientation(orientation) => self.orientation = orientation,
            Setting::Shade(squares) => self.shade = squares,
            Setting::Highlight(highlight) => self.highlight = highlight,
            Setting::Inset(inset) => self.inset = inset,
            Setting::Caption(caption) => self.caption = caption,
            Setting::Columns(columns) => self.columns = columns,
            Setting::Sort(sort) => self.sort = sort,
            Setting::Dpi(dpi) => self.dpi = dpi,
        }
    }

    /// Every setting, as [`set`](Self::set) reads it.
    pub(crate) fn settings(&self) -> Vec<(&'static str, String)> {
        let overlay = match (self.graph, self.network) {
            (true, false) => Overlay::Graph,
            (false, true) => Overlay::Network,
            (true, true) => Overlay::Both,
            (false, false) => Overlay::None,
        };
        let settings = [
            Setting::Preset(self.preset),
            Setting::Width(self.width),
            Setting::Height(self.height),
            Setting::Line(self.line),
            Setting::Font(self.font),
            Setting::MinFont(self.min_font),
            Setting::Labels(self.labels),
            Setting::Overlay(overlay),
            Setting::Panels(self.panels.clone()),
            Setting::Fills(self.fills),
            Setting::Cardinals(self.cardinals),
            Setting::Grid(self.grid),
            Setting::Crosses(self.crosses.iter().map(|&cross| cross as u8).collect()),
            Setting::Orientation(self.orientation),
            Setting::Shade(self.shade.clone()),
            Setting::Highlight(self.highlight.clone()),
            Setting::Inset(self.inset.clone()),
            Setting::Caption(self.caption.clone()),
            Setting::Columns(self.columns),
            Setting::Sort(self.sort),
            Setting::Dpi(self.dpi),
        ];
        settings.iter().map(Setting::spell).collect()
    }

    pub(crate) fn setting_names() -> Vec<&'static str> {
        let settings = Style::default().settings();
        settings.into_iter().map(|(name, _)| name).collect()
    }

    /// The settings that the preset does not already imply.
    pub(crate) fn changes(&self) -> Vec<(&'static str, String)> {
        let implied = Style {
            preset: Preset::default(),
            ..Style::of(self.preset)
        }
        .settings();
        let mut settings = self.settings();
        settings.retain(|setting| !implied.contains(setting));
        settings
    }

    /// The query string in an exported file. It has every setting, in case defaults change.
    pub(in crate::figure) fn query(&self) -> String {
        let [.., version] = FORMAT_VERSIONS;
        form_urlencoded::Serializer::new(String::new())
            .append_pair("v", version)
            .extend_pairs(self.settings())
            .finish()
    }

    /// Clears the settings that name the crosses or the squares of one dissection.
    pub(crate) fn forget_dissection(&mut self) {
        self.crosses.clear();
        self.shade.clear();
        self.highlight = None;
        if matches!(self.inset, Inset::Around(_)) {
            self.inset = Inset::Auto;
        }
    }

    /// The size of the smallest label.
    pub(in crate::figure) fn least_font(&self) -> f64 {
        self.min_font.min(self.font)
    }

    pub(in crate::figure) fn overlay_view(&self) -> View {
        View {
            squares: true,
            graph: self.graph,
            network: self.network,
        }
    }

    /// Never empty.
    pub(crate) fn views(&self) -> Vec<View> {
        match self.panels[..] {
            [] => vec![self.overlay_view()],
            _ => self.panels.clone(),
        }
    }

    /// The dissection as it is drawn, and so lettered.
    pub(crate) fn oriented(&self, given: &Dissection) -> Dissection {
        given.transformed(self.orientation.symmetry())
    }
}
