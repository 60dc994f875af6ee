//! A figure as a file.

use super::write::{pdf, png, svg, tikz};
use super::{Drawing, FigureError, Format, Note, Panel, Scene, Style};
use crate::tiling::Dissection;

/// A file, and what its author should be told.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Export {
    /// The file, which is the same as the page and `perkins draw` write.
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
        let notes = self.notes.clone();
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

    /// By the number that its anchors have, counted on from page to page, the panel that each cell is a view of.
    pub fn panels_of_cells(&self) -> &[usize] {
        &self.panels_of_cells
    }

    pub fn notes(&self) -> &[Note] {
        &self.notes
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

    /// A file in any format, of one dissection or of several. Each may be a [`Dissection`], a
    /// [`Subject`](crate::draw::Subject) with a name, or a [`Panel`] with settings of its own.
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
        panels: impl IntoIterator<Item = impl Into<Panel>>,
        format: Format,
    ) -> Result<Export, FigureError> {
        let panels: Vec<Panel> = panels.into_iter().map(Into::into).collect();
        Drawing::new(&panels, self, format)?.export()
    }
}
