//! Plate: several panels put together as one figure.

mod editor;
mod panel_list;

use leptos::prelude::*;

use self::editor::PlateEditor;
use self::panel_list::{PanelList, SelectedPanel};
use crate::app::components::{ExportPanel, Exported, UndoButtons, use_picks, use_toasts};
use crate::app::models::plate::Plate;
use crate::app::models::text::counted;
use crate::app::route::{BrowseRoute, Link, PlateRoute};
use crate::app::router::{CurrentRoute, use_router};
use crate::worker::PanelCode;

#[component]
pub fn PlatePage(route: CurrentRoute<PlateRoute>) -> impl IntoView {
    let (router, picks, toasts) = (use_router(), use_picks(), use_toasts());
    let editor = PlateEditor::new(route);
    let subject =
        route.select(|route| Exported::Plate(route.panels.iter().map(PanelCode::new).collect()));
    let count = route.select(|route| route.panels.len());
    let is_apart = Memo::new(move |_| picks.count() > 0 && !editor.shows_picks());
    let restore = Callback::new(move |href: String| editor.show(Plate::of_href(&href)));
    let clear = move |_| {
        editor.show(Plate::default());
        toasts.say("The picks are cleared. Undo brings them back.");
    };
    let add_more = move |_| {
        editor.pick_these();
        router.push(router.last_link_or(Link::to(BrowseRoute::default())));
        toasts.say("Pick for a plate adds a quilt. Plate, at the top, leads back.");
    };
    let other_href = move || {
        let other = picks.edited_apart.read().as_ref()?.now().clone();
        editor.shows_picks().then_some(other)
    };
    let panels = editor.panel_editing();
    view! {
        <div class="page-title">
            <h1>"A plate of " {move || counted(count.get(), "dissection", "dissections")}</h1>
            <div class="row">
                <ShowLet some=other_href let:href>
                    <a href=href>"The other plate that you edited"</a>
                </ShowLet>
                <span class="cluster">
                    <Show when=move || editor.shows_picks() fallback=move || view! { <UndoButtons history=editor.history_apart restore /> }>
                        <UndoButtons history=picks.history restore />
                    </Show>
                </span>
                <Show when=move || !is_apart.get()>
                    <button type="button" on:click=add_more>"Add more"</button>
                </Show>
                <Show when=move || { editor.shows_picks() && count.get() > 0 }>
                    <button type="button" on:click=clear>"Clear the picks"</button>
                </Show>
            </div>
        </div>
        <Show when=move || is_apart.get()>
            <OtherPlate editor />
        </Show>
        <ExportPanel subject name="plate" panels>
            <PanelList editor />
            <Show when=move || panels.selected.get().is_some()>
                <SelectedPanel editor own=panels.own />
            </Show>
        </ExportPanel>
    }
}

/// The choices for a plate that was opened while the tab has picks of its own.
#[component]
fn OtherPlate(editor: PlateEditor) -> impl IntoView {
    let (picks, toasts) = (use_picks(), use_toasts());
    let add = move |_| match editor.add_to_picks() {
        None => {}
        Some(0) => toasts.say("Your picks have all of those already."),
        Some(added) => toasts.say(format!(
            "Added {}, under your plate’s caption, titles and colours.",
            counted(added, "panel", "panels")
        )),
    };
    let replace = move |_| {
        editor.pick_these();
        toasts.say("These are now your picks. Undo brings back the others.");
    };
    view! {
        <div class="row other-plate">
            <span class="hint">
                "This plate is apart from your picks, which are a "
                <a href=move || picks.link().href()>
                    "plate of " {move || counted(picks.count(), "dissection", "dissections")}
                </a>
                "."
            </span>
            <button type="button" on:click=add>"Add these to my picks"</button>
            <button type="button" on:click=replace>"Replace my picks"</button>
        </div>
    }
}
