//! Try it yourself: the learner makes the moves.

use leptos::prelude::*;

use super::Stage;
use crate::app::reactive::{derived, effect};
use crate::app::services::say;
use crate::app::widgets::button;
use crate::app::widgets::text::{sentence, typeset};
use crate::planar::Triangulation;
use crate::tiling::Side;
use crate::transversal::{Choice, Colour, EdgeId, Wiring};
use crate::walkthrough::{Board, Practice, placement};

/// As they stand in a link: each the number of an edge, and the side of its first end that it leaves by.
fn write_moves(moves: &[Choice]) -> String {
    moves
        .iter()
        .map(|choice| format!("{}{}", choice.edge.index(), choice.side.initial()))
        .collect()
}

fn read_moves(text: &str) -> Vec<Choice> {
    let read = |word: &str| {
        let side = Side::ALL
            .into_iter()
            .find(|side| word.ends_with(side.initial()))?;
        Some(Choice {
            edge: EdgeId::new(word.strip_suffix(side.initial())?.parse().ok()?),
            side,
        })
    };
    text.split_inclusive(char::is_alphabetic)
        .map_while(read)
        .collect()
}

#[derive(Clone, Copy)]
pub struct Exercise {
    pub stage: Stage,
    practice: Signal<Option<Practice>>,
    /// The edge in hand.
    chosen: RwSignal<Option<EdgeId>>,
    hint: RwSignal<Option<String>>,
    on_moves: Callback<String>,
}

impl Exercise {
    pub fn new(
        graph: &Triangulation,
        moves: Signal<String>,
        on_moves: Callback<String>,
    ) -> Exercise {
        let (own, blank) = (graph.clone(), Board::new(Wiring::new(graph)));
        let replay = move |_: Option<&_>| {
            Practice::new(&own, &read_moves(&moves.read()))
                .inspect_err(|error| say(sentence(&error.to_string())))
                .ok()
        };
        let practice: Signal<Option<Practice>> = Memo::new_with_compare(replay, |_, _| true).into();
        let (chosen, hint) = (RwSignal::new(None), RwSignal::new(None::<String>));
        let board = derived(move || {
            practice
                .read()
                .as_ref()
                .map_or_else(|| blank.clone(), |practice| practice.board.clone())
        });
        let commentary = derived(move || {
            hint.get()
                .or_else(|| Some(practice.read().as_ref()?.commentary.clone()))
                .unwrap_or_default()
        });
        let choose = move |edge: EdgeId| match practice.read_untracked().as_ref() {
            Some(practice) if practice.is_open(edge) => chosen.set(Some(edge)),
            Some(practice) if practice.is_over() => {
                say("This attempt is over. Undo a move, or start again.")
            }
            _ => say("That edge is decided. Choose a grey one, or undo."),
        };
        let stage = Stage {
            editing: Some((chosen.into(), Callback::new(choose))),
            ..Stage::new(graph, board, commentary)
        };
        let exercise = Exercise {
            stage,
            practice,
            chosen,
            hint,
            on_moves,
        };
        // There is always an open edge in hand, so that the four choices are on show.
        effect(move || {
            let practice = practice.read();
            let Some(practice) = practice.as_ref() else {
                return;
            };
            hint.set(None);
            chosen.set(
                chosen
                    .get_untracked()
                    .filter(|&edge| practice.is_open(edge))
                    .or_else(|| practice.hint().map(|hint| hint.edge)),
            );
        });
        exercise
    }

    fn change_moves(self, change: impl FnOnce(&mut Vec<Choice>)) {
        let mut moves = self
            .practice
            .read_untracked()
            .as_ref()
            .map(|practice| practice.moves.clone())
            .unwrap_or_default();
        change(&mut moves);
        self.on_moves.run(write_moves(&moves));
    }

    fn give_hint(self) {
        match self
            .practice
            .read_untracked()
            .as_ref()
            .and_then(Practice::hint)
        {
            Some(hint) => {
                self.chosen.set(Some(hint.edge));
                self.hint.set(Some(hint.text));
            }
            None => say("This attempt is over. Undo a move, or start again."),
        }
    }

    fn play_forced(self) {
        let forced = self
            .practice
            .read_untracked()
            .as_ref()
            .and_then(|practice| practice.hint()?.forced);
        forced.map_or_else(
            || self.give_hint(),
            |choice| self.change_moves(|moves| moves.push(choice)),
        );
    }

    pub fn controls(self) -> AnyView {
        let option = move |side: Side| {
            let choice = move || {
                Some(Choice {
                    edge: self.chosen.get()?,
                    side,
                })
            };
            let edge = move || choice().map(|choice| choice.edge(&self.stage.board.read().wiring));
            let label = move || {
                let swatch = edge().map_or("open", |edge| {
                    if edge.colour == Colour::NorthSouth {
                        "north-south"
                    } else {
                        "west-east"
                    }
                });
                format!(
                    r#"<i class="swatch {swatch}"></i><span>{}</span>"#,
                    edge().map_or_else(
                        || "no edge left".to_owned(),
                        |edge| typeset(&placement(edge))
                    )
                )
            };
            let play = move |_| {
                untrack(choice)
                    .into_iter()
                    .for_each(|choice| self.change_moves(|moves| moves.push(choice)))
            };
            view! { <button type="button" disabled=move || choice().is_none() inner_html=label on:click=play></button> }
        };
        view! {
            <div class="practice">
                <span
                    class="cluster options"
                    role="group"
                    aria-label="The four choices for the highlighted edge"
                >
                    {[Side::South, Side::North, Side::East, Side::West].map(option)}
                </span>
                <span class="cluster">
                    {button("Hint", move || self.give_hint())}
                    {button("Make the forced move", move || self.play_forced())}
                    {button(
                        "Undo",
                        move || self.change_moves(|moves| moves.truncate(moves.len().saturating_sub(1))),
                    )}
                    {button("Start again", move || self.change_moves(Vec::clear))}
                </span>
            </div>
        }
        .into_any()
    }
}
