//! Try it yourself: the learner makes the moves.

use leptos::prelude::*;

use super::step_view::{StepState, matrix_of};
use crate::app::components::Prose;
use crate::planar::Triangulation;
use crate::tiling::Side;
use crate::transversal::{Choice, Colour, EdgeId};
use crate::walkthrough::{AttemptStatus, Guidance, Moves, Practice, Remark, placement};

/// A remark that stands only as long as the moves that it was made about.
#[derive(Clone, PartialEq)]
struct PassingRemark {
    about: Moves,
    remark: Remark,
}

/// A learner's attempt at colouring a graph.
#[derive(Clone, Copy)]
pub struct ColouringAttempt {
    practice: Memo<Practice>,
    guidance: Guidance,
    moves: Signal<Moves>,
    on_moves: Callback<Moves>,
    /// The edge whose four choices are on offer.
    selected: RwSignal<Option<EdgeId>>,
    aside: RwSignal<Option<PassingRemark>>,
}

impl ColouringAttempt {
    /// The attempt follows `moves`, and tells `on_moves` what they should become.
    pub fn new(
        graph: Triangulation,
        guidance: Guidance,
        moves: Signal<Moves>,
        on_moves: Callback<Moves>,
    ) -> ColouringAttempt {
        let replay = move |_: Option<&Practice>| Practice::new(&graph, &moves.read());
        let practice = Memo::new_with_compare(replay, |_, _| true);
        let selected = RwSignal::new(practice.read_untracked().edge_to_select(None, guidance));
        Effect::new(move |_| {
            let edge = practice
                .read()
                .edge_to_select(selected.get_untracked(), guidance);
            selected.set(edge);
        });
        ColouringAttempt {
            practice,
            guidance,
            moves,
            on_moves,
            selected,
            aside: RwSignal::new(None),
        }
    }

    pub fn state(self) -> StepState {
        let practice = self.practice;
        let illustration = Memo::new(move |_| {
            let aside = self
                .aside
                .get()
                .filter(|aside| self.moves.read() == aside.about);
            let remark = aside.map(|aside| aside.remark);
            practice
                .read()
                .illustration(self.guidance, self.selected.get(), remark)
        });
        StepState {
            matrix: Some(Memo::new(move |_| matrix_of(practice.read().board()))),
            tree: Some(Memo::new(move |_| practice.read().tree().clone())),
            on_graph_click: Some(Callback::new(move |edge| self.select(EdgeId::new(edge)))),
            ..StepState::new(illustration)
        }
    }

    /// Whether some edge is still to be coloured.
    pub fn is_open(self) -> bool {
        self.practice.read().progress() == AttemptStatus::Open
    }

    fn say(self, remark: Remark) {
        let about = self.moves.get_untracked();
        self.aside.set(Some(PassingRemark { about, remark }));
    }

    fn select(self, edge: EdgeId) {
        let practice = self.practice.read_untracked();
        if practice.is_open(edge) {
            self.selected.set(Some(edge));
        }
        self.say(practice.on_selecting(edge));
    }

    fn set_moves(self, moves: Moves) {
        self.aside.set(None);
        self.on_moves.run(moves);
    }

    fn choose(self, choice: Choice) {
        let moves = self.practice.read_untracked().after_choosing(choice);
        self.set_moves(moves);
    }

    fn hint(self) {
        self.say(
            self.practice
                .read_untracked()
                .hint(self.selected.get_untracked()),
        );
    }

    fn make_forced_move(self) {
        let selected = self.selected.get_untracked();
        let forced = self.practice.read_untracked().forced_choice(selected);
        match forced {
            Some(choice) => self.choose(choice),
            None => self.hint(),
        }
    }

    fn undo(self) {
        let practice = self.practice.get_untracked();
        if let Some(about) = practice.after_undoing() {
            self.selected.set(practice.last_edge());
            self.on_moves.run(about.clone());
            let remark = practice.undoing();
            self.aside.set(Some(PassingRemark { about, remark }));
        }
    }

    fn go_back(self) {
        let moves = self.practice.read_untracked().after_going_back();
        self.set_moves(moves);
    }

    fn start_again(self) {
        self.selected.set(None);
        self.set_moves(Moves::default());
    }
}

#[component]
pub fn AttemptControls(attempt: ColouringAttempt) -> impl IntoView {
    let practice = attempt.practice;
    let progress = Memo::new(move |_| practice.read().progress());
    let is_open = move || progress.get() == AttemptStatus::Open;
    let sides = [Side::South, Side::North, Side::East, Side::West];
    view! {
        <div class="practice">
            <span class="cluster options" role="group" aria-label="What to do next">
                <Show when=move || attempt.selected.get().is_some()>
                    {sides.map(|side| view! { <ChoiceButton attempt side /> })}
                </Show>
                <Show when=move || progress.get() == AttemptStatus::Disproved>
                    <button type="button" class="primary" on:click=move |_| attempt.go_back()>
                        "Show what this graph does tile"
                    </button>
                </Show>
            </span>
            <span class="cluster">
                <Show when=move || attempt.guidance != Guidance::Exercise>
                    <button type="button" disabled=move || !is_open() on:click=move |_| attempt.hint()>
                        "Hint"
                    </button>
                    <button
                        type="button"
                        disabled=move || !is_open()
                        on:click=move |_| attempt.make_forced_move()
                    >
                        "Make the forced move"
                    </button>
                </Show>
                <button
                    type="button"
                    disabled=move || practice.read().after_undoing().is_none()
                    on:click=move |_| attempt.undo()
                >
                    "Undo"
                </button>
                <button
                    type="button"
                    class:primary=move || progress.get() == AttemptStatus::DeadEnd
                    disabled=move || !practice.read().has_guessed()
                    on:click=move |_| attempt.go_back()
                >
                    "Back to my last guess"
                </button>
                <button
                    type="button"
                    disabled=move || attempt.moves.read().is_empty()
                    on:click=move |_| attempt.start_again()
                >
                    "Start again"
                </button>
            </span>
        </div>
    }
}

/// One of the four ways in which the squares of the selected edge could lie.
#[component]
fn ChoiceButton(attempt: ColouringAttempt, side: Side) -> impl IntoView {
    let choice = move || attempt.selected.get().map(|edge| Choice { edge, side });
    let edge = move || choice().map(|choice| choice.edge(attempt.practice.read().board().wiring()));
    let has_failed =
        move || choice().is_some_and(|choice| attempt.practice.read().has_failed(choice));
    let swatch = move || match edge().map(|edge| edge.colour) {
        Some(Colour::NorthSouth) => "swatch north-south",
        _ => "swatch west-east",
    };
    view! {
        <button
            type="button"
            class:failed=has_failed
            title=move || has_failed().then_some("This guess has led to a dead end")
            on:click=move |_| {
                if let Some(choice) = untrack(choice) {
                    attempt.choose(choice);
                }
            }
        >
            <i class=swatch></i>
            <span>
                <Prose text=move || edge().map(placement).unwrap_or_default() />
            </span>
        </button>
    }
}
