//! The part of a link that says how its figure is drawn and exported.

use super::{Address, LinkError, Reader};
use crate::figure::{Format, Keyword, Style};

pub const MAX_ZOOM: u32 = 32;

#[derive(Clone, Debug, PartialEq)]
pub struct FigureSettings {
    pub style: Style,
    /// From 1 to [`MAX_ZOOM`].
    pub zoom: u32,
    pub format: Format,
}

impl Default for FigureSettings {
    fn default() -> FigureSettings {
        FigureSettings {
            style: Style::default(),
            zoom: 1,
            format: Format::default(),
        }
    }
}

impl FigureSettings {
    pub(super) fn read(from: &mut Reader) -> FigureSettings {
        let style = Style::from_query(&from.query()).unwrap_or_else(|error| {
            from.complain(LinkError::BadStyle(error));
            Style::default()
        });
        FigureSettings {
            style,
            zoom: from.parsed("zoom").unwrap_or(1).clamp(1, MAX_ZOOM),
            format: from.keyword("format", Format::ALL),
        }
    }

    pub(super) fn write(&self, to: &mut Address) {
        write_style(&self.style, to);
        to.param("zoom", (self.zoom > 1).then_some(self.zoom));
        to.keyword("format", Format::ALL, self.format);
    }
}

fn write_style(style: &Style, to: &mut Address) {
    for (key, value) in style.changes() {
        to.text(key, &value);
    }
}

/// A style as [`Style::from_query`] reads it.
pub fn style_query(style: &Style) -> String {
    let mut address = Address::default();
    write_style(style, &mut address);
    address.query()
}
