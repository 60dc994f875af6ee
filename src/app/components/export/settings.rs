//! The controls for the settings that most figures leave alone.

use leptos::prelude::*;

use super::{PanelEditing, StyleEditor};
use crate::app::components::{Select, SelectOption, Switch, TextField, choices};
use crate::app::models::conditions::sort_choices;
use crate::app::models::export::{available_layers, set_layer, set_orientation, set_view};
use crate::app::models::text::sentence;
use crate::figure::{Format, Inset, Labels, Layer, Orientation, Spread, Style, View};
use crate::tiling::Dissection;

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
const VIEW_LABELS: [&str; 6] = [
    "View",
    "Second view",
    "Third view",
    "Fourth view",
    "Fifth view",
    "Sixth view",
];

const LAYERS: [(Layer, &str); 7] = [
    (Layer::Squares, "squares"),
    (Layer::Labels, "labels"),
    (Layer::Vertices, "vertices"),
    (Layer::NorthSouth, "North-South edges"),
    (Layer::WestEast, "West-East edges"),
    (Layer::Cardinals, "cardinals"),
    (Layer::Network, "wires"),
];

/// The settings of the whole figure.
#[component]
pub fn ExportSettings(
    /// The figure's one dissection, if it is of one.
    quilt: Memo<Option<Dissection>>,
    panels: Option<PanelEditing>,
    is_step: bool,
    format: Memo<Format>,
) -> impl IntoView {
    let editor = panels.map_or_else(StyleEditor::of_link, |it| it.common);
    let has_cells = move || panels.is_some() || !is_step && editor.style.read().views().len() > 1;
    view! {
        <div class="export-settings">
            <div class="fields">
                <SettingField editor label="Width (mm)" key="width" />
                <SettingField editor label="Max. height (mm)" key="height" />
                <SettingField editor label="Lines (pt)" key="line" />
                <SettingField editor label="Font (pt)" key="font" />
                <SettingField editor label="Least font (pt)" key="min-font" />
                <Show when=move || format.get() == Format::Png>
                    <SettingField editor label="Resolution (dpi)" key="dpi" />
                </Show>
            </div>
            <Show when=has_cells>
                <GridSettings editor is_plate=panels.is_some() />
            </Show>
            {(!is_step).then(|| view! { <DissectionSettings editor quilt /> })}
            <SettingField editor label="Colours" key="colours" placeholder="such as shade=#fc0,fills=#eee,#cde" />
            <SettingField editor label="Caption" key="caption" placeholder="none" />
            <Show when=move || !is_step && (panels.is_some() || editor.style.read().spread != Spread::Off)>
                <SettingSwitch editor label="Say when it is “not to scale”" field=|style| &mut style.scale_note />
            </Show>
        </div>
    }
}

#[component]
fn GridSettings(editor: StyleEditor, is_plate: bool) -> impl IntoView {
    let sorts = sort_choices().map(|(sort, name)| (Some(sort), name));
    view! {
        <div class="fields">
            <SettingField editor label="Columns (0 chooses)" key="columns" />
            {is_plate.then(|| view! {
                <Select
                    label="Order"
                    options=choices([(None, "as given")].into_iter().chain(sorts))
                    value=move || editor.style.read().sort
                    on_change=move |sort| editor.change(|style| style.sort = sort)
                />
                <SettingSwitch editor label="Same scale" field=|style| &mut style.same_scale />
            })}
        </div>
        <SettingField editor label="Titles: auto, none, or words with {letter}, {name}, {side}, {order}" key="titles" placeholder="none" />
    }
}

/// The settings that say how a dissection is drawn. With no `quilt`, they are common to several.
#[component]
pub fn DissectionSettings(editor: StyleEditor, quilt: Memo<Option<Dissection>>) -> impl IntoView {
    let style = editor.style;
    let is_single = move || quilt.read().is_some();
    let has_crosses = move || quilt.read().as_ref().is_some_and(|it| it.cross_count() > 0);
    // There is always room for one more view.
    let views = move || 0..VIEW_LABELS.len().min(style.read().views().len() + 1);
    let orient = move |orientation| {
        editor.change(|style| match &*quilt.read_untracked() {
            Some(quilt) => set_orientation(style, quilt, orientation),
            None => style.orientation = orientation,
        });
    };
    view! {
        <div class="export-settings">
            <div class="fields panels">
                <For each=views key=|&index| index let:index>
                    <ViewSelect editor index />
                </For>
            </div>
            <div class="fields">
                <Select
                    label="Labels"
                    options=choices(LABELS)
                    value=move || style.read().labels
                    on_change=move |labels| editor.change(|style| style.labels = labels)
                />
                <Select label="Orientation" options=choices(ORIENTATIONS) value=move || style.read().orientation on_change=orient />
                <Select
                    label="Spread"
                    options=choices(SPREADS)
                    value=move || style.read().spread
                    on_change=move |spread| editor.change(|style| style.spread = spread)
                />
                <SettingField editor label="Own labels" key="label" placeholder="such as a,b=?" />
                <SettingField editor label="Shade" key="shade" placeholder="such as a,e" />
                <Show when=is_single>
                    <SettingField editor label="Only" key="only" placeholder="such as c,e,f" />
                    <SettingField editor label="Highlight" key="highlight" placeholder="N-a-d-S" />
                    <InsetSelect editor />
                </Show>
                <Show when=move || style.read().views().iter().any(|view| view.network)>
                    <SettingField editor label="Node names" key="node-names" placeholder="such as N" />
                </Show>
                <Show when=has_crosses>
                    <SettingField editor label="Crosses (0–3 each)" key="crosses" />
                </Show>
            </div>
            <div class="row" role="group" aria-label="Layers">
                <SettingSwitch editor label="Fills" field=|style| &mut style.fills />
                <SettingSwitch editor label="N, E, S, W" field=|style| &mut style.cardinals />
                <SettingSwitch editor label="Unit grid" field=|style| &mut style.grid />
                <Show when=move || style.with(|it| it.maths || !it.label.is_empty())>
                    <SettingSwitch editor label="Own labels are mathematics" field=|style| &mut style.maths />
                </Show>
            </div>
            <Show when=move || style.read().maths>
                <p class="hint">"Type 2x+y, L_a, x^{n+1} or α. TeX’s commands are printed as they stand."</p>
            </Show>
            <StageSwitches editor />
        </div>
    }
}

#[component]
fn StageSwitches(editor: StyleEditor) -> impl IntoView {
    let layers = move || {
        let available = available_layers(&editor.style.read());
        LAYERS
            .into_iter()
            .filter(move |(layer, _)| available.contains(layer))
    };
    let switch = move |(layer, label): (Layer, &'static str)| {
        view! {
            <Switch
                label
                checked=move || editor.style.read().shows(layer)
                on_change=move |on| editor.change(|style| set_layer(style, layer, on))
            />
        }
    };
    let is_stage = !editor.style.read_untracked().layers.is_empty();
    view! {
        <details open=is_stage>
            <summary>"A stage, for slides: leave out some layers"</summary>
            <div class="row">
                <For each=layers key=|&(_, name)| name children=switch />
            </div>
        </details>
    }
}

#[component]
fn ViewSelect(editor: StyleEditor, index: usize) -> impl IntoView {
    let none = (index > 0).then_some((None, "none"));
    view! {
        <Select
            label=VIEW_LABELS[index]
            options=choices(none.into_iter().chain(VIEWS.map(|(view, name)| (Some(view), name))))
            value=move || editor.style.read().views().get(index).copied()
            on_change=move |view| editor.change(|style| set_view(style, index, view))
        />
    }
}

/// The squares to magnify are picked by shading them first.
#[component]
fn InsetSelect(editor: StyleEditor) -> impl IntoView {
    let options = Signal::derive(move || {
        let Style { inset, shade, .. } = editor.style.get();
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
            .map(|(value, name)| SelectOption {
                value,
                name: name.to_owned(),
            })
            .collect()
    });
    view! {
        <Select
            label="Inset"
            options
            value=move || editor.style.get().inset
            on_change=move |inset| editor.change(|style| style.inset = inset)
        />
    }
}

/// One setting, by its name. Only those that take words have a placeholder.
#[component]
fn SettingField(
    editor: StyleEditor,
    label: &'static str,
    key: &'static str,
    #[prop(optional)] placeholder: &'static str,
) -> impl IntoView {
    let value = move || {
        let mut all = editor.style.read().settings().into_iter();
        all.find_map(|(name, value)| (name == key).then_some(value))
            .unwrap_or_default()
    };
    let on_change = move |text: String| {
        let mut style = editor.style.get();
        style.set(key, &text).map_err(sentence)?;
        editor.set.run(style);
        Ok(())
    };
    let inputmode = if placeholder.is_empty() {
        "decimal"
    } else {
        "text"
    };
    view! { <TextField label placeholder inputmode value on_change is_live=key == "caption" /> }
}

#[component]
fn SettingSwitch(
    editor: StyleEditor,
    label: &'static str,
    field: fn(&mut Style) -> &mut bool,
) -> impl IntoView {
    view! {
        <Switch
            label
            checked=move || *field(&mut editor.style.get())
            on_change=move |on| editor.change(|style| *field(style) = on)
        />
    }
}
