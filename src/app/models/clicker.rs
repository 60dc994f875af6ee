//! A presenter's PageDown and PageUp go through each lesson's frames, and then on to the next lesson.

use super::lessons::{dudeneys_solution, elimination_tour, failure_tour, rule_moves, sample_nodes};
use crate::app::route::{LearnRoute, LearnersWork, Lesson};
use crate::support::keyword::Keyword;
use crate::tiling::Resolution;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PageTurn {
    Back,
    Forward,
}

/// The frames that the clicker stops at. It passes over any that would stand in place of the learner's work.
fn stops(lesson: Lesson, work: &LearnersWork) -> Vec<usize> {
    // Each task has two frames: the learner's try at it, and our answer.
    let tasks = |are_untried: &[bool]| {
        let frames =
            (0..2 * are_untried.len()).filter(|frame| frame % 2 == 0 || are_untried[frame / 2]);
        frames.collect()
    };
    let first = |count: usize| (0..count).collect();
    match lesson {
        Lesson::Puzzle => tasks(&work.boards.each_ref().map(|it| it.squares().is_empty())),
        Lesson::Vertices => vec![0, 100],
        Lesson::Colours => first(3),
        Lesson::Crosses => first(Resolution::ALL.len()),
        Lesson::Rules if work.colouring.is_empty() => first(rule_moves().len()),
        Lesson::Rules => first(1),
        Lesson::Equations => {
            first(dudeneys_solution().starting_with(&work.by_hand).last_step() + 1)
        }
        Lesson::Elimination => first(elimination_tour().len()),
        Lesson::Failure => first(failure_tour().len()),
        Lesson::Electrical => first(sample_nodes().len()),
        Lesson::Editing => tasks(&work.challenges.each_ref().map(|it| it.is_empty())),
    }
}

fn last_stop(lesson: Lesson, work: &LearnersWork) -> usize {
    stops(lesson, work).pop().unwrap_or(0)
}

impl LearnRoute {
    /// The last frame of the last lesson.
    pub fn end() -> LearnRoute {
        let (mut route, lesson) = (
            LearnRoute::default(),
            Lesson::all().next_back().unwrap_or_default(),
        );
        route.switch_to(lesson, last_stop(lesson, &route.work));
        route
    }

    /// The lesson and the frame that a press leads to. `None` past either end.
    pub fn after_turn(&self, turn: PageTurn) -> Option<(Lesson, usize)> {
        let mut stops = stops(self.lesson, &self.work).into_iter();
        let here = |frame| (self.lesson, frame);
        match turn {
            PageTurn::Forward => {
                let frame = stops.find(|&stop| stop > self.frame);
                frame.map(here).or_else(|| Some((self.lesson.next()?, 0)))
            }
            PageTurn::Back => {
                let frame = stops.rfind(|&stop| stop < self.frame);
                let at_its_end = |lesson| (lesson, last_stop(lesson, &self.work));
                frame
                    .map(here)
                    .or_else(|| self.lesson.previous().map(at_its_end))
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::app::models::lessons::puzzles;
    use crate::walkthrough::Moves;

    fn visited(start: LearnRoute, turn: PageTurn) -> Vec<(Lesson, usize)> {
        let next = |route: &LearnRoute| {
            let (mut route, (lesson, frame)) = (route.clone(), route.after_turn(turn)?);
            route.switch_to(lesson, frame);
            Some(route)
        };
        let routes = std::iter::successors(Some(start), next);
        routes.map(|route| (route.lesson, route.frame)).collect()
    }

    #[test]
    fn going_back_from_the_end_meets_the_same_frames_as_going_forward() {
        let mut back = visited(LearnRoute::end(), PageTurn::Back);
        back.reverse();
        assert_eq!(back, visited(LearnRoute::default(), PageTurn::Forward));
    }

    #[test]
    fn our_answers_are_not_shown_over_the_learners_work() {
        let mut route = LearnRoute::default();
        let [small, _] = puzzles();
        (route.work.boards[0], route.work.colouring) = (small, Moves::read("1E"));
        let frames = visited(route, PageTurn::Forward);
        assert_eq!(frames[..3], [0, 2, 3].map(|frame| (Lesson::Puzzle, frame)));
        assert_eq!(frames.iter().filter(|it| it.0 == Lesson::Rules).count(), 1);
    }
}
