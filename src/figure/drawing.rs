//! A figure laid out and captioned, ready for any of the writers.

use super::plate::plate_scene;
use super::{FigureError, Scene, Sketch, Style, Subject, caption, quilt_scene};
use crate::notation::FIGURE_MARK;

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
            [Subject { dissection, .. }] => (
                quilt_scene(dissection, style, false)?,
                dissection.description(),
            ),
            _ => (
                plate_scene(subjects, style)?,
                format!("A plate of {} dissections into squares", subjects.len()),
            ),
        };
        let source = format!(
            "{FIGURE_MARK}{}&{}",
            style.query(),
            Subject::query(subjects)
        );
        Ok(Drawing::captioned(scene, style, title, Some(source)))
    }

    /// A step of the search.
    pub fn of_sketch(sketch: &Sketch, style: &Style) -> Drawing {
        Drawing::captioned(
            sketch.scene(style, false),
            style,
            "A graph, partly coloured".to_owned(),
            None,
        )
    }

    fn captioned(
        mut scene: Scene,
        style: &Style,
        title: String,
        source: Option<String>,
    ) -> Drawing {
        caption::append(&mut scene, &style.caption, style.font);
        Drawing {
            scene,
            style: style.clone(),
            title,
            source,
        }
    }
}
