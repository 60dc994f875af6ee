//! Every setting of a figure, described once.

use super::colours::NamedColours;
use super::squares::{Highlights, InsetChoices, SquareLabels, SquareLetters};
use super::titles::Templates;
use super::values::{
    CaptionText, CrossDigits, FlagSyntax, LayerNames, Lengths, OneLetter, SettingValues, Switch,
    ViewLists, WholeNumbers, Words,
};
use super::{
    Colours, Highlight, Inset, Labels, Layer, Orientation, Overlay, Preset, Spread, SquareLabel,
    Titles, View,
};
use crate::figure::FigureError;
use crate::figure::error::FigureErrorKind as Kind;
use crate::tiling::{Resolution, Sort};

/// The greatest width or height of a figure, in millimetres.
pub const MAX_LENGTH: f64 = 1000.0;

/// What a user is told of a setting.
pub struct SettingHelp {
    pub name: &'static str,
    pub help: &'static str,
    pub syntax: FlagSyntax,
}

/// Each line has a setting's help, its variant, its name and the [`SettingValues`] that it takes. After `=>` come
/// the field of [`Style`] that holds it and its default. `Style::apply` stores the few that have none.
macro_rules! settings {
    ($(
        #[doc = $help:literal]
        $variant:ident($value:ty), $name:literal, $values:expr $(=> $field:ident = $default:expr)?;
    )*) => {
        /// One setting, for [`Style::with`]. Lengths are kept to two decimals. Squares are numbered as
        /// drawn, with 0 for a.
        #[derive(Clone, Debug, PartialEq)]
        #[non_exhaustive]
        pub enum Setting {
            $(#[doc = $help] $variant($value),)*
        }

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
            $($(pub(crate) $field: $value,)?)*
            /// `None` is the graph for one dissection, and nothing for a plate.
            pub(crate) overlay: Option<Overlay>,
            pub(crate) crosses: Vec<Resolution>,
            /// `None` leaves it to [`Style::max_height`].
            pub(crate) height: Option<f64>,
        }

        impl Default for Style {
            fn default() -> Style {
                Style {
                    $($($field: $default,)?)*
                    overlay: None,
                    crosses: Vec::new(),
                    height: None,
                }
            }
        }

        impl Style {
            pub(super) fn set_field(&mut self, setting: Setting) {
                match setting {
                    $($(Setting::$variant(value) => self.$field = value,)?)*
                    _ => {}
                }
            }

            pub(super) fn fields(&self) -> Vec<Setting> {
                vec![$($(Setting::$variant(self.$field.clone()),)?)*]
            }
        }

        impl Setting {
            pub(crate) const NAMES: &[&str] = &[$($name),*];

            pub(crate) fn descriptions() -> Vec<SettingHelp> {
                vec![$(SettingHelp {
                    name: $name,
                    help: $help.trim_matches([' ', '.']),
                    syntax: SettingValues::<$value>::syntax(&$values),
                }),*]
            }

            pub(crate) fn parse(name: &str, text: &str) -> Result<Setting, FigureError> {
                match name {
                    $($name => $values.parse(name, text).map(Setting::$variant),)*
                    _ => {
                        let (name, known) = (name.to_owned(), Setting::NAMES.to_vec());
                        Err(Kind::UnknownSetting { name, known }.into())
                    }
                }
            }

            /// The setting as a file would hold it, or an error that says what is allowed.
            pub(in crate::figure) fn checked(&self) -> Result<Setting, FigureError> {
                match self {
                    $(Setting::$variant(value) => $values.check($name, value).map(Setting::$variant),)*
                }
            }

            /// The setting's name and its value, as [`parse`](Self::parse) reads them.
            pub(crate) fn spell(&self) -> (&'static str, String) {
                match self {
                    $(Setting::$variant(value) => ($name, $values.spell(value)),)*
                }
            }
        }
    };
}

settings! {
    /// A look, which resets the other settings to its defaults.
    Preset(Preset), "preset", Words => preset = Preset::Colour;
    /// The most that the figure takes across, in millimetres.
    Width(f64), "width", Lengths::millimetres(10.0, MAX_LENGTH) => width = 90.0;
    /// The most that the figure takes down the page, in millimetres.
    Height(f64), "height", Lengths::millimetres(10.0, MAX_LENGTH);
    /// The weight of the outlines, in points.
    Line(f64), "line", Lengths::points(0.05, 10.0) => line = 0.6;
    /// The size of the labels, where there is room, in points.
    Font(f64), "font", Lengths::points(3.0, 72.0) => font = 10.0;
    /// The size that no label shrinks below, unless the font is smaller still, in points.
    MinFont(f64), "min-font", Lengths::points(1.0, 72.0) => min_font = 6.0;
    /// What is written in each square.
    Labels(Labels), "labels", Words => labels = Labels::Sizes;
    /// Squares with labels of their own: a,b=? shows the size of a, and writes ? in b.
    Label(Vec<SquareLabel>), "label", SquareLabels => label = Vec::new();
    /// Whether labels such as 2x+y, L_a and x^2 are set as mathematics.
    Maths(bool), "maths", Switch("on|off") => maths = false;
    /// What is drawn over the squares. It takes the place of any panels. A plate has none unless this is given.
    Overlay(Overlay), "overlay", Words;
    /// Views side by side, such as squares,graph,squares+network. They take the place of the overlay.
    Panels(Vec<View>), "panels", ViewLists => panels = Vec::new();
    /// The only squares to draw, such as c,e,f, with the edges or wires among them.
    Only(Vec<usize>), "only", SquareLetters => only = Vec::new();
    /// The only layers to draw, out of squares, labels, vertices, north-south, west-east, cardinals and network.
    Layers(Vec<Layer>), "layers", LayerNames => layers = Vec::new();
    /// Whether the squares are drawn out of scale, so that each has room for its label or vertex.
    Spread(Spread), "spread", Switch("on|off|auto") => spread = Spread::Off;
    /// Whether a spread figure says "not to scale". Without it, say so in a caption of your own.
    ScaleNote(bool), "scale-note", Switch("on|off") => scale_note = true;
    /// Whether the squares are tinted by size.
    Fills(bool), "fills", Switch("on|off") => fills = true;
    /// Colours of your own for north-south, west-east, network, shade and fills, such as shade=#fc0,fills=none.
    Colours(Colours), "colours", NamedColours => colours = Colours::default();
    /// Whether the graph has its vertices N, E, S and W.
    Cardinals(bool), "cardinals", Switch("on|off") => cardinals = true;
    /// A letter that names the network's nodes: N gives N₁, N₂ and so on, from the top.
    NodeNames(Option<char>), "node-names", OneLetter => node_names = None;
    /// Whether the unit grid is drawn.
    Grid(bool), "grid", Switch("on|off") => grid = false;
    /// How each cross is resolved, North to South: a digit from 0 to 3 for each.
    Crosses(Vec<u8>), "crosses", CrossDigits;
    /// How the dissection is turned, clockwise, or reflected.
    Orientation(Orientation), "orientation", Words => orientation = Orientation::Given;
    /// The squares to shade, such as a,e.
    Shade(Vec<usize>), "shade", SquareLetters => shade = Vec::new();
    /// A traverse to point out, such as N-a-d-S, or a pocket, such as pocket-2.
    Highlight(Option<Highlight>), "highlight", Highlights => highlight = None;
    /// Whether a crowded region is magnified: auto, on, off, or the letters of its squares.
    Inset(Inset), "inset", InsetChoices => inset = Inset::Off;
    /// Plain text to set under the figure.
    Caption(String), "caption", CaptionText => caption = String::new();
    /// What is written under each panel: auto, none, or a template such as 'side {side}' or '({letter}) {name}'.
    Titles(Titles), "titles", Templates => titles = Titles::Auto;
    /// Whether all the panels are drawn in one unit, so that a larger side is larger on the page.
    SameScale(bool), "same-scale", Switch("on|off") => same_scale = false;
    /// The number of columns of a plate, or of panels; 0 has them chosen.
    Columns(usize), "columns", WholeNumbers(0..=20) => columns = 0;
    /// The order of a plate.
    Sort(Option<Sort>), "sort", Words => sort = None;
    /// The resolution of a PNG.
    Dpi(usize), "dpi", WholeNumbers(72..=1200) => dpi = 300;
}

impl Setting {
    /// Puts settings in the order of this table, so that a file or a link does not depend on the order in which
    /// they were given.
    pub(crate) fn sort(settings: &mut [Setting]) {
        settings.sort_by_cached_key(|setting| {
            Setting::NAMES
                .iter()
                .position(|&name| name == setting.spell().0)
        });
    }

    /// Whether one panel may have it for itself. The rest are of the whole figure.
    pub(crate) fn suits_a_panel(&self) -> bool {
        !matches!(
            self,
            Setting::Preset(_)
                | Setting::Width(_)
                | Setting::Height(_)
                | Setting::ScaleNote(_)
                | Setting::Colours(_)
                | Setting::Caption(_)
                | Setting::Titles(_)
                | Setting::SameScale(_)
                | Setting::Columns(_)
                | Setting::Sort(_)
                | Setting::Dpi(_)
        )
    }
}
