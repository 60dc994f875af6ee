//! Learn: a short tour of the correspondence, each step a figure to touch.

mod challenges;
mod clicker;
mod from_graph;
mod puzzle;
mod to_graph;
mod tour;

use leptos::prelude::*;

use self::challenges::Editing;
use self::clicker::Clicker;
use self::from_graph::{Elimination, Equations, Failure, Rules};
use self::puzzle::Puzzle;
use self::to_graph::{Colours, Crosses, Electrical, Vertices};
use crate::app::components::stepper::{PageTurn, on_page_turn};
use crate::app::components::{Linked, Prose};
use crate::app::route::{BrowseRoute, LearnRoute, Lesson, Link, SearchRoute};
use crate::app::router::{CurrentRoute, use_router};
use crate::catalogue::Kind;

#[component]
pub fn LearnPage(route: CurrentRoute<LearnRoute>) -> impl IntoView {
    let router = use_router();
    let lesson = route.select(|route| route.lesson);
    let href = move |lesson: Lesson| route.href(|route| route.lesson = lesson);
    let clicker = Clicker::default();
    provide_context(clicker);
    on_page_turn(move |turn| {
        if clicker.turn(turn) {
            return;
        }
        let now = lesson.get_untracked();
        let destination = match turn {
            PageTurn::Back => now.previous().inspect(|_| clicker.go_back()),
            PageTurn::Forward => now.next(),
        };
        match destination {
            Some(lesson) => route.push(|route| route.lesson = lesson),
            None if turn == PageTurn::Forward => router.push(Link::to(SearchRoute::default())),
            None => {}
        }
    });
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
            .map_or_else(|| Link::to(SearchRoute::default()).href(), href)
    };
    view! {
        <nav class="lesson-tabs" aria-label="Steps">
            {Lesson::ALL.map(tab)}
        </nav>
        <div class=move || format!("lesson lesson-{}", lesson.get().key())>
            <header>
                <p class="hint">{move || format!("Step {} of {}", lesson.get().number(), Lesson::ALL.len())}</p>
                <h1>{move || lesson.get().title()}</h1>
            </header>
            {move || view! { <Contents lesson=lesson.get() /> }}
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

/// Each lesson is its [`Words`] and its [`Figure`].
#[component]
fn Contents(lesson: Lesson) -> impl IntoView {
    match lesson {
        Lesson::Puzzle => view! { <Puzzle /> }.into_any(),
        Lesson::Vertices => view! { <Vertices /> }.into_any(),
        Lesson::Colours => view! { <Colours /> }.into_any(),
        Lesson::Crosses => view! { <Crosses /> }.into_any(),
        Lesson::Rules => view! { <Rules /> }.into_any(),
        Lesson::Equations => view! { <Equations /> }.into_any(),
        Lesson::Elimination => view! { <Elimination /> }.into_any(),
        Lesson::Failure => view! { <Failure /> }.into_any(),
        Lesson::Electrical => view! { <Electrical /> }.into_any(),
        Lesson::Editing => view! { <Editing /> }.into_any(),
    }
}

/// A lesson's text, and what to do with its figure.
#[component]
fn Words(#[prop(into)] task: Signal<String>, children: Children) -> impl IntoView {
    view! {
        <div class="lesson-text">
            {children()} <p class="task">
                <Prose text=task />
            </p>
        </div>
    }
}

#[component]
fn Figure(#[prop(optional)] lit: RwSignal<String>, children: Children) -> impl IntoView {
    view! { <Linked class="lesson-figure" lit>{children()}</Linked> }
}
