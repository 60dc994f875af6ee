//! The kinds of file that a figure can be.

use serde::{Deserialize, Serialize};

use crate::support::keyword::Keyword;

/// A kind of file. Each carries its codes and settings, and opens again.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Format {
    /// With a physical size, and a named group for each layer.
    #[default]
    Svg,
    /// A `tikzpicture`, to go into a paper.
    Tikz,
    /// A LaTeX document that holds only the `tikzpicture`. It needs the `standalone` class.
    Standalone,
    /// On white.
    Png,
    /// Cropped to the figure, with its fonts embedded. A plate may take several pages.
    Pdf,
}

impl Keyword for Format {
    const KEYWORDS: &[(&str, Format)] = &[
        ("svg", Format::Svg),
        ("pdf", Format::Pdf),
        ("tikz", Format::Tikz),
        ("standalone", Format::Standalone),
        ("png", Format::Png),
    ];
}

impl Format {
    /// Whether its file is not text.
    pub(crate) fn is_binary(self) -> bool {
        matches!(self, Format::Png | Format::Pdf)
    }

    /// Whether TeX sets its text.
    pub(crate) fn is_tex(self) -> bool {
        matches!(self, Format::Tikz | Format::Standalone)
    }
}
