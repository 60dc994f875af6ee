//! The part of a link that says how its figure is drawn and exported.

use super::{Address, Camera, LinkError, LinkReader};
use crate::figure::{Format, Style};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct FigureSettings {
    pub style: Style,
    pub camera: Camera,
    pub format: Format,
}

impl FigureSettings {
    pub(super) fn read(from: &mut LinkReader) -> FigureSettings {
        let style = Style::from_query(&from.query()).unwrap_or_else(|error| {
            from.complain(LinkError::BadStyle(error));
            Style::default()
        });
        FigureSettings {
            style,
            camera: Camera::read(from),
            format: from.keyword("format").unwrap_or_default(),
        }
    }

    pub(super) fn write(&self, to: &mut Address) {
        write_style(&self.style, to);
        self.camera.write(to);
        to.keyword("format", self.format);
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
