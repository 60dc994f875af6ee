//! The controls for a figure's settings.

use leptos::prelude::*;

use super::Exported;
use crate::app::components::{Segmented, Select, Switch, TextField, choices};
use crate::app::models::text::sentence;
use crate::app::router::{Router, use_router};
use crate::figure::{Format, Style};

const PRESETS: [(&str, &str); 4] = [
    ("colour", "Colour"),
    ("journal", "Journal"),
    ("slides", "Slides"),
    ("wynn", "Wynn’s Figure 1"),
];
const LABELS: [(&str, &str); 3] = [("sizes", "sizes"), ("letters", "letters"), ("none", "none")];
const ORIENTATIONS: [(&str, &str); 8] = [
    ("given", "as shown"),
    ("90", "turned 90°"),
    ("180", "turned 180°"),
    ("270", "turned 270°"),
    ("mirror", "mirrored"),
    ("flip", "flipped"),
    ("transpose", "transposed"),
    ("antitranspose", "antitransposed"),
];

/// Reads and changes the link's style by the names of its settings.
#[derive(Clone, Copy)]
struct Settings {
    router: Router,
    /// Why the last change was refused.
    complaint: RwSignal<Option<String>>,
}

impl Settings {
    fn value(self, key: &'static str) -> Signal<String> {
        Signal::derive(move || {
            let mut all = self.router.style.read().settings().into_iter();
            all.find_map(|(name, value)| (name == key).then_some(value))
                .unwrap_or_default()
        })
    }

    fn setter(self, key: &'static str) -> impl Fn(String) {
        move |value| {
            self.router.restyle(|style| {
                self.complaint
                    .set(style.set(key, &value).err().map(sentence))
            })
        }
    }

    /// A preset changes the look, not what is shown.
    fn set_preset(self, preset: String) {
        let Style {
            graph,
            network,
            crosses,
            orientation,
            caption,
            columns,
            ..
        } = self.router.style.get_untracked();
        self.setter("preset")(preset);
        self.router.restyle(|style| {
            *style = Style {
                graph,
                network,
                crosses,
                orientation,
                caption,
                columns,
                ..style.clone()
            };
        });
    }
}

#[component]
pub fn ExportSettings(subject: Signal<Exported>, format: Memo<Format>) -> impl IntoView {
    let router = use_router();
    let settings = Settings {
        router,
        complaint: RwSignal::new(None),
    };
    let options = |table: &[(&str, &'static str)]| {
        choices(table.iter().map(|&(key, name)| (key.to_owned(), name)))
    };
    let has_crosses = move || match &*subject.read() {
        Exported::Quilt(entry) => entry.code.dissection().cross_count() > 0,
        _ => false,
    };
    view! {
        <div class="export-settings">
            <Segmented
                label="Preset"
                options=options(&PRESETS)
                value=settings.value("preset")
                on_change=move |preset| settings.set_preset(preset)
            />
            <div class="fields">
                <NumberField settings label="Width (mm)" key="width" />
                <NumberField settings label="Lines (pt)" key="line" />
                <NumberField settings label="Font (pt)" key="font" />
                <Show when=move || format.get() == Format::Png>
                    <NumberField settings label="Resolution (dpi)" key="dpi" />
                </Show>
            </div>
            <Show when=move || !matches!(*subject.read(), Exported::Step(_))>
                <div class="fields">
                    <Select
                        label="Labels"
                        options=options(&LABELS)
                        value=settings.value("labels")
                        on_change=settings.setter("labels")
                    />
                    <Select
                        label="Orientation"
                        options=options(&ORIENTATIONS)
                        value=settings.value("orientation")
                        on_change=settings.setter("orientation")
                    />
                    <Show when=has_crosses>
                        <NumberField settings label="Crosses (0–3 each)" key="crosses" />
                    </Show>
                    <Show when=move || matches!(*subject.read(), Exported::Plate(_))>
                        <NumberField settings label="Columns (0 chooses)" key="columns" />
                    </Show>
                </div>
                <div class="row" role="group" aria-label="Layers">
                    <LayerSwitch label="Fills" layer=|style| &mut style.fills />
                    <LayerSwitch label="Graph" layer=|style| &mut style.graph />
                    <LayerSwitch label="Cardinals" layer=|style| &mut style.cardinals />
                    <LayerSwitch label="Network" layer=|style| &mut style.network />
                    <LayerSwitch label="Unit grid" layer=|style| &mut style.grid />
                </div>
            </Show>
            <TextField
                label="Caption"
                placeholder="none"
                value=settings.value("caption")
                on_change=settings.setter("caption")
            />
            <ShowLet some=settings.complaint let:complaint>
                <p class="complaint" role="alert">{complaint}</p>
            </ShowLet>
        </div>
    }
}

#[component]
fn NumberField(settings: Settings, label: &'static str, key: &'static str) -> impl IntoView {
    view! { <TextField label inputmode="decimal" value=settings.value(key) on_change=settings.setter(key) /> }
}

#[component]
fn LayerSwitch(label: &'static str, layer: fn(&mut Style) -> &mut bool) -> impl IntoView {
    let router = use_router();
    view! {
        <Switch
            label
            checked=move || *layer(&mut router.style.get())
            on_change=move |on| router.restyle(|style| *layer(style) = on)
        />
    }
}
