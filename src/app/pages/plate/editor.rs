//! The plate of the link, and the way to change it.
//!
//! The tab's picks are a plate too. An entry of the history that shows them is marked: its edits go to the picks,
//! and when Back returns to it, it shows them as they now are. Any other plate is *apart*, and has an Undo of its own.

use leptos::prelude::*;

use crate::app::components::{PanelEditing, Picks, StyleEditor, use_picks};
use crate::app::models::history::History;
use crate::app::models::plate::Plate;
use crate::app::route::{PlateRoute, Route};
use crate::app::router::{CurrentRoute, Router, use_router};
use crate::figure::Style;

#[derive(Clone, Copy)]
pub struct PlateEditor {
    /// With its panels in the order in which they are drawn.
    pub plate: Memo<PlateRoute>,
    pub common: Memo<Style>,
    /// The links of the plate on show since it was opened, if it is not the picks.
    pub history_apart: RwSignal<History<String>>,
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
        let editor = PlateEditor {
            plate: route.select(as_drawn),
            common: route.select(move |route| router.style.read().common_to(&route.panels)),
            history_apart: RwSignal::new(History::new(shown.get_untracked().href())),
            shown,
            route,
            router,
            picks,
        };
        Effect::new(move |last_arrival: Option<u64>| {
            let (arrival, shown) = (router.arrivals.get(), shown.get());
            // The link moves on a moment before this page is unmounted.
            if matches!(router.link.read_untracked().route, Route::Plate(_)) {
                untrack(|| match last_arrival == Some(arrival) {
                    true => editor.record(shown),
                    false => editor.arrive_at(shown),
                });
            }
            arrival
        });
        editor
    }

    pub fn shows_picks(self) -> bool {
        self.router.is_marked()
    }

    fn arrive_at(self, linked: Plate) {
        let picked = self.picks.plate.get();
        // A tab that has no history of picks has lost its storage, and then the link is all that there is.
        let has_picks = self.picks.history.read().has_steps();
        let shows_picks = has_picks && (self.shows_picks() || linked == picked);
        self.router.mark(shows_picks);
        if shows_picks {
            return self.show(picked);
        }
        let href = linked.href();
        let resumed = self.picks.edited_apart.get().filter(|it| *it.now() == href);
        self.history_apart
            .set(resumed.unwrap_or_else(|| History::new(href)));
    }

    fn record(self, edited: Plate) {
        if self.shows_picks() {
            return self.picks.set(edited);
        }
        let opened = Plate::of_href(self.history_apart.read().now());
        if self.picks.count() == 0 && edited != opened {
            // With nothing picked, a plate that is worked on becomes the picks.
            self.picks.set(opened);
            return self.pick_these();
        }
        self.history_apart.write().record(edited.href());
        if self.history_apart.read().has_steps() {
            self.picks.keep_apart(self.history_apart.get());
        }
    }

    /// Puts a plate in the place of the one on show.
    pub fn show(self, plate: Plate) {
        if plate != self.shown.get_untracked() {
            let link = self.route.link(|route| {
                route.selected.take_if(|it| *it >= plate.panels.len());
                route.panels = plate.panels;
            });
            self.router.replace(link.with_style(plate.style));
        }
    }

    /// Makes the plate on show the picks, in place of any others.
    pub fn pick_these(self) {
        let shown = self.shown.get_untracked();
        self.picks.set(shown.clone());
        self.picks
            .edited_apart
            .write()
            .take_if(|it| *it.now() == shown.href());
        self.router.mark(true);
    }

    /// Adds the plate on show to the picks, and goes to them. Gives the number of new panels, if there was room.
    pub fn add_to_picks(self) -> Option<usize> {
        let before = self.picks.count();
        self.picks
            .grow(|it| it.add_panels_of(self.shown.get()))
            .then(|| {
                self.router.push(self.picks.link());
                self.picks.count() - before
            })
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
        let set_common = move |style: Style| {
            // The selection is a place, which another panel may take in a new order.
            if style.sort != self.common.read_untracked().sort {
                self.select(None);
            }
            self.router.restyle(|it| *it = style);
        };
        PanelEditing {
            common: StyleEditor {
                style: self.common,
                set: Callback::new(set_common),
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
