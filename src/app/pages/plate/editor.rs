//! The plate of the link, and the way to change it.
//!
//! The tab's picks are a plate too. An entry of the history that shows them is marked: its edits go to the picks,
//! and when Back returns to it, it shows them as they now are. Any other plate lives in its link alone.

use leptos::prelude::*;

use crate::app::components::{PanelEditing, Picks, StyleEditor, use_picks};
use crate::app::models::history::History;
use crate::app::models::plate::Plate;
use crate::app::route::PlateRoute;
use crate::app::router::{CurrentRoute, Router, use_router};
use crate::figure::Style;

/// All that Undo restores.
#[derive(Clone, PartialEq)]
pub struct PlatesState {
    shown: Plate,
    picked: Plate,
}

impl PlatesState {
    fn shows_picks(&self) -> bool {
        self.shown == self.picked && !self.shown.panels.is_empty()
    }
}

#[derive(Clone, Copy)]
pub struct PlateEditor {
    /// With its panels in the order in which they are drawn.
    pub plate: Memo<PlateRoute>,
    pub common: Memo<Style>,
    pub shows_picks: Memo<bool>,
    pub history: RwSignal<History<PlatesState>>,
    shown: Memo<Plate>,
    route: CurrentRoute<PlateRoute>,
    router: Router,
    picks: Picks,
}

impl PlateEditor {
    pub fn new(route: CurrentRoute<PlateRoute>) -> PlateEditor {
        let (router, picks) = (use_router(), use_picks());
        let as_drawn = move |route: &PlateRoute| {
            let mut plate = route.clone();
            plate.sort_as_drawn(&router.style.read());
            plate
        };
        let shown = route.select(move |route| Plate {
            panels: route.panels.clone(),
            style: router.style.get(),
        });
        let state = move || PlatesState {
            shown: shown.get(),
            picked: picks.plate.get(),
        };
        let editor = PlateEditor {
            plate: route.select(as_drawn),
            common: route.select(move |route| router.style.read().common_to(&route.panels)),
            shows_picks: Memo::new(move |_| state().shows_picks()),
            history: RwSignal::new(History::new(untrack(state))),
            shown,
            route,
            router,
            picks,
        };
        Effect::new(move |last_arrival: Option<u64>| {
            let arrival = router.arrivals.get();
            // The link moves on a moment before this page is unmounted.
            if let Some(shown) = Plate::of_link(router.link.get()) {
                untrack(|| editor.follow(shown, last_arrival != Some(arrival)));
            }
            if last_arrival.is_none() {
                editor.history.set(History::new(untrack(state)));
            }
            arrival
        });
        editor
    }

    /// Keeps the link and the picks in step, if its entry is marked, and records the change for Undo.
    fn follow(self, shown: Plate, has_arrived: bool) {
        let picked = self.picks.plate.get();
        match (self.router.is_marked(), has_arrived) {
            (true, true) if !picked.panels.is_empty() => self.change(picked.clone(), picked),
            (true, false) => self.change(shown.clone(), shown),
            _ => self.change(shown, picked),
        }
    }

    fn change(self, shown: Plate, picked: Plate) {
        let state = PlatesState { shown, picked };
        self.history.write().record(state.clone());
        self.restore(state);
    }

    pub fn restore(self, state: PlatesState) {
        self.router.mark(state.shows_picks());
        let PlatesState { shown, picked } = state;
        self.picks.plate.set(picked);
        if shown != self.shown.get_untracked() {
            let link = self.route.link(|route| {
                route.selected.take_if(|it| *it >= shown.panels.len());
                route.panels = shown.panels;
            });
            self.router.replace(link.with_style(shown.style));
        }
    }

    /// Makes the plate on show the picks, in place of any others.
    pub fn pick_these(self) {
        self.change(self.shown.get(), self.shown.get());
    }

    pub fn clear_picks(self) {
        self.change(self.shown.get(), Plate::default());
    }

    /// Adds the plate on show to the picks, and goes to them. Says whether there was room.
    pub fn add_to_picks(self) -> bool {
        let has_room = self.picks.grow(|it| it.add_panels_of(self.shown.get()));
        if has_room {
            self.router.push(self.picks.link());
        }
        has_room
    }

    pub fn select(self, selected: Option<usize>) {
        self.route.replace(|route| route.selected = selected);
    }

    /// Changes the panels. The order and the overlay become explicit, so that only what was changed looks different.
    pub fn edit(self, change: impl FnOnce(&mut PlateRoute)) {
        let mut plate = self.plate.get_untracked();
        change(&mut plate);
        if plate == self.plate.get_untracked() {
            return;
        }
        // With nothing picked, a plate that is worked on becomes the tab's own.
        if untrack(|| self.picks.count()) == 0 {
            self.router.mark(true);
        }
        let link = untrack(|| self.route.link(|route| *route = plate));
        self.router.replace(link.with_style(Style {
            sort: None,
            ..self.common.get_untracked()
        }));
    }

    pub fn panel_editing(self) -> PanelEditing {
        let own_style = move |_: Option<&Style>| match self.plate.read().selected_panel() {
            Some(panel) => panel.style(&self.common.read()),
            None => self.common.get(),
        };
        let set_own = move |style: Style| {
            let settings = style.differences_from(&self.common.read_untracked());
            self.edit(|plate| {
                plate
                    .selected_mut()
                    .into_iter()
                    .for_each(|it| it.settings = settings.clone())
            });
        };
        PanelEditing {
            common: StyleEditor {
                style: self.common,
                ..StyleEditor::of_link()
            },
            selected: self.route.select(|route| route.selected),
            select: Callback::new(move |selected| self.select(selected)),
            own: StyleEditor {
                style: Memo::new(own_style),
                set: Callback::new(set_own),
            },
        }
    }
}
