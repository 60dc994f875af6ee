//! What a gallery shows, and where its view and its cursor are.

use std::collections::VecDeque;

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
    on_select: Callback<Dissection>,
    pub(super) scroller: NodeRef<Div>,
    pub(super) viewport: RwSignal<Size>,
    pub(super) grid: Memo<GalleryGrid>,
    /// How far down the rows the view starts.
    pub(super) offset: RwSignal<f64>,
    /// The positions that have been gone to, and whose quilts have not come yet.
    pending_moves: StoredValue<VecDeque<usize>>,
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
            pending_moves: StoredValue::default(),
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

    /// The position that a key acts from: the cursor's, once the moves under way have ended.
    pub(super) fn destination(self) -> Option<usize> {
        let last_move = self.pending_moves.read_value().back().copied();
        last_move.or(self.cursor.get_untracked())
    }

    /// The cursor and the selection change together, so the marked card is always the quilt on show.
    pub(super) fn select(self, position: usize, quilt: Dissection) {
        self.cursor.set(Some(position));
        self.on_select.run(quilt);
    }

    pub(super) fn cancel_moves(self) {
        self.pending_moves.write_value().clear();
    }

    /// Selects the quilt at a position, or the last, and brings it into view.
    pub fn go_to(self, position: usize) {
        self.go_and_then(position, drop);
    }

    /// Does as `go_to`, and hands on the quilt once the list worker has sent it.
    pub(super) fn go_and_then(self, position: usize, then: impl FnOnce(Dissection) + 'static) {
        let last = untrack(|| self.count()).checked_sub(1);
        let (Some(source), Some(last)) = (self.source.get_untracked(), last) else {
            return;
        };
        let position = position.min(last);
        self.reveal(position);
        self.pending_moves.write_value().push_back(position);
        let reply = self.lists.ask(GetCodes {
            source: source.clone(),
            positions: position..position + 1,
        });
        spawn_local(async move {
            let entries = reply.await.unwrap_or_default();
            // Replies come in order, so a move that is not the first in line was cancelled.
            let take = |moves: &mut VecDeque<_>| {
                moves.front() == Some(&position) && moves.pop_front().is_some()
            };
            if self.pending_moves.try_update_value(take) == Some(true)
                && self.source.get_untracked() == Some(source)
                && let Some(entry) = entries.first()
            {
                self.select(position, entry.named.code.dissection());
                then(entry.named.code.dissection());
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
