//! A gallery of any length. Only the rows in view exist, and the keeper draws them.

use leptos::html::Div;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;

use crate::app::reactive::{effect, memo};
use crate::app::services::services;
use crate::catalogue::Summary;
use crate::tiling::Dissection;
use crate::worker::{Code, Question, Reply, Source, Thumbnail};

/// Browsers cap an element's height, and lose precision well before that. A longer gallery keeps this
/// height, and its scrollbar moves in proportion.
const MAX_HEIGHT: f64 = 4_000_000.0;
const NARROWEST_CELL: f64 = 104.0;
const LABEL_HEIGHT: f64 = 16.0;

/// The grid, in pixels.
#[derive(Clone, Copy, Default, PartialEq)]
struct Geometry {
    columns: usize,
    cell: f64,
    row: f64,
    view: f64,
    /// The height of all the rows.
    full: f64,
}

impl Geometry {
    fn new((width, view): (f64, f64), count: usize) -> Geometry {
        let columns = ((width / NARROWEST_CELL) as usize).max(4);
        let cell = (width / columns as f64).floor();
        let row = cell + LABEL_HEIGHT;
        Geometry {
            columns,
            cell,
            row,
            view,
            full: count.div_ceil(columns) as f64 * row,
        }
    }

    fn max_offset(self) -> f64 {
        (self.full - self.view).max(0.0)
    }

    /// How far the rows move for each pixel that the scrollbar does.
    fn gearing(self) -> f64 {
        if self.full > MAX_HEIGHT {
            self.max_offset() / (MAX_HEIGHT - self.view)
        } else {
            1.0
        }
    }
}

#[derive(Clone, Copy)]
pub struct Gallery {
    source: Signal<Option<Source>>,
    selected: Signal<Option<Dissection>>,
    on_select: Callback<Dissection>,
    pub summary: RwSignal<Option<Summary>>,
    /// The position of the selected quilt, where it is known.
    pub cursor: RwSignal<Option<usize>>,
    scroller: NodeRef<Div>,
    size: RwSignal<(f64, f64)>,
    /// How far down the rows the view starts.
    offset: RwSignal<f64>,
    moves_in_flight: StoredValue<usize>,
}

impl Gallery {
    pub fn new(
        source: Signal<Option<Source>>,
        selected: Signal<Option<Dissection>>,
        on_select: Callback<Dissection>,
    ) -> Gallery {
        let (summary, cursor, scroller, size, offset, moves_in_flight) = Default::default();
        Gallery {
            source,
            selected,
            on_select,
            summary,
            cursor,
            scroller,
            size,
            offset,
            moves_in_flight,
        }
    }

    pub fn count(self) -> usize {
        self.summary
            .read()
            .as_ref()
            .map_or(0, |summary| summary.selected)
    }

    fn geometry(self) -> Geometry {
        Geometry::new(self.size.get(), self.count())
    }

    fn scroll_to(self, offset: f64) {
        let geometry = untrack(|| self.geometry());
        let offset = offset.clamp(0.0, geometry.max_offset());
        self.offset.set(offset);
        if let Some(scroller) = self.scroller.get_untracked() {
            scroller.scroll_to_with_x_and_y(0.0, offset / geometry.gearing());
        }
    }

    fn reveal(self, position: usize) {
        let geometry = untrack(|| self.geometry());
        let top = (position / geometry.columns) as f64 * geometry.row;
        self.scroll_to(
            self.offset
                .get_untracked()
                .max(top + geometry.row - geometry.view)
                .min(top),
        );
    }

    /// Selects the quilt at a position, and brings it into view.
    pub fn go_to(self, position: usize) {
        let (Some(source), Some(last)) = (
            self.source.get_untracked(),
            untrack(|| self.count()).checked_sub(1),
        ) else {
            return;
        };
        let position = position.min(last);
        self.cursor.set(Some(position));
        self.reveal(position);
        self.moves_in_flight.update_value(|moves| *moves += 1);
        let asked = services().keeper.ask(Question::Page {
            source: source.clone(),
            positions: position..position + 1,
            with_graphs: false,
        });
        spawn_local(async move {
            let answer = asked.await;
            let is_last = self
                .moves_in_flight
                .try_update_value(|moves| std::mem::replace(moves, *moves - 1) == 1);
            if let (Ok(Reply::Page(page)), Some(true)) = (answer, is_last)
                && self.source.get_untracked() == Some(source)
                && let Some(quilt) = page
                    .thumbnails
                    .first()
                    .and_then(|thumbnail| thumbnail.code.dissection())
            {
                self.on_select.run(quilt);
            }
        });
    }

    fn press(self, event: &web_sys::KeyboardEvent) {
        let Geometry {
            columns, row, view, ..
        } = untrack(|| self.geometry());
        let (at, screenful) = (
            self.cursor.get_untracked().unwrap_or(0),
            columns * ((view / row) as usize).max(1),
        );
        self.go_to(match &*event.key() {
            "ArrowLeft" => at.saturating_sub(1),
            "ArrowRight" => at + 1,
            "ArrowUp" => at.checked_sub(columns).unwrap_or(at),
            "ArrowDown" => at + columns,
            "PageUp" => at.saturating_sub(screenful),
            "PageDown" => at + screenful,
            "Home" => 0,
            "End" => usize::MAX,
            _ => return,
        });
        event.prevent_default();
    }

    /// Follows the scrollbar, unless it is only where `scroll_to` put it.
    fn follow_scrollbar(self) {
        let (Some(scroller), geometry) =
            (self.scroller.get_untracked(), untrack(|| self.geometry()))
        else {
            return;
        };
        let top = f64::from(scroller.scroll_top());
        if (top - self.offset.get_untracked() / geometry.gearing()).abs() >= 1.0 {
            let is_at_end =
                scroller.scroll_top() + scroller.client_height() >= scroller.scroll_height() - 1;
            self.offset.set(if is_at_end {
                geometry.max_offset()
            } else {
                top * geometry.gearing()
            });
        }
    }

    fn measure_on_resize(self) {
        let observer = StoredValue::new_local(None);
        effect(move || {
            let Some(scroller) = self.scroller.get() else {
                return;
            };
            let measured = scroller.clone();
            let measure = Closure::<dyn Fn()>::new(move || {
                self.size.try_set((
                    measured.client_width().into(),
                    measured.client_height().into(),
                ));
            });
            if let Ok(watcher) = web_sys::ResizeObserver::new(measure.as_ref().unchecked_ref()) {
                watcher.observe(&scroller);
                observer.set_value(Some((watcher, measure)));
            }
        });
        on_cleanup(move || {
            observer
                .read_value()
                .iter()
                .for_each(|(watcher, _)| watcher.disconnect())
        });
    }

    /// Finds the selected quilt in the list, and shows it.
    fn locate(self, revision: Signal<u64>, is_complete: Signal<bool>) {
        let question = memo(move || {
            let (source, quilt) = (
                self.source.get()?,
                Code::new(self.selected.read().as_ref()?),
            );
            is_complete
                .get()
                .then_some(Question::Position { source, quilt })
        });
        let located = services().keeper.watch(move || {
            revision.track();
            question.get()
        });
        let is_ready = memo(move || self.count() > 0 && self.size.get().1 > 0.0);
        effect(move || {
            if let Some((asked, Ok(Reply::Position(position)))) = located.get()
                && is_ready.get()
                && Some(asked) == question.get_untracked()
                && self.moves_in_flight.get_value() == 0
                && position != self.cursor.get_untracked()
            {
                self.cursor.set(position);
                // After the rows have their height, or there would be nowhere to scroll to.
                request_animation_frame(move || {
                    position
                        .filter(|_| !self.offset.is_disposed())
                        .into_iter()
                        .for_each(|at| self.reveal(at))
                });
            }
        });
    }

    /// `revision` changes when the list has.
    pub fn view(
        self,
        revision: Signal<u64>,
        is_complete: Signal<bool>,
        with_graphs: Signal<bool>,
    ) -> AnyView {
        let geometry = memo(move || self.geometry());
        let positions = memo(move || {
            let (
                Geometry {
                    columns, row, view, ..
                },
                offset,
            ) = (geometry.get(), self.offset.get());
            ((offset / row) as usize).saturating_sub(1) * columns
                ..(((offset + view) / row) as usize + 2) * columns
        });
        let answered = services().keeper.watch(move || {
            revision.track();
            Some(Question::Page {
                source: self.source.get()?,
                positions: positions.get(),
                with_graphs: with_graphs.get(),
            })
        });
        let thumbnails = RwSignal::new(Vec::new());
        let mut shown = None;
        effect(move || {
            if let Some((Question::Page { source, .. }, Ok(Reply::Page(page)))) = answered.get()
                && self.source.get_untracked().as_ref() == Some(&source)
            {
                self.summary.maybe_update(|summary| {
                    summary.replace(page.summary.clone()) != Some(page.summary)
                });
                thumbnails.set(page.thumbnails);
                if shown.replace(source.clone()) != Some(source)
                    || self.offset.get_untracked() > geometry.get_untracked().max_offset()
                {
                    self.cursor.set(None);
                    self.scroll_to(0.0);
                }
            }
        });
        self.measure_on_resize();
        self.locate(revision, is_complete);

        let cell = move |Thumbnail {
                             position,
                             code,
                             label,
                             description,
                             markup,
                         }: Thumbnail| {
            let place = move || {
                let Geometry {
                    columns, cell, row, ..
                } = geometry.get();
                // Relative to the first row asked for, as browsers round large translations.
                let rows = (position / columns) as f64 - (positions.get().start / columns) as f64;
                format!(
                    "width: {}px; height: {}px; translate: {}px {}px",
                    cell as i64,
                    row as i64,
                    ((position % columns) as f64 * cell) as i64,
                    (rows * row) as i64
                )
            };
            let choose = move |_| {
                self.cursor.set(Some(position));
                code.dissection()
                    .into_iter()
                    .for_each(|quilt| self.on_select.run(quilt));
            };
            view! {
                <div
                    class="thumbnail"
                    role="option"
                    id=format!("quilt-{position}")
                    aria-label=format!("{label}: {description}")
                    aria-selected=move || (self.cursor.get() == Some(position)).to_string()
                    style=place
                    on:click=choose
                >
                    <div inner_html=markup></div>
                    <span>{label.clone()}</span>
                </div>
            }
        };
        let shift = move || {
            let Geometry { columns, row, .. } = geometry.get();
            format!(
                "translate: 0 {}px",
                ((positions.get().start / columns) as f64 * row - self.offset.get()) as i64
            )
        };
        let active = move || {
            let is_shown = |position: &usize| {
                thumbnails
                    .read()
                    .iter()
                    .any(|thumbnail: &Thumbnail| thumbnail.position == *position)
            };
            self.cursor
                .get()
                .filter(is_shown)
                .map(|position| format!("quilt-{position}"))
        };
        let wheel = move |event: web_sys::WheelEvent| {
            // Geared, the browser's own scrolling would skip rows.
            if geometry.get_untracked().gearing() > 1.0 && !event.ctrl_key() {
                event.prevent_default();
                self.scroll_to(
                    self.offset.get_untracked()
                        + event.delta_y() * if event.delta_mode() == 0 { 1.0 } else { 32.0 },
                );
            }
        };
        view! {
            <div
                class="gallery"
                node_ref=self.scroller
                role=move || if self.count() == 0 { "group" } else { "listbox" }
                tabindex="0"
                aria-label="Quilts"
                aria-activedescendant=active
                on:scroll=move |_| self.follow_scrollbar()
                on:wheel=wheel
                on:keydown=move |event| self.press(&event)
            >
                <div
                    class="gallery-length"
                    style=move || format!("height: {}px", geometry.get().full.min(MAX_HEIGHT) as i64)
                >
                    <div
                        class="gallery-window"
                        style=move || {
                            format!("height: {}px", geometry.get().view.min(geometry.get().full) as i64)
                        }
                    >
                        <div style=shift>
                            <For
                                each=move || thumbnails.get()
                                key=|thumbnail| (
                                    thumbnail.position,
                                    thumbnail.code.clone(),
                                    thumbnail.markup.len(),
                                    thumbnail.label.clone(),
                                )
                                children=cell
                            />
                        </div>
                    </div>
                </div>
            </div>
        }
        .into_any()
    }
}
