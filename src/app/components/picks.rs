//! The dissections that have been picked for a plate. They last for the life of the tab.

use leptos::prelude::*;

use super::{Explained, Glossary, Toasts, tab_storage};
use crate::app::models::export::set_preset;
use crate::app::models::plate::panels_of_figure;
use crate::app::route::{Link, PlateRoute};
use crate::app::router::use_router;
use crate::figure::{MAX_PLATE_FIGURES, Panel, Style};
use crate::tiling::{Dissection, Subject};
use crate::worker::PanelCode;

const STORAGE_KEY: &str = "perkins-picks";

#[derive(Clone, Copy)]
pub struct Picks {
    /// The picks, as they lay when they were picked or as their plate has changed them.
    quilts: RwSignal<Vec<Panel>>,
    /// The picks' dissections in canonical orientation, so that a turned quilt is the same pick.
    identities: Memo<Vec<Dissection>>,
    /// Back and Forward go through these, and the picks follow. So Back undoes an edit, but never a pick.
    versions: StoredValue<Vec<PlateVersion>>,
    /// The plate as it was before Back or Forward took it to another version, until that version is worked on.
    before_back: StoredValue<Option<(Vec<Panel>, Style)>>,
    /// The settings of their plate, as it was last seen.
    pub style: RwSignal<Option<Style>>,
    toasts: Toasts,
}

/// The plate of the picks, as it was at one time.
struct PlateVersion {
    /// The panels that its link names.
    linked: Vec<Panel>,
    /// Those panels, after what has been picked and taken off since.
    current: Vec<Panel>,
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
            versions: StoredValue::new(Vec::new()),
            before_back: StoredValue::new(None),
            style: RwSignal::new(None),
            toasts,
        }
    }

    pub fn count(self) -> usize {
        self.quilts.read().len()
    }

    pub fn has(self, quilt: &Dissection) -> bool {
        let identities = self.identities.read();
        // A gallery asks of every thumbnail, and mostly nothing is picked.
        !identities.is_empty() && identities.contains(&quilt.canonical())
    }

    /// The pick that is just this panel, however it is turned. One that has since been named or given
    /// settings is the author's work, which only the plate's own Remove takes away.
    fn plain_pick(self, plain: &Panel) -> Option<Panel> {
        let (identities, picks) = (self.identities.read(), self.quilts.read());
        let identity = plain.dissection.canonical();
        let is_plain = |it: &Panel| it.settings.is_empty() && it.name == plain.name;
        let mut picks = picks.iter().zip(identities.iter());
        let (pick, _) = picks.find(|(pick, own)| **own == identity && is_plain(pick))?;
        Some(pick.clone())
    }

    /// Unless its dissection is picked already.
    pub fn add(self, quilt: Panel) {
        if !untrack(|| self.has(&quilt.dissection)) {
            self.append(quilt);
        }
    }

    /// Makes a change to the picks, and to each earlier version of their plate.
    fn change_every_version(self, change: impl Fn(&mut Vec<Panel>)) {
        self.quilts.update(&change);
        for version in self.versions.write_value().iter_mut() {
            change(&mut version.current);
        }
    }

    fn append(self, panel: Panel) {
        if untrack(|| self.count()) >= MAX_PLATE_FIGURES {
            return self.say_plate_is_full();
        }
        self.change_every_version(|panels| {
            panels.push(panel.clone());
            panels.truncate(MAX_PLATE_FIGURES);
        });
    }

    fn say_plate_is_full(self) {
        self.toasts.say(format!(
            "A plate holds at most {MAX_PLATE_FIGURES} figures."
        ));
    }

    /// Makes these panels the picks, as a version of their plate that Back can return to.
    pub fn set_version(self, panels: Vec<Panel>) {
        let mut versions = self.versions.write_value();
        versions.retain(|version| version.linked != panels);
        versions.push(PlateVersion {
            linked: panels.clone(),
            current: panels.clone(),
        });
        self.before_back.set_value(None);
        self.quilts.set(panels);
    }

    /// Shows a version that Back or Forward has led to.
    pub fn revisit(self, panels: Vec<Panel>, style: Style) {
        let before = self.before_back.get_value().unwrap_or_else(|| {
            let last_seen = self.style.get_untracked().unwrap_or(style.clone());
            (self.quilts.get_untracked(), last_seen)
        });
        self.set_version(panels);
        self.style.set(Some(style));
        self.before_back.set_value(Some(before));
    }

    /// Someone who goes Back through the plate's edits and out of its page was on the way elsewhere, and keeps them.
    pub fn leave_plate(self, is_by_back: bool) {
        let before = self.before_back.write_value().take();
        if let Some((panels, style)) = before.filter(|_| is_by_back) {
            self.set_version(panels);
            self.style.set(Some(style));
        }
    }

    /// What a plate has become, if a link's panels are a version of the picks.
    pub fn current_version_of(self, linked: &[Panel]) -> Option<Vec<Panel>> {
        let versions = self.versions.read_value();
        let version = versions.iter().find(|version| version.linked == linked)?;
        Some(version.current.clone())
    }

    /// Makes another plate's panels the picks, in place of the present ones.
    pub fn replace(self, panels: Vec<Panel>) {
        self.versions.write_value().clear();
        self.set_version(panels);
    }

    /// Puts another plate's panels ahead of the picks, and gives them all. With too many, nothing changes.
    pub fn join(self, panels: Vec<Panel>) -> Option<Vec<Panel>> {
        let mut others = self.quilts.get_untracked();
        others.retain(|it| !panels.contains(it));
        if panels.len() + others.len() > MAX_PLATE_FIGURES {
            self.say_plate_is_full();
            return None;
        }
        self.replace(panels);
        others.into_iter().for_each(|it| self.append(it));
        Some(self.quilts.get_untracked())
    }

    fn toggle(self, plain: Panel) {
        match untrack(|| self.plain_pick(&plain)) {
            Some(pick) => {
                self.toasts.say("Taken off the plate.");
                self.change_every_version(|panels| {
                    if let Some(position) = panels.iter().position(|it| *it == pick) {
                        panels.remove(position);
                    }
                });
            }
            None => {
                self.toasts
                    .say("Picked. Plate, at the top, puts all your picks in one figure.");
                self.append(plain);
            }
        }
    }

    pub fn clear(self) {
        self.versions.write_value().clear();
        self.before_back.set_value(None);
        self.quilts.write().clear();
        self.style.set(None);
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
        if style.colours != common.colours {
            picks
                .toasts
                .say("A plate has one set of colours, so this figure takes the plate’s.");
        }
        router.push(picks.plate());
    };
    view! {
        <Explained of=Glossary::Plate>
            <button type="button" on:click=add>"Add to the plate"</button>
        </Explained>
    }
}
