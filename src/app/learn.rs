//! Learn: a short tour of the correspondence, each step a figure to touch.

use leptos::prelude::*;

use super::link::Place;
use super::numbers::fewest;
use super::quilt::{local_equations, potentials};
use super::search::{Exercise, FIGURE_ONE, Player, plain_matrix, transport};
use super::services::services;
use super::widgets::text::paragraph;
use super::widgets::{Markup, legend, linked, notice, quilt_markup, screen_style, segmented};
use crate::app::reactive::{live, memo};
use crate::figure::{Labels, Style, screen};
use crate::lesson::{Board, Goal};
use crate::network::Network;
use crate::planar::{Triangulation, spring_layout};
use crate::tiling::{Dissection, Resolution};
use crate::transversal::{Graph, Wiring};
use crate::worker::{Question, Reply, Seek, Task};

struct Lesson {
    /// Its name in the link.
    key: &'static str,
    title: &'static str,
    text: &'static [&'static str],
    task: &'static str,
    figure: fn(&Dissection) -> AnyView,
}

const LESSONS: [Lesson; 9] = [
    Lesson {
        key: "puzzle",
        title: "Dudeney’s puzzle",
        text: &[
            "In 1917 Henry Dudeney gave Mrs Perkins a patchwork quilt of 13 × 13 patches, and asked for the fewest square pieces that it can be cut into along the stitches.",
            "Any square cut into smaller squares is now called a <em>quilt</em>, so long as the sizes have no common factor. Its <em>order</em> is the number of pieces. How could you find every quilt of an order, when there are endless sizes to try?",
        ],
        task: "Slide the side up to 13. Your browser is finding each answer.",
        figure: puzzle,
    },
    Lesson {
        key: "vertices",
        title: "Squares become vertices",
        text: &[
            "The trick is to forget the sizes. Put a vertex in each square, and join two vertices when their squares touch. Four more, the <em>cardinals</em> N, E, S and W, stand for the four sides.",
            "Every face of this graph is a triangle, and for any order there are only so many such graphs. So we can go through them all, and ask of each: which quilt, if any, is yours?",
        ],
        task: "Slide to forget the sizes, until only the graph is left.",
        figure: forgetting,
    },
    Lesson {
        key: "colours",
        title: "Two colours",
        text: &[
            "Two squares can touch in two ways. If one is above the other, their edge is <em>North-South</em>: blue, dashed and pointing down. If they are side by side it is <em>West-East</em>: orange, solid and pointing right.",
            "Follow either colour from one side to the other, and the sizes that you pass add up to the side of the whole: here, 5.",
        ],
        task: "Show each colour alone, and add up a path. Point at a square to light its edges.",
        figure: colours,
    },
    Lesson {
        key: "crosses",
        title: "Crosses",
        text: &[
            "Where four squares meet at a point, the graph would have a four-sided face. To keep to triangles, one diagonal pair is joined, as if the lines had just missed each other.",
            "There are two pairs and two colours, so each <em>cross</em> can be resolved in four ways. All four are graphs of the same quilt.",
        ],
        task: "Click the ring where $c$, $e$, $f$ and $g$ meet, and go through all four.",
        figure: crosses,
    },
    Lesson {
        key: "rules",
        title: "The two rules",
        text: &[
            "Going back from a bare graph, we must choose each edge’s colour and direction. Most choices could never be drawn.",
            "<b>The triangle rule.</b> Three squares meet at a T. So in each triangle just two edges share a colour, and they both point to their shared vertex or both away from it.",
            "<b>The vertex rule.</b> Clockwise round a square, its neighbours lie above, right, below and left, with at least one of each.",
        ],
        task: "Try all four choices for the highlighted edge, and see which rule objects.",
        figure: rules,
    },
    Lesson {
        key: "equations",
        title: "Edges become equations",
        text: &[
            "Let the whole have side 1. Each square has three unknowns: its size $L$, and the position $(x, y)$ of its top left corner, with $y$ measured downwards.",
            "If $a$ is left of $b$, then $b$ starts where $a$ ends: $x_{a} + L_{a} = x_{b}$. Every edge gives one such equation. With 8 squares there are 24 unknowns but 25 edges, and that one equation too many is why quilts are rare.",
        ],
        task: "Point at an edge to find its equation, or at an equation to find its edge.",
        figure: equations,
    },
    Lesson {
        key: "elimination",
        title: "Elimination",
        text: &[
            "The equations are kept as rows of a matrix, no two starting with the same unknown. When a new one starts like an old one, the old one is used to cancel that unknown, until it starts with a fresh one or nothing is left.",
            "At the end the last row gives one size outright, and the rest follow upwards. Here is the whole story for the smallest quilt.",
        ],
        task: "Step forward, or press Play, until the four squares appear.",
        figure: elimination,
    },
    Lesson {
        key: "failure",
        title: "A graph that fails",
        text: &[
            "When no choice is forced, the search guesses. When it meets a dead end, it takes back its latest guess and tries another. That is <em>backtracking</em>.",
            "Nearly every graph runs out of guesses. Its equations contradict one another, or need a square of size 0 or less, or put two joined squares out of each other’s reach.",
        ],
        task: "Press “Next backtrack”, then step back once to see what went wrong.",
        figure: failure,
    },
    Lesson {
        key: "electrical",
        title: "The electrical view",
        text: &[
            "There is another way to forget the sizes. Make each horizontal line a wire, and each square a resistor of 1 ohm between two wires.",
            "A wire’s potential $p$ is how far down it lies. So a square’s height is the voltage across it and its width is the current through it, and the widths above a line equal those below: Kirchhoff’s law. A quilt is then a network whose resistance is exactly 1. That is how Browse finds millions in seconds.",
        ],
        task: "Point at a line of the figure, or at its potential.",
        figure: electrical,
    },
];

fn slider(label: &'static str, value: RwSignal<u64>, range: std::ops::RangeInclusive<u64>) -> AnyView {
    let slide = move |event| value.set(event_target_value(&event).parse().unwrap_or(0));
    view! { <label class="slider">{label}<input type="range" min=*range.start() max=*range.end() prop:value=value on:input=slide /></label> }.into_any()
}

fn puzzle(_: &Dissection) -> AnyView {
    let side = RwSignal::new(5);
    let answer = fewest(side.into(), Signal::stored(Vec::<Task>::new()));
    (answer, slider("Side", side, 2..=13)).into_any()
}

fn bare(quilt: &Dissection) -> Option<Triangulation> {
    Graph::new(quilt, &[]).triangulation()
}

fn forgetting(quilt: &Dissection) -> AnyView {
    let Some(graph) = bare(quilt) else { return ().into_any() };
    let mut sketch = Board::new(Wiring::new(&graph)).sketch(&spring_layout(&graph));
    sketch.solution = Some((quilt.width(), quilt.squares().to_vec()));
    let forgotten = RwSignal::new(0);
    let draw = move || {
        let sketch =
            crate::figure::Sketch { settled: 1.0 - forgotten.get() as f64 / 100.0, ..sketch.clone() };
        screen::markup(
            &sketch.scene(&screen_style(&Style::default()), true),
            "A quilt of order 8 under its graph",
        )
    };
    view! {
        <figure class="sketch bare" style=move || format!("--settled: {}%", 100 - forgotten.get())>{Markup::new(draw).view("canvas")}</figure>
        {slider("Forget the sizes", forgotten, 0..=100)}
    }
    .into_any()
}

/// The example quilt, with crosses that can be clicked.
fn example(quilt: &Dissection, style: Style) -> (AnyView, ReadSignal<Vec<Resolution>>) {
    let (crosses, set_crosses) = signal(Vec::new());
    let style = move || screen_style(&Style { crosses: crosses.get(), ..style.clone() });
    (
        quilt_markup(Signal::stored(Some(quilt.clone())), style, move |crosses| set_crosses.set(crosses))
            .view("canvas"),
        crosses,
    )
}

fn lettered() -> Style {
    Style { labels: Labels::Letters, ..Style::default() }
}

fn colours(quilt: &Dissection) -> AnyView {
    let only = RwSignal::new(String::new());
    let options =
        [("", "Both colours"), ("only-north-south", "North-South"), ("only-west-east", "West-East")];
    view! {
        <figure class=move || format!("uncrossed {}", only.get())>{example(quilt, Style::default()).0}<figcaption>{legend()}</figcaption></figure>
        {segmented("Edges shown", options, move || only.get(), move |value| only.set(value))}
    }
    .into_any()
}

fn crosses(quilt: &Dissection) -> AnyView {
    let (figure, crosses) = example(quilt, lettered());
    let quilt = quilt.clone();
    let caption = move || {
        let added =
            Graph::new(&quilt, &crosses.read()).edges.pop().map(crate::lesson::placement).unwrap_or_default();
        paragraph(&format!("Way {} of 4: as if {added}.", Resolution::of(&crosses.read(), 0) as usize + 1))
    };
    view! { <figure>{figure}<figcaption class="reading" aria-live="polite">{live(caption)}</figcaption></figure> }
        .into_any()
}

fn rules(quilt: &Dissection) -> AnyView {
    let (Some(graph), moves) = (bare(quilt), RwSignal::new(String::new())) else { return ().into_any() };
    let exercise = Exercise::new(&graph, moves.into(), Callback::new(move |text| moves.set(text)));
    view! { <div class="lesson-bench">{exercise.controls()}{exercise.stage.commentary()}{exercise.stage.graph()}</div> }.into_any()
}

fn equations(quilt: &Dissection) -> AnyView {
    let ((figure, crosses), quilt) = (example(quilt, lettered()), quilt.clone());
    let list = Markup::new(move || local_equations(&Graph::new(&quilt, &crosses.read())));
    view! { <div class="beside">{figure}{list.view("equations two-columns")}</div> }.into_any()
}

/// The search on the first candidate graph of an order that ends in a given way.
fn small_search(order: usize, seek: Seek, as_equations: bool) -> AnyView {
    let answered = services().keeper.watch(move || Some(Question::Candidate { order, number: 0, seek }));
    let search = move || {
        let Some((_, Ok(Reply::Candidate(candidate)))) = answered.get() else { return None };
        let graph = Triangulation::from_slug(&candidate.slug)?;
        let step = RwSignal::new(0);
        let player = untrack(|| Player::new(&graph, step.into(), Callback::new(move |now| step.set(now))));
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

fn elimination(_: &Dissection) -> AnyView {
    small_search(4, Seek::Solved, false)
}

fn failure(_: &Dissection) -> AnyView {
    small_search(5, Seek::Failing, true)
}

fn electrical(quilt: &Dissection) -> AnyView {
    let ((figure, crosses), quilt) =
        (example(quilt, Style { graph: false, network: true, ..lettered() }), quilt.clone());
    let list = Markup::new(move || {
        format!("<ul>{}</ul>", potentials(&Network::new(&quilt, &crosses.read())).concat())
    });
    view! { <div class="beside">{figure}{list.view("equations")}</div> }.into_any()
}

fn lesson(index: usize) -> AnyView {
    let Lesson { title, text, task, figure, .. } = &LESSONS[index];
    let link =
        |index: usize| LESSONS.get(index).map(|lesson| (format!("#/learn/{}", lesson.key), lesson.title));
    let back = index.checked_sub(1).and_then(link).map(|(href, _)| view! { <a href=href>"Back"</a> });
    let (onward, name) = link(index + 1).unwrap_or(("#/search".to_owned(), "Watch a whole search"));
    view! {
        <div class="lesson-text">
            <p class="hint">{format!("Step {} of {}", index + 1, LESSONS.len())}</p>
            <h1>{*title}</h1>
            {text.iter().map(|text| paragraph(text)).collect_view()}
            <div class="task">{paragraph(task)}</div>
            <div class="row"><a class="button primary" href=onward>"Next: "{name}</a>{back}</div>
        </div>
        {linked("lesson-figure", Dissection::from_slug(FIGURE_ONE).ok().map(|quilt| figure(&quilt)))}
    }
    .into_any()
}

pub fn page(place: Place) -> AnyView {
    let key = place.part(1);
    let index = memo(move || {
        key.read().as_deref().map_or(Some(0), |key| LESSONS.iter().position(|lesson| lesson.key == key))
    });
    let tab = |(at, lesson): (usize, &Lesson)| {
        let is_current = move || (index.get() == Some(at)).then_some("step");
        view! { <a href=format!("#/learn/{}", lesson.key) aria-current=is_current><b>{at + 1}</b>" "<span>{lesson.title}</span></a> }
    };
    let body = move || {
        let index = index.get();
        window().scroll_to_with_x_and_y(0.0, 0.0);
        let missing = || {
            view! { <h1>"Learn"</h1>{notice(true, "There is no such step", "The link may have been cut short.", view! { <a href="#/learn">"Start the tour"</a> })} }.into_any()
        };
        untrack(|| index.map_or_else(missing, lesson))
    };
    view! {
        <nav class="lesson-tabs" aria-label="Steps">{LESSONS.iter().enumerate().map(tab).collect_view()}</nav>
        <div class="lesson">{live(body)}</div>
    }
    .into_any()
}
