//! The dissections that have been picked for a plate. They last for the life of the tab.

use leptos::prelude::*;

use super::{Explained, Glossary, Toasts, tab_storage};
use crate::app::models::export::set_preset;
use crate::app::models::history::History;
use crate::app::models::plate::{Plate, panels_of_figure};
use crate::app::route::Link;
use crate::app::router::use_router;
use crate::figure::{MAX_PLATE_FIGURES, Panel};
use crate::tiling::{Dissection, Subject};

const STORAGE_KEY: &str = "perkins-plates";
/// The tab's storage is small, and each step holds a whole plate.
const UNDO_STEPS: usize = 100;

#[derive(Clone, Copy)]
pub struct Picks {
    /// The picks, as they lay when they were picked or as the plate's page has changed them.
    pub plate: Memo<Plate>,
    /// The links of that plate, through all its changes on any page.
    pub history: RwSignal<History<String>>,
    /// The same for the plate that was last edited apart from the picks, so that leaving it loses nothing.
    pub edited_apart: RwSignal<Option<History<String>>>,
    /// The picks' dissections in canonical orientation, so that a turned quilt is the same pick.
    identities: Memo<Vec<Dissection>>,
    toasts: Toasts,
}

pub fn use_picks() -> Picks {
    expect_context()
}

impl Picks {
    pub fn new(toasts: Toasts) -> Picks {
        let (history, edited_apart) = tab_storage::load(STORAGE_KEY)
            .unwrap_or_else(|| (History::new(Plate::default().href()), None));
        let (history, edited_apart) = (RwSignal::new(history), RwSignal::new(edited_apart));
        let plate = Memo::new(move |_| Plate::of_href(history.read().now()));
        Effect::watch(
            move || (history.get(), edited_apart.get()),
            move |plates, _, _| {
                if tab_storage::keep(STORAGE_KEY, plates).is_err() {
                    toasts.say("The browser has no room to keep the picks through a reload.");
                }
            },
            false,
        );
        let canonical = |panel: &Panel| panel.dissection.canonical();
        Picks {
            plate,
            history,
            edited_apart,
            identities: Memo::new(move |_| plate.read().panels.iter().map(canonical).collect()),
            toasts,
        }
    }

    pub fn set(self, plate: Plate) {
        let mut history = self.history.write();
        history.record(plate.href());
        history.keep_latest(UNDO_STEPS);
    }

    pub fn keep_apart(self, mut history: History<String>) {
        history.keep_latest(UNDO_STEPS);
        self.edited_apart.set(Some(history));
    }

    pub fn count(self) -> usize {
        self.plate.read().panels.len()
    }

    pub fn has(self, quilt: &Dissection) -> bool {
        let identities = self.identities.read();
        // A gallery asks of every thumbnail, and mostly nothing is picked.
        !identities.is_empty() && identities.contains(&quilt.canonical())
    }

    /// The place of the pick that is just this panel, however it is turned. One that has since been named or
    /// given settings is the author's work, which only the plate's own Remove takes away.
    fn plain_pick(self, plain: &Panel) -> Option<usize> {
        let (identities, plate) = (self.identities.read(), self.plate.read());
        let identity = plain.dissection.canonical();
        let is_plain = |it: &Panel| it.settings.is_empty() && it.name == plain.name;
        let mut picks = plate.panels.iter().zip(identities.iter());
        picks.position(|(pick, own)| *own == identity && is_plain(pick))
    }

    /// Unless its dissection is picked already.
    pub fn add(self, quilt: Panel) {
        if !untrack(|| self.has(&quilt.dissection)) {
            self.grow(|plate| plate.panels.push(quilt));
        }
    }

    /// Makes a change that adds panels, and says whether there was room. If not, nothing changes.
    pub fn grow(self, change: impl FnOnce(&mut Plate)) -> bool {
        let mut plate = self.plate.get_untracked();
        change(&mut plate);
        let has_room = plate.panels.len() <= MAX_PLATE_FIGURES;
        match has_room {
            true => self.set(plate),
            false => self.toasts.say(format!(
                "A plate holds at most {MAX_PLATE_FIGURES} figures."
            )),
        }
        has_room
    }

    fn toggle(self, plain: Panel) {
        if let Some(place) = untrack(|| self.plain_pick(&plain)) {
            let mut plate = self.plate.get_untracked();
            plate.panels.remove(place);
            self.set(plate);
            self.toasts.say("Taken off the plate.");
        } else if self.grow(|plate| plate.panels.push(plain)) {
            self.toasts.say("Picked. See Plate, at the top.");
        }
    }

    pub fn link(self) -> Link {
        self.plate.get().link()
    }
}

#[component]
pub fn PickButton(quilt: Signal<Dissection>, name: Signal<Option<String>>) -> impl IntoView {
    let picks = use_picks();
    let panel = move || {
        Panel::from(Subject {
            dissection: quilt.get(),
            name: name.get(),
        })
    };
    let label = move || match picks.plain_pick(&panel()) {
        Some(_) => "Take off the plate",
        None if picks.has(&quilt.read()) => "Pick it again",
        None => "Pick for a plate",
    };
    view! {
        <Explained of=Glossary::Plate>
            <button type="button" on:click=move |_| picks.toggle(panel())>{label}</button>
        </Explained>
    }
}

/// This button adds the link's figure to the picks, with its settings, and goes to their plate.
#[component]
pub fn AddToPlateButton(quilt: Signal<Dissection>) -> impl IntoView {
    let (router, picks) = (use_router(), use_picks());
    let add = move |_| {
        let style = router.style.get();
        let has_room = picks.grow(|plate| {
            if plate.panels.is_empty() {
                *plate = Plate::default();
                set_preset(&mut plate.style, style.preset);
                plate.style.colours = style.colours.clone();
            }
            let panels = panels_of_figure(&quilt.read(), &style, &plate.style);
            plate.panels.extend(panels);
        });
        if has_room {
            if style.colours != picks.plate.read().style.colours {
                picks
                    .toasts
                    .say("A plate has one set of colours, so this figure takes the plate’s.");
            }
            router.push(picks.link());
        }
    };
    view! {
        <Explained of=Glossary::Plate>
            <button type="button" on:click=add>"Add to the plate"</button>
        </Explained>
    }
}
