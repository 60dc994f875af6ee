//! `#/learn`: one step of the tour.

use super::{Address, LinkError, PageRoute, Reader};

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

impl Lesson {
    pub const ALL: [Lesson; 10] = [
        Lesson::Puzzle,
        Lesson::Vertices,
        Lesson::Colours,
        Lesson::Crosses,
        Lesson::Rules,
        Lesson::Equations,
        Lesson::Elimination,
        Lesson::Failure,
        Lesson::Electrical,
        Lesson::Editing,
    ];

    /// Its name in a link.
    pub fn key(self) -> &'static str {
        match self {
            Lesson::Puzzle => "puzzle",
            Lesson::Vertices => "vertices",
            Lesson::Colours => "colours",
            Lesson::Crosses => "crosses",
            Lesson::Rules => "rules",
            Lesson::Equations => "equations",
            Lesson::Elimination => "elimination",
            Lesson::Failure => "failure",
            Lesson::Electrical => "electrical",
            Lesson::Editing => "editing",
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Lesson::Puzzle => "Dudeney’s puzzle",
            Lesson::Vertices => "Squares become vertices",
            Lesson::Colours => "Two colours",
            Lesson::Crosses => "Crosses",
            Lesson::Rules => "The two rules",
            Lesson::Equations => "Edges become equations",
            Lesson::Elimination => "Elimination",
            Lesson::Failure => "A graph that fails",
            Lesson::Electrical => "The electrical view",
            Lesson::Editing => "Change the graph",
        }
    }

    /// Its place in the tour, from 1.
    pub fn number(self) -> usize {
        self as usize + 1
    }

    pub fn next(self) -> Option<Lesson> {
        Lesson::ALL.get(self as usize + 1).copied()
    }

    pub fn previous(self) -> Option<Lesson> {
        Some(Lesson::ALL[(self as usize).checked_sub(1)?])
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct LearnRoute {
    pub lesson: Lesson,
}

impl PageRoute for LearnRoute {
    fn read(from: &mut Reader) -> Result<LearnRoute, LinkError> {
        let Some(key) = from.segment(0) else {
            return Ok(LearnRoute::default());
        };
        let lesson = Lesson::ALL.into_iter().find(|lesson| lesson.key() == key);
        let lesson = lesson.ok_or_else(|| LinkError::NoSuchLesson(key.to_owned()))?;
        Ok(LearnRoute { lesson })
    }

    fn write(&self, to: &mut Address) {
        if self.lesson != Lesson::default() {
            to.segment(self.lesson.key());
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
        assert_eq!(tour, Lesson::ALL);
        for lesson in tour {
            assert_round_trip(Link::to(LearnRoute { lesson }));
        }
    }
}
