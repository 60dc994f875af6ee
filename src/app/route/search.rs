//! `#/search`: the colouring search on one graph, or that graph being edited.

use super::{Address, LinkError, PageRoute, Panes, Reader};
use crate::tiling::Dissection;
use crate::walkthrough::{Edits, Moves};

/// Whose graph it is, before any edits.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum SearchSubject {
    /// The paper's Figure 1.
    #[default]
    Example,
    Quilt(Dissection),
    /// A bare graph, as its slug.
    Graph(String),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum SearchMode {
    #[default]
    Watch,
    /// The learner makes the moves.
    Try,
    /// The same, with no hints and no way to the answer.
    Exercise,
    Edit,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct SearchRoute {
    pub subject: SearchSubject,
    /// Every mode is about the graph that these make of the subject's.
    pub edits: Edits,
    pub mode: SearchMode,
    pub step: usize,
    pub moves: Moves,
    pub panes: Panes,
    /// Whether the matrix is read as equations.
    pub as_equations: bool,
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

    /// Starts afresh on another graph, seen in the same way.
    pub fn turn_to(&mut self, subject: SearchSubject) {
        *self = SearchRoute {
            subject,
            mode: self.mode,
            panes: self.panes,
            as_equations: self.as_equations,
            ..SearchRoute::default()
        };
    }

    /// Changes the graph, to which the step and the moves so far no longer apply.
    pub fn edit(&mut self, edits: Edits) {
        self.edits = edits;
        self.step = 0;
        self.moves = Moves::default();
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
        let mode = match &*from.text("mode") {
            "edit" => SearchMode::Edit,
            "exercise" => SearchMode::Exercise,
            _ if from.named_switch("mode", "try") => SearchMode::Try,
            _ => SearchMode::Watch,
        };
        Ok(SearchRoute {
            subject,
            edits: from.parsed("edits").unwrap_or_default(),
            mode,
            step: from.parsed("step").unwrap_or(0),
            moves: Moves::read(&from.text("moves")),
            panes: from.parsed_by("hide", Panes::hiding).unwrap_or_default(),
            as_equations: from.named_switch("view", "equations"),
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
        to.param("number", self.number);
        to.param("of", self.of);
        let modes = [
            ("try", SearchMode::Try),
            ("exercise", SearchMode::Exercise),
            ("edit", SearchMode::Edit),
        ];
        to.keyword("mode", &modes, self.mode);
        to.text("hide", &self.panes.hidden());
        to.named_switch("view", "equations", self.as_equations);
        to.text("edits", &self.edits.to_string());
        to.param("step", Some(self.step).filter(|&step| step > 0));
        to.text("moves", &self.moves.to_string());
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::sample::select;

    use super::super::Link;
    use super::super::tests::assert_round_trip;
    use super::*;
    use crate::tiling::samples::{figure_one, seeded};

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn printing_then_parsing_is_the_identity(
            subject in select(vec![
                SearchSubject::Example,
                SearchSubject::Quilt(figure_one()),
                SearchSubject::Graph("bde-cae-dbe-ace-abcd".to_owned()),
            ]),
            edits in r"((flip|add)-[a-zN]-[a-zE]\.|remove-[a-z]\.){0,3}",
            mode in select(vec![SearchMode::Watch, SearchMode::Try, SearchMode::Exercise, SearchMode::Edit]),
            step in 0..3usize,
            moves in "([1-9]?[0-9][NESW]|U|B){0,5}",
            hidden in "(graph\\.)?(squares\\.)?(matrix\\.)?(tree)?",
            as_equations: bool,
            [number, of] in any::<[Option<usize>; 2]>(),
        ) {
            prop_assert_eq!(&Moves::read(&moves).to_string(), &moves);
            assert_round_trip(Link::to(SearchRoute {
                subject,
                edits: edits.parse().unwrap(),
                mode,
                step,
                moves: Moves::read(&moves),
                panes: Panes::hiding(&hidden).unwrap(),
                as_equations,
                number,
                of,
            }));
        }
    }
}
