//! What a figure is of.

use super::caption::MAX_CAPTION;
use crate::tiling::Dissection;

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
                query.append_pair("name", &name.chars().take(MAX_CAPTION).collect::<String>());
            }
        }
        query.finish()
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
