//! What a figure is of.

use super::settings::MAX_CAPTION;
use crate::tiling::Dissection;

/// A dissection to draw, with the name that it has on a plate.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Subject {
    /// What is drawn.
    pub dissection: Dissection,
    /// Without one, a plate gives its dimensions.
    pub name: Option<String>,
}

impl From<Dissection> for Subject {
    fn from(dissection: Dissection) -> Subject {
        Subject {
            dissection,
            name: None,
        }
    }
}

impl From<&Dissection> for Subject {
    fn from(dissection: &Dissection) -> Subject {
        dissection.clone().into()
    }
}

impl Subject {
    /// As a figure keeps them. A name is cut to the length of a caption, and a lone figure has none.
    pub(super) fn as_kept(subjects: &[Subject]) -> Vec<Subject> {
        let mut kept = subjects.to_vec();
        for Subject { name, .. } in &mut kept {
            let given = name.take().filter(|_| subjects.len() > 1);
            *name = given.map(|name| name.chars().take(MAX_CAPTION).collect());
        }
        kept
    }

    /// The subjects as a query string.
    pub(super) fn query(subjects: &[Subject]) -> String {
        let mut query = form_urlencoded::Serializer::new(String::new());
        for Subject { dissection, name } in subjects {
            query.append_pair("quilt", &dissection.slug());
            query.extend_pairs(name.iter().map(|name| ("name", name)));
        }
        query.finish()
    }
}

impl Dissection {
    /// A text alternative to its picture.
    pub(crate) fn description(&self) -> String {
        let order = self.order();
        let (width, height) = (self.width(), self.height());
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
