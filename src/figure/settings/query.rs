//! A style as the query string of a link, or of an exported file.

use super::style::PAGE;
use super::{Preset, Setting, Style};
use crate::figure::FigureError;
use crate::figure::error::FigureErrorKind as Kind;

/// The versions of the settings that an exported file may carry. The last is the one written.
const FORMAT_VERSIONS: [&str; 4] = ["1", "2", "3", "4"];

impl Style {
    /// Reads the settings among the pairs of a query string, and passes over the rest.
    pub(crate) fn from_query(query: &str) -> Result<Style, FigureError> {
        let pairs = form_urlencoded::parse(query.as_bytes());
        let values = |wanted: &'static str| {
            let named = pairs.filter(move |(name, _)| name == wanted);
            named.map(|(_, value)| value.into_owned())
        };
        if let Some(version) = values("v").find(|v| !FORMAT_VERSIONS.contains(&v.as_str())) {
            return Err(Kind::LaterVersion { version }.into());
        }
        let settings = pairs.filter(|(name, _)| Setting::NAMES.contains(&&**name));
        let mut style = Style::from_settings(settings)?;
        if values("v").any(|version| version == "1" || version == "2") {
            style.read_height_as_before_version_3(values("quilt").count() > 1);
        }
        // A file spells out the default height too, which should go on following the width.
        style.height = style.height.filter(|&mm| mm != style.default_height());
        Ok(style)
    }

    /// The default was then a page's in every preset, and only a plate kept within it.
    fn read_height_as_before_version_3(&mut self, is_plate: bool) {
        let (_, page) = PAGE;
        if self.height.is_none_or(|height| height == page) {
            let on_a_page = Style {
                preset: Preset::default(),
                ..self.clone()
            };
            let roomy = on_a_page.default_height();
            self.height = Some(if is_plate { page } else { roomy });
        }
    }

    /// The query string in an exported file. It has every setting, in case defaults change.
    pub(crate) fn query(&self) -> String {
        let [.., version] = FORMAT_VERSIONS;
        form_urlencoded::Serializer::new(String::new())
            .append_pair("v", version)
            .extend_pairs(self.settings())
            .finish()
    }
}
