//! Building a style from its settings, and reading them back.

use std::collections::BTreeMap;

use kurbo::Size;

use super::{Inset, Labels, Layer, Overlay, Preset, Setting, SquareLabel, Style, View};
use crate::figure::FigureError;
use crate::figure::number::POINTS_PER_MM;
use crate::tiling::{Dissection, Resolution, Subsquare};

/// The width and height, in millimetres, that the text of an article has on A4 and on letter paper.
pub(super) const PAGE: (f64, f64) = (160.0, 190.0);
/// What a 16:9 slide of beamer's has left, inside its margins and under a title.
const SLIDE: (f64, f64) = (140.0, 70.0);

impl Style {
    /// A preset's defaults.
    pub fn of(preset: Preset) -> Style {
        let colour = Style {
            preset,
            ..Style::default()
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
                width: SLIDE.0,
                line: 0.7,
                font: 12.0,
                min_font: 7.0,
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
        self.apply(setting.checked()?);
        Ok(self)
    }

    /// Builds a style from names and values. A preset gives the defaults, wherever it stands among them,
    /// and each `label` adds to those before it.
    pub fn from_settings<K: AsRef<str>, V: AsRef<str>>(
        settings: impl IntoIterator<Item = (K, V)>,
    ) -> Result<Style, FigureError> {
        Style::default().overridden(settings)
    }

    pub(crate) fn overridden<K: AsRef<str>, V: AsRef<str>>(
        self,
        settings: impl IntoIterator<Item = (K, V)>,
    ) -> Result<Style, FigureError> {
        let parse = |(name, value): (K, V)| Setting::parse(name.as_ref(), value.as_ref());
        Ok(self.overridden_by(settings.into_iter().map(parse).collect::<Result<_, _>>()?))
    }

    /// The settings must have been checked.
    pub(crate) fn overridden_by(mut self, mut settings: Vec<Setting>) -> Style {
        // The settings that change others go first.
        settings.sort_by_key(|setting| match setting {
            Setting::Preset(_) => 0,
            Setting::Overlay(_) | Setting::Colours(_) => 1,
            _ => 2,
        });
        let mut labels: Option<BTreeMap<usize, SquareLabel>> = None;
        for setting in settings {
            match setting {
                Setting::Label(more) => labels
                    .get_or_insert_default()
                    .extend(more.into_iter().map(|it| (it.square, it))),
                _ => self.apply(setting),
            }
        }
        if let Some(labels) = labels {
            self.label = labels.into_values().collect();
        }
        self
    }

    /// Changes one setting. Changing the preset resets the rest.
    pub(crate) fn set(&mut self, name: &str, value: &str) -> Result<(), FigureError> {
        self.apply(Setting::parse(name, value)?);
        Ok(())
    }

    /// The setting must have been checked.
    fn apply(&mut self, setting: Setting) {
        match setting {
            Setting::Preset(preset) => *self = Style::of(preset),
            Setting::Height(height) => self.height = Some(height),
            Setting::Overlay(overlay) => {
                self.overlay = Some(overlay);
                self.panels.clear();
            }
            Setting::Colours(colours) => {
                self.fills = colours
                    .fills
                    .as_ref()
                    .map_or(self.fills, |it| !it.is_empty());
                self.colours = colours;
            }
            Setting::Crosses(digits) => {
                let resolution = |digit: u8| Resolution::ALL[usize::from(digit)];
                self.crosses = digits.into_iter().map(resolution).collect();
            }
            _ => self.set_field(setting),
        }
    }

    /// Every setting, in the order of their table.
    fn values(&self) -> Vec<Setting> {
        let mut settings = self.fields();
        settings.extend([
            Setting::Height(self.max_height()),
            Setting::Overlay(self.overlay.unwrap_or(Overlay::Graph)),
            Setting::Crosses(self.crosses.iter().map(|&cross| cross as u8).collect()),
        ]);
        Setting::sort(&mut settings);
        settings
    }

    /// The settings that a panel needs of its own, to be drawn in this style within a figure of another.
    pub(crate) fn differences_from(&self, common: &Style) -> Vec<Setting> {
        let (mut own, common) = (self.values(), common.values());
        // An overlay takes the place of any views, so a panel that has both must give both.
        let has_own_overlay = own
            .iter()
            .any(|it| matches!(it, Setting::Overlay(_)) && !common.contains(it));
        let is_cleared = |it: &Setting| {
            has_own_overlay && matches!(it, Setting::Panels(views) if !views.is_empty())
        };
        own.retain(|it| it.suits_a_panel() && (!common.contains(it) || is_cleared(it)));
        own
    }

    /// Every setting, as [`set`](Self::set) reads it.
    pub(crate) fn settings(&self) -> Vec<(&'static str, String)> {
        self.values().iter().map(Setting::spell).collect()
    }

    /// The settings that the preset does not already imply.
    pub(crate) fn changes(&self) -> Vec<(&'static str, String)> {
        let implied = Style {
            preset: Preset::default(),
            height: Some(self.default_height()),
            ..Style::of(self.preset)
        }
        .settings();
        let mut settings = self.settings();
        let is_given = |name: &str| match name {
            // A plate has another overlay by default, so one that was given is never implied.
            "overlay" => self.overlay.is_some(),
            // Colours for the fills turn them on or off, whatever the preset.
            "fills" => self.colours.fills.is_some(),
            _ => false,
        };
        settings.retain(|setting| is_given(setting.0) || !implied.contains(setting));
        settings
    }

    /// The most that a figure may take down the page, in millimetres.
    pub(crate) fn max_height(&self) -> f64 {
        self.height.unwrap_or_else(|| self.default_height())
    }

    /// The most that a figure may take, in points.
    pub(crate) fn page(&self) -> Size {
        Size::new(self.width, self.max_height()) * POINTS_PER_MM
    }

    /// With so many points less of height.
    pub(crate) fn shortened(&self, points: f64) -> Style {
        Style {
            height: Some(self.max_height() - points / POINTS_PER_MM),
            ..self.clone()
        }
    }

    /// The height of a page or a slide, and more in proportion for a figure that is wider than one.
    pub(super) fn default_height(&self) -> f64 {
        let (width, height) = match self.preset {
            Preset::Slides => SLIDE,
            Preset::Colour | Preset::Journal | Preset::Wynn => PAGE,
        };
        let in_proportion = (height * self.width / width).ceil();
        in_proportion.clamp(height, super::MAX_LENGTH)
    }

    /// Clears the settings that name the crosses or the squares of one dissection.
    pub(crate) fn forget_dissection(&mut self) {
        self.crosses.clear();
        self.only.clear();
        self.shade.clear();
        self.label.clear();
        self.highlight = None;
        if matches!(self.inset, Inset::Around(_)) {
            self.inset = Inset::Off;
        }
    }

    /// The size of the smallest label.
    pub(crate) fn least_font(&self) -> f64 {
        self.min_font.min(self.font)
    }

    /// Whether a layer is in the stage that is drawn.
    pub(crate) fn shows(&self, layer: Layer) -> bool {
        self.layers.is_empty() || self.layers.contains(&layer)
    }

    /// Whether a square is in the part that is drawn.
    pub(crate) fn shows_square(&self, square: Subsquare) -> bool {
        self.only.is_empty() || self.only.binary_search(&square.index()).is_ok()
    }

    /// A part of a dissection has no sides of its own, and so no cardinals.
    pub(crate) fn has_cardinals(&self) -> bool {
        self.cardinals && self.only.is_empty()
    }

    pub(crate) fn overlay_view(&self) -> View {
        self.overlay.unwrap_or(Overlay::Graph).view()
    }

    /// The views to draw, of which there is at least one.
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

    /// How the crosses of that are resolved. The setting counts those of the dissection as given.
    pub(crate) fn oriented_crosses(&self, given: &Dissection) -> Vec<Resolution> {
        given.transformed_resolutions(&self.crosses, self.orientation.symmetry())
    }
}
