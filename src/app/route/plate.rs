//! `#/plate?quilt=…&name=…&quilt=…`: several dissections as one figure.

use super::{Address, Link, LinkError, PageRoute, Reader};
use crate::figure::{Style, Subject};
use crate::tiling::Dissection;

/// The width of a new plate, in millimetres: that of a page's text.
const PLATE_WIDTH: f64 = 160.0;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct PlateRoute {
    pub subjects: Vec<Subject>,
}

impl PlateRoute {
    /// A link to a new plate.
    pub fn link(subjects: Vec<Subject>) -> Link {
        Link::to(PlateRoute { subjects }).with_style(Style {
            width: PLATE_WIDTH,
            ..Style::default()
        })
    }
}

impl PageRoute for PlateRoute {
    fn read(from: &mut Reader) -> Result<PlateRoute, LinkError> {
        let mut subjects: Vec<Subject> = Vec::new();
        for (key, value) in from.params() {
            match (key, subjects.last_mut()) {
                ("quilt", _) => {
                    // A plate's link may spell its quilts in any notation of one line.
                    let dissection = Dissection::from_slug(value)
                        .or_else(|_| value.parse())
                        .map_err(|error| LinkError::bad_dissection(value, error))?;
                    subjects.push(Subject {
                        dissection,
                        name: None,
                    });
                }
                ("name", Some(last)) => last.name = Some(value.to_owned()),
                _ => {}
            }
        }
        Ok(PlateRoute { subjects })
    }

    fn write(&self, to: &mut Address) {
        for subject in &self.subjects {
            to.text("quilt", &subject.dissection.slug());
            to.param("name", subject.name.as_ref());
        }
    }
}
