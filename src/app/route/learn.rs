//! `#/learn`: one step of the tour.

use super::{Address, LinkError, LinkReader, PageRoute, Panes};
use crate::app::models::lessons::puzzles;
use crate::app::models::play::PlayedBoard;
use crate::support::keyword::Keyword;
use crate::walkthrough::{CHALLENGES, Edits, HandMoves, Moves};

const BOARD_KEYS: [&str; 2] = ["board-5", "board-13"];
const CHALLENGE_KEYS: [&str; CHALLENGES.len()] = [
    "challenge-1",
    "challenge-2",
    "challenge-3",
    "challenge-4",
    "challenge-5",
];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Lesson {
    #[default]
    Puzzle,
    Vertices,
    Colours,
    Crosses,
    Rules,
    Equations,
    Elimination,
    Failure,
    Electrical,
    Editing,
}

impl Keyword for Lesson {
    const KEYWORDS: &[(&str, Lesson)] = &[
        ("puzzle", Lesson::Puzzle),
        ("vertices", Lesson::Vertices),
        ("colours", Lesson::Colours),
        ("crosses", Lesson::Crosses),
        ("rules", Lesson::Rules),
        ("equations", Lesson::Equations),
        ("elimination", Lesson::Elimination),
        ("failure", Lesson::Failure),
        ("electrical", Lesson::Electrical),
        ("editing", Lesson::Editing),
    ];
}

impl Lesson {
    pub fn title(self) -> &'static str {
        match self {
            Lesson::Puzzle => "Dudeney’s puzzle",
            Lesson::Vertices => "Squares become vertices",
            Lesson::Colours => "Two colours",
            Lesson::Crosses => "Crosses",
            Lesson::Rules => "The two rules",
            Lesson::Equations => "Solving by hand",
            Lesson::Elimination => "Elimination",
            Lesson::Failure => "A graph that fails",
            Lesson::Electrical => "The electrical view",
            Lesson::Editing => "Change the graph",
        }
    }

    /// The lesson's place in the tour, from 1.
    pub fn number(self) -> usize {
        self as usize + 1
    }

    pub fn next(self) -> Option<Lesson> {
        Lesson::all().nth(self as usize + 1)
    }

    pub fn previous(self) -> Option<Lesson> {
        Lesson::all().nth((self as usize).checked_sub(1)?)
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct LearnRoute {
    pub lesson: Lesson,
    /// Which state of the lesson's figure is on show, from 0.
    pub frame: usize,
    pub panes: Panes,
    pub work: LearnersWork,
}

/// What the learner has done in every lesson. It goes with them from one to the next.
#[derive(Clone, Debug, PartialEq)]
pub struct LearnersWork {
    pub boards: [PlayedBoard; 2],
    pub colouring: Moves,
    pub by_hand: HandMoves,
    pub challenges: [Edits; CHALLENGES.len()],
}

impl Default for LearnersWork {
    fn default() -> LearnersWork {
        LearnersWork {
            boards: puzzles().map(|answer| PlayedBoard::empty(answer.extent())),
            colouring: Moves::default(),
            by_hand: HandMoves::default(),
            challenges: Default::default(),
        }
    }
}

impl LearnRoute {
    pub fn switch_to(&mut self, lesson: Lesson, frame: usize) {
        (self.lesson, self.frame, self.panes) = (lesson, frame, Panes::default());
    }
}

impl PageRoute for LearnRoute {
    fn read(from: &mut LinkReader) -> Result<LearnRoute, LinkError> {
        let key = from.segment(0).unwrap_or(Lesson::default().keyword());
        let lesson = Lesson::from_keyword(key);
        let lesson = lesson.ok_or_else(|| LinkError::NoSuchLesson(key.to_owned()))?;
        let mut work = LearnersWork {
            colouring: Moves::read(&from.text("moves")),
            by_hand: from.parsed("hand").unwrap_or_default(),
            ..LearnersWork::default()
        };
        for (board, key) in work.boards.iter_mut().zip(BOARD_KEYS) {
            let extent = board.extent();
            let cut = from.parsed_by(key, |code| PlayedBoard::read(extent, code).ok());
            *board = cut.unwrap_or(PlayedBoard::empty(extent));
        }
        for ((edits, key), challenge) in work
            .challenges
            .iter_mut()
            .zip(CHALLENGE_KEYS)
            .zip(CHALLENGES)
        {
            let allowed = |text: &str| text.parse().ok().filter(|edits| challenge.allows(edits));
            *edits = from.parsed_by(key, allowed).unwrap_or_default();
        }
        Ok(LearnRoute {
            lesson,
            frame: from.parsed("frame").unwrap_or(0),
            panes: Panes::read(from),
            work,
        })
    }

    fn write(&self, to: &mut Address) {
        if self.lesson != Lesson::default() {
            to.segment(self.lesson.keyword());
        }
        to.param("frame", Some(self.frame).filter(|&frame| frame > 0));
        self.panes.write(to);
        let work = &self.work;
        for (board, key) in work.boards.iter().zip(BOARD_KEYS) {
            to.text(key, &board.code());
        }
        to.text("moves", &work.colouring.to_string());
        to.text("hand", &work.by_hand.to_string());
        for (edits, key) in work.challenges.iter().zip(CHALLENGE_KEYS) {
            to.text(key, &edits.to_string());
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::Link;
    use super::super::tests::assert_round_trip;
    use super::*;

    #[test]
    fn the_tour_visits_every_lesson_and_each_has_a_link() {
        let tour: Vec<Lesson> =
            std::iter::successors(Some(Lesson::default()), |lesson| lesson.next()).collect();
        assert_eq!(tour, Vec::from_iter(Lesson::all()));
        for lesson in tour {
            assert_round_trip(Link::to(LearnRoute {
                lesson,
                ..LearnRoute::default()
            }));
        }
    }

    #[test]
    fn a_link_holds_all_the_learners_work_and_refuses_an_edit_that_cannot_be_made() {
        let work = LearnersWork {
            boards: puzzles(),
            colouring: Moves::read("1E4S"),
            by_hand: "c.f.3".parse().unwrap(),
            challenges: CHALLENGES.map(|challenge| challenge.answer()),
        };
        assert_round_trip(Link::to(LearnRoute {
            frame: 3,
            work,
            ..LearnRoute::default()
        }));
        let parsed = Link::parse("#/learn/editing?challenge-1=remove-z");
        assert!(matches!(
            parsed.error,
            Some(LinkError::BadValue {
                key: "challenge-1",
                ..
            })
        ));
    }
}
