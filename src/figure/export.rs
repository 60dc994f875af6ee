//! A figure as a file.

use serde::{Deserialize, Serialize};

use super::write::{pdf, png, svg, tikz};
use super::{Drawing, FigureError, Keyword, Note, Scene, Style, Subject};
use crate::tiling::Dissection;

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
    const ALL: &[(&str, Format)] = &[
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
}

/// A file, and what its author should be told.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Export {
    /// The same as the page and `perkins draw` write.
    pub bytes: Vec<u8>,
    /// Empty, if the figure is all that was asked for.
    pub notes: Vec<Note>,
}

impl Drawing {
    /// The file. A program that calls this carries the fonts, and the writers of PDF and PNG.
    pub fn export(&self) -> Result<Export, FigureError> {
        let bytes = match self.format {
            Format::Png => png::write(self)?,
            Format::Pdf => pdf::write(self)?,
            Format::Svg | Format::Tikz | Format::Standalone => self.text()?.into_bytes(),
        };
        let notes = self.notes();
        Ok(Export { bytes, notes })
    }

    /// The file, if its format is text, and otherwise its first page as SVG.
    pub fn text(&self) -> Result<String, FigureError> {
        match self.format {
            Format::Tikz => tikz::write(self),
            Format::Standalone => tikz::standalone(self),
            Format::Svg | Format::Png | Format::Pdf => Ok(self.page_as_svg(&self.pages[0])),
        }
    }

    pub fn pages(&self) -> &[Scene] {
        &self.pages
    }

    pub fn page_as_svg(&self, page: &Scene) -> String {
        svg::write(self, page)
    }

    pub fn notes(&self) -> Vec<Note> {
        let mut notes = self.notes.clone();
        if matches!(self.format, Format::Tikz | Format::Standalone) {
            let unset = tikz::unset_characters(&self.pages[0]).into_iter();
            notes.extend(unset.map(|character| Note::NotInTex { character }));
        }
        notes
    }
}

impl Style {
    /// An SVG file. It is the same, byte for byte, as the page and `perkins draw` write.
    pub fn svg(&self, dissection: &Dissection) -> Result<String, FigureError> {
        Drawing::new(&[dissection.into()], self, Format::Svg)?.text()
    }

    /// A `tikzpicture`, which needs only `\usepackage{tikz}`.
    pub fn tikz(&self, dissection: &Dissection) -> Result<String, FigureError> {
        Drawing::new(&[dissection.into()], self, Format::Tikz)?.text()
    }

    /// A file in any format, of one dissection or of a plate of several.
    ///
    /// ```
    /// use perkins::draw::{Format, Setting, View};
    /// use perkins::{Dissection, Style};
    ///
    /// let quilt: Dissection = "8 5 5 3 2 2 2 1 1 1 1".parse()?;
    /// let style = Style::default().with(Setting::Panels(vec![View::SQUARES, View::GRAPH]))?;
    /// let pdf = style.export([quilt], Format::Pdf)?;
    /// assert!(pdf.bytes.starts_with(b"%PDF") && pdf.notes.is_empty());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn export(
        &self,
        subjects: impl IntoIterator<Item = impl Into<Subject>>,
        format: Format,
    ) -> Result<Export, FigureError> {
        let subjects: Vec<Subject> = subjects.into_iter().map(Into::into).collect();
        Drawing::new(&subjects, self, format)?.export()
    }
}
