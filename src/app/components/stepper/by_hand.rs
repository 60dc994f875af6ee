//! Solving a dissection by hand: the sketch, the pocket of the graph, and the equations that are left over.

use kurbo::Size;
use leptos::prelude::*;

use super::FrameControls;
use crate::app::components::tween::tweened;
use crate::app::components::{
    ExportPanel, ExportStepButton, Exported, Formula, Linked, Prose, QuiltCanvas, Remarks,
    SceneView,
};
use crate::app::models::quilt::file_name;
use crate::app::models::screen::{graph_beside_sketch, sketch_in_room};
use crate::app::route::HandProgress;
use crate::figure::markup::markup;
use crate::figure::{Sketch, SketchPart};
use crate::tiling::Dissection;
use crate::walkthrough::maths::integer;
use crate::walkthrough::{HandSolution, HandStep};

/// `on_change` is told what `progress` should become, and whether that discards moves of the learner's.
#[component]
pub fn ByHand(
    /// Our own solution, which the learner may leave at any step.
    ours: HandSolution,
    #[prop(into)] progress: Signal<HandProgress>,
    on_change: Callback<(HandProgress, bool)>,
) -> impl IntoView {
    let quilt = ours.dissection().clone();
    let moves = Memo::new(move |_| progress.read().moves.clone());
    let solution = Memo::new(move |_| ours.starting_with(&moves.read()));
    let frame = Signal::derive(move || progress.read().step);
    let step = Memo::new(move |_| solution.read().step(frame.get()));
    // Why a click was no move. It stands until the next move.
    let refusal = RwSignal::new(None::<(HandProgress, String)>);
    let refused = Memo::new(move |_| {
        refusal
            .get()
            .filter(|it| it.0 == *progress.read())
            .map(|it| it.1)
    });

    let change = move |next: HandProgress| {
        let discards = !next.moves.starts_with(&moves.read_untracked());
        refusal.set(None);
        on_change.run((next, discards));
    };
    let on_frame = Callback::new(move |step| {
        let moves = moves.get_untracked();
        change(HandProgress { moves, step });
    });
    let on_click = Callback::new(move |action| {
        let (now, clicked) = (progress.get_untracked(), SketchPart::of_action(action));
        let outcome = solution.read_untracked().after_click(now.step, clicked);
        match outcome {
            Ok(moves) => change(HandProgress {
                step: moves.count(),
                moves,
            }),
            Err(sentence) => refusal.set(Some((now, sentence))),
        }
    });
    let is_solved = Memo::new(move |_| step.read().sketch.trueness >= 1.0);
    let sentence = Memo::new(move |_| {
        refused
            .get()
            .unwrap_or_else(|| step.read().sentence.clone())
    });
    let pocket = Memo::new(move |_| step.read().pocket.clone());
    let quilt_name = file_name(&quilt);
    let name = Signal::derive(move || format!("{quilt_name}-by-hand-{}", frame.get() + 1));
    let subject =
        Signal::derive(move || Exported::Step(Box::new(Sketch::ByHand(step.get().sketch))));
    view! {
        <Linked class="step-view by-hand">
            <div class="step-view-controls">
                <FrameControls frame last=move || solution.read().last_step() on_frame />
                <Show when=move || { moves.read().count() > 0 }>
                    <button type="button" on:click=move |_| change(HandProgress::default())>"Start again"</button>
                </Show>
                <ExportStepButton>
                    <ExportPanel subject name />
                </ExportStepButton>
            </div>
            <p
                class="commentary"
                class:dead-end=move || refused.read().is_some()
                class:solved=is_solved
                aria-live="polite"
                aria-atomic="true"
            >
                <span><Prose text=sentence /></span>
            </p>
            <div class="blackboard">
                <SketchPane step on_click />
                <PocketPane quilt pocket />
                <RemainingEquations step />
            </div>
        </Linked>
    }
}

#[component]
fn SketchPane(step: Memo<HandStep>, on_click: Callback<usize>) -> impl IntoView {
    let sketch = tweened(Memo::new(move |_| step.read().sketch.clone()));
    let room = RwSignal::new(Size::ZERO);
    let scene = Memo::new(move |_| sketch.read().scene(&sketch_in_room(room.get()), true));
    let remarks = Memo::new(move |_| vec![scene.read().unlabelled.text()]);
    let invitation = move || {
        let sketch = &step.read().sketch;
        match (
            sketch.expressions.iter().any(Vec::is_empty),
            sketch.ready_segments.is_empty(),
        ) {
            (true, true) => {
                "Step forward, or choose for yourself: click an empty square to name it."
            }
            (_, false) => "Step forward, or choose for yourself: click a purple line to use it.",
            (false, true) => "",
        }
    };
    view! {
        <figure class="rough-sketch">
            <SceneView
                markup=move || markup(&scene.read(), &sketch.read().title())
                class="canvas"
                on_action=on_click
                room
            />
            <figcaption>
                <Remarks remarks />
                {invitation}
            </figcaption>
        </figure>
    }
}

#[component]
fn PocketPane(quilt: Dissection, pocket: Memo<String>) -> impl IntoView {
    let is_lit = move || !pocket.read().is_empty();
    view! {
        <figure class="sketch-graph" class:lights-pocket=is_lit>
            <QuiltCanvas quilt style=graph_beside_sketch() pinned=pocket />
            <figcaption>
                {move || if is_lit() { "In the graph, two paths go round that line: a pocket." } else { "The same squares, as a graph." }}
            </figcaption>
        </figure>
    }
}

/// The equations so far as a matrix, and under it the letters' values.
#[component]
fn RemainingEquations(step: Memo<HandStep>) -> impl IntoView {
    let table = move || {
        let HandStep {
            letters,
            equations,
            values,
            ..
        } = step.get();
        let head = |letter| view! { <th scope="col"><Formula text=format!("{letter}") /></th> };
        let cells = |numbers: Vec<i64>| {
            numbers
                .into_iter()
                .map(|it| view! { <td>{integer(it)}</td> })
                .collect_view()
        };
        let row = |numbers| view! { <tr>{cells(numbers)} <th scope="row">"= 0"</th></tr> };
        (!equations.is_empty()).then(|| view! {
            <div class="scroller" tabindex="0" role="group" aria-label="The equations left over">
                <table class="bracketed">
                    <thead><tr>{letters.into_iter().map(head).collect_view()} <td></td></tr></thead>
                    <tbody>{equations.into_iter().map(row).collect_view()}</tbody>
                    <tfoot>{values.map(|values| view! { <tr>{cells(values)} <th scope="row">"sizes"</th></tr> })}</tfoot>
                </table>
            </div>
        })
    };
    view! { <div class="left-over">{table}</div> }
}
