//! Plate: several panels put together as one figure.

mod panel_list;

use leptos::prelude::*;

use self::panel_list::{PanelList, SelectedPanel};
use crate::app::components::{
    ExportPanel, Exported, PanelEditing, Picks, StyleEditor, Toasts, use_picks, use_toasts,
};
use crate::app::models::text::counted;
use crate::app::route::{BrowseRoute, Link, PlateRoute, Route};
use crate::app::router::{CurrentRoute, Router, use_router};
use crate::figure::{Panel, Style};
use crate::worker::PanelCode;

/// The plate of the link, and the way to change it.
#[derive(Clone, Copy)]
struct PlateEditor {
    /// With its panels in the order in which they are drawn.
    plate: Memo<PlateRoute>,
    common: Memo<Style>,
    /// Whether it is the plate of the tab's picks, which then change with it.
    shows_picks: Memo<bool>,
    route: CurrentRoute<PlateRoute>,
    router: Router,
    picks: Picks,
    toasts: Toasts,
}

impl PlateEditor {
    fn new(route: CurrentRoute<PlateRoute>) -> PlateEditor {
        let (router, picks) = (use_router(), use_picks());
        let as_drawn = move |route: &PlateRoute| {
            let mut plate = route.clone();
            plate.sort_as_drawn(&router.style.read());
            plate
        };
        PlateEditor {
            plate: route.select(as_drawn),
            common: route.select(move |route| router.style.read().common_to(&route.panels)),
            shows_picks: route
                .select(move |route| picks.count() > 0 && route.panels == picks.panels()),
            route,
            router,
            picks,
            toasts: use_toasts(),
        }
    }

    fn linked_panels(self) -> Vec<Panel> {
        untrack(|| self.route.with(|route| route.panels.clone()))
    }

    /// The present link, with other panels.
    fn link_with(self, panels: Vec<Panel>) -> Link {
        self.route.link(|route| {
            route.selected.take_if(|it| *it >= panels.len());
            route.panels = panels;
        })
    }

    /// Keeps the picks in step with the link, if that shows their plate. A link or a file that is opened shows just
    /// what it has, even if that was once their plate.
    fn follow(self, link: Link) {
        // The link moves on a moment before this page is unmounted.
        let Route::Plate(PlateRoute { panels, .. }) = link.route else {
            return;
        };
        let current = match self.shows_picks.get() {
            true => Some(panels),
            false => self
                .picks
                .current_version_of(&panels)
                .filter(|_| self.router.is_revisit()),
        };
        match current {
            Some(panels) if self.router.is_revisit() => {
                self.picks.revisit(panels.clone(), link.figure.style);
                self.router.redirect(self.link_with(panels));
            }
            Some(panels) => {
                self.picks.set_version(panels);
                self.picks.style.set(Some(link.figure.style));
            }
            None => {}
        }
    }

    fn select(self, selected: Option<usize>) {
        self.route.replace(|route| route.selected = selected);
    }

    /// Makes a change that Back undoes. The order and the overlay become explicit, so that only what was
    /// changed looks different.
    fn edit(self, change: impl FnOnce(&mut PlateRoute)) {
        let mut plate = self.plate.get_untracked();
        change(&mut plate);
        if plate == self.plate.get_untracked() {
            return;
        }
        // With nothing picked, a plate that is worked on becomes the tab's own.
        if untrack(|| self.shows_picks.get() || self.picks.count() == 0) {
            self.picks.set_version(self.linked_panels());
            self.picks.set_version(plate.panels.clone());
        }
        let mut link = untrack(|| self.route.link(|route| *route = plate));
        link.figure.style = Style {
            sort: None,
            ..self.common.get_untracked()
        };
        self.router.push(link);
    }

    fn remove_selected(self) {
        if self.plate.read_untracked().selected.is_some() {
            self.edit(PlateRoute::remove_selected);
            self.toasts
                .say("Removed. The browser’s Back button restores it.");
        }
    }

    fn panel_editing(self) -> PanelEditing {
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

#[component]
pub fn PlatePage(route: CurrentRoute<PlateRoute>) -> impl IntoView {
    let editor = PlateEditor::new(route);
    let PlateEditor {
        router,
        picks,
        shows_picks,
        toasts,
        ..
    } = editor;
    let subject =
        route.select(|route| Exported::Plate(route.panels.iter().map(PanelCode::new).collect()));
    let count = route.select(|route| route.panels.len());
    Effect::watch(
        move || router.link.get(),
        move |link, _, _| editor.follow(link.clone()),
        true,
    );
    on_cleanup(move || picks.leave_plate(router.is_revisit()));
    let is_apart = Memo::new(move |_| picks.count() > 0 && !shows_picks.get());
    let pick_these = move || {
        picks.replace(editor.linked_panels());
        picks.style.set(Some(router.style.get()));
    };
    let join = move |_| {
        if let Some(joined) = picks.join(editor.linked_panels()) {
            picks.style.set(Some(router.style.get()));
            router.replace(editor.link_with(joined));
        }
    };
    let toggle_picks = move |_| {
        if shows_picks.get() {
            picks.clear();
            toasts.say("The picks are cleared. This plate stays, and Pick these brings them back.");
        } else {
            pick_these();
        }
    };
    let add_more = move |_| {
        picks.set_version(editor.linked_panels());
        picks.style.set(Some(router.style.get()));
        router.push(router.last_link_or(Link::to(BrowseRoute::default())));
        toasts.say("Pick for a plate adds a quilt. Plate, at the top, leads back.");
    };
    let panels = editor.panel_editing();
    view! {
        <div class="page-title">
            <h1>"A plate of " {move || counted(count.get(), "dissection", "dissections")}</h1>
            <Show when=move || !is_apart.get()>
                <div class="row">
                    <button type="button" on:click=add_more>"Add more"</button>
                    <Show when=move || { count.get() > 0 }>
                        <button type="button" on:click=toggle_picks>
                            {move || if shows_picks.get() { "Clear the picks" } else { "Pick these" }}
                        </button>
                    </Show>
                </div>
            </Show>
        </div>
        <Show when=move || is_apart.get()>
            <div class="row other-plate">
                <span class="hint">
                    "Plate, at the top, leads to another plate, of "
                    {move || counted(picks.count(), "dissection", "dissections")}
                    ". To add more to this one, first choose:"
                </span>
                <button type="button" on:click=join>"Join the two"</button>
                <button type="button" on:click=move |_| pick_these()>"Discard the other"</button>
            </div>
        </Show>
        <ExportPanel subject name="plate" panels>
            <PanelList editor />
            <Show when=move || panels.selected.get().is_some()>
                <SelectedPanel editor own=panels.own />
            </Show>
        </ExportPanel>
    }
}
