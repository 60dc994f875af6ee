//! Learn: a short tour of the correspondence, each step a figure to touch.

mod challenges;
mod from_graph;
mod puzzle;
mod to_graph;

use leptos::prelude::*;

use self::challenges::EditingLesson;
use self::from_graph::{ByHandLesson, EliminationLesson, FailureLesson, RulesLesson};
use self::puzzle::PuzzleLesson;
use self::to_graph::{ColoursLesson, CrossesLesson, ElectricalLesson, VerticesLesson};
use crate::app::components::stepper::{PaneChoice, on_page_turn};
use crate::app::components::{Linked, Prose};
use crate::app::models::clicker::PageTurn;
use crate::app::route::{BrowseRoute, LearnRoute, Lesson, Link, SearchRoute};
use crate::app::router::{CurrentRoute, use_router};
use crate::catalogue::Kind;
use crate::support::keyword::Keyword;

#[component]
pub fn LearnPage(route: CurrentRoute<LearnRoute>) -> impl IntoView {
    let router = use_router();
    let lesson = route.select(|route| route.lesson);
    let href = move |lesson: Lesson| route.href(|route| route.switch_to(lesson, 0));
    on_page_turn(
        move |turn| match untrack(|| route.with(|route| route.after_turn(turn))) {
            Some((next, frame)) if next == lesson.get_untracked() => {
                route.replace(|route| route.frame = frame)
            }
            Some((next, frame)) => route.push(|route| route.switch_to(next, frame)),
            None if turn == PageTurn::Forward => router.push(whole_search()),
            None => {}
        },
    );
    Effect::new(move |_| {
        lesson.track();
        window().scroll_to_with_x_and_y(0.0, 0.0);
    });
    let tab = move |own: Lesson| {
        view! {
            <a href=move || href(own) aria-current=move || (lesson.get() == own).then_some("step")>
                <b>{own.number()}</b>
                " "
                <span>{own.title()}</span>
            </a>
        }
    };
    let onward = move || {
        lesson
            .get()
            .next()
            .map_or_else(|| whole_search().href(), href)
    };
    view! {
        <nav class="lesson-tabs" aria-label="Steps">
            {Lesson::all().map(tab).collect_view()}
        </nav>
        <div class=move || format!("lesson lesson-{}", lesson.get().keyword())>
            <header>
                <p class="hint">{move || format!("Step {} of {}", lesson.get().number(), Lesson::all().count())}</p>
                <h1>{move || lesson.get().title()}</h1>
            </header>
            {move || view! { <Contents route lesson=lesson.get() /> }}
            <div class="row lesson-ways">
                <a class="button primary" href=onward>
                    "Next: "
                    {move || lesson.get().next().map_or("Watch a whole search", Lesson::title)}
                </a>
                {move || lesson.get().previous().map(|back| view! { <a href=href(back)>"Back"</a> })}
                <Show when=move || lesson.get().next().is_none()>
                    <p class="finale">
                        "For a finale: can every square have a different size? It took until 1978 to find the fewest \
                        that can, and your tab can search for them in seconds. "
                        <a href=Link::to(BrowseRoute::order_and_kind(21, Kind::Perfect)).href()>"Find Duijvestijn’s square"</a>
                    </p>
                </Show>
            </div>
        </div>
    }
}

/// Where Learn leads.
fn whole_search() -> Link {
    let mut search = SearchRoute::default();
    search.follows_learn = true;
    Link::to(search)
}

/// What a lesson reads from the link, and writes to it.
#[derive(Clone, Copy)]
struct LessonState {
    route: CurrentRoute<LearnRoute>,
    frame: Memo<usize>,
    panes: PaneChoice,
}

impl LessonState {
    fn new(route: CurrentRoute<LearnRoute>) -> LessonState {
        LessonState {
            route,
            frame: route.select(|route| route.frame),
            panes: PaneChoice {
                panes: route.select(|route| route.panes).into(),
                enlarge: Callback::new(move |pane| {
                    route.replace(|route| route.panes.enlarged = pane)
                }),
            },
        }
    }

    fn show_frame(self, frame: usize) {
        self.route.replace(|route| route.frame = frame);
    }

    /// The present frame's value, out of one for each frame. A frame past the last has the last.
    fn of_frame<T: Clone>(self, values: &[T]) -> T {
        values[self.frame.get().min(values.len() - 1)].clone()
    }
}

/// Each lesson is its [`LessonText`] and its [`LessonFigure`].
#[component]
fn Contents(route: CurrentRoute<LearnRoute>, lesson: Lesson) -> impl IntoView {
    let state = LessonState::new(route);
    match lesson {
        Lesson::Puzzle => view! { <PuzzleLesson state /> }.into_any(),
        Lesson::Vertices => view! { <VerticesLesson state /> }.into_any(),
        Lesson::Colours => view! { <ColoursLesson state /> }.into_any(),
        Lesson::Crosses => view! { <CrossesLesson state /> }.into_any(),
        Lesson::Rules => view! { <RulesLesson state /> }.into_any(),
        Lesson::Equations => view! { <ByHandLesson state /> }.into_any(),
        Lesson::Elimination => view! { <EliminationLesson state /> }.into_any(),
        Lesson::Failure => view! { <FailureLesson state /> }.into_any(),
        Lesson::Electrical => view! { <ElectricalLesson state /> }.into_any(),
        Lesson::Editing => view! { <EditingLesson state /> }.into_any(),
    }
}

/// A lesson's text, and what to do with its figure.
#[component]
fn LessonText(#[prop(into)] task: Signal<String>, children: Children) -> impl IntoView {
    view! {
        <div class="lesson-text">
            {children()} <p class="task">
                <Prose text=task />
            </p>
        </div>
    }
}

#[component]
fn LessonFigure(#[prop(optional)] lit: RwSignal<String>, children: Children) -> impl IntoView {
    view! { <Linked class="lesson-figure" lit>{children()}</Linked> }
}
