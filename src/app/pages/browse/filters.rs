//! The controls that narrow and sort the list, and the conditions in force.

use std::ops::RangeInclusive;

use leptos::prelude::*;

use super::histogram::Histogram;
use crate::app::components::{
    Choice, Explained, Glossary, Icon, IconImage, Select, Switch, TextField, choices,
};
use crate::app::models::browse::{sort_choices, symmetry_choices};
use crate::app::route::{BrowseRoute, parse_range, parse_sizes, print_range, print_sizes};
use crate::app::router::{CurrentRoute, use_router};
use crate::catalogue::{Kind, Summary};

#[component]
pub fn Filters(route: CurrentRoute<BrowseRoute>, summary: Memo<Option<Summary>>) -> impl IntoView {
    let router = use_router();
    let filter = route.select(|route| route.filter.clone());
    // The selected quilt may not pass the new filter, so the selection goes back to the first.
    let refilter = move |change: &dyn Fn(&mut BrowseRoute)| {
        let link = route.link(|route| {
            change(route);
            route.selected = None;
        });
        router.push(link.without_crosses());
    };
    let sides = route.select(|route| route.filter.sides.clone());
    let set_sides = Callback::new(move |sides: Option<RangeInclusive<u64>>| {
        refilter(&|route| route.filter.sides = sides.clone());
    });
    let set_crosses = Callback::new(move |crosses: Option<RangeInclusive<u64>>| {
        refilter(&|route| route.filter.crosses = crosses.clone());
    });
    let set_sizes = move |text: String| {
        let sizes = parse_sizes(&text).ok_or_else(|| not_understood(&text, "5, 3, 3"))?;
        refilter(&|route| route.filter.sizes = sizes.clone());
        Ok(())
    };
    let symmetries = Signal::derive(move || {
        let choices = symmetry_choices(summary.read().as_ref());
        choices
            .into_iter()
            .map(|(value, name)| Choice { value, name })
            .collect::<Vec<_>>()
    });
    view! {
        <div role="group" aria-label="Filters">
            <Histogram summary sides set_sides />
            <div class="filters">
                <RangeField label="Side" example="13, 10 to 13, or 10+" range=sides on_change=set_sides />
                <Select
                    label="Symmetry"
                    options=symmetries
                    value=route.select(|route| route.filter.symmetry)
                    on_change=move |symmetry| refilter(&|route| route.filter.symmetry = symmetry)
                />
                <Explained of=Glossary::Cross>
                    <RangeField
                        label="Crosses"
                        example="0, 2 to 4, or 2+"
                        range=route.select(|route| route.filter.crosses.clone())
                        on_change=set_crosses
                    />
                </Explained>
                <Explained of=Glossary::Simple>
                    <Select
                        label="Kind"
                        options=choices([(None, "any")].into_iter().chain(Kind::NAMED.iter().map(|&(name, kind)| (kind, name))))
                        value=route.select(|route| route.filter.kind)
                        on_change=move |kind| refilter(&|route| route.filter.kind = kind)
                    />
                </Explained>
                <TextField
                    label="Has sizes"
                    placeholder="any"
                    value=move || print_sizes(&filter.read().sizes)
                    on_change=set_sizes
                />
                <Select
                    label="Sort by"
                    options=choices(sort_choices())
                    value=route.select(|route| route.filter.sort)
                    on_change=move |sort| refilter(&|route| route.filter.sort = sort)
                />
            </div>
            <Switch
                label="Optimal only: no lower order has that side"
                checked=route.select(|route| route.optimal)
                on_change=move |on| refilter(&|route| route.optimal = on)
            />
        </div>
    }
}

fn not_understood(text: &str, example: &str) -> String {
    format!(
        "“{}” was not understood. Write something like {example}.",
        text.trim()
    )
}

/// A number or a range. Left empty, it is no condition.
#[component]
fn RangeField(
    label: &'static str,
    example: &'static str,
    range: Memo<Option<RangeInclusive<u64>>>,
    on_change: Callback<Option<RangeInclusive<u64>>>,
) -> impl IntoView {
    let value = move || range.read().as_ref().map(print_range).unwrap_or_default();
    let read = move |text: String| {
        let range = parse_range(&text).ok_or_else(|| not_understood(&text, example))?;
        on_change.run(Some(range).filter(|_| !text.trim().is_empty()));
        Ok(())
    };
    view! { <TextField label placeholder="any" value on_change=read /> }
}

/// The conditions in force, which stay in view when their controls are folded away.
#[component]
pub fn ActiveFilters(route: CurrentRoute<BrowseRoute>) -> impl IntoView {
    let conditions = route.select(BrowseRoute::conditions);
    let chip = move |condition| {
        let words = route.select(move |route| route.describe(condition).unwrap_or_default());
        view! {
            <button
                type="button"
                class="chip"
                aria-label=move || format!("Remove the filter: {}", words.get())
                on:click=move |_| route.push(|route| route.remove(condition))
            >
                {words}
                <IconImage icon=Icon::CLOSE />
            </button>
        }
    };
    view! {
        <Show when=move || !conditions.read().is_empty()>
            <div class="chips" role="group" aria-label="Filters in force">
                <For each=move || conditions.get() key=|&condition| condition children=chip />
                <button type="button" class="quiet" on:click=move |_| route.push(BrowseRoute::clear_filters)>
                    "Clear filters"
                </button>
            </div>
        </Show>
    }
}
