//! A figure as a file.

use serde::{Deserialize, Serialize};

use super::{Drawing, FigureError, Style, Subject, png, svg, tikz};
use crate::tiling::Dissection;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Format {
    #[default]
    Svg,
    /// A `tikzpicture`, to go into a paper.
    Tikz,
    /// A LaTeX document that holds only the picture.
    Standalone,
    Png,
}

impl Drawing {
    pub fn svg(&self) -> String {
        svg::write(self)
    }

    pub fn tikz(&self) -> String {
        tikz::write(self)
    }

    pub fn file(&self, format: Format) -> Result<Vec<u8>, FigureError> {
        match format {
            Format::Svg => Ok(self.svg().into_bytes()),
            Format::Tikz => Ok(self.tikz().into_bytes()),
            Format::Standalone => Ok(tikz::standalone(self).into_bytes()),
            Format::Png => png::write(self),
        }
    }
}

impl Style {
    fn drawing(&self, dissection: &Dissection) -> Result<Drawing, FigureError> {
        Drawing::new(
            &[Subject {
                dissection: dissection.clone(),
                name: None,
            }],
            self,
        )
    }

    /// An SVG file. It is the same, byte for byte, as the page and `perkins draw` write.
    pub fn svg(&self, dissection: &Dissection) -> Result<String, FigureError> {
        Ok(self.drawing(dissection)?.svg())
    }

    /// A `tikzpicture`, which needs only `\usepackage{tikz}`.
    pub fn tikz(&self, dissection: &Dissection) -> Result<String, FigureError> {
        Ok(self.drawing(dissection)?.tikz())
    }
}
