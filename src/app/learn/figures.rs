//! The live figure of each lesson. Most are of the one example quilt that they are given.

use leptos::prelude::*;

use crate::app::numbers::fewest;
use crate::app::quilt::{local_equations, potentials};
use crate::app::reactive::live;
use crate::app::search::{Exercise, Player, plain_matrix, transport};
use crate::app::services::services;
use crate::app::widgets::text::paragraph;
use crate::app::widgets::{Markup, legend, quilt_markup, screen_style, segmented};
use crate::figure::{Labels, Style, markup};
use crate::network::Network;
use crate::planar::{Triangulation, spring_layout};
use crate::tiling::{Dissection, Resolution};
use crate::transversal::{Graph, Wiring};
use crate::walkthrough::{Board, Goal};
use crate::worker::{Question, Reply, Seek, Task};

fn slider(
    label: &'static str,
    value: RwSignal<u64>,
    range: std::ops::RangeInclusive<u64>,
) -> AnyView {
    let slide = move |event| value.set(event_target_value(&event).parse().unwrap_or(0));
    view! {
        <label class="slider">
            {label}<input type="range" min=*range.start() max=*range.end() prop:value=value on:input=slide />
        </label>
    }
    .into_any()
}

pub fn puzzle(_: &Dissection) -> AnyView {
    let side = RwSignal::new(5);
    let answer = fewest(side.into(), Signal::stored(Vec::<Task>::new()));
    (answer, slider("Side", side, 2..=13)).into_any()
}

fn bare(quilt: &Dissection) -> Option<Triangulation> {
    Graph::new(quilt, &[]).triangulation()
}

pub fn forgetting(quilt: &Dissection) -> AnyView {
    let Some(graph) = bare(quilt) else {
        return ().into_any();
    };
    let mut sketch = Board::new(Wiring::new(&graph)).sketch(&spring_layout(&graph.embedding()));
    sketch.solution = Some((quilt.width(), quilt.squares().to_vec()));
    let forgotten = RwSignal::new(0);
    let draw = move || {
        let sketch = crate::figure::Sketch {
            settled: 1.0 - forgotten.get() as f64 / 100.0,
            ..sketch.clone()
        };
        markup::markup(
            &sketch.scene(&screen_style(&Style::default()), true),
            "A quilt of order 8 under its graph",
        )
    };
    view! {
        <figure class="sketch bare" style=move || format!("--settled: {}%", 100 - forgotten.get())>
            {Markup::new(draw).view("canvas")}
        </figure>
        {slider("Forget the sizes", forgotten, 0..=100)}
    }
    .into_any()
}

/// The example quilt, with crosses that can be clicked.
fn example(quilt: &Dissection, style: Style) -> (AnyView, ReadSignal<Vec<Resolution>>) {
    let (crosses, set_crosses) = signal(Vec::new());
    let style = move || {
        screen_style(&Style {
            crosses: crosses.get(),
            ..style.clone()
        })
    };
    (
        quilt_markup(Signal::stored(Some(quilt.clone())), style, move |crosses| {
            set_crosses.set(crosses)
        })
        .view("canvas"),
        crosses,
    )
}

fn lettered() -> Style {
    Style {
        labels: Labels::Letters,
        ..Style::default()
    }
}

pub fn colours(quilt: &Dissection) -> AnyView {
    let only = RwSignal::new(String::new());
    let options = [
        ("", "Both colours"),
        ("only-north-south", "North-South"),
        ("only-west-east", "West-East"),
    ];
    view! {
        <figure class=move || {
            format!("uncrossed {}", only.get())
        }>{example(quilt, Style::default()).0}<figcaption>{legend()}</figcaption></figure>
        {segmented("Edges shown", options, move || only.get(), move |value| only.set(value))}
    }
    .into_any()
}

pub fn crosses(quilt: &Dissection) -> AnyView {
    let (figure, crosses) = example(quilt, lettered());
    let quilt = quilt.clone();
    let caption = move || {
        let added = Graph::new(&quilt, &crosses.read())
            .edges
            .pop()
            .map(crate::walkthrough::placement)
            .unwrap_or_default();
        paragraph(&format!(
            "Way {} of 4: as if {added}.",
            Resolution::of(&crosses.read(), 0) as usize + 1
        ))
    };
    view! {
        <figure>
            {figure}<figcaption class="reading" aria-live="polite">
                {live(caption)}
            </figcaption>
        </figure>
    }
    .into_any()
}

pub fn rules(quilt: &Dissection) -> AnyView {
    let (Some(graph), moves) = (bare(quilt), RwSignal::new(String::new())) else {
        return ().into_any();
    };
    let exercise = Exercise::new(
        &graph,
        moves.into(),
        Callback::new(move |text| moves.set(text)),
    );
    view! {
        <div class="lesson-bench">
            {exercise.controls()}{exercise.stage.commentary()}{exercise.stage.graph()}
        </div>
    }
    .into_any()
}

pub fn equations(quilt: &Dissection) -> AnyView {
    let ((figure, crosses), quilt) = (example(quilt, lettered()), quilt.clone());
    let list = Markup::new(move || local_equations(&Graph::new(&quilt, &crosses.read())));
    view! { <div class="beside">{figure}{list.view("equations two-columns")}</div> }.into_any()
}

/// The search on the first candidate graph of an order that ends in a given way.
fn small_search(order: usize, seek: Seek, as_equations: bool) -> AnyView {
    let answered = services().keeper.watch(move || {
        Some(Question::Candidate {
            order,
            number: 0,
            seek,
        })
    });
    let search = move || {
        let Some((_, Ok(Reply::Candidate(candidate)))) = answered.get() else {
            return None;
        };
        let graph = Triangulation::from_slug(&candidate.slug).ok()?;
        let step = RwSignal::new(0);
        let player =
            untrack(|| Player::new(&graph, step.into(), Callback::new(move |now| step.set(now))));
        if seek == Seek::Failing {
            // The opening moves are as in the last lesson.
            player.jump(Goal::NextGuess);
        }
        Some(view! {
            {transport(player)}
            {player.stage.commentary()}
            <div class="beside">{player.stage.graph()}{plain_matrix(player.stage, as_equations)}</div>
        })
    };
    view! { <div class="lesson-bench">{live(search)}</div> }.into_any()
}

pub fn elimination(_: &Dissection) -> AnyView {
    small_search(4, Seek::Solved, false)
}

pub fn failure(_: &Dissection) -> AnyView {
    small_search(5, Seek::Failing, true)
}

pub fn electrical(quilt: &Dissection) -> AnyView {
    let ((figure, crosses), quilt) = (
        example(
            quilt,
            Style {
                graph: false,
                network: true,
                ..lettered()
            },
        ),
        quilt.clone(),
    );
    let list = Markup::new(move || {
        format!(
            "<ul>{}</ul>",
            potentials(&Network::new(&quilt, &crosses.read())).concat()
        )
    });
    view! { <div class="beside">{figure}{list.view("equations")}</div> }.into_any()
}
