//! The graph and the sentence of one step, whoever is making the moves.

use gloo::timers::callback::Interval;
use leptos::prelude::*;

use crate::app::reactive::{effect, memo};
use crate::app::widgets::text::typeset;
use crate::app::widgets::{Markup, legend};
use crate::figure::{Sketch, Style, markup};
use crate::planar::{Position, Triangulation, spring_layout};
use crate::transversal::{EdgeId, Ending};
use crate::walkthrough::Board;

/// How long the graph takes to move into place over its quilt, in milliseconds.
const SETTLING_TIME: f64 = 1_100.0;

#[derive(Clone, Copy)]
pub struct Stage {
    pub board: Signal<Board>,
    pub(super) sentence: Signal<String>,
    pub(super) layout: StoredValue<Vec<Position>>,
    /// For the learner: the edge in hand, and what to do when another is clicked.
    pub editing: Option<(Signal<Option<EdgeId>>, Callback<EdgeId>)>,
    /// Whether sentences are coming too fast to be read aloud.
    pub is_hurried: Signal<bool>,
}

impl Stage {
    pub fn new(graph: &Triangulation, board: Signal<Board>, sentence: Signal<String>) -> Stage {
        Stage {
            board,
            sentence,
            layout: StoredValue::new(spring_layout(&graph.embedding())),
            editing: None,
            is_hurried: Signal::stored(false),
        }
    }

    pub fn sketch(self) -> Sketch {
        let sketch = self.board.read().sketch(&self.layout.read_value());
        let current = self
            .editing
            .map_or(sketch.current, |(chosen, _)| chosen.get());
        Sketch {
            current,
            is_editable: self.editing.is_some(),
            ..sketch
        }
    }

    fn is_solved(self) -> bool {
        matches!(self.board.read().ending(), Some(Ending::Solution { .. }))
    }

    /// Runs from 0 to 1 each time that a solution comes on stage.
    fn settling(self) -> ReadSignal<f64> {
        let ((settled, set_settled), timer) = (signal(0.0), StoredValue::new_local(None));
        let is_solved = memo(move || self.is_solved());
        effect(move || {
            let wants_stillness = window()
                .match_media("(prefers-reduced-motion: reduce)")
                .is_ok_and(|query| query.is_some_and(|query| query.matches()));
            set_settled.set(f64::from(is_solved.get() && wants_stillness));
            let start = js_sys::Date::now();
            let frame = move || {
                let time = ((js_sys::Date::now() - start) / SETTLING_TIME).min(1.0);
                set_settled.try_maybe_update(|settled| {
                    (*settled < 1.0, *settled = time * time * (3.0 - 2.0 * time))
                });
            };
            timer
                .set_value((is_solved.get() && !wants_stillness).then(|| Interval::new(16, frame)));
        });
        settled
    }

    pub fn graph(self) -> AnyView {
        let settled = self.settling();
        let draw = move || {
            let style = Style {
                width: 104.0,
                line: 0.8,
                font: 11.5,
                ..Style::default()
            };
            let board = self.board.read();
            let title = format!(
                "A graph of order {}, with {} of its {} edges coloured",
                board.order(),
                board.state.decided.len(),
                board.wiring.edge_count()
            );
            markup::markup(
                &Sketch {
                    settled: settled.get(),
                    ..self.sketch()
                }
                .scene(&style, true),
                &title,
            )
        };
        let markup = Markup::new(draw).on_action(move |edge| {
            self.editing
                .iter()
                .for_each(|(_, choose)| choose.run(EdgeId::new(edge)))
        });
        view! {
            <figure class="sketch" style=move || format!("--settled: {}%", (settled.get() * 100.0) as u32)>
                {markup.view("canvas")}
                <figcaption>
                    {legend()}<span class="key">
                        <i class="swatch guess"></i>
                        "a guess"
                    </span><span class="key">
                        <i class="swatch open"></i>
                        "undecided"
                    </span>
                </figcaption>
            </figure>
        }
        .into_any()
    }

    pub fn commentary(self) -> AnyView {
        let is_dead_end = move || self.board.read().ending().is_some() && !self.is_solved();
        view! {
            <p
                class="commentary"
                class:dead-end=is_dead_end
                class:solved=move || self.is_solved()
                aria-live=move || if self.is_hurried.get() { "off" } else { "polite" }
                aria-atomic="true"
                inner_html=move || format!("<span>{}</span>", typeset(&self.sentence.read()))
            ></p>
        }
        .into_any()
    }
}
