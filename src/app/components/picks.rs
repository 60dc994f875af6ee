//! The dissections that have been picked for a plate. They last for the life of the tab.

use leptos::prelude::*;

use super::{Explained, Glossary, Toasts, tab_storage};
use crate::app::route::{Link, PlateRoute};
use crate::figure::{MAX_PLATE_FIGURES, Style, Subject};
use crate::tiling::Dissection;

const STORAGE_KEY: &str = "perkins-picks";

#[derive(Clone, Copy)]
pub struct Picks {
    /// As they lay when they were picked.
    quilts: RwSignal<Vec<Subject>>,
    /// The same, each in its canonical orientation, so that a turned quilt is the same pick.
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
        let kept: Vec<(String, Option<String>)> =
            tab_storage::load(STORAGE_KEY).unwrap_or_default();
        let subject = |(slug, name): (String, _)| {
            Some(Subject {
                dissection: Dissection::from_slug(&slug).ok()?,
                name,
            })
        };
        let quilts = RwSignal::new(Vec::from_iter(kept.into_iter().filter_map(subject)));
        Effect::new(move || {
            let slugs = Vec::from_iter(
                quilts
                    .read()
                    .iter()
                    .map(|it| (it.dissection.slug(), it.name.clone())),
            );
            if tab_storage::keep(STORAGE_KEY, &slugs).is_err() {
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

    pub fn add(self, quilt: Subject) {
        match untrack(|| (self.has(&quilt.dissection), self.count())) {
            (true, _) => {}
            (_, ..MAX_PLATE_FIGURES) => self.quilts.write().push(quilt),
            _ => self.toasts.say(format!(
                "A plate holds at most {MAX_PLATE_FIGURES} figures."
            )),
        }
    }

    fn toggle(self, quilt: Subject) {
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

    pub fn subjects(self) -> Vec<Subject> {
        self.quilts.get()
    }

    pub fn plate(self) -> Link {
        let link = PlateRoute::link(self.subjects());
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
                on:click=move |_| picks.toggle(Subject { dissection: quilt.get(), name: name.get() })
            >
                "Pick for a plate"
            </button>
        </Explained>
    }
}
