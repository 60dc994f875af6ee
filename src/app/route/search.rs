//! `#/search`: the colouring search on one graph, or that graph being edited.

use super::{Address, LinkError, LinkReader, PageRoute, Panes};
use crate::support::keyword::Keyword;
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
    /// As `Try`, with no hints and no way to the answer.
    Exercise,
    Edit,
}

impl Keyword for SearchMode {
    const KEYWORDS: &[(&str, SearchMode)] = &[
        ("watch", SearchMode::Watch),
        ("try", SearchMode::Try),
        ("exercise", SearchMode::Exercise),
        ("edit", SearchMode::Edit),
    ];
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct SearchRoute {
    pub subject: SearchSubject,
    /// Every mode is about the graph that these make of the subject's.
    pub edits: Edits,
    pub mode: SearchMode,
    pub step: usize,
    /// Whether a press takes a single step, such as one subtraction, and not a whole move.
    pub shows_arithmetic: bool,
    /// The learner's. They are set aside while there are `edits_since_moves`, which may yet be undone.
    moves: Moves,
    edits_since_moves: usize,
    pub panes: Panes,
    /// Whether the matrix is read as equations.
    pub as_equations: bool,
    /// A candidate's place among those of its order, from 1.
    pub number: Option<usize>,
    pub of: Option<usize>,
    /// Whether a presenter's clicker came here from the end of Learn, and so can go back.
    pub follows_learn: bool,
}

impl SearchRoute {
    pub fn of_quilt(quilt: Dissection) -> SearchRoute {
        SearchRoute {
            subject: SearchSubject::Quilt(quilt),
            ..SearchRoute::default()
        }
    }

    /// Starts afresh on another graph, seen in the same way.
    pub fn switch_to(&mut self, subject: SearchSubject) {
        *self = SearchRoute {
            subject,
            mode: self.mode,
            panes: self.panes,
            as_equations: self.as_equations,
            shows_arithmetic: self.shows_arithmetic,
            ..SearchRoute::default()
        };
    }

    /// The learner's moves on the graph as it now is.
    pub fn moves(&self) -> Moves {
        match self.edits_since_moves {
            0 => self.moves.clone(),
            _ => Moves::default(),
        }
    }

    pub fn has_moves_set_aside(&self) -> bool {
        self.edits_since_moves > 0
    }

    pub fn set_moves(&mut self, moves: Moves) {
        (self.moves, self.edits_since_moves) = (moves, 0);
    }

    /// Whether changing to these edits would lose work: several edits at once, or the graph that the moves
    /// were made on.
    pub fn would_discard(&self, edits: &Edits) -> bool {
        let undone = self.edits.count().saturating_sub(edits.count());
        undone > 1 || undone > self.edits_since_moves && !self.moves.is_empty()
    }

    /// Adds edits, or takes off the latest. The search starts again.
    pub fn edit(&mut self, edits: Edits) {
        let since = self.edits_since_moves.saturating_add(edits.count());
        match since.checked_sub(self.edits.count()) {
            Some(since) if !self.moves.is_empty() => self.edits_since_moves = since,
            _ => self.set_moves(Moves::default()),
        }
        self.edits = edits;
        self.step = 0;
    }
}

impl PageRoute for SearchRoute {
    fn read(from: &mut LinkReader) -> Result<SearchRoute, LinkError> {
        let subject = match from.segment(0) {
            None => SearchSubject::Example,
            Some("graph") => SearchSubject::Graph(from.segment(1).unwrap_or_default().to_owned()),
            Some(slug) => SearchSubject::Quilt(
                Dissection::from_slug(slug)
                    .map_err(|error| LinkError::bad_dissection(slug, error))?,
            ),
        };
        // `mode=1` and the like turn on the first of the modes, as they would a switch.
        let mode = match SearchMode::from_keyword(&from.text("mode")) {
            Some(mode) => mode,
            None if from.named_switch("mode", "try") => SearchMode::Try,
            None => SearchMode::Watch,
        };
        Ok(SearchRoute {
            subject,
            edits: from.parsed("edits").unwrap_or_default(),
            mode,
            step: from.parsed("step").unwrap_or(0),
            shows_arithmetic: from.switch("arithmetic"),
            moves: Moves::read(&from.text("moves")),
            edits_since_moves: from.parsed("edits-since").unwrap_or(0),
            panes: Panes::read(from),
            as_equations: from.named_switch("view", "equations"),
            number: from.parsed("number"),
            of: from.parsed("of"),
            follows_learn: from.named_switch("from", "learn"),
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
        to.keyword("mode", self.mode);
        to.named_switch("from", "learn", self.follows_learn);
        self.panes.write(to);
        to.switch("arithmetic", self.shows_arithmetic);
        to.named_switch("view", "equations", self.as_equations);
        to.text("edits", &self.edits.to_string());
        to.param(
            "edits-since",
            Some(self.edits_since_moves).filter(|&count| count > 0),
        );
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

    #[test]
    fn an_attempt_outlasts_an_edit_that_is_undone() {
        let (attempt, flip) = (Moves::read("1E4S"), "flip-a-e".parse::<Edits>().unwrap());
        let mut route = SearchRoute::default();
        route.set_moves(attempt.clone());
        route.edit(flip.clone());
        assert!(route.moves().is_empty());
        route.edit(Edits::default());
        assert_eq!(route.moves(), attempt);

        route.edit(flip);
        route.set_moves(attempt);
        assert!(route.would_discard(&Edits::default()));
        route.edit(Edits::default());
        assert_eq!(route, SearchRoute::default());
    }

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
            enlarged in prop::option::of(select(Vec::from_iter(super::super::Pane::all()))),
            [as_equations, shows_arithmetic, follows_learn] in any::<[bool; 3]>(),
            edits_since_moves in 0..3usize,
            [number, of] in any::<[Option<usize>; 2]>(),
        ) {
            prop_assert_eq!(&Moves::read(&moves).to_string(), &moves);
            let mut panes = Panes::hiding(&hidden).unwrap();
            panes.enlarged = enlarged;
            assert_round_trip(Link::to(SearchRoute {
                subject,
                edits: edits.parse().unwrap(),
                mode,
                step,
                moves: Moves::read(&moves),
                edits_since_moves,
                shows_arithmetic,
                follows_learn,
                panes,
                as_equations,
                number,
                of,
            }));
        }
    }
}
