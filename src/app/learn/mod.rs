//! Learn: a short tour of the correspondence, each step a figure to touch.

mod figures;
mod lessons;

use leptos::prelude::*;

use super::link::Place;
use super::reactive::{live, memo};
use super::search::FIGURE_ONE;
use super::widgets::text::paragraph;
use super::widgets::{linked, notice};
use crate::tiling::Dissection;
use lessons::{LESSONS, Lesson};

fn lesson(index: usize) -> AnyView {
    let Lesson {
        title,
        text,
        task,
        figure,
        ..
    } = &LESSONS[index];
    let link = |index: usize| {
        LESSONS
            .get(index)
            .map(|lesson| (format!("#/learn/{}", lesson.key), lesson.title))
    };
    let back = index
        .checked_sub(1)
        .and_then(link)
        .map(|(href, _)| view! { <a href=href>"Back"</a> });
    let (onward, name) = link(index + 1).unwrap_or(("#/search".to_owned(), "Watch a whole search"));
    view! {
        <div class="lesson-text">
            <p class="hint">{format!("Step {} of {}", index + 1, LESSONS.len())}</p>
            <h1>{*title}</h1>
            {text.iter().map(|text| paragraph(text)).collect_view()}
            <div class="task">{paragraph(task)}</div>
            <div class="row">
                <a class="button primary" href=onward>
                    "Next: "
                    {name}
                </a>
                {back}
            </div>
        </div>
        {linked("lesson-figure", Dissection::from_slug(FIGURE_ONE).ok().map(|quilt| figure(&quilt)))}
    }
    .into_any()
}

pub fn page(place: Place) -> AnyView {
    let key = place.part(1);
    let index = memo(move || {
        key.read().as_deref().map_or(Some(0), |key| {
            LESSONS.iter().position(|lesson| lesson.key == key)
        })
    });
    let tab = |(at, lesson): (usize, &Lesson)| {
        let is_current = move || (index.get() == Some(at)).then_some("step");
        view! {
            <a href=format!("#/learn/{}", lesson.key) aria-current=is_current>
                <b>{at + 1}</b>
                " "
                <span>{lesson.title}</span>
            </a>
        }
    };
    let body = move || {
        let index = index.get();
        window().scroll_to_with_x_and_y(0.0, 0.0);
        let missing = || {
            view! {
                <h1>"Learn"</h1>
                {notice(
                    true,
                    "There is no such step",
                    "The link may have been cut short.",
                    view! { <a href="#/learn">"Start the tour"</a> },
                )}
            }
            .into_any()
        };
        untrack(|| index.map_or_else(missing, lesson))
    };
    view! {
        <nav class="lesson-tabs" aria-label="Steps">
            {LESSONS.iter().enumerate().map(tab).collect_view()}
        </nav>
        <div class="lesson">{live(body)}</div>
    }
    .into_any()
}
