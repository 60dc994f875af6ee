//! The dissections of a file, browsed as an order is.

use leptos::prelude::*;

use crate::app::components::{
    ActiveFilters, Gallery, GalleryState, GroupingProgress, ListChoice, ListToolbar, Notice,
};
use crate::app::models::conditions::list_title;
use crate::app::route::OpenRoute;
use crate::app::router::CurrentRoute;

#[component]
pub fn OpenedListing(
    route: CurrentRoute<OpenRoute>,
    gallery: GalleryState,
    /// How many there are with no filter.
    count: Memo<usize>,
    /// Whether they come from lines of a text, and not from arranging sizes.
    has_lines: bool,
) -> impl IntoView {
    let choice = ListChoice {
        filter: route.select(|route| route.filter.clone()),
        set_filter: Callback::new(move |(filter, selected)| {
            route.push(|route| (route.filter, route.selected) = (filter, selected))
        }),
        with_graphs: route.select(|route| route.with_graphs),
        set_with_graphs: Callback::new(move |on| route.replace(|route| route.with_graphs = on)),
        is_file: true,
    };
    let title = move || {
        let filter = choice.filter.read();
        let is_filtered = !filter.conditions().is_empty();
        list_title(
            &filter,
            is_filtered,
            gallery.summary.read().as_ref(),
            count.get(),
            true,
            ["dissection", "dissections"],
        )
    };
    // Each letter narrows the list, and none is a step for Back.
    let find = move |event| {
        route.replace(|route| {
            (route.filter.find, route.selected) = (event_target_value(&event), None)
        })
    };
    view! {
        <div class="headline">
            <h2>{title}</h2>
            <GroupingProgress gallery />
            <ListToolbar choice gallery among=RwSignal::new(None) file_name="dissections" />
        </div>
        <Show when=move || has_lines>
            <label class="field find-code">
                <span>"Find"</span>
                <input
                    type="text"
                    autocomplete="off"
                    placeholder="a name, a line’s number, or a code"
                    prop:value=move || choice.filter.read().find.clone()
                    on:input=find
                />
            </label>
        </Show>
        <ActiveFilters choice />
        <Show when=move || gallery.is_complete.get() && gallery.count() == 0>
            <Notice title="Nothing passes these filters" message="Loosen one, or clear them all." />
        </Show>
        <Gallery state=gallery choice has_lines />
    }
}
