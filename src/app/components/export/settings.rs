//! The controls for the settings that most figures leave alone.

use leptos::prelude::*;

use super::Exported;
use crate::app::components::{Choice, Select, Switch, TextField, choices};
use crate::app::models::conditions::sort_choices;
use crate::app::models::export::{set_orientation, set_view};
use crate::app::models::text::sentence;
use crate::app::router::use_router;
use crate::figure::{Format, Inset, Labels, Orientation, Spread, Style, View};

const LABELS: [(Labels, &str); 3] = [
    (Labels::Sizes, "sizes"),
    (Labels::Letters, "letters"),
    (Labels::None, "none"),
];
const SPREADS: [(Spread, &str); 3] = [
    (Spread::Off, "never"),
    (Spread::Auto, "if needed"),
    (Spread::On, "always"),
];
const ORIENTATIONS: [(Orientation, &str); 8] = [
    (Orientation::Given, "as given"),
    (Orientation::QuarterTurn, "turned 90°"),
    (Orientation::HalfTurn, "turned 180°"),
    (Orientation::ThreeQuarterTurn, "turned 270°"),
    (Orientation::Mirror, "mirrored"),
    (Orientation::Flip, "flipped"),
    (Orientation::Transpose, "transposed"),
    (Orientation::Antitranspose, "antitransposed"),
];
const VIEWS: [(View, &str); 7] = [
    (View::SQUARES, "squares"),
    (View::SQUARES.with(View::GRAPH), "squares + graph"),
    (View::SQUARES.with(View::NETWORK), "squares + network"),
    (
        View::SQUARES.with(View::GRAPH).with(View::NETWORK),
        "squares + both",
    ),
    (View::GRAPH, "graph"),
    (View::NETWORK, "network"),
    (View::GRAPH.with(View::NETWORK), "graph + network"),
];
const PANELS: [&str; 6] = [
    "View",
    "Second view",
    "Third view",
    "Fourth view",
    "Fifth view",
    "Sixth view",
];

#[component]
pub fn ExportSettings(subject: Signal<Exported>, format: Memo<Format>) -> impl IntoView {
    let is_plate = move || matches!(*subject.read(), Exported::Plate(_));
    view! {
        <div class="export-settings">
            <div class="fields">
                <SettingField label="Width (mm)" key="width" />
                <SettingField label="Max. height (mm)" key="height" />
                <SettingField label="Lines (pt)" key="line" />
                <SettingField label="Font (pt)" key="font" />
                <SettingField label="Least font (pt)" key="min-font" />
                <Show when=move || format.get() == Format::Png>
                    <SettingField label="Resolution (dpi)" key="dpi" />
                </Show>
            </div>
            <Show when=is_plate>
                <PlateSettings />
            </Show>
            <Show when=move || !matches!(*subject.read(), Exported::Step(_))>
                <QuiltSettings subject />
            </Show>
            <SettingField label="Caption" key="caption" placeholder="none" />
        </div>
    }
}

#[component]
fn PlateSettings() -> impl IntoView {
    let router = use_router();
    let sorts = sort_choices().map(|(sort, name)| (Some(sort), name));
    view! {
        <div class="fields">
            <SettingField label="Columns (0 chooses)" key="columns" />
            <Select
                label="Order"
                options=choices([(None, "as given")].into_iter().chain(sorts))
                value=move || router.style.read().sort
                on_change=move |sort| router.restyle(|style| style.sort = sort)
            />
        </div>
    }
}

#[component]
fn QuiltSettings(subject: Signal<Exported>) -> impl IntoView {
    let router = use_router();
    let quilt = Memo::new(move |_| match &*subject.read() {
        Exported::Quilt(entry) => Some(entry.code.dissection()),
        _ => None,
    });
    let is_single = move || quilt.read().is_some();
    let has_crosses = move || {
        quilt
            .read()
            .as_ref()
            .is_some_and(|quilt| quilt.cross_count() > 0)
    };
    // One quilt may always take one more panel.
    let panels = move || {
        0..PANELS
            .len()
            .min(router.style.read().views().len() + usize::from(is_single()))
    };
    let orient = move |orientation| {
        router.restyle(|style| match &*quilt.read_untracked() {
            Some(quilt) => set_orientation(style, quilt, orientation),
            None => style.orientation = orientation,
        });
    };
    view! {
        <div class="fields panels">
            <For each=panels key=|&index| index let:index>
                <PanelSelect index is_plate=!is_single() />
            </For>
        </div>
        <div class="fields">
            <Select
                label="Labels"
                options=choices(LABELS)
                value=move || router.style.read().labels
                on_change=move |labels| router.restyle(|style| style.labels = labels)
            />
            <Select
                label="Orientation"
                options=choices(ORIENTATIONS)
                value=move || router.style.read().orientation
                on_change=orient
            />
            <Select
                label="Spread"
                options=choices(SPREADS)
                value=move || router.style.read().spread
                on_change=move |spread| router.restyle(|style| style.spread = spread)
            />
            <SettingField label="Own labels" key="label" placeholder="such as a,b=?" />
            <SettingField label="Shade" key="shade" placeholder="such as a,e" />
            <Show when=is_single>
                <SettingField label="Highlight" key="highlight" placeholder="N-a-d-S" />
                <InsetSelect />
            </Show>
            <Show when=move || router.style.read().views().iter().any(|view| view.network)>
                <SettingField label="Node names" key="node-names" placeholder="such as N" />
            </Show>
            <Show when=has_crosses>
                <SettingField label="Crosses (0–3 each)" key="crosses" />
            </Show>
        </div>
        <div class="row" role="group" aria-label="Layers">
            <LayerSwitch label="Fills" layer=|style| &mut style.fills />
            <LayerSwitch label="N, E, S, W" layer=|style| &mut style.cardinals />
            <LayerSwitch label="Unit grid" layer=|style| &mut style.grid />
            <Show when=move || router.style.read().spread != Spread::Off>
                <LayerSwitch label="“not to scale”" layer=|style| &mut style.scale_note />
            </Show>
        </div>
    }
}

#[component]
fn PanelSelect(index: usize, is_plate: bool) -> impl IntoView {
    let router = use_router();
    let view = move || {
        let style = router.style.get();
        let style = if is_plate { style.for_plate() } else { style };
        style.views().get(index).copied()
    };
    let none = (index > 0).then_some((None, "none"));
    view! {
        <Select
            label=PANELS[index]
            options=choices(none.into_iter().chain(VIEWS.map(|(view, name)| (Some(view), name))))
            value=view
            on_change=move |view| router.restyle(|style| set_view(style, index, view))
        />
    }
}

/// The squares to magnify are picked by shading them first.
#[component]
fn InsetSelect() -> impl IntoView {
    let router = use_router();
    let options = Signal::derive(move || {
        let Style { inset, shade, .. } = router.style.get();
        let mut options = vec![
            (Inset::Off, "never"),
            (Inset::Auto, "if needed"),
            (Inset::On, "always"),
        ];
        let shaded = (!shade.is_empty()).then_some(Inset::Around(shade));
        if matches!(inset, Inset::Around(_)) && shaded.as_ref() != Some(&inset) {
            options.push((inset, "on chosen squares"));
        }
        options.extend(shaded.map(|inset| (inset, "on the shaded")));
        options
            .into_iter()
            .map(|(value, name)| Choice {
                value,
                name: name.to_owned(),
            })
            .collect()
    });
    view! {
        <Select
            label="Inset"
            options
            value=move || router.style.get().inset
            on_change=move |inset| router.restyle(|style| style.inset = inset)
        />
    }
}

/// One of the link's settings, by its name. Only those that take words have a placeholder.
#[component]
fn SettingField(
    label: &'static str,
    key: &'static str,
    #[prop(optional)] placeholder: &'static str,
) -> impl IntoView {
    let router = use_router();
    let value = move || {
        let mut all = router.style.read().settings().into_iter();
        all.find_map(|(name, value)| (name == key).then_some(value))
            .unwrap_or_default()
    };
    let on_change = move |text: String| {
        let mut style = router.style.get();
        style.set(key, &text).map_err(sentence)?;
        router.restyle(|it| *it = style);
        Ok(())
    };
    let inputmode = if placeholder.is_empty() {
        "decimal"
    } else {
        "text"
    };
    view! { <TextField label placeholder inputmode value on_change /> }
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
