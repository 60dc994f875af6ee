//! The list of a plate's panels, and the controls for the selected one.

use leptos::ev::KeyboardEvent;
use leptos::prelude::*;

use super::PlateEditor;
use crate::app::components::{DissectionSettings, Icon, IconButton, StyleEditor, TextField};
use crate::app::route::PlateRoute;
use crate::figure::{Panel, Titles};
use crate::worker::thumbnail_markup;

fn option_id(index: usize) -> String {
    format!("panel-{index}")
}

#[component]
pub fn PanelList(editor: PlateEditor) -> impl IntoView {
    let plate = editor.plate;
    let on_key = move |event: KeyboardEvent| {
        let step = |step: isize| match (event.shift_key(), plate.get().selected) {
            (true, _) => editor.edit(|plate| plate.move_selected(step)),
            (false, None) => editor.select(Some(0).filter(|_| !plate.read().panels.is_empty())),
            (false, selected) => editor.select(plate.get().neighbour(step).or(selected)),
        };
        match &*event.key() {
            _ if event.alt_key() || event.ctrl_key() || event.meta_key() => return,
            "ArrowLeft" | "ArrowUp" => step(-1),
            "ArrowRight" | "ArrowDown" => step(1),
            "Delete" | "Backspace" => editor.edit(PlateRoute::remove_selected),
            "Escape" => editor.select(None),
            _ => return,
        }
        event.prevent_default();
    };
    let count = Memo::new(move |_| plate.read().panels.len());
    view! {
        <Show when=move || { count.get() > 0 }>
            <div
                class="panel-list"
                role="listbox"
                tabindex="0"
                aria-label="Panels"
                aria-orientation="horizontal"
                aria-activedescendant=move || plate.read().selected.map(option_id)
                on:keydown=on_key
            >
                <For each=move || 0..count.get() key=|&index| index let:index>
                    <PanelOption editor index />
                </For>
            </div>
        </Show>
    }
}

#[component]
fn PanelOption(editor: PlateEditor, index: usize) -> impl IntoView {
    let panel = Memo::new(move |_| editor.plate.read().panels.get(index).cloned());
    let is_selected = Memo::new(move |_| editor.plate.read().selected == Some(index));
    // A thumbnail has the panel's own graph and shading, so that copies can be told apart.
    let markup = move || {
        let (panel, style) = panel
            .get()
            .map(|it| (it.dissection.clone(), it.style(&editor.common.read())))?;
        let mut marked = if style.only.is_empty() {
            style.shade.clone()
        } else {
            style.only.clone()
        };
        marked.retain(|&square| square < panel.order());
        let marked = Some(marked).filter(|it| !it.is_empty() || !style.fills);
        thumbnail_markup(&style.oriented(&panel), style.views()[0].graph, marked).ok()
    };
    let label = move || {
        let Panel {
            dissection, name, ..
        } = panel.get()?;
        Some(format!(
            "Panel {}: {}",
            index + 1,
            name.unwrap_or_else(|| dissection.description())
        ))
    };
    // A long list scrolls, and keeps the selected panel in view.
    let option = NodeRef::<leptos::html::Div>::new();
    Effect::new(move |_| {
        let option = option.get().filter(|_| is_selected.get())?;
        let list = option.parent_element()?;
        list.set_scroll_left(
            option.offset_left() - (list.client_width() - option.offset_width()) / 2,
        );
        Some(())
    });
    view! {
        <div
            role="option"
            id=option_id(index)
            node_ref=option
            title=label
            aria-label=label
            aria-selected=move || is_selected.get().to_string()
            on:click=move |_| editor.select(Some(index).filter(|_| !is_selected.get()))
        >
            // This was written with `figure::markup`.
            <div inner_html=markup></div>
            {index + 1}
        </div>
    }
}

#[component]
pub fn SelectedPanel(editor: PlateEditor, own: StyleEditor) -> impl IntoView {
    let panel = Memo::new(move |_| editor.plate.read().selected_panel().cloned());
    let number = Memo::new(move |_| editor.plate.read().selected.unwrap_or(0) + 1);
    let name = move || panel.get().and_then(|it| it.name).unwrap_or_default();
    let rename = move |name: String| {
        editor.edit(|plate| {
            if let Some(panel) = plate.selected_mut() {
                panel.name = Some(name.trim().to_owned()).filter(|it| !it.is_empty());
            }
        });
        Ok(())
    };
    let is_name_hidden = Memo::new(move |_| {
        !name().is_empty()
            && match &editor.common.read().titles {
                Titles::Auto => false,
                Titles::None => true,
                Titles::Template(template) => !template.contains("{name}"),
            }
    });
    let has_own_settings = move || {
        panel
            .read()
            .as_ref()
            .is_some_and(|it| !it.settings.is_empty())
    };
    view! {
        <section class="selected-controls" aria-label=move || format!("Panel {}", number.get())>
            <div class="row">
                <IconButton icon=Icon::BACK label="Move earlier" on_click=move || editor.edit(|it| it.move_selected(-1)) />
                <IconButton icon=Icon::FORWARD label="Move later" on_click=move || editor.edit(|it| it.move_selected(1)) />
                <button type="button" on:click=move |_| editor.edit(PlateRoute::duplicate_selected)>"Duplicate"</button>
                <button type="button" on:click=move |_| editor.edit(PlateRoute::remove_selected)>"Remove"</button>
            </div>
            <TextField label="Name" placeholder="none" value=name on_change=rename is_live=true />
            <Show when=move || is_name_hidden.get()>
                <p class="hint">"To show it, put {name} in Titles, under More settings."</p>
            </Show>
            <details>
                <summary>"Settings of panel " {number}</summary>
                <DissectionSettings editor=own quilt=Memo::new(move |_| panel.get().map(|it| it.dissection)) />
                <Show when=has_own_settings>
                    <button type="button" on:click=move |_| own.set.run(editor.common.get())>"Draw it like the rest"</button>
                </Show>
            </details>
        </section>
    }
}
