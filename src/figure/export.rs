//! A figure as a file.

use serde::{Deserialize, Serialize};
use thiserror::Error;

use super::plate::plate_scene;
use super::{Scene, Sketch, Style, caption, png, quilt_scene, svg, tikz};
use crate::notation::FIGURE_MARK;
use crate::tiling::Dissection;

/// Why a figure could not be made. It displays as a sentence that names the cause.
#[derive(Clone, Debug, PartialEq, Eq, Error)]
#[error("{0}")]
pub struct FigureError(pub(super) String);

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

/// A dissection to draw, with the name that it has on a plate.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Subject {
    pub dissection: Dissection,
    pub name: Option<String>,
}

impl Subject {
    /// The subjects as a query string. A lone figure has no name.
    pub fn query(subjects: &[Subject]) -> String {
        let mut query = form_urlencoded::Serializer::new(String::new());
        for Subject { dissection, name } in subjects {
            query.append_pair("quilt", &dissection.slug());
            if let Some(name) = name.as_ref().filter(|_| subjects.len() > 1) {
                query.append_pair("name", &name.chars().take(caption::MAX_CAPTION).collect::<String>());
            }
        }
        query.finish()
    }
}

/// A finished scene, with what a file needs besides.
pub struct Drawing {
    pub(super) scene: Scene,
    pub(super) style: Style,
    pub(super) title: String,
    /// The codes and settings, so that the file can be opened again. It is plain ASCII.
    pub(super) source: Option<String>,
}

impl Drawing {
    /// One dissection, or a plate of several.
    pub fn new(subjects: &[Subject], style: &Style) -> Result<Drawing, FigureError> {
        let (scene, title) = match subjects {
            [] => return Err(FigureError("there is nothing to draw".to_owned())),
            [Subject { dissection, .. }] => {
                (quilt_scene(dissection, style, false)?, dissection.description())
            }
            _ => (
                plate_scene(subjects, style)?,
                format!("A plate of {} dissections into squares", subjects.len()),
            ),
        };
        let source = format!("{FIGURE_MARK}{}&{}", style.query(), Subject::query(subjects));
        Ok(Drawing::captioned(scene, style, title, Some(source)))
    }

    /// A step of the search.
    pub fn of_sketch(sketch: &Sketch, style: &Style) -> Drawing {
        Drawing::captioned(sketch.scene(style, false), style, "A graph, partly coloured".to_owned(), None)
    }

    fn captioned(mut scene: Scene, style: &Style, title: String, source: Option<String>) -> Drawing {
        caption::append(&mut scene, &style.caption, style.font);
        Drawing { scene, style: style.clone(), title, source }
    }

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

impl Dissection {
    /// A text alternative to its picture.
    pub(crate) fn description(&self) -> String {
        let (order, width, height) = (self.order(), self.width(), self.height());
        let shape = if width == height {
            format!("square of side {width}")
        } else {
            format!("{width} by {height} rectangle")
        };
        if order == 1 {
            format!("A {shape}, undivided")
        } else {
            format!("A {shape}, cut into {order} squares")
        }
    }
}

impl Style {
    fn drawing(&self, dissection: &Dissection) -> Result<Drawing, FigureError> {
        Drawing::new(&[Subject { dissection: dissection.clone(), name: None }], self)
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
