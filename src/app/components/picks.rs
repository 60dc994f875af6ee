//! The dissections that have been picked for a plate. They last for the life of the tab.

use leptos::prelude::*;

use super::{Explained, Glossary, Toasts, tab_storage};
use crate::app::models::export::set_preset;
use crate::app::models::plate::panels_of_figure;
use crate::app::route::{Link, PlateRoute};
use crate::app::router::use_router;
use crate::figure::{MAX_PLATE_FIGURES, Panel, Style};
use crate::tiling::Dissection;
use crate::tiling::Subject;
use crate::worker::PanelCode;

const STORAGE_KEY: &str = "perkins-picks";

#[derive(Clone, Copy)]
pub struct Picks {
    /// As they lay when they were picked, or as their plate has changed them.
    quilts: RwSignal<Vec<Panel>>,
    /// The picks' dissections in canonical orientation, so that a turned quilt is the same pick.
    identities: Memo<Vec<Dissection>>,
    /// The settings of their plate, as it was last seen.
    pub style: RwSignal<Option<Style>>,
    toasts: Toasts,
}

pub fn use_picks() -> Picks {
    expect_context()
}

impl Picks {
    pub fn new(toasts: Toasts) -> Picks {
        let kept: Vec<PanelCode> = tab_storage::load(STORAGE_KEY).unwrap_or_default();
        let quilts = RwSignal::new(Vec::from_iter(
            kept.into_iter().filter_map(PanelCode::panel),
        ));
        Effect::new(move || {
            let codes = Vec::from_iter(quilts.read().iter().map(PanelCode::new));
            if tab_storage::keep(STORAGE_KEY, &codes).is_err() {
                toasts.say("The browser has no room to keep the picks through a reload.");
            }
        });
        Picks {
            quilts,
            identities: Memo::new(move |_| {
                quilts
                    .read()
                    .iter()
                    .map(|it| it.dissection.canonical())
                    .collect()
            }),
            style: RwSignal::new(None),
            toasts,
        }
    }

    pub fn count(self) -> usize {
        self.quilts.read().len()
    }

    fn position(self, quilt: &Dissection) -> Option<usize> {
        let identities = self.identities.read();
        // A gallery asks of every thumbnail, and mostly nothing is picked.
        let identity = (!identities.is_empty()).then(|| quilt.canonical())?;
        identities.iter().position(|it| *it == identity)
    }

    pub fn has(self, quilt: &Dissection) -> bool {
        self.position(quilt).is_some()
    }

    /// Unless its dissection is picked already.
    pub fn add(self, quilt: Panel) {
        if !untrack(|| self.has(&quilt.dissection)) {
            self.append(quilt);
        }
    }

    fn append(self, panel: Panel) {
        match untrack(|| self.count()) {
            ..MAX_PLATE_FIGURES => self.quilts.write().push(panel),
            _ => self.toasts.say(format!(
                "A plate holds at most {MAX_PLATE_FIGURES} figures."
            )),
        }
    }

    pub fn set(self, panels: Vec<Panel>) {
        self.quilts.set(panels);
    }

    /// Picks some panels, ahead of any other dissections that were picked.
    pub fn put_first(self, panels: Vec<Panel>) {
        let before = self.quilts.get_untracked();
        self.set(panels);
        let others = Vec::from_iter(
            before
                .into_iter()
                .filter(|it| !untrack(|| self.has(&it.dissection))),
        );
        others.into_iter().for_each(|it| self.append(it));
    }

    fn toggle(self, quilt: Panel) {
        match untrack(|| self.position(&quilt.dissection)) {
            Some(position) => drop(self.quilts.write().remove(position)),
            None => {
                self.toasts
                    .say("Picked. Plate, at the top, puts all your picks in one figure.");
                self.add(quilt);
            }
        }
    }

    pub fn clear(self) {
        self.quilts.write().clear();
    }

    pub fn panels(self) -> Vec<Panel> {
        self.quilts.get()
    }

    pub fn plate(self) -> Link {
        let link = PlateRoute::link(self.panels());
        match self.style.get() {
            Some(style) => link.with_style(style),
            None => link,
        }
    }
}

#[component]
pub fn PickButton(quilt: Signal<Dissection>, name: Signal<Option<String>>) -> impl IntoView {
    let picks = use_picks();
    view! {
        <Explained of=Glossary::Plate>
            <button
                type="button"
                aria-pressed=move || picks.has(&quilt.read()).to_string()
                on:click=move |_| picks.toggle(Subject { dissection: quilt.get(), name: name.get() }.into())
            >
                "Pick for a plate"
            </button>
        </Explained>
    }
}

/// This button adds the link's figure to the picks, with its settings, and goes to their plate.
#[component]
pub fn AddToPlateButton(quilt: Signal<Dissection>) -> impl IntoView {
    let (router, picks) = (use_router(), use_picks());
    let add = move |_| {
        let style = router.style.get();
        if picks.count() == 0 {
            let mut common = PlateRoute::usual_style();
            set_preset(&mut common, style.preset);
            picks.style.set(Some(Style {
                colours: style.colours.clone(),
                ..common
            }));
        }
        let common = picks.plate().figure.style;
        panels_of_figure(&quilt.read(), &style, &common)
            .into_iter()
            .for_each(|it| picks.append(it));
        let (panels, selected) = (
            picks.panels(),
            picks
                .count()
                .checked_sub(1)
                .filter(|_| common.sort.is_none()),
        );
        router.push(Link::to(PlateRoute { panels, selected }).with_style(common));
    };
    view! {
        <Explained of=Glossary::Plate>
            <button type="button" on:click=add>"Add to the plate"</button>
        </Explained>
    }
}
