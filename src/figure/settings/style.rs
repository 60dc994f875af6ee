//! Building a style from its settings, and reading them back.

use kurbo::Size;

use super::{Inset, Labels, Overlay, Preset, Setting, Style, View};
use crate::figure::FigureError;
use crate::figure::number::POINTS_PER_MM;
use crate::tiling::{Dissection, Resolution};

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
        let mut labels = None;
        for setting in settings {
            match setting {
                Setting::Label(more) => labels.get_or_insert_with(Vec::new).extend(more),
                _ => self.apply(setting),
            }
        }
        match labels {
            Some(labels) => self.with(Setting::Label(labels)),
            None => Ok(self),
        }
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
            Setting::Crosses(digits) => {
                let resolution = |digit: u8| Resolution::ALL[usize::from(digit)];
                self.crosses = digits.into_iter().map(resolution).collect();
            }
            _ => self.set_field(setting),
        }
    }

    /// Every setting, as [`set`](Self::set) reads it.
    pub(crate) fn settings(&self) -> Vec<(&'static str, String)> {
        let mut settings = self.fields();
        settings.extend([
            Setting::Height(self.max_height()),
            Setting::Overlay(self.overlay.unwrap_or(Overlay::Graph)),
            Setting::Crosses(self.crosses.iter().map(|&cross| cross as u8).collect()),
        ]);
        let mut spelt: Vec<_> = settings.iter().map(Setting::spell).collect();
        spelt.sort_by_key(|(name, _)| Setting::NAMES.iter().position(|known| known == name));
        spelt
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
        // A plate has another overlay by default, so one that was given is never implied.
        let is_given = |name: &str| name == "overlay" && self.overlay.is_some();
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

    /// That of a page or a slide, and more in proportion for a figure that is wider than one.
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

    /// A plate's figures are small, so they have no graph unless it is asked for.
    pub(crate) fn for_plate(mut self) -> Style {
        self.overlay.get_or_insert(Overlay::None);
        self
    }

    pub(crate) fn overlay_view(&self) -> View {
        self.overlay.unwrap_or(Overlay::Graph).view()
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

    /// How the crosses of that are resolved. The setting counts those of the dissection as given.
    pub(crate) fn oriented_crosses(&self, given: &Dissection) -> Vec<Resolution> {
        given.transformed_resolutions(&self.crosses, self.orientation.symmetry())
    }
}
