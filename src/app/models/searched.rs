//! The graph that a Search link names, or why it names none.

use thiserror::Error;

use crate::app::route::{SearchMode, SearchRoute, SearchSubject};
use crate::planar::{MAX_INNER, Triangulation};
use crate::tiling::{Dissection, Resolution};
use crate::transversal::{EditableError, EditableGraph, Graph, MAX_EDITABLE};
use crate::walkthrough::{EditorError, Edits};

/// The paper's Figure 1, which is the example throughout.
pub fn example_quilt() -> Dissection {
    Dissection::from_slug("8-5-5-3-2-2-2-1-1-1-1").expect("the example is a tiling")
}

#[derive(Clone, Debug, PartialEq, Error)]
pub enum NoGraph {
    #[error("its letters do not describe a triangulation of the four cardinals")]
    BadLetters,
    #[error(
        "its equations set the width and the height both to 1, and this rectangle is {width} × {height}"
    )]
    Oblong { width: u64, height: u64 },
    #[error(
        "the search is shown up to order {MAX_INNER}, where the matrix has {} columns, and this has order {order}",
        3 * MAX_INNER
    )]
    TooLarge { order: usize },
    #[error(transparent)]
    NotEditable(#[from] EditableError),
    #[error(transparent)]
    BadEdits(#[from] EditorError),
}

impl NoGraph {
    pub fn title(&self) -> &'static str {
        match self {
            NoGraph::BadLetters | NoGraph::BadEdits(_) => "This link does not name a graph",
            NoGraph::Oblong { .. } => "The search looks only for squares",
            NoGraph::TooLarge { .. } => "This dissection is too large to search",
            NoGraph::NotEditable(_) => "This graph cannot be edited",
        }
    }

    /// Whether the graph is one that can be edited, though not searched.
    pub fn leaves_editing(&self) -> bool {
        match self {
            NoGraph::Oblong { .. } => true,
            NoGraph::TooLarge { order } => *order <= MAX_EDITABLE,
            _ => false,
        }
    }
}

impl SearchSubject {
    /// The graph to start editing from.
    pub fn editable(&self, crosses: &[Resolution]) -> Result<EditableGraph, NoGraph> {
        Ok(match self {
            SearchSubject::Example => EditableGraph::from_dissection(&example_quilt(), crosses)?,
            SearchSubject::Quilt(quilt) => EditableGraph::from_dissection(quilt, crosses)?,
            SearchSubject::Graph(slug) => slug.parse()?,
        })
    }

    /// The graph to search.
    pub fn searchable(
        &self,
        crosses: &[Resolution],
        edits: &Edits,
    ) -> Result<Triangulation, NoGraph> {
        if !edits.is_empty() {
            let graph = edits.applied_to(&self.editable(crosses)?)?;
            let order = graph.embedding().order();
            return Triangulation::new(graph.embedding()).map_err(|_| NoGraph::TooLarge { order });
        }
        match self {
            SearchSubject::Example => graph_of(&example_quilt(), crosses),
            SearchSubject::Quilt(quilt) => graph_of(quilt, crosses),
            SearchSubject::Graph(slug) => {
                let graph = Triangulation::from_slug(slug).ok();
                let too_large = |graph: EditableGraph| NoGraph::TooLarge {
                    order: graph.embedding().order(),
                };
                let error = || slug.parse().map_or(NoGraph::BadLetters, too_large);
                graph.filter(|graph| graph.order() > 0).ok_or_else(error)
            }
        }
    }
}

impl SearchRoute {
    /// This graph, for someone else to colour unaided. The link names it bare, as a quilt would be the answer,
    /// and keeps nothing of how the lecturer was looking at it.
    pub fn make_exercise(&mut self, crosses: &[Resolution]) {
        if let Ok(graph) = self.subject.searchable(crosses, &self.edits) {
            *self = SearchRoute::default();
            self.subject = SearchSubject::Graph(graph.embedding().lettered_by_walk().slug());
        }
        self.mode = SearchMode::Exercise;
    }
}

pub fn graph_of(quilt: &Dissection, crosses: &[Resolution]) -> Result<Triangulation, NoGraph> {
    if quilt.width() != quilt.height() {
        return Err(NoGraph::Oblong {
            width: quilt.width(),
            height: quilt.height(),
        });
    }
    let order = quilt.order();
    let graph = Graph::new(quilt, crosses).triangulation();
    graph.ok_or(NoGraph::TooLarge { order })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::app::route::Panes;
    use crate::tiling::samples::{duijvestijn, from_tablecode};

    #[test]
    fn what_cannot_be_searched_may_still_be_edited() {
        let oblong = SearchSubject::Quilt(from_tablecode("3 3 2 2 1 1"));
        let error = oblong.searchable(&[], &Edits::default()).unwrap_err();
        assert_eq!(
            error,
            NoGraph::Oblong {
                width: 3,
                height: 2
            }
        );
        assert_eq!(oblong.editable(&[]).unwrap().embedding().order(), 3);

        let largest = SearchSubject::Quilt(duijvestijn());
        let error = largest
            .searchable(&[], &"add-a-b".parse().unwrap())
            .unwrap_err();
        assert_eq!(error, NoGraph::TooLarge { order: 22 });
    }

    #[test]
    fn an_exercise_is_the_same_graph_with_letters_that_say_nothing_of_its_quilt() {
        let exercise = |subject| {
            let mut route = SearchRoute::default();
            (route.subject, route.panes) = (subject, Panes::hiding("graph").unwrap());
            route.make_exercise(&[]);
            route
        };
        let first = exercise(SearchSubject::Quilt(duijvestijn()));
        assert_eq!(first.panes, Panes::default());
        // Letters that go by the graph alone come out the same from any lettering.
        assert_eq!(exercise(first.subject.clone()), first);
        let graph = first.subject.searchable(&[], &Edits::default()).unwrap();
        let original = graph_of(&duijvestijn(), &[]).unwrap();
        assert_ne!(graph.slug(), original.slug());
        assert_eq!(graph.canonical_code(), original.canonical_code());
    }

    #[test]
    fn an_impossible_edit_is_named_by_its_number() {
        let edits = "add-a-b.flip-a-h".parse().unwrap();
        let error = SearchSubject::Example.searchable(&[], &edits).unwrap_err();
        assert!(
            error.to_string().starts_with("edit 2 of this link"),
            "{error}"
        );
    }
}
