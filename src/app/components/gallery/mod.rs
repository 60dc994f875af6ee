//! A gallery of any length. Only the rows in view exist, and the list worker draws them.

mod plate_button;
mod preparation;
mod state;

use std::ops::Range;

use leptos::ev;
use leptos::prelude::*;

pub use plate_button::PlateButton;
pub use preparation::GroupingProgress;
pub use state::GalleryState;

use super::measure::{measure, wheel_pixels};
use super::{ListChoice, use_picks};
use crate::app::models::conditions::Condition;
use crate::app::models::gallery::CellShape;
use crate::app::models::text::grouped;
use crate::catalogue::Relatives;
use crate::tiling::Dissection;
use crate::worker::{Code, FindPosition, GetThumbnails, Thumbnail};

#[component]
pub fn Gallery(
    state: GalleryState,
    /// For a list that can be grouped, and shown with its graphs.
    #[prop(optional)]
    choice: Option<ListChoice>,
    /// Whether its dissections come from the lines of a file.
    #[prop(optional)]
    has_lines: bool,
) -> impl IntoView {
    let with_graphs = Signal::derive(move || choice.is_some_and(|it| it.with_graphs.get()));
    let is_large = Memo::new(move |_| choice.is_some_and(|it| it.filter.read().only.is_some()));
    Effect::new(move || {
        state.shape.set(CellShape {
            is_large: is_large.get(),
            has_line: has_lines,
        })
    });
    let open_group = Callback::new(move |quilt: Dissection| {
        if let Some(choice) = choice
            && let Some(grouping) = choice.filter.get_untracked().grouping_in_force()
        {
            choice.refilter_on(Some(quilt.clone()), |it| {
                it.only = Some(Relatives::new(grouping, &quilt))
            });
        }
    });
    let GalleryState {
        grid,
        offset,
        cursor,
        ..
    } = state;
    let positions = Memo::new(move |_| grid.get().positions(offset.get()));
    let thumbnails = fetch_thumbnails(state, positions, with_graphs);
    measure(state.scroller, state.viewport);
    locate_selection(state);
    // Another list starts from its top.
    Effect::new(move || {
        state.source.with(|_| cursor.set(None));
        state.cancel_moves();
        state.scroll_to(0.0);
    });

    // Cells are placed relative to the first row asked for, as browsers round large translations.
    let origin = Memo::new(move |_| grid.get().top(positions.get().start));
    let active_id = move || {
        let position = cursor.get()?;
        let is_shown = thumbnails
            .read()
            .iter()
            .any(|thumbnail| thumbnail.position == position);
        is_shown.then(|| cell_id(position))
    };
    let on_key = move |event: ev::KeyboardEvent| {
        let from = state.destination().unwrap_or(0);
        let is_grouped = choice.is_some_and(|it| it.filter.read().grouping_in_force().is_some());
        if event.key() == "Enter" && is_grouped {
            state.go_and_then(from, move |quilt| open_group.run(quilt));
        } else if let Some(choice) = choice.filter(|_| event.key() == "Escape" && is_large.get()) {
            choice.loosen(|filter| filter.remove(Condition::Relatives));
        } else if let Some(position) = grid.get().position_after_key(&event.key(), from) {
            event.prevent_default();
            state.go_to(position);
        }
    };
    let on_wheel = move |event: ev::WheelEvent| {
        // Geared, the browser's own scrolling would skip rows.
        if grid.get().scroll_ratio() > 1.0 && !event.ctrl_key() {
            event.prevent_default();
            state.scroll_to(offset.get() + wheel_pixels(&event));
        }
    };
    view! {
        <div
            class="gallery"
            node_ref=state.scroller
            role=move || if state.count() == 0 { "group" } else { "listbox" }
            tabindex="0"
            aria-label="Quilts"
            aria-activedescendant=active_id
            on:scroll=move |_| state.follow_scrollbar()
            on:wheel=on_wheel
            on:keydown=on_key
        >
            <div class="gallery-length" style:height=move || pixels(grid.get().scroll_height())>
                <div class="gallery-window" style:height=move || pixels(grid.get().window_height())>
                    <div style:translate=move || format!("0 {}", pixels(origin.get() - offset.get()))>
                        <For each=move || thumbnails.get() key=Clone::clone let:thumbnail>
                            <Cell state thumbnail origin open_group />
                        </For>
                    </div>
                </div>
            </div>
        </div>
    }
}

#[component]
fn Cell(
    state: GalleryState,
    thumbnail: Thumbnail,
    origin: Memo<f64>,
    open_group: Callback<Dissection>,
) -> impl IntoView {
    let Thumbnail {
        position,
        code,
        label,
        line,
        members,
        description,
        markup,
    } = thumbnail;
    let translation = move || {
        let grid = state.grid.get();
        let top = grid.top(position) - origin.get();
        format!("{} {}", pixels(grid.left(position)), pixels(top))
    };
    let (picks, quilt) = (use_picks(), code.dissection());
    let is_picked = Memo::new(move |_| picks.has(&quilt));
    // A click selects a group. Another, or one on its number, opens it.
    let select = move |event: ev::MouseEvent| {
        let is_on_number = event_target::<web_sys::Element>(&event)
            .class_list()
            .contains("member-count");
        let is_selected_group = members.is_some() && state.cursor.get() == Some(position);
        // A group is selected before it opens, so that Back returns to its card.
        if !is_selected_group {
            state.cancel_moves();
            state.select(position, code.dissection());
        }
        if is_selected_group || is_on_number {
            open_group.run(code.dissection());
        }
    };
    let line = line.map(|line| format!("line {}", grouped(line)));
    // The name starts with the words that are shown, for those who speak to their browser.
    let shown = [
        Some(label.clone()),
        members.map(|it| format!("×{}", grouped(it))),
        line.clone(),
    ];
    let shown = Vec::from_iter(shown.into_iter().flatten()).join(" ");
    let group = members.map_or("", |_| ", and the rest of its group, which Enter shows");
    let name = format!("{shown}: {description}{group}");
    let accessible_name = move || name.clone() + if is_picked.get() { ", picked" } else { "" };
    view! {
        <div
            class="thumbnail"
            class:picked=is_picked
            role="option"
            id=cell_id(position)
            aria-label=accessible_name
            aria-selected=move || (state.cursor.get() == Some(position)).to_string()
            style:width=move || pixels(state.grid.get().cell_width)
            style:height=move || pixels(state.grid.get().row_height)
            style:translate=translation
            on:click=select
        >
            // The list worker wrote this with `figure::markup`.
            <div inner_html=markup></div>
            <div class="card-label">
                <span title=label.clone()>{label.clone()}</span>
                {members.map(|it| view! { " " <b class="member-count" title="Show them all">"×" {grouped(it)}</b> })}
            </div>
            {line.map(|line| view! { " " <span class="line-number">{line}</span> })}
        </div>
    }
}

fn cell_id(position: usize) -> String {
    format!("quilt-{position}")
}

fn pixels(length: f64) -> String {
    format!("{}px", length as i64)
}

/// The thumbnails of this list. Those of its last view stand until the next have come.
fn fetch_thumbnails(
    state: GalleryState,
    positions: Memo<Range<usize>>,
    with_graphs: Signal<bool>,
) -> Memo<Vec<Thumbnail>> {
    let compared_with = Memo::new(move |_| {
        state.source.get()?.filter.only?;
        state.selected.read().as_ref().map(Code::new)
    });
    let answer = state.lists.watch(
        move || {
            Some((
                state.list.get()?,
                positions.get(),
                with_graphs.get(),
                compared_with.get(),
            ))
        },
        |(list, positions, with_graphs, compared_with)| GetThumbnails {
            compared_with,
            source: list.source,
            positions,
            with_graphs,
        },
    );
    Memo::new(move |_| {
        let thumbnails =
            answer.read_while_same(|(list, ..)| &list.source, |_, reply| reply.clone().ok());
        thumbnails.unwrap_or_default()
    })
}

/// Finds the selected quilt, and shows it. It is sought only in a complete list, where its position is settled.
fn locate_selection(state: GalleryState) {
    let answer = state.lists.watch(
        move || {
            let list = state.list.get().filter(|_| state.is_complete.get())?;
            Some((list, Code::new(state.selected.read().as_ref()?)))
        },
        move |(list, quilt)| FindPosition {
            source: list.source,
            quilt,
            expected: state.cursor.try_get_untracked().flatten(),
        },
    );
    let is_laid_out = Memo::new(move |_| state.count() > 0 && state.viewport.get().height > 0.0);
    Effect::new(move || {
        if let Some(position) = answer.read(|reply| reply.clone().ok())
            && is_laid_out.get()
            && position != state.cursor.get_untracked()
        {
            state.cursor.set(position);
            if let Some(position) = position {
                // After the rows have their height, or there would be nowhere to scroll to.
                request_animation_frame(move || state.reveal(position));
            }
        }
    });
}
