//! The controls of a gallery, for an order and for an opened file alike. Most fold away, so that the quilts
//! get the room.

mod download;
mod filters;
mod histogram;

use leptos::prelude::*;

use self::download::Downloads;
pub use self::filters::ActiveFilters;
use self::filters::Filters;
use super::{
    Explained, GalleryState, Glossary, Menu, OpenMenu, Select, Switch, TextField, choices,
};
use crate::app::models::text::{grouped, number_up_to};
use crate::catalogue::{Filter, Relatives};
use crate::relations::Grouping;
use crate::tiling::Dissection;

const GROUPINGS: [(Option<Grouping>, &str); 3] = [
    (None, "every quilt"),
    (Some(Grouping::Family), "families"),
    (Some(Grouping::Sizes), "sets of sizes"),
];

/// How a page's link says to show its list, and how to change that.
#[derive(Clone, Copy)]
pub struct ListChoice {
    pub filter: Memo<Filter>,
    /// Takes a new filter, and the quilt to select in it. With none, the first is selected.
    pub set_filter: Callback<(Filter, Option<Dissection>)>,
    pub with_graphs: Memo<bool>,
    pub set_with_graphs: Callback<bool>,
    /// Whether it is a file's, and so has an order of its own.
    pub is_file: bool,
}

impl ListChoice {
    /// The selected quilt may not pass the new filter, so the selection goes back to the first.
    pub fn refilter(self, change: impl FnOnce(&mut Filter)) {
        self.refilter_on(None, change);
    }

    /// Takes conditions away. Closing a group goes back to the card that it was opened from.
    pub fn loosen(self, change: impl FnOnce(&mut Filter)) {
        let opened_from = self
            .filter
            .read_untracked()
            .only
            .as_ref()
            .map(Relatives::of);
        self.refilter_on(opened_from, change);
    }

    pub fn refilter_on(self, quilt: Option<Dissection>, change: impl FnOnce(&mut Filter)) {
        let mut filter = self.filter.get_untracked();
        change(&mut filter);
        self.set_filter.run((filter, quilt));
    }
}

/// The toolbar's children join the controls under More.
#[component]
pub fn ListToolbar(
    choice: ListChoice,
    gallery: GalleryState,
    among: OpenMenu,
    /// The name of a download, without its ending.
    #[prop(into)]
    file_name: Signal<String>,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    const FILTER: &str = "Filter";
    let show = move |grouping| {
        // A quilt that was chosen stays selected, in its group. The first of a list is no choice.
        let is_chosen = gallery.cursor.get_untracked().is_some_and(|it| it > 0);
        let chosen = gallery.selected.get_untracked().filter(|_| is_chosen);
        choice.refilter_on(chosen, |filter| {
            // A set of sizes stays open to show its families. Otherwise the whole list is meant.
            filter
                .only
                .take_if(|it| it.grouping == Grouping::Family || grouping == Some(Grouping::Sizes));
            filter.grouping = grouping;
        });
    };
    view! {
        <span class="grouping">
            <Explained of=Glossary::Family>
                <Select
                    label="Show"
                    options=choices(GROUPINGS)
                    value=move || choice.filter.read().grouping_in_force()
                    on_change=show
                />
            </Explained>
        </span>
        <Menu label=FILTER among>
            // The histogram is not redrawn for nobody while quilts stream in.
            <Show when=move || among.get() == Some(FILTER)>
                <Filters choice summary=gallery.summary />
            </Show>
        </Menu>
        <Menu label="Download" among>
            <Downloads gallery file_name />
        </Menu>
        <Menu label="More" among>
            <div class="gallery-tools" role="group" aria-label="More controls">
                <GoTo gallery />
                <Explained of=Glossary::Graph>
                    <Switch label="Graphs" checked=choice.with_graphs on_change=move |on| choice.set_with_graphs.run(on) />
                </Explained>
                {children.map(|children| children())}
            </div>
        </Menu>
    }
}

#[component]
fn GoTo(gallery: GalleryState) -> impl IntoView {
    let number = move || {
        gallery
            .cursor
            .get()
            .map(|position| grouped(position + 1))
            .unwrap_or_default()
    };
    let go_to_number =
        move |text: String| number_up_to(&text, gallery.count()).map(|it| gallery.go_to(it - 1));
    let go_to_random =
        move |_| gallery.go_to((js_sys::Math::random() * gallery.count() as f64) as usize);
    view! {
        <TextField label="Number" inputmode="numeric" value=number on_change=go_to_number />
        <button type="button" on:click=go_to_random>"Random"</button>
    }
}
