//! What a gallery shows, and where its view and its cursor are.

use kurbo::Size;
use leptos::html::Div;
use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

use crate::app::models::gallery::{CellShape, GalleryGrid};
use crate::app::workers::{Answer, Client, ListVersion, WorkerError, use_workers};
use crate::catalogue::{Summary, Unfinished};
use crate::tiling::Dissection;
use crate::worker::{GetCodes, GetOverview, ListSource, ListWorker, Overview};

/// A page makes this, and shares it between the [`Gallery`](super::Gallery) and its own controls.
#[derive(Clone, Copy)]
pub struct GalleryState {
    pub source: Memo<Option<ListSource>>,
    /// The summary of this list, though perhaps from before its latest quilts came.
    pub summary: Memo<Option<Summary>>,
    /// Whether the summary is of the whole list.
    pub is_complete: Memo<bool>,
    /// The one that was chosen, or else the first.
    pub selected: Memo<Option<Dissection>>,
    /// The position of the selected quilt, where it is known.
    pub cursor: RwSignal<Option<usize>>,
    /// Whether the work that the filter needs has been cancelled.
    pub(super) is_paused: RwSignal<bool>,
    pub(super) shape: RwSignal<CellShape>,
    pub(super) list: Signal<Option<ListVersion>>,
    pub(super) lists: Client<ListWorker>,
    pub(super) on_select: Callback<Dissection>,
    pub(super) scroller: NodeRef<Div>,
    pub(super) viewport: RwSignal<Size>,
    pub(super) grid: Memo<GalleryGrid>,
    /// How far down the rows the view starts.
    pub(super) offset: RwSignal<f64>,
    /// Calls of `go_to` whose quilts have not come yet.
    pub(super) moves_in_flight: StoredValue<usize>,
}

/// A part of the latest overview of the list that is on show.
fn of_overview<T: PartialEq + Send + Sync + 'static>(
    overview: Answer<ListVersion, Result<Overview, WorkerError>>,
    part: fn(&ListVersion, &Overview) -> Option<T>,
) -> Memo<Option<T>> {
    Memo::new(move |_| {
        overview.read_while_same(
            |list| &list.source,
            |list, reply| part(list, reply.as_ref().ok()?),
        )
    })
}

impl GalleryState {
    pub fn new(
        list: Signal<Option<ListVersion>>,
        chosen: Signal<Option<Dissection>>,
        on_select: Callback<Dissection>,
    ) -> GalleryState {
        let lists = use_workers().lists;
        let source = Memo::new(move |_| Some(list.get()?.source));
        // Each asking takes the work that a filter needs a slice further.
        let (slices, is_paused) = (RwSignal::new(0), RwSignal::new(false));
        let list = Signal::derive(move || {
            let mut list = list.get()?;
            list.revision += slices.get();
            Some(list)
        });
        let overview = lists.watch(move || list.get(), |list| GetOverview(list.source));
        Effect::new(move || source.with(|_| is_paused.set(false)));
        Effect::new(move || {
            let unfinished = overview.read(|reply| reply.as_ref().ok()?.summary.unfinished.clone());
            if matches!(unfinished, Some(Unfinished::Working { .. })) && !is_paused.get() {
                *slices.write() += 1;
            }
        });
        let summary = of_overview(overview, |_, overview| Some(overview.summary.clone()));
        let first = of_overview(overview, |_, overview| {
            Some(overview.first.as_ref()?.dissection())
        });
        let is_complete = of_overview(overview, |list, overview| {
            Some(list.is_complete && overview.summary.unfinished.is_none())
        });
        let (viewport, shape) = (RwSignal::new(Size::ZERO), RwSignal::default());
        let count = move || {
            summary
                .read()
                .as_ref()
                .map_or(0, |summary| summary.selected)
        };
        GalleryState {
            source,
            is_paused,
            shape,
            summary,
            is_complete: Memo::new(move |_| is_complete.get() == Some(true)),
            selected: Memo::new(move |_| chosen.get().or_else(|| first.get())),
            cursor: RwSignal::new(None),
            list,
            lists,
            on_select,
            scroller: NodeRef::new(),
            viewport,
            grid: Memo::new(move |_| GalleryGrid::new(viewport.get(), count(), shape.get())),
            offset: RwSignal::new(0.0),
            moves_in_flight: StoredValue::new(0),
        }
    }

    /// With a selection that may be empty.
    pub fn selecting(self, selected: Memo<Option<Dissection>>) -> GalleryState {
        Effect::new(move || {
            if selected.read().is_none() {
                self.cursor.set(None);
            }
        });
        GalleryState { selected, ..self }
    }

    /// The length of the list so far, once that is known.
    pub fn known_count(self) -> Option<usize> {
        Some(self.summary.read().as_ref()?.selected)
    }

    pub fn count(self) -> usize {
        self.known_count().unwrap_or(0)
    }

    /// Selects the quilt at a position, or the last, and brings it into view.
    pub fn go_to(self, position: usize) {
        let last = untrack(|| self.count()).checked_sub(1);
        let (Some(source), Some(last)) = (self.source.get_untracked(), last) else {
            return;
        };
        let position = position.min(last);
        self.cursor.set(Some(position));
        self.reveal(position);
        *self.moves_in_flight.write_value() += 1;
        let reply = self.lists.ask(GetCodes {
            source: source.clone(),
            positions: position..position + 1,
        });
        spawn_local(async move {
            let entries = reply.await.unwrap_or_default();
            let moves_left = self.moves_in_flight.try_update_value(|moves| {
                *moves -= 1;
                *moves
            });
            // Only the last move counts, and only if the list is still the same.
            if moves_left == Some(0)
                && self.source.get_untracked() == Some(source)
                && let Some(entry) = entries.first()
            {
                self.on_select.run(entry.named.code.dissection());
            }
        });
    }

    pub(super) fn scroll_to(self, offset: f64) {
        let grid = self.grid.get_untracked();
        let offset = offset.clamp(0.0, grid.max_offset());
        self.offset.set(offset);
        if let Some(scroller) = self.scroller.get_untracked() {
            scroller.scroll_to_with_x_and_y(0.0, offset / grid.scroll_ratio());
        }
    }

    pub(super) fn reveal(self, position: usize) {
        if let Some(grid) = self.grid.try_get_untracked() {
            self.scroll_to(grid.offset_revealing(position, self.offset.get_untracked()));
        }
    }

    /// Follows the scrollbar, unless it is only where `scroll_to` put it.
    pub(super) fn follow_scrollbar(self) {
        let Some(scroller) = self.scroller.get_untracked() else {
            return;
        };
        let grid = self.grid.get_untracked();
        let top = f64::from(scroller.scroll_top());
        if (top - self.offset.get_untracked() / grid.scroll_ratio()).abs() >= 1.0 {
            let is_at_end =
                scroller.scroll_top() + scroller.client_height() >= scroller.scroll_height() - 1;
            self.offset.set(if is_at_end {
                grid.max_offset()
            } else {
                top * grid.scroll_ratio()
            });
        }
    }
}
