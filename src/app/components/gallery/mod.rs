//! A gallery of any length. Only the rows in view exist, and the list worker draws them.

mod plate_button;
mod state;

use std::ops::Range;

use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;

pub use plate_button::PlateButton;
pub use state::GalleryState;

use crate::app::models::gallery::Viewport;
use crate::app::workers::Answer;
use crate::worker::{Code, FindPosition, GetThumbnails, Source, Thumbnail};

/// How many pixels a wheel moves for each line, where it counts in lines.
const WHEEL_LINE: f64 = 32.0;

#[component]
pub fn Gallery(
    state: GalleryState,
    /// Changes when the list has.
    #[prop(into)]
    revision: Signal<u64>,
    /// The selected quilt is sought only in a complete list, where its position is settled.
    #[prop(into, default = true.into())]
    is_complete: Signal<bool>,
    #[prop(optional, into)] with_graphs: Signal<bool>,
) -> impl IntoView {
    let GalleryState {
        grid,
        offset,
        cursor,
        ..
    } = state;
    let positions = Memo::new(move |_| grid.get().positions(offset.get()));
    let thumbnails = fetch_thumbnails(state, positions, revision, with_graphs);
    measure_viewport(state);
    locate_selection(state, revision, is_complete);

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
        if let Some(position) = grid
            .get()
            .position_after_key(&event.key(), cursor.get().unwrap_or(0))
        {
            event.prevent_default();
            state.go_to(position);
        }
    };
    let on_wheel = move |event: ev::WheelEvent| {
        // Geared, the browser's own scrolling would skip rows.
        if grid.get().gearing() > 1.0 && !event.ctrl_key() {
            event.prevent_default();
            let unit = if event.delta_mode() == ev::WheelEvent::DOM_DELTA_PIXEL {
                1.0
            } else {
                WHEEL_LINE
            };
            state.scroll_to(offset.get() + event.delta_y() * unit);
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
                            <Cell state thumbnail origin />
                        </For>
                    </div>
                </div>
            </div>
        </div>
    }
}

#[component]
fn Cell(state: GalleryState, thumbnail: Thumbnail, origin: Memo<f64>) -> impl IntoView {
    let Thumbnail {
        position,
        code,
        label,
        description,
        markup,
    } = thumbnail;
    let placement = move || {
        let grid = state.grid.get();
        format!(
            "width: {}; height: {}; translate: {} {}",
            pixels(grid.cell_width),
            pixels(grid.row_height),
            pixels(grid.left(position)),
            pixels(grid.top(position) - origin.get()),
        )
    };
    let select = move |_| {
        state.cursor.set(Some(position));
        state.on_select.run(code.dissection());
    };
    let accessible_name = format!("{label}: {description}");
    view! {
        <div
            class="thumbnail"
            role="option"
            id=cell_id(position)
            aria-label=accessible_name
            aria-selected=move || (state.cursor.get() == Some(position)).to_string()
            style=placement
            on:click=select
        >
            // The list worker wrote this with `figure::markup`.
            <div inner_html=markup></div>
            <span>{label}</span>
        </div>
    }
}

fn cell_id(position: usize) -> String {
    format!("quilt-{position}")
}

fn pixels(length: f64) -> String {
    format!("{}px", length as i64)
}

/// Keeps the thumbnails and the summary up to date. Another list starts from its top.
fn fetch_thumbnails(
    state: GalleryState,
    positions: Memo<Range<usize>>,
    revision: Signal<u64>,
    with_graphs: Signal<bool>,
) -> ReadSignal<Vec<Thumbnail>> {
    let answer = state.lists.watch(move || {
        revision.track();
        Some(GetThumbnails {
            source: state.source.get()?,
            positions: positions.get(),
            with_graphs: with_graphs.get(),
        })
    });
    let (thumbnails, set_thumbnails) = signal(Vec::new());
    let shown = StoredValue::new(None::<Source>);
    Effect::new(move || {
        let Some(Answer {
            request,
            result: Ok(reply),
        }) = answer.get()
        else {
            return;
        };
        let source = Some(request.source);
        if source != state.source.get_untracked() {
            return;
        }
        state.summary.set(Some(reply.summary));
        set_thumbnails.set(reply.thumbnails);
        let is_past_end = state.offset.get_untracked() > state.grid.get_untracked().max_offset();
        if source != shown.get_value() || is_past_end {
            shown.set_value(source);
            state.cursor.set(None);
            state.scroll_to(0.0);
        }
    });
    thumbnails
}

/// Calls back when an element's size changes, until it is dropped.
struct SizeObserver {
    observer: web_sys::ResizeObserver,
    _callback: Closure<dyn Fn()>,
}

impl SizeObserver {
    fn new(element: &web_sys::Element, on_resize: impl Fn() + 'static) -> Option<SizeObserver> {
        let callback = Closure::<dyn Fn()>::new(on_resize);
        let observer = web_sys::ResizeObserver::new(callback.as_ref().unchecked_ref()).ok()?;
        observer.observe(element);
        Some(SizeObserver {
            observer,
            _callback: callback,
        })
    }
}

impl Drop for SizeObserver {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

fn measure_viewport(state: GalleryState) {
    let observer = StoredValue::new_local(None);
    Effect::new(move || {
        let Some(scroller) = state.scroller.get() else {
            return;
        };
        let measured = scroller.clone();
        observer.set_value(SizeObserver::new(&scroller, move || {
            let viewport = Viewport {
                width: measured.client_width().into(),
                height: measured.client_height().into(),
            };
            state.viewport.set(viewport);
        }));
    });
}

/// Finds the selected quilt in the list, and shows it.
fn locate_selection(state: GalleryState, revision: Signal<u64>, is_complete: Signal<bool>) {
    let wanted = Memo::new(move |_| {
        let source = state.source.get()?;
        let quilt = Code::new(state.selected.read().as_ref()?);
        is_complete.get().then_some(FindPosition { source, quilt })
    });
    let answer = state.lists.watch(move || {
        revision.track();
        wanted.get()
    });
    let is_laid_out = Memo::new(move |_| state.count() > 0 && state.viewport.get().height > 0.0);
    Effect::new(move || {
        if let Some(Answer {
            request,
            result: Ok(position),
        }) = answer.get()
            && is_laid_out.get()
            && Some(request) == wanted.get_untracked()
            && state.moves_in_flight.get_value() == 0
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
