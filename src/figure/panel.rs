//! One panel of a figure: a dissection, with a name and settings of its own.

use super::error::FigureErrorKind as Kind;
use super::{FigureError, Overlay, Setting, Style};
use crate::notation::CodeSettings;
use crate::tiling::{Dissection, Subject};

/// A dissection to draw, with settings that override those of the whole figure.
///
/// ```
/// use perkins::draw::{Format, Panel, Setting};
/// use perkins::{Dissection, Style};
///
/// let quilt: Dissection = "8 5 5 3 2 2 2 1 1 1 1".parse()?;
/// let shaded = Panel::from(&quilt).named("shaded").with(Setting::Shade(vec![0, 4]))?;
/// let part = Panel::from(&quilt).with(Setting::Only(vec![2, 4, 5, 6]))?;
/// let svg = Style::default().export([shaded, part], Format::Svg)?;
/// assert!(String::from_utf8(svg.bytes)?.contains(">shaded<"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Panel {
    pub(crate) dissection: Dissection,
    pub(crate) name: Option<String>,
    /// These settings have been checked and sorted, and are of the kinds that a panel may have.
    pub(crate) settings: Vec<Setting>,
}

impl<T: Into<Subject>> From<T> for Panel {
    fn from(subject: T) -> Panel {
        let Subject { dissection, name } = subject.into();
        Panel {
            dissection,
            name,
            settings: Vec::new(),
        }
    }
}

impl Panel {
    /// With the name that is written under it. A figure cuts that to 300 characters.
    pub fn named(mut self, name: impl Into<String>) -> Panel {
        self.name = Some(name.into());
        self
    }

    /// With a setting of its own. One that only a whole figure has, such as its width, is an error.
    pub fn with(mut self, setting: Setting) -> Result<Panel, FigureError> {
        if !setting.suits_a_panel() {
            let (setting, _) = setting.spell();
            return Err(Kind::NotForPanels { setting }.into());
        }
        self.settings.push(setting.checked()?);
        Setting::sort(&mut self.settings);
        Ok(self)
    }

    /// A code as it was read, with any settings that came with it. Those that are also the `common` ones, as a lone
    /// link's are, are not its own.
    pub(crate) fn of_code(
        subject: Subject,
        own: Option<&CodeSettings>,
        common: Option<&str>,
    ) -> Result<Panel, FigureError> {
        match own.filter(|own| Some(&*own.query) != common) {
            Some(own) => Panel::from(subject).with_settings_of(own),
            None => Ok(subject.into()),
        }
    }

    /// With the settings that came with its code. A link has much else in it, which is passed over.
    pub(crate) fn with_settings_of(mut self, code: &CodeSettings) -> Result<Panel, FigureError> {
        for (name, value) in form_urlencoded::parse(code.query.as_bytes()) {
            if name == "name" {
                self = self.named(value);
            } else if code.is_typed || Setting::NAMES.contains(&&*name) {
                let setting = Setting::parse(&name, &value)?;
                if code.is_typed || setting.suits_a_panel() {
                    self = self.with(setting)?;
                }
            }
        }
        Ok(self)
    }

    /// How it is drawn, in a figure of this style.
    pub(crate) fn style(&self, common: &Style) -> Style {
        common.clone().overridden_by(self.settings.clone())
    }

    /// The panel's own settings, as [`with_settings_of`](Self::with_settings_of) reads them.
    pub(crate) fn settings_query(&self) -> String {
        form_urlencoded::Serializer::new(String::new())
            .extend_pairs(self.settings.iter().map(Setting::spell))
            .finish()
    }

    /// What stands for it in the query string of a file, or of a plate's link.
    pub(crate) fn query_pairs(&self) -> impl Iterator<Item = (&'static str, String)> {
        let own = Some(self.settings_query()).filter(|query| !query.is_empty());
        let values = [Some(self.dissection.slug()), self.name.clone(), own];
        let pairs = ["quilt", "name", "with"].into_iter().zip(values);
        pairs.filter_map(|(key, value)| Some((key, value?)))
    }
}

impl Style {
    /// With the overlay that some panels have by default. Several are small, and so have no graph, unless they
    /// are stages in drawing one.
    pub(crate) fn common_to(&self, panels: &[Panel]) -> Style {
        let mut style = self.clone();
        let is_stage = |panel: &Panel| !panel.style(self).layers.is_empty();
        if panels.len() > 1 && !panels.iter().any(is_stage) {
            style.overlay.get_or_insert(Overlay::None);
        }
        style
    }
}
