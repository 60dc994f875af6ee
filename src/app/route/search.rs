//! `#/search`: the colouring search on one graph.

use super::{Address, LinkError, PageRoute, Reader};
use crate::tiling::Dissection;

/// Whose graph is searched.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum SearchSubject {
    /// The paper's Figure 1.
    #[default]
    Example,
    Quilt(Dissection),
    /// A bare graph, as its slug.
    Graph(String),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct SearchRoute {
    pub subject: SearchSubject,
    pub step: usize,
    /// Whether the matrix is read as equations.
    pub as_equations: bool,
    /// Whether the learner makes the moves.
    pub is_practice: bool,
    pub moves: String,
    /// A candidate's place among those of its order, from 1.
    pub number: Option<usize>,
    pub of: Option<usize>,
}

impl SearchRoute {
    pub fn of_quilt(quilt: Dissection) -> SearchRoute {
        SearchRoute {
            subject: SearchSubject::Quilt(quilt),
            ..SearchRoute::default()
        }
    }
}

impl PageRoute for SearchRoute {
    fn read(from: &mut Reader) -> Result<SearchRoute, LinkError> {
        let subject = match from.segment(0) {
            None => SearchSubject::Example,
            Some("graph") => SearchSubject::Graph(from.segment(1).unwrap_or_default().to_owned()),
            Some(slug) => SearchSubject::Quilt(
                Dissection::from_slug(slug)
                    .map_err(|error| LinkError::bad_dissection(slug, error))?,
            ),
        };
        Ok(SearchRoute {
            subject,
            step: from.parsed("step").unwrap_or(0),
            as_equations: from.named_switch("view", "equations"),
            is_practice: from.named_switch("mode", "try"),
            moves: from.text("moves"),
            number: from.parsed("number"),
            of: from.parsed("of"),
        })
    }

    fn write(&self, to: &mut Address) {
        match &self.subject {
            SearchSubject::Example => {}
            SearchSubject::Quilt(quilt) => to.segment(quilt.slug()),
            SearchSubject::Graph(slug) => {
                to.segment("graph");
                to.segment(slug);
            }
        }
        to.named_switch("mode", "try", self.is_practice);
        to.named_switch("view", "equations", self.as_equations);
        to.param("number", self.number);
        to.param("of", self.of);
        to.param("step", (self.step > 0).then_some(self.step));
        to.text("moves", &self.moves);
    }
}
